"""The script through which `bazel run` and `bazel test` start a module."""

visibility("private")

RUNNER_ATTRS = {
    # The target platform may be WebAssembly itself, so the runner is built as a tool.
    "_runner": attr.label(default = "//runtime/cmd/weir-run", executable = True, cfg = "exec"),
    "_template": attr.label(default = "//tools/rules:launcher.sh.tpl", allow_single_file = True),
}

def find_runner(ctx):
    """Returns what `launcher` needs of a rule that has RUNNER_ATTRS."""
    return struct(executable = ctx.executable._runner, template = ctx.file._template)

def _quote(text):
    return "'%s'" % text.replace("'", "'\\''")

def launcher(ctx, runner, module, name):
    """Writes a script that runs a module on wazero.

    Args:
      ctx: the rule's context.
      runner: a result of find_runner.
      module: the File to run.
      name: the script's.

    Returns:
      The script, and the runfiles that it needs.
    """
    script = ctx.actions.declare_file(name)
    ctx.actions.expand_template(
        template = runner.template,
        output = script,
        substitutions = {
            "%module%": _quote(ctx.workspace_name + "/" + module.short_path),
            "%runner%": _quote(ctx.workspace_name + "/" + runner.executable.short_path),
        },
        is_executable = True,
    )
    return script, ctx.runfiles([runner.executable, module])
