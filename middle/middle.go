// Package middle is the entry to Weir's middle end: lowering, the optimiser and
// the linker. It serves Weir's own commands, and is not a stable API.
package middle

import (
	"io"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/base/timing"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle/internal/link"
	"github.com/weircc/weir/middle/internal/lower"
	"github.com/weircc/weir/middle/internal/opt"
	"github.com/weircc/weir/proto/astpb"
)

// Window is the number of functions that Lower holds on to: when emit returns, it is
// done with all but the latest Window-1.
const Window = lower.Window

// Lower returns the IR of the unit whose declarations produce emits. Functions
// are lowered in parallel while more are produced.
func Lower(produce func(emit func(*astpb.Decl) error) error, j *job.Job) (*ir.Unit, error) {
	lowering := lower.NewUnit(lower.Options{Job: j, Check: j.Verify})
	return finish(lowering, produce(lowering.Add))
}

// LowerStream is Lower for an AST stream, which it checks. The few faults that show
// only in the IR are for whoever reads that to find.
func LowerStream(r io.Reader, j *job.Job) (*ir.Unit, error) {
	lowering := lower.NewUnit(lower.Options{Job: j, Check: true})
	return finish(lowering, stream.EachEncoded(r, stream.AST, lowering.AddEncoded))
}

// LowerToStream is LowerStream and then writes the unit, but keeps no function longer
// than it takes to encode it, unless the unit is to be verified.
func LowerToStream(r io.Reader, w io.Writer, j *job.Job) error {
	lowering := lower.NewUnit(lower.Options{Job: j, Check: true, Encode: !j.Verify})
	u, err := finish(lowering, stream.EachEncoded(r, stream.AST, lowering.AddEncoded))
	if err == nil && j.Verify {
		err = verify.Unit(u)
	}
	if err != nil {
		return err
	}
	return irwire.WriteWith(w, u, lowering.Encoded())
}

func finish(lowering *lower.Unit, inputErr error) (*ir.Unit, error) {
	unit, err := lowering.Finish()
	if inputErr != nil {
		return nil, inputErr
	}
	return unit, err
}

// Lowering is the step after which Job.Observe first sees a function.
var Lowering = timing.Part{Stage: "lower", Pass: "lower"}

// Optimize improves a unit in place.
func Optimize(u *ir.Unit, j *job.Job) error {
	if j.Observe != nil {
		for _, f := range u.Funcs() {
			j.Observe(f, Lowering)
		}
	}
	return opt.Unit(u, j)
}

// LinkInputs are the units that Link draws on.
type LinkInputs = link.Inputs

// Link joins units into a program. It takes the units over.
func Link(in LinkInputs, j *job.Job) (*ir.Unit, error) { return link.Link(in, j) }

// Detach readies an optimised unit for wasm-ld, or only to be printed.
func Detach(u *ir.Unit, j *job.Job, forReading bool) error { return link.Detach(u, j, forReading) }

// LibraryLevel returns the level at which to compile the C library for objects.
func LibraryLevel(objects []*ir.Unit) ir.Level { return link.Level(objects) }

// PassesFlag returns the option that names the passes to run.
func PassesFlag(j *job.Job) cli.Flag {
	help := "run just these, of: " + strings.Join(opt.PassNames(), ", ")
	return cli.Flag{Name: "--passes", Form: cli.Assigned, Arg: "A,B", Help: help, Set: func(list string) error {
		j.Passes = append([]string{}, strings.FieldsFunc(list, func(r rune) bool { return r == ',' })...)
		return opt.CheckPasses(j.Passes)
	}}
}
