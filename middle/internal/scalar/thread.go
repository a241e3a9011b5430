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

type route struct {
	succ     int
	incoming []ir.Edge
}

func threadRound(o *pass.Context) bool {
	var c *edit.Copier
	var routes []route
	// Entering a loop past its header would make it irreducible.
	var candidates []*ir.Block
	for _, b := range o.F.Blocks {
		if len(b.Preds) > 1 && len(b.Succs) > 1 && !analysis.IsLoopHeader(b) && analysis.CopyCost(b) <= threadLimit(o) {
			candidates = append(candidates, b)
		}
	}
	// Going backwards, no block is judged by values that have copies already.
	for _, b := range slices.Backward(candidates) {
		routes = routes[:0]
		for i, e := range b.Preds {
			succ, known := analysis.Outcome(b, i)
			if !known {
				continue
			}
			at := slices.IndexFunc(routes, func(r route) bool { return r.succ == succ })
			if at < 0 {
				at, routes = len(routes), append(routes, route{succ: succ})
			}
			routes[at].incoming = append(routes[at].incoming, e)
		}
		for _, r := range routes {
			if c == nil {
				c = pass.Scratch[edit.Copier](o).Reset(o.F)
			}
			twin := c.Duplicate(b, r.incoming)
			twin.Term().Reset(ir.Jump)
			twin.AddSuccLike(b.Succs[r.succ])
		}
	}
	if c != nil {
		c.Repair(&o.Vars)
		o.ForgetGraph()
	}
	return c != nil
}
