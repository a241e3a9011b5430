package tests

import (
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// Each call has a frame, and a local whose address escapes but is out of scope
// by the time of the tail call.
const pingPong = `#include <stdlib.h>
__attribute__((noinline)) void use(int *p) { *p += 1; }
int odd(int n);
__attribute__((noinline)) int even(int n) {
  volatile char pad[200];
  pad[n & 7] = 1;
  { int x = n; use(&x); n = x - 1; }
  return n == 0 ? 1 : odd(n - 1);
}
int (*volatile next)(int) = even;
__attribute__((noinline)) int odd(int n) { volatile char pad[200]; pad[0] = 0; return n == 0 ? 0 : next(n - 1); }
int main(int argc, char **argv) { return !even(atoi(argv[1])); }
`

func TestTailCalls(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c":    pingPong,
		"self.c": "int down(int n) { volatile char pad[64]; pad[0] = 0; return n ? down(n - 1) : 0; } int main(int n, char **v) { return down(n * 50000); }",
		"kept.c": "__attribute__((noinline)) int peek(int *p) { volatile int mine[8] = {0}; return *p + mine[1]; }" +
			"__attribute__((noinline)) int pass(int n) { int x = n; return peek(&x); } int main(void) { return pass(5) - 5; }",
	})
	for _, level := range levels[1:] {
		expect(t, p.Run(t, "weir", "run", level, "a.c", "20000"), 0, "")
		expect(t, p.Run(t, "weir", "run", level, "-mtail-call", "a.c", "30000000"), 0, "")
		expect(t, p.Run(t, "weir", "run", level, "-mtail-call", "kept.c"), 0, "")
	}
	expect(t, p.Run(t, "weir", "run", "-fno-optimize-sibling-calls", "-mtail-call", "a.c", "20000"), 134, "", "stack overflow")
	expect(t, p.Run(t, "weir", "run", "self.c"), 0, "")
	expect(t, p.Run(t, "weir", "run", "-fno-optimize-sibling-calls", "self.c"), 134, "", "stack overflow")

	p.Output(t, "weir", "cc", "-O2", "-mtail-call", "a.c", "-o", "a.wasm")
	p.Output(t, harness.Tool(t, "node"), absolute(t, "../runtime/node/run.mjs"), "a.wasm", "30000000")
}

func TestSlotSharing(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
__attribute__((noinline)) void use(char *p) { *p = 1; }
int main(void) {
  { char a[600000]; use(a); }
  { char b[300000]; use(b); { char c[300000]; use(c); } }
}
`})
	for _, level := range []string{"-O0", "-O2"} {
		expect(t, p.Run(t, "weir", "run", level, "a.c"), 0, "")
		expect(t, p.Run(t, "weir", "run", level, "-fstack-alloc=naive", "a.c"), 134, "", "stack overflow")
	}
}

func TestSIMDOnlyOnRequest(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
typedef short shorts __attribute__((vector_size(16)));
shorts a, b;
float x[100], y[100];
int main(int n, char **v) { a *= b; for (int i = 0; i < n; i++) x[i] += y[i]; return a[n] + x[n]; }
`})
	text := func(options ...string) string {
		module := p.With(p.Output(t, "weir-parse", "a.c")).Output(t, "weir-lower", options...)
		for _, stage := range stages[2:5] {
			module = p.With(module).Output(t, stage)
		}
		return p.With(module).Output(t, "weir-emit", "--wat=folded")
	}
	with := text("-msimd128")
	if strings.Contains(text(), "v128") || !strings.Contains(with, "i16x8.mul") || !strings.Contains(with, "f32x4.add") {
		t.Errorf("SIMD is not there exactly when asked for:\n%s", with)
	}
	p.With(with).Output(t, harness.Tool(t, "wat2wasm"), "-", "-o", "a.wasm")
}

func TestNoStrictAliasing(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
__attribute__((noinline)) int pun(int *i, float *f) { *i = 1; *f = 0; return *i; }
int main(void) { int x; return pun(&x, (float *)&x); }
`})
	expect(t, p.Run(t, "weir", "run", "-fno-strict-aliasing", "a.c"), 0, "")
}
