package frontend_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/astpb"
)

var (
	benchFile    = flag.String("file", "", "a C file for BenchmarkFile")
	benchHeaders = flag.String("headers", "../runtime/libc/include", "the library headers for the benchmarks")
)

// repeated returns n copies of a format, each with its number for every %[1]d.
func repeated(format string, n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

// shapes are programs that grow in one direction. Each has its size as a parameter.
var shapes = []struct {
	name   string
	size   int
	source func(n int) string
}{
	{"cases", 30000, func(n int) string {
		return "int f(int x) { switch (x) {" + repeated("case %[1]d: return %[1]d * x;\n", n) + "} return 0; }"
	}},
	{"branches", 30000, func(n int) string {
		return "int f(int x) {" + repeated("if (x == %[1]d) x += %[1]d; else\n", n) + "; return x; }"
	}},
	{"locals", 30000, func(n int) string {
		return "void g(int *); void f(void) {" + repeated("int v%[1]d; g(&v%[1]d);\n", n) + "}"
	}},
	{"labels", 30000, func(n int) string { return "void f(void) {" + repeated("goto l%[1]d; l%[1]d:\n", n) + ";}" }},
	{"members", 30000, func(n int) string {
		return "struct {" + repeated("int m%d;\n", n) + "} s = {" + repeated(".m%[1]d = %[1]d,\n", n) + "};"
	}},
	{"functions", 30000, func(n int) string { return repeated("int f%[1]d(int x) { return f%[1]d(x - 1); }\n", n) }},
	{"macros", 30000, func(n int) string {
		return "#define CAT(a, b) a##b\n#define TWICE(x) ((x) + (x))\n" +
			repeated("#define M%[1]d(x) TWICE(TWICE(x))\nint CAT(v, %[1]d) = M%[1]d(%[1]d);\n", n)
	}},
	{"table", 1000000, func(n int) string { return "int table[] = {" + repeated("%d,\n", n) + "};" }},
}

func benchmark(b *testing.B, path, text string) {
	cfg := job.Job{Headers: frontend.NewHeaders(os.DirFS(*benchHeaders)), NoWarnings: true}
	cfg.Report = func(d diag.Diagnostic) { b.Log(d) }
	b.ReportAllocs()
	for b.Loop() {
		if text != "" {
			cfg.Source = strings.NewReader(text)
		}
		if err := frontend.Parse(path, cfg, func(*astpb.Decl) error { return nil }); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkHello(b *testing.B) {
	benchmark(b, "hello.c", "#include <stdio.h>\nint main(void) { printf(\"hello\\n\"); }\n")
}

// BenchmarkGrowth shows that ten times the input costs about ten times as much.
func BenchmarkGrowth(b *testing.B) {
	for _, shape := range shapes {
		for _, n := range []int{shape.size / 10, shape.size} {
			b.Run(fmt.Sprintf("%s/%d", shape.name, n), func(b *testing.B) { benchmark(b, "grown.c", shape.source(n)) })
		}
	}
}

func BenchmarkFile(b *testing.B) {
	if *benchFile == "" {
		b.Skip("name a C file with -file")
	}
	benchmark(b, *benchFile, "")
}
