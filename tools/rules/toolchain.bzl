"""The toolchain: which program does each stage."""

visibility("//")

TOOLCHAIN_TYPE = Label("//:toolchain_type")

WeirToolchainInfo = provider(
    doc = "The programs and the C library with which a target is built.",
    fields = {
        "driver": "FilesToRunProvider of weir, which makes archives.",
        "libc": "File: the C library's archive, optimised for speed.",
        "passes": "List of extra stages between lower and opt.",
        "small_libc": "File: the C library's archive, optimised for size.",
        "stages": "By name, structs with the FilesToRunProvider `program`, and `is_weirs`: whether that is Weir's own.",
    },
)

_STAGES = ["codegen", "emit", "link", "lower", "opt", "parse", "simp", "typedrefs"]

def tool_attr(name):
    """Returns an attribute for one of Weir's programs or libraries. Those suit every target configuration, so they are built in none."""
    return attr.label(default = Label("@weir_tools//:" + name), allow_files = True, executable = not name.endswith("libc"), cfg = "exec")

def _stage(replacement, own = None):
    return struct(program = (replacement or own).files_to_run, is_weirs = not replacement)

def _weir_toolchain_impl(ctx):
    info = WeirToolchainInfo(
        driver = ctx.attr._weir.files_to_run,
        libc = ctx.files._libc[0],
        passes = [_stage(target) for target in ctx.attr.passes],
        small_libc = ctx.files._small_libc[0],
        stages = {name: _stage(getattr(ctx.attr, name), getattr(ctx.attr, "_" + name)) for name in _STAGES},
    )
    return [info, platform_common.ToolchainInfo(weir = info)]

weir_toolchain = rule(
    doc = "Names the program for each stage. Each is called as `PROGRAM [OPTIONS] INPUT -o OUTPUT`.",
    implementation = _weir_toolchain_impl,
    attrs = {
        name: attr.label(doc = "Takes the place of weir-%s." % name, executable = True, allow_files = True, cfg = "exec")
        for name in _STAGES
    } | {
        "passes": attr.label_list(doc = "Programs that rewrite each unit's IR, in this order, before `opt`.", cfg = "exec"),
    } | {"_" + name: tool_attr(name) for name in _STAGES + ["libc", "small_libc", "weir"]},
    provides = [WeirToolchainInfo],
)

def find_toolchain(ctx):
    """Returns the WeirToolchainInfo that the target names, or else the registered one."""
    if getattr(ctx.attr, "toolchain", None):
        return ctx.attr.toolchain[WeirToolchainInfo]
    return ctx.toolchains[TOOLCHAIN_TYPE].weir
