package tests

import (
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// script runs JavaScript in which module is a.wasm, compiled.
func script(t *testing.T, p harness.Process, code string) string {
	t.Helper()
	return p.Output(t, harness.Tool(t, "node"), "--no-warnings", "-e", `const module = new WebAssembly.Module(fs.readFileSync("a.wasm"));`+code)
}

// expectInterface checks the sorted names of what a.wasm imports and exports.
func expectInterface(t *testing.T, p harness.Process, imports, exports string) {
	t.Helper()
	got := script(t, p, `
		console.log(WebAssembly.Module.imports(module).map((i) => i.module + "." + i.name).sort().join(" "));
		console.log(WebAssembly.Module.exports(module).map((e) => e.name).sort().join(" "));`)
	if want := imports + "\n" + exports + "\n"; got != want {
		t.Errorf("imports and exports are\n%swant\n%s", got, want)
	}
}

func TestHostExamples(t *testing.T) {
	p := harness.In(t, nil)
	for _, name := range []string{"sort.c", "sort.mjs", "node.mjs", "index.html"} {
		if err := os.Symlink(absolute(t, "../examples/hosts/"+name), p.Dir+"/"+name); err != nil {
			t.Fatal(err)
		}
	}
	for _, output := range []string{"a.wasm", "sort.wasm"} {
		p.Output(t, "weir", "cc", "-O2", "-mexec-model=reactor", "-Wl,--export=malloc,--export=free", "sort.c", "-o", output)
	}
	expectInterface(t, p, "", "__stack_pointer _initialize free malloc memory sort_words")
	expect(t, p.Run(t, harness.Tool(t, "node"), "node.mjs", "sort.wasm", "é", "b", "a"), 0, "a b é\n")
	server := httptest.NewServer(http.FileServer(http.Dir(p.Dir)))
	defer server.Close()
	if page := harness.Browse(t, server.URL); !strings.Contains(page, "<output>apple fig pear</output>") {
		t.Errorf("the page is\n%s", page)
	}
}

func TestLibraryWithoutIOImportsNothing(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
		#include <math.h>
		#include <stdio.h>
		#include <stdlib.h>
		#include <string.h>
		char *f(const char *s) {
			char *copy = realloc(strdup(s), 99);
			if (!copy) abort();
			int n = 0;
			sscanf(s, "%d", &n);
			snprintf(copy, 99, "%g %s", pow(strtod(s, 0), n), strerror(n));
			return copy;
		}`})
	for _, level := range []string{"-O0", "-O2", "-Os"} {
		p.Output(t, "weir", "cc", level, "-mexec-model=reactor", "-Wl,--export=f", "a.c")
		expectInterface(t, p, "", "__stack_pointer _initialize f memory")
	}
}

func TestHostMayFormatFloats(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
		#include <stdarg.h>
		#include <stdio.h>
		char text[8], format[] = "%g";
		double number = 1.5;
		int wrapper(char *to, size_t size, const char *format, ...) {
			va_list list;
			va_start(list, format);
			return vsnprintf(to, size, format, list);
		}`})
	for _, name := range []string{"snprintf", "vsnprintf", "wrapper"} {
		p.Output(t, "weir", "cc", "-O2", "-mexec-model=reactor", "-Wl,--export=text,--export=format,--export=number,--export="+name, "a.c")
		got := script(t, p, `const e = new WebAssembly.Instance(module).exports;
			e.`+name+`(e.text.value, 8, e.format.value, e.number.value);
			process.stdout.write(Buffer.from(e.memory.buffer, e.text.value, 3));`)
		if got != "1.5" {
			t.Errorf("%s wrote %q", name, got)
		}
	}
}

const library = `
	__attribute__((import_module("host"), import_name("log"))) void report(int);
	int outside(int), answer = 41;
	__attribute__((constructor)) static void prepare(void) { answer++; }
	__attribute__((export_name("renamed"))) void named(void) { report(answer); }
	int plain(void) { return answer; }
	int twin(void) __attribute__((alias("plain")));
	int calls_out(int x) { return outside(x); }
	int (*pointer(void))(void) { return plain; }`

func TestExportOptions(t *testing.T) {
	const always = "__stack_pointer _initialize "
	p := harness.In(t, map[string]string{"a.c": library})
	for options, want := range map[string][2]string{
		"-mexec-model=reactor": {"host.log", always + "memory renamed"},
		"-nostdlib -Wl,--no-entry,--export,plain -Wl,--export -Xlinker twin -Wl,--export=named": {"host.log", always + "memory plain renamed twin"},
		"-Wl,--no-entry,--export-if-defined=malloc,--export-if-defined=answer":                  {"host.log", always + "answer memory renamed"},
		"-Wl,--no-entry,--export-all,--allow-undefined":                                         {"env.outside host.log", always + "answer calls_out memory plain pointer renamed twin"},
		"-Wl,--entry=plain,--import-memory":                                                     {"env.memory host.log", "__stack_pointer memory plain renamed"},
	} {
		p.Output(t, "weir", strings.Fields("cc -O2 --verify a.c "+options)...)
		expectInterface(t, p, want[0], want[1])
	}
	expect(t, p.Run(t, "weir", "cc", "a.c"), 1, "", `"main"`, "-mexec-model=reactor")
	expect(t, p.Run(t, "weir", "cc", "a.c", "-nostdlib"), 1, "", `"_start"`)
	expect(t, p.Run(t, "weir", "cc", "a.c", "-mexec-model=reactor", "-Wl,--export=absent"), 1, "", `"absent", needed by the command line`)
	expect(t, p.Run(t, "weir", "cc", "a.c", "-Wl,--export"), 2, "", "needs a value")
	expect(t, p.Run(t, "weir", "cc", "a.c", "-Wl,--exprot=f"), 2, "", "did you mean --export?")
}

func TestHostUsesExports(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": library})
	p.Output(t, "weir", "cc", "-O2", "-c", "a.c")
	options := strings.Fields("a.o -mexec-model=reactor -Wl,--export=answer,--export=pointer,--export=__heap_base,--export-table,--growable-table " +
		"-Wl,-z -Wl,stack-size=8192 -Wl,--initial-memory=131072,--max-memory=196608")
	p.Output(t, "weir", append([]string{"cc"}, options...)...)
	stream := p.Output(t, "weir-link", options...)
	for _, stage := range [][]string{{"weir", "dump"}, {"weir-codegen"}, {"weir-emit"}} {
		stream = p.With(stream).Output(t, stage[0], stage[1:]...)
	}
	if stream != p.Read(t, "a.wasm") {
		t.Error("the stages and the driver disagree")
	}
	got := script(t, p, `
		const e = new WebAssembly.Instance(module, { host: { log: console.log } }).exports;
		e._initialize();
		e.renamed();
		new Int32Array(e.memory.buffer, e.answer.value)[0] = 5;
		console.log(e.__indirect_function_table.get(e.pointer())(), e.__indirect_function_table.grow(1), e.__heap_base.value, e.memory.grow(1));
		try { e.memory.grow(1); } catch { console.log("full"); }`)
	if want := "42\n5 2 12304 2\nfull\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	expect(t, p.Run(t, "weir", "cc", "a.o", "-Wl,--no-entry,--initial-memory=65536"), 1, "", "initial memory is too small")
	expect(t, p.Run(t, "weir", "cc", "a.o", "-Wl,--no-entry,--max-memory=65536"), 1, "", "maximum memory is too small")
	expect(t, p.Run(t, "weir", "cc", "a.o", "-Wl,--max-memory=1000"), 2, "", "multiple of 65536")
}

func TestReactorPrintsAndContainsJumps(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
		#include <setjmp.h>
		#include <stdio.h>
		static jmp_buf back;
		__attribute__((noinline)) void jump(void) { longjmp(back, 1); }
		void guarded(void) { if (setjmp(back)) puts("back"); else jump(); }`})
	p.Output(t, "weir", "cc", "-O2", "--verify", "-mexec-model=reactor", "-Wl,--export-all", "a.c")
	got := script(t, p, `
		const host = new wasi.WASI({ version: "preview1" }), instance = new WebAssembly.Instance(module, host.getImportObject());
		host.initialize(instance);
		instance.exports.guarded();
		try { instance.exports.jump(); } catch (error) { console.log(error.name); }`)
	if want := "back\nRuntimeError\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
