package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

// ThreadJumps sends an edge past a branch whose outcome is known along it,
// through a copy of the code before the branch.
func ThreadJumps(o *pass.Context) { o.CleanUp = threadRound(o) }

// threadLimit returns the cost of the code that may be copied to save a branch.
func threadLimit(o *pass.Context) int {
	if o.ForSize() {
		return 0
	}
	return 4
}

// undecided is the successor of a route whose copy keeps the branch.
const undecided = -1

// route is some edges into a block, which all leave it by one successor.
type route struct {
	block    *ir.Block
	succ     int
	incoming []ir.Edge
}

func threadRound(o *pass.Context) bool {
	// All is decided before the first copy. Until the repair, a phi that has lost edges
	// says less than its users can meet, even those above it in a loop.
	var routes []route
	for _, b := range slices.Backward(o.F.Blocks) {
		// Entering a loop past its header would make it irreducible.
		if len(b.Preds) > 1 && len(b.Succs) > 1 && !b.IsLoopHeader() && analysis.CopyCost(b) <= threadLimit(o) {
			routes = appendRoutes(routes, b)
		}
	}
	if len(routes) == 0 {
		return false
	}
	c := pass.Scratch[edit.Copier](o).Reset(o.F)
	for _, r := range routes {
		twin := c.Duplicate(r.block, r.incoming)
		if r.succ == undecided {
			edit.CopySuccs(twin, r.block)
			continue
		}
		twin.Term().Reset(ir.Jump)
		twin.AddSuccLike(r.block.Succs[r.succ])
	}
	c.Repair(&o.Vars)
	o.ForgetGraph()
	return true
}

func appendRoutes(routes []route, b *ir.Block) []route {
	first := len(routes)
	for i, e := range b.Preds {
		succ, known := analysis.Outcome(b, i)
		if !known {
			if passesComparison(b, i) {
				routes = append(routes, route{b, undecided, []ir.Edge{e}})
			}
			continue
		}
		at := first + slices.IndexFunc(routes[first:], func(r route) bool { return r.succ == succ })
		if at < first {
			at, routes = len(routes), append(routes, route{block: b, succ: succ})
		}
		routes[at].incoming = append(routes[at].incoming, e)
	}
	return routes
}

// passesComparison reports whether an edge brings b the result of a comparison to branch on,
// which could as well be made by the branch itself.
func passesComparison(b *ir.Block, pred int) bool {
	cond, from := b.Term().Args[0], b.Preds[pred].Block
	return b.Func.Level.ForSpeed() && b.Term().Op == ir.Branch && cond.Op == ir.Phi && cond.Block == b &&
		len(from.Succs) == 1 && cond.Args[pred].Op.IsCompare() && cond.Args[pred].Block == from
}
