package frontend_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/job"
)

// checkDiagnostic expects exactly one diagnostic, at the @ in the source.
func checkDiagnostic(t *testing.T, marked, severity, message string, cfg job.Job) {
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
		{"#include @\"SUB/in.h\"", "'sub/in.h' differs only in letter case"},
		{"#include @\"caes.h\"", "did you mean 'case.h'?"},
		{"#include @<case.h>", `did you mean "case.h", in quotes?`},
		{"#include @“case.h”", "curly quote"},
		{"#define@\u00a0A 1", "no-break space"},
		{"#@inlcude <a.h>", "did you mean 'include'?"},
		{"char *s = @“a b”;", "curly quote"},
		{"int caf\u00e9, *p = &@cafe\u0301;", "accents as separate characters"},
		{"int x = 2 @– 1;", "typographic dash"},
		{"int caf@\xe9;", "byte 0xE9 is not UTF-8"},
		{"int f(int x) { @retrun x; }", "did you mean 'return'?"},
		{"void f(void) { goto @dnoe; done:; }", "did you mean 'done'?"},
		{"int x = @INT_MAX;", "include <limits.h>?"},
		{"struct s { int a; }@\nint f(void);", "expected ';' after 'struct s'"},
		{"struct s { @T t; } v = {{1, 2}}; int f(void) { return v.t.x; }", "unknown type name"},
		{"void g(@T *); void f(char c) { g(&c); }", "unknown type name"},
		{"int f(void) { int a[2 @; return a[0]; }", "expected ']'"},
		{"void f(void) { if (1) {\n}\n@void g(void) {}\nvoid h(void) {}", "expected '}' before the definition of 'g'"},
		{"typedef struct { int m; } T; int f(T *p) { return p->@n; }", "no member named 'n' in 'T'"},
		{"typedef int T; struct s { int a; }@\nT *f(void);", "expected ';' after 'struct s'"},
		{"enum e { A@ B }; int f(enum e x) { return x == B; }", "expected ','"},
		{"int a[] = {1 @2}; int n = sizeof a;", "expected ',' or '}' before '2'"},
		{"int f(void) { int a[] = {1, 2@; return a[0]; }", "expected ',' or '}' before ';'"},
		{"int f(void) { int a[] = {1@; 2}; return a[0]; }", "expected ',' or '}' before ';'"},
		{"int f(void) { int a[] = {@x}; return sizeof a; }", "undeclared identifier 'x'"},
		{"int f(void) { int a = @x, b = 2; return a + b; }", "undeclared identifier 'x'"},
		{"#define N 1;\nint a[@N];", "expected ']' before ';'"},
		{"#define N 1;\nvoid f(int x) { if (x < @N && x) x++; }", "expected ')' before ';'"},
		{"#define F(a, b) a\nint f(void) { return @F(1); }", "takes 2 arguments"},
		{"#define F(a, b) a\n#if @F(1)\n#endif", "takes 2 arguments"},
		{"int x;\n@}\nint y;", "'}' is outside any function"},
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
		{"void f(register int x) { (void)@&x; }", "register"},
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
		{"@_BitInt(129) x;", "width of a _BitInt"},
		{"@signed _BitInt(1) x;", "width of a _BitInt"},
		{"@long _BitInt(8) x;", "invalid combination"},
		{"struct s { _BitInt(5) x : @6; };", "from 0 to 5"},
		{"_BitInt(8) a[] = @\"x\";", "its character type"},
		{"enum { @A = 0xffffffffffffffffffffffffffffffffuwb };", "out of range"},
		{"enum e : @_BitInt(8) { A };", "underlying type"},
		{"int x = @0xffffffffffffffffffffffffffffffffwb;", "too large"},
		{"int x = @0x10000000000000000;", "too large"},
		{"int @x __attribute__((weakref(\"y\")));", "must be static"},
		{"int f(int n) { __attribute__((musttail)) @return f(n) + 1; }", "requires a call"},
		{"int g(void); int f(int n) { __attribute__((musttail)) @return g(); }", "the parameters of this one"},
		{"int f(int n) { char a[n]; __attribute__((musttail)) @return f(*a); }", "cannot leave the scope"},
		{"typedef int v __attribute__((ext_vector_type(3))); int f(v a) { return a.@w; }", "names no lanes"},
		{"typedef int v __attribute__((ext_vector_type(3))); void f(v a) { a.xx @= 1; }", "a lane twice"},
		{"void f(void) { asm(@\"nop\"); }", "assembly code is not supported"},
		{"void f(int n) { __builtin_va_list v; @__builtin_va_start(v, n); }", "fixed parameters"},
		{"void @f(void) __attribute__((alias(\"g\")));", "not declared"},
	} {
		checkDiagnostic(t, c[0], "error", c[1], job.Job{
			Files: files("case.h", "", "sub/in.h", ""), Headers: frontend.NewHeaders(files("limits.h", "#define INT_MAX 1")),
		})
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
		checkDiagnostic(t, c[0], "warning", c[1], job.Job{})
		checkDiagnostic(t, c[0], "error", c[1], job.Job{Std: "c23"})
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
		{"#define NONE\nvoid f(int x) { if (x) NONE; if (x); else x++; if (x)@; }", "-Wempty-body"},
		{"#define S \"a\"\nint f(char *s) { return s == S || s @== \"a\" || \"a\" != 0; }", "-Wstring-compare"},
	} {
		checkDiagnostic(t, c[0], "warning", c[1], job.Job{Warnings: []string{"all"}})
	}
}

func TestNoFalseAlarms(t *testing.T) {
	u := parse(`_Noreturn void die(void);
		int a(int x) { if (x) return 1; else die(); }
		int b(int x) { for (;;) if (x) return 1; }
		int c(int x) { switch (x) { case 1: return 1; default: do { return 2; } while (0); } }
		int d(int x) { out: if (x) return 1; goto out; }
		void e(int (*rows)[2]) { const int (*view)[2] = rows; void *any = rows ? e : 0; (void)view, (void)any; }
		int main(void) {}`, job.Job{Warnings: []string{"all"}})
	if len(u.diagnostics) > 0 {
		t.Error(u.messages())
	}
}

func TestNotes(t *testing.T) {
	u := parse("#define NAME x\nint x;\n#include \"h.h\"", job.Job{Files: files("h.h", "char NAME;")})
	var got strings.Builder
	diag.Print(&got, u.diagnostics[0])
	want := `In file included from t.c:3:
h.h:1:6: error: conflicting types for 'x': 'char', and earlier 'int'
    1 | char NAME;
      |      ^~~~
t.c:1:14: note: expanded from macro 'NAME'
    1 | #define NAME x
      |              ^
t.c:2:5: note: previous declaration is here
    2 | int x;
      |     ^
`
	if got.String() != want {
		t.Errorf("got\n%swant\n%s", got.String(), want)
	}
}

func TestRangesAndMacroNotes(t *testing.T) {
	var got strings.Builder
	for _, d := range parse("#define HALF(x) (x % 2)\n#define TWICE(x) 2 * HALF(x)\nint f(double d) {\n"+
		"  d = 1 + (d + 1) % HALF(3) + 2;\n  return TWICE(d);\n}", job.Job{}).diagnostics {
		diag.Print(&got, d)
	}
	want := `t.c:4:19: error: invalid operands to '%': 'double' and 'int'
    4 |   d = 1 + (d + 1) % HALF(3) + 2;
      |           ~~~~~~~~^~~~~~~~~
t.c:5:10: error: invalid operands to '%': 'double' and 'int'
    5 |   return TWICE(d);
      |          ^~~~~~~~
t.c:2:22: note: expanded from macro 'TWICE'
    2 | #define TWICE(x) 2 * HALF(x)
      |                      ^~~~
t.c:1:20: note: expanded from macro 'HALF'
    1 | #define HALF(x) (x % 2)
      |                    ^
`
	if got.String() != want {
		t.Errorf("got\n%swant\n%s", got.String(), want)
	}
}

func TestArgumentNote(t *testing.T) {
	u := parse("#define SET(p, v) p = v\nint *SET(a, 1), *b = 2;", job.Job{})
	if d := u.diagnostics; len(d) != 2 || len(d[0].Notes) != 1 || len(d[1].Notes) != 0 ||
		d[0].Notes[0].String() != "t.c:1:9: note: expanded from an argument of macro 'SET'" {
		t.Errorf("got %+v", d)
	}
}

func TestUnmarkedUTF16(t *testing.T) {
	if got := parse("i\x00n\x00t\x00", job.Job{}).messages(); len(got) != 1 || !strings.Contains(got[0], "UTF-16") {
		t.Errorf("got %q", got)
	}
}

func TestRecovery(t *testing.T) {
	u := parse("int first = 1;\nint f(void) {\n a = 1;\n int y = *2;\n return y +;\n}\nint last = 2; char last;", job.Job{})
	if lines, want := u.lines(), []int{3, 4, 5, 7}; !slices.Equal(lines, want) {
		t.Errorf("errors on lines %v, want %v: %q", lines, want, u.messages())
	}
	if len(u.variables) != 1 || len(u.functions) != 0 || u.symbols != nil {
		t.Errorf("emitted after an error: %v", u.decls)
	}
}

// TestBraces checks that a misplaced brace neither hides later errors nor adds any.
func TestBraces(t *testing.T) {
	for text, want := range map[string][]int{ // the lines of errors and, negated, of notes
		"void f(int x) {\n  if (x) {\n    x++;\n}\n":                            {4, -2},
		"void f(int x) {\n  while (x) {\n    if (x) {\n  }\n}\nvoid g(void) {}": {6, -3},
		"int f(int x) {\n  }\n  if (x) { x++; }\n  x = 1;\n}\nint y = z;":       {3, -2, 6},
		"void f(void);\n{\n  f();\n}\nint y = z;":                               {2, -1, 5},
		"void f(int x) {\n  if x { x++; }\n  z++;\n}":                           {2, 3},
	} {
		u := parse(text, job.Job{NoWarnings: true})
		var got []int
		for _, d := range u.diagnostics {
			got = append(got, d.Line)
			for _, note := range d.Notes {
				got = append(got, -note.Line)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s\ngot lines %v, want %v: %q", text, got, want, u.messages())
		}
	}
}
