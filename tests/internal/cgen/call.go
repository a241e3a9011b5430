package cgen

import (
	"fmt"
	"slices"
)

const noinline = "__attribute__((noinline)) "

// newFunction makes a function that does nothing yet. Its first parameter is a small number.
func (g *grower) newFunction(name string, result *ctype, types []*ctype) *function {
	f := &function{name: name, result: result, body: &block{sealed: true, tail: 1}}
	f.body.function = f
	for i, t := range types {
		p := g.local(f, "a", t)
		switch {
		case i == 0 || t == i32 && g.chance(50):
			p.reserved, p.addressable, p.volatile = true, false, false
		case t.isPointer() && g.may(restricts, 60):
			p.restrict, p.reserved, p.addressable = true, true, false
		case t.kind == link:
			if v := g.variable(func(v *variable) bool { return v.global && !v.typ.isAddress() }); v != nil && g.chance(60) {
				p.anchor, p.globalAnchor = v.start(), true
			} else if at := slices.IndexFunc(f.params, func(p *variable) bool { return p.typ.isPointer() }); at >= 0 {
				p.anchor = f.params[at].lvalue().read()
			}
		}
		f.params = append(f.params, p)
	}
	if result == voidT {
		f.body.insert(0, leap("return", returning))
		return f
	}
	f.answer = f.newVariable(g.name("s"), result)
	first := literal("{0}", result, value{})
	if at := slices.IndexFunc(f.params, func(p *variable) bool { return p.typ == result }); at >= 0 && !result.isNumber() {
		first = f.params[at].lvalue().read()
	} else if result.kind != record {
		first.text = "0"
	}
	f.body.insert(0, declare(f.answer, first), give(f.answer.lvalue().read()))
	f.body.head = 1
	return f
}

func (g *grower) parameterTypes() []*ctype {
	types := []*ctype{i32}
	// Different types of pointer to the same memory are what alias analysis is about.
	for _, t := range g.types {
		if g.chance(g.pointers) {
			types = append(types, t.pointer)
		}
	}
	for range g.between(1, 2) {
		types = append(types, g.valueType())
	}
	if g.chance(50) {
		types = append(types, i32)
	}
	return types
}

// helper proposes a function for the current one to call.
func (g *grower) helper(result *ctype, types []*ctype) *function {
	f := g.newFunction(g.name(g.test.function.name+"_"), result, types)
	f.prefix = pick(g.dice, "static ", "static inline ", "static "+noinline, noinline, "")
	if f.unit = g.function.unit; !f.isStatic() {
		f.unit = g.IntN(g.units)
	}
	g.proposed = append(g.proposed, f)
	return f
}

func give(e *expr) *stmt {
	return &stmt{text: "return " + e.text + ";", exec: func(m *machine) signal {
		m.result = e.eval(m)
		return returning
	}}
}

// leave makes a return statement.
func (g *grower) leave() *stmt {
	switch f := g.function; {
	case f.result == voidT:
		return leap("return", returning)
	case g.chance(60):
		return give(f.answer.lvalue().read())
	default:
		return give(g.value(f.result, nil))
	}
}

// arguments makes those of a call of f, each by the given means.
func arguments(f *function, first *expr, argument func(t *ctype, anchor *expr) *expr) []*expr {
	args := []*expr{first}
	var anchor *expr
	for _, p := range f.params[1:] {
		if p.globalAnchor {
			args = append(args, argument(p.typ, p.anchor))
			continue
		}
		args = append(args, argument(p.typ, anchor))
		if anchor == nil && p.typ.isPointer() {
			anchor = args[len(args)-1]
		}
	}
	return args
}

// call calls a new function or an old one: by name, through a pointer, or as one of two.
func (g *grower) call() []*stmt {
	first := converted(g.control(), i32)
	if f := pick(g.dice, g.functions...); g.chance(40) && f != g.test.function && f != g.function {
		require(!f.isStatic() || f.unit == g.function.unit)
		return g.invoke(f.name, first, f, nil)
	}
	result, types := pick(g.dice, voidT, u32, g.function.result, g.valueType()), g.parameterTypes()
	require(result != uintptrT)
	f := g.helper(result, types)
	switch g.IntN(10) {
	case 0:
		other, test := g.helper(result, types), g.condition(0)
		return g.invoke(fmt.Sprintf("(%s ? %s : %s)", test, f.name, other.name), first, f, func(m *machine) *function {
			if test.test(m) {
				return f
			}
			return other
		})
	case 1:
		f.indirect = true
		return g.invoke("to_"+f.name, first, f, nil)
	case 2:
		f.variadic = len(types) - 1
		require(!slices.ContainsFunc(f.params, func(p *variable) bool { return p.restrict || p.typ.isNumber() && p.typ.size < 8 && p.typ.class != i32 }))
	}
	return g.invoke(f.name, first, f, nil)
}

// recursion calls the current function or its test, with a smaller first argument.
func (g *grower) recursion() []*stmt {
	n, f := g.function.params[0].lvalue().read(), pick(g.dice, g.function, g.function, g.test.function)
	return []*stmt{when(binary(n, ">", small(g.IntN(2))), g.invoke(f.name, binary(n, pick(g.dice, "-", ">>"), small(1)), f, nil)...)}
}

// invoke makes a call whose value is returned, kept in a variable or dropped. The
// callee is f, or one like it that choose finds.
func (g *grower) invoke(callee string, first *expr, f *function, choose func(*machine) *function) []*stmt {
	args := arguments(f, first, g.value)
	text := fmt.Sprintf("%s(%s);", callee, commas(args))
	then := func(text string, use func(*machine) signal) *stmt {
		return &stmt{text: text, exec: func(m *machine) signal {
			f := f
			if choose != nil {
				f = choose(m)
			}
			if m.call(f, args) == unwinding {
				return unwinding
			}
			return use(m)
		}}
	}
	drop := then(text, func(*machine) signal { return proceed })
	switch tail := f.result == g.function.result && g.chance(40); {
	case tail && f.result == voidT:
		return []*stmt{drop, leap("return", returning)}
	case tail:
		return []*stmt{then("return "+text, func(*machine) signal { return returning })}
	case f.result == voidT:
		return []*stmt{drop}
	}
	v := g.variable(func(v *variable) bool { return v.typ == f.result && !v.reserved })
	keep := func(m *machine) signal {
		m.store(m.place(v), m.result)
		return proceed
	}
	if v != nil && g.chance(50) {
		return []*stmt{then(v.name+" = "+text, keep)}
	}
	v = g.local(g.function, "v", f.result)
	s := then(v.declaration()+" = "+text, keep)
	s.declares, s.calls = v, true
	return []*stmt{s}
}
