// Weir is the driver: it runs the stages of the toolchain in one process.
package main

import (
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/tools/internal/driver"
)

func main() { cli.Main("weir", driver.Weir) }
