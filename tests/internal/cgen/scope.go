package cgen

import "slices"

// This file holds what brings accesses close to the start and end of scopes, where
// locals that share frame space take over from one another.

// innermost returns the newest visible local that has a property, or nil.
func (g *grower) innermost(want func(*variable) bool) *variable {
	for _, v := range slices.Backward(g.visible) {
		if !v.global && want(v) {
			return v
		}
	}
	return nil
}

// beyond makes a pointer of type t from what was visible before v.
func (g *grower) beyond(v *variable, t *ctype) *expr {
	defer func(all []*variable) { g.visible = all }(g.visible)
	g.visible = g.visible[:slices.Index(g.visible, v)]
	if outer := g.variable(func(v *variable) bool { return v.holds(t.elem) }); outer != nil && g.chance(70) {
		return g.into(outer)
	}
	return g.pointer(t, 0)
}

// blindStore assigns to a part of the variable in focus, or of what it points to.
func (g *grower) blindStore() []*stmt {
	l := g.descend(g.focus.lvalue(), (*ctype).isNumber)
	require(l != nil && !l.reserved)
	return []*stmt{assign(l, converted(pick(g.dice, g.constant(l.typ), g.control()), l.typ))}
}

// farewell reads a local whose scope is about to be left.
func (g *grower) farewell() []*stmt {
	v := g.innermost(func(v *variable) bool { return v.addressable })
	require(v != nil)
	if v.typ.kind != array || !v.typ.elem.isNumber() || g.chance(25) {
		return g.observe(v)
	}
	// Constant indexes would be answered from what was stored, without a look at memory.
	var stmts []*stmt
	start, count := converted(g.control(), u32), v.typ.count()
	for i := range min(count, 6) {
		at := binary(binary(start, "+", small(i)), "%", small(count))
		stmts = append(stmts, g.record(v.lvalue().element(at).read())...)
	}
	return stmts
}

// bury moves the test that ends a loop's body, its way out, into a scope within it:
// a new one in its place, or one that is there.
func (g *grower) bury(body *block) {
	scopes := slices.DeleteFunc(blocksOf(body.stmts), func(b *block) bool {
		return b.isGuard() || !slices.ContainsFunc(b.stmts, func(s *stmt) bool { return s.declares != nil })
	})
	if len(scopes) == 0 || g.chance(75) {
		scope := func(g *grower) []*stmt { return enclose(g.declaration()[0], false) }
		if fresh := g.attempt(body, len(body.stmts)-1, scope); fresh != nil {
			scopes = fresh[0].blocks
		}
	}
	exit := func(g *grower) []*stmt {
		switch g.IntN(3) {
		case 0:
			return g.guard(body.until, leap("break", breaking))
		case 1:
			return g.guard(body.until, g.goTo(body.owner.parent))
		}
		return g.guard(body.until, g.leave())
	}
	if len(scopes) == 0 || !g.add(pick(g.dice, scopes...), exit) {
		return
	}
	all := body.stmts
	body.stmts = all[:len(all)-1]
	if counted, valid := g.test.run(); valid {
		g.last, body.tail = counted, 0
	} else {
		body.stmts = all
	}
}
