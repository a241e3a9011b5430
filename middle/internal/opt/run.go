package opt

import (
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/base/guard"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/base/timing"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/pass"
)

// manager runs passes: it orders and spreads the work, and times, shows and checks each step.
type manager struct {
	*job.Job
	program *pass.Program
	stage   string // for the time report
}

func newManager(u *ir.Unit, j *job.Job) *manager {
	m := &manager{Job: j, program: &pass.Program{Unit: u, Job: j}, stage: "opt"}
	if u.Program != nil {
		m.stage = "link"
	}
	return m
}

// run runs passes of both kinds. Neighbours that work on functions do so together.
func (m *manager) run(steps []step) (err error) {
	for len(steps) > 0 && err == nil {
		n := slices.IndexFunc(steps, func(s step) bool { return s.program != nil })
		if n == 0 {
			err, steps = m.onProgram(steps[0]), steps[1:]
			continue
		} else if n < 0 {
			n = len(steps)
		}
		together := steps[:n]
		err, steps = m.bottomUp(func(c *pass.Context) error { return m.onFunction(c, together) }), steps[n:]
		m.program.Changed()
	}
	return err
}

// optimize runs the early and the late pipeline on the wanted functions.
func (m *manager) optimize(wanted func(*pass.Context) bool) error {
	early, late := early.parse(), late.parse()
	if m.program.Program != nil {
		early = earlyInProgram.parse()
	}
	touched := make([]bool, len(m.program.Symbols))
	err := m.bottomUp(func(c *pass.Context) error {
		if touched[c.F.Sym.Index] = wanted(c); !touched[c.F.Sym.Index] {
			return nil
		}
		return m.onFunction(c, early(c.F.Level))
	})
	if err != nil {
		return err
	}
	reached := analysis.Reachable(m.program.Unit)
	funcs := slices.DeleteFunc(m.program.Funcs(), func(f *ir.Func) bool { return !touched[f.Sym.Index] || !reached[f.Sym.Index] })
	// The largest go first, so that no core is left with one at the end.
	slices.SortFunc(funcs, func(a, b *ir.Func) int { return b.NumValues() - a.NumValues() })
	err = parallel.With(len(funcs), func(c *pass.Context, i int) error {
		c.Program, c.AllFinished = m.program, true
		c.Begin(funcs[i])
		return m.onFunction(c, late(c.F.Level))
	})
	if err != nil {
		return err
	}
	return m.onProgram(stepNamed("prune"))
}

// bottomUp calls work for each function, in parallel, but after its callees of
// lower rank. It summarises each function once work is done with it.
func (m *manager) bottomUp(work func(*pass.Context) error) error {
	graph := m.program.Graph()
	funcs := graph.BottomUp()
	after := make([][]int, len(funcs))
	for i, f := range funcs {
		// A function whose address is taken here may turn into a direct callee.
		f.Sym.References(func(to *ir.Symbol, _ *ir.Value) {
			if place := graph.Rank(to); place >= 0 && place < i {
				after[i] = append(after[i], place)
			}
		})
		slices.Sort(after[i])
		after[i] = slices.Compact(after[i])
	}
	return parallel.Ordered(after, func(c *pass.Context, i int) error {
		c.Program, c.Finished = m.program, after[i]
		c.Begin(funcs[i])
		if err := work(c); err != nil {
			return err
		}
		c.Summarize()
		return nil
	})
}

func (m *manager) onProgram(s step) error {
	if s.linked && m.program.Program == nil {
		return fmt.Errorf("the pass %s needs a linked program; weir-link takes --passes too", s.name)
	}
	timer := m.Times.Start(m.stage, s.name)
	err := s.program(m.program)
	if timer.Stop(); err != nil || m.Observe == nil && !m.Verify {
		return err
	}
	for _, f := range m.program.Funcs() {
		if err := m.review(f, s.name, func() error { return verify.Compact(f) }); err != nil {
			return err
		}
	}
	return nil
}

// onFunction runs a pipeline, and leaves the function compact.
func (m *manager) onFunction(c *pass.Context, steps []step) (err error) {
	var name string
	defer guard.Recover(&err, c.F.Sym.Name, &name)
	lastRun := make([]int, len(table), 64)
	for _, s := range steps {
		if s.ifChanged && lastRun[s.place] == c.Changes {
			continue
		}
		if err := m.Canceled(); err != nil {
			return err
		}
		if err := m.apply(c, s.row, &name); err != nil {
			return err
		}
		lastRun[s.place], c.F.Here = c.Changes, nil
	}
	timer := m.Times.Start(m.stage, "compact")
	c.F.Compact()
	timer.Stop()
	return m.review(c.F, "compact", func() error { return verify.Compact(c.F) })
}

// apply runs a pass, and those that clean up after it. It keeps the name of the current one.
func (m *manager) apply(c *pass.Context, r *row, name *string) error {
	for range 1 + r.repeats {
		*name, c.CleanUp = r.name, false
		timer := m.Times.Start(m.stage, r.name)
		r.function(c)
		timer.Stop()
		if err := m.review(c.F, r.name, c.Check); err != nil || !c.CleanUp {
			return err
		}
		for _, next := range r.cleanUp {
			if err := m.apply(c, stepNamed(next).row, name); err != nil {
				return err
			}
		}
	}
	return nil
}

// review shows and checks a function after a pass, if that was asked for.
func (m *manager) review(f *ir.Func, name string, check func() error) error {
	if m.Observe != nil {
		m.Observe(f, timing.Part{Stage: m.stage, Pass: name})
	}
	if !m.Verify {
		return nil
	}
	if err := check(); err != nil {
		return guard.Internal(f.Sym.Name, name, err)
	}
	return nil
}
