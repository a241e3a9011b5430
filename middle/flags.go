package middle

import (
	"errors"
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir"
)

// Flags returns the options of weir cc for lowering and optimising.
func (o *Options) Flags() []cli.Flag {
	return append(codeFlags(&o.OptimizeOptions), o.loweringFlags()...)
}

// LowerFlags returns the options of weir-lower.
func (o *Options) LowerFlags() []cli.Flag { return append(o.loweringFlags(), simdFlag(&o.Tuning)) }

func (o *Options) loweringFlags() []cli.Flag {
	return []cli.Flag{
		{Name: "-g", Form: cli.Joined, Help: "keep source positions, which become DWARF line tables", Set: o.setDebugLevel},
		cli.Bool("-fcommon", &o.Common, "let several units define a variable that has no initialiser"),
		{Name: "-fno-common", Set: func(string) error { o.Common = false; return nil }},
	}
}

// setDebugLevel takes what follows -g. All kinds of debug information are one.
func (o *Options) setDebugLevel(level string) error {
	switch strings.TrimPrefix(level, "gdb") {
	case "0":
		o.Positions = false
	case "", "1", "2", "3", "lldb", "line-tables-only", "mlt", "dwarf", "dwarf-2", "dwarf-3", "dwarf-4", "dwarf-5":
		o.Positions = true
	case "column-info", "no-column-info", "strict-dwarf", "no-split-dwarf":
	default:
		return errors.New("expected -g, or -g0 to -g3")
	}
	return nil
}

// OptimizeFlags returns the options of weir-opt.
func OptimizeFlags(o *OptimizeOptions) []cli.Flag {
	return append(codeFlags(o), o.NoBuiltins.Flags()...)
}

func codeFlags(o *OptimizeOptions) []cli.Flag {
	return []cli.Flag{
		cli.LevelFlag(&o.Level, fmt.Sprintf("optimise for speed, or for size (default -%s)", o.Level)),
		cli.Bool("-fno-strict-aliasing", &o.NoStrictAliasing, "let a pointer of any type point to any object"),
		tune(&o.Tuning, "-fno-optimize-sibling-calls", ir.NoTailCalls, 0, "leave calls in tail position as they are"),
		tune(&o.Tuning, "-foptimize-sibling-calls", 0, ir.NoTailCalls, ""),
		tune(&o.Tuning, "-mtail-call", ir.TailCallInstructions, 0, "use return_call, which not every engine has"),
		tune(&o.Tuning, "-mno-tail-call", 0, ir.TailCallInstructions, ""),
		tune(&o.Tuning, "-fstack-alloc=naive", ir.NoSlotSharing, 0, "let no two variables share space in a frame"),
		tune(&o.Tuning, "-fstack-alloc=shared", 0, ir.NoSlotSharing, ""),
		simdFlag(&o.Tuning),
		tune(&o.Tuning, "-mno-simd128", 0, ir.SIMD, ""),
		cli.VerifyFlag(&o.Verify),
	}
}

func simdFlag(tuning *ir.Tuning) cli.Flag {
	return tune(tuning, "-msimd128", ir.SIMD, 0, "use SIMD instructions for vector types and simple loops")
}

func tune(tuning *ir.Tuning, name string, set, unset ir.Tuning, help string) cli.Flag {
	return cli.Flag{Name: name, Help: help, Set: func(string) error {
		*tuning = *tuning&^unset | set
		return nil
	}}
}

// PassesFlag returns the option that names the passes to run.
func PassesFlag(passes *[]string) cli.Flag {
	help := "run just these, of: " + strings.Join(PassNames(), ", ")
	return cli.Flag{Name: "--passes", Form: cli.Assigned, Arg: "A,B", Help: help, Set: func(list string) error {
		*passes = append([]string{}, strings.FieldsFunc(list, func(r rune) bool { return r == ',' })...)
		return CheckPasses(*passes)
	}}
}
