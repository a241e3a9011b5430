// Package llj translates TypedRefs to LLJ, a subset of Java that is used as an
// accumulator stack machine. An expression leaves its value in a0, and the stack
// as it found it.
//
// A register or a slot of stack is a Value that is copied field by field, and of
// which the type says what field counts. A slot of frame refers to a cell: a Value
// on the heap that closures share.
package llj

import (
	"fmt"

	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/proto/trefpb"
)

// layout decides where temporaries and variables are. There is one for -O0 and
// one for the default, and each serves one function.
type layout interface {
	// push saves a0, and pop restores what was saved last into a register.
	push(t uint32)
	pop(register string, t uint32)

	// bind makes a new variable, whose scope lasts until unbind.
	bind(id uint32)
	unbind(id uint32)
	variable(id uint32) string

	// capture fills the closure of the Lambda in a0.
	capture(f *trefast.Func)

	// call applies the Lambda in t1.
	call()

	// frame returns the statements around the body, once that is written.
	frame() (prologue, epilogue []string)
}

// generator writes one function.
type generator struct {
	*trefast.Tree
	layout
	function *trefast.Func
	slots    []int // by variable: its index, as the layout counts; shared by all functions

	code      []statement
	labels    int
	constants map[int32]bool
}

// statement is a line of Java, or a jump, or the place that a jump goes to.
type statement struct {
	kind  statementKind
	text  string
	label int
}

type statementKind uint8

const (
	plain statementKind = iota
	mark
	jump
	jumpUnless // a0 is true
)

func (g *generator) emit(format string, args ...any) {
	g.code = append(g.code, statement{text: fmt.Sprintf(format, args...)})
}

func (g *generator) control(kind statementKind, label int) {
	g.code = append(g.code, statement{kind: kind, label: label})
}

func (g *generator) newLabel() int {
	g.labels++
	return g.labels
}

// field returns the part of a Value that holds a t. A nulltype needs none.
func field(t uint32) string {
	return [...]string{trefast.Int: "i", trefast.Boolean: "b", trefast.Null: "", trefast.FirstFunction: "l"}[min(t, trefast.FirstFunction)]
}

func (g *generator) copy(to, from string, t uint32) {
	if t != trefast.Null {
		g.emit("%s.%s = %s.%[2]s;", to, field(t), from)
	}
}

func (g *generator) body() {
	if letrec := g.function.Letrec; letrec != nil {
		g.bind(letrec.Param)
		g.assign(letrec.Param)
	}
	g.expr(g.function.Body)
}

func (g *generator) assign(id uint32) { g.copy(g.variable(id), "a0", g.Variables[id].Type) }

func (g *generator) expr(e *trefpb.Expr) {
	switch operands := e.Operands; e.Op {
	case trefpb.Expr_NUMBER:
		g.constants[e.Value] = true
		g.emit("a0.i = %d;", e.Value)
	case trefpb.Expr_VARIABLE:
		g.copy("a0", g.variable(e.Variable), e.Type)
	case trefpb.Expr_ASSIGN:
		g.expr(operands[0])
		g.assign(e.Variable)
	case trefpb.Expr_LET, trefpb.Expr_LETREC:
		g.let(e)
	case trefpb.Expr_IF:
		otherwise, done := g.newLabel(), g.newLabel()
		g.branch(operands[0], otherwise, operands[1], done)
		g.expr(operands[2])
		g.control(mark, done)
	case trefpb.Expr_WHILE:
		test, done := g.newLabel(), g.newLabel()
		g.control(mark, test)
		g.branch(operands[0], done, operands[1], test)
	case trefpb.Expr_BLOCK:
		for _, x := range operands {
			g.expr(x)
		}
	default:
		g.binary(e, operands[0], operands[1])
	}
}

// branch evaluates body and goes to then, if cond holds. The code that follows is
// where it does not.
func (g *generator) branch(cond *trefpb.Expr, otherwise int, body *trefpb.Expr, then int) {
	g.expr(cond)
	g.control(jumpUnless, otherwise)
	g.expr(body)
	g.control(jump, then)
	g.control(mark, otherwise)
}

func (g *generator) let(e *trefpb.Expr) {
	if e.Op == trefpb.Expr_LET {
		g.expr(e.Operands[0])
	}
	if g.bind(e.Variable); e.Op == trefpb.Expr_LETREC {
		f := g.Vars[e.Variable].Func
		g.emit("a0.l = new %s();", className(f))
		g.capture(f)
	}
	g.assign(e.Variable)
	g.expr(e.Operands[1])
	g.unbind(e.Variable)
}

func (g *generator) binary(e, x, y *trefpb.Expr) {
	g.expr(x)
	g.push(x.Type)
	g.expr(y)
	if g.pop("t1", x.Type); e.Op == trefpb.Expr_CALL {
		g.call()
	} else {
		g.emit("a0.%s = t1.%s %s a0.%[2]s;", field(e.Type), field(x.Type), trefast.Operators[e.Op])
	}
}

// gauge is a count that remembers its greatest value.
type gauge struct{ now, most int }

func (c *gauge) up() int {
	c.now++
	c.most = max(c.most, c.now)
	return c.now
}

func (c *gauge) down() int {
	c.now--
	return c.now + 1
}
