package frontend_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/job"
)

const library = "int printf(const char *, ...), scanf(const char *, ...), g(int); enum e { A, B }; _Noreturn void die(void);\n"

// TestDefaultWarnings has the body of a function, and its one warning.
func TestDefaultWarnings(t *testing.T) {
	for _, c := range [][2]string{
		{`printf("%d", @l);`, "'%d' expects 'int', but the argument has type 'long' [-Wformat]"},
		{`printf("%s", @n + 1);`, "expects 'char *'"},
		{`printf("%f", @n);`, "expects 'double'"},
		{`printf("%Lf", @1.0);`, "expects 'long double'"},
		{`printf("%p", @n);`, "expects 'void *'"},
		{`printf("%.*s", @sizeof n, s);`, "expects 'int'"},
		{`printf("%2$s %1$d", n, @n);`, "expects 'char *'"},
		{`printf("%%\n%d @%d", n);`, "-Wformat-insufficient-args"},
		{`printf("%d", n, @n);`, "-Wformat-extra-args"},
		{`printf("a@%y", n);`, "-Wformat-invalid-specifier"},
		{`printf("@%hs", s);`, "length modifier"},
		{`printf("100@%");`, "incomplete conversion"},
		{`printf(@s);`, "-Wformat-security"},
		{`scanf("%d", @n);`, "expects 'int *'"},
		{`double d; scanf("%f", @&d);`, "expects 'float *'"},
		{`scanf("%s", @(const char *)s);`, "expects 'char *'"},
		{`scanf("@%[a", s);`, "incomplete conversion"},
		{`void say(int, char *, ...) __attribute__((format(printf, 2, 3))); say(1, "%u", @s);`, "expects 'unsigned int'"},
		{`int must(void) __attribute__((warn_unused_result)); @must();`, "-Wunused-result"},
		{`@n == 1;`, "-Wunused-comparison"},
		{`@*s++;`, "-Wunused-value"},
		{`while (n @= g(n)) {}`, "-Wparentheses"},
		{`switch (@(enum e)n) { case A:; }`, "does not handle 'B' [-Wswitch]"},
		{`l = l @>> 32;`, "-Wshift-count-overflow"},
		{`n = n @<< -1;`, "-Wshift-count-negative"},
		{`n = n @/ 0;`, "-Wdivision-by-zero"},
		{`int a[2]; @a[2] = 1;`, "-Warray-bounds"},
		{`static char a[2][3]; n = @a[-1][0];`, "index -1 is outside"},
		{`struct { int a[2], b; } v = {0}; n = @v.a[3];`, "-Warray-bounds"},
		{`_BitInt(8) b; signed char *p = @&b;`, "-Wincompatible-pointer-types"},
		{`@epoll_create(1);`, "it belongs to Linux"},
		{`char a[2]; return @a + 1;`, "-Wreturn-stack-address"},
		{`@prinft("");`, "did you mean 'printf'?"},
	} {
		checkDiagnostic(t, library+"void *f(int n, long l, char *s) { "+c[0]+" return 0; }", "warning", c[1], job.Job{})
	}
}

func TestConstexprConstraints(t *testing.T) {
	for _, c := range [][2]string{
		{"constexpr int a = @1.0;", "cannot be initialised with 'double'"},
		{"constexpr unsigned a = @-1;", "exactly"},
		{"constexpr int a = @0x80000000;", "exactly"},
		{"constexpr float a = @0.1;", "exactly"},
		{"constexpr float a = @16777217;", "exactly"},
		{"constexpr _BitInt(4) a = @8;", "exactly"},
		{"constexpr bool a = @2;", "exactly"},
		{"constexpr struct { int a : 3; } s = {@4};", "exactly"},
		{"int a = (constexpr char){@300};", "exactly"},
		{"int x; constexpr int *p = @&x;", "must be null"},
		{"constexpr struct { volatile int a[1]; } @s = {};", "cannot have type"},
		{"constexpr thread_local int @a = 1;", "thread-local"},
	} {
		checkDiagnostic(t, c[0], "warning", c[1], job.Job{Std: "c23"})
	}
	u := parse(`constexpr float a = 16777216, b = -0.0, c = 1.0 / 0.0; constexpr _Complex double d = 1.5f;
		constexpr bool e = 1, f = nullptr; constexpr volatile int *p = 0; constexpr struct { int b : 3; } s = {-4};`, job.Job{Std: "c23"})
	if len(u.diagnostics) > 0 {
		t.Errorf("%q", u.messages())
	}
}

func TestMissingReturn(t *testing.T) {
	for _, body := range []string{
		"", "if (n) return 1;", "switch (n) { case 0: return 1; }", "while (1) if (n) break;", "n && (die(), 0);",
		"goto end; return 1; end:;",
	} {
		checkDiagnostic(t, library+"int f(int n) { "+body+" @}", "warning", "-Wreturn-type", job.Job{})
	}
}

// TestFurtherWarnings covers those that -Wall and -Wextra add.
func TestFurtherWarnings(t *testing.T) {
	for _, c := range [][2]string{
		{"int f(void) { int x; return @x; }", "-Wuninitialized"},
		{"int f(void) { int x = @x + 1; return x; }", "-Wuninitialized"},
		{"int f(int n) { int s; while (n--) @s += n; return s; }", "-Wuninitialized"},
		{"int f(int n) { for (;;) { int y; if (n--) return @y; y = 1; } }", "-Wuninitialized"},
		{"int f(int n) { int x; if (@n) x = 1; return x; }", "whenever this condition is false [-Wsometimes-uninitialized]"},
		{"int f(int n) { int x; if (@n < 0) goto out; x = 1; out: return x; }", "whenever this condition is true"},
		{"int f(int n) { int x; switch (n) { case 0: x = 1; break; @default:; } return x; }", "whenever this case is taken"},
		{"void f(void) { int @x; x = 1; x++; }", "-Wunused-but-set-variable"},
		{"void f(int @n) { n = 1; }", "-Wunused-but-set-parameter"},
		{"int f(int n, unsigned u) { return n @< u; }", "-Wsign-compare"},
		{"int f(short n, unsigned long u) { return u @== n + 1; }", "-Wsign-compare"},
		{"void f(int @n) {}", "-Wunused-parameter"},
		{"void f(void) { typedef int @t; }", "-Wunused-local-typedef"},
		{"void f(void) { static int @x; }", "-Wunused-variable"},
		{"static int @x;", "-Wunused-variable"},
		{"static const int @x = 1;", "-Wunused-const-variable"},
		{"static inline void @f(void) {}", "-Wunused-function"},
	} {
		checkDiagnostic(t, c[0], "warning", c[1], job.Job{Warnings: []string{"all", "extra"}})
		if u := parse(strings.Replace(c[0], "@", "", 1), job.Job{}); len(u.diagnostics) > 0 {
			t.Errorf("%s\nby default: %q", c[0], u.messages())
		}
	}
}

func TestImplicitInC89(t *testing.T) {
	for _, marked := range []string{"@static x, y;", "void f(void) { @g(); }"} {
		checkDiagnostic(t, marked, "warning", "-Wimplicit-", job.Job{Std: "c89", Warnings: []string{"implicit"}})
		if u := parse(strings.Replace(marked, "@", "", 1), job.Job{Std: "c89"}); len(u.diagnostics) > 0 {
			t.Errorf("by default: %q", u.messages())
		}
	}
}

func TestSoundCodeIsQuiet(t *testing.T) {
	for _, body := range []string{
		`printf("%-5.*s %zu %lld %hhx %c %p %ls %% %1$d", n, "", sizeof n, 1LL, n, 'a', &n, L""); return 0;`,
		`struct { unsigned long b : 3; } v = {0}; printf("%lu %d %f", v.b, v.b, 1.f); printf(n ? "a" : "b"); return 0;`,
		`char s[4]; short h; double d; scanf("%3[^]%] %*d %hd %lf %n", s, &h, &d, &n); return h;`,
		`if (sizeof(long) > 4) printf("%ld", 1LL); return sizeof(long) > 4 ? n >> 32 : 0 && n / 0;`,
		`if (sizeof n < 8) return 0; return n << 40;`,
		`switch (sizeof n) { case 4: return n; case 8: return n >> 32; }`,
		`int x; switch ((enum e)n) { case A: x = 1; break; case B: x = 2; } return x;`,
		`switch ((enum e)n) { case A: return 1; case B: return 2; }`,
		`int x; if (n) x = 1; if (n) return x; return 0;`,
		`int x; if (n && (x = g(n))) return x; if (!(n && (x = 1))) die(); return x;`,
		`int x; for (int i = 0; i < n; i++) x = i; return x;`,
		`int x, y = y, z; scanf("%d", &x); asm("" : "=r"(z)); (void)y; return x + z + n;`,
		`int x; (void)x; static void *to = &&a; goto *to; b: return x; a: x = n; goto b;`,
		`void exit(int); if (n) return 1; exit(1);`,
		`const int forever = 1; while (forever) if (g(n)) return 1;`,
		`int t; if ((n = g(n))) return ({ t = 1; }); return ({ n; });`,
		`unsigned char c = n; unsigned u = n; return c - '0' < 10u || (c - 1) >> 1 < u;`,
		`const unsigned five = 5; unsigned u = n; return n == five || u <= -1 || n >= 0u || n > ~0u;`,
		`struct s { int a[2]; char tail[4]; } *p = (void *)n; return p->tail[7] + __builtin_offsetof(struct s, a[5]);`,
		`unsigned long strlen(const char *); return n != strlen("a" "b");`,
		"#define SAME(x) (x)\nSAME(n); return 0;",
	} {
		u := parse(library+"int f(int n) {\n"+body+" }", job.Job{Warnings: []string{"all", "extra"}})
		if len(u.diagnostics) > 0 {
			t.Errorf("%s\n%q", body, u.messages())
		}
	}
}

func TestWarningOptions(t *testing.T) {
	for options, want := range map[string][]diag.Severity{
		"":                                   nil,
		"all":                                {diag.Warning, diag.Warning},
		"everything":                         {diag.Warning, diag.Warning},
		"all no-unused":                      nil,
		"all no-everything":                  nil,
		"error unused-variable":              {diag.Error, diag.Error},
		"error=unused-variable":              {diag.Error, diag.Error},
		"all no-error=unused-variable error": {diag.Warning, diag.Warning},
		"shadow no-cast-qual format=2":       nil,
		"no-such-thing":                      {diag.Warning},
		"error no-such-thing":                {diag.Error},
		"bogus no-unknown-warning-option":    nil,
	} {
		var got []diag.Severity
		for _, d := range parse("void f(void) { int x, y; }", job.Job{Warnings: strings.Fields(options)}).diagnostics {
			got = append(got, d.Severity)
		}
		if !slices.Equal(got, want) {
			t.Errorf("-W %q: got %v, want %v", options, got, want)
		}
	}
}

func TestMessageIsNoError(t *testing.T) {
	checkDiagnostic(t, "#define B \"b\"\n#pragma @message(\"a\" B)", "warning", "ab [", job.Job{Warnings: []string{"error"}})
}

func TestDiagnosticPragmas(t *testing.T) {
	u := parse(`#define QUIET(x) _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wmultichar\"") x _Pragma("GCC diagnostic pop")
		static void a(void) {}
		#pragma GCC diagnostic push
		#include "off.h"
		static void b(void) {}
		#pragma GCC diagnostic pop
		static void c(void) {}
		QUIET(int q = 'ab' + 1;)
		#pragma clang diagnostic warning "-Wunused-parameter"
		void d(int n) {}`,
		job.Job{Warnings: []string{"all"}, Files: files("off.h", `#pragma GCC diagnostic ignored "-Wunused"`)})
	if got, want := u.lines(), []int{10, 2, 7}; !slices.Equal(got, want) {
		t.Errorf("warnings on lines %v, want %v: %q", got, want, u.messages())
	}
}

func TestSafeComparisonsAndSubscripts(t *testing.T) {
	u := parse(`struct old { int n, rest[1]; } *p; int a[4], grid[2][2], *end = &a[4];
		int f(int n, unsigned u, unsigned char c) {
			const int ten = 10;
			if (sizeof a > 16) return a[4];
			return (c + 1 < u) + ((n & 7) < u) + (ten < u) + ((n > 0) == u) + (n == 4u) + ((unsigned)n < u) + (n < c) +
				(&a[4] - a) + (grid[2] - grid[0]) + sizeof a[9] + p->rest[3];
		}`, job.Job{Warnings: []string{"all", "extra"}})
	if len(u.diagnostics) > 0 {
		t.Errorf("%q", u.messages())
	}
}
