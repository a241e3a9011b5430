package libm

import (
	"fmt"
	"math/big"
	"testing"
)

// operands returns two values that are close in size, far apart, or tiny.
func operands(b *batch, f format) (x, y *big.Float) {
	random := []domain{anySigned, signed(-1, 1), signed(-70, 70), signed(-unbounded, 2-f.bias())}
	return random[b.IntN(len(random))](b, f), random[b.IntN(len(random))](b, f)
}

func TestExactFunctionsRoundCorrectly(t *testing.T) {
	b := newBatch(t)
	for _, f := range formats {
		expect := func(name string, want *big.Float, arguments ...*big.Float) {
			b.expect(request(name+f.suffix, f, arguments...), hex(f.encode(want)))
		}
		for range 20 * *samples {
			x, y := operands(b, f)
			expect("sqrt", sqrt(abs(x)), abs(x))
			expect("fmod", remainder(x, y, false), x, y)
			expect("remainder", remainder(x, y, true), x, y)

			// Adding the rounded product's negation leaves only its error.
			z, _ := operands(b, f)
			if cancelling := f.decode(f.encode(neg(mul(x, y)))); b.IntN(3) == 0 && !cancelling.IsInf() {
				z = cancelling
			}
			expect("fma", add(mul(x, y), widen(z, exactly)), x, y, z)
		}
	}
	b.run()
}

func TestLongDoubleArithmeticRoundsCorrectly(t *testing.T) {
	b := newBatch(t)
	for range 50 * *samples {
		x, y := operands(b, binary128)
		for _, operation := range []struct {
			name string
			want *big.Float
		}{{"addl", add(x, y)}, {"subl", sub(x, y)}, {"mull", mul(x, y)}, {"divl", div(x, y)}} {
			b.expect(request(operation.name, binary128, x, y), hex(binary128.encode(operation.want)))
		}
		b.expect(request("compare", binary128, x, y), hex(big.NewInt(1<<(x.Cmp(y)+1))))

		for _, f := range []format{binary32, binary64} {
			wide := signed(f.minExponent()-2, f.bias()+1)(b, binary128)
			b.expect(request("narrow"+f.suffix, binary128, wide), hex(f.encode(wide)))
			narrow, _ := operands(b, f)
			b.expect(request("widen"+f.suffix, f, narrow), hex(binary128.encode(narrow)))
		}
	}
	b.run()
}

func TestInt128(t *testing.T) {
	modulus := new(big.Int).Lsh(big.NewInt(1), 128)
	wrapped := func(n *big.Int) string { return hex(new(big.Int).Mod(n, modulus)) }
	asSigned := func(n *big.Int) *big.Int {
		if n.Bit(127) == 1 {
			return new(big.Int).Sub(n, modulus)
		}
		return n
	}
	b := newBatch(t)
	for range 50 * *samples {
		x, y := b.integer(min(1+b.IntN(200), 128)), b.integer(min(1+b.IntN(140), 128))
		expect := func(name string, want *big.Int) {
			b.expect(fmt.Sprintf("%s %x %x", name, x, y), wrapped(want))
		}
		count := uint(new(big.Int).And(y, big.NewInt(127)).Uint64())
		expect("multiply", new(big.Int).Mul(x, y))
		expect("shl", new(big.Int).Lsh(x, count))
		expect("shr", new(big.Int).Rsh(x, count))
		expect("sar", new(big.Int).Rsh(asSigned(x), count))
		if y.Sign() != 0 {
			expect("udiv", new(big.Int).Quo(x, y))
			expect("umod", new(big.Int).Rem(x, y))
			expect("sdiv", new(big.Int).Quo(asSigned(x), asSigned(y)))
			expect("smod", new(big.Int).Rem(asSigned(x), asSigned(y)))
		}
		for _, f := range formats {
			expect("fromint"+f.suffix, f.encode(number(0).SetInt(asSigned(x))))
			value := signed(-2, 126)(b, f)
			whole, _ := value.Int(nil)
			b.expect(request("toint"+f.suffix, f, value), wrapped(whole))
		}
	}
	b.run()
}

// Half the results are close to a midpoint of the narrow type, where rounding twice goes wrong.
func TestNarrowingRoundsOnce(t *testing.T) {
	b := newBatch(t)
	long := func(x *big.Float) *big.Float { return binary128.decode(binary128.encode(x)) }
	for prefix, f := range map[string]format{"f": binary32, "d": binary64} {
		expect := func(name string, want *big.Float, arguments ...*big.Float) {
			b.expect(request(prefix+name+"l", binary128, arguments...), hex(f.encode(want)))
		}
		for range 10 * *samples {
			target := signed(f.minExponent(), f.bias())(b, binary128)
			if b.IntN(2) == 0 {
				target = anySigned(b, f)
				target = add(target, ldexp(one, f.ulpExponent(target)-1))
			}
			x, small := signed(-300, 300)(b, binary128), long(mul(target, signed(-200, -100)(b, binary128)))
			expect("add", add(widen(target, exactly), small), target, small)
			expect("sub", sub(widen(small, exactly), target), small, target)
			quotient, product, square := long(div(target, x)), long(mul(target, x)), long(mul(target, target))
			expect("mul", mul(x, quotient), x, quotient)
			expect("div", div(product, x), product, x)
			expect("sqrt", sqrt(square), square)
			expect("fma", add(mul(x, quotient), widen(small, exactly)), x, quotient, small)
		}
	}
	b.run()
}
