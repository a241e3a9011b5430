package opt

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// dce removes the values that no effect depends on, cycles of them included.
func dce(o *optimizer) {
	needed := ir.Table(o.marks, o.f.NumValues())
	work := o.values[:0]
	for _, b := range o.f.Blocks {
		for _, v := range b.Code {
			if !v.HasEffect() || v.Op.IsMarker() || needed[v.ID] {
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
	o.marks, o.values = needed, work

	removed := false
	isDead := func(v *ir.Value) bool {
		dead := !needed[v.ID] && (!v.Op.IsMarker() || !needed[v.Args[0].ID])
		removed = removed || dead
		return dead
	}
	for _, b := range o.f.Blocks {
		b.Phis, b.Code = slices.DeleteFunc(b.Phis, isDead), slices.DeleteFunc(b.Code, isDead)
	}
	if removed {
		o.changes++
	}
}
