package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// checkModifiable fails unless x is a modifiable lvalue (6.3.2.1).
func (p *parser) checkModifiable(x operand, pos source.Pos) {
	switch t := x.t; {
	case !x.lvalue:
		p.failOver(x, pos, "expression is not assignable")
	case t.Kind == ctype.Array || t.Incomplete:
		p.failOver(x, pos, "cannot assign to an object of type '%s'", t)
	case t.Quals&ctype.Const != 0:
		p.over(x).Errorf(pos, "cannot assign to a read-only object of type '%s'", t)
	case t.IsRecord() && t.Tag.HasConst:
		p.over(x).Errorf(pos, "cannot assign to '%s', which has a const member", t)
	}
}

// assign applies x = y.
func (p *parser) assign(x, y operand, pos source.Pos) operand {
	if x.t.Extended && p.fn.swizzles[x.e] != nil {
		return p.assignLanes(lex.Assign, x, y, pos)
	}
	p.checkModifiable(x, pos)
	z := p.binaryNode(astpb.Expr_ASSIGN, x.t.Plain, x, p.assignable(y, x.t, assigning), pos)
	z.width = x.width
	return z
}

// updateDetail allocates both parts of an UPDATE's detail at once.
type updateDetail struct {
	detail astpb.Expr_Update
	update astpb.Update
}

// update applies x op= y.
func (p *parser) update(token lex.Kind, x, y operand, pos source.Pos) operand {
	if x.t.Extended && p.fn.swizzles[x.e] != nil {
		return p.assignLanes(token, x, y, pos)
	}
	p.checkModifiable(x, pos)
	op, t, scale := binaryOps[token], x.t.Plain, int64(0)
	switch y = p.value(y); {
	case t.Kind == ctype.Pointer:
		if !y.t.IsInteger() || t.Nullptr || token != lex.Plus && token != lex.Minus {
			p.invalidOperands(token, x, y, pos)
		}
		if y, scale = p.stride(t, y, pos); token == lex.Minus {
			scale = -scale
		}
		op = astpb.Expr_PTR_ADD
	case y.t.Kind == ctype.Vector && t.Kind != ctype.Vector:
		p.invalidOperands(token, x, y, pos)
	default:
		t = p.operationType(token, x, y, pos)
		y = p.operandFor(op, y, t)
	}
	d := &updateDetail{}
	d.detail.Update, d.update.Op, d.update.Type = &d.update, op, p.typeID(t)
	z := p.binaryNode(astpb.Expr_UPDATE, x.t.Plain, x, y, pos)
	z.e.Value, z.e.Detail, z.width = scale, &d.detail, x.width
	return z
}

// step applies ++ or --.
func (p *parser) step(token lex.Kind, x operand, pos source.Pos) operand {
	op := lex.Plus
	if token == lex.Dec {
		op = lex.Minus
	}
	if x.lvalue && !x.t.Component().IsScalar() {
		p.failOver(x, pos, "invalid operand of type '%s' to '%s'", x.t, token.Punctuator())
	}
	return p.update(op, x, p.truth(true, pos), pos)
}
