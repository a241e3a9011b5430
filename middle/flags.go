package middle

import (
	"fmt"

	"github.com/weircc/weir/internal/cli"
)

// OptimizeFlags returns the options that weir cc and weir-opt share.
func OptimizeFlags(o *OptimizeOptions) []cli.Flag {
	return []cli.Flag{
		cli.LevelFlag(&o.Level, fmt.Sprintf("optimise for speed, or for size (default -%s)", o.Level)),
		cli.Bool("-fno-strict-aliasing", &o.NoStrictAliasing, "let a pointer of any type point to any object"),
		cli.Bool("-fno-builtin", &o.NoBuiltins, "assume nothing about functions with standard names"),
		cli.VerifyFlag(&o.Verify),
	}
}
