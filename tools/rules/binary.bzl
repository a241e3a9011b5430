"""The wasm_c_binary and wasm_c_test rules."""

load(":compile.bzl", "COMMON_ATTRS", "compile", "libraries", "runfiles")
load(":launcher.bzl", "RUNNER_ATTRS", "find_runner", "launcher")
load(":options.bzl", "linkopts")
load(":stage.bzl", "long_args", "run_stage")
load(":toolchain.bzl", "TOOLCHAIN_TYPE", "find_toolchain")

visibility("//")

def _link(ctx, toolchain, compiled, output):
    used = libraries(ctx).to_list()
    small = compiled.small and all([library.small for library in used])
    libc = toolchain.small_libc if small else toolchain.libc
    files = compiled.objects + [file for library in used for file in library.files]
    if not files:
        fail("there is nothing to link: neither srcs nor deps has a source")
    args = long_args(ctx).add(libc, format = "--libc=%s").add_all(files)

    # Of two options that disagree the later counts, so the binary's own come last.
    for library in reversed(used):
        args.add_all(library.linkopts)
    args.add_all(linkopts(ctx))
    return run_stage(ctx, "WeirLink", toolchain.link, None, output, [args], depset(files + [libc]))

def _wasm_c_binary_impl(ctx):
    toolchain, compiled, name = find_toolchain(ctx), compile(ctx), ctx.label.name
    program = _link(ctx, toolchain, compiled, "_weir/%s.linked" % name)
    module = run_stage(ctx, "WeirCodegen", toolchain.codegen, program, "_weir/%s.module" % name)
    wasm = run_stage(ctx, "WeirEmit", toolchain.emit, module, name + ".wasm")
    wat = run_stage(ctx, "WeirEmit", toolchain.emit, module, name + ".wat", ["--wat"])
    script, needs = launcher(ctx, find_runner(ctx), wasm, name)
    return [
        DefaultInfo(files = depset([wasm]), executable = script, runfiles = runfiles(ctx).merge(needs)),
        OutputGroupInfo(ast = compiled.asts, ir = compiled.objects + [program], module = [module], wat = [wat]),
    ]

def _program_rule(**kwargs):
    return rule(
        implementation = _wasm_c_binary_impl,
        attrs = COMMON_ATTRS | RUNNER_ATTRS,
        outputs = {"wasm": "%{name}.wasm"},
        toolchains = [TOOLCHAIN_TYPE],
        **kwargs
    )

wasm_c_binary = _program_rule(
    doc = "Builds the module NAME.wasm, like cc_binary. `bazel run` runs it on wazero.",
    executable = True,
)

wasm_c_test = _program_rule(
    doc = "Builds the module NAME.wasm, like cc_test. The test passes if it exits with 0 on wazero.",
    test = True,
)
