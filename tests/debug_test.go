package tests

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

var faulty = map[string]string{
	"share.h": "static inline int share(int total, int n)\n{\n\treturn total / n;\n}\n",
	"work.c":  "#include \"share.h\"\nint work(int n)\n{\n\treturn share(100, n) + 1;\n}\n",
	"main.c": `#include <assert.h>
int work(int);
int main(int argc, char **argv)
{
	struct { int a[4]; } *far = (void *)(argc * -64), copy;
	assert(argc != 2);
	if (argc == 3)
		return far->a[0] + far->a[1] + far->a[3];
	if (argc == 4)
		return copy = *far, work(copy.a[0] + copy.a[3]);
	return work(argc - 1) * 2;
}`,
}

func TestBacktraces(t *testing.T) {
	for _, level := range []string{"-O0", "-O2", "-Os"} {
		p := harness.In(t, faulty)
		p.Output(t, "weir", "cc", level, "-g", "-c", "main.c", "work.c")
		p.Output(t, "weir", "cc", "main.o", "work.o")
		expect(t, p.Run(t, "weir", "run", "a.wasm"), 134, "",
			"integer division by zero\n    in share at share.h:3:15\n    in work at work.c:4:9\n    in main at main.c:11:9\n")
		expect(t, p.Run(t, "weir", "run", "a.wasm", "2"), 134, "", "Assertion `argc != 2' failed", "in main at main.c:6:")
		expect(t, p.Run(t, "weir", "run", "a.wasm", "2", "3"), 134, "", "out of bounds\n    in main at main.c:8:")
		expect(t, p.Run(t, "weir", "run", "a.wasm", "2", "3", "4"), 134, "", "out of bounds\n    in main at main.c:10:")
	}
}

func TestWhatAModuleKeepsForDebugging(t *testing.T) {
	p := harness.In(t, faulty)
	for options, want := range map[string]string{
		"": "in work\n    in main\n", "-g -g0": "in work\n", "-g -Wl,--strip-debug": "in work\n", "-g -s": "in $", "-ggdb3": "in work at work.c:4",
	} {
		p.Output(t, "weir", strings.Fields("cc main.c work.c "+options)...)
		expect(t, p.Run(t, "weir", "run", "a.wasm"), 134, "", want)
	}
	p = harness.In(t, map[string]string{"a.c": "int main(void)\n{\n\t__builtin_trap();\n}"})
	expect(t, p.Run(t, "weir", "run", "a.c"), 134, "", "in main at a.c:3:")
}

func TestDebugInformation(t *testing.T) {
	verifier := harness.Tool(t, "llvm-dwarfdump-22")
	for _, source := range samplePrograms(t) {
		t.Run(filepath.Base(source), func(t *testing.T) {
			t.Parallel()
			p := harness.In(t, nil)
			p.Output(t, "weir", "cc", "-O2", "-w", "-g", source, "-o", "debug.wasm")
			p.Output(t, verifier, "--verify", "debug.wasm")
			debug := p.Read(t, "debug.wasm")
			if code := p.Output(t, "weir", "cc", "-O2", "-w", "-s", source, "-o", "-"); !strings.HasPrefix(debug, code) {
				t.Error("-g changes the code")
			}
			stream := p.With(p.Output(t, "weir-parse", "-w", source)).Output(t, "weir-lower", "-g")
			for _, stage := range [][]string{{"weir-opt"}, {"weir", "dump"}, {"weir-link"}, {"weir-codegen"}, {"weir-emit"}} {
				stream = p.With(stream).Output(t, stage[0], stage[1:]...)
			}
			if stream != debug {
				t.Error("the stages and the driver disagree")
			}
		})
	}
}

// samplePrograms returns every eighth of the test programs that need no options.
func samplePrograms(t *testing.T) (sample []string) {
	sources, _ := filepath.Glob(absolute(t, "programs/*/*.c"))
	for i, source := range sources {
		if i%8 == 0 && len(optionsOf(harness.Process{}.Read(t, source))) == 0 {
			sample = append(sample, source)
		}
	}
	if len(sample) == 0 {
		t.Fatal("no programs")
	}
	return sample
}

func TestExplain(t *testing.T) {
	const hostile = `</pre><script>document.title = 'ran'</script><img src=x> &amp; }`
	p := harness.In(t, map[string]string{"<i>.c": `void use(const char *, int *);
static int twice(int x) { return 2 * x; }
int sum(int n)
{
	int total = 0, counts[10]; /* ` + hostile + ` */
	for (int i = 0; i < n; i++)
		total += twice(i), use("` + hostile + `", counts);
	return total;
}
int after;`})
	p.Output(t, "weir", "explain", "<i>.c", "-o", "report.html")
	expect(t, p.Run(t, "weir", "explain", "--function", "absent", "<i>.c"), 1, "", `no function "absent"`)
	if one := p.Output(t, "weir", "explain", "--function=twice", "<i>.c", "-o", "-"); strings.Count(one, "<section") != 1 {
		t.Errorf("--function gives\n%s", one)
	}
	page := harness.Browse(t, "file://"+p.Dir+"/report.html")
	for _, want := range []string{
		"<title>&lt;i&gt;.c at -O2</title>", "<h2>twice ", "It has no code of its own", "<h2>sum ",
		"/* &lt;/pre&gt;&lt;script&gt;document.title = 'ran'&lt;/script&gt;&lt;img src=x&gt; &amp;amp; } */", "9</span>}\n</pre>",
		"<code>inline</code>", "<code>rotate</code>", "= phi.i32", `<path class="back"`, "<td>40</td><td><code>counts</code>", "(func $sum", "call $use",
	} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
	if outside := regexp.MustCompile(`<(script|img|link|i)\b|href="[^#]|<code>vectorize`).FindString(page); outside != "" {
		t.Errorf("the page has %q", outside)
	}
}
