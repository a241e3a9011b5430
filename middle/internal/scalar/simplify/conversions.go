package simplify

import (
	"math"

	"github.com/weircc/weir/internal/ir"
)

// The rules of simplify for conversions and floating arithmetic.

// conversion simplifies the unary operation v on x.
func (s *simplifier) conversion(v, x *ir.Value) *ir.Value {
	extended := x.Op == ir.ExtendS || x.Op == ir.ExtendU
	switch v.Op {
	case ir.Ext8, ir.Ext16:
		n := extendedBits(v.Op)
		if x.SignedBits() <= n {
			return x
		}
		if y := s.demand(x, 1<<n-1); y != x {
			return s.Convert(v.Op, v.Type, y)
		}
	case ir.Wrap:
		if extended {
			return x.Args[0]
		}
		if y := s.demand(x, math.MaxUint32); y != x {
			return s.Convert(ir.Wrap, v.Type, y)
		}
		return s.narrowed(v, x)
	case ir.ExtendS:
		if x.NonNegative() {
			return s.Convert(ir.ExtendU, v.Type, x)
		}
	case ir.ExtendU:
		if x.Op == ir.Wrap && x.Args[0].MaybeOnes() <= math.MaxUint32 {
			return x.Args[0]
		}
	case ir.ToFloatU:
		if x.NonNegative() { // the signed conversion is one machine instruction
			return s.Convert(ir.ToFloatS, v.Type, x)
		}
	case ir.Bitcast, ir.FNeg:
		if x.Op == v.Op {
			return x.Args[0]
		}
	case ir.Demote:
		return s.demoted(v, x)
	}
	return v
}

// narrowed does the 64-bit operation x in 32 bits, if its arguments came from
// there and v wants only the low half.
func (s *simplifier) narrowed(v, x *ir.Value) *ir.Value {
	fits := func(y *ir.Value) bool { return y.Op == ir.Const || y.Op == ir.ExtendS || y.Op == ir.ExtendU }
	switch x.Op {
	case ir.Add, ir.Sub, ir.And, ir.Or, ir.Xor:
		if fits(x.Args[0]) && fits(x.Args[1]) {
			return s.Op(x.Op, s.Convert(ir.Wrap, v.Type, x.Args[0]), s.Convert(ir.Wrap, v.Type, x.Args[1]))
		}
	}
	return v
}

// asFloat32 returns the F32 that equals x, or nil.
func (s *simplifier) asFloat32(x *ir.Value) *ir.Value {
	switch {
	case x.Op == ir.Promote:
		return x.Args[0]
	case x.Op == ir.Const && x.Type == ir.F64 && float64(float32(x.Float())) == x.Float():
		return s.f.Float(ir.F32, x.Float())
	}
	return nil
}

// demoted simplifies v, which rounds x to F32. One operation on floats rounds to
// the same float whether or not it is done in double.
func (s *simplifier) demoted(v, x *ir.Value) *ir.Value {
	switch {
	case x.Op == ir.Promote:
		return x.Args[0]
	case x.Op.Narrows() && len(x.Args) == 1 && x.Args[0].Op == ir.Promote:
		return s.Convert(x.Op, ir.F32, x.Args[0].Args[0])
	case x.Op.Narrows() && len(x.Args) == 2:
		if a, b := s.asFloat32(x.Args[0]), s.asFloat32(x.Args[1]); a != nil && b != nil {
			return s.Op(x.Op, a, b)
		}
	}
	return v
}

// floating simplifies x op y only where every result stays exactly the same.
func (s *simplifier) floating(v, x, y *ir.Value) *ir.Value {
	if v.Op.IsCompare() && x.Op == ir.Promote {
		if narrow := s.asFloat32(y); narrow != nil {
			return s.Op(v.Op, x.Args[0], narrow)
		}
	}
	switch {
	case v.Op == ir.FAdd && y.Op == ir.FNeg:
		return s.Op(ir.FSub, x, y.Args[0])
	case v.Op == ir.FSub && y.Op == ir.FNeg:
		return s.Op(ir.FAdd, x, y.Args[0])
	case y.Op != ir.Const:
		return v
	}
	c := y.Float()
	switch fraction, exponent := math.Frexp(c); {
	case c == 1 && (v.Op == ir.FMul || v.Op == ir.FDiv), y.Aux == 0 && v.Op == ir.FSub:
		return x
	case c == 2 && v.Op == ir.FMul:
		return s.Op(ir.FAdd, x, x)
	case v.Op == ir.FDiv && math.Abs(fraction) == 0.5 && exponent > -120 && exponent < 120:
		return s.Op(ir.FMul, x, s.f.Float(v.Type, 1/c))
	}
	return v
}
