package lower

import (
	"math/bits"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// binaryOps gives the operation for signed, unsigned and floating operands.
var binaryOps = [...]struct{ signed, unsigned, float ir.Op }{
	astpb.Expr_ADD: {ir.Add, ir.Add, ir.FAdd},
	astpb.Expr_SUB: {ir.Sub, ir.Sub, ir.FSub},
	astpb.Expr_MUL: {ir.Mul, ir.Mul, ir.FMul},
	astpb.Expr_DIV: {ir.DivS, ir.DivU, ir.FDiv},
	astpb.Expr_REM: {ir.RemS, ir.RemU, ir.Invalid},
	astpb.Expr_AND: {ir.And, ir.And, ir.Invalid},
	astpb.Expr_OR:  {ir.Or, ir.Or, ir.Invalid},
	astpb.Expr_XOR: {ir.Xor, ir.Xor, ir.Invalid},
	astpb.Expr_SHL: {ir.Shl, ir.Shl, ir.Invalid},
	astpb.Expr_SHR: {ir.ShrS, ir.ShrU, ir.Invalid},
	astpb.Expr_EQ:  {ir.Eq, ir.Eq, ir.FEq},
	astpb.Expr_NE:  {ir.Ne, ir.Ne, ir.FNe},
	astpb.Expr_LT:  {ir.LtS, ir.LtU, ir.FLt},
	astpb.Expr_LE:  {ir.LeS, ir.LeU, ir.FLe},
	astpb.Expr_GT:  {ir.GtS, ir.GtU, ir.FGt},
	astpb.Expr_GE:  {ir.GeS, ir.GeU, ir.FGe},
}

func binaryOp(op astpb.Expr_Op, t *ctype) ir.Op {
	switch {
	case isFloat(t):
		return binaryOps[op].float
	case t.Signed:
		return binaryOps[op].signed
	}
	return binaryOps[op].unsigned
}

func isComparison(op astpb.Expr_Op) bool { return op >= astpb.Expr_EQ && op <= astpb.Expr_GE }

// binary applies an arithmetic operator or a comparison, which yields a result.
func (l *lowerer) binary(op astpb.Expr_Op, x, y operand, result *ctype) *ir.Value {
	switch {
	case x.t.Kind == astpb.Type_COMPLEX || y.t.Kind == astpb.Type_COMPLEX:
		return l.complexBinary(op, x, y, result)
	case x.t.Kind == astpb.Type_VECTOR:
		return l.vectorBinary(op, x, y, result)
	case isWide(x.t) && isFloat(x.t):
		return l.quadBinary(op, x, y)
	case isWide(x.t):
		return l.int128Binary(op, x, y)
	case isHalf(x.t):
		return l.halfBinary(op, x, y)
	}
	v := l.op(binaryOp(op, x.t), x.v, y.v)
	if x.t.Size < 4 && !isComparison(op) { // a lane or half, which is not promoted
		return l.narrow(v, x.t)
	}
	return v
}

// arith is binary on two numbers of one type.
func (l *lowerer) arith(op astpb.Expr_Op, x, y operand) operand {
	if isComparison(op) {
		return operand{l.binary(op, x, y, typeInt), typeInt}
	}
	return operand{l.binary(op, x, y, x.t), x.t}
}

// unary applies - or ~.
func (l *lowerer) unary(op astpb.Expr_Op, x operand) *ir.Value {
	switch {
	case x.t.Kind == astpb.Type_COMPLEX && op == astpb.Expr_COMPLEMENT:
		return l.complex(x.t, l.lane(x, 0).v, l.unary(astpb.Expr_NEG, l.lane(x, 1)))
	case l.hasSIMD(x.t):
		return l.simdUnary(op, x)
	case !isNumber(x.t):
		return l.buildLanes(x.t, func(i int) *ir.Value { return l.unary(op, l.lane(x, i)) })
	case isWide(x.t) && isFloat(x.t):
		low, high := l.halves(x.v)
		return l.wide(low, l.opConst(ir.Xor, high, -1<<63))
	case isHalf(x.t):
		return l.opConst(ir.Xor, x.v, halfSign)
	case isFloat(x.t):
		return l.emit(ir.FNeg, x.v.Type, x.v)
	case op == astpb.Expr_NEG:
		return l.arith(astpb.Expr_SUB, l.small(0, x.t), x).v
	}
	return l.arith(astpb.Expr_XOR, x, l.small(-1, x.t)).v
}

// small returns the integer n, or zero if t is floating, as a t.
func (l *lowerer) small(n int64, t *ctype) operand {
	if isWide(t) {
		return operand{l.wide(l.f.Const(ir.I64, n), l.f.Const(ir.I64, n>>63)), t}
	}
	return operand{l.f.Const(irType(t), n), t}
}

func (l *lowerer) movePointer(pointer, index *ir.Value, scale int64) *ir.Value {
	switch {
	case index.Op == ir.Const:
		return l.opConst(ir.Add, pointer, index.Aux*scale)
	case scale < 0:
		return l.op(ir.Sub, pointer, l.scale(index, -scale))
	}
	moved := l.op(ir.Add, pointer, l.scale(index, scale))
	moved.Flags = ir.Pointer
	return moved
}

func (l *lowerer) scale(x *ir.Value, factor int64) *ir.Value {
	if bits.OnesCount64(uint64(factor)) == 1 {
		return l.opConst(ir.Shl, x, int64(bits.TrailingZeros64(uint64(factor))))
	}
	return l.opConst(ir.Mul, x, factor)
}

// divideExactly divides a multiple of divisor: it shifts out the factors of two
// and multiplies by the inverse of the rest modulo 2^32.
func (l *lowerer) divideExactly(x *ir.Value, divisor int64) *ir.Value {
	if divisor == 0 { // pointers to empty structs
		return x
	}
	twos := bits.TrailingZeros64(uint64(divisor))
	odd := uint32(divisor >> twos)
	inverse := odd // right to 3 bits; each step of Newton's method doubles that
	for range 4 {
		inverse *= 2 - odd*inverse
	}
	return l.opConst(ir.Mul, l.opConst(ir.ShrS, x, int64(twos)), int64(inverse))
}
