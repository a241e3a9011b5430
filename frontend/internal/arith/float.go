package arith

import (
	"math"
	"math/big"

	"github.com/weircc/weir/proto/astpb"
)

var double = Format{Class: Float, Size: 8}

// layout returns the widths of a float's stored fraction and exponent.
func (f Format) layout() (fraction, exponent int) {
	switch f.Size {
	case 2:
		return 10, 5
	case 4:
		return 23, 8
	case 8:
		return 52, 11
	}
	return 112, 15
}

// shifted returns n << by, for n that does not straddle the two words.
func shifted(n uint64, by int) Value {
	if by >= 64 {
		return Value{High: n << (by - 64)}
	}
	return Value{Low: n << by}
}

func (f Format) signBit() Value { return shifted(1, int(f.Bits())-1) }

// Abs clears the sign of a float.
func (f Format) Abs(v Value) Value {
	sign := f.signBit()
	return Value{v.Low &^ sign.Low, v.High &^ sign.High}
}

// WithSign returns the magnitude of a float, negated if asked.
func (f Format) WithSign(v Value, negative bool) Value {
	if v = f.Abs(v); negative {
		return f.Negate(v)
	}
	return v
}

// Infinity returns positive infinity.
func (f Format) Infinity() Value {
	fraction, exponent := f.layout()
	return shifted(1<<exponent-1, fraction)
}

// SmallestNormal returns the least positive number of full precision.
func (f Format) SmallestNormal() Value {
	fraction, _ := f.layout()
	return shifted(1, fraction)
}

// NaN returns a positive NaN with as much of the payload as fits.
func (f Format) NaN(payload uint64, quiet bool) Value {
	fraction, _ := f.layout()
	payload &= 1<<min(fraction-1, 64) - 1
	v, mark := f.Infinity(), Value{}
	if quiet {
		mark = shifted(1, fraction-1)
	} else if payload == 0 {
		mark = shifted(1, fraction-2)
	}
	return Value{v.Low | mark.Low | payload, v.High | mark.High}
}

// IsNaN reports whether a float is not a number.
func (f Format) IsNaN(v Value) bool { return f.Order(f.Abs(v), f.Infinity()) > 0 }

// IsFinite reports whether a float is neither infinite nor a NaN.
func (f Format) IsFinite(v Value) bool { return f.Order(f.Abs(v), f.Infinity()) < 0 }

// rank maps the floats, in order, to signed 128-bit integers.
func (f Format) rank(v Value) Value {
	if f.IsNegative(v) {
		return Format{Class: Signed, Size: 16}.Negate(f.Abs(v))
	}
	return v
}

// isNative reports whether Go has the format.
func (f Format) isNative() bool { return f.Size == 4 || f.Size == 8 }

// native returns a float or a double as a Go number.
func (f Format) native(v Value) float64 {
	if f.Size == 4 {
		return float64(math.Float32frombits(uint32(v.Low)))
	}
	return math.Float64frombits(v.Low)
}

// fromNative rounds a Go number to f. The host's NaN does not leak through.
func (f Format) fromNative(x float64) Value {
	switch {
	case math.IsNaN(x):
		return f.NaN(0, true)
	case f.Size == 4:
		return Value{Low: uint64(math.Float32bits(float32(x)))}
	case f.Size == 8:
		return Value{Low: math.Float64bits(x)}
	}
	return convertFloat(Value{Low: math.Float64bits(x)}, double, f)
}

// exact returns the value of a finite float.
func (f Format) exact(v Value) *big.Rat {
	fraction, width := f.layout()
	mantissa := f.Big(f.Abs(v))
	exponent := max(int(new(big.Int).Rsh(mantissa, uint(fraction)).Int64()), 1)
	// Taking away all but one of the exponent leaves the implicit bit.
	mantissa.Sub(mantissa, new(big.Int).Lsh(big.NewInt(int64(exponent-1)), uint(fraction)))
	if f.IsNegative(v) {
		mantissa.Neg(mantissa)
	}
	bias := 1<<(width-1) - 1
	return new(big.Rat).SetFrac(scale(mantissa, big.NewInt(1), exponent-bias-fraction))
}

// scale multiplies a fraction by a power of two.
func scale(num, den *big.Int, power int) (*big.Int, *big.Int) {
	if power >= 0 {
		return new(big.Int).Lsh(num, uint(power)), den
	}
	return num, new(big.Int).Lsh(den, uint(-power))
}

// round returns the float nearest to x, ties to even.
func (f Format) round(x *big.Rat) Value {
	if x.Sign() == 0 {
		return Value{}
	}
	fraction, width := f.layout()
	bias := 1<<(width-1) - 1
	num, den := new(big.Int).Abs(x.Num()), x.Denom()
	exponent := num.BitLen() - den.BitLen()
	if n, d := scale(num, den, -exponent); n.Cmp(d) < 0 {
		exponent--
	}
	if exponent > bias {
		return f.WithSign(f.Infinity(), x.Sign() < 0)
	}
	exponent = max(exponent, 1-bias)
	num, den = scale(num, den, fraction-exponent)
	mantissa, rest := new(big.Int).QuoRem(num, den, new(big.Int))
	if half := rest.Lsh(rest, 1).Cmp(den); half > 0 || half == 0 && mantissa.Bit(0) == 1 {
		mantissa.Add(mantissa, big.NewInt(1))
	}
	// The implicit bit, and any carry from rounding, add into the exponent.
	field := new(big.Int).Lsh(big.NewInt(int64(exponent+bias-1)), uint(fraction))
	return f.WithSign(FromBig(field.Add(field, mantissa)), x.Sign() < 0)
}

func convertFloat(v Value, from, to Format) Value {
	var result Value
	switch {
	case from.IsNaN(v):
		result = to.NaN(0, true)
	case !from.IsFinite(v):
		result = to.Infinity()
	case from.isNative() && to.isNative():
		result = to.fromNative(from.native(v))
	default:
		result = to.round(from.exact(v))
	}
	return to.WithSign(result, from.IsNegative(v))
}

func integerToFloat(v Value, from, to Format) Value {
	const exactInDouble = 1 << 53
	if v.High == 0 && v.Low <= exactInDouble {
		return to.fromNative(float64(v.Low))
	}
	return to.round(new(big.Rat).SetInt(from.Big(v)))
}

func floatToInteger(v Value, from, to Format) Value {
	if from.IsNaN(v) {
		return Value{}
	}
	smallest := Value{}
	if to.Class == Signed {
		smallest = to.Wrap(to.signBit())
	}
	largest := to.Complement(smallest)
	if from.IsFinite(v) {
		x := from.exact(v)
		if n := new(big.Int).Quo(x.Num(), x.Denom()); n.Cmp(to.Big(smallest)) >= 0 && n.Cmp(to.Big(largest)) <= 0 {
			return FromBig(n)
		}
	}
	if from.IsNegative(v) {
		return smallest
	}
	return largest
}

func (f Format) floatBinary(op astpb.Expr_Op, x, y Value) Value {
	if f.isNative() {
		// A double has enough extra bits that rounding twice cannot hurt a float.
		return f.fromNative(nativeBinary(op, f.native(x), f.native(y)))
	}
	if f.IsFinite(x) && f.IsFinite(y) && (op != astpb.Expr_DIV || !f.IsZero(y)) {
		if result := exactBinary(op, f.exact(x), f.exact(y)); result.Sign() != 0 {
			return f.round(result)
		}
	}
	// Zeros, infinities and NaNs depend only on the operands' signs and classes.
	return f.fromNative(nativeBinary(op, f.standIn(x), f.standIn(y)))
}

// standIn returns a double of the same sign and class as v.
func (f Format) standIn(v Value) float64 {
	if f.IsFinite(v) && !f.IsZero(v) {
		v = f.WithSign(f.fromNative(1), f.IsNegative(v))
	}
	return double.native(convertFloat(v, f, double))
}

func nativeBinary(op astpb.Expr_Op, x, y float64) float64 {
	switch op {
	case astpb.Expr_ADD:
		return x + y
	case astpb.Expr_SUB:
		return x - y
	case astpb.Expr_MUL:
		return x * y
	}
	return x / y
}

func exactBinary(op astpb.Expr_Op, x, y *big.Rat) *big.Rat {
	switch op {
	case astpb.Expr_ADD:
		return x.Add(x, y)
	case astpb.Expr_SUB:
		return x.Sub(x, y)
	case astpb.Expr_MUL:
		return x.Mul(x, y)
	}
	return x.Quo(x, y)
}
