package lower

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// convert returns x as a cast to the type does.
func (l *lowerer) convert(x operand, to *ctype) *ir.Value {
	from := x.t
	switch {
	case from == to:
		return x.v
	case to.Kind == astpb.Type_BOOL:
		return l.boolean(x)
	case to.Kind == astpb.Type_COMPLEX || to.Kind == astpb.Type_VECTOR:
		return l.buildLanes(to, func(i int) *ir.Value { return l.convert(l.lane(x, i), l.types[to.Element]) })
	case from.Kind == astpb.Type_COMPLEX:
		return l.convert(l.lane(x, 0), to)
	case !isNumber(to):
		return x.v
	case isHalf(from) || isHalf(to):
		return l.convertHalf(x, to)
	case isWide(from) || isWide(to):
		return l.convertWide(x, to)
	case isFloat(from) && isFloat(to):
		return l.convertFloat(x.v, irType(to))
	case isFloat(from):
		return l.narrow(l.emit(pick(to.Signed || to.Size < 4, ir.ToIntS, ir.ToIntU), irType(to), x.v), to)
	case isFloat(to):
		return l.emit(pick(from.Signed || from.Size < 4, ir.ToFloatS, ir.ToFloatU), irType(to), x.v)
	}
	if from.Kind == astpb.Type_POINTER && to.Kind != astpb.Type_POINTER && x.v.Op != ir.Const {
		x.v = l.emit(ir.Expose, ir.I32, x.v)
	}
	v := l.resize(x.v, irType(to), from.Signed)
	if fits := from.Size < to.Size && (to.Signed || !from.Signed) || from.Size == to.Size && from.Signed == to.Signed; fits {
		return v
	}
	return l.narrow(v, to)
}

func pick[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

func (l *lowerer) convertFloat(x *ir.Value, to ir.Type) *ir.Value {
	if x.Type == to {
		return x
	}
	return l.emit(pick(to == ir.F64, ir.Promote, ir.Demote), to, x)
}

// resize converts between I32 and I64.
func (l *lowerer) resize(x *ir.Value, to ir.Type, signed bool) *ir.Value {
	switch {
	case x.Type == to:
		return x
	case to == ir.I32:
		return l.emit(ir.Wrap, to, x)
	}
	return l.emit(pick(signed, ir.ExtendS, ir.ExtendU), to, x)
}

// narrow extends the low bits of x that an integer type holds.
func (l *lowerer) narrow(x *ir.Value, to *ctype) *ir.Value {
	switch {
	case to.Size >= 4:
		return x
	case to.Signed:
		return l.emit(pick(to.Size == 1, ir.Ext8, ir.Ext16), ir.I32, x)
	}
	return l.opConst(ir.And, x, lowBits(8*int64(to.Size)))
}

// toWidth extends the bits that count of a _BitInt, which is otherwise lowered as
// the integer that holds it.
func (l *lowerer) toWidth(x *ir.Value, t *ctype) *ir.Value {
	if t.Width == 0 || t.Width == 8*t.Size {
		return x
	}
	if isWide(t) {
		count := l.small(int64(8*t.Size-t.Width), t)
		return l.int128Binary(astpb.Expr_SHR, operand{l.int128Binary(astpb.Expr_SHL, operand{x, t}, count), t}, count)
	}
	return l.extendLowBits(x, int64(t.Width), t.Signed)
}

func (l *lowerer) extendLowBits(x *ir.Value, width int64, signed bool) *ir.Value {
	if spare := x.Type.Bits() - width; signed {
		return l.opConst(ir.ShrS, l.opConst(ir.Shl, x, spare), spare)
	}
	return l.opConst(ir.And, x, lowBits(width))
}
