package libm

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
)

// driver is testdata/driver.c, compiled by Weir.
var driver = sync.OnceValues(func() (wasm []byte, err error) {
	dir, err := os.MkdirTemp("", "libm")
	if err != nil {
		return nil, err
	}
	defer func() {
		if removeErr := os.RemoveAll(dir); err == nil {
			err = removeErr
		}
	}()
	weir, module := filepath.Join(dir, "weir.exe"), filepath.Join(dir, "driver.wasm")
	for _, command := range [][]string{
		{"go", "build", "-o", weir, "github.com/weircc/weir/tools/weir"},
		{weir, "cc", "-O2", filepath.Join("testdata", "driver.c"), "-o", module},
	} {
		if output, err := exec.Command(command[0], command[1:]...).CombinedOutput(); err != nil {
			return nil, fmt.Errorf("%v: %w\n%s", command, err, output)
		}
	}
	return os.ReadFile(module)
})
