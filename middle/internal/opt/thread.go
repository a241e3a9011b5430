package opt

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// threadJumps sends an edge past a branch whose outcome is known along it,
// through a copy of the code before the branch.
func threadJumps(o *optimizer) {
	const maxRounds = 3
	for range maxRounds {
		if !threadRound(o) {
			return
		}
		cleanGraph(o)
	}
}

// threadLimit returns the cost of the code that may be copied to save a branch.
func (o *optimizer) threadLimit() int {
	if o.forSize() {
		return 0
	}
	return 4
}

type route struct {
	succ     int
	incoming []ir.Edge
}

func threadRound(o *optimizer) bool {
	var c *copier
	var routes []route
	// Entering a loop past its header would make it irreducible.
	var candidates []*ir.Block
	for _, b := range o.f.Blocks {
		if len(b.Preds) > 1 && len(b.Succs) > 1 && !isLoopHeader(b) && copyCost(b) <= o.threadLimit() {
			candidates = append(candidates, b)
		}
	}
	// Going backwards, no block is judged by values that have copies already.
	for _, b := range slices.Backward(candidates) {
		routes = routes[:0]
		for i, e := range b.Preds {
			succ, known := outcome(b, i)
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
				c = o.newCopier()
			}
			twin := c.duplicate(b, r.incoming)
			twin.Term().Reset(ir.Jump)
			twin.AddSuccLike(b.Succs[r.succ])
		}
	}
	if c != nil {
		c.repair(o)
	}
	return c != nil
}

// copyCost returns the cost of what a copy of b keeps once its branch is gone.
func copyCost(b *ir.Block) int {
	total, cond := 0, b.Term().Args[0]
	for _, v := range b.Body() {
		if v.Op == ir.Setjmp || v.Op == ir.Alloca {
			return len(b.Code) << 8
		}
		if v != cond {
			total += cost(v)
		}
	}
	return total
}

// outcome returns which way b leaves when it is entered along edge pred.
func outcome(b *ir.Block, pred int) (succ int, known bool) {
	term := b.Term()
	x := valueAlong(term.Args[0], b, pred, 3)
	if x != nil && x.Op == ir.Const {
		return b.SuccFor(x), true
	}
	if term.Op != ir.Branch {
		return 0, false
	}
	var query test
	switch cond := term.Args[0]; {
	case x != nil:
		query = testOf(x)
	case cond.Op.IsIntCompare():
		left, right := valueAlong(cond.Args[0], b, pred, 0), valueAlong(cond.Args[1], b, pred, 0)
		if left == nil || right == nil {
			return 0, false
		}
		query = comparisonTest(cond.Op, left, right)
	default:
		return 0, false
	}
	truth, known := decideAlong(query, b.Preds[pred])
	if truth {
		return 0, known
	}
	return 1, known
}

// valueAlong returns a value from before b that equals v when b is entered along
// edge pred, or nil.
func valueAlong(v *ir.Value, b *ir.Block, pred, depth int) *ir.Value {
	switch {
	case v.Block != b:
		return v
	case v.Op == ir.Phi:
		return v.Args[pred]
	case depth == 0 || !v.Op.IsPure() || len(v.Args) > 2:
		return nil
	}
	var args [2]*ir.Value
	for i, arg := range v.Args {
		if args[i] = valueAlong(arg, b, pred, depth-1); args[i] == nil || args[i].Op != ir.Const {
			return nil
		}
	}
	return b.Func.Fold(v.Op, v.Type, args[:len(v.Args)]...)
}

// decideAlong consults the branches on the one path that ends in the edge.
func decideAlong(query test, e ir.Edge) (truth, known bool) {
	const maxSteps = 4
	truth, known = query.evident()
	for step := 0; !known && step < maxSteps; step++ {
		if t, ok := edgeTest(e); ok {
			truth, known = t.decides(query)
		}
		if len(e.Block.Preds) != 1 {
			break
		}
		e = e.Block.Preds[0]
	}
	return truth, known
}
