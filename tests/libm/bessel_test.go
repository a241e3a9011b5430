package libm

import (
	"fmt"
	"math"
	"math/big"
	"sync"
	"testing"
)

// besselBits is enough for the power series up to an argument of 512.
const besselBits = 1400

// euler is Euler's constant, by the method of Brent and McMillan.
var euler = sync.OnceValue(func() *big.Float {
	const n = 128
	term, harmonic := widen(one, besselBits), widen(number(0), besselBits)
	sum, weighted := term, harmonic
	for k := 1.0; k < 6*n; k++ {
		term, harmonic = ratio(term, one, n*n, k*k), add(harmonic, div(widen(one, besselBits), number(k)))
		sum, weighted = add(sum, term), add(weighted, mul(term, harmonic))
	}
	return sub(div(weighted, sum), log(number(n)))
})

// bessel returns both kinds from their power series.
func bessel(order int, x *big.Float) (j, y *big.Float) {
	n, half, unit := float64(order), ldexp(widen(x, besselBits), -1), widen(one, besselBits)
	square := mul(half, half)
	term, weight := unit, sub(unit, unit)
	for k := 1.0; k <= n; k++ {
		term, weight = ratio(term, half, 1, k), add(weight, div(unit, number(k)))
	}
	y = mul(term, weight)
	for k, pole := 0.0, ratio(unit, div(unit, term), 1, max(n, 1)); k < n; k++ {
		y, pole = add(y, pole), ratio(pole, square, 1, (k+1)*max(n-k-1, 1))
	}
	j = series(term, func(term *big.Float, k float64) *big.Float {
		term, weight = ratio(term, square, -1, k*(k+n)), add(weight, ratio(unit, one, 2*k+n, k*(k+n)))
		y = add(y, mul(term, weight))
		return term
	})
	return j, div(sub(mul(ldexp(add(log(widen(half, precision)), euler()), 1), j), y), pi())
}

// Where the functions oscillate, an error is measured against a fraction of their amplitude if
// the value is smaller: a 256th for orders 0 and 1, and a half for the others.
func TestBesselFunctions(t *testing.T) {
	b := newBatch(t)
	worst := map[string]float64{}
	ask := func(name string, order int, x, want, floor *big.Float) {
		b.ask(integerRequest(name, binary64, x, int64(order)), func(answer string) error {
			distance := ulps(binary64, answer, want)
			if abs(want).Cmp(floor) < 0 {
				distance = math.Ldexp(distance, binary64.ulpExponent(want)-binary64.ulpExponent(floor))
			}
			kind := fmt.Sprint(name, " of order ", min(order, 2))
			if worst[kind] = max(worst[kind], distance); distance >= 1 {
				return fmt.Errorf("%.3g ulps off at order %d and %.20g", distance, order, x)
			}
			return nil
		})
	}
	for range *samples {
		for _, random := range []domain{positive(-unbounded, -1), positive(-3, 3), positive(3, 5), positive(5, 8)} {
			for _, order := range []int{0, 1, 2 + b.IntN(8), b.IntN(300)} {
				x, floor := random(b, binary64), number(0)
				j, y := bessel(order, x)
				if x.Cmp(number(float64(order)+0.5)) > 0 {
					if floor = ldexp(sqrt(add(mul(j, j), mul(y, y))), -1); order < 2 {
						floor = ldexp(floor, -7)
					}
				}
				ask("jn", order, x, j, floor)
				ask("yn", order, x, y, floor)
			}
		}

		// Here the first term of Hankel's expansion is all that counts.
		x, order := positive(100, unbounded)(b, binary64), b.IntN(2)
		amplitude := sqrt(div(number(2), mul(pi(), x)))
		ask("jn", order, x, mul(amplitude, sine(x, 0.5-float64(order))), number(0))
		ask("yn", order, x, mul(amplitude, sine(x, -0.5-float64(order))), number(0))
	}
	b.run()
	t.Log("the largest errors in ulps are", worst)
}
