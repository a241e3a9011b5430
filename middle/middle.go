// Package middle is the entry to Weir's middle end: lowering, the optimiser and
// the linker. It serves Weir's own commands, and is not a stable API.
package middle

import (
	"io"

	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/middle/internal/link"
	"github.com/weircc/weir/middle/internal/lower"
	"github.com/weircc/weir/middle/internal/opt"
	"github.com/weircc/weir/proto/astpb"
)

// Options holds the choices for one unit, up to the linker.
type Options struct {
	OptimizeOptions
	Positions bool // keep source positions, for debug information
	Common    bool // let several units make a tentative definition of one variable
}

func (o Options) lowering(check, encode bool) *lower.Unit {
	return lower.NewUnit(lower.Options{Tuning: o.Tuning, Positions: o.Positions, Common: o.Common, Check: check, Encode: encode})
}

// Window is the number of functions that Lower holds on to: when emit returns, it is
// done with all but the latest Window-1.
const Window = lower.Window

// Lower returns the IR of the unit whose declarations produce emits. Functions
// are lowered in parallel while more are produced.
func Lower(produce func(emit func(*astpb.Decl) error) error, options Options) (*ir.Unit, error) {
	lowering := options.lowering(options.Verify, false)
	return finish(lowering, produce(lowering.Add))
}

// LowerStream is Lower for an AST stream, which it checks. The few faults that show
// only in the IR are for whoever reads that to find.
func LowerStream(r io.Reader, options Options) (*ir.Unit, error) {
	lowering := options.lowering(true, false)
	return finish(lowering, stream.EachEncoded(r, stream.AST, lowering.AddEncoded))
}

// LowerToStream is LowerStream and then writes the unit, but keeps no function longer
// than it takes to encode it, unless the unit is to be verified.
func LowerToStream(r io.Reader, w io.Writer, options Options) error {
	lowering := options.lowering(true, !options.Verify)
	u, err := finish(lowering, stream.EachEncoded(r, stream.AST, lowering.AddEncoded))
	if err == nil && options.Verify {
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

// OptimizeOptions controls Optimize.
type OptimizeOptions = opt.Options

// Lowering is the pass after which OptimizeOptions.Observe first sees a function.
const Lowering = "lower"

// Optimize improves a unit in place.
func Optimize(u *ir.Unit, options OptimizeOptions) error {
	if options.Observe != nil {
		for _, f := range u.Funcs() {
			options.Observe(f, Lowering)
		}
	}
	return opt.Unit(u, options)
}

// PassNames lists the passes that OptimizeOptions.Passes may name.
func PassNames() []string { return opt.PassNames() }

// CheckPasses returns an error if a name is no pass's.
func CheckPasses(names []string) error { return opt.CheckPasses(names) }

// LinkInputs are the units that Link draws on.
type LinkInputs = link.Inputs

// LinkOptions controls Link.
type LinkOptions = link.Options

// Link joins units into a program. It takes the units over.
func Link(in LinkInputs, options LinkOptions) (*ir.Unit, error) { return link.Link(in, options) }

// Export names a symbol that the host is to see.
type Export = link.Export

// Detach readies an optimised unit for wasm-ld, or only to be printed.
func Detach(u *ir.Unit, forReading bool) error { return link.Detach(u, forReading) }

// LibraryLevel returns the level at which to compile the C library for objects.
func LibraryLevel(objects []*ir.Unit) ir.Level { return link.Level(objects) }
