"""The module extension that takes Weir from a release archive. See docs/bazel.md."""

load("//tools/rules:tools.bzl", _weir = "weir")

weir = _weir
