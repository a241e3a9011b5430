package opt

import (
	"math"
	"math/bits"

	"github.com/weircc/weir/internal/ir"
)

// fold returns the constant that op yields from the constants x and, if op is
// binary, y. It returns nil if op would trap or make a NaN, whose bits are the
// engine's to choose.
func fold(f *ir.Func, op ir.Op, t ir.Type, x, y *ir.Value) *ir.Value {
	switch {
	case op == ir.Bitcast:
		return f.Const(t, x.Aux)
	case op.IsIntCompare():
		return f.Bool(compareInts(op, x, y))
	case x.Type.IsFloat():
		return foldFloat(f, op, t, x, y)
	case op == ir.ToFloatS && t == ir.F32: // by way of float64 it would round twice
		return f.Float(t, float64(float32(x.Aux)))
	case op == ir.ToFloatU && t == ir.F32:
		return f.Float(t, float64(float32(x.Unsigned())))
	case op == ir.ToFloatS:
		return f.Float(t, float64(x.Aux))
	case op == ir.ToFloatU:
		return f.Float(t, float64(x.Unsigned()))
	case y == nil:
		return f.Const(t, foldUnary(op, x))
	case op >= ir.DivS && op <= ir.RemU && y.Aux == 0, op == ir.DivS && y.Aux == -1 && x.Unsigned() == signBit(t):
		return nil
	}
	return f.Const(t, foldBinary(op, x, y))
}

func signBit(t ir.Type) uint64 { return 1 << (t.Bits() - 1) }

func foldUnary(op ir.Op, x *ir.Value) int64 {
	switch op {
	case ir.Clz:
		return x.Type.Bits() - int64(bits.Len64(x.Unsigned()))
	case ir.Ctz:
		return min(int64(bits.TrailingZeros64(x.Unsigned())), x.Type.Bits())
	case ir.Popcnt:
		return int64(bits.OnesCount64(x.Unsigned()))
	case ir.Ext8:
		return int64(int8(x.Aux))
	case ir.Ext16:
		return int64(int16(x.Aux))
	case ir.ExtendU:
		return int64(x.Unsigned())
	}
	return x.Aux // Wrap and ExtendS
}

func foldBinary(op ir.Op, x, y *ir.Value) int64 {
	a, b, count := x.Aux, y.Aux, y.Aux&(x.Type.Bits()-1)
	switch op {
	case ir.Add:
		return a + b
	case ir.Sub:
		return a - b
	case ir.Mul:
		return a * b
	case ir.DivS:
		return a / b
	case ir.DivU:
		return int64(x.Unsigned() / y.Unsigned())
	case ir.RemS:
		return a % b
	case ir.RemU:
		return int64(x.Unsigned() % y.Unsigned())
	case ir.And:
		return a & b
	case ir.Or:
		return a | b
	case ir.Xor:
		return a ^ b
	case ir.Shl:
		return a << count
	case ir.ShrS:
		return a >> count
	case ir.ShrU:
		return int64(x.Unsigned() >> count)
	}
	return a<<count | int64(x.Unsigned()>>(x.Type.Bits()-count)) // Rotl
}

func compareInts(op ir.Op, x, y *ir.Value) bool {
	switch op {
	case ir.Eq:
		return x.Aux == y.Aux
	case ir.LtS:
		return x.Aux < y.Aux
	case ir.LtU:
		return x.Unsigned() < y.Unsigned()
	case ir.GtS, ir.GtU:
		return compareInts(op.Swapped(), y, x)
	}
	return !compareInts(op.Negated(), x, y)
}

// foldFloat works in float64. For these operations, rounding that result again
// gives the correctly rounded float32.
func foldFloat(f *ir.Func, op ir.Op, t ir.Type, x, y *ir.Value) *ir.Value {
	a, b, sign := x.Float(), 0.0, int64(signBit(x.Type))
	if y != nil {
		b = y.Float()
	}
	switch op {
	case ir.FNeg:
		return f.Const(t, x.Aux^sign)
	case ir.FAbs:
		return f.Const(t, x.Aux&^sign)
	case ir.FCopysign:
		return f.Const(t, x.Aux&^sign|y.Aux&sign)
	case ir.FEq, ir.FNe:
		return f.Bool((a == b) == (op == ir.FEq))
	case ir.FLt, ir.FLe:
		return f.Bool(a < b || a == b && op == ir.FLe)
	case ir.FGt, ir.FGe:
		return f.Bool(a > b || a == b && op == ir.FGe)
	case ir.ToIntS, ir.ToIntU:
		return f.Const(t, saturate(a, t, op == ir.ToIntS))
	}
	if result := floatArithmetic(op, a, b); !math.IsNaN(result) {
		return f.Float(t, result)
	}
	return nil
}

func floatArithmetic(op ir.Op, a, b float64) float64 {
	switch op {
	case ir.FAdd:
		return a + b
	case ir.FSub:
		return a - b
	case ir.FMul:
		return a * b
	case ir.FDiv:
		return a / b
	case ir.FCeil:
		return math.Ceil(a)
	case ir.FFloor:
		return math.Floor(a)
	case ir.FTrunc:
		return math.Trunc(a)
	case ir.FNearest:
		return math.RoundToEven(a)
	case ir.FSqrt:
		return math.Sqrt(a)
	}
	return a // Promote and Demote
}

// saturate converts x to the nearest integer of type t towards zero.
func saturate(x float64, t ir.Type, signed bool) int64 {
	half := float64(signBit(t))
	switch {
	case math.IsNaN(x), !signed && x <= 0:
		return 0
	case !signed && x >= 2*half:
		return -1
	case !signed:
		return int64(uint64(x))
	case x >= half:
		return int64(signBit(t) - 1)
	case x <= -half:
		return int64(signBit(t))
	}
	return int64(x)
}
