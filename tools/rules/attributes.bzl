"""The attributes that libraries, binaries and tests share, and what they mean."""

load("@rules_cc//cc/common:cc_info.bzl", "CcInfo")
load(":cc_aspect.bzl", "cc_aspect")
load(":compile.bzl", "SOURCE_EXTENSIONS", "WasmCInfo", "compile", "join_contexts")
load(":options.bzl", "defines", "expand", "stage_options")
load(":platform.bzl", "to_wasi")
load(":toolchain.bzl", "WeirToolchainInfo")

visibility("private")

_HEADER_TYPES = [".h", ".inc", ".inl", ".def"]

def deps_attr(doc, providers = [[WasmCInfo], [CcInfo]]):
    """Returns an attribute whose targets all have a SourcesInfo, and those that are libraries a WasmCInfo."""
    return attr.label_list(doc = doc, providers = providers, aspects = [cc_aspect], cfg = to_wasi)

COMMON_ATTRS = {
    "additional_compiler_inputs": attr.label_list(doc = "Other files that compiling reads, such as a profile.", allow_files = True),
    "copts": attr.string_list(doc = "Options for compiling this target's sources."),
    "data": attr.label_list(doc = "Files that the program reads when it runs.", allow_files = True),
    "defines": attr.string_list(doc = "Macros for this target and all that depend on it."),
    "deps": deps_attr("The wasm_c_library and cc_library targets that this one uses."),
    "includes": attr.string_list(doc = "Header directories, from the package, for this target and all that depend on it."),
    "linkopts": attr.string_list(doc = "Options for each link that this target is part of."),
    "local_defines": attr.string_list(doc = "Macros for this target alone."),
    "srcs": attr.label_list(doc = "Sources and private headers.", allow_files = ["." + extension for extension in SOURCE_EXTENSIONS] + _HEADER_TYPES),
    "textual_hdrs": attr.label_list(doc = "Files of any kind that are only included.", allow_files = True),
    "toolchain": attr.label(doc = "A weir_toolchain for this target alone, in place of the registered one.", providers = [WeirToolchainInfo]),
}

def join(*parts):
    """Joins those parts of a path that are not empty."""
    return "/".join([part for part in parts if part])

def from_package(ctx, attribute, path):
    """Resolves a path from the target's package.

    Args:
      ctx: the rule's context.
      attribute: where the path is from, for an error.
      path: one with . and .. in it.

    Returns:
      The path from the root of the repository.
    """
    parts = []
    for part in ctx.label.package.split("/") + path.split("/"):
        if part == ".." and not parts:
            fail("%s: %s is outside the repository" % (attribute, path))
        elif part == "..":
            parts.pop()
        elif part not in ["", "."]:
            parts.append(part)
    return "/".join(parts)

def _with_generated(ctx, directory):
    return [directory or ".", join(ctx.bin_dir.path, directory)]

def _system_dirs(ctx):
    dirs = []
    for include in ctx.attr.includes:
        if include.startswith("/"):
            fail("includes: %s is not relative to the package" % include)
        path = from_package(ctx, "includes", ctx.expand_make_variables("includes", include, {}))
        dirs += _with_generated(ctx, join(ctx.label.workspace_root, path))
    return dirs

def compile_target(ctx, hdrs = [], include_dirs = []):
    """Compiles a target that has COMMON_ATTRS.

    Args:
      ctx: the rule's context.
      hdrs: the target's public headers.
      include_dirs: where else they are found.

    Returns:
      A result of `compile`, and the context for the target's users.
    """
    context = join_contexts(
        [dep[WasmCInfo].context for dep in ctx.attr.deps],
        defines = defines(ctx, "defines"),
        # A public header may include a private one.
        headers = hdrs + ctx.files.textual_hdrs + [file for file in ctx.files.srcs if file.extension not in SOURCE_EXTENSIONS],
        include_dirs = include_dirs,
        quote_dirs = _with_generated(ctx, ctx.label.workspace_root),
        system_dirs = _system_dirs(ctx),
    )
    copts = ["-D" + macro for macro in defines(ctx, "local_defines")] + expand(ctx, ctx.attr, "copts")
    inputs = ctx.files.additional_compiler_inputs
    own = join_contexts([context], headers = inputs)
    return compile(ctx, ctx.files.srcs, own, stage_options(ctx, copts, inputs), ctx.attr.deps), context

def runfiles(ctx):
    """Returns the target's data, and that of all that it depends on."""
    return ctx.runfiles(ctx.files.data).merge_all([target[DefaultInfo].default_runfiles for target in ctx.attr.data + ctx.attr.deps])
