package cli

import (
	"errors"
	"strconv"

	"github.com/weircc/weir/internal/base/timing"
	"github.com/weircc/weir/internal/ir"
)

// LevelFlag returns -O.
func LevelFlag(p *ir.Level, help string) Flag {
	return Flag{"-O", Joined, "0|1|2|3|s", help, func(value string) error {
		switch n, err := strconv.ParseUint(value, 10, 8); {
		case err == nil:
			*p = ir.Level(min(n, uint64(ir.O3)))
		case value == "" || value == "g":
			*p = ir.O1
		case value == "fast":
			*p = ir.O3
		case value == "s" || value == "z":
			*p = ir.Os
		default:
			return errors.New("the levels are 0, 1, 2, 3 and s")
		}
		return nil
	}}
}

// VerifyFlag returns --verify.
func VerifyFlag(p *bool) Flag { return Bool("--verify", p, "check the IR after each pass") }

// TimeFlag returns -ftime-report.
func TimeFlag() Flag {
	return Flag{Name: "-ftime-report", Help: "print the time of each stage and pass", Set: func(string) error { timing.Enable(); return nil }}
}
