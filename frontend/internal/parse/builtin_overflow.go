package parse

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
)

// overflowName is what a name such as add_overflow or umull_overflow says.
type overflowName struct {
	op lex.Kind
	// kind is that of the operands and result, or Void if they may be any integers.
	kind ctype.Kind
	// predicate is set if the third argument gives only a type.
	predicate bool
}

func parseOverflowName(name string) (n overflowName, ok bool) {
	name, n.predicate = strings.CutSuffix(name, "_p")
	if name, ok = strings.CutSuffix(name, "_overflow"); !ok || len(name) < 3 {
		return n, false
	}
	if len(name) > 3 {
		sign := strings.IndexByte("su", name[0])
		stem, kind := cutLongs("_" + name[4:])
		if sign < 0 || stem != "_" || n.predicate {
			return n, false
		}
		name, n.kind = name[1:4], kind+ctype.Kind(sign)
	}
	n.op, ok = map[string]lex.Kind{"add": lex.Plus, "sub": lex.Minus, "mul": lex.Star}[name]
	return n, ok
}

// overflow stores the wrapped result of an operation, and yields whether the
// exact result differs from it.
func (c *invocation) overflow() operand {
	n, _ := parseOverflowName(c.short)
	if n.kind != ctype.Void {
		t := c.types.Basic(n.kind)
		c.operands = []operand{c.arg(0, t), c.arg(1, t), c.arg(2, ctype.PointerTo(t))}
	}
	x := c.save(c.checkedArg(0, (*ctype.Type).IsInteger, "an integer"))
	y := c.save(c.checkedArg(1, (*ctype.Type).IsInteger, "an integer"))
	if n.predicate {
		model := c.checkedArg(2, (*ctype.Type).IsInteger, "an integer")
		c.discard(model)
		_, overflowed := c.checked(n.op, x, y, model.t)
		return c.boolean(overflowed)
	}
	target := c.save(c.checkedArg(2, func(t *ctype.Type) bool {
		return t.Kind == ctype.Pointer && t.Elem.IsInteger() && t.Elem.Kind != ctype.Bool
	}, "a pointer to an integer"))
	result, overflowed := c.checked(n.op, x, y, target().t.Elem.Plain)
	c.do(c.assign(c.indirect(target(), c.pos), result, c.pos))
	return c.boolean(overflowed)
}

// checked returns x op y wrapped to type t, and whether that lost anything.
func (c *invocation) checked(op lex.Kind, x, y reusable, t *ctype.Type) (result, overflowed operand) {
	a, b := x().t, y().t
	size := max(a.Size, b.Size, t.Size, 4)
	switch {
	case op != lex.Star && t.Size >= 4 && t.Width == 0 && a.Format() == t.Format() && b.Format() == t.Format():
		return c.checkedBySigns(op, x, y, t)
	case size == 16:
		return c.checkedByMagnitudes(op, x, y, t)
	}
	exactType := c.types.Integer(2*size, op != lex.Star || a.Signed || b.Signed)
	exact := c.save(c.op(c.convert(x(), exactType), op, c.convert(y(), exactType)))
	return c.convert(exact(), t), c.op(c.convert(c.convert(exact(), t), exactType), lex.NotEq, exact())
}

// checkedBySigns adds or subtracts within one type.
func (c *invocation) checkedBySigns(op lex.Kind, x, y reusable, t *ctype.Type) (result, overflowed operand) {
	unsigned := c.types.Integer(t.Size, false)
	z := c.save(c.convert(c.op(c.convert(x(), unsigned), op, c.convert(y(), unsigned)), t))
	switch {
	case !t.Signed && op == lex.Plus:
		return z(), c.op(z(), lex.Less, x())
	case !t.Signed:
		return z(), c.op(x(), lex.Less, y())
	}
	other := z // A sum overflows if its sign differs from that of both operands.
	if op == lex.Minus {
		other = x
	}
	return z(), c.op(c.op(c.op(x(), lex.Xor, z()), lex.And, c.op(y(), lex.Xor, other())), lex.Less, c.int(0))
}

// checkedByMagnitudes works where no wider type exists.
func (c *invocation) checkedByMagnitudes(op lex.Kind, x, y reusable, t *ctype.Type) (result, overflowed operand) {
	u := c.types.Basic(ctype.UInt128)
	signed := func(negative reusable, v reusable) operand {
		return c.choose(negative(), c.prefix(lex.Minus, c.convert(v(), u), c.pos), c.convert(v(), u))
	}
	xNegative, yNegative := c.save(c.op(x(), lex.Less, c.int(0))), c.save(c.op(y(), lex.Less, c.int(0)))
	a, b := c.save(signed(xNegative, x)), c.save(signed(yNegative, y))
	var magnitude, negative reusable
	var carried operand
	if op == lex.Star {
		magnitude, negative = c.save(c.op(a(), lex.Star, b())), c.save(c.op(xNegative(), lex.NotEq, yNegative()))
		divisor := c.choose(a(), a(), c.integer(u, 1, c.pos))
		carried = c.op(a(), lex.AndAnd, c.op(c.op(magnitude(), lex.Slash, divisor), lex.NotEq, b()))
	} else {
		adds := c.save(c.op(c.op(xNegative(), lex.Eq, yNegative()), lex.Eq, c.truth(op == lex.Plus, c.pos)))
		flips := c.save(c.choose(adds(), c.int(0), c.op(a(), lex.Less, b())))
		magnitude = c.save(c.choose(adds(), c.op(a(), lex.Plus, b()), signed(flips, c.save(c.op(a(), lex.Minus, b())))))
		negative = c.save(c.op(xNegative(), lex.NotEq, flips()))
		carried = c.op(adds(), lex.AndAnd, c.op(magnitude(), lex.Less, a()))
	}
	largest := c.convert(c.constant(t, t.Format().Complement(arith.Value{}), c.pos), c.types.Integer(t.Size, false))
	limit := c.choose(negative(), c.integer(u, 0, c.pos), c.convert(largest, u))
	if t.Signed {
		half := c.op(c.integer(u, 1, c.pos), lex.Shl, c.int(int64(t.Format().Bits())-1))
		limit = c.op(c.op(half, lex.Minus, c.int(1)), lex.Plus, negative())
	}
	return c.convert(signed(negative, magnitude), t), c.op(carried, lex.OrOr, c.op(magnitude(), lex.Greater, limit))
}
