package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestMain(m *testing.M) { harness.Main(m) }

var levels = []string{"-O0", "-O1", "-O2", "-O3", "-Os", "-Oz"}

func absolute(t *testing.T, path string) string {
	t.Helper()
	path, err := filepath.Abs(path)
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// optionsOf returns the options that a first line "// options: ..." asks for.
func optionsOf(source string) []string {
	first, _, _ := strings.Cut(source, "\n")
	if options, ok := strings.CutPrefix(first, "// options:"); ok {
		return strings.Fields(options)
	}
	return nil
}

// Each programs/*/NAME.c must print NAME.out, at every level and on both engines.
// It runs with an empty directory as its root.
func TestPrograms(t *testing.T) {
	sources, err := filepath.Glob("programs/*/*.c")
	if err != nil || len(sources) == 0 {
		t.Fatal("no programs", err)
	}
	var here harness.Process
	for _, source := range sources {
		name := strings.TrimSuffix(source, ".c")
		for _, level := range levels {
			t.Run(strings.TrimPrefix(name, "programs"+string(os.PathSeparator))+level, func(t *testing.T) {
				t.Parallel()
				module := filepath.Join(t.TempDir(), "program.wasm")
				here.Output(t, "weir", append([]string{"cc", level, "--verify", source, "-o", module}, optionsOf(here.Read(t, source))...)...)
				check := func(t *testing.T, engine ...string) {
					got := here.Output(t, engine[0], append(engine[1:], "--dir", t.TempDir()+":/", module)...)
					if want := here.Read(t, name+".out"); got != want {
						t.Errorf("got:\n%s\nwant:\n%s", got, want)
					}
				}
				check(t, "weir", "run")
				t.Run("validate", func(t *testing.T) { here.Output(t, harness.Tool(t, "wasm-validate"), module) })
				if level == "-O2" {
					t.Run("node", func(t *testing.T) { check(t, harness.Tool(t, "node"), "../runtime/node/run.mjs") })
				}
			})
		}
	}
}
