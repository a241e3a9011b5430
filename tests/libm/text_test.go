package libm

import (
	"fmt"
	"math/big"
	"strings"
	"testing"
)

// printable returns a value of ordinary size, one that is a tie at some decimal
// place, or now and then any value at all, since those are slow to convert.
func printable(b *batch, f format) *big.Float {
	switch kind := b.IntN(20); {
	case kind == 0:
		return anySigned(b, f)
	case kind < 6:
		return ldexp(number(float64(b.IntN(2000))), -b.IntN(8))
	default:
		return signed(-70, 70)(b, f)
	}
}

func TestPrintfIsExact(t *testing.T) {
	b := newBatch(t)
	for _, f := range []format{binary64, binary128} {
		modifier := strings.ToUpper(f.suffix)
		for range 10 * *samples {
			x := printable(b, f)
			digits := []int{b.IntN(8), b.IntN(40), b.IntN(1200)}[b.IntN(3)]
			expect := func(conversion, want string) {
				b.expect(fmt.Sprintf("print %d %s %%.%d%s%s", f.size(), hex(f.encode(x)), digits, modifier, conversion), want)
			}
			expect("f", x.Text('f', digits))
			expect("e", x.Text('e', digits))
			expect("g", general(x, max(digits, 1)))
		}
	}
	b.run()
}

// general formats x as the standard defines %g.
func general(x *big.Float, digits int) string {
	text, exponent, _ := strings.Cut(x.Text('e', digits-1), "e")
	power, _ := new(big.Int).SetString(exponent, 10)
	suffix := "e" + exponent
	if n := int(power.Int64()); n >= -4 && n < digits {
		text, suffix = x.Text('f', digits-1-n), ""
	}
	if strings.Contains(text, ".") {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text + suffix
}

func TestStrtodRoundsCorrectly(t *testing.T) {
	b := newBatch(t)
	for _, f := range formats {
		expect := func(text string) {
			exact, ok := new(big.Rat).SetString(text)
			if !ok {
				t.Fatalf("the test made a bad number: %.100s", text)
			}
			want := f.encode(widen(one, exactly).SetRat(exact))
			b.expect(fmt.Sprintf("parse %d %s", f.size(), text), fmt.Sprintf("%s %d", hex(want), len(text)))
		}
		for range 5 * *samples {
			x := abs(printable(b, f))
			expect(x.Text('e', b.IntN(40)))
			expect(fmt.Sprintf("%d.%de%d", b.IntN(1000), b.IntN(1000), b.IntN(60)-30))
			expect(fmt.Sprintf("%de%d", b.Uint64(), f.minExponent()*3/10-b.IntN(30)))

			// The point halfway to the next value, in full, and text just above and below it.
			tie := add(x, ldexp(one, f.ulpExponent(x)-1))
			places := max(1-f.ulpExponent(x), 0)
			expect(tie.Text('f', places+1))
			expect(tie.Text('f', places+b.IntN(2000)+1) + "1")
			expect(sub(tie, ldexp(tie, -200)).Text('e', 70))
			expect(tie.Text('x', -1))
			expect(add(tie, ldexp(tie, -200)).Text('x', -1))
		}
	}
	b.run()
}
