"""The least cc_toolchain that builds for WASI with the machine's clang."""

load("@rules_cc//cc:cc_toolchain_config_lib.bzl", "feature", "flag_group", "flag_set", "tool_path")
load("@rules_cc//cc/common:cc_common.bzl", "cc_common")
load("@rules_cc//cc/toolchains:cc_toolchain.bzl", "cc_toolchain")

def _config_impl(ctx):
    flags = flag_group(flags = ["--target=wasm32-wasi", "--sysroot=/usr", "--no-wasm-opt", "-O2", "-DNDEBUG", "-w"] + ctx.attr.options)
    return cc_common.create_cc_toolchain_config_info(
        ctx = ctx,
        toolchain_identifier = "clang",
        compiler = "clang",
        target_system_name = "wasm32-wasi",
        target_cpu = "wasm32",
        target_libc = "wasi",
        cxx_builtin_include_directories = ["/"],
        features = [feature("flags", enabled = True, flag_sets = [flag_set(["c-compile", "c++-link-executable"], flag_groups = [flags])])],
        tool_paths = [tool_path(name, ctx.attr.clang) for name in ["ar", "cpp", "gcc", "gcov", "ld", "nm", "objdump", "strip"]],
    )

_config = rule(_config_impl, attrs = {"clang": attr.string(), "options": attr.string_list()})

def clang_toolchain(name, clang, options):
    """Declares the toolchain.

    Args:
      name: the toolchain's.
      clang: an absolute path.
      options: for compiling and linking.
    """
    _config(name = name + "_config", clang = clang, options = options)
    native.filegroup(name = name + "_files")
    files = {kind + "_files": name + "_files" for kind in ["all", "compiler", "dwp", "linker", "objcopy", "strip"]}
    cc_toolchain(name = name + "_cc", toolchain_config = name + "_config", **files)
    native.toolchain(name = name, toolchain = name + "_cc", toolchain_type = "@bazel_tools//tools/cpp:toolchain_type")
