// Weir-llj translates a TypedRefs AST stream to a machine-like subset of Java.
package main

import (
	"io"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
)

func main() { cli.Main("weir-llj", run) }

func run(p *cli.Process) error {
	var printer diag.Printer
	j := job.Job{Level: ir.O2}
	level := j.LevelFlag()
	level.Help = "-O0 pushes, pops and copies whole frames; any other, like the default, fixes each index"
	command := cli.Command{
		Usage:   "weir-llj [OPTIONS] [FILE]",
		Summary: "Translates a TypedRefs AST stream from FILE or standard input to Java, as the public class Main.",
		Flags:   append(cli.DiagnosticFlags(&printer), level),
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	return p.Filter(input, output, func(r io.Reader, w io.Writer) error {
		tree, err := trefast.Read(r)
		if err != nil {
			return err
		}
		java, err := backend.Java(tree, j.Level == ir.O0, printer.Report)
		if err == nil {
			_, err = io.WriteString(w, java)
		}
		return err
	})
}
