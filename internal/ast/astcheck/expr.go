package astcheck

import (
	"math"

	"github.com/weircc/weir/proto/astpb"
)

func isWord(t *astpb.Type) bool { return isInteger(t) && t.Size == 4 }
func isVoid(t *astpb.Type) bool { return t.Kind == astpb.Type_VOID }

func hasLanes(t *astpb.Type) bool { return t.Kind == astpb.Type_COMPLEX || t.Kind == astpb.Type_VECTOR }

func isArithmetic(t *astpb.Type) bool { return isNumber(t) || hasLanes(t) }

// alike reports whether values of two types are held in the same way. One type may
// have several entries, so their numbers cannot be compared.
func (c *checker) alike(a, b *astpb.Type) bool {
	switch {
	case a == b:
		return true
	case isInteger(a) || isInteger(b):
		return isInteger(a) == isInteger(b) && a.Size == b.Size
	case hasLanes(a):
		return a.Kind == b.Kind && a.Size == b.Size && a.Length == b.Length && c.alike(c.Types[a.Element], c.Types[b.Element])
	}
	return a.Kind == b.Kind && (a.Size == b.Size || a.Incomplete || b.Incomplete)
}

// lane returns the type of a number, or of each part of a complex one or a vector.
func (c *checker) lane(t *astpb.Type) *astpb.Type {
	if hasLanes(t) {
		return c.Types[t.Element]
	}
	return t
}

func (c *checker) condition(e *astpb.Expr) {
	if t := c.expr(e); !isNumber(t) && t.Kind != astpb.Type_COMPLEX {
		c.fail("a condition is not scalar")
	}
}

// expr checks e, and returns its type.
func (c *checker) expr(e *astpb.Expr) *astpb.Type {
	if e == nil {
		c.fail("an operand is missing")
		return nil
	}
	c.position(e.File, e.Line)
	t := c.typeAt(e.Type)
	if !c.fits(e, t) {
		c.line = e.Line
		c.fail("operator %s does not fit its operands or its type", e.Op)
	}
	return t
}

func (c *checker) fits(e *astpb.Expr, t *astpb.Type) bool {
	switch e.Op {
	case astpb.Expr_CONST:
		return isNumber(t)
	case astpb.Expr_LOCAL:
		c.index("local", e.Value, len(c.f.Locals))
		return c.alike(t, c.Types[c.f.Locals[e.Value].Type])
	case astpb.Expr_GLOBAL:
		c.index("symbol", e.Value, math.MaxInt32)
		c.highest = max(c.highest, e.Value)
		return true
	case astpb.Expr_DEREF:
		return isWord(c.expr(e.X))
	case astpb.Expr_MEMBER:
		return !isVoid(c.expr(e.X)) && e.Value >= 0 && e.Value <= math.MaxInt32 && fitsBits(e.GetBits(), t)
	case astpb.Expr_INIT:
		return c.alike(c.expr(e.X), t) && e.X.Op == astpb.Expr_LOCAL && c.initializes(e.GetInit())
	case astpb.Expr_ADDRESS:
		c.expr(e.X)
		return isWord(t) && c.hasAddress(e.X)
	case astpb.Expr_CONVERT:
		x := c.expr(e.X)
		return isVoid(t) || c.alike(x, t) || c.converts(x, t)
	case astpb.Expr_BITCAST:
		return !isVoid(c.expr(e.X)) && !isVoid(t)
	case astpb.Expr_SPLAT:
		return t.Kind == astpb.Type_VECTOR && c.alike(c.expr(e.X), c.lane(t))
	case astpb.Expr_COMPLEX:
		return t.Kind == astpb.Type_COMPLEX && c.alike(c.expr(e.X), c.lane(t)) && c.alike(c.expr(e.Y), c.lane(t))
	case astpb.Expr_NEG:
		return c.alike(c.expr(e.X), t) && isArithmetic(t)
	case astpb.Expr_COMPLEMENT:
		return c.alike(c.expr(e.X), t) && (isInteger(c.lane(t)) || t.Kind == astpb.Type_COMPLEX)
	case astpb.Expr_NOT:
		c.condition(e.X)
		return isWord(t)
	case astpb.Expr_PTR_DIFF:
		return isWord(c.expr(e.X)) && isWord(c.expr(e.Y)) && isWord(t)
	case astpb.Expr_LOGICAL_AND, astpb.Expr_LOGICAL_OR:
		c.condition(e.X)
		c.condition(e.Y)
		return isWord(t)
	case astpb.Expr_CONDITIONAL:
		c.condition(e.X)
		y, z := c.expr(e.Y), c.expr(e.GetOtherwise())
		return isVoid(t) || c.alike(y, t) && c.alike(z, t)
	case astpb.Expr_COMMA:
		c.expr(e.X)
		return c.alike(c.expr(e.Y), t)
	case astpb.Expr_ASSIGN:
		return c.alike(c.expr(e.X), t) && c.alike(c.expr(e.Y), t) && !isVoid(t)
	case astpb.Expr_UPDATE:
		return c.updates(e, t)
	case astpb.Expr_CALL:
		return c.calls(e)
	case astpb.Expr_BUILTIN:
		if b := e.GetBuiltin(); b.GetKind() == astpb.Builtin_SIMD {
			return c.isSimd(b.Args, t)
		}
		return c.applies(e.GetBuiltin()) && c.yields(e.GetBuiltin(), t)
	case astpb.Expr_VA_ARG:
		return isWord(c.expr(e.X))
	case astpb.Expr_STATEMENT:
		if c.inCleanup { // a jump out of it would run it again
			c.fail("a cleanup holds a statement")
		}
		c.stmt(e.GetStmt())
		return isVoid(t)
	}
	return c.combines(e.Op, c.expr(e.X), c.expr(e.Y), t)
}

func (c *checker) hasAddress(e *astpb.Expr) bool {
	for e.Op == astpb.Expr_MEMBER || e.Op == astpb.Expr_INIT {
		e = e.X
	}
	return e.Op != astpb.Expr_LOCAL || c.f.Locals[e.Value].AddressTaken || !isNumber(c.Types[e.Type])
}

func (c *checker) converts(from, to *astpb.Type) bool {
	if from.Kind == astpb.Type_VECTOR || to.Kind == astpb.Type_VECTOR {
		return from.Kind == to.Kind && from.Length == to.Length
	}
	return isArithmetic(from) && isArithmetic(to)
}

// combines reports whether a binary operator makes a t of an x and a y.
func (c *checker) combines(op astpb.Expr_Op, x, y, t *astpb.Type) bool {
	operand := func(x *astpb.Type) bool {
		return c.alike(x, t) || t.Kind == astpb.Type_COMPLEX && c.alike(x, c.lane(t))
	}
	switch {
	case op >= astpb.Expr_ADD && op <= astpb.Expr_DIV:
		return isArithmetic(t) && operand(x) && operand(y)
	case op >= astpb.Expr_REM && op <= astpb.Expr_SHR:
		return isInteger(c.lane(t)) && c.alike(x, t) && c.alike(y, t)
	case op >= astpb.Expr_EQ && op <= astpb.Expr_GE && x.Kind == astpb.Type_VECTOR:
		return c.alike(x, y) && c.converts(x, t)
	case op >= astpb.Expr_EQ && op <= astpb.Expr_GE:
		return isArithmetic(x) && c.alike(x, y) && isWord(t)
	}
	return op == astpb.Expr_PTR_ADD && isWord(x) && isWord(y) && isWord(t)
}

func (c *checker) updates(e *astpb.Expr, t *astpb.Type) bool {
	x, y, update := c.expr(e.X), c.expr(e.Y), e.GetUpdate()
	if update == nil {
		return false
	}
	within := c.typeAt(update.Type)
	return c.alike(x, t) && c.converts(x, within) && c.combines(update.Op, within, y, within)
}

func (c *checker) initializes(init *astpb.Initializer) bool {
	for _, element := range init.GetElements() {
		if t := c.expr(element.Value); isVoid(t) || !fitsBits(element.Bits, t) {
			return false
		}
	}
	return true
}

func (c *checker) calls(e *astpb.Expr) bool {
	callee, args := c.expr(e.X), e.GetCall().GetArgs()
	for _, arg := range args {
		if isVoid(c.expr(arg)) {
			return false
		}
	}
	return callee.Kind == astpb.Type_POINTER && int64(e.GetCall().GetFixed()) <= int64(len(args))
}

func (c *checker) applies(b *astpb.Builtin) bool {
	if b == nil {
		return false
	}
	for _, arg := range b.Args {
		if t := c.expr(arg); !isNumber(t) && b.Kind != astpb.Builtin_IS_CONSTANT {
			return false
		}
	}
	switch b.Kind {
	case astpb.Builtin_VARARGS:
		return len(b.Args) == 0 && c.Types[c.f.Type].Variadic
	case astpb.Builtin_BARRIER:
		return true
	case astpb.Builtin_TRAP, astpb.Builtin_UNREACHABLE, astpb.Builtin_FRAME_ADDRESS, astpb.Builtin_MEMORY_SIZE:
		return len(b.Args) == 0
	case astpb.Builtin_SETJMP:
		return len(b.Args) == 1 && c.f.CallsSetjmp
	case astpb.Builtin_EXPECT, astpb.Builtin_ALLOCA, astpb.Builtin_LONGJMP, astpb.Builtin_COPYSIGN:
		return len(b.Args) == 2
	case astpb.Builtin_MEMORY_COPY, astpb.Builtin_MEMORY_FILL:
		return len(b.Args) == 3
	}
	return len(b.Args) == 1 && b.Kind > 0 && b.Kind <= astpb.Builtin_NEAREST
}

func (c *checker) yields(b *astpb.Builtin, t *astpb.Type) bool {
	switch b.Kind {
	case astpb.Builtin_BARRIER:
		return isVoid(t) || len(b.Args) > 0 && c.alike(c.Types[b.Args[0].Type], t)
	case astpb.Builtin_TRAP, astpb.Builtin_UNREACHABLE, astpb.Builtin_LONGJMP:
		return isVoid(t)
	}
	return isNumber(t)
}
