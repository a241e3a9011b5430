package lower

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// This file lowers _Float16. It computes in float, which has so many more bits that
// rounding twice gives the right result.

const halfSign = 1 << 15

func (l *lowerer) extendHalf(x operand) operand {
	return operand{l.support("__extendhfsf2", typeFloat, x), typeFloat}
}

func (l *lowerer) halfBinary(op astpb.Expr_Op, x, y operand) *ir.Value {
	z := l.arith(op, l.extendHalf(x), l.extendHalf(y))
	if isComparison(op) {
		return z.v
	}
	return l.convertHalf(z, x.t)
}

func (l *lowerer) convertHalf(x operand, to *ctype) *ir.Value {
	if isHalf(x.t) {
		return l.convert(l.extendHalf(x), to)
	}
	if !isFloat(x.t) { // any integer that a double cannot hold overflows anyway
		x = operand{l.convert(x, typeDouble), typeDouble}
	}
	return l.support("__trunc"+mode(x.t)+"hf2", to, x)
}
