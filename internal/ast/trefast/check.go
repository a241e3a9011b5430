package trefast

import (
	"fmt"

	"github.com/weircc/weir/proto/trefpb"
)

const (
	// maxDepth counts the links of a chain of operators too.
	maxDepth = 100_000

	// Nested functions can make the sizes of the closures add up to the square of
	// the program's.
	maxCaptures = 1 << 20
)

type checker struct {
	*Tree
	infer           bool // set the types of expressions, rather than compare them
	function        *Func
	depth, captures int
}

// Infer gives each expression its type. The tables must be valid.
func Infer(p *trefpb.Program) (*Tree, *Error) { return check(p, true) }

func check(p *trefpb.Program, infer bool) (t *Tree, fault *Error) {
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case *Error:
			t, fault = nil, problem
		default:
			panic(problem)
		}
	}()
	main := &Func{Body: p.Body}
	c := checker{Tree: &Tree{p, []*Func{main}, make([]Var, len(p.Variables))}, infer: infer, function: main}
	c.expr(p.Body)
	return c.Tree, nil
}

func failf(e *trefpb.Expr, format string, args ...any) {
	panic(&Error{int(e.Line), int(e.Column), fmt.Sprintf(format, args...)})
}

func arity(e *trefpb.Expr) int {
	switch e.Op {
	case trefpb.Expr_NUMBER, trefpb.Expr_VARIABLE:
		return 0
	case trefpb.Expr_ASSIGN:
		return 1
	case trefpb.Expr_IF:
		return 3
	case trefpb.Expr_BLOCK:
		return max(len(e.Operands), 1)
	}
	return 2
}

func (c *checker) expr(e *trefpb.Expr) uint32 {
	if c.depth++; c.depth > maxDepth {
		failf(e, "the expression is more than %d operations deep", maxDepth)
	}
	if e.Op < 0 || int(e.Op) >= len(Operators) || len(e.Operands) != arity(e) {
		failf(e, "there is no operation %s with %d operands", e.Op, len(e.Operands))
	}
	t := c.typeOf(e)
	if !c.infer && e.Type != t {
		failf(e, "the expression is %s, but claims type %d", c.TypeName(t), e.Type)
	}
	c.depth--
	e.Type = t
	return t
}

func (c *checker) expect(e *trefpb.Expr, want uint32, what string) {
	if got := c.expr(e); got != want {
		failf(e, "%s must be %s, not %s", what, c.TypeName(want), c.TypeName(got))
	}
}

func (c *checker) typeOf(e *trefpb.Expr) (t uint32) {
	switch operands := e.Operands; e.Op {
	case trefpb.Expr_NUMBER:
		return Int
	case trefpb.Expr_VARIABLE:
		return c.use(e).Type
	case trefpb.Expr_ASSIGN:
		v := c.use(e)
		c.Vars[e.Variable].Assigned = true
		c.expect(operands[0], v.Type, "the value of '"+v.Name+"'")
		return v.Type
	case trefpb.Expr_LET, trefpb.Expr_LETREC:
		return c.let(e)
	case trefpb.Expr_IF:
		c.expect(operands[0], Boolean, "a condition")
		t = c.expr(operands[1])
		c.expect(operands[2], t, "like the 'then' branch, the 'else' branch")
		return t
	case trefpb.Expr_WHILE:
		c.expect(operands[0], Boolean, "a condition")
		c.expr(operands[1])
		return Null
	case trefpb.Expr_CALL:
		callee := c.signature(operands[0], c.expr(operands[0]))
		c.expect(operands[1], callee.Param, "the argument")
		return callee.Result
	case trefpb.Expr_BLOCK:
		for _, x := range operands {
			t = c.expr(x)
		}
		return t
	}
	return c.binary(e)
}

func (c *checker) binary(e *trefpb.Expr) uint32 {
	x, y, takes := c.expr(e.Operands[0]), c.expr(e.Operands[1]), "int and int"
	equality := e.Op == trefpb.Expr_EQ || e.Op == trefpb.Expr_NE
	if equality {
		takes += ", or boolean and boolean"
	}
	if x != y || x != Int && (x != Boolean || !equality) {
		failf(e, "'%s' takes %s, not %s and %s", Operators[e.Op], takes, c.TypeName(x), c.TypeName(y))
	}
	if e.Op >= trefpb.Expr_EQ {
		return Boolean
	}
	return Int
}

func (c *checker) signature(at *trefpb.Expr, t uint32) *trefpb.FunctionType {
	if t < FirstFunction {
		failf(at, "expected a function, got %s", c.TypeName(t))
	}
	return c.FunctionTypes[t-FirstFunction]
}

func (c *checker) let(e *trefpb.Expr) uint32 {
	v := c.declare(e, e.Variable)
	if e.Op == trefpb.Expr_LET {
		c.expect(e.Operands[0], v.Type, "the value of '"+v.Name+"'")
	}
	if c.Vars[e.Variable].inScope = true; e.Op == trefpb.Expr_LETREC {
		c.define(e, c.signature(e, v.Type))
	}
	t := c.expr(e.Operands[1])
	c.Vars[e.Variable].inScope = false
	return t
}

func (c *checker) define(e *trefpb.Expr, signature *trefpb.FunctionType) {
	f := &Func{Index: len(c.Funcs), Parent: c.function, Letrec: e, Body: e.Operands[0], Place: map[uint32]int{}}
	c.Funcs, c.function, c.Vars[e.Variable].Func = append(c.Funcs, f), f, f
	if c.declare(e, e.Param).Type != signature.Param {
		failf(e, "the parameter does not have the type that its function takes")
	}
	c.Vars[e.Param].inScope = true
	c.expect(f.Body, signature.Result, "the result of '"+c.Name(f)+"'")
	c.function, c.Vars[e.Param].inScope = f.Parent, false
}

func (c *checker) declare(e *trefpb.Expr, id uint32) *trefpb.Variable {
	if int64(id) >= int64(len(c.Vars)) || c.Vars[id].Owner != nil {
		failf(e, "variable %d is out of range, or bound twice", id)
	}
	c.Vars[id].Owner = c.function
	return c.Variables[id]
}

// use makes a variable free in each function between its use and its owner.
func (c *checker) use(e *trefpb.Expr) *trefpb.Variable {
	id := e.Variable
	if int64(id) >= int64(len(c.Vars)) || !c.Vars[id].inScope {
		failf(e, "variable %d is out of range, or out of scope", id)
	}
	v := &c.Vars[id]
	if v.Owner != c.function && !v.Captured {
		v.Captured, v.Owner.Captured = true, append(v.Owner.Captured, id)
	}
	for f := c.function; f != v.Owner; f = f.Parent {
		if _, known := f.Place[id]; known {
			break
		}
		if c.captures++; c.captures > maxCaptures {
			failf(e, "the functions have more than %d free variables in all", maxCaptures)
		}
		f.Place[id], f.Free = len(f.Free), append(f.Free, id)
	}
	return c.Variables[id]
}
