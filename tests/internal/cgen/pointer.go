package cgen

import (
	"cmp"
	"fmt"
)

func (l *lvalue) address() *expr {
	require(l.addressable && l.typ.pointer != nil)
	return &expr{text: "&" + l.text, typ: l.typ.pointer, eval: func(m *machine) value { return value{ptr: l.locate(m).address} }}
}

func cast(p *expr, t *ctype) *expr {
	if p.typ == t {
		return p
	}
	return &expr{text: fmt.Sprintf("(%s)%s", t.name, p), typ: t, eval: func(m *machine) value { return value{ptr: p.eval(m).ptr.as(t.elem)} }}
}

func offset(p, i *expr) *expr {
	return &expr{text: p.String() + " + " + i.String(), loose: true, typ: p.typ, eval: func(m *machine) value {
		n := i.eval(m).int()
		require(-1<<16 < n && n < 1<<16 && (n >= 0 || i.typ.signed))
		return value{ptr: p.eval(m).ptr.plus(n * p.typ.elem.size)}
	}}
}

// holds reports whether a pointer to t can point to v, or to its elements.
func (v *variable) holds(t *ctype) bool {
	return v.addressable && (v.typ == t || v.typ.kind == array && v.typ.elem == t)
}

// pointer makes a pointer of type t.
func (g *grower) pointer(t *ctype, depth int) *expr {
	switch {
	case depth <= 0:
	case g.may(nearChoices, 30):
		if v := g.innermost(func(v *variable) bool { return v.holds(t.elem) }); v != nil {
			return g.either(g.into(v), func() *expr { return g.beyond(v, t) })
		}
	case g.may(choices, 40):
		return g.either(g.pointer(t, depth-1), func() *expr { return g.pointer(t, depth-1) })
	case t.elem.canStep() && g.may(steps, 40):
		return offset(g.pointer(t, depth-1), g.index(4))
	case g.may(links, 25):
		return g.detour(g.pointer(t, depth-1))
	}
	if g.may(links, 30) {
		if l := g.lvalue(uintptrT.is); l != nil {
			return g.decode(l, t)
		}
	}
	if v := g.variable(func(v *variable) bool { return v.holds(t.elem) }); v != nil && g.chance(40) {
		return g.into(v)
	}
	if !t.elem.mayAlias && !g.may(casts, 40) || g.chance(40) {
		for range 3 {
			if l := g.lvalue(func(u *ctype) bool { return u == t || u == t.elem }); l != nil && l.typ == t {
				return l.read()
			} else if l != nil && l.addressable {
				return l.address()
			}
		}
	}
	if v := g.variable(func(v *variable) bool { return v.typ.isPointer() }); v != nil && g.chance(70) {
		return cast(v.lvalue().read(), t)
	}
	return cast(g.target(func(u *ctype) bool { return u.pointer != nil }).address(), t)
}

// into points to v, or to one of its elements.
func (g *grower) into(v *variable) *expr {
	l := v.lvalue()
	if l.typ.kind == array {
		l = l.element(g.index(l.typ.count()))
	}
	return l.address()
}

// either chooses at run time between a and another pointer.
func (g *grower) either(a *expr, other func() *expr) *expr {
	for range 4 {
		if b := other(); b.text != a.text {
			if g.chance(50) {
				a, b = b, a
			}
			return conditional(g.condition(0), a, b)
		}
	}
	return a
}

// anyPointer makes a pointer to one of the swarm's types.
func (g *grower) anyPointer(depth int) *expr {
	return g.pointer(pick(g.dice, g.types...).pointer, depth)
}

// pointerTest compares two pointers, or the bytes that they point to.
func (g *grower) pointerTest() *expr {
	a, relation := g.anyPointer(0), pick(g.dice, "==", "!=", pick(g.dice, relations...))
	b := g.pointer(a.typ, 0)
	if g.chance(25) {
		return binary(comparison(a, b, g.between(1, 8)), relation, small(0))
	}
	return comparePointers(a, relation, b)
}

func comparePointers(a *expr, relation string, b *expr) *expr {
	return &expr{text: fmt.Sprintf("%s %s %s", a, relation, b), loose: true, typ: i32, eval: func(m *machine) value {
		x, y := a.eval(m).ptr, b.eval(m).ptr
		require(x.lease == y.lease) // or what follows could be said to be based on one of them
		if x.object == y.object && x.object != nil {
			return boolValue(holds(relation, cmp.Compare(x.offset, y.offset)))
		}
		// The end of one object may be the start of another.
		require((relation == "==" || relation == "!=") && x.offset < x.hi && y.offset < y.hi)
		return boolValue(relation == "!=")
	}}
}

// An encoding is a way to keep a pointer in a uintptr_t. In its formats, the first
// argument is the pointer or the link, and the second the anchor.
type encoding struct {
	encode, decode string
	anchored       bool
	align          int // that the pointer needs
}

var encodings = []encoding{
	{"(uintptr_t)%s - (uintptr_t)%s", "(uintptr_t)%[2]s + %[1]s", true, 1},
	{"(uintptr_t)%s - (uintptr_t)%s", "%s + (uintptr_t)%s", true, 1},
	{"(uintptr_t)%[2]s - (uintptr_t)%[1]s", "(uintptr_t)%[2]s - %[1]s", true, 1},
	{"(uintptr_t)%s ^ (uintptr_t)%s", "%s ^ (uintptr_t)%s", true, 1},
	{"(uintptr_t)%s | 1", "%s & ~(uintptr_t)1", false, 2},
	{"(uintptr_t)%s + 1000", "%s - 1000", false, 1},
	{"~(uintptr_t)%s", "~%s", false, 1},
	{"(uintptr_t)%s", "%s", false, 1},
}

// apply writes one of the encoding's formats, and returns with it a way to find the anchor.
func (c encoding) apply(format string, operand, anchor *expr) (string, func(*machine) address) {
	if !c.anchored {
		return fmt.Sprintf(format, operand), func(*machine) address { return address{} }
	}
	return fmt.Sprintf(format, operand, anchor), func(m *machine) address {
		a := anchor.eval(m).ptr
		require(a.lease == nil)
		return a
	}
}

func (c encoding) link(p, anchor *expr) *expr {
	text, locate := c.apply(c.encode, p, anchor)
	return &expr{text: text, loose: true, typ: uintptrT, eval: func(m *machine) value {
		target, base := p.eval(m).ptr, locate(m)
		require(target.object != nil && target.object.align >= c.align && target.offset%c.align == 0)
		return value{ptr: target, anchor: &base}
	}}
}

func (c encoding) follow(link, anchor *expr, t *ctype) *expr {
	text, locate := c.apply(c.decode, link, anchor)
	return &expr{text: fmt.Sprintf("(%s)(%s)", t.name, text), typ: t, eval: func(m *machine) value {
		v := link.eval(m)
		require(v.anchor != nil && v.anchor.equal(locate(m)))
		return value{ptr: v.ptr.as(t.elem)}
	}}
}

// anchorOf returns what a link in l is relative to.
func (g *grower) anchorOf(l *lvalue) *expr {
	if l.anchor != nil || !g.encoding.anchored {
		return l.anchor
	}
	return l.address()
}

func (g *grower) decode(l *lvalue, t *ctype) *expr {
	return g.encoding.follow(l.read(), g.anchorOf(l), t)
}

// detour takes p through integers and back, within one expression.
func (g *grower) detour(p *expr) *expr {
	if p.typ.elem.canStep() && g.chance(40) {
		i := g.index(4)
		moved := offset(p, i)
		return respelled(moved, fmt.Sprintf("(%s)((uintptr_t)%s + (uintptr_t)%s * %d)", p.typ.name, p, i, p.typ.elem.size))
	}
	anchor := g.anyPointer(0)
	return g.encoding.follow(g.encoding.link(p, anchor), anchor, p.typ)
}
