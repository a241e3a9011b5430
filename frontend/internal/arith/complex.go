package arith

import (
	"math/big"

	"github.com/weircc/weir/proto/astpb"
)

// Complex is a complex number, whose parts share a format.
type Complex struct{ Real, Imag Value }

// ComplexBinary applies +, -, * or / to two complex numbers. It fails for an
// integer division by zero.
func (f Format) ComplexBinary(op astpb.Expr_Op, x, y Complex) (Complex, bool) {
	ok := true
	apply := func(op astpb.Expr_Op, a, b Value) Value {
		v, defined := f.Binary(op, a, b)
		ok = ok && defined
		return v
	}
	// combine returns a*b op c*d.
	combine := func(a, b Value, op astpb.Expr_Op, c, d Value) Value {
		return apply(op, apply(astpb.Expr_MUL, a, b), apply(astpb.Expr_MUL, c, d))
	}
	var z Complex
	switch {
	case op == astpb.Expr_MUL:
		z.Real = combine(x.Real, y.Real, astpb.Expr_SUB, x.Imag, y.Imag)
		z.Imag = combine(x.Real, y.Imag, astpb.Expr_ADD, x.Imag, y.Real)
	case op != astpb.Expr_DIV:
		z = Complex{apply(op, x.Real, y.Real), apply(op, x.Imag, y.Imag)}
	case f.Class == Float && f.IsZero(y.Real) && f.IsZero(y.Imag):
		z = Complex{apply(op, x.Real, y.Real), apply(op, x.Imag, y.Real)}
	case f.Class == Float && f.isFiniteComplex(x) && f.isFiniteComplex(y):
		z = f.exactQuotient(x, y)
	default:
		norm := combine(y.Real, y.Real, astpb.Expr_ADD, y.Imag, y.Imag)
		z.Real = apply(op, combine(x.Real, y.Real, astpb.Expr_ADD, x.Imag, y.Imag), norm)
		z.Imag = apply(op, combine(x.Imag, y.Real, astpb.Expr_SUB, x.Real, y.Imag), norm)
	}
	return z, ok
}

func (f Format) isFiniteComplex(z Complex) bool { return f.IsFinite(z.Real) && f.IsFinite(z.Imag) }

// exactQuotient rounds only once, so that no intermediate result overflows.
func (f Format) exactQuotient(x, y Complex) Complex {
	product := func(a, b Value) *big.Rat { return new(big.Rat).Mul(f.exact(a), f.exact(b)) }
	norm := new(big.Rat).Add(product(y.Real, y.Real), product(y.Imag, y.Imag))
	re := new(big.Rat).Add(product(x.Real, y.Real), product(x.Imag, y.Imag))
	im := new(big.Rat).Sub(product(x.Imag, y.Real), product(x.Real, y.Imag))
	return Complex{f.round(re.Quo(re, norm)), f.round(im.Quo(im, norm))}
}
