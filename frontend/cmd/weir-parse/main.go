// Weir-parse preprocesses, parses and checks C, and writes an AST stream.
package main

import (
	"errors"
	"io"
	"slices"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/ast/astwire"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/stream"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/base/worker"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/astpb"
	"github.com/weircc/weir/runtime/libc"
)

func main() { cli.LeanMain("weir-parse", worker.Capable(run)) }

// headers last from one request of a worker to the next.
var headers = frontend.NewHeaders(libc.Headers())

func run(p *cli.Process) error {
	printer := diag.Printer{To: p.Stderr}
	j := job.Job{Process: p, Level: ir.O2, Headers: headers, Report: printer.Report}
	preprocess := false
	var rules cli.Dependencies
	var declared declaredFiles
	command := cli.Command{
		Usage:   "weir-parse [OPTIONS] [FILE.c]",
		Summary: "Checks C from FILE or standard input, and writes an AST stream.",
		Flags: slices.Concat(j.Flags(job.Parse), cli.DiagnosticFlags(&printer), rules.Flags(), declared.flags(p, &j), []cli.Flag{
			cli.Bool("-E", &preprocess, "write the preprocessed text instead"),
			job.LanguageFlag(new(bool), ""),
		}),
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	reads := rules.Track(input)
	j.OnFile = func(path string, system bool) {
		reads.Add(path, system)
		declared.noteRead(path)
	}
	declared.source = input
	switch path := frontend.UseHost(&j, input); {
	case rules.Only:
		j.NoWarnings = true
		err = frontend.Preprocess(path, j, io.Discard)
	case preprocess:
		err = p.WriteFile(output, func(w io.Writer) error { return frontend.Preprocess(path, j, w) })
	default:
		err = p.WriteFile(output, func(w io.Writer) error { return writeAST(path, j, w) })
	}
	if err != nil {
		return err
	}
	return errors.Join(rules.Write(p, output, reads), declared.writeUnused(p))
}

func writeAST(path string, j job.Job, w io.Writer) error {
	out := stream.NewWriter(w, stream.AST)
	var encoder astwire.Encoder
	j.Window = 1
	err := frontend.Parse(path, j, func(d *astpb.Decl) error {
		message, err := encoder.Encode(d)
		if err != nil {
			return err
		}
		return out.WriteEncoded(message)
	})
	if err != nil {
		return err
	}
	return out.Close()
}
