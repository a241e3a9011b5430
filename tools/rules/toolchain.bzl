"""The toolchain: which program does each stage."""

visibility("//")

TOOLCHAIN_TYPE = Label("//:toolchain_type")

WeirToolchainInfo = provider(
    doc = "The programs and the C library with which a target is built.",
    fields = {
        "codegen": "FilesToRunProvider of the code generator.",
        "emit": "FilesToRunProvider of the encoder.",
        "libc": "File: the C library's archive, optimised for speed.",
        "link": "FilesToRunProvider of the linker.",
        "lower": "FilesToRunProvider of the stage that turns the AST into IR.",
        "opt": "FilesToRunProvider of the optimiser.",
        "parse": "FilesToRunProvider of the front end.",
        "passes": "List of FilesToRunProvider: extra stages between lower and opt.",
        "simp": "FilesToRunProvider of the front end for SIMP and Pseudo Assembly.",
        "small_libc": "File: the C library's archive, optimised for size.",
        "typedrefs": "FilesToRunProvider of the front end for TypedRefs.",
    },
)

_STAGES = {
    "codegen": Label("//backend/cmd/weir-codegen"),
    "emit": Label("//backend/cmd/weir-emit"),
    "link": Label("//middle/cmd/weir-link"),
    "lower": Label("//middle/cmd/weir-lower"),
    "opt": Label("//middle/cmd/weir-opt"),
    "parse": Label("//frontend/cmd/weir-parse"),
    "simp": Label("//frontend/cmd/weir-simp"),
    "typedrefs": Label("//frontend/cmd/weir-typedrefs"),
}

def _weir_toolchain_impl(ctx):
    info = WeirToolchainInfo(
        passes = [target.files_to_run for target in ctx.attr.passes],
        libc = ctx.file._libc,
        small_libc = ctx.file._small_libc,
        **{stage: getattr(ctx.attr, stage).files_to_run for stage in _STAGES}
    )
    return [info, platform_common.ToolchainInfo(weir = info)]

weir_toolchain = rule(
    doc = "Names the program for each stage. Each is called as `PROGRAM [OPTIONS] INPUT -o OUTPUT`.",
    implementation = _weir_toolchain_impl,
    attrs = {
        stage: attr.label(doc = "Takes the place of %s." % default.name, default = default, executable = True, allow_files = True, cfg = "exec")
        for stage, default in _STAGES.items()
    } | {
        "passes": attr.label_list(doc = "Programs that rewrite each unit's IR, in this order, before `opt`.", cfg = "exec"),
        # The archives suit every configuration, so they are built in just one.
        "_libc": attr.label(default = "//runtime/libc:fast", allow_single_file = True, cfg = "exec"),
        "_small_libc": attr.label(default = "//runtime/libc:small", allow_single_file = True, cfg = "exec"),
    },
    provides = [WeirToolchainInfo],
)

def find_toolchain(ctx):
    """Returns the WeirToolchainInfo that the target names, or else the registered one."""
    if ctx.attr.toolchain:
        return ctx.attr.toolchain[WeirToolchainInfo]
    return ctx.toolchains[TOOLCHAIN_TYPE].weir
