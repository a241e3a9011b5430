package cgen

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
)

func literal(text string, t *ctype, v value) *expr {
	return &expr{text: text, loose: text[0] == '-', typ: t, eval: func(*machine) value { return v }}
}

func small(n int) *expr { return literal(strconv.Itoa(n), i32, intValue(n)) }

func (g *grower) constant(t *ctype) *expr {
	switch {
	case t.kind == floating:
		x := float64(g.between(-20, 99)) / pick(g.dice, 1.0, 2, 10)
		return converted(literal(fmt.Sprintf("%.1f", x), f64, floatValue(x, f64)), t)
	case g.may(extremes, 50):
		n := pick(g.dice, g.Uint64(), 1<<g.IntN(8*t.size), 1<<(8*t.size-1), 0) - uint64(g.IntN(2))
		return converted(literal(fmt.Sprintf("%#xull", n), u64, value{bits: n}), t)
	}
	return small(g.between(-3, pick(g.dice, 9, 120)))
}

func converted(e *expr, t *ctype) *expr {
	if e.typ == t {
		return e
	}
	return &expr{text: fmt.Sprintf("(%s)%s", t.name, e), typ: t, eval: func(m *machine) value { return convert(e.eval(m), e.typ, t) }}
}

func binary(a *expr, op string, b *expr) *expr {
	t := common(a.typ, b.typ)
	operands := func(m *machine) (x, y value) { return convert(a.eval(m), a.typ, t), convert(b.eval(m), b.typ, t) }
	e := &expr{text: a.String() + " " + op + " " + b.String(), loose: true, typ: i32}
	switch op {
	case "&&":
		e.eval = func(m *machine) value { return boolValue(a.test(m) && b.test(m)) }
	case "||":
		e.eval = func(m *machine) value { return boolValue(a.test(m) || b.test(m)) }
	case "<<", ">>":
		e.typ = promoted(a.typ)
		e.eval = func(m *machine) value { return shift(op, a.eval(m), b.eval(m).bits, e.typ) }
	case "<", "<=", ">", ">=", "==", "!=":
		e.eval = func(m *machine) value {
			x, y := operands(m)
			return boolValue(holds(op, compare(x, y, t)))
		}
	default:
		e.typ = t
		e.eval = func(m *machine) value {
			x, y := operands(m)
			return operate(op, x, y, t)
		}
	}
	return e
}

// respelled is e written another way.
func respelled(e *expr, text string) *expr {
	return &expr{text: text, loose: true, typ: e.typ, eval: e.eval}
}

func conditional(test, a, b *expr) *expr {
	return &expr{text: fmt.Sprintf("%s ? %s : %s", test, a, b), loose: true, typ: a.typ, eval: func(m *machine) value {
		if test.test(m) {
			return a.eval(m)
		}
		return b.eval(m)
	}}
}

// number makes an arithmetic expression, whose constants suit t.
func (g *grower) number(t *ctype, depth int) *expr {
	switch {
	case depth <= 0 || g.chance(25):
		if !g.chance(g.loads) {
			return pick(g.dice, g.constant(t), g.control())
		}
		if l := g.lvalue((*ctype).isNumber); l != nil {
			return l.read()
		}
		return g.constant(t)
	case g.may(choices, 15):
		return conditional(g.condition(depth-1), converted(g.number(t, depth-1), t), converted(g.number(t, depth-1), t))
	case g.may(casts, 20):
		return converted(g.number(t, depth-1), pick(g.dice, numbers...))
	case g.may(builtins, 25):
		return g.unary(g.number(t, depth-1))
	case g.chance(5):
		return g.condition(depth - 1)
	}
	a := g.number(t, depth-1)
	op, b := g.operation(a.typ, g.number(t, depth-1))
	return binary(a, op, b)
}

// operation chooses an operator for a left operand of type t, and adapts b to it.
func (g *grower) operation(t *ctype, b *expr) (string, *expr) {
	switch whole := common(t, b.typ).isInteger(); {
	case whole && g.may(bitwise, 25):
		return pick(g.dice, "<<", ">>"), pick(g.dice, small(g.IntN(8*promoted(t).size)), binary(b, "&", small(7)))
	case whole && g.may(division, 40):
		return pick(g.dice, "/", "%"), pick(g.dice, b, g.constant(t))
	case g.may(division, 30):
		return "/", b
	case whole && (g.may(bitwise, 50) || g.chance(15)):
		return pick(g.dice, "^", "^", "&", "|"), b
	}
	return pick(g.dice, "+", "+", "-", "*"), b
}

func (g *grower) unary(a *expr) *expr {
	switch {
	case a.typ.kind == floating:
		return respelled(binary(a, "*", small(-1)), "-"+respelled(a, a.text).String())
	case g.chance(30):
		return respelled(binary(small(0), "-", a), "-"+respelled(a, a.text).String())
	case g.chance(30):
		return respelled(binary(a, "^", small(-1)), "~"+a.String())
	}
	b := pick(g.dice, bitFunctions...)
	return &expr{text: fmt.Sprintf("__builtin_%s(%s)", b.name, a.text), typ: b.result, eval: func(m *machine) value {
		n := uint32(a.eval(m).bits)
		require(n != 0 || b.takesZero)
		return intValue(b.apply(n))
	}}
}

var bitFunctions = []struct {
	name      string
	result    *ctype
	takesZero bool
	apply     func(uint32) int
}{
	{"popcount", i32, true, bits.OnesCount32},
	{"clz", i32, false, bits.LeadingZeros32},
	{"ctz", i32, false, bits.TrailingZeros32},
	{"bswap32", u32, true, func(n uint32) int { return int(bits.ReverseBytes32(n)) }},
}

var relations = []string{"<", "<=", ">", ">=", "==", "!="}

// control reads a variable that is likely to be small, and to vary between calls or rounds.
func (g *grower) control() *expr {
	invariant := g.chance(g.steady)
	if v := g.variable(func(v *variable) bool { return v.reserved && v.typ.isInteger() && (!invariant || !v.counter) }); v != nil {
		return v.lvalue().read()
	}
	return small(g.IntN(4))
}

// condition makes an expression of type int that is meant to go both ways.
func (g *grower) condition(depth int) *expr {
	switch {
	case depth > 0 && g.chance(20):
		return binary(g.condition(depth-1), pick(g.dice, "&&", "||"), g.condition(depth-1))
	case g.may(pointerTests, 30):
		return g.pointerTest()
	case g.chance(25):
		return binary(converted(g.control(), i32), "&", small(g.between(1, 2)))
	case !g.chance(g.loads / 2):
		a, b := g.control(), g.control()
		if a.text == b.text || g.chance(50) {
			b = small(g.IntN(4))
		}
		return binary(a, pick(g.dice, relations...), b)
	}
	t := g.numberType()
	return binary(g.number(t, depth), pick(g.dice, relations...), g.number(t, 0))
}

// index makes an integer that is likely to be below count.
func (g *grower) index(count int) *expr {
	if b := g.within(func(b *block) bool { return b.counter != nil }); b != nil && g.chance(g.strided) {
		i := b.counter.lvalue().read()
		switch {
		case g.chance(max(g.regular, 70)):
			return i
		case g.chance(70):
			return binary(i, pick(g.dice, "+", "+", "-"), small(g.between(1, 4)))
		}
		return pick(g.dice, binary(i, "*", small(2)), binary(small(count-1), "-", i), binary(i, "+", g.control()))
	}
	if g.chance(g.opaque) {
		return pick(g.dice, g.control(), binary(g.control(), "&", small(1)), binary(g.control(), "&", small(pick(g.dice, 1, 3))))
	}
	return small(g.IntN(min(count, g.spread+1)))
}

func (g *grower) numberType() *ctype {
	return pick(g.dice, slices.DeleteFunc(slices.Clone(g.types), func(t *ctype) bool { return !t.isNumber() })...)
}
