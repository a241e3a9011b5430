package cgen

import (
	"cmp"
	"math"
)

// A value is the result of an expression, whose type says which field holds it.
type value struct {
	bits   uint64   // an integer, extended as its type is; or the bits of a float64
	ptr    address  // a pointer, or the target of a link
	anchor *address // what a link is relative to
	parts  []value  // the members or elements of an aggregate
}

func intValue(n int) value { return value{bits: uint64(n)} }

func boolValue(b bool) value {
	if b {
		return intValue(1)
	}
	return value{}
}

// floatValue rounds x to t. A NaN is refused, since its bits depend on the machine.
func floatValue(x float64, t *ctype) value {
	require(!math.IsNaN(x))
	if t.size == 4 {
		require(math.Abs(x) <= math.MaxFloat32)
		x = float64(float32(x))
	}
	return value{bits: math.Float64bits(x)}
}

func (v value) int() int       { return int(int64(v.bits)) }
func (v value) float() float64 { return math.Float64frombits(v.bits) }

// extend keeps the low bits of n.
func extend(n uint64, width int, signed bool) uint64 {
	if signed {
		return uint64(int64(n) << (64 - width) >> (64 - width))
	}
	return n << (64 - width) >> (64 - width)
}

func (t *ctype) wrap(n uint64) value { return value{bits: extend(n, 8*t.size, t.signed)} }

func convert(v value, from, to *ctype) value {
	switch {
	case from.kind == integer && to.kind == integer:
		return to.wrap(v.bits)
	case from.kind == floating && to.kind == floating:
		return floatValue(v.float(), to)
	case from.kind == floating:
		x, limit := math.Trunc(v.float()), math.Ldexp(1, 8*to.size)
		if to.signed {
			require(-limit/2 <= x && x < limit/2)
			return value{bits: uint64(int64(x))}
		}
		require(0 <= x && x < limit)
		return value{bits: uint64(x)}
	case from.signed:
		return rounded(int64(v.bits), to)
	}
	return rounded(v.bits, to)
}

func rounded[T int64 | uint64](n T, t *ctype) value {
	if t.size == 4 {
		return floatValue(float64(float32(n)), t)
	}
	return floatValue(float64(n), t)
}

func promoted(t *ctype) *ctype {
	if t.kind == integer && t.size < 4 {
		return i32
	}
	return t
}

// common applies the usual arithmetic conversions.
func common(a, b *ctype) *ctype {
	a, b = promoted(a), promoted(b)
	if cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.size, b.size), boolValue(!a.signed).int()) > 0 {
		return a
	}
	return b
}

func compare(x, y value, t *ctype) int {
	switch {
	case t.kind == floating:
		return cmp.Compare(x.float(), y.float())
	case t.signed:
		return cmp.Compare(int64(x.bits), int64(y.bits))
	}
	return cmp.Compare(x.bits, y.bits)
}

// holds reports whether a relation is true of operands in the given order.
func holds(relation string, order int) bool {
	switch relation {
	case "<":
		return order < 0
	case "<=":
		return order <= 0
	case ">":
		return order > 0
	case ">=":
		return order >= 0
	}
	return (order == 0) == (relation == "==")
}

func operate(op string, x, y value, t *ctype) value {
	switch {
	case t.kind == floating:
		return floatValue(calculate(op, x.float(), y.float()), t)
	case op == "&":
		return value{bits: x.bits & y.bits}
	case op == "|":
		return value{bits: x.bits | y.bits}
	case op == "^":
		return value{bits: x.bits ^ y.bits}
	case op == "%":
		return t.wrap(x.bits - operate("/", x, y, t).bits*y.bits)
	case !t.signed:
		return t.wrap(calculate(op, x.bits, y.bits))
	}
	// An estimate in floating point is far from the result only if that has wrapped.
	a, b := int64(x.bits), int64(y.bits)
	result := t.wrap(uint64(calculate(op, a, b)))
	require(math.Abs(calculate(op, float64(a), float64(b))-float64(int64(result.bits))) < math.Ldexp(1, 8*t.size-2))
	return result
}

func calculate[T int64 | uint64 | float64](op string, x, y T) T {
	switch op {
	case "+":
		return x + y
	case "-":
		return x - y
	case "*":
		return x * y
	}
	require(y != 0)
	return x / y
}

func shift(op string, x value, count uint64, t *ctype) value {
	require(count < uint64(8*t.size))
	switch {
	case op == "<<":
		result := t.wrap(x.bits << count)
		require(!t.signed || int64(x.bits) >= 0 && int64(result.bits)>>count == int64(x.bits))
		return result
	case t.signed:
		return value{bits: uint64(int64(x.bits) >> count)}
	}
	return value{bits: x.bits >> count}
}
