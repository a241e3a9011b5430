//go:build bazel

package bazel

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

const wasi = "--platforms=@weir//:wasm32_wasi"

// One test program is built by both kinds of rule, and by a mixture, with the same attributes.
func TestAttributes(t *testing.T) {
	t.Setenv("INHERITED", "yes")
	for _, targets := range [][]string{{"wasm_test", "mixed_test"}, {"cc_test", "mixed_test", wasi}} {
		args := []string{"test", "--test_env=FROM_FLAG=a b", "--test_env=INHERITED", "//attributes:" + targets[0], "//attributes:" + targets[1]}
		shared.bazel(t, append(args, targets[2:]...)...)
		for _, name := range targets[:2] {
			expect(t, shared.Read(t, "bazel-testlogs/attributes/"+name+"/shard_2_of_2/test.xml"), "<testsuites name=\"shard 1\"/>\n")
		}
	}
}

func TestCCLibraryRunsStages(t *testing.T) {
	actions := shared.bazel(t, "aquery", "--noinclude_commandline", "--include_aspects", `mnemonic("Weir.*", deps(//attributes:mixed_test))`)
	for _, output := range []string{"base.ast", "base.ir", "base.o"} {
		if !strings.Contains(actions, "_weir/mixed_base/"+output) {
			t.Errorf("no action makes %s", output)
		}
	}
}

func TestModuleAsTool(t *testing.T) {
	shared.bazel(t, "build", "//:greeting")
	expect(t, shared.Read(t, "bazel-bin/greeting.txt"), "Hello from WebAssembly\n")
}

func TestCompileCommands(t *testing.T) {
	shared.bazel(t, "run", "//attributes:commands")
	var entries []struct {
		Directory, File string
		Arguments       []string
	}
	if err := json.Unmarshal([]byte(shared.Read(t, "compile_commands.json")), &entries); err != nil || len(entries) != 7 {
		t.Fatal(entries, err)
	}
	for _, e := range entries {
		harness.Process{Dir: e.Directory}.Output(t, harness.Tool(t, "clang-22"), append(e.Arguments[1:], "-fsyntax-only", "-w")...)
	}
}

func TestFailingTest(t *testing.T) {
	const testsFailed = 3
	if r := shared.try(t, "test", "//attributes:wasm_test", "--test_arg=extra"); r.Status != testsFailed || !strings.Contains(r.Stdout, "failed: argc == 2") {
		t.Errorf("got %+v", r)
	}
}

func TestModes(t *testing.T) {
	for mode, want := range map[string]string{"fastbuild": "asserts\n", "dbg": "asserts\n", "opt": "optimised\n"} {
		expect(t, shared.bazel(t, "run", "-c", mode, "//many:mode"), want)
	}
	shared.bazel(t, "build", "-c", "opt", "//many:cc_mode", wasi)
	if !strings.Contains(shared.Read(t, "bazel-bin/many/cc_mode.wasm"), "optimised") {
		t.Error("-c opt does not optimise a cc_binary")
	}
}

func TestSameAsDriver(t *testing.T) {
	for _, c := range []struct{ target, mode, options string }{
		{"mode", "fastbuild", "many/mode.c -O0"},
		{"small", "fastbuild", "many/mode.c -Os -s"},
		{"mode", "opt", "many/mode.c -O2 -DNDEBUG"},
		{"vector", "opt", "many/vector.c -O2 -DNDEBUG -msimd128 -mtail-call"},
	} {
		want := shared.weir(t, strings.Fields("cc -o - "+c.options)...)
		shared.bazel(t, "build", "-c", c.mode, "//many:"+c.target)
		if got := shared.Read(t, "bazel-bin/many/"+c.target+".wasm"); got != want {
			t.Errorf("%s: Bazel's %d bytes differ from the driver's %d", c.options, len(got), len(want))
		}
	}
}

func TestSmallLanguages(t *testing.T) {
	for target, want := range map[string]string{"sum": "45\n", "fibonacci": "55\n", "counter": "42\n"} {
		expect(t, shared.bazel(t, "run", "@weir//examples/languages:"+target, "--", "10"), want)
	}
}

func TestOutputGroups(t *testing.T) {
	shared.bazel(t, "build", "//many", "--output_groups=ast,ir,module,wat")
	for _, stream := range []string{"many/main.ast", "many/main.o", "many.linked", "many.module"} {
		if text := shared.weir(t, "dump", "bazel-bin/many/_weir/"+stream); !strings.Contains(text, "main") {
			t.Errorf("%s holds:\n%s", stream, text)
		}
	}
	if text := shared.Read(t, "bazel-bin/many/many.wat"); !strings.HasPrefix(text, "(module") {
		t.Errorf("many.wat holds:\n%s", text)
	}
}

func TestReplacedStage(t *testing.T) {
	shared.bazel(t, "build", "//hello", "--extra_toolchains=//stages:everywhere")
	expect(t, shared.Read(t, "bazel-bin/hello/hello.wasm"), "emitted from hello.module\n")
}

func TestErrors(t *testing.T) {
	for target, want := range map[string][]string{
		"missing":    {"errors/missing.c:1:10: ", "nowhere.h"},
		"undeclared": {"errors/undeclared.c:1:10: ", "errors/undeclared.h"},
		"wrong":      {"errors/wrong.c:1:25: error: ", "nothing"},
	} {
		expectFailure(t, want, "//errors:"+target)
		expectFailure(t, want, "//errors:cc_"+target, wasi)
	}
	for _, strategy := range []string{"local", "sandboxed", "worker"} {
		expectFailure(t, []string{"errors/undeclared.h' file not found"}, "//errors:undeclared", "--strategy=WeirParse="+strategy)
	}
	// Without a sandbox, the dependency file gives the header away.
	expectFailure(t, []string{"undeclared inclusion", "errors/undeclared.h"}, "//errors:cc_undeclared", wasi, "--strategy=CppCompile=local")
	expectFailure(t, []string{"errors/other.cc", "only C"}, "//errors:cc_other", wasi)
}

func expectFailure(t *testing.T, messages []string, args ...string) {
	t.Helper()
	r := shared.try(t, append([]string{"build"}, args...)...)
	for _, message := range messages {
		if r.Status != 1 || !strings.Contains(r.Stderr, message) {
			t.Errorf("building %s: want a failure with %q, got status %d and:\n%s", args, message, r.Status, r.Stderr)
		}
	}
}
