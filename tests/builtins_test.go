package tests

import (
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

const (
	declarations = `
		double sqrt(double); float fabsf(float); unsigned long strlen(const char *); int abs(int);
		void *memcpy(void *, const void *, unsigned long), *memset(void *, int, unsigned long), *malloc(unsigned long);
		extern int copies, fills, pool[];
		`
	definitions = `
		int copies, fills, pool[4];
		double sqrt(double x) { return 1; } float fabsf(float x) { return 2; }
		unsigned long strlen(const char *s) { return 4; } int abs(int x) { return 8; }
		void *memcpy(void *to, const void *from, unsigned long n) { copies++; return to; }
		void *memset(void *to, int x, unsigned long n) { fills++; return to; }
		void *malloc(unsigned long n) { return pool; }
		`
	// It returns 127 if every call reaches the definition above.
	usesOfSize = `
		int main(void) {
			char a[SIZE], b[SIZE] = "b";
			int before = copies, *p = malloc(4);
			memcpy(a, b, SIZE), memset(b, 0, SIZE);
			pool[0] = 0, *p = 64;
			return sqrt(1e6) + fabsf(-1e3f) + strlen("") + abs(-1000) + 16 * (copies - before) + 32 * !!fills + pool[0];
		}`
)

func TestOwnDefinitionsOfLibraryFunctions(t *testing.T) {
	p := harness.In(t, map[string]string{
		"one.c": declarations + usesOfSize + definitions, "uses.c": declarations + usesOfSize, "own.c": definitions,
	})
	for _, args := range []string{
		"-DSIZE=8 one.c",
		"-DSIZE=200 uses.c own.c",
		"-DSIZE=8 -ffreestanding uses.c own.c",
		"-DSIZE=8 -fno-builtin uses.c own.c",
		"-DSIZE=8 -fno-builtin-memcpy -fno-builtin-memset uses.c own.c",
	} {
		for _, level := range []string{"-O0", "-O2", "-Os"} {
			p.Output(t, "weir", strings.Fields("cc --verify -o a.wasm "+level+" "+args)...)
			if r := p.Run(t, "weir", "run", "a.wasm"); r.Status != 127 {
				t.Errorf("%s %s: status %d", level, args, r.Status)
			}
		}
	}
}

// What may not be assumed shows as an import, whichever stage was told.
func TestNoBuiltinReachesTheLinker(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c": declarations + `int f(char *to, char *from) { memcpy(to, from, 4); return sqrt(4) + strlen("abc") + abs(-1); }`,
	})
	for _, c := range []struct{ parse, opt, imports string }{
		{"-O2", "-O2", ""},
		{"-ffreestanding", "-O2", "env.abs env.memcpy env.sqrt env.strlen"},
		{"-fno-builtin-sqrt", "-O2", "env.sqrt"},
		{"-O2", "-fno-builtin-strlen", "env.strlen"},
		{"-O2", "-fno-builtin", "env.abs env.memcpy env.sqrt env.strlen"},
	} {
		ir := p.With(p.Output(t, "weir-parse", c.parse, "a.c")).Output(t, "weir-lower")
		object := p.With(p.With(ir).Output(t, "weir-opt", c.opt)).Output(t, "weir-opt")
		p.With(object).Output(t, "weir", "cc", "-", "--no-standard-libraries", "-Wl,--no-entry,--export=f,--allow-undefined", "-o", "a.wasm")
		expectInterface(t, p, c.imports, "__stack_pointer f memory")
	}
}

func TestOwnAllocatorWithAStaticArena(t *testing.T) {
	p := harness.In(t, map[string]string{
		"own.c": `char *next; void *malloc(unsigned long n) { return (next += n) - n; }`,
		"uses.c": `void *malloc(unsigned long); extern char *next; static char arena[64];
			int main(void) { next = arena; char *p = malloc(4); arena[0] = 1, *p = 2; return arena[0]; }`,
	})
	p.Output(t, "weir", "cc", "-O2", "uses.c", "own.c")
	if r := p.Run(t, "weir", "run", "a.wasm"); r.Status != 2 {
		t.Errorf("status %d", r.Status)
	}
}

func TestPunOfARecordThatIsCompletedLater(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `struct a; struct b;
		struct b *pun(struct a *p) { return (struct b *)p; }
		struct a { int (*f)(int); }; struct b { int (*f)(int, int); };
		int same(int x) { return x; }
		int main(void) { struct a a = {same}; return pun(&a)->f(4, 5); }`})
	p.Output(t, "weir", "cc", "a.c")
	if r := p.Run(t, "weir", "run", "a.wasm"); r.Status != 4 {
		t.Errorf("status %d", r.Status)
	}
}

func TestLibraryFunctionsStayKnownAfterInliningAcrossUnits(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c": `void *malloc(unsigned long); unsigned long strlen(const char *); const char *name(void); void set(int *, int);
			int f(void) { int *p = malloc(4), *q = malloc(4); set(p, 40), set(q, 1); return *p + strlen(name()); }`,
		"b.c": `const char *name(void) { return "ab"; } void set(int *p, int x) { *p = x; }`,
	})
	p.Output(t, "weir", "cc", "-O2", "-c", "a.c", "b.c")
	p.Output(t, "weir-link", "a.o", "b.o", "-Wl,--no-entry,--export=f", "-o", "program.ir")
	if text := p.Output(t, "weir", "dump", "program.ir"); !strings.Contains(text, "return 42") {
		t.Errorf("f does not return a constant:\n%s", text)
	}
}

func TestOwnFreeReachesTheNextObject(t *testing.T) {
	p := harness.In(t, map[string]string{
		"malloc.c": `int pool[64], used; void *malloc(unsigned long n) { return &pool[(used += 2) - 1]; }`,
		"free.c":   `int merged, step = 1; void free(void *p) { merged += ((int *)p)[-1], ((int *)p)[step] = 1; }`,
		"uses.c": `void *malloc(unsigned long), free(void *); extern int merged;
			int main(void) { int *p = malloc(4), *q = malloc(4); q[-1] = 0; free(p), free(q); return merged; }`,
		"both.c": "#include \"free.c\"\n#include \"uses.c\"",
	})
	for _, sources := range []string{"free.c uses.c", "both.c"} {
		p.Output(t, "weir", strings.Fields("cc -O2 malloc.c "+sources)...)
		if r := p.Run(t, "weir", "run", "a.wasm"); r.Status != 1 {
			t.Errorf("%s: status %d", sources, r.Status)
		}
	}
}
