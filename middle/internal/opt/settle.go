package opt

import "github.com/weircc/weir/internal/ir"

// settle answers each __builtin_constant_p that is still open with no, now that
// no more inlining can make its argument a constant.
func settle(o *optimizer) {
	if !o.f.Uses(ir.IsConst) {
		return
	}
	for _, b := range o.f.Blocks {
		for _, v := range b.Code {
			if v.Op == ir.IsConst {
				v.ReplaceWith(o.f.Bool(v.Args[0].Op == ir.Const))
			}
		}
	}
	o.changedValues()
	// Even at -O0, programs count on the branch not taken to vanish.
	simplify(o)
}
