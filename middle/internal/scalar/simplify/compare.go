package simplify

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
)

// The rules of simplify for comparisons and selections.

// comparison simplifies v, which is x op y on integers.
func (s *simplifier) comparison(v, x, y *ir.Value) *ir.Value {
	if x == y {
		return s.f.Bool(v.Op.Holds(x.Type, 0, 0))
	}
	if y.Op == ir.Const {
		if _, varies := analysis.SpanOf(v.Op, y); !varies {
			return s.f.Bool(v.Op.Holds(y.Type, y.Aux, y.Aux))
		}
	}
	if truth, known := s.decide(v); known {
		return s.f.Bool(truth)
	}
	if w := s.compareAddresses(v, x, y); w != v {
		return w
	}
	if w := s.compareNarrower(v, x, y); w != v {
		return w
	}
	if y.Op == ir.Const {
		return s.compareConstant(v, x, y)
	}
	return v
}

func isEquality(op ir.Op) bool { return op == ir.Eq || op == ir.Ne }

func (s *simplifier) compareAddresses(v, x, y *ir.Value) *ir.Value {
	a, b := s.memory.At(x, 0, 0), s.memory.At(y, 0, 0)
	switch {
	case !isEquality(v.Op):
		return v
	case a.SameBase(b):
		return s.f.Bool((x.Type.Wrap(a.Offset-b.Offset) == 0) == (v.Op == ir.Eq))
	case a.InsideObject() && b.InsideObject():
		return s.f.Bool(v.Op == ir.Ne)
	}
	return v
}

// compareNarrower compares two extended values as they were before.
func (s *simplifier) compareNarrower(v, x, y *ir.Value) *ir.Value {
	if x.Op != ir.ExtendS && x.Op != ir.ExtendU {
		return v
	}
	var narrow *ir.Value
	switch {
	case y.Op == x.Op:
		narrow = y.Args[0]
	case y.Op == ir.Const && s.f.Fold(x.Op, x.Type, s.f.Int(y.Aux)) == y:
		narrow = s.f.Int(y.Aux)
	default:
		return v
	}
	if x.Op == ir.ExtendU {
		return s.Op(v.Op.Unsigned(), x.Args[0], narrow)
	}
	return s.Op(v.Op, x.Args[0], narrow)
}

func (s *simplifier) compareConstant(v, x, y *ir.Value) *ir.Value {
	if x.Op == ir.Select && x.Args[0].Op == ir.Const && x.Args[1].Op == ir.Const {
		return s.choose(s.Op(v.Op, x.Args[0], y), s.Op(v.Op, x.Args[1], y), x.Args[2])
	}
	if !isEquality(v.Op) {
		// An order that only one value passes, or fails, is an equality.
		passing, _ := analysis.SpanOf(v.Op, y)
		switch failing := passing.Complement(x.Type); {
		case passing.Extent == 0:
			return s.OpConst(ir.Eq, x, int64(passing.Low))
		case failing.Extent == 0:
			return s.OpConst(ir.Ne, x, int64(failing.Low))
		}
		return v
	}
	c, ones := y.Aux, x.MaybeOnes()
	switch {
	case y.Unsigned()&^ones != 0:
		return s.f.Bool(v.Op == ir.Ne)
	case c != 0 && y.Unsigned() == ones && ones&(ones-1) == 0: // x & bit == bit
		return s.OpConst(v.Op.Negated(), x, 0)
	case c == 0 && v.Op == ir.Ne && ones == 1 && x.Type == ir.I32:
		return x
	case c == 0 && v.Op == ir.Eq && x.Op.Negated() != ir.Invalid:
		return s.Op(x.Op.Negated(), x.Args[0], x.Args[1])
	case c == 0 && x.Op == ir.Xor:
		return s.Op(v.Op, x.Args[0], x.Args[1])
	}
	return v
}

// choose places a Select.
func (s *simplifier) choose(x, y, cond *ir.Value) *ir.Value {
	return s.add(s.f.NewValue(ir.Select, x.Type, x, y, cond))
}

// selection simplifies v, which is cond ? x : y.
func (s *simplifier) selection(v *ir.Value) *ir.Value {
	x, y, cond := v.Args[0], v.Args[1], v.Args[2]
	if bare, negated := bareCondition(cond); negated {
		return s.choose(y, x, bare)
	} else if bare != cond {
		return s.choose(x, y, bare)
	}
	truth, known := s.decide(cond)
	switch {
	case x == y, y.Op == ir.Undef, known && truth:
		return x
	case x.Op == ir.Undef, known:
		return y
	case x.Op == ir.Select && x.Args[2] == cond:
		return s.choose(x.Args[0], y, cond)
	case y.Op == ir.Select && y.Args[2] == cond:
		return s.choose(x, y.Args[1], cond)
	case v.Type != ir.I32:
		return v
	case x == cond && y.IsConst(0):
		return x
	case y.IsConst(0) && x.MaybeOnes() == 1: // cond && x
		return s.Op(ir.And, s.OpConst(ir.Ne, cond, 0), x)
	case x.IsConst(0) && y.MaybeOnes() == 1: // !cond && y
		return s.Op(ir.And, s.OpConst(ir.Eq, cond, 0), y)
	case x.IsConst(1) && y.MaybeOnes() == 1: // cond || y
		return s.Op(ir.Or, s.OpConst(ir.Ne, cond, 0), y)
	case isOneMore(x, y):
		return s.Op(ir.Add, y, s.OpConst(ir.Ne, cond, 0))
	case isOneMore(y, x):
		return s.Op(ir.Add, x, s.OpConst(ir.Eq, cond, 0))
	}
	return v
}

func isOneMore(x, y *ir.Value) bool {
	z, c, ok := split(x, ir.Add)
	return ok && z == y && c == 1 || x.Op == ir.Const && y.IsConst(x.Aux-1)
}
