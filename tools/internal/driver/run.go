package driver

import (
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/runtime/launch"
)

func run(p *cli.Process) error {
	return runWith(p, new(launch.Options), "run", "Runs a module, or builds a source file and runs it, and exits with the program's status.")
}

func execCommand(p *cli.Process) error {
	var options launch.Options
	if err := options.Inherit(); err != nil {
		return err
	}
	return runWith(p, &options, "exec", "Does what weir run does, and gives the program every file, the working directory and the environment.")
}

func runWith(p *cli.Process, options *launch.Options, name, summary string) error {
	build, buildFlags := newBuild(p, ir.O2)
	build.Positions = true // for the backtrace of a trap
	command := cli.Command{
		Usage:      "weir " + name + " [OPTIONS] FILE [ARGS...]",
		Summary:    summary,
		Flags:      append(options.Flags(), buildFlags...),
		PassesArgs: true,
	}
	args, err := p.Parse(command)
	if err != nil {
		return err
	}
	if len(args) == 0 {
		return cli.Usagef("no file to run")
	}
	file, err := p.ReadFile(args[0])
	module, isModule := launch.Module(file)
	if err == nil && !isModule {
		build.Add(args[0])
		build.Inputs[0].Data = file
		module, err = build.Module()
	}
	if err != nil {
		return err
	}
	return options.Run(p, module, args)
}
