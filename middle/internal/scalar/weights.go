package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/pass"
)

// SpreadWeights finds the blocks that rarely run: an arm that is unlikely or calls a cold
// function, and all that it dominates.
func SpreadWeights(o *pass.Context) {
	if o.F.Profiled() {
		return
	}
	for _, call := range o.Calls() {
		b := call.Block
		if call.Op == ir.Call && call.Sym.Is(ir.Cold) && len(b.Preds) == 1 && len(b.Preds[0].Block.Succs) > 1 {
			b.Weight = ir.Rarely
		}
	}
	if !slices.ContainsFunc(o.F.Blocks, func(b *ir.Block) bool { return b.Weight == ir.Rarely }) {
		return
	}
	dom, loops := o.Dom(), o.Loops()
	for _, b := range o.F.Blocks[1:] {
		leavesLoop := func(e ir.Edge) bool { l := loops.Of(e.Block); return l != nil && !loops.Contains(l, b) }
		switch {
		case dom.Parent(b).Weight == ir.Rarely:
			b.Weight = ir.Rarely
		case b.Weight == ir.Rarely && slices.ContainsFunc(b.Preds, leavesLoop):
			b.Weight = 0 // however unlikely in each round, an exit is taken in the end
		}
	}
}
