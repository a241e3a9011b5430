package languages

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A random TypedRefs program is made together with its meaning. An integer, a
// boolean and null are an int32, and a function is a Go closure.
type (
	function func(any) any

	// binding is a scope: a variable, and those around it.
	binding struct {
		name  string
		value any
		outer *binding
	}

	expr struct {
		term
		eval func(*binding) any
	}

	// typ is a type as the source spells it.
	typ = string

	// scope maps the names that a random expression may use to their types.
	scope map[string]typ
)

func (b *binding) find(name string) *binding {
	for b.name != name {
		b = b.outer
	}
	return b
}

var (
	arrows = map[typ][2]typ{
		"(int) -> int":              {"int", "int"},
		"(boolean) -> nulltype":     {"boolean", "nulltype"},
		"(int) -> (int) -> int":     {"int", "(int) -> int"},
		"((int) -> int) -> boolean": {"(int) -> int", "boolean"},
	}
	functionTypes = slices.Sorted(maps.Keys(arrows))
	allTypes      = append([]typ{"int", "int", "int", "boolean", "nulltype", "(int) -> int"}, functionTypes...)
)

func number(n int32) expr { return expr{term{fmt.Sprint(n), closed}, func(*binding) any { return n }} }

func variable(name string) expr {
	return expr{term{name, closed}, func(b *binding) any { return b.find(name).value }}
}

func assign(name string, x expr) expr {
	return expr{term{name + " = " + x.text, open}, func(b *binding) any {
		v := x.eval(b)
		b.find(name).value = v
		return v
	}}
}

func binary(x expr, op string, y expr) expr {
	return expr{infix(x.term, op, y.term), func(b *binding) any { return apply(op, x.eval(b).(int32), y.eval(b).(int32)) }}
}

func let(name string, t typ, x, body expr) expr {
	return expr{term{fmt.Sprintf("let %s: %s = %s in\n%s", name, t, x.text, body.text), open}, func(b *binding) any {
		return body.eval(&binding{name, x.eval(b), b})
	}}
}

func letrec(name, param string, t typ, x, body expr) expr {
	text := fmt.Sprintf("letrec %s(%s: %s): %s = %s in\n%s", name, param, arrows[t][0], arrows[t][1], x.text, body.text)
	return expr{term{text, open}, func(b *binding) any {
		b = &binding{name, nil, b}
		b.value = function(func(arg any) any { return x.eval(&binding{param, arg, b}) })
		return body.eval(b)
	}}
}

func ifElse(cond, yes, no expr) expr {
	return expr{term{fmt.Sprintf("if %s then %s else %s", cond.text, yes.text, no.text), open}, func(b *binding) any {
		if cond.eval(b) != int32(0) {
			return yes.eval(b)
		}
		return no.eval(b)
	}}
}

func while(cond, body expr) expr {
	return expr{term{fmt.Sprintf("while %s do %s", cond.text, body.text), open}, func(b *binding) any {
		for cond.eval(b) != int32(0) {
			body.eval(b)
		}
		return int32(0)
	}}
}

func call(f, x expr) expr {
	return expr{term{fmt.Sprintf("(%s %s)", f.text, x.text), closed}, func(b *binding) any { return f.eval(b).(function)(x.eval(b)) }}
}

func block(list ...expr) expr {
	var texts []string
	for _, x := range list {
		texts = append(texts, x.text)
	}
	return expr{term{"{ " + strings.Join(texts, ";\n") + " }", closed}, func(b *binding) (v any) {
		for _, x := range list {
			v = x.eval(b)
		}
		return v
	}}
}

var (
	never = binary(number(0), "!=", number(0))

	// Each call and each round of a loop burns fuel, so that the program ends.
	burn = binary(assign("fuel", binary(variable("fuel"), "-", number(1))), ">", number(0))
)

// note makes an integer count towards the program's result, whatever becomes of it.
func note(x expr) expr {
	return assign("trace", binary(binary(x, "*", number(3)), "+", binary(variable("trace"), "*", number(31))))
}

func randomTypedRefs(r random) expr {
	return let("fuel", "int", number(200), let("trace", "int", number(1), block(
		r.expr("int", scope{}, 4), r.closuresOfALoop(scope{}), r.sharers(scope{}), note(r.expr("int", scope{}, 4)))))
}

// with returns a name, which often shadows another, and the scope that has it.
func (r random) with(s scope, t typ) (string, scope) {
	name, inner := pick(r, "a", "b", "c", "d", "e", "f", "g"), maps.Clone(s)
	inner[name] = t
	return name, inner
}

func (r random) variableOf(t typ, s scope) (string, bool) {
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(s)), func(name string) bool { return s[name] != t })
	if len(names) == 0 {
		return "", false
	}
	return pick(r, names...), true
}

func (r random) leaf(t typ, s scope) expr {
	switch name, found := r.variableOf(t, s); {
	case found && !r.oneIn(5):
		return variable(name)
	case t == "int":
		return number(r.number())
	case t == "boolean":
		return binary(r.leaf("int", s), "<", r.leaf("int", s))
	case t == "nulltype":
		return while(never, number(0))
	}
	return letrec("leaf", "unused", t, r.leaf(arrows[t][1], s), variable("leaf"))
}

func (r random) expr(t typ, s scope, depth int) expr {
	sub := func(t typ) expr { return r.expr(t, s, depth-1) }
	name, found := r.variableOf(t, s)
	switch n := r.IntN(12); {
	case depth <= 0:
		return r.leaf(t, s)
	case n < 2:
		bound := pick(r, allTypes...)
		name, inner := r.with(s, bound)
		return let(name, bound, sub(bound), r.expr(t, inner, depth-1))
	case n < 4:
		return r.letrec(pick(r, functionTypes...), s, depth, func(_ string, inner scope) expr { return r.expr(t, inner, depth-1) })
	case n == 4:
		return ifElse(sub("boolean"), sub(t), sub(t))
	case n == 5:
		return block(sub(pick(r, allTypes...)), note(sub("int")), sub(t))
	case n == 6 && found:
		return assign(name, sub(t))
	case n < 9:
		if i := slices.IndexFunc(functionTypes, func(f typ) bool { return arrows[f][1] == t }); i >= 0 {
			return call(sub(functionTypes[i]), sub(arrows[functionTypes[i]][0]))
		}
	}
	return r.construct(t, s, depth)
}

// construct uses a form that only makes values of type t.
func (r random) construct(t typ, s scope, depth int) expr {
	sub := func(t typ) expr { return r.expr(t, s, depth-1) }
	switch {
	case t == "int" && r.oneIn(6):
		return binary(sub(t), "/", binary(sub(t), "-", number(pick[int32](r, 1, 11, 12, 13))))
	case t == "int":
		return binary(sub(t), pick(r, "+", "-", "*"), sub(t))
	case t == "boolean" && r.oneIn(4):
		return binary(sub(t), pick(r, "==", "!="), sub(t))
	case t == "boolean":
		return binary(sub("int"), pick(r, "==", "!=", "<", ">", "<=", ">="), sub("int"))
	case t == "nulltype":
		return while(ifElse(burn, sub("boolean"), never), sub(pick(r, allTypes...)))
	}
	return r.letrec(t, s, depth, func(name string, _ scope) expr { return variable(name) })
}

func (r random) letrec(t typ, s scope, depth int, body func(name string, inner scope) expr) expr {
	name, outer := r.with(s, t)
	param, inner := r.with(outer, arrows[t][0])
	result := arrows[t][1]
	return letrec(name, param, t, ifElse(burn, r.expr(result, inner, depth-1), r.leaf(result, inner)), body(name, outer))
}

const intToInt = "(int) -> int"

// bumper is a closure that changes the variable "own", which must be in scope.
func (r random) bumper(s scope) expr {
	s = maps.Clone(s)
	s["own"] = "int"
	return letrec("bump", "by", intToInt, assign("own", binary(binary(variable("own"), "+", variable("by")), "+", r.expr("int", s, 1))), variable("bump"))
}

// closuresOfALoop keeps the closures of two rounds, and calls them afterwards.
func (r random) closuresOfALoop(s scope) expr {
	round := let("own", "int", binary(variable("i"), "*", r.expr("int", s, 1)), block(
		assign("older", variable("newer")), assign("newer", r.bumper(s)), assign("i", binary(variable("i"), "+", number(1)))))
	use := func(name string) expr { return note(call(variable(name), r.expr("int", s, 1))) }
	return let("older", intToInt, r.leaf(intToInt, s), let("newer", intToInt, variable("older"), let("i", "int", number(0), block(
		while(binary(variable("i"), "<", number(2+r.Int32N(3))), round), use("older"), use("newer"), use("older")))))
}

// sharers has two closures outlive the scope of a variable that they share.
func (r random) sharers(s scope) expr {
	use := func(name string) expr { return note(call(variable(name), r.expr("int", s, 2))) }
	return let("one", intToInt, r.leaf(intToInt, s), let("other", intToInt,
		let("own", "int", r.expr("int", s, 2), block(assign("one", r.bumper(s)), r.bumper(s))),
		block(use("one"), use("other"), use("one"))))
}
