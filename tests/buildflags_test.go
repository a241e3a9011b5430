package tests

import (
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

var includers = map[string]string{
	"src/a.c":     "#include <stddef.h>\n#include \"a b$#.h\"\n#include <system.h>\n#include \"top.h\"\n#include \"top.h\"\nint main(void) {}\n",
	"src/a b$#.h": "", "top.h": "", "sys/system.h": "", "b.c": "int b;\n", "out/empty": "",
}

// oneLine undoes the wrapping of make rules, which no reader depends on.
func oneLine(rules string) string { return strings.ReplaceAll(rules, " \\\n ", "") }

func TestDependencyFiles(t *testing.T) {
	const (
		all  = ` src/a.c src/a\ b$$\#.h sys/system.h top.h` + "\n"
		user = ` src/a.c src/a\ b$$\#.h top.h` + "\n"
	)
	for _, c := range []struct{ command, file, want string }{
		{"weir cc -M", "", "a.o:" + all},
		{"weir cc -MM b.c", "", "b.o: b.c\na.o:" + user},
		{"weir cc -MM -o rules", "rules", "a.o:" + user},
		{"weir cc -MM -MP", "", "a.o:" + user + `src/a\ b$$\#.h:` + "\ntop.h:\n"},
		{"weir cc -MM -MT $(x) -MQ $(y)", "", "$(x) $$(y):" + user},
		{"weir cc -MD -c", "a.d", "a.o:" + all},
		{"weir cc -MMD -c -o out/x.y.o", "out/x.y.d", "out/x.y.o:" + user},
		{"weir cc -MMD -c -MF rules -o out/x.o", "rules", "out/x.o:" + user},
		{"weir cc -MMD -o out/p.wasm", "out/p.d", "out/p.wasm:" + user},
		{"weir-parse -M", "", "a.o:" + all},
		{"weir-parse -MMD -o out/a.ast", "out/a.d", "out/a.ast:" + user},
	} {
		t.Run(c.command, func(t *testing.T) {
			p, words := harness.In(t, includers), strings.Fields(c.command)
			got := p.Output(t, words[0], slices.Concat(words[1:], []string{"-iquote", ".", "-isystem", "sys", "src/a.c"})...)
			if c.file != "" {
				got = p.Read(t, c.file)
			}
			if oneLine(got) != c.want {
				t.Errorf("got:\n%swant:\n%s", got, c.want)
			}
		})
	}
}

func TestLanguageOption(t *testing.T) {
	p := harness.In(t, map[string]string{"main.o": "int f(void);\nint main(void) { return f(); }\n", "f.c": "int f(void) { return 5; }\n"})
	p.Output(t, "weir", "cc", "-c", "f.c")
	p.Output(t, "weir", "cc", "-x", "c", "main.o", "-x", "none", "f.o")
	expect(t, p.Run(t, "weir", "run", "a.wasm"), 5, "")
	expect(t, p.Run(t, "weir", "cc", "main.o", "-x", "c", "f.c"), 1, "", "main.o")
	expect(t, p.Run(t, "weir", "cc", "-x", "c++", "f.c"), 2, "", "only C", "c++")
}

func TestWholeArchive(t *testing.T) {
	p := harness.In(t, map[string]string{
		"main.c":  "int status;\nint main(void) { return status; }\n",
		"early.c": "extern int status;\n__attribute__((constructor)) static void early(void) { status = 5; }\n",
		"link":    "cc main.c -Wl,--whole-archive early.a -Wl,--no-whole-archive",
	})
	p.Output(t, "weir", "cc", "-c", "early.c")
	p.Output(t, "weir", "ar", "qc", "early.a", "early.o")
	p.Output(t, "weir", "@link", "-o", "whole.wasm")
	expect(t, p.Run(t, "weir", "run", "whole.wasm"), 5, "")
	p.Output(t, "weir", "cc", "-Wl,--whole-archive", "main.c", "-Wl,--no-whole-archive", "early.a")
	expect(t, p.Run(t, "weir", "run", "a.wasm"), 0, "")
}

func TestCommonSymbols(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c": "int small[1], set, guard = 1; void fill(void); int main(void) { fill(); return small[0] + set + guard; }",
		"b.c": "int small[100], set = 20, after; void fill(void) { for (int i = 0; i < 100; i++) small[i] = 3; set += after; }",
	})
	expect(t, p.Run(t, "weir", "cc", "a.c", "b.c"), 1, "", `duplicate symbol "small": defined in a.c and in b.c`, "-fcommon")
	p.Output(t, "weir", "cc", "-O2", "-fcommon", "-c", "a.c", "b.c")
	p.Output(t, "weir", "cc", "a.o", "b.o")
	expect(t, p.Run(t, "weir", "run", "a.wasm"), 24, "")
}

func TestErrorsNameObjectsAndMembers(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c": "int f(void), g(void), n = 1; int main(void) { return f() + g(); }",
		"b.c": "int g(void); int f(void) { return g(); }", "c.c": "int n = 2;",
	})
	p.Output(t, "weir", "cc", "-c", "a.c", "b.c", "c.c")
	p.Output(t, "weir", "ar", "libb.a", "b.o")
	expect(t, p.Run(t, "weir", "cc", "a.o", "-L.", "-lb"), 1, "", `"g", needed by a.o (from a.c), libb.a(b.o) (from b.c)`)
	expect(t, p.Run(t, "weir", "cc", "a.o", "c.o"), 1, "", `"n": defined in a.o (from a.c) and in c.o (from c.c)`)
}

func TestSysrootAndTarget(t *testing.T) {
	p := harness.In(t, map[string]string{
		"root/include/wasm32-wasi/extra.h": "int extra(void);",
		"root/include/stdlib.h":            "#error not for Weir's C library",
		"root/lib/wasm32-wasi/libm.a":      "\x00asm",
		"extra.c":                          "int extra(void) { return 9; }",
		"a.c":                              "#include <stdlib.h>\n#include <extra.h>\nint main(void) { exit(extra()); }",
	})
	p.Output(t, "weir", "cc", "-c", "extra.c", "-target", "wasm32-wasip1", "-fPIC", "-pipe")
	p.Output(t, "weir", "ar", "rcs", "root/lib/wasm32-wasi/libextra.a", "extra.o")
	p.Output(t, "weir", "cc", "--target=wasm32-wasi", "--sysroot", "root", "a.c", "-lextra", "-lm")
	expect(t, p.Run(t, "weir", "run", "a.wasm"), 9, "")
	expect(t, p.Run(t, "weir", "cc", "--sysroot=root", "-c", "--emit=wasm-obj", "a.c"), 1, "", "not for Weir's")
	expect(t, p.Run(t, "weir", "cc", "--target=x86_64-linux-gnu", "a.c"), 2, "", "wasm32-wasi")
	expect(t, p.Run(t, "weir", "cc", "-shared", "a.c"), 2, "", "no shared libraries")
	for _, args := range []string{"--version", "cc --version", "cc -v", "ar --version"} {
		if got := p.Output(t, "weir", strings.Fields(args)...); !strings.HasPrefix(got, "Weir version ") {
			t.Errorf("weir %s says %q", args, got)
		}
	}
}

func TestWhatLibtoolAsks(t *testing.T) {
	for option, want := range map[string]string{
		"-dumpmachine": "wasm32-unknown-wasi\n", "-print-prog-name=ld": "ld\n", "-print-search-dirs": "programs: =\nlibraries: =\n",
	} {
		expect(t, harness.Process{}.Run(t, "weir", "cc", option), 0, want)
	}
}

func TestAutoconfFindsTheDefaultOutput(t *testing.T) {
	p := harness.In(t, map[string]string{"conftest.c": "char strdup(); int main(void) { return !&strdup; }"})
	expect(t, shell(t, p, "weir cc -w conftest.c && test -x a.out && weir run a.out"), 0, "")
}

func TestOldMeaningOfInline(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c": "inline int f(void) { return __GNUC_GNU_INLINE__ + 6; }",
		"b.c": "int f(void); int main(void) { return f(); }",
	})
	p.Output(t, "weir", "cc", "-std=c11", "-fgnu89-inline", "a.c", "b.c")
	expect(t, p.Run(t, "weir", "run", "a.wasm"), 7, "")
	expect(t, p.Run(t, "weir", "cc", "-D__GNUC_GNU_INLINE__", "a.c", "b.c"), 1, "", `undefined symbol "f"`)
}
