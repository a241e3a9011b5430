//go:build real

package real_test

import (
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestCsmith(t *testing.T) {
	t.Parallel()
	harness.Tool(t, "csmith")
	r := harness.Process{}.Run(t, harness.Tool(t, "go"), "run", "github.com/weircc/weir/tools/csmith",
		"-weir", harness.Command("weir"), "-clang", harness.Tool(t, "clang-22"), "-n", "15")
	if r.Status != 0 || !strings.HasPrefix(r.Stdout, "15 agree, 0 failed") {
		t.Errorf("%s%s", r.Stdout, r.Stderr)
	}
}
