"""The part of Gazelle's Bzlmod interface that Weir uses."""

load(":deps.bzl", "go_repository")

def _repository_name(importpath):
    host, _, path = importpath.lower().partition("/")
    return "_".join(reversed(host.split(".")) + [path]).replace("/", "_").replace("-", "_").replace(".", "_")

def _go_deps_impl(ctx):
    for module in ctx.modules:
        for tag in module.tags.from_file:
            ctx.watch(tag.go_mod)
            go_mod = json.decode(ctx.execute(["go", "mod", "edit", "-json", ctx.path(tag.go_mod)]).stdout)
            for required in go_mod["Require"]:
                go_repository(name = _repository_name(required["Path"]), importpath = required["Path"], version = required["Version"])

go_deps = module_extension(
    doc = "Declares a repository for each module that a go.mod file requires.",
    implementation = _go_deps_impl,
    tag_classes = {"from_file": tag_class({"go_mod": attr.label(mandatory = True)})},
)
