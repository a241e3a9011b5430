"""The wasm_c_library rule."""

load(":compile.bzl", "COMMON_ATTRS", "WasmCInfo", "compile", "libraries", "runfiles")
load(":options.bzl", "linkopts")
load(":stage.bzl", "long_args")
load(":toolchain.bzl", "TOOLCHAIN_TYPE")

visibility("//")

def _archive(ctx, objects):
    archive = ctx.actions.declare_file("_weir/%s.a" % ctx.label.name)
    ctx.actions.run(
        mnemonic = "WeirArchive",
        progress_message = "WeirArchive %{output}",
        executable = ctx.executable._weir,
        arguments = ["ar", "qc", archive.path, long_args(ctx).add_all(objects)],
        inputs = objects,
        outputs = [archive],
        toolchain = TOOLCHAIN_TYPE,
    )
    return archive

def _wasm_c_library_impl(ctx):
    compiled = compile(ctx, ctx.files.hdrs)
    files = compiled.objects
    if files and not ctx.attr.alwayslink:
        files = [_archive(ctx, files)]
    library = struct(
        files = tuple(files),
        linkopts = tuple(linkopts(ctx)),
        # As with the driver, the members of an archive have no say in the C library's level.
        small = compiled.small or not ctx.attr.alwayslink,
    )
    return [
        DefaultInfo(files = depset(files), runfiles = runfiles(ctx)),
        OutputGroupInfo(ast = compiled.asts, ir = compiled.objects),
        WasmCInfo(context = compiled.context, libraries = libraries(ctx, [library])),
    ]

wasm_c_library = rule(
    doc = "Compiles C for other wasm_c targets to depend on, like cc_library.",
    implementation = _wasm_c_library_impl,
    attrs = COMMON_ATTRS | {
        "alwayslink": attr.bool(doc = "Link every source, even one that nothing refers to, for its exports and constructors."),
        "hdrs": attr.label_list(doc = "The headers that the library's users include.", allow_files = True),
        "_weir": attr.label(default = "//tools/weir", executable = True, cfg = "exec"),
    },
    provides = [WasmCInfo],
    toolchains = [TOOLCHAIN_TYPE],
)
