package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/pass"
)

// RemoveDeadValues removes the values that no effect depends on, cycles of them included.
func RemoveDeadValues(o *pass.Context) {
	needed := ir.Table(o.Marks, o.F.NumValues())
	work := o.Values[:0]
	for _, b := range o.F.Blocks {
		for _, v := range b.Code {
			if !v.HasEffect() || v.Op.IsMarker() || needed[v.ID] || isPureCall(v) {
				continue
			}
			needed[v.ID] = true
			for work = append(work, v); len(work) > 0; {
				user := work[len(work)-1]
				work = work[:len(work)-1]
				for _, arg := range user.Args {
					if !needed[arg.ID] {
						needed[arg.ID] = true
						work = append(work, arg)
					}
				}
			}
		}
	}
	o.Marks, o.Values = needed, work

	removed := false
	isDead := func(v *ir.Value) bool {
		dead := !needed[v.ID] && (!v.Op.IsMarker() || !needed[v.Args[0].ID])
		removed = removed || dead
		return dead
	}
	for _, b := range o.F.Blocks {
		b.Phis, b.Code = slices.DeleteFunc(b.Phis, isDead), slices.DeleteFunc(b.Code, isDead)
	}
	if removed {
		o.Changes++
	}
}

// isPureCall goes by the declaration. A function that is seen to write nothing may still
// never return.
func isPureCall(v *ir.Value) bool { return v.Op == ir.Call && v.Sym.Is(ir.Pure) && v.Fits(v.Sym.Sig) }
