"""The repository @weir_tools, through which the rules find Weir's programs: in a release archive, or built from source."""

visibility("//")

def _command(area, name):
    return (Label("//%s/cmd/%s" % (area, name)), "bin/" + name)

# By name: the target that builds each, and its path in an archive.
_TOOLS = {
    "codegen": _command("backend", "weir-codegen"),
    "emit": _command("backend", "weir-emit"),
    "launcher": (Label("//tools/rules/launcher"), "libexec/weir/launcher"),
    "libc": (Label("//runtime/libc:fast"), "lib/weir/libc.a"),
    "link": _command("middle", "weir-link"),
    "lower": _command("middle", "weir-lower"),
    "opt": _command("middle", "weir-opt"),
    "parse": _command("frontend", "weir-parse"),
    "simp": _command("frontend", "weir-simp"),
    "small_libc": (Label("//runtime/libc:small"), "lib/weir/libc-small.a"),
    "typedrefs": _command("frontend", "weir-typedrefs"),
    "weir": (Label("//tools/weir"), "bin/weir"),
}

# The words in the names of the archives.
_SYSTEMS = {"darwin": Label("@platforms//os:macos"), "linux": Label("@platforms//os:linux"), "windows": Label("@platforms//os:windows")}
_CPUS = {"amd64": Label("@platforms//cpu:x86_64"), "arm64": Label("@platforms//cpu:aarch64")}

_PUBLIC = 'package(default_visibility = ["//visibility:public"])\n'

def _release_impl(ctx):
    ctx.download_and_extract(ctx.attr.url, "unpacked", sha256 = ctx.attr.sha256)
    root, build = "unpacked/" + ctx.path("unpacked").readdir()[0].basename, _PUBLIC
    for name, (_, path) in _TOOLS.items():
        found = [file for file in ["%s/%s" % (root, path), "%s/%s.exe" % (root, path)] if ctx.path(file).exists]
        if not found:
            fail("%s has no %s; make it with `go run ./tools/release` in this version of Weir" % (ctx.attr.url, path))
        build += "alias(name = %r, actual = %r)\n" % (name, found[0])
    ctx.file("BUILD.bazel", build)

_release = repository_rule(_release_impl, attrs = {"sha256": attr.string(), "url": attr.string()})

def _tools_impl(ctx):
    build, conditions = _PUBLIC, {"//conditions:default": None}
    for repository, constraints in ctx.attr.releases.items():
        if constraints:
            build += "config_setting(name = %r, constraint_values = %r)\n" % (repository, constraints)
        conditions[":" + repository if constraints else "//conditions:default"] = repository
    for name, (target, _) in _TOOLS.items():
        choices = {condition: "@%s//:%s" % (repository, name) if repository else str(target) for condition, repository in conditions.items()}
        build += 'alias(name = %r, actual = select(%r), tags = ["manual"])\n' % (name, choices)
    ctx.file("BUILD.bazel", build)

tools_repository = repository_rule(
    _tools_impl,
    attrs = {"releases": attr.string_list_dict(doc = "For each repository of an archive, the constraints of the machines that it serves.")},
)

def _weir_impl(ctx):
    releases = {}

    # An archive must match the rules, whose version only the root module can be sure of.
    for tag in [tag for module in ctx.modules if module.is_root for tag in module.tags.release]:
        name, words = "release%d" % len(releases), tag.url.rpartition("/")[2].replace(".", "-").split("-")
        _release(name = name, url = tag.url, sha256 = tag.sha256)
        releases[name] = [str(label) for word, label in (_SYSTEMS | _CPUS).items() if word in words]
    tools_repository(name = "weir_tools", releases = releases)
    return ctx.extension_metadata(reproducible = True)

weir = module_extension(
    _weir_impl,
    doc = "Takes Weir's programs and C library from release archives, for the platforms that have one.",
    tag_classes = {"release": tag_class({
        "sha256": attr.string(doc = "The archive's hash.", mandatory = True),
        "url": attr.string(doc = "Where the archive is. Its name says which platform it serves; if it does not, any.", mandatory = True),
    })},
)
