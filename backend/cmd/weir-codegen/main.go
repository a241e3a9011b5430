// Weir-codegen translates a linked program to a module stream.
package main

import (
	"io"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/base/cli"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/base/worker"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
)

func main() { cli.Main("weir-codegen", worker.Capable(run)) }

func run(p *cli.Process) error {
	j := &job.Job{Process: p}
	command := cli.Command{
		Usage:   "weir-codegen [OPTIONS] [FILE]",
		Summary: "Translates linked IR from FILE or standard input to a module stream.",
		Flags:   j.Flags(job.Codegen),
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	return p.Filter(input, output, func(r io.Reader, w io.Writer) error {
		program, err := irwire.Decoder{Times: j.Times}.Read(r)
		if err != nil {
			return err
		}
		return backend.GenerateStream(program, j, w)
	})
}
