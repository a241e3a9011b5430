//go:build real

package real_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// Real code has shapes that random programs lack, and a wrong value may go unnoticed in a run.
func TestEveryPassKeepsTheIRValid(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"zlib", "bzip2", "lua", "sqlite"} {
		p := load(t, name)
		for _, options := range []string{"-O2", "-Os", "-O3 -msimd128 -mtail-call"} {
			args := slices.Concat(strings.Fields("cc --verify -w -o /dev/null "+options), p.Options, p.Sources)
			if r := (harness.Process{}).Run(t, "weir", args...); r.Status != 0 {
				t.Errorf("%s %s: %s", name, options, r.Stderr)
			}
		}
	}
}
