"""Weir as the toolchain of cc_library, cc_binary and cc_test."""

load("@rules_cc//cc:action_names.bzl", "ACTION_NAMES")
load(
    "@rules_cc//cc:cc_toolchain_config_lib.bzl",
    "action_config",
    "artifact_name_pattern",
    "feature",
    "flag_group",
    "flag_set",
    "tool",
    "variable_with_value",
    "with_feature_set",
)
load("@rules_cc//cc/common:cc_common.bzl", "cc_common")
load(":launcher.bzl", "LAUNCHER_ATTRS", "launch")
load(":options.bzl", "MODE_COPTS")
load(":toolchain.bzl", "tool_attr")

visibility("private")

def _flags(*flags):
    return flag_group(flags = list(flags))

def _given(variable, *flags):
    return flag_group(flags = list(flags), expand_if_available = variable)

def _each(variable, *flags):
    return flag_group(flags = list(flags) + ["%{" + variable + "}"], iterate_over = variable, expand_if_available = variable)

def _compile_flags(language):
    modes = [flag_set(flag_groups = [_flags(*copts)], with_features = [with_feature_set([mode])]) for mode, copts in MODE_COPTS.items()]
    return [flag_set(flag_groups = [_flags("cc")])] + modes + [flag_set(flag_groups = [
        _given("dependency_file", "-MD", "-MF", "%{dependency_file}"),
        _each("preprocessor_defines", "-D"),
        _each("includes", "-include"),
        _each("quote_include_paths", "-iquote"),
        _each("include_paths", "-I"),
        _each("system_include_paths", "-isystem"),
        _each("user_compile_flags"),
        _flags("-x", language),
        _given("source_file", "-c", "%{source_file}"),
        _given("output_file", "-o", "%{output_file}"),
    ])]

def _each_library(*groups):
    return flag_group(flag_groups = list(groups), iterate_over = "libraries_to_link", expand_if_available = "libraries_to_link")

def _if_alwayslink(flag):
    return flag_group(flags = [flag], expand_if_true = "libraries_to_link.is_whole_archive")

def _archive_flags():
    return [flag_set(flag_groups = [
        _flags("ar", "qc"),
        _given("output_execpath", "%{output_execpath}"),
        _each_library(flag_group(flags = ["%{libraries_to_link.name}"], expand_if_equal = variable_with_value("libraries_to_link.type", "object_file"))),
        _given("linker_param_file", "@%{linker_param_file}"),
    ])]

def _link_flags(libc):
    return [flag_set(flag_groups = [
        _flags("cc", "--libc=" + libc.path),
        _given("output_execpath", "-o", "%{output_execpath}"),
        _each_library(_if_alwayslink("-Wl,--whole-archive"), _flags("%{libraries_to_link.name}"), _if_alwayslink("-Wl,--no-whole-archive")),
        _each("user_link_flags"),
        _given("linker_param_file", "@%{linker_param_file}"),
    ])]

def _cc_config_impl(ctx):
    actions = {
        ACTION_NAMES.c_compile: _compile_flags("c"),
        ACTION_NAMES.cpp_link_static_library: _archive_flags(),
        ACTION_NAMES.cpp_link_executable: _link_flags(ctx.files._libc[0]),
        # Weir refuses these, in clearer words than Bazel has for a missing tool.
        ACTION_NAMES.cpp_compile: _compile_flags("c++"),
        ACTION_NAMES.assemble: _compile_flags("assembler"),
        ACTION_NAMES.preprocess_assemble: _compile_flags("assembler-with-cpp"),
    }
    features = ["no_legacy_features", "no_stripping", "dependency_file", "archive_param_file"]
    return cc_common.create_cc_toolchain_config_info(
        ctx = ctx,
        toolchain_identifier = "weir",
        compiler = "weir",
        target_system_name = "wasm32-wasi",
        target_cpu = "wasm32",
        target_libc = "weir",
        action_configs = [
            action_config(action_name = name, enabled = True, tools = [tool(tool = ctx.executable._weir)], flag_sets = flag_sets)
            for name, flag_sets in actions.items()
        ],
        features = [feature(name, enabled = True) for name in features] + [feature(mode) for mode in MODE_COPTS],
        artifact_name_patterns = [artifact_name_pattern("executable", prefix = "", extension = ".wasm")],
    )

_TOOL_ATTRS = {"_libc": tool_attr("libc"), "_weir": tool_attr("weir")}

cc_config = rule(
    doc = "Describes the command lines of `weir cc` and `weir ar` to cc_toolchain.",
    implementation = _cc_config_impl,
    attrs = _TOOL_ATTRS,
)

cc_files = rule(
    doc = "The files that those need. From Bazel 8, cc_toolchain would build them for WebAssembly if it named them itself.",
    implementation = lambda ctx: [DefaultInfo(files = depset([ctx.executable._weir] + (ctx.files._libc if ctx.attr.links else [])))],
    attrs = _TOOL_ATTRS | {"links": attr.bool(doc = "Add the C library.")},
)

def _run_cc_test(ctx, binary, processed_environment, launcher):
    return launch(ctx, launcher, binary.executable, binary.runfiles, processed_environment, ctx.attr.env_inherit, suffix = ".run")

def _cc_test_runner_impl(ctx):
    get_runner = struct(func = _run_cc_test, args = {"launcher": ctx.executable._launcher})
    return [platform_common.ToolchainInfo(cc_test_info = struct(get_runner = get_runner, linkopts = [], linkstatic = True))]

cc_test_runner = rule(
    doc = "The toolchain with which cc_test runs its module on wazero.",
    implementation = _cc_test_runner_impl,
    attrs = LAUNCHER_ATTRS,
)
