// Weir-tac translates an AST stream to a listing of three-address code.
package main

import (
	"errors"
	"io"
	"slices"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/backend/internal/tac"
	"github.com/weircc/weir/internal/ast/astcheck"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
)

func main() { cli.Main("weir-tac", run) }

func run(p *cli.Process) error {
	var printer diag.Printer
	temps := tac.Weighted
	setTemps := func(name string) error {
		i := slices.Index(backend.TempsNames[:], name)
		if i < 0 {
			return errors.New("expected naive, stack or weighted")
		}
		temps = backend.Temps(i)
		return nil
	}
	command := cli.Command{
		Usage:   "weir-tac [OPTIONS] [FILE]",
		Summary: "Lists an AST stream from FILE or standard input as three-address code,\nwith the number of temporaries of each function.",
		Flags: append([]cli.Flag{
			{Name: "--temps", Form: cli.Assigned, Arg: "WAY", Help: "name temporaries the naive, stack or weighted way (default weighted)", Set: setTemps},
		}, cli.DiagnosticFlags(&printer)...),
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	return p.Filter(input, output, func(r io.Reader, w io.Writer) error {
		decls, err := astcheck.Read(r)
		if err != nil {
			return err
		}
		listing, err := backend.ThreeAddress(decls, temps, printer.Report)
		if err == nil {
			_, err = io.WriteString(w, listing)
		}
		return err
	})
}
