//go:build real

package real_test

import (
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestLua(t *testing.T) {
	t.Parallel()
	p := load(t, "lua")
	files := map[string]string{"control.lua": read(t, "testdata/control.lua")}
	want := harness.In(t, files).Output(t, native(t, p), "control.lua")
	everywhere(t, p, func(t *testing.T, run runner) {
		expect(t, "the output", run(harness.In(t, files), "control.lua"), want)
	})
}
