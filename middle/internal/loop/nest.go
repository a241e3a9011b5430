package loop

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

// The inner loop must keep this share of the rounds, and needs a copy of at most this cost.
const (
	minInnerShare = 0.6
	maxLatchCost  = 20
	minNestWeight = 20_000
)

const maxNestWork = 1 << 16 // phis times ways

// way is one way back to the header of a loop: by an edge of the header's, and perhaps
// before that by one of the block that it comes from.
type way struct {
	back, before int // indices into their predecessors; before may be negative
	heat         float64
}

// Nest makes an inner loop of the rounds that leave most variables alone, as when an
// interpreter only steps to the next instruction. Within it those variables are invariant.
func Nest(o *pass.Context) {
	if o.F.Level != ir.O2 && o.F.Level != ir.O3 || len(o.Loops().All) == 0 {
		return
	}
	heat := o.Heat()
	plans := map[*flow.Loop][]way{}
	for _, loop := range o.Loops().All {
		if header := loop.Header; len(loop.Blocks) > 1 && (!o.F.Profiled() || heat.Weight(heat.Of(header)) >= minNestWeight) {
			if quiet := quietWays(header, waysBack(loop, o.Loops(), heat)); quiet != nil {
				plans[loop] = quiet
			}
		}
	}
	if len(plans) == 0 {
		return
	}
	c := pass.Scratch[edit.Copier](o).Reset(o.F)
	var splits []func()
	for _, loop := range o.Loops().All {
		if quiet := plans[loop]; quiet != nil {
			splits = append(splits, prepareSplit(c, loop.Header, quiet, heat))
		}
	}
	for _, split := range splits {
		split()
	}
	c.Repair(&o.Vars)
	o.ForgetGraph()
	o.CleanUp = true
}

func waysBack(loop *flow.Loop, loops *flow.Loops, heat *flow.Heat) (ways []way) {
	for i, e := range loop.Header.Preds {
		latch := e.Block
		switch {
		case !loops.Contains(loop, latch):
		case len(latch.Preds) == 1 || len(latch.Succs) > 2 || loops.Of(latch) != loop || latch.IsLoopHeader() || !mayCopy(latch) || leadsToOtherHeader(latch, e):
			ways = append(ways, way{i, -1, heat.In(e)})
		default:
			entering := heat.Entering(latch)
			for j, before := range latch.Preds {
				ways = append(ways, way{i, j, heat.In(e) * heat.In(before) / entering})
			}
		}
	}
	return ways
}

func mayCopy(b *ir.Block) bool {
	return analysis.CostOf(b)-len(b.Phis) <= maxLatchCost && !slices.ContainsFunc(b.Code, func(v *ir.Value) bool { return v.Op == ir.Setjmp })
}

// leadsToOtherHeader reports whether a latch has another edge to the header of some loop.
func leadsToOtherHeader(latch *ir.Block, back ir.Edge) bool {
	return len(latch.Succs) == 2 && latch.Succs[1-back.Index].Block.IsLoopHeader()
}

// changes reports whether a phi of the header may get a new value along w.
func (w way) changes(phi *ir.Value) bool {
	next := phi.Args[w.back]
	if w.before >= 0 && next.Op == ir.Phi && next.Block == phi.Block.Preds[w.back].Block {
		next = next.Args[w.before]
	}
	return next != phi
}

func heatOf(ways []way, counts func(way) bool) (sum float64) {
	for _, w := range ways {
		if counts(w) {
			sum += w.heat
		}
	}
	return sum
}

// quietWays returns the ways that leave alone as many phis as can be, or nil.
func quietWays(header *ir.Block, ways []way) []way {
	if len(ways) < 2 || len(ways)*len(header.Phis) > maxNestWork {
		return nil
	}
	changing := map[*ir.Value]float64{}
	for _, phi := range header.Phis {
		changing[phi] = heatOf(ways, func(w way) bool { return w.changes(phi) })
	}
	enough, before := minInnerShare*heatOf(ways, func(way) bool { return true }), len(ways)
	for _, phi := range slices.SortedStableFunc(slices.Values(header.Phis), func(a, b *ir.Value) int { return cmp.Compare(changing[a], changing[b]) }) {
		if left := heatOf(ways, func(w way) bool { return !w.changes(phi) }); left > 0 && left >= enough {
			ways = slices.DeleteFunc(ways, func(w way) bool { return w.changes(phi) })
		}
	}
	if len(ways) == before {
		return nil
	}
	return ways
}

// prepareSplit notes the edges of the quiet ways while their numbers hold. The function that it
// returns leaves only those to the header, and sends the others to a new one before it.
func prepareSplit(c *edit.Copier, header *ir.Block, quiet []way, heat *flow.Heat) func() {
	inner, into := map[ir.Edge]bool{}, map[ir.Edge][]ir.Edge{}
	var copied []ir.Edge
	for _, w := range quiet {
		back := header.Preds[w.back]
		if w.before < 0 {
			inner[back] = true
			continue
		}
		if into[back] == nil {
			copied = append(copied, back)
		}
		into[back] = append(into[back], back.Block.Preds[w.before])
	}
	outerWeight := heat.Weight(heat.Of(header) - heatOf(quiet, func(way) bool { return true }))
	return func() {
		for _, back := range copied {
			if latch := back.Block; len(into[back]) < len(latch.Preds) {
				back.Block = c.Duplicate(latch, into[back])
				edit.CopySuccs(back.Block, latch)
			}
			inner[back] = true
		}
		gather(header, slices.DeleteFunc(slices.Clone(header.Preds), func(e ir.Edge) bool { return inner[e] })).Weight = outerWeight
	}
}
