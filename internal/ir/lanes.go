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

// NewLanes returns a SIMD operation that is not yet in a block.
func (f *Func) NewLanes(op Op, t Type, lanes Lanes, args ...*Value) *Value {
	v := f.NewValue(op, t, args...)
	v.Aux = lanes.Aux()
	return v
}
