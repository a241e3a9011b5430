"""The part of Gazelle's WORKSPACE interface that Weir uses."""

def _run(ctx, *command):
    result = ctx.execute(command)
    if result.return_code != 0:
        fail("%s failed:\n%s%s" % (command[0], result.stdout, result.stderr))
    return result.stdout

def _go_repository_impl(ctx):
    gazelle = ctx.path(Label("//:gazelle"))
    module = json.decode(_run(ctx, "go", "mod", "download", "-json", ctx.attr.importpath + "@" + ctx.attr.version))
    if ctx.attr.sum and ctx.attr.sum != module["Sum"]:
        fail("%s has the sum %s, not %s" % (ctx.attr.importpath, module["Sum"], ctx.attr.sum))
    _run(ctx, "cp", "-r", "--no-preserve=mode", module["Dir"] + "/.", ".")
    ctx.file("WORKSPACE", "")
    _run(ctx, gazelle, "-repo_root=.", "-go_prefix=" + ctx.attr.importpath, "-proto=disable_global", "-go_naming_convention=import_alias")

go_repository = repository_rule(
    doc = "Fetches a module with the go command, and writes BUILD files for it.",
    implementation = _go_repository_impl,
    attrs = {
        "build_file_proto_mode": attr.string(values = ["disable_global"], default = "disable_global"),
        "importpath": attr.string(mandatory = True),
        "sum": attr.string(),
        "version": attr.string(mandatory = True),
    },
)

# buildifier: disable=unnamed-macro
def gazelle_dependencies():
    """Declares nothing, since the gazelle command is already built."""
