package lower

import (
	"fmt"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// operand is a value with its C type.
type operand struct {
	v *ir.Value
	t *ctype
}

func (l *lowerer) operand(e *astpb.Expr) operand { return operand{l.value(e), l.types[e.Type]} }

// value evaluates e. It returns nil if e is void.
func (l *lowerer) value(e *astpb.Expr) *ir.Value {
	t := l.types[e.Type]
	if l.f.Start == nil && t.Width == 0 {
		return l.evaluate(e, t)
	}
	outer := l.f.Here
	if l.f.Start != nil {
		l.moveTo(e.File, e.Line, e.Column)
	}
	x := l.toWidth(l.evaluate(e, t), t)
	l.f.Here = outer
	return x
}

func (l *lowerer) evaluate(e *astpb.Expr, t *ctype) *ir.Value {
	switch e.Op {
	case astpb.Expr_CONST:
		if isWide(t) {
			return l.wide(l.f.Const(ir.I64, e.Value), l.f.Const(ir.I64, e.GetHigh()))
		}
		return l.f.Const(irType(t), e.Value)
	case astpb.Expr_LOCAL, astpb.Expr_GLOBAL, astpb.Expr_DEREF, astpb.Expr_MEMBER, astpb.Expr_INIT:
		return l.load(l.place(e))
	case astpb.Expr_ADDRESS:
		return l.address(l.place(e.X))
	case astpb.Expr_CONVERT:
		if t.Kind == astpb.Type_VOID {
			l.effect(e.X)
			return nil
		}
		return l.convert(l.operand(e.X), t)
	case astpb.Expr_BITCAST:
		return l.load(memory(l.inMemory(l.operand(e.X)), 0, t))
	case astpb.Expr_SPLAT:
		return l.splat(l.value(e.X), t)
	case astpb.Expr_COMPLEX:
		return l.complex(t, l.value(e.X), l.value(e.Y))
	case astpb.Expr_NEG, astpb.Expr_COMPLEMENT:
		return l.unary(e.Op, l.operand(e.X))
	case astpb.Expr_NOT:
		return l.opConst(ir.Eq, l.truth(l.operand(e.X)), 0)
	case astpb.Expr_PTR_ADD:
		return l.movePointer(l.value(e.X), l.value(e.Y), e.Value)
	case astpb.Expr_PTR_DIFF:
		return l.divideExactly(l.op(ir.Sub, l.value(e.X), l.value(e.Y)), e.Value)
	case astpb.Expr_LOGICAL_AND, astpb.Expr_LOGICAL_OR:
		return l.logical(e)
	case astpb.Expr_CONDITIONAL:
		return l.conditional(e, t)
	case astpb.Expr_COMMA:
		l.effect(e.X)
		return l.value(e.Y)
	case astpb.Expr_ASSIGN, astpb.Expr_UPDATE:
		// A call elsewhere in the expression may change the object before this is used.
		return l.snapshot(operand{l.modify(e), t})
	case astpb.Expr_CALL:
		return l.call(e, t)
	case astpb.Expr_BUILTIN:
		return l.builtin(e.GetBuiltin(), t)
	case astpb.Expr_VA_ARG:
		return l.vaArg(l.place(e.X), t)
	case astpb.Expr_STATEMENT:
		l.stmt(e.GetStmt())
		return nil
	}
	if e.Op < astpb.Expr_ADD || e.Op > astpb.Expr_GE {
		panic(fmt.Sprint("unknown operator ", e.Op))
	}
	return l.binary(e.Op, l.operand(e.X), l.operand(e.Y), t)
}

// effect evaluates e and discards its value.
func (l *lowerer) effect(e *astpb.Expr) {
	switch e.Op {
	case astpb.Expr_LOCAL, astpb.Expr_GLOBAL, astpb.Expr_DEREF, astpb.Expr_MEMBER, astpb.Expr_INIT:
		if p := l.place(e); p.volatile {
			l.load(p)
		}
	case astpb.Expr_COMMA:
		l.effect(e.X)
		l.effect(e.Y)
	case astpb.Expr_ASSIGN, astpb.Expr_UPDATE:
		l.modify(e)
	default:
		l.value(e)
	}
}

// test branches on whether e is other than zero.
func (l *lowerer) test(e *astpb.Expr, yes, no *ir.Block) {
	switch e.Op {
	case astpb.Expr_NOT:
		l.test(e.X, no, yes)
	case astpb.Expr_LOGICAL_AND, astpb.Expr_LOGICAL_OR:
		second := l.f.NewBlock()
		if e.Op == astpb.Expr_LOGICAL_AND {
			l.test(e.X, second, no)
		} else {
			l.test(e.X, yes, second)
		}
		l.b = second
		l.test(e.Y, yes, no)
	case astpb.Expr_COMMA:
		l.effect(e.X)
		l.test(e.Y, yes, no)
	default:
		if l.f.Start != nil {
			l.moveTo(e.File, e.Line, e.Column)
		}
		cond, rare := l.truth(l.operand(e)), unlikelyTarget(e, yes, no)
		if rare != nil && cond.Op != ir.Const && l.b != nil {
			l.unlikely = append(l.unlikely, rare)
		}
		l.branch(cond, yes, no)
	}
}

// truth returns an I32 that is zero exactly if x is.
func (l *lowerer) truth(x operand) *ir.Value {
	switch {
	case x.t.Kind == astpb.Type_COMPLEX:
		return l.op(ir.Or, l.truth(l.lane(x, 0)), l.truth(l.lane(x, 1)))
	case isWide(x.t):
		low, high := l.halves(x.v)
		if isFloat(x.t) {
			high = l.opConst(ir.Shl, high, 1) // either sign of zero
		}
		return l.opConst(ir.Ne, l.op(ir.Or, low, high), 0)
	case isHalf(x.t):
		return l.opConst(ir.And, x.v, halfSign-1)
	case x.v.Op == ir.Const && !isFloat(x.t):
		return l.f.Bool(x.v.Aux != 0)
	case x.v.Type == ir.I32:
		return x.v
	case x.v.Type == ir.I64:
		return l.opConst(ir.Ne, x.v, 0)
	}
	return l.opConst(ir.FNe, x.v, 0)
}

// boolean returns 1 if x is other than zero, else 0.
func (l *lowerer) boolean(x operand) *ir.Value {
	truth := l.truth(x)
	if truth.Op.IsCompare() {
		return truth
	}
	return l.opConst(ir.Ne, truth, 0)
}

// choose merges the values of two arms, which branch leads to. They yield a t,
// or nil if t is void.
func (l *lowerer) choose(t *ctype, branch func(yes, no *ir.Block), then, otherwise func() *ir.Value) *ir.Value {
	var result place
	if isScalar(t) {
		result = place{t: t, variable: l.vars.NewVar(irType(t))}
	} else if t.Kind != astpb.Type_VOID {
		result = memory(l.tempFor(t), 0, t)
	}
	yes, no, end := l.f.NewBlock(), l.f.NewBlock(), l.f.NewBlock()
	branch(yes, no)
	arm := func(b *ir.Block, value func() *ir.Value) {
		l.b = b
		if x := value(); result.t != nil {
			l.store(result, x)
		}
		l.jump(end)
	}
	arm(yes, then)
	arm(no, otherwise)
	l.b = end
	if result.t == nil {
		return nil
	}
	return l.load(result)
}

func (l *lowerer) conditional(e *astpb.Expr, t *ctype) *ir.Value {
	return l.choose(t,
		func(yes, no *ir.Block) { l.test(e.X, yes, no) },
		func() *ir.Value { return l.value(e.Y) },
		func() *ir.Value { return l.value(e.GetOtherwise()) })
}

func (l *lowerer) logical(e *astpb.Expr) *ir.Value {
	isOr := e.Op == astpb.Expr_LOGICAL_OR
	return l.choose(typeInt,
		func(decided, open *ir.Block) {
			if isOr {
				l.test(e.X, decided, open)
			} else {
				l.test(e.X, open, decided)
			}
		},
		func() *ir.Value { return l.f.Bool(isOr) },
		func() *ir.Value { return l.boolean(l.operand(e.Y)) })
}

// modify applies an ASSIGN or an UPDATE. A result that is no scalar lasts only until
// the object changes again.
func (l *lowerer) modify(e *astpb.Expr) *ir.Value {
	if l.f.Start != nil {
		outer := l.moveTo(e.File, e.Line, e.Column)
		defer func() { l.f.Here = outer }()
	}
	switch {
	case e.Op == astpb.Expr_UPDATE:
		return l.update(e)
	case e.Y.Op == astpb.Expr_ASSIGN && isRecord(l.types[e.Type]): // in this order a chain needs no copy
		to := l.place(e.X)
		return l.store(to, l.modify(e.Y))
	}
	x := l.value(e.Y)
	return l.store(l.place(e.X), x)
}

func (l *lowerer) update(e *astpb.Expr) *ir.Value {
	update := e.GetUpdate()
	y := l.operand(e.Y)
	p := l.place(e.X)
	old := operand{l.toWidth(l.load(p), p.t), p.t}
	if update.Postfix {
		old.v = l.snapshot(old)
	}
	var result *ir.Value
	if update.Op == astpb.Expr_PTR_ADD {
		result = l.movePointer(old.v, y.v, e.Value)
	} else {
		t := l.types[update.Type]
		x := operand{l.toWidth(l.convert(old, t), t), t}
		z := operand{l.toWidth(l.binary(update.Op, x, y, t), t), t}
		result = l.toWidth(l.convert(z, p.t), p.t)
	}
	if result = l.store(p, result); update.Postfix {
		return old.v
	}
	return result
}
