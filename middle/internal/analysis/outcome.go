package analysis

import "github.com/weircc/weir/internal/ir"

// Outcome returns which way b leaves when it is entered along edge pred.
func Outcome(b *ir.Block, pred int) (succ int, known bool) {
	term := b.Term()
	x := valueAlong(term.Args[0], b, pred, 3)
	if x != nil && x.Op == ir.Const {
		return b.SuccFor(x), true
	}
	if term.Op != ir.Branch {
		return 0, false
	}
	var query Test
	switch cond := term.Args[0]; {
	case x != nil:
		query = TestOf(x)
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
func decideAlong(query Test, e ir.Edge) (truth, known bool) {
	const maxSteps = 4
	truth, known = query.evident()
	for step := 0; !known && step < maxSteps; step++ {
		if t, ok := EdgeTest(e); ok {
			truth, known = t.decides(query)
		}
		if len(e.Block.Preds) != 1 {
			break
		}
		e = e.Block.Preds[0]
	}
	return truth, known
}
