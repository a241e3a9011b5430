package ir

import "math/bits"

// bitsDepth bounds how far the queries of this file look into arguments.
const bitsDepth = 5

// MaybeOnes returns a mask of the bits of an integer that are not known to be
// zero. It is also a bound on the unsigned value.
func (v *Value) MaybeOnes() uint64 { return maybeOnes(v, bitsDepth) }

// NonNegative reports whether the sign bit of an integer is known to be zero.
func (v *Value) NonNegative() bool { return v.MaybeOnes() <= v.Type.Mask()>>1 }

// upTo returns a mask that covers every number from 0 to x.
func upTo(x uint64) uint64 { return ^uint64(0) >> bits.LeadingZeros64(x) }

func maybeOnes(v *Value, depth int) uint64 {
	v = v.Resolve()
	all := v.Type.Mask()
	switch {
	case v.Op == Const:
		return v.Unsigned()
	case v.Op.IsCompare():
		return 1
	case v.Op == Load && !v.Width.Signed():
		return ^uint64(0) >> (64 - 8*v.AccessSize())
	case depth == 0:
		return all
	}
	arg := func(i int) uint64 { return maybeOnes(v.Args[i], depth-1) }
	switch v.Op {
	case Expose:
		return arg(0)
	case And:
		return arg(0) & arg(1)
	case Or, Xor, Select:
		return arg(0) | arg(1)
	case Add:
		x, y := arg(0), arg(1)
		low := all << bits.TrailingZeros64(x|y) & all
		if sum, carry := bits.Add64(x, y, 0); carry == 0 {
			return upTo(sum) & low
		}
		return low
	case Mul:
		x, y := arg(0), arg(1)
		low := all << (bits.TrailingZeros64(x) + bits.TrailingZeros64(y)) & all
		if high, product := bits.Mul64(x, y); high == 0 {
			return upTo(product) & low
		}
		return low
	case Shl, ShrU, ShrS:
		return maybeOnesOfShift(v, arg(0))
	case DivU:
		return upTo(arg(0))
	case RemU:
		if divisor := v.Args[1]; divisor.Op == Const {
			return upTo(divisor.Unsigned()-1) & all
		}
		return upTo(min(arg(0), arg(1)))
	case Clz, Ctz, Popcnt:
		return upTo(uint64(v.Type.Bits()))
	case ExtendU, Wrap:
		return arg(0) & all
	case Phi:
		if len(v.Args) > 4 {
			return all
		}
		ones := uint64(0)
		for i := 0; i < len(v.Args) && ones != all; i++ {
			ones |= maybeOnes(v.Args[i], depth/2)
		}
		return ones
	}
	return all
}

func maybeOnesOfShift(v *Value, x uint64) uint64 {
	all, count := v.Type.Mask(), v.Args[1]
	switch {
	case v.Op == ShrS && x > all>>1:
		return all
	case count.Op != Const && v.Op == Shl:
		return all
	case count.Op != Const:
		return upTo(x)
	case v.Op == Shl:
		return x << (count.Aux & (v.Type.Bits() - 1)) & all
	}
	return x >> (count.Aux & (v.Type.Bits() - 1))
}

// SignedBits returns how many low bits of an integer determine it: all higher
// ones are known to equal the highest of those.
func (v *Value) SignedBits() int64 { return signedBits(v, bitsDepth) }

func signedBits(v *Value, depth int) int64 {
	v = v.Resolve()
	all := v.Type.Bits()
	arg := func(i int) int64 { return signedBits(v.Args[i], depth/2) }
	switch {
	case v.Op == Const:
		return int64(bits.Len64(uint64(v.Aux^v.Aux>>63))) + 1
	case v.Op == Load && v.Width.Signed():
		return 8 * v.AccessSize()
	case v.Op == Ext8:
		return 8
	case v.Op == Ext16:
		return 16
	case depth == 0:
		return all
	case v.Op == ExtendS, v.Op == Wrap:
		return min(arg(0), all)
	case v.Op == ShrS && v.Args[1].Op == Const:
		return max(arg(0)-v.Args[1].Aux&(all-1), 1)
	case v.Op == Select, v.Op == Or, v.Op == Xor, v.Op == Phi && len(v.Args) == 2:
		return max(arg(0), arg(1))
	}
	return min(int64(bits.Len64(maybeOnes(v, depth)))+1, all)
}

// RepeatByte returns the number whose eight bytes all equal the low byte of x.
func RepeatByte(x int64) int64 { return int64(uint64(uint8(x)) * 0x0101010101010101) }
