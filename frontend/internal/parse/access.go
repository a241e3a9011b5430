package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// indirect applies unary *.
func (p *parser) indirect(x operand, pos source.Pos) operand {
	if x = p.value(x); x.t.Kind != ctype.Pointer || x.t.Nullptr {
		p.failOver(x, pos, "indirection requires a pointer, not '%s'", x.t)
	}
	z := object(p.unaryNode(astpb.Expr_DEREF, x.t.Elem, x, pos))
	z.pos = x.pos
	return z
}

// address applies unary &.
func (p *parser) address(x operand, pos source.Pos) operand {
	switch {
	case !x.lvalue && x.t.Kind != ctype.Function:
		p.failOver(x, pos, "cannot take the address of a value of type '%s' that is not an lvalue", x.t)
	case x.width != 0:
		p.failOver(x, pos, "cannot take the address of a bit-field")
	case x.register:
		p.Errorf(pos, "cannot take the address of a register variable")
	}
	return p.pointerTo(x, ctype.PointerTo(x.t))
}

// pointerTo returns the address of x as type t. If x is part of a mere value,
// that value is first given a home.
func (p *parser) pointerTo(x operand, t *ctype.Type) operand {
	root, offset := &x.e, int64(0)
	for ; (*root).Op == astpb.Expr_MEMBER; root = &(*root).X {
		offset += (*root).Value
	}
	switch e := *root; e.Op {
	case astpb.Expr_GLOBAL:
		if x.t.Kind == ctype.Function && !x.t.Signature.Prototyped {
			p.all[e.Value].loosePointer = t
		}
	case astpb.Expr_DEREF:
		if e.X.Op == astpb.Expr_CONST { // the traditional offsetof
			return p.integer(t, e.X.Value+offset, x.pos)
		}
		if e == x.e {
			return p.convert(operand{e: e.X, t: p.typeOf[e.X.Type], pos: x.pos}, t)
		}
	case astpb.Expr_LOCAL:
		p.expose(e)
	case astpb.Expr_INIT:
		p.expose(e.X)
	default:
		*root = p.temporary(p.typeOf[e.Type], x.pos, &astpb.Element{Value: e}).e
		p.expose((*root).X)
	}
	return p.unaryNode(astpb.Expr_ADDRESS, t, x, x.pos)
}

// expose notes that a local's address is taken.
func (p *parser) expose(local *astpb.Expr) {
	if local.Value >= 0 {
		p.fn.locals[local.Value].AddressTaken = true
	}
}

// subscript applies x[index].
func (p *parser) subscript(x, index operand, pos source.Pos) operand {
	if x.t.Kind == ctype.Vector {
		return p.lane(x, index, pos)
	}
	mayAlias := x.t.Kind == ctype.Array && x.e.MayAlias
	base, index := p.value(x), p.value(index)
	at, checked := int64(0), x.t.Kind == ctype.Array && !x.trailing && index.isConstant() && index.t.IsInteger()
	if checked {
		at = index.clamped()
	}
	if index.t.Kind == ctype.Pointer {
		base, index = index, base
	}
	switch {
	case base.t.Kind != ctype.Pointer || base.t.IsFunctionPointer():
		p.failOver(x, pos, "cannot subscript a value of type '%s'", base.t)
	case !index.t.IsInteger():
		p.failOver(index, index.pos, "a subscript must be an integer, not '%s'", index.t)
	}
	z := p.indirect(p.offsetPointer(base, index, 1, pos), pos)
	z.e.MayAlias, z.pos = z.e.MayAlias || mayAlias, x.pos
	if checked {
		p.checker.CheckSubscript(p.finished(z), x.t, at)
	}
	return z
}

// lane subscripts a vector.
func (p *parser) lane(x, index operand, pos source.Pos) operand {
	elem := x.t.Elem.Qualified(x.t.Quals)
	if index.isConstant() && index.t.IsInteger() && uint64(index.clamped()) < uint64(x.t.Len) {
		if x.t.Extended {
			return p.selectLanes(x, []uint32{uint32(index.clamped())}, pos)
		}
		return p.part(x, elem, uint32(index.clamped())*elem.Size, pos)
	}
	z := p.subscript(p.pointerTo(x, ctype.PointerTo(elem)), index, pos)
	z.e.MayAlias, z.lvalue = true, x.lvalue
	return z
}

// part returns the piece of x at an offset.
func (p *parser) part(x operand, t *ctype.Type, offset uint32, pos source.Pos) operand {
	z := object(p.unaryNode(astpb.Expr_MEMBER, t, x, pos))
	z.e.Value, z.e.MayAlias = int64(offset), z.e.MayAlias || x.e.MayAlias || x.t.Kind == ctype.Union
	z.lvalue, z.register, z.pos = x.lvalue, x.register, x.pos
	z.e.Volatile = z.e.Volatile && x.lvalue
	return z
}

// arrow returns the record that the left operand of -> points to.
func (p *parser) arrow(x operand, pos source.Pos) operand {
	if x = p.value(x); x.t.IsRecord() {
		p.failOver(x, pos, "'%s' is not a pointer; did you mean '.'?", x.t)
	}
	return p.indirect(x, pos)
}

// member applies x.name, through any anonymous members.
func (p *parser) member(x operand, name lex.Token) operand {
	for {
		i := p.findField(x.t, name)
		f := &x.t.Tag.Fields[i]
		if x.t.Kind == ctype.Union {
			p.notePun(x.t)
		}
		last := i == len(x.t.Tag.Fields)-1
		x = p.part(x, f.Type.Qualified(x.t.Quals&(ctype.Const|ctype.Volatile)), f.Offset, name.Pos)
		x.align, x.trailing = f.Align, last
		if f.IsBitField {
			x.e.Detail, x.width = &astpb.Expr_Bits{Bits: bitsOf(f)}, f.Width
		}
		if f.Name != 0 {
			return x
		}
	}
}

// findField returns the index of the field of t that has or holds a name.
func (p *parser) findField(t *ctype.Type, name lex.Token) int {
	switch {
	case t.Kind == ctype.Pointer && t.Elem.IsRecord():
		p.failf(name.Pos, "'%s' is a pointer; did you mean '->'?", t)
	case !t.IsRecord():
		p.failf(name.Pos, "'%s' is not a struct or a union", t)
	case t.Incomplete:
		p.failf(name.Pos, "'%s' is incomplete, so it has no members", t.Plain)
	case t.Tag.Broken:
		p.abandon()
	}
	i := t.Tag.Find(name.Val)
	if i < 0 {
		p.failf(name.Pos, "no member named '%s' in '%s'%s", p.text(name.Val), t.Plain, p.suggestion(name.Val, t.Tag.Names()))
	}
	p.noteUse(name, p.deprecationOf(t.Tag, name.Val))
	return i
}

// complexPart applies __real__ or __imag__.
func (p *parser) complexPart(imaginary bool, x operand, pos source.Pos) operand {
	switch {
	case !x.t.IsArithmetic():
		p.failOver(x, pos, "a value of type '%s' has no real or imaginary part", x.t)
	case x.t.Kind != ctype.Complex && imaginary:
		return p.after(p.effectsOf(x), p.integer(x.t.Plain, 0, pos))
	case x.t.Kind != ctype.Complex:
		return x
	case imaginary:
		return p.part(x, x.t.Elem.Qualified(x.t.Quals), x.t.Elem.Size, pos)
	}
	return p.part(x, x.t.Elem.Qualified(x.t.Quals), 0, pos)
}
