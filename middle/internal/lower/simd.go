package lower

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// With -msimd128, an operation on 16-byte vectors is one instruction where
// WebAssembly has one. The vectors stay in temporaries, like any other.

func (l *lowerer) hasSIMD(t *ctype) bool {
	return l.f.Tuning&ir.SIMD != 0 && t.Kind == astpb.Type_VECTOR && t.Size == uint32(ir.V128.Size()) && isScalar(l.types[t.Element]) && !isHalf(l.types[t.Element])
}

func (l *lowerer) loadVector(x operand) *ir.Value {
	return l.block().Append(l.f.NewLoad(ir.V128, ir.Full, x.v, 0))
}

// simd returns a temporary with the result of an operation on the lanes of a t.
func (l *lowerer) simd(op, laneOp ir.Op, t *ctype, args ...*ir.Value) *ir.Value {
	lanes := ir.Lanes{Size: int64(l.types[t.Element].Size), Op: laneOp}
	return l.keepVector(l.block().Append(l.f.NewLanes(op, ir.V128, lanes, args...)), t)
}

func (l *lowerer) keepVector(x *ir.Value, t *ctype) *ir.Value {
	slot := l.tempFor(t)
	l.block().Append(l.f.NewStore(ir.Full, slot, 0, x))
	return slot
}

// instruction does a SIMD instruction that the program names.
func (l *lowerer) instruction(number int64, args []*ir.Value, t *ctype) *ir.Value {
	l.f.Tuning |= ir.SIMD
	in := ir.SimdNumbered(number)
	for i, arg := range args {
		if in.Type(i+1) == ir.V128 {
			args[i] = l.loadVector(operand{v: arg})
		}
	}
	result := l.block().Append(l.f.NewSimd(number, args...))
	if result.Type != ir.V128 {
		return result
	}
	return l.keepVector(result, t)
}

func (l *lowerer) splat(x *ir.Value, t *ctype) *ir.Value {
	if !l.hasSIMD(t) {
		return l.buildLanes(t, func(int) *ir.Value { return x })
	}
	if l.splats == nil {
		l.splats = map[*ir.Value]*ir.Value{}
	}
	slot := l.simd(ir.Splat, ir.Invalid, t, x)
	l.splats[slot] = x
	return slot
}

// simdBinary returns nil if there is no instruction.
func (l *lowerer) simdBinary(op astpb.Expr_Op, x, y operand) *ir.Value {
	element := l.types[x.t.Element]
	switch laneOp := binaryOp(op, element); {
	case !l.hasSIMD(x.t) || !laneOp.OnLanes(int64(element.Size)):
		return nil
	case !laneOp.IsShift():
		return l.simd(ir.Lanewise, laneOp, x.t, l.loadVector(x), l.loadVector(y))
	case l.splats[y.v] != nil:
		return l.simd(ir.Lanewise, laneOp, x.t, l.loadVector(x), l.resize(l.splats[y.v], ir.I32, false))
	}
	return nil
}

func (l *lowerer) simdUnary(op astpb.Expr_Op, x operand) *ir.Value {
	switch element := l.types[x.t.Element]; {
	case isFloat(element):
		return l.simd(ir.Lanewise, ir.FNeg, x.t, l.loadVector(x))
	case op == astpb.Expr_NEG:
		return l.simdBinary(astpb.Expr_SUB, operand{l.splat(l.small(0, element).v, x.t), x.t}, x)
	default:
		return l.simdBinary(astpb.Expr_XOR, x, operand{l.splat(l.small(-1, element).v, x.t), x.t})
	}
}
