package main

import (
	"github.com/weircc/weir/internal/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/launch"
)

func run(args []string) error {
	var options launch.Options
	b := newBuilder(ir.O2)
	command := cli.Command{
		Usage:      "weir run [OPTIONS] FILE [ARGS...]",
		Summary:    "Runs a module, or builds a source file and runs it, and exits with the program's status.",
		Flags:      append(options.Flags(), b.flags()...),
		PassesArgs: true,
	}
	args, err := command.Parse(args)
	if err != nil {
		return err
	}
	if len(args) == 0 {
		return cli.Usagef("no file to run")
	}
	module, err := cli.ReadFile(args[0])
	if err == nil && !launch.IsModule(module) {
		module, err = b.module([]*file{{path: args[0], data: module}})
	}
	if err != nil {
		return err
	}
	return options.Run(module, args)
}
