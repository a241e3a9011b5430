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
    "-fprofile-generate",
    "-fprofile-use",
    "-fstack-alloc=naive",
    "-fstack-alloc=shared",
    "-ftime-report",
]

# Those that weir-parse takes too.
_SHARED_COPTS = ["-mno-simd128", "-mno-tail-call", "-msimd128", "-mtail-call"]

_PROFILE_USE = "-fprofile-use="

def _is_for_optimizer(option):
    return option in _OPTIMIZER_COPTS or option.startswith(_PROFILE_USE)

def _is_for_lowering(option):
    return option.startswith("-g") or option in ["-fcommon", "-fno-common"]

# A module is always static, and libc has the thread functions.
_NEEDLESS_LINKOPTS = ["-pthread", "-static"]

def expand_text(ctx, attrs, attribute, text):
    """Expands locations and Make variables.

    Args:
      ctx: the context of a rule or an aspect.
      attrs: the attributes of the target.
      attribute: where the text is from, for an error.
      text: what to expand.

    Returns:
      The text that results.
    """
    variables = {}
    for toolchain in getattr(attrs, "toolchains", []):
        if platform_common.TemplateVariableInfo in toolchain:
            variables |= toolchain[platform_common.TemplateVariableInfo].variables
    if "$(" in text:
        names = ["additional_compiler_inputs", "data", "hdrs", "srcs", "textual_hdrs"]
        text = ctx.expand_location(text, {target: None for name in names for target in getattr(attrs, name, [])}.keys())
    return ctx.expand_make_variables(attribute, text, variables)

def expand(ctx, attrs, attribute):
    """Expands a list of options, and splits them into words, as cc_library does."""
    return [word for text in getattr(attrs, attribute, []) for word in ctx.tokenize(expand_text(ctx, attrs, attribute, text))]

def defines(ctx, attribute):
    """Expands a list of macros.

    Args:
      ctx: the rule's context.
      attribute: "defines" or "local_defines".

    Returns:
      A string for each, as -D takes it.
    """
    macros = expand(ctx, ctx.attr, attribute)
    if len(macros) != len(getattr(ctx.attr, attribute)):
        fail("each entry of %s must be one word; quote the spaces in a value" % attribute)
    return macros

def link_options(options):
    """Returns those of the options that weir-link takes."""
    return [option for option in options if option not in _NEEDLESS_LINKOPTS]

def stage_options(ctx, copts, inputs):
    """Shares out the options of the compilation mode and a target's own.

    Args:
      ctx: the context of a rule or an aspect.
      copts: the target's.
      inputs: its additional_compiler_inputs.

    Returns:
      A struct with the lists `parse`, `lower` and `opt`, the depset `profiles` of the Files that
      `opt` names, and `small`: whether the level is -Os.
    """
    options = MODE_COPTS[ctx.var["COMPILATION_MODE"]] + copts
    level = [option for option in options if option.startswith("-O")][-1]
    simd = [option for option in options if option in ["-msimd128", "-mno-simd128"]][-1:]
    return struct(
        parse = [option for option in options if not _is_for_optimizer(option) and not _is_for_lowering(option)],
        lower = (simd if simd == ["-msimd128"] else []) + [option for option in options if _is_for_lowering(option)],
        opt = [level] + [option for option in options if _is_for_optimizer(option) or option in _SHARED_COPTS],
        profiles = depset([file for file in inputs if _PROFILE_USE + file.path in options]),
        small = level in ["-Os", "-Oz"],
    )
