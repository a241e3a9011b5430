package cgen

import "fmt"

// A course is how a loop counts.
type course struct {
	counter *variable
	first   *expr
	test    *expr // whether to go on
	step    *stmt
}

func (c course) done() *expr { return respelled(binary(c.test, "==", small(0)), "!"+c.test.String()) }

func (g *grower) counter(t *ctype) *variable {
	v := g.function.newVariable(g.name("k"), t)
	v.reserved, v.counter = true, true
	return v
}

// course counts up or down to a constant or an unknown bound, or walks a pointer.
func (g *grower) course() course {
	bound := pick(g.dice, small(g.between(1, g.trips)), g.control(), g.control())
	if g.chance(g.regular) {
		v := g.counter(pick(g.dice, i32, i32, u32))
		return course{v, converted(small(0), v.typ), binary(v.lvalue().read(), "<", bound), modify(v.lvalue(), "+", small(1))}
	}
	if g.may(steps, 40) {
		return g.walk(bound)
	}
	v := g.counter(pick(g.dice, i32, i32, i32, u32, u32, i64, u8, i16))
	i, stride := v.lvalue(), small(pick(g.dice, 1, 1, 1, 1, 1, 2, 3))
	if g.chance(20) {
		return course{v, converted(bound, v.typ), binary(i.read(), pick(g.dice, ">", ">", ">=", "!="), small(0)), modify(i, "-", stride)}
	}
	first := converted(small(pick(g.dice, 0, 0, 0, 1, 2)), v.typ)
	return course{v, first, binary(i.read(), pick(g.dice, "<", "<", "<", "<=", "!="), bound), modify(i, "+", stride)}
}

func (g *grower) walk(count *expr) course {
	first := g.anyPointer(0)
	v := g.counter(first.typ)
	p, end := v.lvalue(), offset(first, count)
	return course{v, first, comparePointers(p.read(), pick(g.dice, "<", "!="), end), modify(p, "+", small(1))}
}

func (g *grower) loop() []*stmt {
	c, body := g.course(), newBlock()
	var s *stmt
	switch form := g.IntN(6 + g.regular/10); {
	case g.may(innerExits, 30):
		body.insert(0, simpleIf(c.done(), leap("break", breaking)))
		body.tail, body.until = 1, c.done()
		s = repeat(fmt.Sprintf("for (;; %s) %s", c.step.clause(), hole), body, nil, c.step, nil)
	case form == 0:
		s = repeat(fmt.Sprintf("do %s while (%s, %s);", hole, c.step.clause(), c.test.text), body, nil, c.step, c.test)
	case form == 1:
		body.insert(0, c.step)
		s = repeat(fmt.Sprintf("while (%s) %s", c.test.text, hole), body, c.test, nil, nil)
	case form <= 3:
		leave := pick(g.dice, leap("break", breaking), leap("break", breaking), g.leave())
		guarded := g.guard(c.done(), leave)[0]
		body.insert(0, pick(g.dice, []*stmt{guarded, c.step}, []*stmt{c.step, guarded})...)
		s = repeat("for (;;) "+hole, body, nil, nil, nil)
	default:
		s = repeat(fmt.Sprintf("for (; %s; %s) %s", c.test.text, c.step.clause(), hole), body, c.test, c.step, nil)
	}
	if c.counter.typ.isInteger() {
		body.counter = c.counter
	}
	return []*stmt{declare(c.counter, c.first), s}
}

// repeat makes a loop, which has any of a test before its body, a step and a test after.
func repeat(text string, body *block, before *expr, step *stmt, after *expr) *stmt {
	body.loop, body.breakable = true, true
	return compound(text, func(m *machine) signal {
		for before == nil || m.chooses(body, before) {
			m.tick()
			switch sig := m.enter(body); sig {
			case breaking:
				return proceed
			case returning, jumping, unwinding:
				return sig
			}
			if step != nil {
				step.exec(m)
			}
			if after != nil && !after.test(m) {
				break
			}
		}
		return proceed
	}, body)
}
