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
