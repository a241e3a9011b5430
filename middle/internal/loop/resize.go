package loop

import (
	"fmt"
	"math"

	"github.com/weircc/weir/internal/ir"
)

// This file is the part of the widener that moves values between lanes of different sizes.

func (w *widener) instruction(name string, args ...*ir.Value) *ir.Value {
	return w.emit(w.f.NewSimd(ir.SimdNamed(name), args...))
}

// shuffle returns the vector whose byte i is byte from(i) of x and then y.
func (w *widener) shuffle(x, y *ir.Value, from func(i int64) int64) *ir.Value {
	var halves [2]int64
	for lane := (ir.Lanes{Size: 1}); lane.Index < vectorSize; lane.Index++ {
		halves = lane.Set(halves, from(lane.Index))
	}
	return w.emit(w.f.NewSimd(ir.SimdShuffle, x, y, w.f.Const(ir.I64, halves[0]), w.f.Const(ir.I64, halves[1])))
}

// resize extends or truncates integers.
func (w *widener) resize(x vectors, from, to int64, signed bool) vectors {
	sign := map[bool]string{false: "u", true: "s"}[signed]
	for ; from < to; from *= 2 {
		x = w.each(2*from, func(i int) *ir.Value {
			half := [...]string{"low", "high"}[i%2]
			return w.instruction(fmt.Sprintf("i%dx%d.extend_%s_i%dx%d_%s", 16*from, 8/from, half, 8*from, 16/from, sign), x[i/2])
		})
	}
	for ; from > to; from /= 2 {
		x = w.each(from/2, func(i int) *ir.Value {
			return w.shuffle(x[2*i], x[2*i+1], func(at int64) int64 { return at + at/(from/2)*(from/2) })
		})
	}
	return x
}

// converted does the unary operation v on x.
func (w *widener) converted(v, x *ir.Value, size int64) vectors {
	own := x.Type.Size()
	switch {
	case v.Op == ir.Wrap, v.Op == ir.Expose, v.Op == ir.Bitcast && size == own:
		return w.vector(x, size)
	case (v.Op == ir.ExtendS || v.Op == ir.ExtendU) && size <= own:
		return w.vector(x, size)
	case (v.Op == ir.ExtendS || v.Op == ir.ExtendU) && w.lanes*own >= vectorSize:
		return w.resize(w.vector(x, own), own, size, v.Op == ir.ExtendS)
	case v.Op == ir.Ext8:
		return w.signExtended(x, 1, size)
	case v.Op == ir.Ext16:
		return w.signExtended(x, 2, size)
	case size < v.Type.Size():
		return w.narrowed(v, size)
	case size == own:
		return w.lanewise(v.Op, size, w.vector(x, size))
	}
	name := doubleConversions[v.Op]
	if name == "" || x.Type == ir.I64 || v.Type == ir.I64 || w.lanes*own < vectorSize {
		return w.fail(size)
	}
	from := w.vector(x, own)
	return w.each(size, func(i int) *ir.Value {
		if size < own { // each fills the low half of a vector
			low, high := w.instruction(name, from[2*i]), w.instruction(name, from[2*i+1])
			return w.shuffle(low, high, func(at int64) int64 { return at + at/8*8 })
		}
		half := from[i/2]
		if i%2 == 1 {
			half = w.shuffle(half, half, func(at int64) int64 { return at%8 + 8 })
		}
		return w.instruction(name, half)
	})
}

// doubleConversions are those between double and a type of four bytes.
var doubleConversions = map[ir.Op]string{
	ir.Promote: "f64x2.promote_low_f32x4", ir.ToFloatS: "f64x2.convert_low_i32x4_s", ir.ToFloatU: "f64x2.convert_low_i32x4_u",
	ir.Demote: "f32x4.demote_f64x2_zero", ir.ToIntS: "i32x4.trunc_sat_f64x2_s_zero", ir.ToIntU: "i32x4.trunc_sat_f64x2_u_zero",
}

// signExtended returns the low bytes of x, with their sign.
func (w *widener) signExtended(x *ir.Value, bytes, size int64) vectors {
	whole := w.vector(x, size)
	if size <= bytes {
		return whole
	}
	count := w.each(size, func(int) *ir.Value { return w.f.Int(8 * (size - bytes)) })
	return w.lanewise(ir.ShrS, size, w.lanewise(ir.Shl, size, whole, count), count)
}

// bounds are the least and the greatest that an integer can be, taken as signed.
type bounds struct{ low, high int64 }

var unbounded = bounds{math.MinInt64, math.MaxInt64}

func (b bounds) union(other bounds) bounds {
	return bounds{min(b.low, other.low), max(b.high, other.high)}
}

// fits reports whether lanes of a size below eight bytes hold the whole number.
func (b bounds) fits(size int64, signed bool) bool {
	if half := int64(1) << (8*size - 1); signed {
		return b.low >= -half && b.high < half
	}
	return b.low >= 0 && b.high < 1<<(8*size)
}

func (w *widener) bounds(v *ir.Value) bounds {
	b, known := w.ranges[v]
	if !known {
		if b = w.newBounds(v); !b.fits(4, true) {
			b = unbounded
		}
		w.ranges[v] = b
	}
	return b
}

func (w *widener) newBounds(v *ir.Value) bounds {
	if v.Op == ir.Const {
		return bounds{v.Aux, v.Aux}
	}
	if !w.invariant(v) && v.Op != ir.Phi && len(v.Args) >= 2 && v.Args[0].Type == v.Type {
		if x, y := w.bounds(v.Args[0]), w.bounds(v.Args[1]); x != unbounded && y != unbounded {
			switch v.Op {
			case ir.Add:
				return bounds{x.low + y.low, x.high + y.high}
			case ir.Sub:
				return bounds{x.low - y.high, x.high - y.low}
			case ir.Mul:
				return bounds{min(x.low*y.low, x.low*y.high, x.high*y.low, x.high*y.high), max(x.low*y.low, x.low*y.high, x.high*y.low, x.high*y.high)}
			case ir.Select:
				return x.union(y)
			}
		}
	}
	if ones := v.MaybeOnes(); ones <= math.MaxInt32 {
		return bounds{0, int64(ones)}
	} else if bits := v.SignedBits(); bits < 32 {
		return bounds{-1 << (bits - 1), 1<<(bits-1) - 1}
	}
	return unbounded
}
