// Weir-regalloc translates IR to Pseudo Assembly on a given number of registers.
package main

import (
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/backend/internal/regalloc"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir/irwire"
)

func main() { cli.Main("weir-regalloc", run) }

func run(p *cli.Process) error {
	var options backend.RegisterOptions
	var printer diag.Printer
	var explain, dot bool
	setRegisters := func(text string) (err error) {
		if options.Registers, err = strconv.Atoi(text); err != nil || options.Registers < regalloc.MinRegisters {
			return fmt.Errorf("expected a number of registers, %d or more", regalloc.MinRegisters)
		}
		return nil
	}
	setPhi := func(way string) error {
		if options.PhiMoves = way == "moves"; !options.PhiMoves && way != "coalesce" {
			return errors.New("expected coalesce or moves")
		}
		return nil
	}
	command := cli.Command{
		Usage:   "weir-regalloc -k N [OPTIONS] [FILE]",
		Summary: "Translates one function, in IR from FILE or standard input, to Pseudo Assembly on N registers.",
		Flags: append([]cli.Flag{
			{Name: "-k", Form: cli.Either, Arg: "N", Help: "use the registers r0 to r(N-1), and rret; N is 2 or more", Set: setRegisters},
			{Name: "--phi", Form: cli.Assigned, Arg: "coalesce|moves", Help: "prefer one register for a phi and its operands (the default), or just move", Set: setPhi},
			cli.Bool("--explain", &explain, "write the live ranges instead, with their registers and spills"),
			cli.Bool("--dot", &dot, "write the interference graph instead, for Graphviz"),
		}, cli.DiagnosticFlags(&printer)...),
	}
	input, output, err := p.ParseStage(command)
	switch {
	case err != nil:
		return err
	case options.Registers == 0:
		return cli.Usagef("-k is missing: say how many registers there are")
	case explain && dot:
		return cli.Usagef("--explain and --dot each replace the output; give one")
	}
	return p.Filter(input, output, func(r io.Reader, w io.Writer) error {
		u, err := irwire.Read(r)
		if err != nil {
			return err
		}
		switch allocation, refusal := backend.AllocateRegisters(u, options, printer.Report); {
		case refusal != nil:
			return refusal
		case explain:
			_, err = io.WriteString(w, allocation.Explain())
		case dot:
			_, err = io.WriteString(w, allocation.Dot())
		default:
			_, err = io.WriteString(w, allocation.Listing())
		}
		return err
	})
}
