// Weir-typedrefs translates TypedRefs to an IR stream, or to its typed AST.
package main

import (
	"errors"
	"io"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/frontend/internal/typedrefs"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/worker"
	"github.com/weircc/weir/internal/ir/irwire"
)

func main() { cli.Main("weir-typedrefs", worker.Capable(run)) }

func run(p *cli.Process) error {
	printer := diag.Printer{To: p.Stderr}
	var ast, explain bool
	setEmit := func(what string) error {
		if ast = what == "ast"; !ast && what != "ir" {
			return errors.New("expected ir or ast")
		}
		return nil
	}
	command := cli.Command{
		Usage:   "weir-typedrefs [OPTIONS] [FILE.tref]",
		Summary: "Checks TypedRefs or TypedLet from FILE or standard input, converts its closures, and writes IR.",
		Flags: append([]cli.Flag{
			{Name: "--emit", Form: cli.Assigned, Arg: "ir|ast", Help: "write IR (the default), or the typed AST stream", Set: setEmit},
			cli.Bool("--explain", &explain, "write instead each function's free variables F and captured variables C"),
		}, cli.DiagnosticFlags(&printer)...),
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	name, text, err := frontend.ReadSmall(p, input)
	if err != nil {
		return err
	}
	switch tree, err := frontend.ParseTypedRefs(name, text, printer.Report); {
	case err != nil:
		return err
	case explain:
		return p.WriteBytes(output, []byte(tree.Explain()))
	case ast:
		return p.WriteFile(output, tree.Write)
	default:
		return p.WriteFile(output, func(w io.Writer) error { return irwire.Write(w, typedrefs.Lower(tree)) })
	}
}
