package lower

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// This file lowers vectors and complex numbers, one element at a time.

// lane returns an element of x. A real number counts as a complex one.
func (l *lowerer) lane(x operand, i int) operand {
	if isNumber(x.t) {
		if i == 0 {
			return x
		}
		return l.small(0, x.t)
	}
	t := l.types[x.t.Element]
	return operand{l.load(memory(x.v, int64(i)*int64(t.Size), t)), t}
}

// buildLanes returns the t whose elements lane gives.
func (l *lowerer) buildLanes(t *ctype, lane func(i int) *ir.Value) *ir.Value {
	slot, element := l.tempFor(t), l.types[t.Element]
	for i := range pick(t.Kind == astpb.Type_COMPLEX, 2, int(t.Length)) {
		l.store(memory(slot, int64(i)*int64(element.Size), element), lane(i))
	}
	return slot
}

func (l *lowerer) vectorBinary(op astpb.Expr_Op, x, y operand, result *ctype) *ir.Value {
	if z := l.simdBinary(op, x, y); z != nil {
		return z
	}
	return l.buildLanes(result, func(i int) *ir.Value {
		z := l.arith(op, l.lane(x, i), l.lane(y, i))
		if isComparison(op) {
			return l.convert(operand{l.unary(astpb.Expr_NEG, z), z.t}, l.types[result.Element])
		}
		return z.v
	})
}

func (l *lowerer) complex(t *ctype, re, im *ir.Value) *ir.Value {
	return l.buildLanes(t, func(i int) *ir.Value { return pick(i == 0, re, im) })
}

// complexBinary applies op to a+bi and c+di. A real operand has no imaginary
// part, rather than a zero one, which keeps infinities and signs of zero.
func (l *lowerer) complexBinary(op astpb.Expr_Op, x, y operand, result *ctype) *ir.Value {
	a, b, c, d := l.lane(x, 0), l.lane(x, 1), l.lane(y, 0), l.lane(y, 1)
	scales := op == astpb.Expr_MUL || op == astpb.Expr_DIV
	switch {
	case isComparison(op):
		return l.op(pick(op == astpb.Expr_EQ, ir.And, ir.Or), l.arith(op, a, c).v, l.arith(op, b, d).v)
	case isNumber(y.t) && scales:
		return l.complex(result, l.arith(op, a, c).v, l.arith(op, b, c).v)
	case isNumber(y.t):
		return l.complex(result, l.arith(op, a, c).v, b.v)
	case isNumber(x.t) && op == astpb.Expr_MUL:
		return l.complex(result, l.arith(op, a, c).v, l.arith(op, a, d).v)
	case isNumber(x.t) && op == astpb.Expr_ADD:
		return l.complex(result, l.arith(op, a, c).v, d.v)
	case isNumber(x.t) && op == astpb.Expr_SUB:
		return l.complex(result, l.arith(op, a, c).v, l.unary(astpb.Expr_NEG, d))
	case !scales:
		return l.complex(result, l.arith(op, a, c).v, l.arith(op, b, d).v)
	case op == astpb.Expr_MUL:
		return l.complexProduct(a, b, c, d, result)
	case isFloat(a.t) && !isHalf(a.t):
		return l.support("__div"+mode(a.t)[:1]+"c3", result, a, b, c, d)
	}
	norm := l.products(c, c, astpb.Expr_ADD, d, d)
	return l.complex(result,
		l.arith(op, l.products(a, c, astpb.Expr_ADD, b, d), norm).v,
		l.arith(op, l.products(b, c, astpb.Expr_SUB, a, d), norm).v)
}

// products returns a*b op c*d.
func (l *lowerer) products(a, b operand, op astpb.Expr_Op, c, d operand) operand {
	return l.arith(op, l.arith(astpb.Expr_MUL, a, b), l.arith(astpb.Expr_MUL, c, d))
}

// complexProduct uses the textbook formula, and asks libc to recover the
// infinities if that gives no number.
func (l *lowerer) complexProduct(a, b, c, d operand, result *ctype) *ir.Value {
	re, im := l.products(a, c, astpb.Expr_SUB, b, d), l.products(a, d, astpb.Expr_ADD, b, c)
	plain := func() *ir.Value { return l.complex(result, re.v, im.v) }
	if !isFloat(a.t) || isHalf(a.t) {
		return plain()
	}
	return l.choose(result,
		func(yes, no *ir.Block) { l.branch(l.arith(astpb.Expr_EQ, re, re).v, yes, no) },
		plain,
		func() *ir.Value { return l.support("__mul"+mode(a.t)[:1]+"c3", result, a, b, c, d) })
}
