package frontend_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/diag"
)

// checkDiagnostic expects exactly one diagnostic, at the @ in the source.
func checkDiagnostic(t *testing.T, marked, severity, message string, cfg frontend.Config) {
	t.Helper()
	before, after, _ := strings.Cut(marked, "@")
	at := diag.Position{File: "t.c", Line: 1 + strings.Count(before, "\n"), Column: len(before) - strings.LastIndex(before, "\n")}
	u := parse(before+after, cfg)
	if len(u.diagnostics) != 1 || u.failed() != (severity == "error") ||
		u.diagnostics[0].Position != at || !strings.Contains(u.diagnostics[0].String(), message) {
		t.Errorf("%s\ngot  %q\nwant %v: %s: ...%s...", marked, u.messages(), at, severity, message)
	}
}

func TestErrors(t *testing.T) {
	for _, c := range [][2]string{
		{"#@bogus", "invalid preprocessing directive"},
		{"#@error stop here", "stop here"},
		{"#@if 1", "unterminated conditional"},
		{"#@endif", "#endif without #if"},
		{"#if 1 @/ 0\n#endif", "division by zero"},
		{"#include @<none.h>", "'none.h' file not found"},
		{"#include @\"Case.h\"", "'case.h' differs only in letter case"},
		{"#define F(a, @a)", "duplicate macro parameter"},
		{"#define F(a) @#b", "not followed by a macro parameter"},
		{"#define F(a) a\nint x; @F(1, 2)", "takes 1 arguments, but is given 2"},
		{"#define P(a, b) a ## b\nint x = P(@+, -) 1;", "not a valid token"},
		{"int x; @/* open", "unterminated /* comment"},
		{"char *s = @\"open;\n;", "missing terminating \""},
		{"int x = @“a;", "curly quote"},
		{"int x = @\u00a01;", "no-break space"},
		{"int x = @09;", "invalid digit '9'"},
		{"int x = @1x;", "invalid suffix 'x'"},
		{`char *s = @"\x100";`, "out of range"},
		{"int x@\nint y;", "expected ';'"},
		{"int x = (1 @;", "expected ')' before ';'"},
		{"@long short x;", "invalid combination"},
		{"static @extern int x;", "more than one storage class"},
		{"typedef int number; @numbr x = 1; int f(void) { return x; }", "did you mean 'number'?"},
		{"int count; int f(void) { @cuont = 1; return cuont; }", "undeclared identifier 'cuont'"},
		{"int x; char @x;", "conflicting types"},
		{"int x = 1, @x = 2;", "redefinition of 'x'"},
		{"int x; static int @x;", "follows a non-static"},
		{"void f(int a) { int @a; }", "redefinition of 'a'"},
		{"int f(float); int @f(x) int x; { return x; }", "conflicting types"},
		{"struct s; union @s *p;", "another kind of tag"},
		{"struct s { int a, @a; };", "duplicate member"},
		{"struct s { struct s @self; };", "incomplete type"},
		{"struct s { int a[], @b; };", "not at the end"},
		{"struct s { char a : @9; };", "from 0 to 8"},
		{"enum e : char { A = 127, @B };", "out of range"},
		{"int a[@-1];", "negative size"},
		{"int a@[1 << 30];", "larger than"},
		{"int n; int @a[n];", "variably modified"},
		{"int f@(void)[2];", "cannot return"},
		{"struct s @v;", "never completed"},
		{"_Static_assert(@0, \"why\");", "failed: why"},
		{"int a, b = @a;", "not a compile-time constant"},
		{"void f(void) { static int *p = @&(int){1}; }", "not a compile-time constant"},
		{"_Thread_local int t; extern int @t;", "thread-local"},
		{"@_Noreturn int x;", "only a function"},
		{"int a[2] = {@[2] = 1};", "outside the bounds"},
		{"struct { int width; } s = {.@widht = 1};", "no member named 'widht'"},
		{"void f(int x) { x + 1 @= 2; }", "not assignable"},
		{"void f(const int x) { x@++; }", "read-only"},
		{"void f(struct { const int c; } *p) { *p @= *p; }", "const member"},
		{"void f(register int x) { @&x; }", "register"},
		{"void f(double d) { d @% 2; }", "invalid operands to '%': 'double' and 'int'"},
		{"void f(int *p, char *q) { p @- q; }", "invalid operands"},
		{"void f(int *p) { double d = @p; }", "incompatible types"},
		{"void f(int *p) { @(float)p; }", "cannot cast"},
		{"struct s { int m; }; void f(struct s *p) { p.@m; }", "did you mean '->'?"},
		{"void f(int x) { f(@); }", "too few arguments"},
		{"void f(int x) { f(1, @2); }", "too many arguments"},
		{"int x = @_Generic(1, char: 0);", "no generic association"},
		{"void f(void) { @break; }", "not in a loop"},
		{"void f(void) { goto @out; }", "undeclared label"},
		{"void f(int x) { switch (x) { case 1 ... 3: case @2:; } }", "duplicate case value 2"},
		{"void f(int x) { switch (x) { case @x:; } }", "constant expression"},
		{"void f(int n) { @goto in; int a[n]; in:; }", "scope of a variable-length array"},
		{"void c(int *); void f(int n) { switch (n) { int a __attribute__((cleanup(c))); @case 1:; } }", "with a cleanup"},
		{"void f(int n) { if (@m) { n++; } else { n--; } for (;;) {} }", "undeclared"},
		{"void f(int n) { for (@m = 0; n; n++) { n++; } }", "undeclared"},
		{"void f(void) { int @g(void) { return 1; } g(); }", "nested functions are not supported"},
		{"void f(int n) { struct { int @a[n]; } s; }", "in structs are not supported"},
		{"void f(void) { asm(@\"nop\"); }", "assembly code is not supported"},
		{"void f(int n) { __builtin_va_list v; @__builtin_va_start(v, n); }", "fixed parameters"},
		{"void @f(void) __attribute__((alias(\"g\")));", "not declared"},
	} {
		checkDiagnostic(t, c[0], "error", c[1], frontend.Config{Files: files("case.h", "")})
	}
}

// TestOldCode covers what is accepted with a warning until C23.
func TestOldCode(t *testing.T) {
	for _, c := range [][2]string{
		{"@static x;", "type specifier missing"},
		{"void f(void) { @g(); }", "undeclared"},
		{"int *p = @1;", "makes a pointer from an integer"},
		{"char c; int *p = @&c;", "incompatible pointer types initialising 'int *' with 'char *'"},
		{"void g(int); void (*p)(char) = @g;", "'void (*)(char)' with 'void (*)(int)'"},
		{"int f(void) { @return; }", "should return a value"},
	} {
		checkDiagnostic(t, c[0], "warning", c[1], frontend.Config{})
		checkDiagnostic(t, c[0], "error", c[1], frontend.Config{Std: "c23"})
	}
}

func TestWarnings(t *testing.T) {
	for _, c := range [][2]string{
		{"#define A 1\n#define A  1\n#define @A 2", "-Wmacro-redefined"},
		{"const int c; int *p = @&c;", "discards qualifiers"},
		{"int x = 1 @<< 32;", "-Wshift-count-overflow"},
		{"int a[1] = {1, @2};", "-Wexcess-initializers"},
		{"int f(int x) { if (x) return 1; @}", "-Wreturn-type"},
		{"void f(void) { int used, @idle, spare __attribute__((unused)); (void)used; }", "-Wunused-variable"},
		{"static void @f(void) {}", "-Wunused-function"},
		{"void f(void) { @idle:; }", "-Wunused-label"},
	} {
		checkDiagnostic(t, c[0], "warning", c[1], frontend.Config{Warnings: []string{"all"}})
	}
}

func TestNoFalseAlarms(t *testing.T) {
	u := parse(`_Noreturn void die(void);
		int a(int x) { if (x) return 1; else die(); }
		int b(int x) { for (;;) if (x) return 1; }
		int c(int x) { switch (x) { case 1: return 1; default: do { return 2; } while (0); } }
		int d(int x) { out: if (x) return 1; goto out; }
		void e(int (*rows)[2]) { const int (*view)[2] = rows; void *any = rows ? e : 0; (void)view, (void)any; }
		int main(void) {}`, frontend.Config{Warnings: []string{"all"}})
	if len(u.diagnostics) > 0 {
		t.Error(u.messages())
	}
}

func TestWarningOptions(t *testing.T) {
	for options, want := range map[string][]diag.Severity{
		"":                                   nil,
		"all":                                {diag.Warning},
		"all no-unused":                      nil,
		"error unused-variable":              {diag.Error},
		"error=unused-variable":              {diag.Error},
		"all no-error=unused-variable error": {diag.Warning},
	} {
		var got []diag.Severity
		for _, d := range parse("void f(void) { int x; }", frontend.Config{Warnings: strings.Fields(options)}).diagnostics {
			got = append(got, d.Severity)
		}
		if !slices.Equal(got, want) {
			t.Errorf("-W %q: got %v, want %v", options, got, want)
		}
	}
}

func TestNotes(t *testing.T) {
	u := parse("#define NAME x\nint x;\n#include \"h.h\"", frontend.Config{Files: files("h.h", "char NAME;")})
	var got strings.Builder
	diag.Print(&got, u.diagnostics[0])
	want := `In file included from t.c:3:
h.h:1:6: error: conflicting types for 'x': 'char', and earlier 'int'
    1 | char NAME;
      |      ^~~~
t.c:1:9: note: expanded from macro 'NAME'
    1 | #define NAME x
      |         ^~~~
t.c:2:5: note: previous declaration is here
    2 | int x;
      |     ^
`
	if got.String() != want {
		t.Errorf("got\n%swant\n%s", got.String(), want)
	}
}

func TestRecovery(t *testing.T) {
	u := parse("int first = 1;\nint f(void) {\n a = 1;\n int y = *2;\n return y +;\n}\nint last = 2; char last;", frontend.Config{})
	var lines []int
	for _, d := range u.diagnostics {
		lines = append(lines, d.Line)
	}
	if want := []int{3, 4, 5, 7}; !slices.Equal(lines, want) {
		t.Errorf("errors on lines %v, want %v: %q", lines, want, u.messages())
	}
	if len(u.variables) != 1 || len(u.functions) != 0 || u.symbols != nil {
		t.Errorf("emitted after an error: %v", u.decls)
	}
}

func TestLimits(t *testing.T) {
	const deep = 100000
	doubling := "#define A0 x x\n"
	for i := range 40 {
		doubling += strings.NewReplacer("P", strings.Repeat("0", i+1)).Replace("#define AP0 AP AP\n")
	}
	for _, c := range [][2]string{
		{"int x = " + strings.Repeat("(", deep), "nested more than"},
		{"int x = " + strings.Repeat("- ", deep), "nested more than"},
		{"int a[1], x = " + strings.Repeat("a[", deep), "nested more than"},
		{"int a, x = " + strings.Repeat("a + ", 3*deep), "operators in one expression"},
		{"int x = " + strings.Repeat("{", deep), "nested more than"},
		{"int " + strings.Repeat("*", deep), "nested more than"},
		{"int x" + strings.Repeat("[1]", deep) + ";", "nested more than"},
		{"void f(void) " + strings.Repeat("{", deep), "nested more than"},
		{strings.Repeat("struct {", deep), "nested more than"},
		{"#if " + strings.Repeat("(", deep), "nested more than"},
		{"#define F(a) a\n" + strings.Repeat("F(", 2100) + strings.Repeat(")", 2100), "nested more than"},
		{doubling + "#define F(a) a\nF(A" + strings.Repeat("0", 40) + ")", "makes more than"},
		{`#include "self.h"`, "#include nested"},
		{"int a[] = {[0 ... 400000000] = 1};", "ranges cover more than"},
		{strings.Repeat("int x = ;", 1000), "too many errors"},
	} {
		u := parse(c[0], frontend.Config{Files: files("self.h", `#include "self.h"`)})
		if n := len(u.diagnostics); !u.failed() || n > 21 || !strings.Contains(u.diagnostics[n-1].Message, c[1]) {
			t.Errorf("%.40s: got %.200q, want %q", c[0], u.messages(), c[1])
		}
	}
}
