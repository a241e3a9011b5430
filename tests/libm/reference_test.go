package libm

import (
	"math"
	"math/big"
	"sync"
)

// The reference functions sum plain series. Each works at the precision of its
// argument, which is at least this.
const precision = 400

// exactly is a precision that holds any sum or product of two long doubles.
const exactly = 70000

func number(x float64) *big.Float { return new(big.Float).SetPrec(precision).SetFloat64(x) }

func widen(x *big.Float, bits uint) *big.Float { return new(big.Float).SetPrec(bits).Set(x) }
func ldexp(x *big.Float, n int) *big.Float     { return new(big.Float).SetMantExp(x, n) }
func neg(x *big.Float) *big.Float              { return new(big.Float).Neg(x) }
func abs(x *big.Float) *big.Float              { return new(big.Float).Abs(x) }
func sqrt(x *big.Float) *big.Float             { return new(big.Float).Sqrt(x) }
func add(x, y *big.Float) *big.Float           { return new(big.Float).Add(x, y) }
func sub(x, y *big.Float) *big.Float           { return new(big.Float).Sub(x, y) }
func mul(x, y *big.Float) *big.Float           { return new(big.Float).Mul(x, y) }
func div(x, y *big.Float) *big.Float           { return new(big.Float).Quo(x, y) }

var one = number(1)

// series sums first and the terms that next makes, until they stop mattering.
func series(first *big.Float, next func(term *big.Float, n float64) *big.Float) *big.Float {
	sum, term := first, first
	for n := 1.0; term.Sign() != 0 && term.MantExp(nil) > sum.MantExp(nil)-int(sum.Prec()); n++ {
		term = next(term, n)
		sum = add(sum, term)
	}
	return sum
}

// ratio returns term * x * above / below.
func ratio(term, x *big.Float, above, below float64) *big.Float {
	return div(mul(mul(term, x), big.NewFloat(above)), big.NewFloat(below))
}

// oddSeries is atanh(x) if square is x², and atan(x) if it is -x².
func oddSeries(x, square *big.Float) *big.Float {
	return series(x, func(term *big.Float, n float64) *big.Float { return ratio(term, square, 2*n-1, 2*n+1) })
}

// longPi has the bits to reduce the largest long double. It comes from Machin's formula.
var longPi = sync.OnceValue(func() *big.Float {
	arccot := func(k float64) *big.Float {
		return series(div(widen(one, 17500), number(k)), func(term *big.Float, n float64) *big.Float {
			return ratio(term, big.NewFloat(-1), 2*n-1, (2*n+1)*k*k)
		})
	}
	return sub(ldexp(arccot(5), 4), ldexp(arccot(239), 2))
})

func pi() *big.Float { return widen(longPi(), precision) }

var ln2 = ldexp(oddSeries(div(one, number(3)), div(one, number(9))), 1)

func exp(x *big.Float) *big.Float {
	halvings := max(x.MantExp(nil)+8, 0)
	r := ldexp(x, -halvings)
	y := series(widen(one, x.Prec()), func(term *big.Float, n float64) *big.Float { return ratio(term, r, 1, n) })
	for range halvings {
		y = mul(y, y)
	}
	return y
}

func log(x *big.Float) *big.Float {
	k := mul(x, number(math.Sqrt2)).MantExp(nil) - 1
	m := ldexp(x, -k)
	s := div(sub(m, one), add(m, one))
	return add(mul(number(float64(k)), ln2), ldexp(oddSeries(s, mul(s, s)), 1))
}

// sine returns sin(x + quarters * π/2).
func sine(x *big.Float, quarters float64) *big.Float {
	halfTurn := widen(longPi(), uint(max(x.MantExp(nil), 0))+2*precision)
	angle := add(x, mul(halfTurn, number(quarters/2)))
	turns, _ := div(angle, ldexp(halfTurn, 1)).Int(nil)
	r := widen(sub(angle, mul(new(big.Float).SetInt(turns), ldexp(halfTurn, 1))), precision)
	square := neg(mul(r, r))
	return series(r, func(term *big.Float, n float64) *big.Float { return ratio(term, square, 1, 2*n*(2*n+1)) })
}

// sinePi returns sin(πx + quarters * π/2), exactly where that is zero.
func sinePi(x *big.Float, quarters float64) *big.Float {
	if add(x, number(quarters/2)).IsInt() && x.MantExp(nil) > -2 {
		return number(0)
	}
	return sine(mul(x, pi()), quarters)
}

func power(x, y *big.Float) *big.Float { return exp(mul(y, log(x))) }

func atan(x *big.Float) *big.Float {
	const halvings = 4
	for range halvings {
		x = div(x, add(one, sqrt(add(one, mul(x, x)))))
	}
	return ldexp(oddSeries(x, neg(mul(x, x))), halvings)
}

func atan2(y, x *big.Float) *big.Float {
	angle := atan(div(y, x))
	if x.Sign() < 0 {
		return add(angle, mul(pi(), number(float64(y.Sign()))))
	}
	return angle
}

func asinh(x *big.Float) *big.Float {
	return mul(number(float64(x.Sign())), log(add(abs(x), sqrt(add(mul(x, x), one)))))
}

func erf(x *big.Float) *big.Float {
	square := mul(x, x)
	sum := series(x, func(term *big.Float, n float64) *big.Float { return ratio(term, square, 2, 2*n+1) })
	return div(ldexp(sum, 1), mul(exp(square), sqrt(widen(longPi(), x.Prec()))))
}

// gamma cuts Euler's integral off where the rest is negligible for |x| < 128.
func gamma(x *big.Float) *big.Float {
	cut := number(512)
	sum := series(div(one, x), func(term *big.Float, n float64) *big.Float {
		return div(ldexp(term, 9), add(x, number(n)))
	})
	return mul(sum, exp(sub(mul(x, log(cut)), cut)))
}

// lgamma drops the noise in gamma's last bits, so that it is zero at 1 and 2.
func lgamma(x *big.Float) *big.Float {
	return log(widen(widen(abs(gamma(x)), precision-64), precision))
}

// remainder returns x - n*y for the n that is x/y rounded to nearest or toward zero.
func remainder(x, y *big.Float, nearest bool) *big.Float {
	unit := min(x.MantExp(nil), y.MantExp(nil)) - 113
	a, _ := ldexp(abs(x), -unit).Int(nil)
	b, _ := ldexp(abs(y), -unit).Int(nil)
	n, rest := new(big.Int).QuoRem(a, b, new(big.Int))
	if half := new(big.Int).Lsh(rest, 1).Cmp(b); nearest && (half > 0 || half == 0 && n.Bit(0) == 1) {
		rest.Sub(rest, b)
	}
	return mul(ldexp(number(0).SetInt(rest), unit), number(float64(x.Sign())))
}
