"""The wasm_c_library rule."""

load(":attributes.bzl", "COMMON_ATTRS", "compile_target", "from_package", "join", "runfiles")
load(":compile.bzl", "WasmCInfo", "libraries", "library")
load(":options.bzl", "expand", "link_options")
load(":platform.bzl", "back_from_wasi")
load(":toolchain.bzl", "TOOLCHAIN_TYPE")

visibility("//")

def _prefixed_headers(ctx):
    """Returns links to the public headers under their new paths, and the directories that hold those."""
    strip, root = ctx.attr.strip_include_prefix, "_weir/%s.includes" % ctx.label.name
    if not strip and not ctx.attr.include_prefix:
        return [], []
    strip = strip.strip("/") if strip.startswith("/") else from_package(ctx, "strip_include_prefix", strip)
    links = []
    for header in ctx.files.hdrs:
        path = header.short_path.split("/", 2)[2] if header.short_path.startswith("../") else header.short_path
        if strip and not path.startswith(strip + "/"):
            fail("strip_include_prefix: %s is not under %s" % (path, strip))
        links.append(ctx.actions.declare_file(join(root, ctx.attr.include_prefix.strip("/"), path.removeprefix(strip).lstrip("/"))))
        ctx.actions.symlink(output = links[-1], target_file = header)
    return links, [join(ctx.bin_dir.path, ctx.label.workspace_root, ctx.label.package, root)]

def _wasm_c_library_impl(ctx):
    links, include_dirs = _prefixed_headers(ctx)
    compiled, context = compile_target(ctx, ctx.files.hdrs + links, include_dirs)
    own = library(ctx, compiled, link_options(expand(ctx, ctx.attr, "linkopts")), ctx.attr.alwayslink)
    return [
        DefaultInfo(files = depset(own.files), runfiles = runfiles(ctx)),
        OutputGroupInfo(ast = compiled.asts, ir = compiled.objects),
        WasmCInfo(context = context, libraries = libraries(ctx.attr.deps, [own])),
        compiled.sources,
    ]

wasm_c_library = rule(
    doc = "Compiles C for other wasm_c targets to depend on, like cc_library.",
    implementation = _wasm_c_library_impl,
    attrs = COMMON_ATTRS | {
        "alwayslink": attr.bool(doc = "Link every source, even one that nothing refers to, for its exports and constructors."),
        "hdrs": attr.label_list(doc = "The headers that the library's users include.", allow_files = True),
        "include_prefix": attr.string(doc = "What to put before the path of each of hdrs."),
        "strip_include_prefix": attr.string(doc = "What to take from the path of each of hdrs first: from the package, or with / from the repository."),
    },
    cfg = back_from_wasi,
    provides = [WasmCInfo],
    toolchains = [TOOLCHAIN_TYPE],
)
