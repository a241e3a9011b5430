package loop

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/pass"
)

const (
	// What is hoisted stays in a register for the whole loop, which does not pay
	// in a large one.
	maxHoistedLoopCost = 400

	// A load is checked against at most this many writes.
	maxLoopWrites = 32
)

// HoistInvariants moves what is the same in every round of a loop to before it,
// and a store that each round overwrites to after it.
func HoistInvariants(o *pass.Context) {
	if len(o.Loops().All) == 0 {
		return
	}
	addPreheaders(o)
	h := hoister{loops: o.Loops(), dom: o.Dom(), memory: o.Memory()}
	for _, loop := range h.loops.All {
		if len(loop.Blocks) <= maxHoistedLoopCost && analysis.CostOf(loop.Blocks...) <= maxHoistedLoopCost {
			h.hoistFrom(loop)
			h.findSinkable(loop)
		}
	}
	if o.Changes++; len(h.sinking) > 0 {
		h.sinkStores()
		o.ChangedGraph()
	}
}

// addPreheaders gives each loop a single way in, from a block that only leads there.
func addPreheaders(o *pass.Context) {
	added := false
	for _, loop := range o.Loops().All {
		header, incoming := loop.Header, entries(loop, o.Dom())
		if len(incoming) == 1 && len(incoming[0].Block.Succs) == 1 {
			continue
		}
		gather(header, incoming)
		added = true
	}
	if added {
		o.ChangedGraph()
	}
}

// gather has some edges into a header come by way of a new block, and returns that.
func gather(header *ir.Block, incoming []ir.Edge) *ir.Block {
	preheader := header.Func.NewBlock()
	for _, phi := range header.Phis {
		merged := preheader.NewPhi(phi.Type)
		for _, e := range incoming {
			merged.Args = append(merged.Args, phi.Args[e.Block.Succs[e.Index].Index])
		}
	}
	for _, e := range incoming {
		e.Block.Redirect(e.Index, preheader)
	}
	preheader.Jump(header)
	for i, phi := range header.Phis {
		phi.Args = append(phi.Args, preheader.Phis[i])
	}
	return preheader
}

type hoister struct {
	loops  *flow.Loops
	dom    *flow.Dom
	memory *alias.Model
	writes []*ir.Value // in the current loop

	sinking []sinkingStore
}

func (h *hoister) hoistFrom(loop *flow.Loop) {
	preheader := h.dom.Parent(loop.Header)
	h.writes = h.writes[:0]
	// Every round gets at least as far as this block, or ends the loop in it.
	var surely *ir.Block
	for _, b := range loop.Blocks {
		for _, v := range b.Code {
			if v.Op.Writes() {
				h.writes = append(h.writes, v)
			}
		}
		endsRound := slices.ContainsFunc(b.Succs, func(e ir.Edge) bool { return e.Block == loop.Header })
		if endsRound || exits(h.loops, loop, b) || slices.ContainsFunc(b.Code, func(v *ir.Value) bool { return v.Op.IsCall() }) {
			if surely == nil {
				surely = b
			}
			surely = h.dom.Common(surely, b)
		}
	}
	for _, b := range loop.Blocks {
		if h.loops.Of(b) != loop {
			break
		}
		certain := h.dom.Dominates(b, surely)
		b.Code = slices.DeleteFunc(b.Code, func(v *ir.Value) bool {
			certain = certain && !v.Op.IsCall()
			if !h.movable(v, loop, certain) {
				return false
			}
			if preheader.Insert(v); !certain {
				v.Alias = ir.AliasAny // the source may not have read an object of that kind here
			}
			return true
		})
	}
}

// movable reports whether v can run before the loop instead. It is certain if
// the first round would run it.
func (h *hoister) movable(v *ir.Value, loop *flow.Loop, certain bool) bool {
	for _, arg := range v.Args {
		if h.loops.Contains(loop, arg.Block) {
			return false
		}
	}
	switch {
	case v.Op.IsCompare():
		return false // next to its branch it is free
	case v.Op.IsPure():
		return certain || v.Speculable()
	case v.Op != ir.Load || v.Has(ir.Volatile) || len(h.writes) > maxLoopWrites:
		return false
	}
	at := h.memory.Accessed(v)
	return (certain || at.InsideObject()) &&
		!slices.ContainsFunc(h.writes, func(w *ir.Value) bool { return h.memory.MayChange(w, at) })
}

type sinkingStore struct {
	store *ir.Value
	exit  ir.Edge // an incoming one
}

// findSinkable notes the stores of a loop with one exit that nothing in it can
// notice, and that are sure to have run by the time it ends.
func (h *hoister) findSinkable(loop *flow.Loop) {
	var ways []ir.Edge
	for _, b := range loop.Blocks {
		for i, e := range b.Succs {
			if !h.loops.Contains(loop, e.Block) {
				ways = append(ways, ir.Edge{Block: b, Index: i})
			}
		}
	}
	if len(ways) != 1 || len(h.writes) > maxLoopWrites || slices.ContainsFunc(h.writes, func(v *ir.Value) bool { return v.Op.IsCall() }) {
		return
	}
	for _, v := range h.writes {
		if v.Op == ir.Store && !v.Has(ir.Volatile) && h.loops.Of(v.Block) == loop && !h.loops.Contains(loop, v.Args[0].Block) &&
			h.dom.Dominates(v.Block, ways[0].Block) && !h.noticed(v, loop) {
			h.sinking = append(h.sinking, sinkingStore{v, ways[0]})
		}
	}
}

func (h *hoister) noticed(store *ir.Value, loop *flow.Loop) bool {
	at := h.memory.Accessed(store)
	return slices.ContainsFunc(loop.Blocks, func(b *ir.Block) bool {
		return slices.ContainsFunc(b.Code, func(v *ir.Value) bool {
			return v != store && h.memory.Blocks(v, at)
		})
	})
}

func (h *hoister) sinkStores() {
	for _, s := range h.sinking {
		after := s.exit.Block.SplitEdge(s.exit.Index)
		after.Insert(after.Func.Clone(s.store))
		s.store.Delete()
	}
}
