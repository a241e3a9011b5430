"""One stage as one action."""

load(":toolchain.bzl", "TOOLCHAIN_TYPE")

visibility("private")

_WORKER = {"requires-worker-protocol": "json", "supports-multiplex-workers": "1", "supports-workers": "1"}

def run_stage(ctx, mnemonic, stage, input, output, options = [], inputs = depset(), declared = None):
    """Runs `program options input -o output`, with an empty environment.

    Args:
      ctx: the rule's context.
      mnemonic: the action's.
      stage: one of the toolchain's.
      input: a File, or None if the options name the inputs.
      output: the path of the output, from the target's package.
      options: a list of strings, or a function that adds the options to an Args.
      inputs: a depset of the other Files that the program may read.
      declared: for the parser, a File that lists those.

    Returns:
      The output File.
    """
    args, outputs, unused = ctx.actions.args(), [ctx.actions.declare_file(output)], None
    direct = [input] if input else []
    if type(options) == "list":
        args.add_all(options)
    else:
        options(args)
    args.add_all(direct).add("-o", outputs[0])
    if stage.is_weirs:
        args.use_param_file("--flagfile=%s", use_always = True).set_param_file_format("multiline")
    elif type(options) != "list":
        args.use_param_file("@%s").set_param_file_format("shell")
    if stage.is_weirs and declared:
        unused = ctx.actions.declare_file(output + ".unused")
        args.add("--declared", declared).add("--unused", unused)
        direct.append(declared)
        outputs.append(unused)
    ctx.actions.run(
        mnemonic = mnemonic,
        progress_message = mnemonic + " %{output}",
        executable = stage.program,
        arguments = [args],
        inputs = depset(direct, transitive = [inputs]),
        outputs = outputs,
        unused_inputs_list = unused,
        execution_requirements = _WORKER if stage.is_weirs else {},
        toolchain = TOOLCHAIN_TYPE,
    )
    return outputs[0]
