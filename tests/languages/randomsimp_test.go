package languages

import (
	"fmt"
	"strings"
)

// A random SIMP program is made together with its meaning, as Go closures over
// the variables. That is the reference interpreter.
type (
	variables map[string]int32

	simpExpr struct {
		term
		eval func(variables) int32
	}

	simpStmt struct {
		text string
		run  func(variables) (returned bool)
	}
)

type simpWriter struct {
	random
	ints, bools []string
	loops       int
}

func randomSIMP(r random) (string, func(input int32) int32) {
	w := simpWriter{random: r, ints: []string{"input"}}
	var list []simpStmt
	for i := range 1 + r.IntN(6) {
		name := fmt.Sprint("x", i)
		list, w.ints = append(list, simpAssign(name, w.integer(1))), append(w.ints, name)
	}
	list, w.bools = append(list, simpAssign("p", w.boolean(1))), []string{"p"}
	list = append(list, w.block(3), w.block(3))
	for _, name := range w.ints[1:] {
		list = append(list, simpAssign("input", simpBinary(simpBinary(simpVariable("input"), "*", simpNumber(31)), "+", simpVariable(name))))
	}
	program := simpSequence(append(list, simpReturn("input"))...)
	return program.text, func(input int32) int32 {
		v := variables{"input": input}
		program.run(v)
		return v["return"]
	}
}

func simpNumber(n int32) simpExpr {
	return simpExpr{term{fmt.Sprint(n), closed}, func(variables) int32 { return n }}
}

func simpVariable(name string) simpExpr {
	return simpExpr{term{name, closed}, func(v variables) int32 { return v[name] }}
}

func simpBinary(x simpExpr, op string, y simpExpr) simpExpr {
	return simpExpr{infix(x.term, op, y.term), func(v variables) int32 { return apply(op, x.eval(v), y.eval(v)) }}
}

func simpAssign(name string, x simpExpr) simpStmt {
	return simpStmt{name + " = " + x.text + ";", func(v variables) bool { v[name] = x.eval(v); return false }}
}

func simpReturn(name string) simpStmt {
	return simpStmt{"return " + name + ";", func(v variables) bool { v["return"] = v[name]; return true }}
}

func simpSequence(list ...simpStmt) simpStmt {
	var texts []string
	for _, s := range list {
		texts = append(texts, s.text)
	}
	return simpStmt{strings.Join(texts, "\n"), func(v variables) bool {
		for _, s := range list {
			if s.run(v) {
				return true
			}
		}
		return false
	}}
}

func (w *simpWriter) integer(depth int) simpExpr {
	switch {
	case depth > 0 && !w.oneIn(4):
		return simpBinary(w.integer(depth-1), pick(w.random, "+", "-", "*"), w.integer(depth-1))
	case w.oneIn(3):
		return simpNumber(w.number())
	}
	return simpVariable(pick(w.random, w.ints...))
}

func (w *simpWriter) boolean(depth int) simpExpr {
	switch op := pick(w.random, "<", "<", "=="); {
	case depth > 0 && w.oneIn(4):
		return simpBinary(w.boolean(depth-1), op, w.boolean(depth-1))
	case depth > 0 || w.oneIn(2):
		return simpBinary(w.integer(depth), op, w.integer(0))
	case len(w.bools) > 0 && w.oneIn(2):
		return simpVariable(pick(w.random, w.bools...))
	}
	truth := simpNumber(w.Int32N(2))
	truth.text = map[string]string{"0": "false", "1": "true"}[truth.text]
	return truth
}

func (w *simpWriter) block(depth int) simpStmt {
	list := make([]simpStmt, 1+w.IntN(3))
	for i := range list {
		list[i] = w.statement(depth)
	}
	return simpSequence(list...)
}

func (w *simpWriter) statement(depth int) simpStmt {
	switch n := w.IntN(20); {
	case depth > 0 && n < 6:
		return w.ifElse(depth - 1)
	case depth > 0 && n < 10:
		return w.while(depth - 1)
	case n == 10:
		return simpStmt{"nop;", func(variables) bool { return false }}
	case n == 11 && depth < 2:
		return simpReturn(pick(w.random, w.ints...))
	case n < 14:
		return simpAssign("p", w.boolean(2))
	}
	return simpAssign(pick(w.random, w.ints...), w.integer(2))
}

func (w *simpWriter) ifElse(depth int) simpStmt {
	cond, yes, no := w.boolean(1), w.block(depth), w.block(depth)
	return simpStmt{fmt.Sprintf("if %s {\n%s\n} else {\n%s\n}", cond.text, yes.text, no.text), func(v variables) bool {
		if cond.eval(v) != 0 {
			return yes.run(v)
		}
		return no.run(v)
	}}
}

// while counts with a variable that nothing else assigns.
func (w *simpWriter) while(depth int) simpStmt {
	w.loops++
	name := fmt.Sprint("i", w.loops)
	cond := simpBinary(simpVariable(name), "<", simpNumber(w.Int32N(12)))
	body := simpSequence(w.block(depth), simpAssign(name, simpBinary(simpVariable(name), "+", simpNumber(1+w.Int32N(2)))))
	return simpSequence(simpAssign(name, simpNumber(0)), simpStmt{fmt.Sprintf("while %s {\n%s\n}", cond.text, body.text), func(v variables) bool {
		for cond.eval(v) != 0 {
			if body.run(v) {
				return true
			}
		}
		return false
	}})
}
