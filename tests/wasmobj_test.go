package tests

import (
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func clang(t *testing.T, p harness.Process, args ...string) {
	t.Helper()
	p.Output(t, harness.Tool(t, "clang-22"), append([]string{"--target=wasm32-wasi", "-w"}, args...)...)
}

func TestObjectsLinkWithClangs(t *testing.T) {
	const oneWay = "42 2.5\n3 8 2199023255552 -1.5 5\n3f7fffff\n7 -103 -34359738368 1\n3 70001 4 6 -56\n3\n2207613190077.5\n81 33 33\n1 1 1\n"
	side := absolute(t, "testdata/abi/side.c")
	for _, options := range []string{"-O0 -DMAIN", "-O2 -g", "-Os -DMAIN --sysroot=/usr"} {
		t.Run(options, func(t *testing.T) {
			t.Parallel()
			p, main := harness.In(t, nil), "-DMAIN"
			if strings.Contains(options, main) {
				main = "-UMAIN"
			}
			p.Output(t, "weir", append(strings.Fields("cc -c --emit=wasm-obj --verify -DME=a_ -DYOU=b_ -o a.o "+options), side)...)
			p.Output(t, "weir", "ar", "rc", "liba.a", "a.o")
			clang(t, p, "-O2", "-DME=b_", "-DYOU=a_", main, side, "-L.", "-la", "-Wl,--fatal-warnings,--no-stack-first", "-o", "a.wasm")
			expect(t, p.Run(t, "weir", "run", "a.wasm"), 0, oneWay+oneWay+"stopped\nstopped\n")
			// Some builds of wasi-libc have faulty DWARF of their own, so this link leaves it out.
			p.Output(t, harness.Tool(t, "wasm-ld-22"), "--no-entry", "--export-all", "--unresolved-symbols=ignore-all", "a.o", "-o", "alone.wasm")
			for _, file := range []string{"a.o", "alone.wasm"} {
				p.Output(t, harness.Tool(t, "llvm-dwarfdump-22"), "--verify", file)
				described := strings.Contains(p.Output(t, harness.Tool(t, "llvm-dwarfdump-22"), file), "DW_TAG_subprogram")
				if described != strings.Contains(options, "-g") {
					t.Errorf("%s describes its functions: %v", file, described)
				}
			}
		})
	}
}

func TestObjectsCallWasiLibcByItsNames(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
		#include <stdio.h>
		#include <stdlib.h>
		int main(int argc, char **argv) { sscanf(argv[1], "%i", &argc); printf("%d %ld %zu", argc, strtol(argv[1], 0, 0), MB_CUR_MAX); }`})
	p.Output(t, "weir", "cc", "-c", "-std=c23", "--emit=wasm-obj", "a.c")
	clang(t, p, "a.o", "-o", "a.wasm")
	expect(t, p.Run(t, "weir", "run", "a.wasm", "0x10"), 0, "16 16 1")
}

func TestObjectKeepsImportsAndExports(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
		__attribute__((import_module("host"), import_name("tick"))) int now(void);
		int unprototyped();
		int target(int x) { return x; }
		int other(int) __attribute__((weak, alias("target")));
		__attribute__((export_name("go"))) int run(void) { return now() + other(1) + unprototyped(1.5); }`,
		"b.c": "int unprototyped(double x) { return x; }",
	})
	p.Output(t, "weir", "cc", "-c", "-w", "--emit=wasm-obj", "a.c", "b.c")
	p.Output(t, harness.Tool(t, "wasm-ld-22"), "--no-entry", "--fatal-warnings", "a.o", "b.o", "-o", "a.wasm")
	expectInterface(t, p, "host.tick", "go memory")
}

// An address that wasm-ld fills in is in no local, so its accesses can share no check.
func TestObjectReadsAVariableAcrossAJoin(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
		int g[2] = {3};
		__attribute__((noinline)) int f(int x, int *p) { int a = g[0]; if (x) *p = a + 4; else p[1] = 2; return g[0] + x; }
		int main(int argc, char **argv) { return f(argc, g); }`})
	p.Output(t, "weir", "cc", "-c", "-O2", "--verify", "--emit=wasm-obj", "a.c")
	clang(t, p, "a.o", "-o", "a.wasm")
	expect(t, p.Run(t, "weir", "run", "a.wasm"), 8, "")
}

func TestForeignObjectsAndTheirLimits(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c":    "int main(void) { return 0; }",
		"jump.c": "#include <setjmp.h>\njmp_buf b; int f(void) { return setjmp(b); }",
	})
	expect(t, p.Run(t, "weir", "cc", "-c", "--emit=wasm-obj", "jump.c"), 1, "", `"f" uses setjmp`)
	expect(t, p.Run(t, "weir", "cc", "--emit=wasm-obj", "a.c"), 2, "", "goes with -c")
	clang(t, p, "-c", "a.c")
	p.Output(t, "weir", "ar", "rc", "liba.a", "a.o")
	expect(t, p.Run(t, "weir-link", "a.o"), 1, "", "a.o: ", "--emit=wasm-obj", "wasm-ld")
	expect(t, p.Run(t, "weir", "cc", "-L.", "-la", "jump.c"), 1, "", "liba.a(a.o): ", "--emit=wasm-obj")
}

func TestTextOutput(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c":    "int n = 7, f(int); int main(void) { return n; }",
		"jump.c": "#include <setjmp.h>\njmp_buf b; int f(void) { return setjmp(b); }",
	})
	p.Output(t, "weir", "cc", "-S", "a.c", "jump.c")
	if text := p.Read(t, "a.s"); !strings.Contains(text, "(func $main") || !strings.Contains(text, "(;n;)") {
		t.Errorf("a.s is\n%s", text)
	}
	expect(t, p.Run(t, "weir", "cc", "a.s"), 1, "", "cannot compile assembly")
	p.Output(t, "weir", "cc", "-S", "--emit=ir", "-g", "a.c", "-o", "ir.s")
	expect(t, p.Run(t, "weir", "run", "ir.s"), 7, "")
	for _, file := range []string{"a.s", "jump.s"} {
		p.Output(t, harness.Tool(t, "wat2wasm"), file, "-o", "out.wasm")
	}
}
