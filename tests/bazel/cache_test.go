//go:build bazel

package bazel

import (
	"fmt"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestEdits(t *testing.T) {
	const link = "WeirLink many.linked"
	for _, c := range []struct{ name, file, from, to, want string }{
		{"code of the binary", "main.c", "+ 1000", "+ 2000", "WeirCodegen many.module WeirEmit many.wasm " + link + " WeirLower main.ir WeirOpt main.o WeirParse main.ast"},
		{"code of a library", "part7.c", "+ 0;", "+ 70;", "WeirArchive parts.a WeirCodegen many.module WeirEmit many.wasm " + link + " WeirLower part7.ir WeirOpt part7.o WeirParse part7.ast"},
		{"header", "seven.h", "#define", "/* Only one source includes this. */ #define", "WeirParse part7.ast"},
		{"comment", "main.c", "// The sum", "// A longer remark on the sum", "WeirParse main.ast"},
	} {
		t.Run(c.name, func(t *testing.T) {
			shared.bazel(t, "build", "//many")
			shared.edit(t, "many/"+c.file, c.from, c.to)
			expect(t, fmt.Sprint(shared.spawns(t, "//many")), "["+c.want+"]")
		})
	}
}

// Another checkout has its own clone of Weir, and compiles everything again.
func TestOtherCheckout(t *testing.T) {
	args := []string{"//many", "--output_groups=+wat"}
	shared.bazel(t, append([]string{"build"}, args...)...)
	other := private(t, "MODULE.bazel")
	spawns := other.spawns(t, append(args, "--spawn_strategy=sandboxed,local")...)
	expectAllStages(t, spawns)
	for _, s := range spawns {
		expectHermetic(t, s)
		if output := s.ListedOutputs[0]; shared.Read(t, output) != other.Read(t, output) {
			t.Errorf("%v differs between the checkouts", s)
		}
	}
}

// expectHermetic checks that an action ran in a sandbox, without variables, on
// nothing but sources and what the build made.
func expectHermetic(t *testing.T, s spawn) {
	t.Helper()
	if !strings.HasSuffix(s.Runner, "sandbox") || len(s.EnvironmentVariables) > 0 {
		t.Errorf("%v ran by %s, with the variables %v", s, s.Runner, s.EnvironmentVariables)
	}
	for _, input := range s.Inputs {
		if !strings.HasPrefix(input.Path, "many/") && !strings.HasPrefix(input.Path, "bazel-out/") {
			t.Errorf("%v reads %s", s, input.Path)
		}
	}
}

// expectAllStages checks the actions of a clean build of //many.
func expectAllStages(t *testing.T, spawns []spawn) {
	t.Helper()
	const sources = 9
	counts := map[string]int{}
	for _, s := range spawns {
		counts[s.Mnemonic]++
	}
	expect(t, fmt.Sprint(counts), fmt.Sprint(map[string]int{
		"WeirParse": sources, "WeirLower": sources, "WeirOpt": sources,
		"WeirArchive": 1, "WeirLibc": 1, "WeirLink": 1, "WeirCodegen": 1, "WeirEmit": 2,
	}))
}

func TestWorkers(t *testing.T) {
	shared.bazel(t, "build", "//many", "--spawn_strategy=sandboxed,local")
	want := shared.Read(t, "bazel-bin/many/many.wasm")
	shared.Output(t, harness.Tool(t, "rm"), "-rf", "bazel-bin/many/")
	for _, s := range shared.spawns(t, "//many") {
		if s.Mnemonic != "WeirArchive" && s.Mnemonic != "WeirLibc" && !strings.Contains(s.Runner, "worker") {
			t.Errorf("%v ran by %s", s, s.Runner)
		}
	}
	if shared.Read(t, "bazel-bin/many/many.wasm") != want {
		t.Error("workers make another module")
	}
}
