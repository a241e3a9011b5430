package parse

import (
	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/internal/base/slab"
	"github.com/weircc/weir/proto/astpb"
)

// pop moves the top of a stack, from start, into a slab.
func pop[T any](into *slab.Slab[T], stack *[]T, start int) []T {
	values := into.Clone((*stack)[start:])
	*stack = (*stack)[:start]
	return values
}

// slabs allocates the commonest objects.
type slabs struct {
	nodeSlabs
	scratch   []scratch // used in turn
	functions int       // that have asked for one

	localSlab    slab.Slab[astpb.Local]
	scopeSlab    slab.Slab[astpb.Scope]
	callSlab     slab.Slab[callDetail]
	symbolSlab   slab.Slab[symbol]
	exprListSlab slab.Slab[*astpb.Expr]
	stmtListSlab slab.Slab[*astpb.Stmt]

	parameterListSlab slab.Slab[parameterList]
	parameterSlab     slab.Slab[parameter]
	typeListSlab      slab.Slab[*ctype.Type]
	spareParameter    *parameter
}

type nodeSlabs struct {
	exprSlab slab.Slab[astpb.Expr]
	stmtSlab slab.Slab[astpb.Stmt]

	// spare chains, through X, nodes that folding has made redundant.
	spare *astpb.Expr
}

// scratch is the space for the nodes of one function after another.
type scratch struct {
	last  nodeSlabs
	exprs slab.Space[astpb.Expr]
	stmts slab.Space[astpb.Stmt]
}

// useScratch puts new nodes in the place of an earlier function's, until restore is
// called. A unit with few functions has no use for that.
func (s *slabs) useScratch(window int) (restore func()) {
	if s.functions++; s.functions < window {
		return func() {}
	} else if s.scratch == nil {
		s.scratch = make([]scratch, window)
	}
	space := &s.scratch[s.functions%window]
	lasting := set(&s.nodeSlabs, nodeSlabs{exprSlab: space.exprs.Renew(&space.last.exprSlab), stmtSlab: space.stmts.Renew(&space.last.stmtSlab)})
	return func() { space.last = set(&s.nodeSlabs, lasting) }
}

// operand is a checked expression. It is consumed by the operation that it is
// given to, which may reuse its node.
type operand struct {
	e *astpb.Expr
	t *ctype.Type
	// pos is where the expression starts.
	pos source.Pos
	traits
}

type traits struct {
	lvalue bool
	// register is set for all or part of a register variable.
	register bool
	// recast is set for a cast of a pointer, which is no null pointer constant.
	recast bool
	// trailing is set for the last member of a record, which old code may treat as flexible.
	trailing bool
	// width is that of a bit-field.
	width uint8
	// align is the alignment of a named object or member, or 0.
	align uint32
}

func (x operand) isConstant() bool { return x.e.Op == astpb.Expr_CONST }

// node returns an operand whose node has no children yet.
func (p *parser) node(op astpb.Expr_Op, t *ctype.Type, pos source.Pos) operand {
	e := p.spare
	if e != nil {
		p.spare, e.X = e.X, nil
	} else {
		e = p.exprSlab.New()
		p.countNode()
	}
	e.Op, e.Type = op, p.typeID(t)
	e.File, e.Line, e.Column = p.locate(pos)
	return operand{e: e, t: t, pos: pos}
}

// recycle takes back a CONST node that nothing refers to.
func (p *parser) recycle(e *astpb.Expr) {
	e.Value, e.Detail, e.X = 0, nil, p.spare
	p.spare = e
}

func (p *parser) unaryNode(op astpb.Expr_Op, t *ctype.Type, x operand, pos source.Pos) operand {
	z := p.node(op, t, pos)
	z.e.X = x.e
	return z
}

// binaryNode has its operator at pos, and starts where x does.
func (p *parser) binaryNode(op astpb.Expr_Op, t *ctype.Type, x, y operand, pos source.Pos) operand {
	z := p.node(op, t, pos)
	z.e.X, z.e.Y, z.pos = x.e, y.e, x.pos
	return z
}

// constant returns a constant of a real or pointer type.
func (p *parser) constant(t *ctype.Type, v arith.Value, pos source.Pos) operand {
	return p.overwrite(p.node(astpb.Expr_CONST, t, pos), t, v)
}

// overwrite gives the constant x another type and value.
func (p *parser) overwrite(x operand, t *ctype.Type, v arith.Value) operand {
	x.e.Type, x.e.Value, x.e.Detail = p.typeID(t), int64(v.Low), nil
	if t.Size == 16 {
		x.e.Detail = &astpb.Expr_High{High: int64(v.High)}
	}
	return operand{e: x.e, t: t, pos: x.pos}
}

func (p *parser) integer(t *ctype.Type, n int64, pos source.Pos) operand {
	return p.constant(t, t.Format().Wrap(arith.Int(n)), pos)
}

func (p *parser) truth(holds bool, pos source.Pos) operand {
	return p.constant(p.types.Int, arith.Truth(holds), pos)
}

// valueOf returns the value of a CONST node of type t.
func valueOf(e *astpb.Expr, t *ctype.Type) arith.Value {
	switch {
	case t.Size == 16:
		return arith.Value{Low: uint64(e.Value), High: uint64(e.GetHigh())}
	case t.Signed:
		return arith.Int(e.Value)
	}
	return arith.Value{Low: uint64(e.Value)}
}

func (x operand) constantValue() arith.Value { return valueOf(x.e, x.t) }

// isTrue returns the truth of a constant.
func (x operand) isTrue() bool { return !x.t.Format().IsZero(x.constantValue()) }

// object marks x as an lvalue, with what its type says about access.
func object(x operand) operand {
	elem := x.t.Innermost()
	x.lvalue = x.t.Kind != ctype.Function
	x.e.Volatile, x.e.MayAlias = elem.Quals&ctype.Volatile != 0, elem.MayAlias
	return x
}

func (p *parser) local(index int, t *ctype.Type, pos source.Pos) operand {
	x := p.node(astpb.Expr_LOCAL, t, pos)
	x.e.Value = int64(index)
	return object(x)
}

func (p *parser) global(s *symbol, t *ctype.Type, pos source.Pos) operand {
	x := p.node(astpb.Expr_GLOBAL, t, pos)
	x.e.Value, x.align = int64(s.index), s.alignment()
	s.mentioned = true
	p.refs = append(p.refs, x.e)
	return object(x)
}

// newLocal adds a local to the innermost scope of the code.
func (p *parser) newLocal(name string, t *ctype.Type, align uint32) int {
	l := p.localSlab.New()
	l.Name, l.Type, l.Scope = name, p.typeID(t), p.fn.scope
	l.Volatile, l.Restrict = t.Innermost().Quals&ctype.Volatile != 0, t.Quals&ctype.Restrict != 0
	if align = max(align, t.Align); align > t.Innermost().Plain.Align {
		l.Align = align
	}
	p.fn.locals = append(p.fn.locals, l)
	return len(p.fn.locals) - 1
}

// store assigns y, which has the right type, to x.
func (p *parser) store(x, y operand) operand {
	return p.binaryNode(astpb.Expr_ASSIGN, x.t.Plain, x, y, x.pos)
}

// nothing returns a void expression without effects.
func (p *parser) nothing(pos source.Pos) operand { return p.convert(p.truth(false, pos), p.types.Void) }

func (p *parser) builtinNode(kind astpb.Builtin_Kind, t *ctype.Type, pos source.Pos, args ...operand) operand {
	b := &astpb.Builtin{Kind: kind}
	for _, arg := range args {
		b.Args = append(b.Args, arg.e)
	}
	x := p.node(astpb.Expr_BUILTIN, t, pos)
	x.e.Detail = &astpb.Expr_Builtin{Builtin: b}
	return x
}

// initNode initialises a local from elements.
func (p *parser) initNode(local operand, elements []*astpb.Element) operand {
	x := p.unaryNode(astpb.Expr_INIT, local.t, local, local.pos)
	x.e.Detail = &astpb.Expr_Init{Init: &astpb.Initializer{Elements: elements}}
	return object(x)
}

// temporary returns a new unnamed object, initialised from elements.
func (p *parser) temporary(t *ctype.Type, pos source.Pos, elements ...*astpb.Element) operand {
	return p.initNode(p.local(p.newLocal("", t, 0), t, pos), elements)
}
