package frontend_test

import (
	"slices"
	"testing"

	"github.com/weircc/weir/internal/job"
)

const oldNames = `#define OLD __attribute__((deprecated))
	OLD int f(void), v; typedef int T OLD; enum { A OLD, B }; enum OLD e { C };
	struct OLD s { int a; }; union u { int a; } OLD; struct r { int a, m OLD; struct { int inner : 2 OLD; }; } r;
`

func TestDeprecatedUses(t *testing.T) {
	for _, c := range [][2]string{
		{"int g(void) { return @f(); }", "'f' is deprecated [-Wdeprecated-declarations]"},
		{"int *p = &@v;", "'v'"},
		{"int n = sizeof @v;", "'v'"},
		{"int g(void) { return 0 ? @v : B; }", "'v'"},
		{"@T x;", "'T'"},
		{"int n = @A;", "'A'"},
		{"int n = @C;", "'C'"},
		{"enum @e x;", "'e'"},
		{"struct @s *p;", "'s'"},
		{"void g(union @u *);", "'u'"},
		{"struct OLD later; struct later { T t; }; struct @later x;", "'later'"},
		{"typedef struct { int a; } OLD U; @U x;", "'U'"},
		{"int g(void) { return r.a + r.@m; }", "'m'"},
		{"int g(struct r *p) { return p->@inner; }", "'inner'"},
		{"struct r x = {.@m = 1};", "'m'"},
		{"int g(int a OLD) { return @a; }", "'a'"},
		{"int g(void) { int a OLD = 1; return @a; }", "'a'"},
		{"int g(void) { static int a OLD; return @a; }", "'a'"},
		{"int g(void) { int f(void); return @f(); }", "'f'"},
		{"typedef int T; @T x;", "'T'"},
		{"int g(void), g(void) OLD, (*p)(void) = @g;", "'g'"},
		{"OLD void end(int *); void g(void) { int a __attribute__((cleanup(@end))); }", "'end'"},
		{"void g(int n, int a[][@v]) {}", "'v'"},
		{"@T a OLD, b;", "'T'"},
		{"int a OLD = A, b = @A;", "'A'"},
		{"struct { @T a OLD, b; } x;", "'T'"},
		{`[[deprecated("use " "h")]] int g(void); int (*p)(void) = @g;`, "'g' is deprecated: use h [-W"},
		{`int w __attribute__((__deprecated__("100%", "x"))), *p = &@w;`, "'w' is deprecated: 100% [-W"},
		{`enum { D [[deprecated()]] }; int n = @D;`, "'D' is deprecated [-W"},
	} {
		checkDiagnostic(t, oldNames+c[0], "warning", c[1], job.Job{})
	}
}

func TestExcusedDeprecatedUses(t *testing.T) {
	for _, text := range []string{
		"OLD T g(struct s *p) { return f() + v + A + r.m; }",
		"int f(void) { return v + f(); }",
		"T g(T) OLD, x OLD = A;",
		"typedef struct s S OLD;",
		"struct n { T t; struct n *next; } OLD;",
		"struct n { T t OLD; };",
		"enum { D OLD = A }; enum n { E = A, F = E } OLD;",
		"void g(T t OLD) { T x OLD = v; }",
		"struct s; extern int v;",
		"int g(int v) { typedef int T; struct s { T m; } f = {.m = v}; struct s *p = &f; return p->m + r.a + B; }",
		"[[deprecated]] struct n { int a; } x; struct n y;",
		"struct n { int : 1 OLD; int a; }; struct n x;",
		"#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored \"-Wdeprecated-declarations\"\nT x;\n#pragma GCC diagnostic pop\n",
		"#include \"system.h\"",
	} {
		if u := parse(oldNames+text, job.Job{Files: files("system.h", "#pragma GCC system_header\nT x = A;")}); len(u.diagnostics) > 0 {
			t.Errorf("%s\n%q", text, u.messages())
		}
	}
}

func TestDeprecationOptions(t *testing.T) {
	for option, want := range map[string][]int{"all": {4}, "no-deprecated-declarations": nil, "no-deprecated": nil} {
		if got := parse(oldNames+"T x;", job.Job{Warnings: []string{option}}).lines(); !slices.Equal(got, want) {
			t.Errorf("-W%s warns of lines %v, want %v", option, got, want)
		}
	}
	checkDiagnostic(t, oldNames+"@T x;", "error", "'T' is deprecated", job.Job{Warnings: []string{"error=deprecated-declarations"}})
}
