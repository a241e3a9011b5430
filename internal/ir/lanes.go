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

// Get returns the bits of the lane that l names, zero-extended.
func (l Lanes) Get(halves [2]int64) int64 {
	at := l.Index * l.Size
	return halves[at/8] >> (at % 8 * 8) & (1<<(8*l.Size) - 1)
}

// Set returns a vector with new bits in the lane that l names.
func (l Lanes) Set(halves [2]int64, bits int64) [2]int64 {
	at := l.Index * l.Size
	halves[at/8] ^= (l.Get(halves) ^ bits) & (1<<(8*l.Size) - 1) << (at % 8 * 8)
	return halves
}
