//go:build real

package real_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

var warning = regexp.MustCompile(`(?m)^(.*:\d+):\d+: warning: .*\[(-W.*)\]$`)

// warnings returns the file, line and name of each warning in a compiler's output.
func warnings(stderr string) (found []string) {
	for _, match := range warning.FindAllStringSubmatch(stderr, -1) {
		found = append(found, match[1]+" "+match[2])
	}
	return found
}

// TestNoFalseAlarms expects every warning to be one that clang gives too, when
// it reads the same headers.
func TestNoFalseAlarms(t *testing.T) {
	t.Parallel()
	clang := harness.Tool(t, "clang-22")
	for _, name := range []string{"zlib", "bzip2", "lua", "sqlite"} {
		p := load(t, name)
		for _, source := range p.Sources {
			for _, options := range []string{"", "-Wall -Wextra"} {
				args := slices.Concat(strings.Fields(options), p.Options, []string{source})
				ours := harness.Process{}.Run(t, "weir-parse", append([]string{"-O0", "-o", "/dev/null"}, args...)...)
				if ours.Status == 0 && ours.Stderr == "" {
					continue
				}
				theirs := warnings(harness.Process{}.Run(t, clang,
					append(strings.Fields("--target=wasm32-wasip1 -fsyntax-only -nostdinc -isystem ../../runtime/libc/include"), args...)...).Stderr)
				found := warnings(ours.Stderr)
				if ours.Status != 0 || len(found) == 0 || slices.ContainsFunc(found, func(w string) bool { return !slices.Contains(theirs, w) }) {
					t.Errorf("%s %s:\n%sclang gives only %q", options, source, ours.Stderr, theirs)
				}
			}
		}
	}
}
