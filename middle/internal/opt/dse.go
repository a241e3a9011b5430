package opt

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// maxDoomed bounds the locations that dse tracks at once.
const maxDoomed = 24

// dse removes the stores that nothing can read: those to a slot that is never
// read, and those overwritten or out of scope before the next read in their block.
func dse(o *optimizer) {
	m := o.memoryModel()
	read := ir.Table(o.marks, o.f.NumValues())
	o.marks = read
	if o.f.HasSlots() {
		m.eachUse(o.f, func(root *ir.Value, use useKind) { read[root.ID] = read[root.ID] || use != writeUse })
	}
	removed := false
	doomed := make([]location, 0, maxDoomed) // whose contents will not be used
	for _, b := range o.f.Blocks {
		doomed = doomed[:0]
		frameDoomed := b.Term().Op == ir.Return
		for _, v := range slices.Backward(b.Body()) {
			at, writes := m.overwritten(v)
			inFrame := at.root != nil && at.root.Op == ir.Slot
			if writes && v.Op != ir.Dead && (inFrame && (frameDoomed || !read[at.root.ID]) || anyCovers(doomed, at)) {
				v.Delete()
				removed = true
				continue
			}
			if writes && len(doomed) < maxDoomed {
				doomed = append(doomed, at)
			}
			if v.Op.Reads() {
				frameDoomed = false
				doomed = slices.DeleteFunc(doomed, func(l location) bool { return m.mayRead(v, l) })
			}
		}
	}
	if removed {
		o.changedValues()
	}
}

// overwritten returns the location whose old contents v does away with.
func (m *memoryModel) overwritten(v *ir.Value) (location, bool) {
	switch {
	case v.Has(ir.Volatile):
	case v.Op == ir.Store:
		return m.accessed(v), true
	case v.Op == ir.MemCopy, v.Op == ir.MemFill:
		return m.region(v, 0), true
	case v.Op == ir.Dead:
		return m.at(v.Args[0], 0, v.Args[0].Aux, ir.AliasAny), true
	}
	return location{}, false
}

func anyCovers(locations []location, at location) bool {
	// A read of the later store's kind is all that was looked for in between.
	return slices.ContainsFunc(locations, func(l location) bool {
		return l.covers(at) && (l.alias == ir.AliasAny || l.alias == at.alias)
	})
}
