package driver

import (
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/runtime/launch"
)

func run(p *cli.Process) error {
	var options launch.Options
	build, buildFlags := newBuild(p, ir.O2)
	build.Positions = true // for the backtrace of a trap
	command := cli.Command{
		Usage:      "weir run [OPTIONS] FILE [ARGS...]",
		Summary:    "Runs a module, or builds a source file and runs it, and exits with the program's status.",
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
	module, err := p.ReadFile(args[0])
	if err == nil && !launch.IsModule(module) {
		build.Add(args[0])
		build.Inputs[0].Data = module
		module, err = build.Module()
	}
	if err != nil {
		return err
	}
	return options.Run(p, module, args)
}
