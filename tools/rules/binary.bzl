"""The rules that make a module: wasm_c_binary, wasm_c_test and wasm_cc_binary."""

load(":attributes.bzl", "COMMON_ATTRS", "compile_target", "runfiles")
load(":compile.bzl", "libraries")
load(":launcher.bzl", "LAUNCHER_ATTRS", "launch")
load(":options.bzl", "expand", "expand_text", "link_options")
load(":platform.bzl", "back_from_wasi", "to_wasi")
load(":stage.bzl", "run_stage")
load(":toolchain.bzl", "TOOLCHAIN_TYPE", "find_toolchain")

visibility("//")

_RUN_ATTRS = LAUNCHER_ATTRS | {"env": attr.string_dict(doc = "Variables for the program under `bazel run` and `bazel test`.")}

def _runnable(ctx, module, needs):
    env = {name: expand_text(ctx, ctx.attr, "env", value) for name, value in ctx.attr.env.items()}
    return launch(ctx, ctx.executable._launcher, module, needs, env, getattr(ctx.attr, "env_inherit", []))

def _link(ctx, toolchain, compiled, output):
    used = libraries(ctx.attr.deps).to_list()
    small = compiled.small and all([library.small for library in used])
    libc = toolchain.small_libc if small else toolchain.libc
    files = compiled.objects + [file for library in used for file in library.files]
    if not files:
        fail("there is nothing to link: neither srcs nor deps has a source")

    # Of two options that disagree the later counts, so the binary's own come last.
    options = [option for library in reversed(used) for option in library.linkopts] + link_options(expand(ctx, ctx.attr, "linkopts"))
    add_options = lambda args: args.add(libc, format = "--libc=%s").add_all(files).add_all(options)
    return run_stage(ctx, "WeirLink", toolchain.stages["link"], None, output, add_options, depset(files + [libc]))

def _wasm_c_binary_impl(ctx):
    toolchain, (compiled, _), name = find_toolchain(ctx), compile_target(ctx), ctx.label.name
    program = _link(ctx, toolchain, compiled, "_weir/%s.linked" % name)
    module = run_stage(ctx, "WeirCodegen", toolchain.stages["codegen"], program, "_weir/%s.module" % name)
    wasm = run_stage(ctx, "WeirEmit", toolchain.stages["emit"], module, name + ".wasm")
    wat = run_stage(ctx, "WeirEmit", toolchain.stages["emit"], module, name + ".wat", ["--wat"])
    return _runnable(ctx, wasm, runfiles(ctx)) + [
        OutputGroupInfo(ast = compiled.asts, ir = compiled.objects + [program], module = [module], wat = [wat]),
        compiled.sources,
    ]

def _program_rule(attrs = {}, **kwargs):
    return rule(
        implementation = _wasm_c_binary_impl,
        attrs = COMMON_ATTRS | _RUN_ATTRS | attrs,
        cfg = back_from_wasi,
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
    attrs = {"env_inherit": attr.string_list(doc = "Variables that the test takes from Bazel's own environment.")},
    # Bazel 9 would otherwise look for a machine of the target platform to run it on.
    exec_groups = {"test": exec_group()},
    test = True,
)

def _wasm_cc_binary_impl(ctx):
    binary = ctx.attr.binary[0][DefaultInfo]
    ctx.actions.symlink(output = ctx.outputs.wasm, target_file = binary.files_to_run.executable)
    return _runnable(ctx, ctx.outputs.wasm, binary.default_runfiles)

wasm_cc_binary = rule(
    doc = "Builds a cc_binary as the module NAME.wasm, whatever the target platform is. `bazel run` runs it on wazero.",
    implementation = _wasm_cc_binary_impl,
    attrs = _RUN_ATTRS | {"binary": attr.label(doc = "The cc_binary.", cfg = to_wasi, executable = True, mandatory = True)},
    outputs = {"wasm": "%{name}.wasm"},
    executable = True,
)
