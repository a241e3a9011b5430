package edit

import "github.com/weircc/weir/internal/ir"

// This file does in registers what loads and stores do in memory. Where a value
// stands for fewer bytes than its type has, its other bits may be anything.

// Builder adds operations at some place in a function.
type Builder interface {
	Op(op ir.Op, x, y *ir.Value) *ir.Value
	OpConst(op ir.Op, x *ir.Value, c int64) *ir.Value
	Convert(op ir.Op, t ir.Type, x *ir.Value) *ir.Value
}

// Appender appends to a block, and leaves simplifying for later.
type Appender struct{ *ir.Block }

// Op places a binary operation.
func (p Appender) Op(op ir.Op, x, y *ir.Value) *ir.Value {
	if op.IsCompare() {
		return p.Emit(op, ir.I32, x, y)
	}
	return p.Emit(op, x.Type, x, y)
}

// OpConst places one with a constant on the right.
func (p Appender) OpConst(op ir.Op, x *ir.Value, c int64) *ir.Value {
	return p.Op(op, x, p.Func.Const(x.Type, c))
}

// Convert places a unary operation.
func (p Appender) Convert(op ir.Op, t ir.Type, x *ir.Value) *ir.Value { return p.Emit(op, t, x) }

// Reinterpret returns the low bytes of x as a t.
func Reinterpret(b Builder, x *ir.Value, t ir.Type) *ir.Value {
	switch {
	case x.Type == t:
		return x
	case x.Type.Size() == t.Size():
		return b.Convert(ir.Bitcast, t, x)
	case x.Type == ir.I64:
		return Reinterpret(b, b.Convert(ir.Wrap, ir.I32, x), t)
	case x.Type == ir.I32:
		return Reinterpret(b, b.Convert(ir.ExtendU, ir.I64, x), t)
	}
	return Reinterpret(b, b.Convert(ir.Bitcast, ir.IntType(x.Type.Size()), x), t)
}

// Extract returns what a load yields that starts skip bytes into x.
func Extract(b Builder, load, x *ir.Value, skip int64) *ir.Value {
	if skip != 0 {
		x = b.OpConst(ir.ShrU, Reinterpret(b, x, ir.IntType(x.Type.Size())), 8*skip)
	}
	x = Reinterpret(b, x, load.Type)
	switch spare := load.Type.Bits() - 8*load.AccessSize(); {
	case spare == 0:
		return x
	case load.Width.Signed():
		return b.OpConst(ir.ShrS, b.OpConst(ir.Shl, x, spare), spare)
	default:
		return b.OpConst(ir.And, x, int64(load.Type.Mask()>>spare))
	}
}

// LoadFrom is extract for an x that may be a vector, of which the load is a lane.
func LoadFrom(b *ir.Block, load, x *ir.Value, skip int64) *ir.Value {
	if size := load.AccessSize(); x.Type == ir.V128 && load.Type != ir.V128 {
		t := load.Type
		if t.Size() != size {
			t = ir.I32
		}
		x, skip = b.Append(b.Func.NewLanes(ir.GetLane, t, ir.Lanes{Size: size, Index: skip / size}, x)), 0
	}
	return Extract(Appender{b}, load, x, skip)
}

// StoreInto returns what is left of old by a store to part of it, from byte skip on.
func StoreInto(b *ir.Block, store, old *ir.Value, skip int64) *ir.Value {
	build, x, size := Appender{b}, store.Args[1].Resolve(), store.AccessSize()
	t := old.Type
	if t == ir.V128 {
		if x.Type.Size() != size {
			x = Reinterpret(build, x, ir.I32)
		}
		return b.Append(b.Func.NewLanes(ir.SetLane, t, ir.Lanes{Size: size, Index: skip / size}, old, x))
	}
	if old.Op == ir.Undef {
		old = b.Func.Const(t, 0)
	}
	old = Reinterpret(build, old, ir.IntType(t.Size()))
	mask := int64(1)<<(8*size) - 1
	x = build.OpConst(ir.Shl, build.OpConst(ir.And, Reinterpret(build, x, old.Type), mask), 8*skip)
	return Reinterpret(build, build.Op(ir.Or, build.OpConst(ir.And, old, ^(mask<<(8*skip))), x), t)
}
