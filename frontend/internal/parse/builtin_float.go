package parse

import (
	"strconv"
	"strings"

	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/proto/astpb"
)

// floatBuiltin finds a builtin that works on floating or complex numbers.
func floatBuiltin(name string) builtin {
	switch name {
	case "isgreater", "isgreaterequal", "isless", "islessequal", "islessgreater", "isunordered":
		return builtin{2, 2, (*invocation).quietComparison}
	case "isinf_sign", "isfinite", "isnormal", "issubnormal", "iszero":
		return builtin{1, 1, (*invocation).classTest}
	case "fpclassify":
		return builtin{6, 6, (*invocation).fpclassify}
	case "complex":
		return builtin{2, 2, (*invocation).makeComplex}
	case "flt_rounds":
		return builtin{0, 0, func(c *invocation) operand { return c.int(1) }} // always to nearest
	}
	switch stem, kind := cutPrecision(name); stem {
	case "inf", "huge_val":
		return builtin{0, 0, (*invocation).infinity}
	case "nan", "nans":
		return builtin{1, 1, (*invocation).nan}
	case "isnan", "isinf", "finite", "signbit":
		return builtin{1, 1, (*invocation).classTest}
	case "fabs":
		return builtin{1, 1, func(c *invocation) operand { return c.magnitude(c.floatArg(0)) }}
	case "copysign":
		return builtin{2, 2, (*invocation).copysign}
	case "creal", "cimag", "conj":
		return builtin{1, 1, (*invocation).complexFunction}
	case "sqrt", "ceil", "floor", "trunc", "rint", "nearbyint", "roundeven":
		if kind != ctype.LongDouble {
			return builtin{1, 1, (*invocation).instruction}
		}
	}
	return builtin{}
}

// cutPrecision removes the suffix f or l, and returns the kind that it selects.
func cutPrecision(name string) (string, ctype.Kind) {
	switch name {
	case "inf", "isinf", "huge_val", "ceil", "creal", "erf", "modf", "isnormal", "issubnormal": // These end so by chance.
		return name, ctype.Double
	}
	if stem, ok := strings.CutSuffix(name, "f"); ok {
		return stem, ctype.Float
	}
	if stem, ok := strings.CutSuffix(name, "l"); ok {
		return stem, ctype.LongDouble
	}
	return name, ctype.Double
}

// precision returns the type that the builtin's suffix selects.
func (c *invocation) precision() *ctype.Type {
	_, kind := cutPrecision(c.short)
	return c.types.Basic(kind)
}

func (c *invocation) floatArg(i int) operand { return c.arg(i, c.precision()) }

func (c *invocation) infinity() operand { return c.infinityOf(c.precision()) }

func (c *invocation) infinityOf(t *ctype.Type) operand {
	return c.constant(t, t.Format().Infinity(), c.pos)
}

func (c *invocation) nan() operand {
	text, literal := c.literalText(c.operands[0].e)
	payload, err := strconv.ParseUint(text, 0, 64)
	stem, _ := cutPrecision(c.short)
	if !literal || err != nil && text != "" {
		if stem == "nans" {
			c.failf(c.pos, "'%s' requires a string literal that holds a number", c.name)
		}
		return c.callLibrary()
	}
	t := c.precision()
	return c.constant(t, t.Format().NaN(payload, stem == "nan"), c.pos)
}

func (c *invocation) instruction() operand {
	stem, _ := cutPrecision(c.short)
	kind, ok := map[string]astpb.Builtin_Kind{
		"sqrt": astpb.Builtin_SQRT, "ceil": astpb.Builtin_CEIL, "floor": astpb.Builtin_FLOOR, "trunc": astpb.Builtin_TRUNC,
	}[stem]
	if !ok {
		kind = astpb.Builtin_NEAREST
	}
	return c.primitive(kind, c.precision(), c.floatArg(0))
}

// masked returns the bits of a long double that hold its sign, or all the others.
func (c *invocation) masked(x operand, sign bool) operand {
	u := c.types.Basic(ctype.UInt128)
	mask := arith.Value{High: 1 << 63}
	if !sign {
		mask = u.Format().Complement(mask)
	}
	return c.op(c.reinterpret(x, u), lex.And, c.constant(u, mask, c.pos))
}

func (c *invocation) magnitude(x operand) operand {
	switch t := x.t; {
	case x.isConstant():
		return c.overwrite(x, t, t.Format().Abs(x.constantValue()))
	case t.Kind == ctype.LongDouble:
		return c.reinterpret(c.masked(x, false), t)
	case t.Kind == ctype.Float16:
		return c.convert(c.magnitude(c.convert(x, c.types.Basic(ctype.Float))), t)
	}
	return c.primitive(astpb.Builtin_ABS, x.t, x)
}

func (c *invocation) copysign() operand {
	x, y := c.floatArg(0), c.floatArg(1)
	switch t, f := x.t, x.t.Format(); {
	case x.isConstant() && y.isConstant():
		return c.overwrite(x, t, f.WithSign(x.constantValue(), f.IsNegative(y.constantValue())))
	case t.Kind == ctype.LongDouble:
		return c.reinterpret(c.op(c.masked(x, false), lex.Or, c.masked(y, true)), t)
	}
	return c.primitive(astpb.Builtin_COPYSIGN, x.t, x, y)
}

func (c *invocation) signbit(x operand) operand {
	return c.op(c.reinterpret(x, c.types.Integer(x.t.Size, true)), lex.Less, c.int(0))
}

func (c *invocation) classTest() operand {
	stem, kind := cutPrecision(c.short)
	if kind != ctype.Double {
		c.operands[0] = c.floatArg(0)
	}
	return c.inClass(stem, c.save(c.checkedArg(0, (*ctype.Type).IsFloat, "a floating number")))
}

// inClass applies the test of that name.
func (c *invocation) inClass(test string, x reusable) operand {
	t := x().t
	compare := func(op lex.Kind, bound arith.Value) operand {
		return c.op(c.magnitude(x()), op, c.constant(t, bound, c.pos))
	}
	switch f := t.Format(); test {
	case "isnan":
		return c.op(x(), lex.NotEq, x())
	case "isinf":
		return compare(lex.Eq, f.Infinity())
	case "isinf_sign":
		return c.choose(compare(lex.Eq, f.Infinity()), c.choose(c.signbit(x()), c.int(-1), c.int(1)), c.int(0))
	case "isnormal":
		return c.op(compare(lex.GreaterEq, f.SmallestNormal()), lex.And, compare(lex.Less, f.Infinity()))
	case "issubnormal":
		return c.op(compare(lex.Less, f.SmallestNormal()), lex.And, c.op(x(), lex.NotEq, c.int(0)))
	case "iszero":
		return c.op(x(), lex.Eq, c.int(0))
	case "signbit":
		return c.signbit(x())
	default:
		return compare(lex.Less, f.Infinity())
	}
}

// fpclassify takes the answers for a NaN, an infinity, a normal number, a
// subnormal one and a zero, and then the number.
func (c *invocation) fpclassify() operand {
	x := c.save(c.checkedArg(5, (*ctype.Type).IsFloat, "a floating number"))
	tests := [...]string{"isnan", "isinf", "isnormal", "issubnormal"}
	result := c.arg(len(tests), c.types.Int)
	for i := len(tests) - 1; i >= 0; i-- {
		result = c.choose(c.inClass(tests[i], x), c.arg(i, c.types.Int), result)
	}
	return result
}

// quietComparison can use the operators, which raise no exception on this target.
func (c *invocation) quietComparison() operand {
	a, b := c.checkedArg(0, (*ctype.Type).IsReal, "a real number"), c.checkedArg(1, (*ctype.Type).IsReal, "a real number")
	operators := map[string]lex.Kind{
		"isgreater": lex.Greater, "isgreaterequal": lex.GreaterEq, "isless": lex.Less, "islessequal": lex.LessEq,
	}
	if op, ok := operators[c.short]; ok {
		return c.op(a, op, b)
	}
	x, y := c.save(a), c.save(b)
	if c.short == "islessgreater" {
		return c.op(c.op(x(), lex.Less, y()), lex.Or, c.op(x(), lex.Greater, y()))
	}
	return c.op(c.op(x(), lex.NotEq, x()), lex.Or, c.op(y(), lex.NotEq, y()))
}

func (c *invocation) makeComplex() operand {
	x := c.checkedArg(0, func(t *ctype.Type) bool { return t.IsFloat() && t.Kind != ctype.Float16 }, "a floating number")
	y := c.checkedArg(1, func(t *ctype.Type) bool { return t == x.t }, "of the same type as the first")
	return c.binaryNode(astpb.Expr_COMPLEX, c.types.ComplexOf(x.t), x, y, c.pos)
}

func (c *invocation) complexFunction() operand {
	z := c.arg(0, c.types.ComplexOf(c.precision()))
	if strings.HasPrefix(c.short, "conj") {
		return c.prefix(lex.Tilde, z, c.pos)
	}
	return c.complexPart(strings.HasPrefix(c.short, "cimag"), z, c.pos)
}
