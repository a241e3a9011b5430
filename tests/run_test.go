package tests

import (
	"encoding/xml"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestRunCache(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{
		"big.c": `volatile char text[] = "` + strings.Repeat("x", 40_000) + `"; int main(void) { return text[9] != 'x'; }`,
	})
	p.Env = []string{"WEIR_CACHE=" + filepath.Join(p.Dir, "cache")}
	p.Output(t, "weir", "cc", "big.c")
	for _, test := range []struct {
		command []string
		entries int
	}{
		{[]string{"weir-run", "--no-cache", "a.wasm"}, 0},
		{[]string{"weir-run", "a.wasm"}, 1},
		{[]string{"weir", "run", "a.wasm"}, 1},
		{[]string{"weir", "run", "big.c"}, 2},
	} {
		p.Output(t, test.command[0], test.command[1:]...)
		if entries, _ := os.ReadDir(filepath.Join(p.Dir, "cache")); len(entries) != test.entries {
			t.Errorf("after %q the cache has %d entries, want %d", test.command, len(entries), test.entries)
		}
	}
}

const framesSource = `
#include <setjmp.h>
#include <stdlib.h>
#define APART __attribute__((noinline))
static jmp_buf out;
APART int leaf(int n) { volatile char a[2000]; a[n] = 1; return a[n]; }
APART int dynamic(int n) { volatile char a[n], b[n]; a[0] = b[0] = 1; return leaf(a[0]) + b[0]; }
APART int down(int n) { volatile char a[1000]; a[n % 9] = 1; return (n ? down(n - 1) : leaf(n)) + a[n % 9]; }
APART void escape(int n) { volatile char a[500]; a[n] = 1; longjmp(out, a[n]); }
int main(int argc, char **argv) {
  if (!setjmp(out)) escape(argc);
  dynamic(argc * 1500);
  for (int i = 0; i < 1000; i++) down(i == 500 ? atoi(argv[1]) : 3);
  return 5;
}
`

// expectAbout checks the number in a report. Frames may have a little padding.
func expectAbout(t *testing.T, report, pattern string, least, slack int) {
	t.Helper()
	match := regexp.MustCompile(pattern).FindStringSubmatch(report)
	if match == nil {
		t.Fatalf("no %q in\n%s", pattern, report)
	}
	if got, _ := strconv.Atoi(match[1]); got < least || got > least+slack {
		t.Errorf("%q is %d, want %d to %d", pattern, got, least, least+slack)
	}
}

func TestStackProfile(t *testing.T) {
	t.Parallel()
	for _, level := range []string{"-O0", "-O2", "-Os"} {
		p := harness.In(t, map[string]string{"a&b.c": framesSource})
		r := p.Run(t, "weir", "run", level, "--stack-profile", "out.svg", "a&b.c", "19")
		if r.Status != 5 {
			t.Fatalf("%s: status %d\n%s", level, r.Status, r.Stderr)
		}
		expectAbout(t, r.Stderr, `peak stack use: (\d+) bytes, in leaf`, 20*1000+2000, 900)
		for function, size := range map[string]int{"leaf": 2000, "dynamic": 6000, "down": 1000, "escape": 500} {
			expectAbout(t, r.Stderr, fmt.Sprintf(`(\d+)  %s\n`, function), size, 64)
		}
		var picture struct {
			Texts []string `xml:"text"`
		}
		svg := p.Read(t, "out.svg")
		if err := xml.Unmarshal([]byte(svg), &picture); err != nil || picture.Texts[0] != "a&b.c" || len(svg) > 50_000 {
			t.Errorf("%s: a picture of %d bytes with texts %q: %v", level, len(svg), picture.Texts, err)
		}
	}
}

func TestStackProfileOfOverflow(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{"a.c": framesSource})
	r := p.Run(t, "weir", "run", "-Wl,-z,stack-size=65536", "--stack-profile=out.svg", "a.c", "5000")
	if r.Status != 134 || !strings.Contains(r.Stderr, "stack overflow") || !strings.Contains(p.Read(t, "out.svg"), "in down") {
		t.Errorf("status %d\n%s", r.Status, r.Stderr)
	}
	expectAbout(t, r.Stderr, `peak stack use: (\d+)`, 65536, 8192)
}

func TestStackProfileOfClang(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{"a.c": `
		typedef int four __attribute__((vector_size(16)));
		volatile four x = {1, 2, 3, 0x24002400};
		__attribute__((noinline)) int leaf(int n) { volatile char a[96]; a[n] = 1; return a[n]; }
		int main(int argc, char **argv) {
		  four y = __builtin_shufflevector(x, x + 0x23002300, 7, 0, 5, 2);
		  x = y;
		  return leaf(argc) + x[3];
		}`})
	for _, level := range []string{"-O0", "-O2"} {
		build := []string{"--target=wasm32-wasi", "--no-wasm-opt", "-msimd128", level, "a.c", "-o", "a.wasm"}
		p.Output(t, harness.Tool(t, "clang-22"), build...)
		if r := p.Run(t, "weir-run", "--stack-profile", "out.svg", "a.wasm"); r.Status != 1 || !strings.Contains(r.Stderr, "does not export __stack_pointer") {
			t.Errorf("without the export: status %d\n%s", r.Status, r.Stderr)
		}
		p.Output(t, harness.Tool(t, "clang-22"), append(build, "-Wl,--export=__stack_pointer")...)
		r := p.Run(t, "weir-run", "--stack-profile", "out.svg", "a.wasm")
		if r.Status != 4 {
			t.Errorf("status %d\n%s", r.Status, r.Stderr)
		}
		expectAbout(t, r.Stderr, `(\d+)  leaf`, 96, 16)
	}
}

func TestStatusOfStandardInput(t *testing.T) {
	p := harness.In(t, map[string]string{"input": "abcde", "a.c": `
		#include <stdio.h>
		#include <sys/stat.h>
		#include <unistd.h>
		int main(void) {
			char text[3] = "";
			struct stat s;
			if (read(0, text, 1) != 1 || fstat(0, &s) || read(0, text + 1, 1) != 1) return 1;
			printf("%s %d %d %d\n", text, S_ISREG(s.st_mode), S_ISFIFO(s.st_mode), (int)s.st_size);
		}`})
	expect(t, shell(t, p, "weir run a.c < input && cat input | weir run a.c"), 0, "ab 1 0 5\nab 0 1 0\n")
}
