package libm

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestMain(m *testing.M) { harness.Main(m) }

// driver is testdata/driver.c, compiled by Weir.
var driver = sync.OnceValues(func() ([]byte, error) {
	var messages strings.Builder
	cmd := exec.Command(harness.Command("weir"), "cc", "-O2", filepath.Join("testdata", "driver.c"), "-o", "-")
	cmd.Stderr = &messages
	wasm, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("compiling the driver: %w\n%s", err, &messages)
	}
	return wasm, nil
})
