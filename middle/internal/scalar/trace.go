package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

// A block is copied for an edge that has this share of it, and this weight for each unit of its cost.
const (
	minTraceShare      = 0.55
	traceWeightPerCost = 500
	maxTraceCost       = 60
)

// FormTraces gives the path that a profile shows to be the usual one its own copy of each block
// that other paths join. What is known along it then holds to its end, for Weir and for the engine.
func FormTraces(o *pass.Context) {
	if !o.F.Profiled() || !o.F.Level.ForSpeed() {
		return
	}
	t := tracer{heat: o.Heat(), shares: map[*ir.Block]share{}, room: analysis.CostOf(o.F.Blocks...) + 200}
	blocks := slices.DeleteFunc(slices.Clone(o.F.Blocks), (*ir.Block).IsLoopHeader)
	for _, b := range blocks {
		if len(b.Preds) > 1 {
			t.consider(o, b)
		}
	}
	if t.copier != nil {
		t.copier.Repair(&o.Vars)
		o.ForgetGraph()
		o.CleanUp = true
	}
}

type tracer struct {
	heat   *flow.Heat
	copier *edit.Copier
	shares map[*ir.Block]share // of the blocks that have been copied, and of their copies
	room   int
}

// share is the part that a block has of the runs of its original.
type share struct {
	original *ir.Block
	part     float64
}

func (t *tracer) edgeHeat(e ir.Edge) float64 {
	if s, split := t.shares[e.Block]; split {
		return float64(s.part * t.heat.Out(s.original, e.Index))
	}
	return t.heat.In(e)
}

func (t *tracer) consider(o *pass.Context, b *ir.Block) {
	best, all := b.Preds[0], 0.0
	for _, e := range b.Preds {
		if all += t.edgeHeat(e); t.edgeHeat(e) > t.edgeHeat(best) {
			best = e
		}
	}
	often, cost := t.edgeHeat(best), analysis.CostOf(b)
	if often < minTraceShare*all || int(t.heat.Weight(often)) < traceWeightPerCost*(cost+2) || cost > min(maxTraceCost, t.room) ||
		b.Term().Op == ir.Switch || slices.ContainsFunc(b.Code, func(v *ir.Value) bool { return v.Op == ir.Setjmp }) {
		return
	}
	if t.copier == nil {
		t.copier = pass.Scratch[edit.Copier](o).Reset(o.F)
	}
	twin, part := t.copier.Duplicate(b, []ir.Edge{best}), often/all
	edit.CopySuccs(twin, b)
	t.shares[twin], t.shares[b], t.room = share{b, part}, share{b, 1 - part}, t.room-cost
	twin.Weight, b.Weight = t.heat.Weight(part*t.heat.Of(b)), t.heat.Weight((1-part)*t.heat.Of(b))
}
