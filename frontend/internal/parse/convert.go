package parse

import (
	"fmt"

	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// value reads an lvalue, and turns an array or function into a pointer (6.3.2.1).
func (p *parser) value(x operand) operand {
	if t := x.t; t.Kind == ctype.Array || t.Kind == ctype.Function || t.Incomplete {
		return p.decay(x)
	}
	x.t, x.traits = x.t.Plain, traits{width: x.width, recast: x.recast}
	return x
}

func (p *parser) decay(x operand) operand {
	switch {
	case x.t.Kind == ctype.Array:
		return p.pointerTo(x, ctype.PointerTo(x.t.Elem))
	case x.t.Kind == ctype.Function:
		return p.pointerTo(x, ctype.PointerTo(x.t))
	case x.t.Kind != ctype.Void:
		p.failOver(x, x.pos, "cannot use a value of incomplete type '%s'", x.t)
	case x.lvalue:
		return p.convert(p.pointerTo(x, p.types.VoidPointer), p.types.Void)
	}
	return x
}

// promotedType returns the type of x after the integer promotions.
func (p *parser) promotedType(x operand) *ctype.Type {
	switch {
	case x.width == 0 || x.width > 32 || x.t.Width != 0:
		return p.types.Promoted(x.t.Plain)
	case x.width == 32 && !x.t.Signed:
		return p.types.Basic(ctype.UInt)
	}
	return p.types.Int
}

func (p *parser) promote(x operand) operand {
	x = p.value(x)
	return p.convert(x, p.promotedType(x))
}

// condition checks a value that is tested for truth.
func (p *parser) condition(x operand) operand {
	if x = p.value(x); !x.t.IsScalar() {
		p.failOver(x, x.pos, "a condition must have a scalar type, not '%s'", x.t)
	}
	p.fn.checks.NoteCondition(x.e, x.pos)
	return x
}

// isNull reports whether the value x is a null pointer constant.
func (p *parser) isNull(x operand) bool {
	return x.t.Nullptr || x.isConstant() && (x.t.IsInteger() || x.t == p.types.VoidPointer) && !x.isTrue()
}

// convert changes the type of a value, which has been checked to allow it.
func (p *parser) convert(x operand, t *ctype.Type) operand {
	id := p.typeID(t)
	if id == x.e.Type {
		return operand{e: x.e, t: t, pos: x.pos}
	}
	constant := x.isConstant()
	if (t.Kind == ctype.Pointer || x.t.Kind == ctype.Pointer) && (!constant || x.isTrue()) {
		p.noteConversion(x.t, t)
	}
	if constant && (t.IsReal() || t.Kind == ctype.Pointer) {
		return p.overwrite(x, t, arith.Convert(x.constantValue(), x.t.Format(), t.Format()))
	}
	return p.unaryNode(astpb.Expr_CONVERT, t, x, x.pos)
}

// reinterpret reads the bytes of a value as another type of the same size.
func (p *parser) reinterpret(x operand, t *ctype.Type) operand {
	switch {
	case p.typeID(t) == x.e.Type:
		return p.convert(x, t)
	case x.isConstant() && t.IsInteger():
		return p.overwrite(x, t, t.Format().Wrap(x.constantValue()))
	case x.isConstant() && t.IsFloat():
		return p.overwrite(x, t, arith.Format{Size: uint8(t.Size)}.Wrap(x.constantValue()))
	}
	return p.unaryNode(astpb.Expr_BITCAST, t, x, x.pos)
}

// cast applies ( t ) x.
func (p *parser) cast(x operand, t *ctype.Type, pos source.Pos) operand {
	x, t = p.value(x), t.Plain
	from := x.t
	x.pos = pos
	switch {
	case t.Kind == ctype.Void, t.IsArithmetic() && from.IsArithmetic() && !t.Incomplete, t.IsRecord() && p.types.Compatible(t, from):
		return p.convert(x, t)
	case t.Nullptr && !p.isNull(x), from.Nullptr && t.Kind != ctype.Bool && t.Kind != ctype.Pointer, t.Incomplete:
	case t.Kind == ctype.Pointer && (from.IsInteger() || from.Kind == ctype.Pointer), t.IsInteger() && from.Kind == ctype.Pointer:
		x = p.convert(x, t)
		x.recast = from.Kind == ctype.Pointer && t.Kind == ctype.Pointer
		return x
	case t.Extended && from.IsReal():
		return p.operandFor(astpb.Expr_ASSIGN, x, t)
	case isBits(t) && isBits(from) && t.Size == from.Size:
		return p.reinterpret(x, t)
	case t.Kind == ctype.Union:
		for i := range t.Tag.Fields {
			if f := &t.Tag.Fields[i]; !f.IsPadding() && p.types.Compatible(f.Type.Plain, from) {
				return p.wrapInUnion(x, t, f)
			}
		}
	}
	p.failOver(x, pos, "cannot cast '%s' to '%s'", from, t)
	return x
}

// isBits reports whether a cast may reinterpret t as a vector, or a vector as t.
func isBits(t *ctype.Type) bool { return t.Kind == ctype.Vector || t.IsInteger() }

// wrapInUnion returns a union whose member f is x.
func (p *parser) wrapInUnion(x operand, union *ctype.Type, f *ctype.Field) operand {
	return p.value(p.temporary(union, x.pos, &astpb.Element{Bits: bitsOf(f), Value: p.convert(x, f.Type.Plain).e}))
}

// purpose says why a value is converted as if by assignment. It is a format,
// with the value's type and then the target's.
type purpose string

const (
	assigning    purpose = "assigning '%s' to '%s'"
	initializing purpose = "initialising '%[2]s' with '%[1]s'"
	passing      purpose = "passing '%s' to a parameter of type '%s'"
	returning    purpose = "returning '%s' from a function with result type '%s'"
)

func (why purpose) describe(from, to *ctype.Type) string { return fmt.Sprintf(string(why), from, to) }

// assignable converts x to t as assignment does (6.5.16.1).
func (p *parser) assignable(x operand, t *ctype.Type, why purpose) operand {
	x, t = p.value(x), t.Plain
	switch from := x.t; {
	case t.Incomplete:
		p.failOver(x, x.pos, "%s, which is incomplete", why.describe(from, t))
	case t == from, t.IsArithmetic() && from.IsArithmetic(), t.Kind == ctype.Bool && from.Kind == ctype.Pointer:
	case t.IsRecord() && p.types.Compatible(t, from):
	case t.Kind == ctype.Pointer && p.isNull(x):
	case t.Kind == ctype.Vector && from.Kind == ctype.Vector && t.Size == from.Size:
		return p.reinterpret(x, t)
	case t.Extended && from.IsReal():
		return p.operandFor(astpb.Expr_ASSIGN, x, t)
	case t.Nullptr || from.Nullptr:
		p.failOver(x, x.pos, "incompatible types %s", why.describe(from, t))
	case t.Kind == ctype.Pointer && from.Kind == ctype.Pointer:
		p.checkPointees(x, t, why)
	case t.Kind == ctype.Pointer && from.IsInteger():
		p.oldCodef("int-conversion", x.pos, p.previous.Pos, "%s makes a pointer from an integer", why.describe(from, t))
	case t.IsInteger() && from.Kind == ctype.Pointer:
		p.oldCodef("int-conversion", x.pos, p.previous.Pos, "%s makes an integer from a pointer", why.describe(from, t))
	default:
		p.failOver(x, x.pos, "incompatible types %s", why.describe(from, t))
	}
	return p.convert(x, t)
}

// checkPointees complains if the pointer x should not be assigned to type t.
func (p *parser) checkPointees(x operand, t *ctype.Type, why purpose) {
	from, to := x.t.Elem, t.Elem
	switch {
	case from.Kind == ctype.Void || to.Kind == ctype.Void || p.samePointee(from, to):
		if from.Innermost().Quals&^to.Innermost().Quals&^ctype.Atomic != 0 && to.Kind != ctype.Function {
			p.over(x).Warnf("incompatible-pointer-types-discards-qualifiers", x.pos, "%s discards qualifiers", why.describe(x.t, t))
		}
	case from.IsInteger() && to.IsInteger() && from.Kind.Signless() == to.Kind.Signless() && from.Width == to.Width:
		p.over(x).Warnf("pointer-sign", x.pos, "%s changes the sign of the target", why.describe(x.t, t))
	case from.Kind == ctype.Function && to.Kind == ctype.Function:
		p.oldCodef("incompatible-function-pointer-types", x.pos, p.previous.Pos, "incompatible function pointer types %s", why.describe(x.t, t))
	default:
		p.oldCodef("incompatible-pointer-types", x.pos, p.previous.Pos, "incompatible pointer types %s", why.describe(x.t, t))
	}
}

// samePointee reports whether two types are compatible but for their qualifiers.
func (p *parser) samePointee(a, b *ctype.Type) bool {
	return a.Plain == b.Plain || p.types.Compatible(a.Unqualified(), b.Unqualified())
}
