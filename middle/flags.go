package middle

import (
	"fmt"

	"github.com/weircc/weir/internal/cli"
	"github.com/weircc/weir/internal/ir"
)

// OptimizeFlags returns the options that weir cc and weir-opt share.
func OptimizeFlags(o *OptimizeOptions) []cli.Flag {
	return []cli.Flag{
		cli.LevelFlag(&o.Level, fmt.Sprintf("optimise for speed, or for size (default -%s)", o.Level)),
		cli.Bool("-fno-strict-aliasing", &o.NoStrictAliasing, "let a pointer of any type point to any object"),
		cli.Bool("-fno-builtin", &o.NoBuiltins, "assume nothing about functions with standard names"),
		tune(&o.Tuning, "-fno-optimize-sibling-calls", ir.NoTailCalls, 0, "leave calls in tail position as they are"),
		tune(&o.Tuning, "-foptimize-sibling-calls", 0, ir.NoTailCalls, ""),
		tune(&o.Tuning, "-mtail-call", ir.TailCallInstructions, 0, "use return_call, which not every engine has"),
		tune(&o.Tuning, "-mno-tail-call", 0, ir.TailCallInstructions, ""),
		tune(&o.Tuning, "-fstack-alloc=naive", ir.NoSlotSharing, 0, "let no two variables share space in a frame"),
		tune(&o.Tuning, "-fstack-alloc=shared", 0, ir.NoSlotSharing, ""),
		SIMDFlag(&o.Tuning),
		tune(&o.Tuning, "-mno-simd128", 0, ir.SIMD, ""),
		cli.TimeFlag(),
		cli.VerifyFlag(&o.Verify),
	}
}

// SIMDFlag returns -msimd128, which weir-lower takes too.
func SIMDFlag(tuning *ir.Tuning) cli.Flag {
	return tune(tuning, "-msimd128", ir.SIMD, 0, "use SIMD instructions for vector types and simple loops")
}

func tune(tuning *ir.Tuning, name string, set, unset ir.Tuning, help string) cli.Flag {
	return cli.Flag{Name: name, Help: help, Set: func(string) error {
		*tuning = *tuning&^unset | set
		return nil
	}}
}
