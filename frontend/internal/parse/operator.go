package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

var binaryOps = [...]astpb.Expr_Op{
	lex.Star: astpb.Expr_MUL, lex.Slash: astpb.Expr_DIV, lex.Percent: astpb.Expr_REM,
	lex.Plus: astpb.Expr_ADD, lex.Minus: astpb.Expr_SUB, lex.Shl: astpb.Expr_SHL, lex.Shr: astpb.Expr_SHR,
	lex.And: astpb.Expr_AND, lex.Xor: astpb.Expr_XOR, lex.Or: astpb.Expr_OR,
	lex.Less: astpb.Expr_LT, lex.Greater: astpb.Expr_GT, lex.LessEq: astpb.Expr_LE, lex.GreaterEq: astpb.Expr_GE,
	lex.Eq: astpb.Expr_EQ, lex.NotEq: astpb.Expr_NE, lex.AndAnd: astpb.Expr_LOGICAL_AND, lex.OrOr: astpb.Expr_LOGICAL_OR,
}

func isComparison(op astpb.Expr_Op) bool { return op >= astpb.Expr_EQ && op <= astpb.Expr_GE }

func isEquality(op astpb.Expr_Op) bool { return op == astpb.Expr_EQ || op == astpb.Expr_NE }

func isShift(op astpb.Expr_Op) bool { return op == astpb.Expr_SHL || op == astpb.Expr_SHR }

func needsIntegers(op astpb.Expr_Op) bool { return op >= astpb.Expr_REM && op <= astpb.Expr_SHR }

// prefix applies a unary operator.
func (p *parser) prefix(op lex.Kind, x operand, pos source.Pos) operand {
	switch op {
	case lex.Extension:
		return x
	case lex.And:
		return p.address(x, pos)
	case lex.Star:
		return p.indirect(x, pos)
	case lex.Inc, lex.Dec:
		return p.step(op, x, pos)
	case lex.Real, lex.Imag:
		return p.complexPart(op == lex.Imag, x, pos)
	case lex.Not:
		if x.t.Extended {
			return p.binary(lex.Eq, x, p.truth(false, pos), pos)
		}
		if x = p.condition(x); x.isConstant() {
			return p.truth(!x.isTrue(), pos)
		}
		return p.unaryNode(astpb.Expr_NOT, p.types.Int, x, pos)
	}
	x = p.promote(x)
	switch t := x.t; {
	case !t.Component().IsReal() || op == lex.Tilde && t.Kind != ctype.Complex && !t.Component().IsInteger():
		p.failOver(x, pos, "invalid operand of type '%s' to unary '%s'", t, op.Punctuator())
	case op == lex.Minus && x.isConstant():
		return p.overwrite(x, t, t.Format().Negate(x.constantValue()))
	case op == lex.Minus:
		return p.unaryNode(astpb.Expr_NEG, t, x, pos)
	case op == lex.Tilde && x.isConstant():
		return p.overwrite(x, t, t.Format().Complement(x.constantValue()))
	case op == lex.Tilde:
		return p.unaryNode(astpb.Expr_COMPLEMENT, t, x, pos)
	}
	return x
}

// binary applies a binary operator other than &&, || and the assignments.
func (p *parser) binary(token lex.Kind, x, y operand, pos source.Pos) operand {
	x, y = p.value(x), p.value(y)
	if x.t.Kind == ctype.Pointer || y.t.Kind == ctype.Pointer {
		return p.pointerOperation(token, x, y, pos)
	}
	op, t := binaryOps[token], p.operationType(token, x, y, pos)
	x, y = p.operandFor(op, x, t), p.operandFor(op, y, t)
	if isComparison(op) {
		return p.comparison(op, x, y, pos)
	}
	return p.arithmetic(op, t, x, y, pos)
}

func (p *parser) invalidOperands(token lex.Kind, x, y operand, pos source.Pos) {
	p.failOver(x, pos, "invalid operands to '%s': '%s' and '%s'", token.Punctuator(), x.t, y.t)
}

// operationType returns the type in which an operator works on two numbers or vectors.
func (p *parser) operationType(token lex.Kind, x, y operand, pos source.Pos) *ctype.Type {
	op, a, b := binaryOps[token], p.promotedType(x), p.promotedType(y)
	valid := a.Component().IsReal() && b.Component().IsReal() &&
		(!needsIntegers(op) || a.Component().IsInteger() && b.Component().IsInteger())
	t := a
	switch {
	case !valid:
	case a.Kind == ctype.Vector || b.Kind == ctype.Vector:
		if a.Kind != ctype.Vector {
			t, b = b, a
		}
		valid = b.Kind == ctype.Vector && b.Size == t.Size || b.IsInteger() || b.IsFloat() && (t.Elem.IsFloat() || t.Extended)
	case a.Kind == ctype.Complex || b.Kind == ctype.Complex:
		valid = op <= astpb.Expr_DIV || isEquality(op)
		t = p.commonType(a, b)
	case !isShift(op):
		t = p.types.Common(a, b)
	}
	if !valid {
		p.invalidOperands(token, x, y, pos)
	}
	return t
}

// commonType applies the usual arithmetic conversions to two promoted types.
func (p *parser) commonType(a, b *ctype.Type) *ctype.Type {
	t := p.types.Common(a.Component(), b.Component())
	if a.Kind == ctype.Complex || b.Kind == ctype.Complex {
		if t.Kind == ctype.Float16 {
			t = p.types.Basic(ctype.Float)
		}
		return p.types.ComplexOf(t)
	}
	return t
}

// operandFor converts x for an operation in type t.
func (p *parser) operandFor(op astpb.Expr_Op, x operand, t *ctype.Type) operand {
	switch {
	case t.Kind == ctype.Vector && x.t.Kind == ctype.Vector:
		return p.reinterpret(x, t)
	case t.Kind == ctype.Vector:
		return p.unaryNode(astpb.Expr_SPLAT, t, p.convert(x, t.Elem), x.pos)
	case t.Kind == ctype.Complex && x.t.Kind != ctype.Complex && t.Elem.IsFloat() && !isEquality(op):
		return p.convert(x, t.Elem) // Giving it a zero part would spoil infinities (G.5).
	}
	return p.convert(x, t)
}

// arithmetic applies an operator to converted operands.
func (p *parser) arithmetic(op astpb.Expr_Op, t *ctype.Type, x, y operand, pos source.Pos) operand {
	if y.isConstant() {
		if x.isConstant() {
			if v, ok := t.Format().Binary(op, x.constantValue(), y.constantValue()); ok {
				p.recycle(y.e)
				return p.overwrite(x, t, v)
			}
		}
		if (op == astpb.Expr_DIV || op == astpb.Expr_REM) && t.IsInteger() && !y.isTrue() {
			p.checker.IfEvaluated(y.e, p.over(x), "division-by-zero", pos, "division by zero is undefined")
		}
		if isShift(op) && uint64(y.clamped()) >= uint64(t.Format().Bits()) {
			if y.clamped() < 0 {
				p.checker.IfEvaluated(y.e, p.over(x), "shift-count-negative", pos, "shift count is negative")
			} else {
				p.checker.IfEvaluated(y.e, p.over(x), "shift-count-overflow", pos, "shift count is not less than the width of '%s'", t)
			}
		}
	}
	return p.binaryNode(op, t, x, y, pos)
}

// comparison compares two operands of one type.
func (p *parser) comparison(op astpb.Expr_Op, x, y operand, pos source.Pos) operand {
	switch t := x.t; {
	case x.isConstant() && y.isConstant():
		return p.truth(t.Format().Compare(op, x.constantValue(), y.constantValue()), x.pos)
	case t.Kind == ctype.Vector:
		return p.binaryNode(op, p.types.VectorOf(p.types.Integer(t.Elem.Size, true), t.Len, t.Extended), x, y, pos)
	}
	return p.binaryNode(op, p.types.Int, x, y, pos)
}

// logical applies && or ||. Y may be dropped only if it defines no label.
func (p *parser) logical(token lex.Kind, x, y operand, pos source.Pos, droppable bool) operand {
	if x.t.Extended || y.t.Extended {
		return p.logicalByLanes(token, x, y, pos)
	}
	x, y = p.condition(x), p.condition(y)
	switch {
	case !x.isConstant() || !droppable:
	case x.isTrue() == (token == lex.OrOr):
		return p.truth(x.isTrue(), x.pos)
	case y.isConstant():
		return p.truth(y.isTrue(), x.pos)
	}
	return p.binaryNode(binaryOps[token], p.types.Int, x, y, pos)
}

// unifyArms converts the arms of ?: to the type of the result (6.5.15).
func (p *parser) unifyArms(x, y operand) (operand, operand) {
	x, y = p.value(x), p.value(y)
	t := x.t
	switch a, b := x.t, y.t; {
	case a.IsArithmetic() && b.IsArithmetic():
		t = p.commonType(p.promotedType(x), p.promotedType(y))
	case a == b, a.IsRecord() && p.types.Compatible(a, b):
	case a.Kind == ctype.Void || b.Kind == ctype.Void:
		t = p.types.Void
	case a.Kind == ctype.Vector && b.Kind == ctype.Vector && a.Size == b.Size:
		y = p.reinterpret(y, t)
	case a.Kind == ctype.Pointer && p.isNull(y) && !y.recast && !a.Nullptr:
	case b.Kind == ctype.Pointer && p.isNull(x) && !x.recast:
		t = b
	case a.Kind == ctype.Pointer && b.Kind == ctype.Pointer:
		t = p.commonPointer(a, b, y.pos)
	case a.Kind == ctype.Pointer && b.IsInteger(), a.IsInteger() && b.Kind == ctype.Pointer:
		if !p.isNull(y) {
			p.oldCodef("conditional-type-mismatch", y.pos, p.previous.Pos, "the arms of '?:' mix '%s' and '%s'", a, b)
		}
		if a.IsInteger() {
			t = b
		}
	default:
		p.failOver(y, y.pos, "the arms of '?:' have incompatible types '%s' and '%s'", a, b)
	}
	return p.convert(x, t), p.convert(y, t)
}

func (p *parser) commonPointer(a, b *ctype.Type, pos source.Pos) *ctype.Type {
	elem := p.types.Void
	if p.samePointee(a.Elem, b.Elem) {
		elem = p.types.Composite(a.Elem.Unqualified(), b.Elem.Unqualified())
	} else if a.Elem.Kind != ctype.Void && b.Elem.Kind != ctype.Void {
		p.Warnf("pointer-type-mismatch", pos, "the arms of '?:' mix '%s' and '%s'", a, b)
	}
	return ctype.PointerTo(elem.Qualified(a.Elem.Innermost().Quals | b.Elem.Innermost().Quals))
}

// choose applies ?: to arms of one type.
func (p *parser) choose(test, yes, no operand) operand {
	if !test.isConstant() {
		return p.conditionalNode(test, yes, no)
	}
	if test.isTrue() {
		no = yes
	}
	no.pos = test.pos
	return no
}

func (p *parser) conditionalNode(test, yes, no operand) operand {
	x := p.binaryNode(astpb.Expr_CONDITIONAL, yes.t, test, yes, test.pos)
	x.e.Detail = &astpb.Expr_Otherwise{Otherwise: no.e}
	return x
}
