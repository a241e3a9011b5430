//go:build real

package real_test

import (
	"path/filepath"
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

func TestCsmithNeverRunsItself(t *testing.T) {
	t.Parallel()
	bin := t.TempDir()
	harness.Process{}.Output(t, harness.Tool(t, "go"), "build", "-o", bin, "github.com/weircc/weir/tools/csmith")
	r := harness.Process{Env: []string{"PATH=" + bin}}.Run(t, filepath.Join(bin, "csmith"), "-n", "1")
	if r.Status != 1 || !strings.Contains(r.Stderr, "not the generator") {
		t.Errorf("status %d: %s", r.Status, r.Stderr)
	}
}
