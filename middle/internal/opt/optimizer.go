package opt

import (
	"errors"

	"github.com/weircc/weir/internal/guard"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/internal/ir/ssa"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/internal/timing"
	"github.com/weircc/weir/middle/internal/alias"
)

// optimizer runs passes on one function at a time. It caches analyses, and
// holds the buffers that passes reuse from function to function.
type optimizer struct {
	*program
	f       *ir.Func
	changes int // counts the times that a pass changed f

	// The functions whose summaries are ready, as ranks less one.
	finished    []int
	allFinished bool

	domTree    flow.Dom
	loopForest flow.Loops
	haveDom    bool
	haveLoops  bool

	vars       ssa.Builder
	memory     alias.Model
	simplifier simplifier
	copier     copier
	demands    []demand
	counts     []int32
	marks      []bool
	values     []*ir.Value
}

func (o *optimizer) run(f *ir.Func, steps []step) (err error) {
	var name string
	defer guard.Recover(&err, f.Sym.Name, &name)
	o.f, o.changes, o.haveDom, o.haveLoops = f, 0, false, false
	lastRun := make(map[string]int, 8)
	for _, s := range steps {
		if s.ifChanged && lastRun[s.name] == o.changes {
			continue
		}
		if o.Context != nil && o.Context.Err() != nil {
			return o.Context.Err()
		}
		name = s.name
		timer := timing.Start(o.stage, name)
		passes[name](o)
		f.Here = nil
		timer.Stop()
		if lastRun[s.name] = o.changes; o.Observe != nil {
			o.Observe(f, name)
		}
		if o.Verify {
			if err := o.check(); err != nil {
				return guard.Internal(f.Sym.Name, name, err)
			}
		}
	}
	defer timing.Start(o.stage, "compact").Stop()
	if f.Compact(); o.Observe != nil {
		o.Observe(f, "compact")
	}
	return nil
}

// check verifies the function, and that the analyses in the cache still hold.
func (o *optimizer) check() error {
	if err := verify.Func(o.f); err != nil {
		return err
	}
	if o.haveDom && !o.domTree.Describes(o.f) || o.haveLoops && !o.loopForest.Describes(o.f, o.dom()) {
		return errors.New("the blocks have changed, but their analyses were kept")
	}
	return nil
}

// changedValues ends a pass that replaced or deleted values.
func (o *optimizer) changedValues() {
	o.f.Sweep()
	o.changes++
}

// changedGraph ends a pass that changed blocks or edges.
func (o *optimizer) changedGraph() {
	o.f.Tidy()
	o.forgetGraph()
}

// forgetGraph is changedGraph for a function that is tidy already. Even with the same
// edges, ordering its blocks anew renumbers them if a branch has swapped its targets.
func (o *optimizer) forgetGraph() {
	o.haveDom, o.haveLoops = false, false
	o.changes++
}

func (o *optimizer) dom() *flow.Dom {
	if !o.haveDom {
		o.domTree.Compute(o.f)
		o.haveDom = true
	}
	return &o.domTree
}

func (o *optimizer) loops() *flow.Loops {
	if !o.haveLoops {
		o.loopForest.Compute(o.f, o.dom())
		o.haveLoops = true
	}
	return &o.loopForest
}

func (o *optimizer) memoryModel() *alias.Model {
	o.memory.Compute(o.f, o)
	return &o.memory
}

// uses returns the number of uses of each value, by id.
func (o *optimizer) uses() []int32 {
	o.counts = o.f.CountUses(o.counts)
	return o.counts
}

// forSize reports whether the function is to be small rather than fast.
func (o *optimizer) forSize() bool { return o.f.Level == ir.Os }

// isLoopHeader reports whether an edge comes back to b.
func isLoopHeader(b *ir.Block) bool {
	for _, e := range b.Preds {
		if e.Block.ID >= b.ID {
			return true
		}
	}
	return false
}

// cost estimates the size of the code for v, in units of a plain operation.
func cost(v *ir.Value) int {
	switch v.Op {
	case ir.Live, ir.Dead, ir.Jump, ir.Unreachable, ir.Return, ir.Barrier:
		return 0
	case ir.Call, ir.CallIndirect, ir.MemCopy, ir.MemFill:
		return 1 + (len(v.Args)+1)/2
	case ir.Switch:
		return 2 + len(v.Block.Cases)
	}
	return 1
}

// costOf sums the cost of blocks.
func costOf(blocks ...*ir.Block) int {
	total := 0
	for _, b := range blocks {
		total += len(b.Phis)
		for _, v := range b.Code {
			total += cost(v)
		}
	}
	return total
}
