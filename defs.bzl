"""Rules that compile C to WebAssembly with Weir. See docs/bazel.md."""

load("//tools/rules:binary.bzl", _wasm_c_binary = "wasm_c_binary", _wasm_c_test = "wasm_c_test", _wasm_cc_binary = "wasm_cc_binary")
load("//tools/rules:commands.bzl", _weir_compile_commands = "weir_compile_commands")
load("//tools/rules:library.bzl", _wasm_c_library = "wasm_c_library")
load("//tools/rules:toolchain.bzl", _weir_toolchain = "weir_toolchain")
load("//tools/rules:workspace.bzl", _weir_workspace = "weir_workspace")

wasm_c_library = _wasm_c_library
wasm_c_binary = _wasm_c_binary
wasm_c_test = _wasm_c_test
wasm_cc_binary = _wasm_cc_binary
weir_compile_commands = _weir_compile_commands
weir_toolchain = _weir_toolchain
weir_workspace = _weir_workspace
