package libm

import "math/big"

// format is an IEEE 754 binary format.
type format struct {
	suffix                     string // of the C functions
	fractionBits, exponentBits int
}

var (
	binary32  = format{"f", 23, 8}
	binary64  = format{"", 52, 11}
	binary128 = format{"l", 112, 15}
	formats   = []format{binary32, binary64, binary128}
)

func (f format) bias() int        { return 1<<(f.exponentBits-1) - 1 }
func (f format) signBit() int     { return f.fractionBits + f.exponentBits }
func (f format) size() int        { return (f.signBit() + 1) / 8 }
func (f format) minExponent() int { return 1 - f.bias() - f.fractionBits }

func (f format) infinity() *big.Int {
	return new(big.Int).Lsh(big.NewInt(1<<f.exponentBits-1), uint(f.fractionBits))
}

// ulpExponent returns the exponent of the last place of x.
func (f format) ulpExponent(x *big.Float) int {
	if x.Sign() == 0 {
		return f.minExponent()
	}
	return max(x.MantExp(nil)-1-f.fractionBits, f.minExponent())
}

// encode rounds x to the format, with ties to even, and returns the bits.
func (f format) encode(x *big.Float) *big.Int {
	bits := f.infinity()
	if !x.IsInf() {
		unit := f.ulpExponent(x)
		scaled := ldexp(abs(x), -unit)
		finite, _ := scaled.Int(nil)
		half := sub(scaled, new(big.Float).SetInt(finite)).Cmp(number(0.5))
		if half > 0 || half == 0 && finite.Bit(0) == 1 {
			finite.Add(finite, big.NewInt(1))
		}
		finite.Add(finite, new(big.Int).Lsh(big.NewInt(int64(unit-f.minExponent())), uint(f.fractionBits)))
		if finite.Cmp(bits) < 0 {
			bits = finite
		}
	}
	if x.Signbit() {
		bits.SetBit(bits, f.signBit(), 1)
	}
	return bits
}

// decode returns the value of the bits, or nil for a NaN.
func (f format) decode(bits *big.Int) *big.Float {
	magnitude := new(big.Int).SetBit(bits, f.signBit(), 0)
	x := number(0)
	switch magnitude.Cmp(f.infinity()) {
	case 1:
		return nil
	case 0:
		x.SetInf(false)
	default:
		steps := max(new(big.Int).Rsh(magnitude, uint(f.fractionBits)).Int64()-1, 0)
		magnitude.Sub(magnitude, new(big.Int).Lsh(big.NewInt(steps), uint(f.fractionBits)))
		x = ldexp(x.SetInt(magnitude), int(steps)+f.minExponent())
	}
	if bits.Bit(f.signBit()) == 1 {
		x.Neg(x)
	}
	return x
}
