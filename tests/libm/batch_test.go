package libm

import (
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/weircc/weir/runtime/host"
)

var (
	samples = flag.Int("samples", 60, "random cases for each function, type and range")
	seed    = flag.Uint64("seed", 1, "seed of the random cases")
)

// batch gathers requests for one run of the driver, each with a check of its answer.
type batch struct {
	*rand.Rand
	t        *testing.T
	requests []string
	checks   []func(answer string) error
}

func newBatch(t *testing.T) *batch {
	return &batch{Rand: rand.New(rand.NewPCG(*seed, 0)), t: t}
}

func (b *batch) ask(request string, check func(answer string) error) {
	b.requests = append(b.requests, request)
	b.checks = append(b.checks, check)
}

// expect asks for exactly one answer.
func (b *batch) expect(request, want string) {
	b.ask(request, func(answer string) error {
		if answer != want {
			return fmt.Errorf("got %.200s, want %.200s", answer, want)
		}
		return nil
	})
}

func (b *batch) run() {
	b.t.Helper()
	wasm, err := driver()
	if err != nil {
		b.t.Fatal(err)
	}
	var output strings.Builder
	input := strings.NewReader(strings.Join(b.requests, "\n") + "\n")
	status, err := host.Run(b.t.Context(), wasm, host.Config{Stdin: input, Stdout: &output})
	answers := strings.Split(strings.TrimSuffix(output.String(), "\n"), "\n")
	if status != 0 || err != nil || len(answers) != len(b.requests) {
		b.t.Fatalf("status %d, error %v, %d answers to %d requests", status, err, len(answers), len(b.requests))
	}
	failures := map[string]int{}
	for i, answer := range answers {
		if err := b.checks[i](answer); err != nil {
			name, _, _ := strings.Cut(b.requests[i], " ")
			if failures[name]++; failures[name] <= 3 {
				b.t.Errorf("%.200s: %v", b.requests[i], err)
			}
		}
	}
}

// integer returns up to size random bits. Half the time they come in long runs,
// which is where carries, ties and borrows go wrong.
func (b *batch) integer(size int) *big.Int {
	n, inRuns, bit := new(big.Int), b.IntN(2) == 0, b.UintN(2)
	for i := range size {
		if !inRuns || b.IntN(20) == 0 {
			bit = b.UintN(2)
		}
		n.SetBit(n, i, bit)
	}
	return n
}

// float returns a positive value of the format from 2^low to 2^(high+1), as far
// as the format reaches.
func (b *batch) float(f format, low, high int) *big.Float {
	low, high = max(low, f.minExponent()), min(high, f.bias())
	significand := b.integer(f.fractionBits)
	significand.SetBit(significand, f.fractionBits, 1)
	x := number(0).SetInt(significand)
	x.SetMantExp(x, low+b.IntN(high-low+1)-f.fractionBits)
	if x = f.decode(f.encode(x)); x.IsInf() {
		return number(1)
	}
	return x
}

func (b *batch) eitherSign(x *big.Float) *big.Float {
	if b.IntN(2) == 0 {
		return neg(x)
	}
	return x
}

func hex(bits *big.Int) string { return fmt.Sprintf("%032x", bits) }

func request(name string, f format, arguments ...*big.Float) string {
	for _, x := range arguments {
		name += " " + hex(f.encode(x))
	}
	return name
}
