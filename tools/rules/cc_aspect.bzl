"""Compiles an ordinary cc_library stage by stage, for the wasm_c targets that depend on it."""

load("@rules_cc//cc/common:cc_info.bzl", "CcInfo")
load(":compile.bzl", "SourcesInfo", "WasmCInfo", "compile", "join_contexts", "libraries", "library")
load(":options.bzl", "expand", "link_options", "stage_options")
load(":toolchain.bzl", "TOOLCHAIN_TYPE")

visibility("private")

_FOREIGN_EXTENSIONS = ["C", "S", "asm", "c++", "cc", "cpp", "cxx", "m", "mm", "s"]

def _context_of(target):
    """Bazel's own rule has worked out the prefixes, the generated headers and the rest."""
    cc = target[CcInfo].compilation_context
    return struct(
        defines = cc.defines,
        headers = cc.headers,
        include_dirs = cc.includes,
        quote_dirs = cc.quote_includes,
        system_dirs = depset(transitive = [cc.system_includes, cc.external_includes]),
    )

def _built_elsewhere(target):
    """Takes what any other kind of rule offers to a link, which Weir's cc_toolchain has made."""
    found = []
    for input in target[CcInfo].linking_context.linker_inputs.to_list():
        files = []
        for offered in input.libraries:
            files += (offered.alwayslink and offered.objects) or [file for file in [offered.static_library or offered.pic_static_library] if file]
        found.append(struct(files = tuple(files), linkopts = tuple(link_options(input.user_link_flags)), small = True))
    return [WasmCInfo(context = _context_of(target), libraries = depset(found, order = "topological")), SourcesInfo(targets = depset())]

def _cc_aspect_impl(target, ctx):
    if WasmCInfo in target or CcInfo not in target:
        return []
    if ctx.rule.kind != "cc_library":
        return _built_elsewhere(target)
    attr, files = ctx.rule.attr, ctx.rule.files
    for file in files.srcs:
        if file.extension in _FOREIGN_EXTENSIONS or file.is_directory:
            fail("%s: Weir compiles only C files, not %s" % (ctx.label, file.short_path))
    deps = [dep for dep in attr.deps + attr.implementation_deps if WasmCInfo in dep]
    context = join_contexts(
        [_context_of(dep) for dep in [target] + attr.implementation_deps],
        defines = target[CcInfo].compilation_context.local_defines.to_list(),
        headers = files.additional_compiler_inputs,
    )
    copts = ctx.fragments.cpp.copts + ctx.fragments.cpp.conlyopts + expand(ctx, attr, "copts") + expand(ctx, attr, "conlyopts")
    compiled = compile(ctx, [file for file in files.srcs if file.extension == "c"], context, stage_options(ctx, copts, files.additional_compiler_inputs), deps)
    prebuilt = [file for file in files.srcs if file.extension in ["a", "o"]]
    own = library(ctx, compiled, link_options(expand(ctx, attr, "linkopts")), attr.alwayslink, prebuilt)
    return [WasmCInfo(context = _context_of(target), libraries = libraries(deps, [own])), compiled.sources]

cc_aspect = aspect(
    implementation = _cc_aspect_impl,
    attr_aspects = ["deps", "implementation_deps"],
    fragments = ["cpp"],
    toolchains = [TOOLCHAIN_TYPE],
)
