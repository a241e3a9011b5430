// Weir-simp translates SIMP or Pseudo Assembly to an IR stream.
package main

import (
	"io"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/worker"
	"github.com/weircc/weir/internal/ir/irwire"
)

func main() { cli.Main("weir-simp", worker.Capable(run)) }

func run(p *cli.Process) error {
	printer := diag.Printer{To: p.Stderr}
	command := cli.Command{
		Usage: "weir-simp [OPTIONS] [FILE.simp | FILE.pa]",
		Summary: "Checks SIMP or Pseudo Assembly from FILE or standard input, and writes IR that is not optimised.\n" +
			"If no extension says which it is, a program that starts with a label is Pseudo Assembly.",
		Flags: cli.DiagnosticFlags(&printer),
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	name, text, err := frontend.ReadSmall(p, input)
	if err != nil {
		return err
	}
	u, err := frontend.CompileSIMP(name, text, printer.Report)
	if err != nil {
		return err
	}
	return p.WriteFile(output, func(w io.Writer) error { return irwire.Write(w, u) })
}
