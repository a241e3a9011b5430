// Weir-link joins units of IR and the C library into one program.
package main

import (
	"io"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/parallel"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/middle"
	"github.com/weircc/weir/tools/pipeline"
)

func main() { cli.Main("weir-link", run) }

func run(args []string) error {
	var linker pipeline.Linker
	var whole []bool // for each operand
	output := cli.Standard
	command := cli.Command{
		Usage:     "weir-link [OPTIONS] [FILE...]",
		Summary:   "Links IR streams and archives, or standard input (-), with the C library.",
		Flags:     append(linker.Flags(), cli.TimeFlag(), middle.PassesFlag(&linker.Passes), cli.VerifyFlag(&linker.Verify), cli.OutputFlag(&output)),
		OnOperand: func(string) { whole = append(whole, linker.WholeArchive) },
	}
	paths, err := command.Parse(args)
	if err != nil {
		return err
	}
	if len(paths) == 0 {
		paths, whole = []string{cli.Standard}, []bool{linker.WholeArchive}
	}
	inputs := make([]pipeline.Input, len(paths))
	err = parallel.Each(len(paths), func(i int) (err error) {
		inputs[i], err = linker.Read(paths[i], whole[i])
		return err
	})
	if err != nil {
		return err
	}
	program, err := linker.Link(inputs)
	if err != nil {
		return err
	}
	return cli.WriteFile(output, func(w io.Writer) error { return irwire.Write(w, program) })
}
