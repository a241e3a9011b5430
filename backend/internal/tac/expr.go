package tac

import (
	"strings"

	"github.com/weircc/weir/proto/astpb"
)

// operators has a "u" after each that needs one on unsigned operands.
var operators = map[astpb.Expr_Op]string{
	astpb.Expr_ADD: "+", astpb.Expr_SUB: "-", astpb.Expr_MUL: "*", astpb.Expr_DIV: "/u", astpb.Expr_REM: "%u",
	astpb.Expr_AND: "&", astpb.Expr_OR: "|", astpb.Expr_XOR: "^", astpb.Expr_SHL: "<<", astpb.Expr_SHR: ">>u",
	astpb.Expr_EQ: "==", astpb.Expr_NE: "!=", astpb.Expr_LT: "<u", astpb.Expr_LE: "<=u", astpb.Expr_GT: ">u", astpb.Expr_GE: ">=u",
}

// unary spells each operation on one operand as one on two.
var unary = map[astpb.Expr_Op]string{astpb.Expr_NEG: "0 - %s", astpb.Expr_COMPLEMENT: "%s ^ -1", astpb.Expr_NOT: "%s == 0"}

// isWord reports whether a temporary can hold a t.
func isWord(t *astpb.Type) bool {
	return t.Kind == astpb.Type_BOOL || t.Kind == astpb.Type_POINTER || t.Kind == astpb.Type_INT && t.Size <= wordSize
}

func isAggregate(t *astpb.Type) bool {
	return t.Kind == astpb.Type_STRUCT || t.Kind == astpb.Type_UNION || t.Kind == astpb.Type_ARRAY
}

func (g *generator) isVoid(e *astpb.Expr) bool { return g.types[e.Type].Kind == astpb.Type_VOID }

// scalar returns a type that a temporary must hold.
func (g *generator) scalar(id uint32) *astpb.Type {
	switch t := g.types[id]; {
	case isWord(t):
	case t.Kind == astpb.Type_INT:
		g.refuse("an integer of more than 32 bits")
	case t.Kind == astpb.Type_FLOAT:
		g.refuse("a floating value")
	default:
		g.refuse("a " + strings.ToLower(t.Kind.String()) + " as a value")
	}
	return g.types[id]
}

// effect evaluates an expression whose value is not needed, if there is one.
func (g *generator) effect(e *astpb.Expr) {
	if e == nil {
		return
	}
	first := g.top
	switch g.visit(e); {
	case e.Op == astpb.Expr_COMMA:
		g.effect(e.X)
		g.effect(e.Y)
	case e.Op == astpb.Expr_STATEMENT:
		g.stmt(e.GetStmt())
	case e.Op == astpb.Expr_CONDITIONAL:
		g.choose(e.X, func() { g.effect(e.Y) }, func() { g.effect(e.GetOtherwise()) })
	case e.Op == astpb.Expr_INIT:
		g.initialize(e)
	case e.Op == astpb.Expr_CALL:
		g.call(e, false)
	case e.Op == astpb.Expr_BUILTIN:
		g.builtin(e.GetBuiltin())
	case e.Op == astpb.Expr_UPDATE:
		g.update(e, false)
	case e.Op == astpb.Expr_ASSIGN && isAggregate(g.types[e.Type]):
		g.copyObject(e, false)
	case isAggregate(g.types[e.Type]):
		g.place(e)
	case g.isVoid(e):
		g.effect(e.X)
	default:
		g.value(e)
	}
	g.release(first)
}

func (g *generator) value(e *astpb.Expr) temp {
	g.visit(e)
	first, t := g.top, g.scalar(e.Type)
	switch e.Op {
	case astpb.Expr_CONST:
		return g.compute(first, "%d", int32(e.Value))
	case astpb.Expr_LOCAL, astpb.Expr_GLOBAL, astpb.Expr_DEREF, astpb.Expr_MEMBER, astpb.Expr_INIT:
		return g.load(first, g.place(e))
	case astpb.Expr_ADDRESS:
		return g.address(first, g.place(e.X))
	case astpb.Expr_CONVERT, astpb.Expr_BITCAST:
		return g.convert(first, g.value(e.X), g.types[e.X.Type], t)
	case astpb.Expr_NEG, astpb.Expr_COMPLEMENT, astpb.Expr_NOT:
		return g.compute(first, unary[e.Op], g.value(e.X))
	case astpb.Expr_LOGICAL_AND, astpb.Expr_LOGICAL_OR, astpb.Expr_CONDITIONAL:
		return g.conditional(e)
	case astpb.Expr_COMMA:
		g.effect(e.X)
		return g.value(e.Y)
	case astpb.Expr_ASSIGN:
		x := g.value(e.Y)
		return g.settle(first, g.store(g.place(e.X), x))
	case astpb.Expr_UPDATE:
		return g.settle(first, g.update(e, e.GetUpdate().Postfix))
	case astpb.Expr_CALL:
		return g.call(e, true)
	case astpb.Expr_BUILTIN:
		return g.builtin(e.GetBuiltin())
	case astpb.Expr_VA_ARG:
		g.refuse("variadic arguments")
	}
	x, y := g.both(e.X, e.Y)
	return g.binary(first, e.Op, x, y, g.types[e.X.Type], e.Value)
}

// binary applies op to operands of type t, and may overwrite them. The scale is
// that of arithmetic on pointers.
func (g *generator) binary(first temp, op astpb.Expr_Op, x, y temp, t *astpb.Type, scale int64) temp {
	switch operator := operators[op]; {
	case op == astpb.Expr_PTR_ADD:
		if scale != 1 {
			y = g.rework(y, "%s * %d", y, int32(scale))
		}
		return g.compute(first, "%s + %s", x, y)
	case op == astpb.Expr_PTR_DIFF:
		return g.compute(first, "%s / %d", g.compute(first, "%s - %s", x, y), int32(scale))
	case operator == "":
		g.refuse("the operation " + op.String())
	case t.Signed:
		return g.compute(first, "%s %s %s", x, strings.TrimSuffix(operator, "u"), y)
	}
	return g.compute(first, "%s %s %s", x, operators[op], y)
}

// convert keeps a narrow value extended to a word, as its type says.
func (g *generator) convert(first, x temp, from, to *astpb.Type) temp {
	switch {
	case to.Kind == astpb.Type_BOOL && from.Kind != astpb.Type_BOOL:
		return g.compute(first, "%s != 0", x)
	case to.Size == wordSize, from.Size == to.Size && from.Signed == to.Signed, from.Size < to.Size && (to.Signed || !from.Signed):
		return x
	}
	return g.extract(first, x, 0, 8*to.Size, to.Signed)
}

// extract returns some bits of x, extended to a word.
func (g *generator) extract(first, x temp, shift, width uint32, signed bool) temp {
	if signed {
		return g.compute(first, "%s >> %d", g.compute(first, "%s << %d", x, 32-shift-width), 32-width)
	}
	if shift > 0 {
		x = g.compute(first, "%s >>u %d", x, shift)
	}
	return g.compute(first, "%s & %d", x, mask(width))
}

func mask(width uint32) int32 { return int32(int64(1)<<width - 1) }

func (g *generator) choose(cond *astpb.Expr, yes, no func()) {
	otherwise, done := g.newLabel(), g.newLabel()
	g.unless(cond, otherwise)
	yes()
	g.jump(done)
	g.mark(otherwise)
	no()
	g.mark(done)
}

// join has both arms of a choice leave their values in one temporary.
func (g *generator) join(cond *astpb.Expr, yes, no func() temp) (result temp) {
	first := g.top
	g.choose(cond, func() {
		result = yes()
		g.release(first)
	}, func() { g.move(result, no()) })
	return result
}

func (g *generator) conditional(e *astpb.Expr) temp {
	truth := func() temp {
		y := g.value(e.Y)
		return g.rework(y, "%s != 0", y)
	}
	switch e.Op {
	case astpb.Expr_LOGICAL_AND:
		return g.join(e.X, truth, func() temp { return g.compute(g.top, "0") })
	case astpb.Expr_LOGICAL_OR:
		return g.join(e.X, func() temp { return g.compute(g.top, "1") }, truth)
	}
	return g.join(e.X, func() temp { return g.value(e.Y) }, func() temp { return g.value(e.GetOtherwise()) })
}

// update returns the old value of its lvalue, or else the new.
func (g *generator) update(e *astpb.Expr, old bool) temp {
	update, y, p := e.GetUpdate(), g.value(e.Y), g.place(e.X)
	t, first := p.t, g.top
	before := g.load(first, p)
	if old {
		first = g.top
	}
	if update.Op != astpb.Expr_PTR_ADD {
		t = g.scalar(update.Type)
	}
	after := g.store(p, g.convert(first, g.binary(first, update.Op, before, y, t, e.Value), t, p.t))
	if old {
		return before
	}
	return after
}

func (g *generator) call(e *astpb.Expr, wanted bool) temp {
	first := g.top
	if !g.isVoid(e) {
		g.scalar(e.Type)
	}
	if e.X.Op == astpb.Expr_ADDRESS && e.X.X.Op == astpb.Expr_GLOBAL {
		return g.invoke(first, g.globals[e.X.X.Value], g.push(e.GetCall().GetArgs()), wanted)
	}
	callee := "*" + g.value(e.X).String()
	return g.invoke(first, callee, g.push(e.GetCall().GetArgs()), wanted)
}

func (g *generator) push(args []*astpb.Expr) int {
	for _, arg := range args {
		first := g.top
		g.emit("Push %s", g.value(arg))
		g.release(first)
	}
	return len(args)
}

// invoke calls with the arguments that have been pushed.
func (g *generator) invoke(first temp, callee string, args int, wanted bool) (result temp) {
	if wanted {
		result = g.compute(first, "Call %s", callee)
	} else {
		g.emit("Call %s", callee)
	}
	if args > 0 {
		g.emit("Pop %d", args)
	}
	return result
}

func (g *generator) builtin(b *astpb.Builtin) (result temp) {
	switch first := g.top; b.Kind {
	case astpb.Builtin_TRAP, astpb.Builtin_UNREACHABLE:
		g.invoke(first, "abort", 0, false)
	case astpb.Builtin_BARRIER:
		for _, arg := range b.Args[min(1, len(b.Args)):] {
			g.effect(arg)
		}
		if len(b.Args) > 0 {
			return g.value(b.Args[0])
		}
	case astpb.Builtin_EXPECT:
		return g.value(b.Args[0])
	case astpb.Builtin_IS_CONSTANT:
		return g.compute(first, "0")
	case astpb.Builtin_MEMORY_COPY:
		return g.invoke(first, "memmove", g.push(b.Args), true)
	case astpb.Builtin_MEMORY_FILL:
		return g.invoke(first, "memset", g.push(b.Args), true)
	default:
		g.refuse("the built-in operation " + strings.ToLower(b.Kind.String()))
	}
	return result
}
