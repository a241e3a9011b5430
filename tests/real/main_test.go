//go:build real

// Package real_test builds programs that other people wrote, and downloads them
// to do so.
package real_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/weircc/weir/tests/corpus"
	"github.com/weircc/weir/tests/internal/harness"
)

func TestMain(m *testing.M) { harness.Main(m) }

var levels = []string{"-O0", "-O2", "-Os"}

// load returns one of the corpus's programs.
func load(t *testing.T, name string) corpus.Program {
	t.Helper()
	harness.Tool(t, "apt-get")
	harness.Tool(t, "npm")
	programs, err := corpus.Load(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	return programs[slices.IndexFunc(programs, func(p corpus.Program) bool { return p.Name == name })]
}

func read(t *testing.T, path string) string { return harness.Process{}.Read(t, path) }

// native builds p with the host's compiler.
func native(t *testing.T, p corpus.Program) string {
	t.Helper()
	executable := filepath.Join(t.TempDir(), p.Name)
	build := p.NativeBuild(executable)
	harness.Process{}.Output(t, harness.Tool(t, build[0]), build[1:]...)
	return executable
}

// runner runs a module that has the process's directory mounted.
type runner func(p harness.Process, args ...string) string

// everywhere calls test for the valid module of each level, on each engine.
func everywhere(t *testing.T, p corpus.Program, test func(t *testing.T, run runner)) {
	for _, level := range levels {
		t.Run(level, func(t *testing.T) {
			t.Parallel()
			module := filepath.Join(t.TempDir(), p.Name+".wasm")
			harness.Process{}.Output(t, "weir", slices.Concat([]string{"cc", level, "-w", "-o", module}, p.Options, p.Sources)...)
			t.Run("valid", func(t *testing.T) { harness.Process{}.Output(t, harness.Tool(t, "wasm-validate"), module) })
			t.Run("wazero", func(t *testing.T) { test(t, on(t, "weir", "run", module)) })
			t.Run("node", func(t *testing.T) { test(t, on(t, harness.Tool(t, "node"), loader(t), module)) })
		})
	}
}

func on(t *testing.T, engine, firstArg, module string) runner {
	return func(p harness.Process, args ...string) string {
		t.Helper()
		return p.Output(t, engine, append([]string{firstArg, "--dir", ".", module}, args...)...)
	}
}

func loader(t *testing.T) string {
	path, err := filepath.Abs("../../runtime/node/run.mjs")
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// expect compares outputs that may be too long to print.
func expect(t *testing.T, what, got, want string) {
	t.Helper()
	if got == want {
		return
	}
	at := 0
	for at < min(len(got), len(want)) && got[at] == want[at] {
		at++
	}
	describe := func(s string) string { return fmt.Sprintf("%.60q of %d bytes", s[at:], len(s)) }
	t.Errorf("%s differs at byte %d: got %s, want %s", what, at, describe(got), describe(want))
}

func expectGone(t *testing.T, p harness.Process, name string) {
	t.Helper()
	if _, err := os.Stat(filepath.Join(p.Dir, name)); !os.IsNotExist(err) {
		t.Errorf("%s should have been removed: %v", name, err)
	}
}
