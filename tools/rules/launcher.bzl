"""How `bazel run` and `bazel test` start a module."""

load(":toolchain.bzl", "tool_attr")

visibility("private")

# The target platform may be WebAssembly itself, so the launcher is built as a tool.
LAUNCHER_ATTRS = {"_launcher": tool_attr("launcher")}

def launch(ctx, launcher, module, runfiles, env = {}, inherited = [], files = [], suffix = ""):
    """Makes a target run a module on wazero.

    Args:
      ctx: the rule's context.
      launcher: the File of LAUNCHER_ATTRS.
      module: the File to run.
      runfiles: what it needs.
      env: its variables.
      inherited: the names of more, which have Bazel's values.
      files: Files whose paths are its first arguments.
      suffix: what follows the target's name in that of the executable.

    Returns:
      The target's providers.
    """
    executable = ctx.actions.declare_file(ctx.label.name + suffix)
    description = ctx.actions.declare_file(ctx.label.name + suffix + ".launch")
    paths = [ctx.workspace_name + "/" + file.short_path for file in [module] + files]
    variables = env.keys() + inherited + ctx.configuration.test_env.keys()
    ctx.actions.symlink(output = executable, target_file = launcher, is_executable = True)
    ctx.actions.write(description, json.encode({"Files": paths[1:], "Module": paths[0], "Variables": variables}))
    return [
        DefaultInfo(files = depset(files or [module]), executable = executable, runfiles = runfiles.merge(ctx.runfiles([module, description] + files))),
        RunEnvironmentInfo(environment = env, inherited_environment = inherited),
    ]
