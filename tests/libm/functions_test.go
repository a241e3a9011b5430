package libm

import (
	"fmt"
	"maps"
	"math/big"
	"math/bits"
	"slices"
	"testing"
)

// domain makes a random argument.
type domain func(b *batch, f format) *big.Float

const unbounded = 1 << 20

func positive(low, high int) domain {
	return func(b *batch, f format) *big.Float { return b.float(f, low, high) }
}

func signed(low, high int) domain {
	return func(b *batch, f format) *big.Float { return b.eitherSign(b.float(f, low, high)) }
}

// near returns arguments at centre plus an offset that is no less than its last place.
func near(centre float64, offset func(low, high int) domain) domain {
	return func(b *batch, f format) *big.Float {
		return f.decode(f.encode(add(number(centre), offset(2-f.fractionBits, -2)(b, f))))
	}
}

func negative(low, high int) domain {
	return func(b *batch, f format) *big.Float { return neg(b.float(f, low, high)) }
}

// nearOverflow returns arguments whose exponential is near either end of the format.
func nearOverflow(b *batch, f format) *big.Float {
	top := bits.Len(uint(f.bias())) - 1
	return signed(top-1, top)(b, f)
}

// nearQuarterTurn returns the values closest to multiples of π/2, the hardest to reduce.
func nearQuarterTurn(b *batch, f format) *big.Float {
	return f.decode(f.encode(mul(pi(), number(float64(1+b.IntN(1<<b.IntN(30)))/2))))
}

var (
	anyPositive = positive(-unbounded, unbounded)
	anySigned   = signed(-unbounded, unbounded)
	exponents   = []domain{signed(-120, 0), signed(-7, 0), signed(-1, 6), nearOverflow}
	logarithms  = []domain{anyPositive, positive(-2, 2), near(1, signed)}
	angles      = []domain{anySigned, signed(-1, 2), signed(-30, 30), nearQuarterTurn}
	tiny        = signed(-unbounded, -100)
	halfTurns   = []domain{tiny, signed(-60, -1), signed(-3, 3), signed(0, 120), near(0.5, signed), near(-1, signed)}
	withinOne   = []domain{signed(-120, -1), signed(-4, -1), near(1, negative), near(-1, positive)}
)

var unaryFunctions = []struct {
	name      string
	reference func(x *big.Float) *big.Float
	domains   []domain
}{
	{"exp", exp, exponents},
	{"exp2", func(x *big.Float) *big.Float { return exp(mul(x, ln2)) }, exponents},
	{"exp10", func(x *big.Float) *big.Float { return exp(mul(x, log(number(10)))) }, exponents},
	{"expm1", func(x *big.Float) *big.Float { return sub(exp(x), one) }, exponents},
	{"sinh", func(x *big.Float) *big.Float { return ldexp(sub(exp(x), exp(neg(x))), -1) }, exponents},
	{"cosh", func(x *big.Float) *big.Float { return ldexp(add(exp(x), exp(neg(x))), -1) }, exponents},
	{"tanh", func(x *big.Float) *big.Float { e := exp(ldexp(x, 1)); return div(sub(e, one), add(e, one)) }, exponents},
	{"log", log, logarithms},
	{"log2", func(x *big.Float) *big.Float { return div(log(x), ln2) }, logarithms},
	{"log10", func(x *big.Float) *big.Float { return div(log(x), log(number(10))) }, logarithms},
	{"log1p", func(x *big.Float) *big.Float { return log(add(x, one)) }, append(withinOne, positive(0, unbounded))},
	{"sin", func(x *big.Float) *big.Float { return sine(x, 0) }, angles},
	{"cos", func(x *big.Float) *big.Float { return sine(x, 1) }, angles},
	{"tan", func(x *big.Float) *big.Float { return div(sine(x, 0), sine(x, 1)) }, angles},
	{"asin", func(x *big.Float) *big.Float { return atan2(x, sqrt(sub(one, mul(x, x)))) }, withinOne},
	{"acos", func(x *big.Float) *big.Float { return atan2(sqrt(sub(one, mul(x, x))), x) }, withinOne},
	{"atan", atan, []domain{anySigned, signed(-4, 3), signed(-60, 60)}},
	{"asinh", asinh, []domain{signed(-120, unbounded), signed(-3, 3), signed(-70, 70)}},
	{"acosh", func(x *big.Float) *big.Float { return log(add(x, sqrt(sub(mul(x, x), one)))) },
		[]domain{positive(1, unbounded), positive(0, 70), near(1, positive)}},
	{"atanh", func(x *big.Float) *big.Float { return ldexp(log(div(add(one, x), sub(one, x))), -1) }, withinOne},
	{"cbrt", func(x *big.Float) *big.Float { return exp(div(log(x), number(3))) }, logarithms},
	{"sinpi", func(x *big.Float) *big.Float { return sinePi(x, 0) }, halfTurns},
	{"cospi", func(x *big.Float) *big.Float { return sinePi(x, 1) }, halfTurns},
	{"tanpi", func(x *big.Float) *big.Float { return div(sinePi(x, 0), sinePi(x, 1)) }, halfTurns},
	{"asinpi", func(x *big.Float) *big.Float { return div(atan2(x, sqrt(sub(one, mul(x, x)))), pi()) }, append(withinOne, tiny)},
	{"acospi", func(x *big.Float) *big.Float { return div(atan2(sqrt(sub(one, mul(x, x))), x), pi()) }, withinOne},
	{"atanpi", func(x *big.Float) *big.Float { return div(atan(x), pi()) }, []domain{anySigned, signed(-4, 3), signed(-60, 60)}},
	{"exp2m1", func(x *big.Float) *big.Float { return sub(exp(mul(x, ln2)), one) }, exponents},
	{"exp10m1", func(x *big.Float) *big.Float { return sub(exp(mul(x, log(number(10)))), one) }, exponents},
	{"log2p1", func(x *big.Float) *big.Float { return div(log(add(x, one)), ln2) }, append(withinOne, positive(0, unbounded))},
	{"log10p1", func(x *big.Float) *big.Float { return div(log(add(x, one)), log(number(10))) }, append(withinOne, positive(0, unbounded))},
	{"rsqrt", func(x *big.Float) *big.Float { return div(one, sqrt(x)) }, logarithms},
	{"erf", erf, []domain{signed(-unbounded, 0), signed(-3, 2)}},
	{"erfc", func(x *big.Float) *big.Float { return sub(one, erf(widen(x, 1400))) }, []domain{signed(-3, 3), near(26, signed)}},
	{"tgamma", gamma, []domain{positive(-3, 6), signed(-130, -1), near(-3, signed), near(-2.6, signed)}},
	{"lgamma", lgamma, []domain{positive(-3, 6), signed(-130, -1), near(1, signed), near(2, signed)}},
}

var binaryFunctions = []struct {
	name      string
	reference func(x, y *big.Float) *big.Float
	domains   [][2]domain
}{
	{"pow", power,
		[][2]domain{{anyPositive, signed(-3, 0)}, {positive(-2, 2), signed(-2, 10)}, {near(1, signed), signed(8, 17)}}},
	{"atan2", atan2, [][2]domain{{anySigned, anySigned}, {signed(-3, 3), signed(-3, 3)}}},
	{"atan2pi", func(y, x *big.Float) *big.Float { return div(atan2(y, x), pi()) }, [][2]domain{{anySigned, anySigned}, {signed(-3, 3), signed(-3, 3)}}},
	{"powr", power, [][2]domain{{positive(-2, 2), signed(-2, 10)}}},
	{"hypot", func(x, y *big.Float) *big.Float { return sqrt(add(mul(x, x), mul(y, y))) },
		[][2]domain{{anySigned, anySigned}, {signed(-3, 3), signed(-3, 3)}}},
}

// countedFunctions take a number, and an integer below two to the power of bits.
var countedFunctions = []struct {
	name      string
	reference func(x, n *big.Float) *big.Float
	domain    domain
	bits      int
}{
	{"pown", power, positive(-2, 2), 9},
	{"pown", power, anyPositive, 2},
	{"pown", power, near(1, signed), 17},
	{"rootn", func(x, n *big.Float) *big.Float { return power(x, div(one, n)) }, anyPositive, 3},
	{"rootn", func(x, n *big.Float) *big.Float { return power(x, div(one, n)) }, anyPositive, 62},
	{"compoundn", func(x, n *big.Float) *big.Float { return power(add(x, one), n) }, signed(-30, -2), 12},
	{"compoundn", func(x, n *big.Float) *big.Float { return power(add(x, one), n) }, signed(-70, -50), 62},
}

// integerRequest returns the request for a function of a number and an integer.
func integerRequest(name string, f format, x *big.Float, n int64) string {
	return fmt.Sprintf("%s %x", request(name, f, x), uint64(n))
}

// ulps returns how far an answer is from the true value, in units of the last place.
func ulps(f format, answer string, want *big.Float) float64 {
	bits, ok := new(big.Int).SetString(answer, 16)
	if !ok || f.decode(bits) == nil {
		return unbounded
	}
	if f.decode(bits).IsInf() && bits.Cmp(f.encode(want)) == 0 {
		return 0
	}
	distance, _ := ldexp(abs(sub(f.decode(bits), want)), -f.ulpExponent(want)).Float64()
	return distance
}

func TestFunctionsAreWithinOneUlp(t *testing.T) {
	b := newBatch(t)
	worst := map[string]float64{}
	check := func(name string, f format, want *big.Float, request string) {
		b.ask(request, func(answer string) error {
			distance := ulps(f, answer, want)
			worst[name] = max(worst[name], distance)
			if distance >= 1 {
				return fmt.Errorf("%.3g ulps off %.20g", distance, want)
			}
			return nil
		})
	}
	ask := func(name string, f format, want *big.Float, arguments ...*big.Float) {
		check(name+f.suffix, f, want, request(name+f.suffix, f, arguments...))
	}
	for _, f := range formats {
		for range *samples {
			for _, function := range unaryFunctions {
				for _, random := range function.domains {
					x := random(b, f)
					ask(function.name, f, function.reference(x), x)
				}
			}
			for _, function := range countedFunctions {
				name, x := function.name+f.suffix, function.domain(b, f)
				n := (1 + b.Int64N(1<<function.bits-1)) * (1 - 2*b.Int64N(2))
				check(name, f, function.reference(x, number(0).SetInt64(n)), integerRequest(name, f, x, n))
			}
			for _, function := range binaryFunctions {
				for _, random := range function.domains {
					x, y := random[0](b, f), random[1](b, f)
					ask(function.name, f, function.reference(x, y), x, y)
				}
			}
		}
	}
	b.run()
	for _, name := range slices.Sorted(maps.Keys(worst)) {
		t.Logf("%s is at most %.2f ulps off", name, worst[name])
	}
}
