package ir

// Lanes says how a SIMD operation divides a V128. A value keeps it in Aux.
type Lanes struct {
	Size  int64 // of each lane, in bytes
	Op    Op    // what Lanewise does to each
	Index int64 // the one that GetLane or SetLane names
}

// Lanes returns the lanes of a SIMD operation.
func (v *Value) Lanes() Lanes { return Lanes{v.Aux & 0xff, Op(v.Aux >> 8), v.Aux >> 16} }

// Aux returns the form in which a value keeps l.
func (l Lanes) Aux() int64 { return l.Size | int64(l.Op)<<8 | l.Index<<16 }

// HasLanes reports whether values of op have Lanes.
func (op Op) HasLanes() bool { return op >= Splat && op <= Lanewise }

// IsShift reports whether op shifts; on lanes, all by one I32.
func (op Op) IsShift() bool { return op >= Shl && op <= ShrU }

// OnLanes reports whether Lanewise can do op on lanes of the given size.
func (op Op) OnLanes(size int64) bool {
	switch op {
	case Add, Sub, And, Or, Xor, Shl, ShrS, ShrU, Eq, Ne, LtS, GtS, LeS, GeS:
		return true
	case Mul:
		return size >= 2
	case LtU, GtU, LeU, GeU:
		return size <= 4
	case ToIntS, ToIntU, ToFloatS, ToFloatU:
		return size == 4
	}
	return size >= 4 && op >= FAdd && op <= FGe && op != FCopysign
}

// NewLanes returns a SIMD operation that is not yet in a block.
func (f *Func) NewLanes(op Op, t Type, lanes Lanes, args ...*Value) *Value {
	v := f.NewValue(op, t, args...)
	v.Aux = lanes.Aux()
	return v
}
