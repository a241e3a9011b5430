package tests

import (
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestWrapInOneWordCommands(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{
		"a.c": `void *malloc(unsigned long), *__real_malloc(unsigned long); int get(void), __real_get(void), bytes;
			void *__wrap_malloc(unsigned long n) { bytes += n; return __real_malloc(n); }
			int __wrap_get(void) { return 10 * __real_get(); }
			int main(void) { return !malloc(3) + bytes + get(); }`,
		"get.c": `int get(void) { return 4; }`,
	})
	p.Output(t, "weir-cc", "-c", "get.c")
	p.Output(t, "weir-ar", "rc", "libget.a", "get.o")
	p.Output(t, "weir-ranlib", "libget.a")
	for _, level := range []string{"-O0", "-O2"} {
		p.Output(t, "weir-cc", level, "a.c", "libget.a", "-Wl,--wrap=malloc,--wrap,get")
		expect(t, p.Run(t, "weir", "run", "a.out"), 43, "")
	}
}

func TestCommentsAndHeadersAreListed(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{
		"a.c": "/* one\n two */\n#include \"a.h\"\n#if 0\n/* skipped */ x\n#endif\nint F(/* in */ x); // end\nint y;\n",
		"a.h": "#include \"b.h\"\n#define F(x) x /* defined */\n",
		"b.h": "// in b\n",
	})
	r := p.Run(t, "weir", "cc", "-E", "-P", "-C", "-H", "a.c")
	if got, want := strings.Join(strings.Fields(r.Stdout), " "), "/* one two */ // in b int /* in */ x; // end int y;"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if want := ". a.h\n.. b.h\n"; r.Stderr != want {
		t.Errorf("got %q, want %q", r.Stderr, want)
	}
}

func TestMustTail(t *testing.T) {
	t.Parallel()
	p, source := harness.In(t, nil), absolute(t, "testdata/musttail.c")
	for _, level := range levels {
		expect(t, p.Run(t, "weir", "run", "--verify", level, source), 0, "1500001 2 1500001 0\n")
	}
	p.Output(t, "weir", "cc", "-O2", "-mtail-call", source)
	expect(t, p.Run(t, harness.Tool(t, "node"), absolute(t, "../runtime/node/run.mjs"), "a.wasm"), 0, "1500001 2 1500001 1\n")
}
