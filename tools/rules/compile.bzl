"""What libraries, binaries and tests share: their attributes, and the way from C to objects."""

load(":options.bzl", "copts", "defines", "include_dirs", "quote_dirs")
load(":stage.bzl", "long_args", "run_stage")
load(":toolchain.bzl", "WeirToolchainInfo", "find_toolchain")

visibility("private")

WasmCInfo = provider(
    doc = "What a library and all that it depends on give to their users.",
    fields = {
        "context": "Struct of the depsets `headers`, `defines`, `quote_dirs` and `include_dirs`.",
        "libraries": "Depset of structs with `files`, `linkopts` and `small`, users before what they use.",
    },
)

HEADER_TYPES = [".h", ".inc", ".inl", ".def"]

# The small languages go straight to IR: by extension, the mnemonic and the stage.
_SMALL_LANGUAGES = {
    "pa": ("WeirSimp", "simp"),
    "simp": ("WeirSimp", "simp"),
    "tref": ("WeirTypedRefs", "typedrefs"),
}

_SOURCE_EXTENSIONS = ["c"] + _SMALL_LANGUAGES.keys()

COMMON_ATTRS = {
    "copts": attr.string_list(doc = "Options for compiling this target's sources."),
    "data": attr.label_list(doc = "Files that the program reads when it runs.", allow_files = True),
    "defines": attr.string_list(doc = "Macros for this target and all that depend on it."),
    "deps": attr.label_list(doc = "The wasm_c_library targets that this one uses.", providers = [WasmCInfo]),
    "includes": attr.string_list(doc = "Header directories, from the package, for this target and all that depend on it."),
    "linkopts": attr.string_list(doc = "Options for each link that this target is part of."),
    "local_defines": attr.string_list(doc = "Macros for this target alone."),
    "srcs": attr.label_list(doc = "Sources and private headers.", allow_files = ["." + extension for extension in _SOURCE_EXTENSIONS] + HEADER_TYPES),
    "toolchain": attr.label(doc = "A weir_toolchain for this target alone, in place of the registered one.", providers = [WeirToolchainInfo]),
}

def _context(ctx, hdrs):
    own = {
        "defines": defines(ctx, "defines"),
        # A public header may include a private one.
        "headers": hdrs + [file for file in ctx.files.srcs if file.extension not in _SOURCE_EXTENSIONS],
        "include_dirs": include_dirs(ctx),
        "quote_dirs": quote_dirs(ctx),
    }
    return struct(**{
        field: depset(values, transitive = [getattr(dep[WasmCInfo].context, field) for dep in ctx.attr.deps], order = "preorder")
        for field, values in own.items()
    })

def _parse_args(ctx, context, options):
    args = long_args(ctx)
    args.add_all(context.defines, format_each = "-D%s")
    args.add_all(defines(ctx, "local_defines"), format_each = "-D%s")
    args.add_all(context.quote_dirs, before_each = "-iquote")
    args.add_all(context.include_dirs, before_each = "-isystem")
    return args.add_all(options)

def _stems(ctx, sources):
    """Returns where each source's outputs go. Sources of one name get a folder each."""
    stems, seen = [], {}
    for source in sources:
        name = source.basename.removesuffix("." + source.extension)
        earlier = seen.get(name.lower(), 0)
        seen[name.lower()] = earlier + 1
        stems.append("_weir/%s/%s%s" % (ctx.label.name, "%d/" % earlier if earlier else "", name))
    return stems

def compile(ctx, hdrs = []):
    """Declares the actions that parse, lower and optimise each of the target's sources.

    Args:
      ctx: the rule's context.
      hdrs: the target's public headers.

    Returns:
      A struct with the Files `asts` and `objects`, the `context` for WasmCInfo,
      and `small`: whether every object is optimised for size.
    """
    toolchain, context, options = find_toolchain(ctx), _context(ctx, hdrs), copts(ctx)
    parse_args = _parse_args(ctx, context, options.parse)
    sources = [file for file in ctx.files.srcs if file.extension in _SOURCE_EXTENSIONS]
    asts, objects = [], []
    for source, stem in zip(sources, _stems(ctx, sources)):
        if source.extension in _SMALL_LANGUAGES:
            mnemonic, stage = _SMALL_LANGUAGES[source.extension]
            ir = run_stage(ctx, mnemonic, getattr(toolchain, stage), source, stem + ".ir")
        else:
            ast = run_stage(ctx, "WeirParse", toolchain.parse, source, stem + ".ast", [parse_args], context.headers)
            ir = run_stage(ctx, "WeirLower", toolchain.lower, ast, stem + ".ir", options.lower)
            asts.append(ast)
        for i, program in enumerate(toolchain.passes):
            ir = run_stage(ctx, "WeirPass", program, ir, "%s.pass%d" % (stem, i + 1))
        objects.append(run_stage(ctx, "WeirOpt", toolchain.opt, ir, stem + ".o", options.opt))
    return struct(asts = asts, objects = objects, context = context, small = options.small or not objects)

def libraries(ctx, own = []):
    """Returns the depset for WasmCInfo.libraries."""
    return depset(own, transitive = [dep[WasmCInfo].libraries for dep in ctx.attr.deps], order = "topological")

def runfiles(ctx):
    """Returns the target's data, and that of all that it depends on."""
    return ctx.runfiles(ctx.files.data).merge_all([target[DefaultInfo].default_runfiles for target in ctx.attr.data + ctx.attr.deps])
