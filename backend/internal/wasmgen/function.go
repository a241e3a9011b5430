package wasmgen

import (
	"fmt"

	"github.com/weircc/weir/backend/internal/legalize"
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

	legal      legalize.Context
	live       flow.Liveness
	schedule   schedule
	bounds     boundsSharing
	allocation allocation
	seating    seating
	writer     writer
}

// These follow the passes of legalize.
var passes = []struct {
	name string
	run  func(*generator)
}{
	{"schedule", func(g *generator) { g.schedule.compute(g.f) }},
	{"bounds", shareBoundsChecks},
	{"locals", allocateLocals},
	{"registers", chooseSeats},
	{"structure", writeBody},
}

func (g *generator) function(m *module, f *ir.Func) (body *modulepb.Function, err error) {
	var name string
	defer guard.Recover(&err, f.Sym.Name, &name)
	if err := m.job.Canceled(); err != nil {
		return nil, err
	}
	g.module, g.f, g.unwinds = m, f, false
	g.body = &modulepb.Function{Name: m.name(f.Sym), Type: m.types[f.Sym.Sig.String()]}
	g.legal.Begin(m.job, m.Layout, f)
	for _, pass := range legalize.Passes {
		name = pass.Name
		if err := g.step(name, func() error { return pass.Run(&g.legal) }); err != nil {
			return nil, err
		}
	}
	for _, pass := range passes {
		name = pass.name
		if err := g.step(name, func() error { pass.run(g); return nil }); err != nil {
			return nil, err
		}
	}
	return g.body, nil
}

// step times a pass, and then shows and checks the function if that was asked for.
func (g *generator) step(name string, run func() error) error {
	j, f := g.job, g.f
	timer := j.Times.Start("codegen", name)
	if err := run(); err != nil {
		return fmt.Errorf("function %q: %w", f.Sym.Name, err)
	}
	timer.Stop()
	if f.Here = nil; j.Observe != nil {
		j.Observe(f, timing.Part{Stage: "codegen", Pass: name})
	}
	if !j.Verify {
		return nil
	}
	if err := verify.Func(f); err != nil {
		return guard.Internal(f.Sym.Name, name, err)
	}
	return nil
}
