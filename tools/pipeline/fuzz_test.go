package pipeline_test

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/tools/pipeline"
)

// programs between them use most of the grammar.
var programs = []string{
	"struct s { int a : 3; char b[]; } v = {.a = 1, \"x\"};\nint f(n, a) int a[][n]; { return ({ a[1][v.a]; }); }",
	"void f(int n, ...) { char b[n]; switch (n) { case 1 ... 2: goto *&&l; default: break; } l: __sync_fetch_and_add(b, 1); }",
	"typedef int v __attribute__((vector_size(8))); v f(v a, _Complex float z) { a[1] += __real__ (z * 2i); return a < 1; }",
	"enum e : char { A, B = 'b' }; int f(enum e x) { int y; switch (x) { case A: y = 1; } do y++; while (x && !y); return y ?: 1; }",
	"union u { long double d; __int128 i; struct { char c[2]; }; } t[] = {[1 ... 2].c = {1}, {1.5L}}, *p = &t[1] - 1;",
	"int printf(const char *, ...), scanf(); void f(long n, char *s) { printf(\"%-*.3ld %2$s%%\", 1, n); scanf(\"%3[^]a]%hhn\", s); }",
	"void c(int *); static inline int f(void) { for (int i __attribute__((cleanup(c))) = 0; i < 2; i++) if (i) continue; else return 1; }",
	"int f(int n, ...) { __builtin_va_list v; __builtin_va_start(v, n); return __builtin_va_arg(v, struct { int a; }).a; }",
	"#define M(x) (x + sizeof(typeof(x)[2]))\nint x = _Generic(M(1), int: 1, default: (int){2}), *(*g[2])(void); _Static_assert(1, \"\");",
	"#pragma pack(1)\n#pragma weak g = f\nvoid f(void) { __label__ l; __auto_type p = L\"a\"; asm(\"\" : \"=r\"(p) : \"0\"(0)); l:; }",
	"_Atomic int a; _Alignas(8) const char s[] = \"ab\"; int f(void) { int r; return __builtin_mul_overflow(a, s[1], &r) >> 1 % r; }",
	"typedef struct {} e; typedef struct { e a, b; } ee; ee f(ee x, struct { ee a[2]; int : 3; float f; } y) { return x; }",
	"constexpr int n = 1'0; [[noreturn]] void g(); bool f(void *p) { auto q = nullptr; while (p == q) g(); return (int[n]){}[0]; }",
}

// FuzzCompile checks that the parser either refuses a text with a diagnostic,
// or makes a tree that lowers to valid IR.
func FuzzCompile(f *testing.F) {
	for _, text := range programs {
		f.Add(text, strings.HasPrefix(text, "constexpr"))
	}
	f.Fuzz(func(t *testing.T, text string, c23 bool) {
		refused := false
		config := job.Job{Source: strings.NewReader(text), Files: fstest.MapFS{}, Warnings: []string{"everything"}, Verify: true}
		config.Report = func(d diag.Diagnostic) {
			refused = refused || d.Severity == diag.Error
			diag.Print(io.Discard, d)
		}
		if c23 {
			config.Std = "gnu23"
		}
		_, err := pipeline.Compile("t.c", config)
		if refused != errors.Is(err, diag.ErrReported) || err != nil && (strings.Contains(err.Error(), "internal error") || strings.Contains(err.Error(), "invalid AST")) {
			t.Errorf("%s\nresult %v, and refused is %v", text, err, refused)
		}
	})
}
