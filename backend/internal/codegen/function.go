package codegen

import (
	"fmt"

	"github.com/weircc/weir/internal/base/guard"
	"github.com/weircc/weir/internal/base/timing"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/proto/modulepb"
)

// generator translates one function at a time, and reuses its buffers.
type generator struct {
	*module
	f       *ir.Func
	body    *modulepb.Function
	unwinds bool // f uses the Unwinding register
	frame   frame

	dom   flow.Dom
	loops flow.Loops
	live  flow.Liveness

	schedule   schedule
	bounds     boundsSharing
	allocation allocation
	writer     writer
	scratch    []*ir.Value
}

// Up to schedule, the passes rewrite the IR until each operation is one that wasm
// has. Each leaves the function tidy.
var passes = []struct {
	name string
	run  func(*generator) error
}{
	{"tail calls", isolateTailCalls},
	{"expand", expand},
	{"rebase", rebase},
	{"frame", buildFrame},
	{"addresses", resolveAddresses},
	{"switches", lowerSwitches},
	{"jumps", shortenJumps},
	{"irreducible", makeReducible},
	{"schedule", func(g *generator) error { g.schedule.compute(g.f); return nil }},
	{"bounds", shareBoundsChecks},
	{"locals", allocateLocals},
	{"structure", writeStructure},
}

func (g *generator) function(m *module, f *ir.Func) (body *modulepb.Function, err error) {
	var step string
	defer guard.Recover(&err, f.Sym.Name, &step)
	if err := m.Canceled(); err != nil {
		return nil, err
	}
	g.module, g.f, g.unwinds, g.frame = m, f, false, frame{}
	g.body = &modulepb.Function{Name: m.name(f.Sym), Type: m.types[f.Sym.Sig.String()]}
	for _, pass := range passes {
		step = pass.name
		timer := m.Times.Start("codegen", step)
		if err := pass.run(g); err != nil {
			return nil, fmt.Errorf("function %q: %w", f.Sym.Name, err)
		}
		timer.Stop()
		if f.Here = nil; g.Observe != nil {
			g.Observe(f, timing.Part{Stage: "codegen", Pass: step})
		}
		if g.Verify {
			if err := verify.Func(f); err != nil {
				return nil, guard.Internal(f.Sym.Name, step, err)
			}
		}
	}
	return g.body, nil
}

// rewrite calls visit for each value in the code of b. What visit appends to b
// takes the value's place, so it appends the value itself to keep it.
func (g *generator) rewrite(b *ir.Block, visit func(v *ir.Value)) {
	g.scratch = append(g.scratch[:0], b.Code...)
	b.Code = b.Code[:0]
	for _, v := range g.scratch {
		g.f.At(v)
		visit(v)
	}
}

// emitConst appends x op c to b.
func emitConst(b *ir.Block, op ir.Op, x *ir.Value, c int64) *ir.Value {
	if c == 0 && (op == ir.Add || op == ir.ShrU || op == ir.ShrS) {
		return x
	}
	return b.Emit(op, x.Type, x, b.Func.Const(x.Type, c))
}
