package tests

import (
	"fmt"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// So many jumps make cycles within cycles past the budget for untangling them one
// by one. Values must still reach their uses.
func TestTangledJumps(t *testing.T) {
	const labels, steps = 400, 50000
	target := func(i int) int { return (i*7919 + 5) % labels }
	var source strings.Builder
	source.WriteString("#include <stdio.h>\nint main(int argc, char **argv) { unsigned x = argc, y = 1, k = 0;\n")
	for i := range labels {
		fmt.Fprintf(&source, "l%d: { unsigned t = x * 3 + y; if (++k > %d) goto out; x = t ^ t >> 3; if (t %% 3 != 1) goto l%d; y += t; }\n", i, steps, target(i))
	}
	source.WriteString(`out: printf("%u %u", x, y); }`)

	x, y := uint32(1), uint32(1)
	for i, k := 0, 0; i < labels && k < steps; k++ {
		t := x*3 + y
		if x = t ^ t>>3; t%3 != 1 {
			i = target(i)
		} else {
			i, y = i+1, y+t
		}
	}
	p := harness.In(t, map[string]string{"a.c": source.String()})
	for _, level := range []string{"-O0", "-O2"} {
		expect(t, p.Run(t, "weir", "run", level, "--verify", "a.c"), 0, fmt.Sprint(x, y))
	}
}
