package ir

import (
	"slices"
	"strings"
)

// SimdInstruction is what a Simd operation does. The value keeps its number in Aux.
type SimdInstruction struct {
	Name string // in WebAssembly's text format

	// Form spells the types of the result and the arguments, as that of an Op does. A k is
	// a constant I64: two of them hold the sixteen bytes of an immediate, low half first.
	Form string
}

// The numbers of the instructions that have an immediate.
const (
	SimdConst   = 0x0c
	SimdShuffle = 0x0d
)

// SimdNumbered returns an instruction, which is zero if there is none.
func SimdNumbered(number int64) SimdInstruction {
	if uint64(number) >= uint64(len(simdTable)) {
		return SimdInstruction{}
	}
	return simdTable[number]
}

// SimdNamed returns the number of an instruction, or -1.
func SimdNamed(name string) int64 {
	return int64(slices.IndexFunc(simdTable[:], func(in SimdInstruction) bool { return in.Name == name && name != "" }))
}

// Type returns that of the result if i is 0, and else that of an argument, from 1 up.
func (in SimdInstruction) Type(i int) Type {
	if in.Form[i] == 'k' {
		return I64
	}
	return Type(strings.IndexByte("vilfdx", in.Form[i]))
}

// Accepts reports whether a k may have these bits. A shuffle chooses among 32 lanes.
func (in SimdInstruction) Accepts(bits int64) bool {
	return in != simdTable[SimdShuffle] || bits&^0x1f1f1f1f1f1f1f1f == 0
}

// NewSimd returns a Simd operation that is not yet in a block.
func (f *Func) NewSimd(number int64, args ...*Value) *Value {
	v := f.NewValue(Simd, simdTable[number].Type(0), args...)
	v.Aux = number
	return v
}

// VectorBits returns the low and the high half of a V128, if it is a constant.
func (v *Value) VectorBits() (halves [2]int64, known bool) {
	switch {
	case v.Op == Simd && v.Aux == SimdConst:
		return [2]int64{v.Args[0].Aux, v.Args[1].Aux}, true
	case v.Op != Splat || v.Args[0].Op != Const:
		return halves, false
	}
	for lanes := v.Lanes(); lanes.Index < 16/lanes.Size; lanes.Index++ {
		halves = lanes.Set(halves, v.Args[0].Aux)
	}
	return halves, true
}
