package tests

import (
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// Each case is a program of several files that must exit with 0.
func TestLinking(t *testing.T) {
	cases := map[string][]string{
		"statics keep apart": {
			"static int n = 1; int other(void); int main(void) { return n + other() - 3; }",
			"static int n = 2; int other(void) { return n; }",
		},
		"weak yields": {
			"__attribute__((weak)) int f(void) { return 1; } __attribute__((weak)) const int k = 5; int main(void) { return f() + k; }",
			"int f(void) { return 0; } const int k = 0;",
		},
		"weak and undefined is null": {
			"__attribute__((weak)) int f(void); extern int v[] __attribute__((weak)); int *p = v + 2, (*g)(void) = f;" +
				"int main(void) { return f ? f() : (long)p != 8 || g; }",
		},
		"alias": {
			"extern int b; int g(void); int main(void) { b = 4; return g() - 4; }",
			"int a; extern int b __attribute__((alias(\"a\"))); static int f(void) { return a; } int g(void) __attribute__((alias(\"f\")));",
		},
		"inline definition": {
			"inline int f(int x) { return x + 1; } int (*other(void))(int); int main(void) { return f(-1) || other() != f; }",
			"inline int f(int x) { return x + 1; } extern int f(int); int (*other(void))(int) { return f; }",
		},
		"constructors by priority": {
			"int order; __attribute__((constructor(300))) static void c(void) { order = order * 10 + 2; } int main(void) { return order != 123; }",
			"extern int order; __attribute__((constructor)) void d(void) { order = order * 10 + 3; }" +
				"__attribute__((constructor(200))) static void c(void) { order = order * 10 + 1; }",
		},
		"calls that do not fit": {
			"int two(); void none(); int sum(); int main(void) { none(1, 2); return two(3, 4, 5) != 7 || sum(2, 1.5, 2.5) != 4; }",
			"#include <stdarg.h>\nint two(int a, int b) { return a + b; } int none(void) { return 1; }" +
				"int sum(int n, ...) { va_list a; va_start(a, n); double s = 0; while (n--) s += va_arg(a, double); return s; }",
		},
		"pointer to a function declared otherwise": {
			"int f(); int (*volatile p)() = f; int main(void) { return p(2, 3, 4) != 5; }",
			"int f(int a, int b) { return a + b; }",
		},
		"longjmp across files": {
			"#include <setjmp.h>\njmp_buf env; void fail(int); int main(void) { int r = setjmp(env); if (r < 3) fail(r + 1); return r - 3; }",
			"#include <setjmp.h>\nextern jmp_buf env; void fail(int n) { longjmp(env, n); }",
		},
		"own strlen": {
			"unsigned long strlen(const char *); int main(int argc, char **argv) { return strlen(argv[0]); }",
			"unsigned long strlen(const char *s) { return 0; }",
		},
		"unreachable code may be undefined": {"void nowhere(void); void unused(void) { nowhere(); } int main(void) { return 0; }"},
		"void main":                         {"void main(void) {}"},
	}
	for name, sources := range cases {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			files, names := map[string]string{}, []string{}
			for i, source := range sources {
				names = append(names, string(rune('a'+i)))
				files[names[i]+".c"] = source
			}
			p := harness.In(t, files)
			for _, level := range []string{"-O0", "-O2"} {
				direct, objects := []string{"cc", level, "--verify", "-o", "-"}, []string{"cc", "-o", "-"}
				for _, name := range names {
					p.Output(t, "weir", "cc", level, "-c", name+".c")
					direct, objects = append(direct, name+".c"), append(objects, name+".o")
				}
				module := p.Output(t, "weir", direct...)
				if module != p.Output(t, "weir", objects...) {
					t.Errorf("%s: linking the objects gives other bytes", level)
				}
				p.With(module).Output(t, "weir-run")
			}
		})
	}
}

func TestLinkErrors(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c": "int f(void); int main(void) { return f(); }", "b.c": "int f(void) { return 0; }", "c.c": "int f = 1;",
	})
	expect(t, p.Run(t, "weir", "cc", "a.c"), 1, "", `undefined symbol "f"`, "a.c")
	expect(t, p.Run(t, "weir", "cc", "b.c"), 1, "", `undefined symbol "main"`)
	expect(t, p.Run(t, "weir", "cc", "a.c", "b.c", "c.c"), 1, "", `duplicate symbol "f"`, "b.c", "c.c")
	expect(t, p.Run(t, "weir", "cc", "a.c", "c.c"), 1, "", "defined as a variable")
	expect(t, p.Run(t, "weir", "cc", "a.c", "b.c", "-lnothing"), 1, "", "-lnothing")
}

func TestArchives(t *testing.T) {
	p := harness.In(t, map[string]string{
		"main.c":                    "int f(void), loaded; __attribute__((weak)) int h(void); int main(void) { return f() + loaded + !!h; }",
		"f.c":                       "int g(void); int f(void) { return g(); }",
		"a_member_with_long_name.c": "int g(void) { return 0; }",
		"h.c":                       "extern int loaded; __attribute__((constructor)) int h(void) { return loaded = 1; }",
	})
	p.Output(t, "weir", "cc", "-c", "f.c", "a_member_with_long_name.c", "h.c")
	p.Output(t, "weir", "ar", "rcs", "libx.a", "a_member_with_long_name.o", "f.o")
	p.Output(t, "weir", "ar", "r", "libx.a", "f.o", "h.o")
	p.Output(t, "weir", "ranlib", "libx.a")
	const members = "a_member_with_long_name.o\nf.o\nh.o\n"
	expect(t, p.Run(t, "weir", "ar", "t", "libx.a"), 0, members)
	expect(t, p.Run(t, "weir", "run", "-L.", "-lx", "main.c"), 0, "")
	p.Output(t, "weir", "ar", "d", "libx.a", "f.o")
	expect(t, p.Run(t, "weir", "cc", "main.c", "libx.a"), 1, "", `undefined symbol "f"`)

	ar := harness.Tool(t, "ar")
	p.Output(t, ar, "r", "libx.a", "f.o")
	expect(t, p.Run(t, "weir", "run", "-L.", "-lx", "main.c"), 0, "")
}

func TestProgramsPayOnlyForWhatTheyUse(t *testing.T) {
	build := func(source string) string {
		return harness.In(t, map[string]string{"a.c": source}).Output(t, "weir", "cc", "a.c", "-o", "-")
	}
	const callback = "int one(int a) { return a; } int two(int a, int b) { return b; } int (*f)(int) = one;"
	for name, c := range map[string]struct{ mark, without, with string }{
		"float formatting": {"__print_float", hello, "#include <stdio.h>\nint main(int n, char **v) { printf(v[0], 1.5); }"},
		"the text of %m":   {"Broken pipe", "#include <stdio.h>\nint main(int n, char **v) { printf(\"%dm\", n); }", "#include <stdio.h>\nint main(int n, char **v) { printf(\"%d%m\", n); }"},
		"unknown formats":  {"Broken pipe", hello, "#include <stdio.h>\nint main(int n, char **v) { printf(v[0], n); }"},
		"arguments":        {"args_get", hello, "int main(int argc, char **argv) { return argc; }"},
		"descriptor numbers": {"__file_of",
			"#include <stdio.h>\nint main(void) { return fclose(fopen(\"a\", \"w\")); }",
			"#include <unistd.h>\nint main(void) { return dup(1) + dup(2); }"},
		"casts": {"__call_cast",
			callback + "int (*g)(int, int) = two; int main(void) { return f(0) + g(0, 0); }",
			callback + "int (*g)(int, int) = (int (*)(int, int))one; int main(void) { return f(0) + g(0, 0); }"},
		"unreachable cycles": {"ping_name",
			"int pong(void); int ping_name(void) { return pong(); } int pong(void) { return ping_name(); } int main(void) {}",
			"int pong(void); int ping_name(void) { return pong(); } int pong(void) { return ping_name(); } int main(void) { pong(); }"},
	} {
		if strings.Contains(build(c.without), c.mark) || !strings.Contains(build(c.with), c.mark) {
			t.Errorf("%s: %s is not there exactly when needed", name, c.mark)
		}
	}
}

func TestPrintfIsSmall(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
		#include <stdio.h>
		int main(int argc, char **argv) { printf("hello, %d and %s\n", argc, argv[1]); }`})
	p.Output(t, "weir", "cc", "-Os", "a.c")
	expect(t, p.Run(t, "weir", "run", "a.wasm", "world"), 0, "hello, 2 and world\n")
	if size := len(p.Read(t, "a.wasm")); size >= 4096 {
		t.Errorf("the module has %d bytes", size)
	}
}

// Each program has one use of a part of printf that is linked only on demand.
func TestOptionalFormatsAreLinked(t *testing.T) {
	const text = "Broken pipe"
	for statement, want := range map[string]string{
		`printf("%-12m|")`:                                    text + " |",
		`printf("%2$d%1$d", 1, 2)`:                            "21",
		`printf("%1$*2$d", 1, 2)`:                             " 1",
		`printf("%3ls", L"é")`:                                " é",
		`printf("%lc", L'é')`:                                 "é",
		`fprintf(stdout, "%S", L"é")`:                         "é",
		`printf("%C", L'é')`:                                  "é",
		`printf("%w8x", -1)`:                                  "ff",
		`printf(&"\0%m"[1])`:                                  text,
		`printf(argc ? "%m" : "%d", 1)`:                       text,
		`char f[] = "%d"; f[1] = 'm'; printf(f)`:              text,
		`static char f[] = "%d"; f[argc] = 'm'; printf(f)`:    text,
		`char b[20]; snprintf(b, 20, "%m"); fputs(b, stdout)`: text,
		`static __auto_type volatile p = printf; p("%m")`:     text,
		`dprintf(1, "%m")`:                                    text,
		`wprintf(L"%m")`:                                      text,
	} {
		p := harness.In(t, map[string]string{"a.c": "#include <errno.h>\n#include <stdio.h>\n#include <wchar.h>\n" +
			"int main(int argc, char **argv) { errno = EPIPE; " + statement + "; }"})
		for _, level := range []string{"-O0", "-Os"} {
			if got := p.Output(t, "weir", "run", "-w", level, "a.c"); got != want {
				t.Errorf("%s at %s printed %q, want %q", statement, level, got, want)
			}
		}
	}
}
