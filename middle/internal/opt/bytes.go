package opt

import "github.com/weircc/weir/internal/ir"

// This file does in registers what loads and stores do in memory. Where a value
// stands for fewer bytes than its type has, its other bits may be anything.

// builder adds operations at some place in a function.
type builder interface {
	op(op ir.Op, x, y *ir.Value) *ir.Value
	opConst(op ir.Op, x *ir.Value, c int64) *ir.Value
	convert(op ir.Op, t ir.Type, x *ir.Value) *ir.Value
}

// plainBuilder appends to a block, and leaves simplifying for later.
type plainBuilder struct{ b *ir.Block }

func (p plainBuilder) op(op ir.Op, x, y *ir.Value) *ir.Value {
	if op.IsCompare() {
		return p.b.Emit(op, ir.I32, x, y)
	}
	return p.b.Emit(op, x.Type, x, y)
}

func (p plainBuilder) opConst(op ir.Op, x *ir.Value, c int64) *ir.Value {
	return p.op(op, x, p.b.Func.Const(x.Type, c))
}

func (p plainBuilder) convert(op ir.Op, t ir.Type, x *ir.Value) *ir.Value { return p.b.Emit(op, t, x) }

// reinterpret returns the low bytes of x as a t.
func reinterpret(b builder, x *ir.Value, t ir.Type) *ir.Value {
	switch {
	case x.Type == t:
		return x
	case x.Type.Size() == t.Size():
		return b.convert(ir.Bitcast, t, x)
	case x.Type == ir.I64:
		return reinterpret(b, b.convert(ir.Wrap, ir.I32, x), t)
	case x.Type == ir.I32:
		return reinterpret(b, b.convert(ir.ExtendU, ir.I64, x), t)
	}
	return reinterpret(b, b.convert(ir.Bitcast, ir.IntType(x.Type.Size()), x), t)
}

// extract returns what a load yields that starts skip bytes into x.
func extract(b builder, load, x *ir.Value, skip int64) *ir.Value {
	if skip != 0 {
		x = b.opConst(ir.ShrU, reinterpret(b, x, ir.IntType(x.Type.Size())), 8*skip)
	}
	x = reinterpret(b, x, load.Type)
	switch spare := load.Type.Bits() - 8*load.AccessSize(); {
	case spare == 0:
		return x
	case load.Width.Signed():
		return b.opConst(ir.ShrS, b.opConst(ir.Shl, x, spare), spare)
	default:
		return b.opConst(ir.And, x, int64(load.Type.Mask()>>spare))
	}
}

// loadFrom is extract for an x that may be a vector, of which the load is a lane.
func loadFrom(b *ir.Block, load, x *ir.Value, skip int64) *ir.Value {
	if size := load.AccessSize(); x.Type == ir.V128 && load.Type != ir.V128 {
		t := load.Type
		if t.Size() != size {
			t = ir.I32
		}
		x, skip = b.Append(b.Func.NewLanes(ir.GetLane, t, ir.Lanes{Size: size, Index: skip / size}, x)), 0
	}
	return extract(plainBuilder{b}, load, x, skip)
}

// storeInto returns what is left of old by a store to part of it, from byte skip on.
func storeInto(b *ir.Block, store, old *ir.Value, skip int64) *ir.Value {
	build, x, size := plainBuilder{b}, store.Args[1].Resolve(), store.AccessSize()
	t := old.Type
	if t == ir.V128 {
		if x.Type.Size() != size {
			x = reinterpret(build, x, ir.I32)
		}
		return b.Append(b.Func.NewLanes(ir.SetLane, t, ir.Lanes{Size: size, Index: skip / size}, old, x))
	}
	if old.Op == ir.Undef {
		old = b.Func.Const(t, 0)
	}
	old = reinterpret(build, old, ir.IntType(t.Size()))
	mask := int64(1)<<(8*size) - 1
	x = build.opConst(ir.Shl, build.opConst(ir.And, reinterpret(build, x, old.Type), mask), 8*skip)
	return reinterpret(build, build.op(ir.Or, build.opConst(ir.And, old, ^(mask<<(8*skip))), x), t)
}
