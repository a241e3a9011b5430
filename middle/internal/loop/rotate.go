package loop

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

// maxRotatedCost bounds the code that rotation copies.
const maxRotatedCost = 10

// Rotate moves the test of a while loop to its end, and puts a copy of it
// before the loop. Each round then takes one branch, and what the body always
// does can be hoisted.
func Rotate(o *pass.Context) {
	loops := o.Loops()
	var c *edit.Copier
	// Outer loops go first, so that no copy is the source of a backward edge.
	for _, loop := range slices.Backward(loops.All) {
		if !worthRotating(o, loop) {
			continue
		}
		if c == nil {
			c = pass.Scratch[edit.Copier](o).Reset(o.F)
		}
		header := loop.Header
		for i, e := range header.Succs {
			if e.Block.IsLoopHeader() && loops.Contains(loop, e.Block) {
				header.SplitEdge(i) // or the two loops would come to share a header
			}
		}
		edit.CopySuccs(c.Duplicate(header, entries(loop, o.Dom())), header)
	}
	if c != nil {
		c.Repair(&o.Vars)
		o.ForgetGraph()
		o.CleanUp = true
	}
}

// entries returns the edges into a loop from outside.
func entries(loop *flow.Loop, dom *flow.Dom) []ir.Edge {
	known := len(dom.Preorder)
	return slices.DeleteFunc(slices.Clone(loop.Header.Preds), func(e ir.Edge) bool {
		return int(e.Block.ID) < known && dom.Dominates(loop.Header, e.Block)
	})
}

func worthRotating(o *pass.Context, loop *flow.Loop) bool {
	loops, header := o.Loops(), loop.Header
	if header.Term().Op != ir.Branch || !exits(loops, loop, header) || analysis.CopyCost(header) > maxRotatedCost {
		return false
	}
	for i, e := range header.Preds {
		if !loops.Contains(loop, e.Block) {
			// The copy costs nothing if its test is known to pass.
			if _, known := analysis.Outcome(header, i); !known && o.ForSize() {
				return false
			}
		} else if exits(loops, loop, e.Block) {
			return false // the loop already ends in a test
		}
	}
	return true
}

// exits reports whether an edge leaves the loop from b.
func exits(loops *flow.Loops, loop *flow.Loop, b *ir.Block) bool {
	return slices.ContainsFunc(b.Succs, func(e ir.Edge) bool { return !loops.Contains(loop, e.Block) })
}
