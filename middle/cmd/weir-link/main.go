// Weir-link joins units of IR and the C library into one program.
package main

import (
	"io"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/parallel"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/base/worker"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
	"github.com/weircc/weir/tools/pipeline"
)

func main() { cli.Main("weir-link", worker.Capable(run)) }

func run(p *cli.Process) error {
	b := pipeline.NewBuild(job.Job{Process: p})
	var whole []bool // for each operand
	output := cli.Standard
	command := cli.Command{
		Usage:     "weir-link [OPTIONS] [FILE...]",
		Summary:   "Links IR streams and archives, or standard input (-), with the C library.",
		Flags:     append(b.Job.Flags(job.Linker), middle.PassesFlag(b.Job), cli.OutputFlag(&output)),
		OnOperand: func(string) { whole = append(whole, b.Link.WholeArchive) },
	}
	paths, err := p.Parse(command)
	if err != nil {
		return err
	}
	if len(paths) == 0 {
		paths, whole = []string{cli.Standard}, []bool{b.Link.WholeArchive}
	}
	inputs := make([]pipeline.Input, len(paths))
	err = parallel.Each(len(paths), func(i int) (err error) {
		inputs[i], err = b.Read(paths[i], whole[i])
		return err
	})
	if err != nil {
		return err
	}
	program, err := b.Join(inputs)
	if err != nil {
		return err
	}
	return p.WriteFile(output, func(w io.Writer) error { return irwire.Write(w, program) })
}
