package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// pointerOperation applies a binary operator to values of which one is a pointer.
func (p *parser) pointerOperation(token lex.Kind, x, y operand, pos source.Pos) operand {
	op, both := binaryOps[token], x.t.Kind == y.t.Kind
	switch {
	case !both && !x.t.IsInteger() && !y.t.IsInteger():
	case (x.t.Nullptr || y.t.Nullptr) && (!isEquality(op) || !both && (!p.isNull(x) || !p.isNull(y))):
	case isComparison(op):
		return p.comparePointers(op, x, y, pos)
	case op == astpb.Expr_ADD && x.t.IsInteger():
		z := p.offsetPointer(y, x, 1, pos)
		z.pos = x.pos
		return z
	case op == astpb.Expr_ADD && !both:
		return p.offsetPointer(x, y, 1, pos)
	case op == astpb.Expr_SUB && y.t.IsInteger():
		return p.offsetPointer(x, y, -1, pos)
	case op == astpb.Expr_SUB && both && p.samePointee(x.t.Elem, y.t.Elem):
		return p.pointerDifference(x, y, pos)
	}
	p.invalidOperands(token, x, y, pos)
	return x
}

// stride returns a 4-byte count and a constant scale, whose product is the
// bytes that a pointer of type t moves by for an index.
func (p *parser) stride(t *ctype.Type, index operand, pos source.Pos) (operand, int64) {
	p.checkSteppable(t, pos)
	if index.t.Size != 4 {
		index = p.convert(index, p.types.Int)
	}
	if t.Elem.VariableSize {
		return p.binary(lex.Star, index, p.convert(p.sizeOf(t.Elem, pos), p.types.Int), pos), 1
	}
	return index, int64(t.Elem.Size)
}

func (p *parser) checkSteppable(t *ctype.Type, pos source.Pos) {
	if t.Elem.Incomplete && t.Elem.Kind != ctype.Void {
		p.failf(pos, "arithmetic on a pointer to incomplete type '%s'", t.Elem)
	}
}

// offsetPointer moves a pointer by index elements, backwards if sign is -1.
func (p *parser) offsetPointer(x, index operand, sign int64, pos source.Pos) operand {
	count, scale := p.stride(x.t, index, pos)
	if x.isConstant() && count.isConstant() {
		return p.integer(x.t, x.e.Value+sign*scale*count.e.Value, x.pos)
	}
	z := p.binaryNode(astpb.Expr_PTR_ADD, x.t, x, count, pos)
	z.e.Value = sign * scale
	return z
}

func (p *parser) pointerDifference(x, y operand, pos source.Pos) operand {
	p.checkSteppable(x.t, pos)
	elem, t := x.t.Elem, p.types.PtrdiffT
	scale := int64(max(elem.Size, 1))
	if elem.VariableSize {
		scale = 1
	}
	var z operand
	if x.isConstant() && y.isConstant() {
		z = p.integer(t, int64(int32(x.e.Value-y.e.Value))/scale, x.pos)
	} else {
		z = p.binaryNode(astpb.Expr_PTR_DIFF, t, x, p.convert(y, x.t), pos)
		z.e.Value = scale
	}
	if elem.VariableSize {
		return p.binary(lex.Slash, z, p.convert(p.sizeOf(elem, pos), t), pos)
	}
	return z
}

func (p *parser) comparePointers(op astpb.Expr_Op, x, y operand, pos source.Pos) operand {
	a, b := x.t, y.t
	t := a
	if a.Kind != ctype.Pointer || b.Kind == ctype.Pointer && p.isNull(x) {
		t = b
	}
	switch {
	case p.isNull(x) && b.Kind == ctype.Pointer, p.isNull(y) && a.Kind == ctype.Pointer:
	case a.Kind != b.Kind:
		p.over(x).Warnf("pointer-integer-compare", pos, "comparison between '%s' and '%s'", a, b)
	case (p.isWrittenString(x) || p.isWrittenString(y)) && !pos.InMacro():
		p.checker.IfEvaluated(x.e, p.over(x), "string-compare", pos, "comparison with the address of a string literal; use strcmp")
	case p.samePointee(a.Elem, b.Elem), isEquality(op) && (a.Elem.Kind == ctype.Void || b.Elem.Kind == ctype.Void):
	default:
		p.over(x).Warnf("compare-distinct-pointer-types", pos, "comparison of distinct pointer types '%s' and '%s'", a, b)
	}
	return p.comparison(op, p.convert(x, t), p.convert(y, t), pos)
}
