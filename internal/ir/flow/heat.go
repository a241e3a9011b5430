package flow

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// Heat estimates how often each block and edge runs in one call of its function. It goes by
// the weights of a profile where there are some, and otherwise guesses from the code.
//
// No sum takes a bare product, which some machines would fuse and round differently.
type Heat struct {
	loops  *Loops
	calls  float64   // the weight of the entry, or zero without a profile
	blocks []float64 // by block id
	first  []int32   // by block id: where its outgoing edges start
	edges  []float64
}

// The guesses. An edge's share is multiplied by each that applies.
const (
	guessedRounds = 8
	coldShare     = 1.0 / 1000
	exitShare     = 1.0 / (guessedRounds - 1)
	equalShare    = 0.6 // two numbers are equal, or a pointer is null
	negativeShare = 0.4
	callShare     = 0.5
	returnShare   = 0.5
)

// Compute weighs the blocks of f.
func (h *Heat) Compute(f *ir.Func, loops *Loops) {
	h.loops, h.calls = loops, 0
	h.blocks, h.first, h.edges = ir.Table(h.blocks, len(f.Blocks)), ir.Table(h.first, len(f.Blocks)), h.edges[:0]
	if f.Profiled() {
		h.calls = float64(f.Entry().Weight)
	}
	for _, b := range f.Blocks {
		h.blocks[b.ID], h.first[b.ID] = h.weigh(b), int32(len(h.edges))
		h.divide(b)
	}
}

// Of returns how often a block runs.
func (h *Heat) Of(b *ir.Block) float64 { return h.blocks[b.ID] }

// Out returns how often b leaves by outgoing edge i.
func (h *Heat) Out(b *ir.Block, i int) float64 { return h.edges[int(h.first[b.ID])+i] }

// In returns how often an incoming edge is taken.
func (h *Heat) In(e ir.Edge) float64 { return h.Out(e.Block, e.Index) }

// Entering returns how often control comes to b from earlier blocks: for the header of a
// loop, from outside.
func (h *Heat) Entering(b *ir.Block) (sum float64) {
	for _, e := range b.Preds {
		if e.Block.ID < b.ID {
			sum += h.In(e)
		}
	}
	return sum
}

// Weight returns a heat as the weight of a block, or zero without a profile.
func (h *Heat) Weight(heat float64) ir.Weight {
	if h.calls == 0 {
		return 0
	}
	return ir.Weight(min(max(heat*h.calls, float64(ir.Rarely)), float64(ir.AllRuns)))
}

func (h *Heat) measured(b *ir.Block) (heat float64, known bool) {
	if h.calls == 0 || b.Weight == 0 {
		return 0, false
	}
	return float64(b.Weight) / h.calls, true
}

func (h *Heat) weigh(b *ir.Block) float64 {
	if heat, known := h.measured(b); known {
		return heat
	}
	loop := h.loops.Of(b)
	switch {
	case b.ID == 0:
		return 1
	case loop == nil:
		return min(h.Entering(b), 1)
	case loop.Header == b:
		const most = 1e30
		return min(h.Entering(b)*guessedRounds, most)
	}
	return min(h.Entering(b), h.Of(loop.Header))
}

// divide shares the heat of b among its edges. A target with no other way in tells what its
// edge takes, if it was measured.
func (h *Heat) divide(b *ir.Block) {
	if len(b.Succs) == 1 {
		h.edges = append(h.edges, h.Of(b))
		return
	}
	rest, shares := h.Of(b), 0.0
	for _, e := range b.Succs {
		if heat, known := h.measured(e.Block); known && len(e.Block.Preds) == 1 {
			rest -= heat
		}
	}
	rest = max(rest, h.Of(b)/1e6)
	for i, e := range b.Succs {
		share, known := h.measured(e.Block)
		switch {
		case known && len(e.Block.Preds) == 1:
			share = 0
		case known:
			share = min(share/rest, 1)
		default:
			share = float64(h.guess(b, i))
		}
		h.edges, shares = append(h.edges, share), shares+share
	}
	for i, e := range b.Succs {
		edge := &h.edges[int(h.first[b.ID])+i]
		if heat, known := h.measured(e.Block); known && len(e.Block.Preds) == 1 {
			*edge = heat
		} else {
			*edge = rest * *edge / shares
		}
	}
}

func (h *Heat) guess(b *ir.Block, i int) float64 {
	to, share := b.Succs[i].Block, 1.0
	if end := to.Term().Op; to.Weight == ir.Rarely || end == ir.Unreachable || end == ir.Trap {
		return coldShare
	}
	if loop := h.loops.Of(b); loop != nil && !h.loops.Contains(loop, to) {
		return exitShare
	}
	if b.Term().Op == ir.Switch {
		return share
	}
	if len(to.Preds) == 1 && to.Term().Op == ir.Return {
		share *= returnShare
	}
	if len(to.Preds) == 1 && slices.ContainsFunc(to.Code, func(v *ir.Value) bool { return v.Op.IsCall() }) {
		share *= callShare
	}
	cond := b.Term().Args[0]
	op := cond.Op
	if i == 1 {
		op = op.Negated()
	}
	switch {
	case op == ir.Eq || op == ir.FEq:
		share *= equalShare
	case (op == ir.LtS || op == ir.LeS) && cond.Args[1].IsConst(0):
		share *= negativeShare
	}
	return share
}
