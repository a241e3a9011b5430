"""The way from C to objects and archives, for the rules and for the aspect on cc_library."""

load(":stage.bzl", "run_stage")
load(":toolchain.bzl", "TOOLCHAIN_TYPE", "find_toolchain")

visibility("private")

WasmCInfo = provider(
    doc = "What a library and all that it depends on give to their users.",
    fields = {
        "context": "Struct of the depsets in CONTEXT_FIELDS.",
        "libraries": "Depset of structs with `files`, `linkopts` and `small`, users before what they use.",
    },
)

SourcesInfo = provider(
    doc = "How the C sources of a target and of all that it depends on are parsed.",
    fields = {"targets": "Depset of structs with `sources`, `context` and `options`."},
)

# What a source can see, each with the option that names it.
CONTEXT_FIELDS = {"defines": "-D", "headers": None, "include_dirs": "-I", "quote_dirs": "-iquote", "system_dirs": "-isystem"}

# The small languages go straight to IR: by extension, the mnemonic and the stage.
_SMALL_LANGUAGES = {
    "pa": ("WeirSimp", "simp"),
    "simp": ("WeirSimp", "simp"),
    "tref": ("WeirTypedRefs", "typedrefs"),
}

SOURCE_EXTENSIONS = ["c"] + _SMALL_LANGUAGES.keys()

def join_contexts(contexts, **own):
    """Returns a context with some values of its own, and then those of others."""
    return struct(**{
        field: depset(own.get(field, []), transitive = [getattr(context, field) for context in contexts], order = "preorder")
        for field in CONTEXT_FIELDS
    })

def _add_parse_options(args, context, options):
    for field, option in CONTEXT_FIELDS.items():
        if option:
            args.add_all(getattr(context, field), before_each = option)
    args.add_all(options)

def _stems(ctx, sources):
    """Returns where each source's outputs go. Sources of one name get a folder each."""
    stems, seen = [], {}
    for source in sources:
        name = source.basename.removesuffix("." + source.extension)
        earlier = seen.get(name.lower(), 0)
        seen[name.lower()] = earlier + 1
        stems.append("_weir/%s/%s%s" % (ctx.label.name, "%d/" % earlier if earlier else "", name))
    return stems

def compile(ctx, srcs, context, options, deps):
    """Declares the actions that parse, lower and optimise each source.

    Args:
      ctx: the context of a rule or an aspect.
      srcs: Files, of which those with SOURCE_EXTENSIONS count.
      context: what they can see.
      options: a result of `stage_options`.
      deps: the targets that they use.

    Returns:
      A struct with the Files `asts` and `objects`, a SourcesInfo `sources`,
      and `small`: whether every object is optimised for size.
    """
    toolchain, sources = find_toolchain(ctx), [file for file in srcs if file.extension in SOURCE_EXTENSIONS]
    stages, declared = toolchain.stages, ctx.actions.declare_file("_weir/%s.headers" % ctx.label.name)
    ctx.actions.write(declared, ctx.actions.args().add_all(context.headers).set_param_file_format("multiline"))
    asts, objects = [], []
    for source, stem in zip(sources, _stems(ctx, sources)):
        if source.extension in _SMALL_LANGUAGES:
            mnemonic, stage = _SMALL_LANGUAGES[source.extension]
            ir = run_stage(ctx, mnemonic, stages[stage], source, stem + ".ir")
        else:
            add_options = lambda args: _add_parse_options(args, context, options.parse)
            ast = run_stage(ctx, "WeirParse", stages["parse"], source, stem + ".ast", add_options, context.headers, declared)
            ir = run_stage(ctx, "WeirLower", stages["lower"], ast, stem + ".ir", options.lower)
            asts.append(ast)
        for i, extra in enumerate(toolchain.passes):
            ir = run_stage(ctx, "WeirPass", extra, ir, "%s.pass%d" % (stem, i + 1))
        objects.append(run_stage(ctx, "WeirOpt", stages["opt"], ir, stem + ".o", options.opt, options.profiles))
    own = struct(sources = tuple([file for file in sources if file.extension == "c"]), context = context, options = tuple(options.parse))
    return struct(
        asts = asts,
        objects = objects,
        sources = SourcesInfo(targets = depset([own], transitive = [dep[SourcesInfo].targets for dep in deps])),
        small = options.small or not objects,
    )

def _archive(ctx, objects):
    archive = ctx.actions.declare_file("_weir/%s.a" % ctx.label.name)
    members = ctx.actions.args().use_param_file("@%s").set_param_file_format("shell").add_all(objects)
    ctx.actions.run(
        mnemonic = "WeirArchive",
        progress_message = "WeirArchive %{output}",
        executable = find_toolchain(ctx).driver,
        arguments = ["ar", "qc", archive.path, members],
        inputs = objects,
        outputs = [archive],
        toolchain = TOOLCHAIN_TYPE,
    )
    return archive

def library(ctx, compiled, linkopts, alwayslink, prebuilt = []):
    """Returns an element of WasmCInfo.libraries, for a result of `compile`."""
    files = [_archive(ctx, compiled.objects)] if compiled.objects and not alwayslink else compiled.objects
    return struct(
        files = tuple(files + prebuilt),
        linkopts = tuple(linkopts),
        # As with the driver, the members of an archive have no say in the C library's level.
        small = compiled.small or not alwayslink,
    )

def libraries(deps, own = []):
    """Returns the depset for WasmCInfo.libraries."""
    return depset(own, transitive = [dep[WasmCInfo].libraries for dep in deps], order = "topological")
