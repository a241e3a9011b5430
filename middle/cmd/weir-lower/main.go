// Weir-lower translates an AST stream to an IR stream.
package main

import (
	"io"

	"github.com/weircc/weir/internal/base/cli"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/base/worker"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
)

func main() { cli.LeanMain("weir-lower", worker.Capable(run)) }

func run(p *cli.Process) error {
	j := &job.Job{Process: p}
	command := cli.Command{
		Usage:   "weir-lower [OPTIONS] [FILE]",
		Summary: "Translates an AST stream from FILE or standard input to IR in SSA form.",
		Flags:   j.Flags(job.Lower),
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	return p.Filter(input, output, func(r io.Reader, w io.Writer) error { return middle.LowerToStream(r, w, j) })
}
