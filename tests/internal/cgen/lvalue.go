package cgen

import "fmt"

func (v *variable) lvalue() *lvalue {
	return &lvalue{
		text: v.name, route: v.name, typ: v.typ, addressable: v.addressable, reserved: v.reserved, anchor: v.anchor,
		locate: func(m *machine) place { return m.place(v) },
	}
}

func (l *lvalue) read() *expr {
	e := &expr{text: l.text, typ: l.typ, source: l, eval: func(m *machine) value { return m.load(m.visit(l, false)) }}
	if l.bitField {
		e.typ = i32
	}
	return e
}

func (l *lvalue) member(f *field) *lvalue {
	return &lvalue{
		text: l.text + "." + f.name, route: l.route, typ: f.typ, bitField: f.width > 0,
		addressable: l.addressable && !l.typ.union && f.width == 0,
		locate:      func(m *machine) place { return l.locate(m).member(f) },
	}
}

func (l *lvalue) element(i *expr) *lvalue {
	return &lvalue{text: l.text + "[" + i.text + "]", route: l.route, typ: l.typ.elem, addressable: l.addressable, locate: func(m *machine) place {
		p := l.locate(m)
		if p.record == nil {
			p.typ = p.object.declared // a variable-length array's is known only now
		}
		return p.element(i.eval(m).int())
	}}
}

func dereference(p *expr) *lvalue {
	return &lvalue{text: "(*" + p.String() + ")", route: p.text, typ: p.typ.elem, addressable: true, locate: func(m *machine) place {
		a := p.eval(m).ptr
		a.cells(p.typ.elem.size)
		return place{address: a, typ: p.typ.elem}
	}}
}

// pointee chooses something that p points to.
func (g *grower) pointee(p *expr) *lvalue {
	if !p.typ.elem.canStep() {
		return dereference(p)
	}
	i := g.index(8)
	if i.text == "0" {
		return dereference(p)
	}
	l := dereference(offset(p, i))
	l.route = p.text
	l.text = p.text + "[" + i.text + "]"
	if p.source == nil {
		l.text = "(" + p.text + ")[" + i.text + "]"
	}
	return l
}

// lvalue chooses an lvalue of a wanted type, or returns nil.
func (g *grower) lvalue(want func(*ctype) bool) *lvalue {
	if g.nesting > 3 {
		return nil
	}
	g.nesting++
	defer func() { g.nesting-- }()
	for range 6 {
		if l := g.descend(g.root(), want); l != nil {
			if l.addressable && l.typ.isNumber() && !l.typ.mayAlias && g.may(volatiles, 10) {
				return l.asVolatile()
			}
			return l
		}
	}
	return nil
}

func (l *lvalue) asVolatile() *lvalue {
	through := dereference(l.address())
	through.route = l.route
	through.text, through.addressable = fmt.Sprintf("(*(volatile %s*)&%s)", l.typ.name, l.text), false
	return through
}

// root chooses a variable, or what some computed pointer points to.
func (g *grower) root() *lvalue {
	switch {
	case g.may(punning, 20):
		return g.pointee(cast(g.anyPointer(0), pick(g.dice, aliasing...).pointer))
	case g.may(choices, 15) || g.may(casts, 25) || g.may(links, 30) || g.may(steps, 10):
		return g.pointee(g.anyPointer(1))
	}
	inMemory := g.chance(g.memory)
	if v := g.variable(func(v *variable) bool { return !inMemory || v.addressable || !v.typ.isNumber() }); v != nil {
		return v.lvalue()
	}
	return nil
}

// descend goes from l through members, elements and pointers to a wanted type.
func (g *grower) descend(l *lvalue, want func(*ctype) bool) *lvalue {
	for hops := 0; l != nil && hops < 6; hops++ {
		if want(l.typ) && (l.typ.isNumber() || g.chance(70)) {
			return l
		}
		switch l.typ.kind {
		case array:
			l = l.element(g.index(l.typ.count()))
		case record:
			l = l.member(pick(g.dice, l.typ.fields...))
		case link:
			l = g.pointee(g.decode(l, pick(g.dice, g.types...).pointer))
		case pointer:
			p := l.read()
			if p.typ.elem == voidT {
				p = cast(p, pick(g.dice, g.types...).pointer)
			}
			l = g.pointee(p)
		default:
			return nil
		}
	}
	return nil
}

// target chooses an lvalue that may be assigned to.
func (g *grower) target(want func(*ctype) bool) *lvalue {
	for range 4 {
		if l := g.lvalue(want); l != nil && !l.reserved {
			return l
		}
	}
	panic(refusal{})
}
