// Weir-cc is weir cc in one word, for the builds that need that.
package main

import (
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/tools/internal/driver"
)

func main() { cli.Main("weir-cc", driver.CC) }
