package legalize

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/internal/ir/ssa"
)

// makeReducible gives each cycle that has several entries a single one: a new
// block that switches on a label which says where control was going. All other
// control flow stays as it is. It leaves the dominators and loops for later passes.
func makeReducible(c *Context) error {
	if c.Dom.Compute(c.F); !c.Dom.Reducible() {
		r := reducer{budget: nestingBudget * len(c.F.Blocks)}
		r.reduceWithin(c.F.Blocks)
		if c.F.Tidy(); r.budget < 0 {
			new(ssa.Builder).Repair(c.F)
		}
		c.Dom.Compute(c.F)
	}
	c.findLoops()
	return nil
}

// nestingBudget is how often, on average, a block may be looked at as part of some
// cycle. After that, a cycle gets one switch for all the cycles within it.
const nestingBudget = 16

type reducer struct{ budget int }

// reduceWithin handles the cycles among some blocks, outermost first.
func (r *reducer) reduceWithin(region []*ir.Block) {
	r.budget -= len(region)
	number := make(map[*ir.Block]int, len(region))
	for i, b := range region {
		number[b] = i
	}
	succs := make([][]int, len(region))
	for i, b := range region {
		for _, e := range b.Succs {
			if j, inside := number[e.Block]; inside {
				succs[i] = append(succs[i], j)
			}
		}
	}
	for _, component := range flow.Components(succs) {
		if len(component) > 1 {
			cycle := make([]*ir.Block, len(component))
			for i, member := range component {
				cycle[i] = region[member]
			}
			r.reduceCycle(cycle)
		}
	}
}

func (r *reducer) reduceCycle(cycle []*ir.Block) {
	inside := make(map[*ir.Block]bool, len(cycle))
	for _, b := range cycle {
		inside[b] = true
	}
	var entries, rest []*ir.Block
	for _, b := range cycle {
		isEntry := false
		for _, e := range b.Preds {
			isEntry = isEntry || !inside[e.Block] || r.budget < 0 && e.Block.ID >= b.ID
		}
		if isEntry {
			entries = append(entries, b)
		} else {
			rest = append(rest, b)
		}
	}
	if len(entries) > 1 {
		addDispatch(entries, inside)
		rest = cycle
	}
	if r.budget >= 0 {
		r.reduceWithin(rest)
	}
}

// addDispatch routes through a new block the edges into the entries that come
// from outside the cycle or go backwards. Forward edges within it stay direct.
func addDispatch(entries []*ir.Block, inside map[*ir.Block]bool) {
	f := entries[0].Func
	dispatch := f.NewBlock()
	label := dispatch.NewPhi(ir.I32)
	dispatch.Emit(ir.Switch, ir.Void, label)
	// Each phi of an entry gets a carrier in the new block. Only one entry is
	// meant at a time, so they share carriers by type.
	var carriers [ir.NumTypes][]*ir.Value
	for n, entry := range entries {
		var used [ir.NumTypes]int
		carrierOf := make([]*ir.Value, len(entry.Phis))
		for i, phi := range entry.Phis {
			if used[phi.Type] == len(carriers[phi.Type]) {
				carriers[phi.Type] = append(carriers[phi.Type], padded(dispatch.NewPhi(phi.Type)))
			}
			carrierOf[i] = carriers[phi.Type][used[phi.Type]]
			used[phi.Type]++
		}
		for i := len(entry.Preds) - 1; i >= 0; i-- {
			in := entry.Preds[i]
			if inside[in.Block] && in.Block.ID < entry.ID {
				continue
			}
			label.Args = append(label.Args, f.Int(int64(n)))
			for j, phi := range entry.Phis {
				carrierOf[j].Args = append(carrierOf[j].Args, phi.Args[i])
			}
			in.Block.Redirect(in.Index, dispatch)
			for _, phi := range dispatch.Phis {
				padded(phi)
			}
		}
		if n > 0 {
			dispatch.Cases = append(dispatch.Cases, ir.Case{Low: uint64(n), High: uint64(n)})
		}
		dispatch.AddSucc(entry)
		for i, phi := range entry.Phis {
			phi.Args = append(phi.Args, carrierOf[i])
		}
	}
}

// padded gives a phi an undefined argument for each edge that it has none for.
func padded(phi *ir.Value) *ir.Value {
	for len(phi.Args) < len(phi.Block.Preds) {
		phi.Args = append(phi.Args, phi.Block.Func.Undef(phi.Type))
	}
	return phi
}
