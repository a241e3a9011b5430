"""The C library as an archive."""

visibility("//runtime/libc")

def _libc_archive_impl(ctx):
    archive = ctx.actions.declare_file(ctx.label.name + ".a")
    ctx.actions.run(
        mnemonic = "WeirLibc",
        progress_message = "WeirLibc %{output}",
        executable = ctx.executable._builder,
        arguments = [ctx.attr.level, "-o", archive.path],
        outputs = [archive],
    )
    return [DefaultInfo(files = depset([archive]))]

libc_archive = rule(
    doc = "Compiles the whole C library in one action, which takes less time than sandboxing one for each file.",
    implementation = _libc_archive_impl,
    attrs = {
        "level": attr.string(doc = "The option that sets the level.", mandatory = True),
        "_builder": attr.label(default = "//tools/libcarchive", executable = True, cfg = "exec"),
    },
)
