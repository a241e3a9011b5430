"""One stage as one action."""

load(":toolchain.bzl", "TOOLCHAIN_TYPE")

visibility("private")

def run_stage(ctx, mnemonic, program, input, output, options = [], inputs = depset()):
    """Runs `program options input -o output`, with an empty environment.

    Args:
      ctx: the rule's context.
      mnemonic: the action's.
      program: a FilesToRunProvider.
      input: a File, or None if the options name the inputs.
      output: the path of the output, from the target's package.
      options: a list of Args and strings.
      inputs: a depset of the other Files that the program may read.

    Returns:
      The output File.
    """
    direct = [input] if input else []
    file = ctx.actions.declare_file(output)
    ctx.actions.run(
        mnemonic = mnemonic,
        progress_message = mnemonic + " %{output}",
        executable = program,
        arguments = options + [ctx.actions.args().add_all(direct).add("-o", file)],
        inputs = depset(direct, transitive = [inputs]),
        outputs = [file],
        toolchain = TOOLCHAIN_TYPE,
    )
    return file

def long_args(ctx):
    """Returns an Args that moves to a response file if it outgrows the command line."""
    return ctx.actions.args().use_param_file("@%s").set_param_file_format("shell")
