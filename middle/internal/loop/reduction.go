package loop

import (
	"maps"
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// reduction is a phi that folds in integers in each round, in an order that does not matter.
// Each lane keeps a total of its own.
type reduction struct {
	phi  *ir.Value
	op   ir.Op     // that folds, or Select for the least or the greatest
	pick *ir.Value // then, the one that chooses

	parts, next []*ir.Value // stand-ins for the vectors of totals, and their new values
}

func (w *widener) reduce(phi *ir.Value) reduction {
	r, next, size := reduction{phi: phi}, phi.Args[w.back], phi.Type.Size()
	if w.failed = w.failed || !phi.Type.IsInt() || w.lanes*size < vectorSize; w.failed {
		return r
	}
	// Everything that is no part of the fold is widened while the phi still cannot be.
	if !w.choosesExtreme(&r, next) && !w.folds(&r, next, map[*ir.Value]bool{}) || r.op == ir.Invalid {
		w.failed = true
		return r
	}
	for range w.lanes * size / vectorSize {
		r.parts = append(r.parts, w.f.NewValue(ir.Phi, ir.V128))
	}
	before := w.known
	w.known = maps.Clone(before)
	w.known[request{phi, size, false}] = r.parts
	r.next, w.known = w.vector(next, size), before
	return r
}

func (w *widener) choosesExtreme(r *reduction, v *ir.Value) bool {
	if v.Op != ir.Select || w.invariant(v) || !slices.Contains(v.Args[:2], r.phi) {
		return false
	}
	test, other := v.Args[2], v.Args[0]
	if other == r.phi {
		other = v.Args[1]
	}
	if !test.Op.IsIntCompare() || test.Op.Commutes() || !slices.Contains(test.Args, r.phi) || !slices.Contains(test.Args, other) {
		return false
	}
	r.op, r.pick = ir.Select, v
	w.vector(other, v.Type.Size())
	return true
}

// folds reports whether v is the running total with more folded in, perhaps on a condition.
func (w *widener) folds(r *reduction, v *ir.Value, seen map[*ir.Value]bool) (is bool) {
	if v == r.phi || w.invariant(v) || v.Op == ir.Phi && v.Block == w.Header {
		return v == r.phi
	}
	if known, decided := seen[v]; decided {
		return known
	}
	defer func() { seen[v] = is }()
	all := func(values []*ir.Value) bool {
		return !slices.ContainsFunc(values, func(x *ir.Value) bool { return !w.folds(r, x, seen) })
	}
	op, size := v.Op, v.Type.Size()
	switch op {
	case ir.Select:
		if is = all(v.Args[:2]); is {
			w.mask(v.Args[2], size)
		}
		return is
	case ir.Phi:
		if is = all(v.Args); is {
			for _, e := range v.Block.Preds {
				w.taken(e, size)
			}
		}
		return is
	case ir.Sub:
		op = ir.Add
	case ir.Add, ir.Mul, ir.And, ir.Or, ir.Xor:
	default:
		return false
	}
	for i, arg := range v.Args {
		if (i == 0 || v.Op.Commutes()) && w.folds(r, arg, seen) {
			w.failed, r.op = w.failed || r.op != ir.Invalid && r.op != op, op
			w.vector(v.Args[1-i], size)
			return true
		}
	}
	return false
}

// start appends to b the first totals, for a phi that starts as first.
func (r *reduction) start(b *ir.Block, first *ir.Value) *ir.Value {
	if r.op != ir.Select {
		first = b.Func.Const(first.Type, map[ir.Op]int64{ir.Mul: 1, ir.And: -1}[r.op])
	}
	return b.Append(b.Func.NewLanes(ir.Splat, ir.V128, ir.Lanes{Size: first.Type.Size()}, first))
}

// finish appends to b what folds the lanes of a vector into a total.
func (r *reduction) finish(b *ir.Block, totals, total *ir.Value) *ir.Value {
	t := total.Type
	for lane := range vectorSize / t.Size() {
		part := b.Append(b.Func.NewLanes(ir.GetLane, t, ir.Lanes{Size: t.Size(), Index: lane}, totals))
		if r.op != ir.Select {
			total = b.Emit(r.op, t, total, part)
			continue
		}
		like := func(v *ir.Value) *ir.Value {
			if v == r.phi {
				return total
			}
			return part
		}
		test := r.pick.Args[2]
		total = b.Emit(ir.Select, t, like(r.pick.Args[0]), like(r.pick.Args[1]), b.Emit(test.Op, ir.I32, like(test.Args[0]), like(test.Args[1])))
	}
	return total
}
