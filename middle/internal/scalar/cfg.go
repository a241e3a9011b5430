// Package scalar has the passes on one function that are not about loops, a file for each.
package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/pass"
)

// CleanGraph bypasses empty blocks, joins straight lines of blocks, and reduces
// branches and switches whose targets agree or cannot be reached.
func CleanGraph(o *pass.Context) {
	const maxRounds = 4
	for range maxRounds {
		changed := false
		var uses []int32
		// Going backwards, an edge skips a whole chain of empty blocks at once.
		for _, b := range slices.Backward(o.F.Blocks) {
			changed = reduceTerminator(b) || changed
			if len(b.Code) == 1 && b.Term().Op == ir.Jump && len(b.Preds) > 0 && b.Succs[0].Block != b {
				if len(b.Phis) > 0 && uses == nil {
					uses = o.Uses()
				}
				changed = bypass(b, uses) || changed
			}
		}
		for _, b := range o.F.Blocks {
			for len(b.Succs) == 1 && b.Succs[0].Block != b && len(b.Succs[0].Block.Preds) == 1 && (len(b.Preds) > 0 || b == o.F.Entry()) {
				b.Absorb()
				changed = true
			}
		}
		if !changed {
			return
		}
		o.ChangedGraph()
		if !slices.ContainsFunc(o.F.Blocks, reducible) {
			return
		}
	}
}

// reducible reports whether another round would surely find something in b.
func reducible(b *ir.Block) bool {
	return len(b.Succs) == 2 && b.Succs[0].Same(b.Succs[1]) ||
		len(b.Code) == 1 && len(b.Phis) == 0 && len(b.Preds) > 0 && b.Term().Op == ir.Jump && b.Succs[0].Block != b
}

// bypass sends the predecessors of b, which only jumps, straight to its target.
func bypass(b *ir.Block, uses []int32) bool {
	out := b.Succs[0]
	if len(b.Phis) > 0 && !phisOnlyFeed(b, out, uses) {
		return false
	}
	// The counts, if there are any yet, are kept exact for the phis of earlier blocks.
	count := func(v *ir.Value, change int32) {
		if v.Op == ir.Phi && uses != nil {
			uses[v.ID] += change
		}
	}
	for _, phi := range b.Phis {
		for _, arg := range phi.Args {
			count(arg, -1)
		}
	}
	for _, phi := range out.Block.Phis {
		count(phi.Args[out.Index], -1)
	}
	for len(b.Preds) > 0 {
		last := len(b.Preds) - 1
		in := b.Preds[last]
		for _, phi := range out.Block.Phis {
			arg := phi.Args[out.Index]
			if arg.Block == b {
				arg = arg.Args[last]
			}
			count(arg, +1)
			phi.Args = append(phi.Args, arg)
		}
		in.Block.Redirect(in.Index, out.Block)
	}
	b.RetainSuccs(func(int) bool { return false })
	return true
}

// phisOnlyFeed reports whether each phi of b has one use, along the edge.
func phisOnlyFeed(b *ir.Block, out ir.Edge, uses []int32) bool {
	if b.IsLoopHeader() {
		return false
	}
	fed := int32(0)
	for _, phi := range out.Block.Phis {
		if phi.Args[out.Index].Block == b {
			fed++
		}
	}
	for _, phi := range b.Phis {
		fed -= uses[phi.ID]
	}
	return fed == 0
}

func isUnreachable(b *ir.Block) bool { return len(b.Code) == 1 && b.Code[0].Op == ir.Unreachable }

func reduceTerminator(b *ir.Block) bool {
	switch b.Term().Op {
	case ir.Branch:
		switch {
		case b.Succs[0].Same(b.Succs[1]), isUnreachable(b.Succs[1].Block):
			b.TakeOnly(0)
		case isUnreachable(b.Succs[0].Block):
			b.TakeOnly(1)
		default:
			return false
		}
		return true
	case ir.Switch:
		return reduceSwitch(b)
	}
	return false
}

// reduceSwitch drops the cases that do as the default does, and joins
// neighbours that do the same. A switch with one case left is a branch.
func reduceSwitch(b *ir.Block) bool {
	keep, last := make([]bool, len(b.Succs)), 0
	keep[0] = true
	for i := 1; i < len(b.Succs); i++ {
		switch e := b.Succs[i]; {
		case e.Same(b.Succs[0]):
		case last > 0 && b.Cases[last-1].High+1 == b.Cases[i-1].Low && e.Same(b.Succs[last]):
			b.Cases[last-1].High = b.Cases[i-1].High
		default:
			keep[i], last = true, i
		}
	}
	b.RetainSuccs(func(i int) bool { return keep[i] })
	switch len(b.Succs) {
	case 1:
		b.TakeOnly(0)
	case 2:
		b.Term().Reset(ir.Branch, b.InsertRangeTest(b.Term().Args[0], b.Cases[0]))
		b.Cases = nil
		b.SwapSuccs()
	default:
		return len(b.Succs) < len(keep)
	}
	return true
}
