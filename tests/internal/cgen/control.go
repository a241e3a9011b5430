package cgen

import (
	"fmt"
	"slices"
)

func leap(text string, sig signal) *stmt {
	return &stmt{text: text + ";", exec: func(*machine) signal { return sig }}
}

// simpleIf guards a statement without braces.
func simpleIf(test *expr, s *stmt) *stmt {
	return &stmt{text: fmt.Sprintf("if (%s) %s", test.text, s.text), exec: func(m *machine) signal {
		if test.test(m) {
			return s.exec(m)
		}
		return proceed
	}}
}

// when makes an if statement whose block ends with the given statements.
func when(test *expr, last ...*stmt) *stmt {
	b := newBlock(last...)
	b.tail = len(last)
	return compound(fmt.Sprintf("if (%s) %s", test.text, hole), func(m *machine) signal {
		if m.chooses(b, test) {
			return m.enter(b)
		}
		return proceed
	}, b)
}

// guard makes a jump conditional, with or without room for statements before it.
func (g *grower) guard(test *expr, s *stmt) []*stmt {
	if g.chance(30) {
		return []*stmt{simpleIf(test, s)}
	}
	return []*stmt{when(test, s)}
}

func (g *grower) branch() []*stmt {
	test, yes, no := g.condition(g.depth), newBlock(), newBlock()
	if g.chance(50) {
		return []*stmt{when(test)}
	}
	return []*stmt{compound(fmt.Sprintf("if (%s) %s else %[2]s", test.text, hole), func(m *machine) signal {
		if m.chooses(yes, test) {
			return m.enter(yes)
		}
		return m.enter(no)
	}, yes, no)}
}

// selection makes a switch, some of whose cases fall through.
func (g *grower) selection() []*stmt {
	var (
		subject = converted(g.control(), i32)
		text    = fmt.Sprintf("switch (%s) {", subject.text)
		arms    = make([]*block, g.between(2, 4))
		labels  = g.Perm(pick(g.dice, 5, 8))
		cases   = map[int]int{}
		other   = g.IntN(len(arms) + 1)
		breaks  = make([]bool, len(arms))
	)
	for i := range arms {
		arms[i], breaks[i] = &block{breakable: true}, g.chance(70)
		if i == other {
			text += " default:"
		}
		for j := i; j < len(labels)-1; j += len(arms) {
			cases[labels[j]] = i
			text += fmt.Sprintf(" case %d:", labels[j])
		}
		if text += " " + hole; breaks[i] {
			text += " break;"
		}
	}
	return []*stmt{compound(text+" }", func(m *machine) signal {
		first := other
		if m.label != nil {
			first = slices.IndexFunc(arms, func(b *block) bool { return b.find(m.label) >= 0 })
		} else if i, ok := cases[subject.eval(m).int()]; ok {
			first = i
		}
		for i := first; i < len(arms); i++ {
			if sig := m.enter(arms[i]); sig == breaking || sig == proceed && breaks[i] {
				break
			} else if sig != proceed {
				return sig
			}
		}
		return proceed
	}, arms...)}
}

// exit leaves a round, a loop, a switch or the function.
func (g *grower) exit() []*stmt {
	exits := []*stmt{g.leave()}
	if g.within(func(b *block) bool { return b.breakable }) != nil {
		exits = append(exits, leap("break", breaking))
	}
	if g.within(func(b *block) bool { return b.loop }) != nil {
		exits = append(exits, leap("continue", continuing))
	}
	return g.guard(g.condition(g.depth), pick(g.dice, exits...))
}

// goTo makes a goto, and its label anywhere in a block.
func (g *grower) goTo(to *block) *stmt {
	for b := range to.outwards {
		require(!b.sealed || g.within(func(around *block) bool { return around == b }) != nil)
	}
	name := g.name("l")
	label := simple(name+":", func(m *machine) { m.label = nil })
	label.parent, g.label = to, label
	return &stmt{text: "goto " + name + ";", exec: func(m *machine) signal {
		m.label = label
		return jumping
	}}
}

// jump goes anywhere in the function.
func (g *grower) jump() []*stmt {
	s := g.goTo(pick(g.dice, g.blocks...))
	if g.chance(50) {
		return g.guard(g.condition(g.depth), s)
	}
	// Going back ends only if something changes.
	v := g.variable(func(v *variable) bool { return v.reserved && v.typ.isInteger() })
	require(v != nil)
	count := v.lvalue()
	return []*stmt{when(binary(count.read(), ">", small(g.IntN(3))), modify(count, "-", small(1)), s)}
}

// catch calls setjmp, or longjmp if there is something to return to.
func (g *grower) catch() []*stmt {
	if n := len(g.buffers) - g.firstBuffer; n > 0 && g.chance(70) {
		buffer := g.buffers[g.firstBuffer+g.IntN(n)]
		return g.guard(g.condition(0), &stmt{text: fmt.Sprintf("longjmp(%s, 1);", buffer), exec: func(m *machine) signal {
			require(slices.Contains(m.armed, buffer))
			m.landing = buffer
			return unwinding
		}})
	}
	buffer, body, handler := g.name("b"), &block{sealed: true}, &block{sealed: true}
	g.buffers = append(g.buffers, buffer)
	return []*stmt{compound(fmt.Sprintf("if (!setjmp(%s)) %s else %[2]s", buffer, hole), func(m *machine) signal {
		require(!slices.Contains(m.armed, buffer))
		m.armed = append(m.armed, buffer)
		since := m.steps
		sig := m.enter(body)
		m.armed = m.armed[:len(m.armed)-1]
		if sig != unwinding || m.landing != buffer {
			return sig
		}
		for _, o := range m.frame.objects {
			if o != nil && o.written > since && !o.volatile {
				o.forget()
			}
		}
		return m.enter(handler)
	}, body, handler)}
}
