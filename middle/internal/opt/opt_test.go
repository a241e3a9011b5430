package opt

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
)

var update = flag.Bool("update", false, "rewrite the expectations in testdata")

const divider = "; ---- becomes\n"

// A file of testdata starts with "; passes: a,b" or "; pipeline", and holds a unit,
// the divider, and what the unit must become.
func TestPasses(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.ir")
	tested := map[string]bool{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		input, want, _ := strings.Cut(string(text), divider)
		options := Options{Level: ir.O2, Verify: true}
		first, _, _ := strings.Cut(input, "\n")
		if list, ok := strings.CutPrefix(first, "; passes: "); ok {
			options.Passes = strings.Split(list, ",")
			tested[options.Passes[0]] = true
		}
		t.Run(filepath.Base(path), func(t *testing.T) {
			u, err := irtext.Parse(input)
			if err == nil {
				err = Unit(u, options)
			}
			if err != nil {
				t.Fatal(err)
			}
			_, got, _ := strings.Cut(irtext.Print(u), "\n")
			if got = strings.ReplaceAll(got, " O2 {", " {"); *update {
				want, err = got, os.WriteFile(path, []byte(input+divider+got), 0o666)
			}
			if got != want || err != nil {
				t.Errorf("%v\ngot:\n%s\nwant:\n%s", err, got, want)
			}
		})
	}
	for _, name := range PassNames() {
		if !tested[name] {
			t.Errorf("no file of testdata tests the pass %s", name)
		}
	}
}
