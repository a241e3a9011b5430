// Package bazel tests Weir's rules with the real Bazel, from workspaces outside
// the checkout that are made of the snippets in docs/bazel.md. Those tests take
// minutes, and need the build tag bazel.
package bazel
