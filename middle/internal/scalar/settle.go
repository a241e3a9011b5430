package scalar

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/pass"
)

// Settle answers each __builtin_constant_p that is still open with no, now that
// no more inlining can make its argument a constant.
func Settle(o *pass.Context) {
	if !o.F.Uses(ir.IsConst) {
		return
	}
	for _, b := range o.F.Blocks {
		for _, v := range b.Code {
			if v.Op == ir.IsConst {
				v.ReplaceWith(o.F.Bool(v.Args[0].Op == ir.Const))
			}
		}
	}
	o.ChangedValues()
	// Even at -O0, programs count on the branch not taken to vanish.
	o.CleanUp = true
}
