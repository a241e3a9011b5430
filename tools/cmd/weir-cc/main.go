// Weir-cc is weir cc --native in one word, for builds that expect a native compiler.
package main

import (
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/tools/internal/driver"
)

func main() { cli.Main("weir-cc", driver.NativeCC) }
