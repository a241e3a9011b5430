package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func expect(t *testing.T, r harness.Result, status int, stdout string, inStderr ...string) {
	t.Helper()
	if r.Status != status || r.Stdout != stdout {
		t.Errorf("got status %d and %q, want %d and %q\n%s", r.Status, r.Stdout, status, stdout, r.Stderr)
	}
	for _, want := range inStderr {
		if !strings.Contains(r.Stderr, want) {
			t.Errorf("standard error lacks %q:\n%s", want, r.Stderr)
		}
	}
}

func TestCompileError(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": "int main(void) {\n  return nothing;\n}\n", "a.wasm": "old"})
	expect(t, p.Run(t, "weir", "cc", "a.c", "-o", "a.wasm"), 1, "", "a.c:2:10: error: ", "  return nothing;\n", "^")
	if p.Read(t, "a.wasm") != "old" {
		t.Error("a failed build touched the output")
	}
}

func TestPreprocessorOptions(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": "#include <b.h>\nA B C\n", "inc/b.h": "#define B 2\n"})
	got := p.Output(t, "weir", "cc", "-E", "-P", "-I", "inc", "-DA=1", "-DC", "-UC", "a.c")
	if strings.TrimSpace(got) != "1 2 C" {
		t.Errorf("got %q", got)
	}
}

func TestDefaultLevelAndStrip(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": "static int helper_name(void) { return 3; }\nint main(void) { return helper_name(); }\n"})
	plain := p.Output(t, "weir", "cc", "a.c", "-lm", "-w", "-o", "-")
	if plain != p.Output(t, "weir", "cc", "-O0", "a.c", "-o", "-") || !strings.Contains(plain, "helper_name") {
		t.Error("the default is not -O0 with names")
	}
	if strings.Contains(p.Output(t, "weir", "cc", "-s", "a.c", "-o", "-"), "helper_name") {
		t.Error("-s left a name")
	}
}

func TestWrongCalls(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": hello})
	expect(t, p.Run(t, "weir"), 2, "", "--help")
	expect(t, p.Run(t, "weir", "cc"), 2, "", "no input")
	expect(t, p.Run(t, "weir", "cc", "-funsigend-char", "a.c"), 2, "", "did you mean -funsigned-char")
	expect(t, p.Run(t, "weir", "cc", "a.c", "-o", "a.c"), 2, "", "also an input")
	expect(t, p.Run(t, "weir", "cc", "missing.c"), 1, "", "missing.c")
	expect(t, p.Run(t, "weir-opt", "--passes=nothing"), 2, "", "unknown pass", "simplify")
	for _, command := range append([]string{"weir", "weir-run"}, stages...) {
		if help := p.Output(t, command, "--help"); !strings.HasPrefix(help, "usage: "+command) {
			t.Errorf("%s --help printed %q", command, help)
		}
	}
}

const echo = `#include <stdio.h>
#include <stdlib.h>
int main(int argc, char **argv, char **envp) {
  for (int i = 1; i < argc; i++) printf("[%s]", argv[i]);
  while (*envp) printf("{%s}", *envp++);
  for (int c; (c = getchar()) != EOF;) putchar(c);
  printf("%s", fopen("/data/file", "r") ? "open" : "closed");
  fputs("done", stderr);
  return 7;
}
`

func TestRun(t *testing.T) {
	p := harness.In(t, map[string]string{"echo.c": echo, "dir/file": "x"})
	p.Env, p.Stdin = []string{"SECRET=1"}, "input "
	p.Output(t, "weir", "cc", "echo.c", "-o", "module.c.txt")
	for _, engine := range [][]string{{"weir", "run", "echo.c"}, {"weir", "run", "module.c.txt"}, {"weir-run", "module.c.txt"}, {"node", absolute(t, "../runtime/node/run.mjs"), "module.c.txt"}} {
		t.Run(engine[0], func(t *testing.T) {
			program, last := engine[0], len(engine)-1
			if program == "node" {
				program = harness.Tool(t, program)
			}
			run := func(options []string, args ...string) harness.Result {
				return p.Run(t, program, append(append(append(append([]string{}, engine[1:last]...), options...), engine[last]), args...)...)
			}
			expect(t, run(nil), 7, "input closed", "done")
			expect(t, run([]string{"--env", "K=V", "--dir", "dir:/data"}, "--dir", "a b"), 7, "[--dir][a b]{K=V}input open")
		})
	}
}

func TestStackOverflow(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `#include <stdlib.h>
#include <string.h>
char canary[64] = "intact";
int deep(int n) { volatile char pad[1000]; pad[0] = n; return n ? deep(n - 1) + pad[0] : 0; }
int big(int n) { volatile char pad[3 << 20]; pad[n] = 1; return pad[n] - 1; }
int vla(unsigned n) { volatile char pad[n]; pad[n - 1] = 1; return pad[n - 1] - 1; }
int main(int argc, char **argv) {
  if (*argv[1] == 'd') deep(3000); else if (*argv[1] == 'b') big(2 << 20); else vla(strtoul(argv[1], 0, 0));
  return strcmp(canary, "intact");
}
`})
	for _, level := range []string{"-O0", "-O2"} {
		for _, how := range []string{"deep", "big", "3000000"} {
			expect(t, p.Run(t, "weir", "run", level, "a.c", how), 134, "", "stack overflow", "-Wl,-z,stack-size=")
			expect(t, p.Run(t, "weir", "run", level, "-Wl,-z,stack-size=8388608", "a.c", how), 0, "")
		}
		expect(t, p.Run(t, "weir", "run", level, "a.c", "0xfffffff0"), 134, "", "stack overflow")
	}
}

func TestSelfTailCallsNeedNoStack(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
long long sum(int n, long long total) { if (n == 0) return total; return sum(n - 1, total + n); }
int count(int n) { return n ? 1 + count(n - 1) : 0; }
int main(int argc, char **argv) { return sum(100000000 * argc, 0) != 5000000050000000 || count(50000000 * argc) != 50000000; }
`})
	for _, level := range levels[1:] {
		expect(t, p.Run(t, "weir", "run", level, "a.c"), 0, "")
	}
}

func TestOutputToDevice(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": hello})
	p.Output(t, "weir", "cc", "a.c", "-o", os.DevNull)
	if left, _ := filepath.Glob(filepath.Join(p.Dir, "*")); len(left) != 1 {
		t.Errorf("left %q", left)
	}
}
