package cgen

import "fmt"

// valueType chooses the type of a variable, parameter or result.
func (g *grower) valueType() *ctype {
	t := pick(g.dice, g.types...)
	switch {
	case g.may(links, 30):
		return pick(g.dice, uintptrT, uintptrT, uintptrT.pointer)
	case !g.chance(max(g.pointers, 35)):
		return t
	case g.may(indirection, 30):
		return t.pointer.pointer
	case g.may(punning, 30):
		return pick(g.dice, aliasing...).pointer
	}
	return t.pointer
}

func (f *function) newVariable(name string, t *ctype) *variable {
	f.slots++
	return &variable{name: name, typ: t, slot: f.slots - 1}
}

// local makes a variable of f, with the qualities that the swarm allows.
func (g *grower) local(f *function, prefix string, t *ctype) *variable {
	v := f.newVariable(g.name(prefix), t)
	switch {
	case t.kind == array:
		v.addressable = true
	case t.kind != record && g.may(volatiles, 25):
		v.volatile = true
	case t.isAddress():
		v.addressable = t.pointer != nil && (g.may(indirection, 60) || t.kind == link)
	default:
		v.addressable = g.may(addresses, 75)
	}
	return v
}

// declare makes a declaration. Reaching one without an initializer loses the old value.
func declare(v *variable, initial *expr) (s *stmt) {
	if initial == nil {
		s = simple(v.declaration(), func(m *machine) { m.object(v).forget() })
	} else {
		s = simple(v.declaration()+" = "+initial.text, func(m *machine) { m.initialize(v, initial.eval(m)) })
	}
	s.declares = v
	return s
}

func (g *grower) declaration() []*stmt {
	t := g.valueType()
	if g.may(arrays, 30) {
		elem := pick(g.dice, g.types...)
		t = arrayOf(elem, max(min(pick(g.dice, 2, 4, 4, g.trips+2), 160/elem.size), 1))
	}
	v := g.local(g.function, "v", t)
	if t.kind == link && g.chance(70) {
		v.anchor = g.anyPointer(0)
	}
	switch {
	case g.may(uninitialized, 30):
		return []*stmt{declare(v, nil)}
	case t.kind == array:
		return []*stmt{declare(v, g.initializer(t))}
	case t.kind == link:
		return []*stmt{declare(v, g.value(t, g.anchorOf(v.lvalue())))}
	}
	return []*stmt{declare(v, g.value(t, nil))}
}

// reference declares a pointer.
func (g *grower) reference() []*stmt {
	p := g.anyPointer(1)
	return []*stmt{declare(g.local(g.function, "v", p.typ), p)}
}

// enclose makes a statement of a block that starts with a declaration.
func enclose(first *stmt, sealed bool, rest ...*stmt) []*stmt {
	b := newBlock(append([]*stmt{first}, rest...)...)
	b.head, b.sealed = len(b.stmts), sealed
	return []*stmt{compound(hole, func(m *machine) signal { return m.enter(b) }, b)}
}

// scope makes sibling blocks that each have a variable, or one with a restrict pointer.
func (g *grower) scope() (stmts []*stmt) {
	if !g.may(restricts, 40) {
		for range pick(g.dice, 1, 2, 2, 3) {
			stmts = append(stmts, enclose(g.declaration()[0], false)...)
		}
		return stmts
	}
	p := g.anyPointer(1)
	v := g.function.newVariable(g.name("r"), p.typ)
	v.restrict, v.reserved = true, true
	s := declare(v, p)
	initialize := s.exec
	s.exec = func(m *machine) signal {
		// The lease covers the whole block, and so what the initializer reads.
		sig := initialize(m)
		p.eval(m)
		return sig
	}
	return enclose(s, true)
}

func (g *grower) variableArray() []*stmt {
	elem, count := pick(g.dice, g.types...), binary(converted(g.control(), i32), "+", small(g.between(1, 4)))
	v := g.local(g.function, "v", arrayOf(elem, 4))
	s := simple(fmt.Sprintf("%s %s[%s]", elem.name, v.name, count.text), func(m *machine) {
		n := count.eval(m).int()
		require(0 < n && n < 32)
		m.frame.objects[v.slot] = v.newObject(arrayOf(elem, n))
	})
	s.declares = v
	if g.chance(30) {
		return enclose(s, true)
	}
	data := g.IntN(64)
	return enclose(s, true, simple(fmt.Sprintf("memset(%s, %d, sizeof %[1]s)", v.name, data), func(m *machine) {
		m.set(m.object(v).start(), byte(data), len(m.object(v).cells))
	}))
}
