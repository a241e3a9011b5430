package languages

import (
	"fmt"
	"strings"
	"testing"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/tests/internal/harness"
)

// straight numbers the instructions of a program that returns its last argument.
func straight(code ...string) string {
	last := len(code) - 1
	var text strings.Builder
	for i, in := range append(code[:last:last], "rret <- "+code[last], "ret") {
		fmt.Fprintf(&text, "%d: %s\n", i+1, in)
	}
	return text.String()
}

var reuse = straight("a <- 0", "b <- 1", "c <- a + b", "d <- b + c", "a <- c + d", "e <- 2", "d <- a + e", "e + d")

func TestWorkedExamples(t *testing.T) {
	for _, c := range []struct {
		name, source string
		input, want  int32
		registers    int // the need
		spills       int // with one fewer
	}{
		{"chain", straight("x <- input", "y <- x + 1", "z <- y + 1", "w <- y * z", "w"), 3, 20, 2, 0},
		{"reuse", reuse, 0, 7, 2, 0},
		{"peak", straight("x <- 1", "y <- x + 1", "z <- x * x", "w <- y * x", "u <- z + w", "u"), 0, 3, 3, 2},
		{"sum", examples.Read(t, "sum.pa"), 10, 45, 4, 1},
	} {
		p := harness.In(t, map[string]string{"p.pa": c.source})
		expect(t, c.name, output(t, p, fmt.Sprint("weir run p.pa ", c.input)), fmt.Sprintln(c.want))
		for k, want := range map[int]usage{8: {c.registers, 0}, c.registers: {c.registers, 0}, c.registers - 1: {c.registers - 1, c.spills}} {
			if k < 2 {
				continue
			}
			listing := parseAssembly(output(t, p, fmt.Sprint("weir-simp p.pa | weir-regalloc -k ", k)))
			got, err := listing.checkTarget(k)
			check(t, err)
			expect(t, fmt.Sprintf("%s on %d registers", c.name, k), got, want)
			expect(t, c.name, listing.run(t, c.input), c.want)
		}
	}
}

// Before SSA form, reuse needs three colours; after it, its graph is a path.
func TestSSABreaksTheCycle(t *testing.T) {
	expect(t, "before", parseAssembly(reuse).interference(), "a-b a-e b-c c-d d-e")
	var edges []string
	for line := range strings.Lines(output(t, harness.Process{Stdin: reuse}, "weir-simp | weir-regalloc -k 2 --dot")) {
		if strings.Contains(line, " -- ") {
			edges = append(edges, strings.TrimSpace(line))
		}
	}
	expect(t, "after", strings.Join(edges, " "), "v0 -- v1; v1 -- v2; v2 -- v3; v4 -- v5; v5 -- v6;")
}

func TestTheBoundIsSpilled(t *testing.T) {
	for _, file := range []string{"sum.pa", "sum.simp"} {
		table := output(t, examples, "weir-simp "+file+" | weir-regalloc -k 3 --explain")
		lines := strings.Split(table, "\n")
		if !strings.Contains(lines[1], "v0 <- input") || !strings.HasSuffix(lines[1], "spilled to t0") ||
			!strings.HasSuffix(table, "most live at once: 4; registers used: 3 of 3; spills: 1\n") {
			t.Errorf("%s:\n%s", file, table)
		}
	}
}

func allocate(t *testing.T, u *ir.Unit, options backend.RegisterOptions) string {
	t.Helper()
	allocation, err := backend.AllocateRegisters(u, options, failOn(t, ""))
	check(t, err)
	return allocation.Listing()
}

// tally counts, over all seeds, what a test would miss if it never happened.
type tally struct {
	spilled, tight int
	moves          map[bool]int // by PhiMoves
}

// compare runs one program in every way. At most mostLive values are live in it.
func (n *tally) compare(t *testing.T, path, source string, mostLive int, reference func(int32) int32) {
	wants := map[int32]int32{}
	for _, input := range inputs {
		wants[input] = reference(input)
	}
	agree := func(how string, run func(int32) int32) {
		for input, want := range wants {
			if got := run(input); got != want {
				t.Fatalf("%s: got %d for %d, want %d\n%s", how, got, input, want, source)
			}
		}
	}
	wasm := func(how, path, source string, level ir.Level) {
		run := onWazero(t, compile(t, path, source, level))
		agree(how, func(input int32) int32 {
			got, err := run(input)
			check(t, err)
			return got
		})
	}
	target := func(level ir.Level, options backend.RegisterOptions) (string, usage) {
		text := allocate(t, compile(t, path, source, level), options)
		listing, how := parseAssembly(text), fmt.Sprintf("%s, %+v\n%s", level, options, text)
		used, err := listing.checkTarget(options.Registers)
		if err != nil {
			t.Fatal(err, how)
		}
		agree(how, func(input int32) int32 { return listing.run(t, input) })
		return text, used
	}
	for k := 2; k <= 8; k++ {
		for _, phiMoves := range []bool{false, true} {
			text, used := target(ir.O0, backend.RegisterOptions{Registers: k, PhiMoves: phiMoves})
			switch n.moves[phiMoves] += parseAssembly(text).moves(); {
			case used.slots > 0 && mostLive <= k:
				t.Fatalf("%d values are live, but %d registers spill\n%s\n%s", mostLive, k, source, text)
			case used.slots > 0:
				n.spilled++
			case mostLive == k:
				n.tight++
			}
		}
	}
	for i, level := range []ir.Level{ir.O0, ir.O2, ir.Os} {
		wasm(level.String(), path, source, level)
		text, _ := target(level, backend.RegisterOptions{Registers: 2 + i})
		wasm("after allocation\n"+text, "allocated.pa", text, ir.O0)
	}
}

func (n *tally) check(t *testing.T) {
	if n.spilled == 0 || n.tight == 0 || n.moves[false] >= n.moves[true] {
		t.Errorf("want programs that spill, programs that just fit, and fewer moves with coalescing; got %+v", *n)
	}
}

func TestRandomAssembly(t *testing.T) {
	n := tally{moves: map[bool]int{}}
	for seed, r := range seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			source := randomAssembly(r)
			reference := parseAssembly(source)
			n.compare(t, "random.pa", source, reference.mostLive(), func(input int32) int32 { return reference.run(t, input) })
		})
	}
	n.check(t)
}

func TestRandomSIMP(t *testing.T) {
	n := tally{moves: map[bool]int{}}
	for seed, r := range seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			source, reference := randomSIMP(r)
			// With registers to spare, the listing shows what is live.
			roomy := parseAssembly(allocate(t, compile(t, "random.simp", source, ir.O0), backend.RegisterOptions{Registers: 1000}))
			n.compare(t, "random.simp", source, roomy.mostLive(), reference)
		})
	}
	n.check(t)
}

// C reaches each operation that the target must spell with its five.
func TestRegistersForC(t *testing.T) {
	const driver = `#include <stdio.h>
int f(int);
int main(void) { int inputs[] = {0, 3, -7, 2147483647}; for (int i = 0; i < 4; i++) printf("%d\n", f(inputs[i])); }`
	p := harness.In(t, map[string]string{"f.c": harness.Process{}.Read(t, "testdata/operations.c"), "main.c": driver})
	want := output(t, p, "weir cc f.c main.c -o - | weir-run")
	for _, optimise := range []string{"", "weir-opt |"} {
		for _, k := range []int{2, 4} {
			listing, got := parseAssembly(output(t, p, fmt.Sprint("weir-parse f.c | weir-lower |", optimise, "weir-regalloc -k ", k))), ""
			_, err := listing.checkTarget(k)
			check(t, err)
			for _, input := range inputs {
				got += fmt.Sprintln(listing.run(t, input))
			}
			expect(t, optimise, got, want)
		}
	}
}
