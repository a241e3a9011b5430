package cgen

import (
	"fmt"
	"strings"
)

// value makes an expression of type t. A link is relative to the anchor.
func (g *grower) value(t *ctype, anchor *expr) *expr {
	switch t.kind {
	case pointer:
		return g.pointer(t, 1)
	case link:
		require(anchor != nil || !g.encoding.anchored)
		return g.encoding.link(g.anyPointer(g.IntN(2)), anchor)
	case record:
		if l := g.lvalue(t.is); l != nil && g.chance(75) {
			return l.read()
		}
		list := g.initializer(t)
		return respelled(list, "("+t.name+")"+list.text)
	}
	return converted(g.number(t, g.depth), t)
}

// initializer makes a list in braces, which may leave the last parts zero.
func (g *grower) initializer(t *ctype) *expr {
	var types []*ctype
	for _, f := range t.members() {
		types = append(types, f.typ)
	}
	for t.kind == array && len(types) < min(t.count(), 6) {
		types = append(types, t.elem)
	}
	parts := make([]*expr, max(g.between(1, len(types)), g.between(1, len(types))))
	for i := range parts {
		switch part := types[i]; {
		case part.isNumber():
			parts[i] = converted(pick(g.dice, g.constant(part), g.number(part, 0)), part)
		case part.kind == pointer && g.chance(60):
			parts[i] = g.pointer(part, 0)
		case part.isAddress():
			parts[i] = literal("0", part, value{})
		default:
			parts[i] = g.initializer(part)
		}
	}
	return &expr{text: "{" + commas(parts) + "}", typ: t, eval: func(m *machine) value { return value{parts: evalAll(m, parts)} }}
}

func assign(l *lvalue, e *expr) *stmt {
	return simple(l.text+" = "+e.text, func(m *machine) {
		v := e.eval(m)
		to := m.visit(l, true)
		if e.source != nil { // an overlap must be exact
			from := e.source.locate(m)
			require(from.equal(to.address) || !overlap(from.address, to.address, from.typ.size, to.typ.size))
		}
		m.store(to, v)
	})
}

// modify makes a compound assignment.
func modify(l *lvalue, op string, e *expr) *stmt {
	var s *stmt
	if l.typ.isPointer() {
		s = assign(l, offset(l.read(), e))
	} else {
		s = assign(l, converted(binary(l.read(), op, e), l.typ))
	}
	s.text = fmt.Sprintf("%s %s= %s;", l.text, op, e.text)
	if e.text == "1" && (op == "+" || op == "-") {
		s.text = l.text + op + op + ";"
	}
	return s
}

// clause returns a simple statement's text as an expression.
func (s *stmt) clause() string { return strings.TrimSuffix(s.text, ";") }

func (g *grower) assignment() []*stmt {
	l := g.target(func(t *ctype) bool { return t.isNumber() || t.kind == record })
	e := g.value(l.typ, nil)
	require(e.text != l.text)
	return []*stmt{assign(l, e)}
}

func (g *grower) update() []*stmt {
	l := g.target((*ctype).isNumber)
	e := pick(g.dice, small(1), g.number(l.typ, g.depth-1), g.number(l.typ, g.depth))
	if l.bitField {
		e = converted(e, i32)
	}
	op, e := g.operation(l.typ, e)
	return []*stmt{modify(l, op, e)}
}

// redirection changes a pointer or a link.
func (g *grower) redirection() []*stmt {
	l := g.target((*ctype).isAddress)
	switch {
	case l.typ.kind == link:
		return []*stmt{assign(l, g.value(l.typ, g.anchorOf(l)))}
	case l.typ.elem.canStep() && g.may(steps, 50):
		return []*stmt{modify(l, "+", small(pick(g.dice, 1, 1, 1, 2, -1)))}
	}
	return []*stmt{assign(l, g.pointer(l.typ, 1))}
}

// observation makes some value count towards the checksum.
func (g *grower) observation() []*stmt {
	l := g.lvalue((*ctype).isNumber)
	require(l != nil)
	return g.record(l.read())
}

// observe does so for a part of a variable, or for all of its bytes.
func (g *grower) observe(v *variable) []*stmt {
	require(v != g.function.answer)
	if v.addressable && !v.typ.isAddress() && (g.may(escapes, 60) || g.block.owner == nil && g.chance(40)) {
		return []*stmt{simple(fmt.Sprintf("see(&%s, sizeof %[1]s)", v.name), func(m *machine) {
			o, sum := m.object(v), m.place(g.seen)
			bytes := m.access(o.start(), len(o.cells), false)
			m.store(sum, value{bits: uint64(digest(uint32(m.load(sum).bits), bytes, true))})
		})}
	}
	l := g.descend(v.lvalue(), (*ctype).isNumber)
	require(l != nil)
	return g.record(l.read())
}

func (g *grower) record(e *expr) []*stmt {
	sum := g.seen
	if v := g.function.answer; v != nil && v.typ.isInteger() {
		sum = v
	}
	if e.typ.kind == floating {
		e = converted(e, i64)
	}
	l := sum.lvalue()
	if g.chance(40) {
		return []*stmt{modify(l, "+", e)}
	}
	return []*stmt{assign(l, converted(binary(binary(l.read(), "*", small(31)), "+", e), l.typ))}
}
