// Weir-opt optimises one unit of IR.
package main

import (
	"io"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/base/worker"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
)

func main() { cli.Main("weir-opt", worker.Capable(run)) }

func run(p *cli.Process) error {
	printer := diag.Printer{To: p.Stderr}
	j := &job.Job{Process: p, Level: ir.O2, Report: printer.Report}
	command := cli.Command{
		Usage:   "weir-opt [OPTIONS] [FILE]",
		Summary: "Optimises an IR stream from FILE or standard input.",
		Flags:   append(j.Flags(job.Opt), middle.PassesFlag(j)),
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	return p.Filter(input, output, func(r io.Reader, w io.Writer) error {
		u, err := irwire.Decoder{Times: j.Times}.Read(r)
		if err == nil {
			err = middle.Optimize(u, j)
		}
		if err != nil {
			return err
		}
		return irwire.Write(w, u)
	})
}
