"""Turns attributes into the options of the stages."""

visibility("private")

MODE_COPTS = {
    "dbg": ["-O0", "-g"],
    "fastbuild": ["-O0"],
    "opt": ["-O2", "-DNDEBUG"],
}

# The options that only weir-opt takes. A test checks that none is missing.
_OPTIMIZER_COPTS = [
    "--verify",
    "-fno-optimize-sibling-calls",
    "-fno-strict-aliasing",
    "-foptimize-sibling-calls",
    "-fstack-alloc=naive",
    "-fstack-alloc=shared",
    "-ftime-report",
]

# Those that weir-parse takes too.
_SHARED_COPTS = ["-mno-simd128", "-mno-tail-call", "-msimd128", "-mtail-call"]

def _is_for_optimizer(option):
    return option in _OPTIMIZER_COPTS

def _is_for_lowering(option):
    return option.startswith("-g") or option in ["-fcommon", "-fno-common"]

# A module is always static, and libc has the thread functions.
_NEEDLESS_LINKOPTS = ["-pthread", "-static"]

def _expand(ctx, attribute):
    """Expands locations and Make variables, and splits words, as cc_library does."""
    words = []
    for text in getattr(ctx.attr, attribute):
        located = ctx.expand_location(text, getattr(ctx.attr, "hdrs", []))
        words += ctx.tokenize(ctx.expand_make_variables(attribute, located, {}))
    return words

def defines(ctx, attribute):
    """Expands a list of macros.

    Args:
      ctx: the rule's context.
      attribute: "defines" or "local_defines".

    Returns:
      A string for each, as -D takes it.
    """
    macros = _expand(ctx, attribute)
    if len(macros) != len(getattr(ctx.attr, attribute)):
        fail("each entry of %s must be one word; quote the spaces in a value" % attribute)
    return macros

def linkopts(ctx):
    """Returns the target's own options for the linker."""
    return [option for option in _expand(ctx, "linkopts") if option not in _NEEDLESS_LINKOPTS]

def copts(ctx):
    """Shares out the options of the compilation mode and of `copts`.

    Args:
      ctx: the rule's context.

    Returns:
      A struct with the lists `parse`, `lower` and `opt`, and `small`: whether the level is -Os.
    """
    options = MODE_COPTS[ctx.var["COMPILATION_MODE"]] + _expand(ctx, "copts")
    level = [option for option in options if option.startswith("-O")][-1]
    simd = [option for option in options if option in ["-msimd128", "-mno-simd128"]][-1:]
    return struct(
        parse = [option for option in options if not _is_for_optimizer(option) and not _is_for_lowering(option)],
        lower = (simd if simd == ["-msimd128"] else []) + [option for option in options if _is_for_lowering(option)],
        opt = [level] + [option for option in options if _is_for_optimizer(option) or option in _SHARED_COPTS],
        small = level in ["-Os", "-Oz"],
    )

def _with_generated(ctx, directory):
    return [directory or ".", "/".join([part for part in [ctx.bin_dir.path, directory] if part])]

def quote_dirs(ctx):
    """Returns the roots of the target's repository, from which "a/b.h" is found."""
    return _with_generated(ctx, ctx.label.workspace_root)

def include_dirs(ctx):
    """Returns the directories that `includes` stands for.

    Args:
      ctx: the rule's context.

    Returns:
      Paths from the execution root, among both the sources and the generated files.
    """
    dirs = []
    for include in ctx.attr.includes:
        if include.startswith("/"):
            fail("includes: %s is not relative to the package" % include)
        parts = []
        for part in ctx.label.package.split("/") + ctx.expand_make_variables("includes", include, {}).split("/"):
            if part == ".." and not parts:
                fail("includes: %s is outside the repository" % include)
            elif part == "..":
                parts.pop()
            elif part not in ["", "."]:
                parts.append(part)
        dirs += _with_generated(ctx, "/".join([part for part in [ctx.label.workspace_root] + parts if part]))
    return dirs
