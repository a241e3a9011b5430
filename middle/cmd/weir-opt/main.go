// Weir-opt optimises one unit of IR.
package main

import (
	"io"

	"github.com/weircc/weir/internal/base/cli"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/middle"
)

func main() { cli.Main("weir-opt", run) }

func run(args []string) error {
	options := middle.OptimizeOptions{Level: ir.O2}
	command := cli.Command{
		Usage:   "weir-opt [OPTIONS] [FILE]",
		Summary: "Optimises an IR stream from FILE or standard input.",
		Flags:   append(middle.OptimizeFlags(&options), cli.TimeFlag(), middle.PassesFlag(&options.Passes)),
	}
	input, output, err := command.ParseStage(args)
	if err != nil {
		return err
	}
	return cli.Filter(input, output, func(r io.Reader, w io.Writer) error {
		u, err := irwire.Read(r)
		if err == nil {
			err = middle.Optimize(u, options)
		}
		if err != nil {
			return err
		}
		return irwire.Write(w, u)
	})
}
