"""The weir_compile_commands rule."""

load("@rules_cc//cc/common:cc_info.bzl", "CcInfo")
load(":attributes.bzl", "deps_attr")
load(":compile.bzl", "CONTEXT_FIELDS", "SourcesInfo")
load(":launcher.bzl", "LAUNCHER_ATTRS", "launch")

visibility("//")

# Editors ask clang, which should see what Weir does.
_COMPILER = ["clang", "--target=wasm32-wasi", "-std=gnu17", "-nostdinc", "-D__weir__"]

def _placed(path):
    """A build leaves only the repositories that it used in the execution root. write_commands.c fills in the marks."""
    return "%{output_base}/" + path if path.startswith("external/") else path

def _entries(target):
    arguments = list(_COMPILER)
    for field, option in CONTEXT_FIELDS.items():
        for value in getattr(target.context, field).to_list() if option else []:
            arguments += [option, value if field == "defines" else _placed(value)]
    headers = _placed(Label("//:defs.bzl").workspace_root + "/runtime/libc/include").removeprefix("/")
    arguments += list(target.options) + ["-isystem", headers, "-c"]
    return [
        {"arguments": arguments + [_placed(source.path)], "directory": "%{workspace}", "file": _placed(source.path)}
        for source in target.sources
    ]

def _weir_compile_commands_impl(ctx):
    targets = depset(transitive = [target[SourcesInfo].targets for target in ctx.attr.targets]).to_list()
    template = ctx.actions.declare_file("_weir/%s.commands" % ctx.label.name)
    ctx.actions.write(template, json.encode_indent([entry for target in targets for entry in _entries(target)], indent = "  ") + "\n")

    # The generated files must be there for the editor to read.
    needed = depset([source for target in targets for source in target.sources], transitive = [target.context.headers for target in targets])
    runfiles = ctx.runfiles([file for file in needed.to_list() if not file.is_source])
    return launch(ctx, ctx.executable._launcher, ctx.file._writer, runfiles, files = [template])

weir_compile_commands = rule(
    doc = "`bazel run` writes compile_commands.json in the root of the workspace.",
    implementation = _weir_compile_commands_impl,
    attrs = LAUNCHER_ATTRS | {
        "targets": deps_attr("The wasm_c and cc_library targets to describe, with all that they depend on.", [[SourcesInfo], [CcInfo]]),
        "_writer": attr.label(default = "//tools/rules:write_commands.wasm", allow_single_file = True),
    },
    executable = True,
)
