package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/pass"
)

// maxDoomed bounds the locations that dse tracks at once.
const maxDoomed = 24

// RemoveDeadStores removes the stores that nothing can read: those to a slot that is never
// read, and those overwritten or out of scope before the next read in their block.
func RemoveDeadStores(o *pass.Context) {
	m := o.Memory()
	read := ir.Table(o.Marks, o.F.NumValues())
	o.Marks = read
	if o.F.HasSlots() {
		m.EachUse(o.F, func(root *ir.Value, use alias.Use) { read[root.ID] = read[root.ID] || use != alias.Writing })
	}
	removed := false
	doomed := make([]alias.Location, 0, maxDoomed) // whose contents will not be used
	for _, b := range o.F.Blocks {
		doomed = doomed[:0]
		frameDoomed := b.Term().Op == ir.Return
		for _, v := range slices.Backward(b.Body()) {
			at, writes := m.Written(v)
			writes = writes && !v.Has(ir.Volatile) && v.Op != ir.Live
			if writes && v.Op != ir.Dead && (at.InFrame() && (frameDoomed || !read[at.Root.ID]) || anyCovers(doomed, at)) {
				v.Delete()
				removed = true
				continue
			}
			if writes && len(doomed) < maxDoomed {
				doomed = append(doomed, at)
			}
			if v.Op.Reads() {
				frameDoomed = false
				doomed = slices.DeleteFunc(doomed, func(l alias.Location) bool { return m.MaySee(v, l) })
			}
		}
	}
	if removed {
		o.ChangedValues()
	}
}

func anyCovers(locations []alias.Location, at alias.Location) bool {
	// A read of the later store's kind is all that was looked for in between.
	return slices.ContainsFunc(locations, func(l alias.Location) bool {
		return l.Covers(at) && (l.Kind == ir.AliasAny || l.Kind == at.Kind)
	})
}
