package alias

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
)

// private reports whether only accesses with the location's root can reach it.
func (m *Model) private(l *Location) bool {
	return l.Root != nil && (l.Root.Op == ir.Slot || l.Root.Op == ir.Param) && !m.Escaped(l.Root)
}

// Overlap reports whether two locations may share a byte, whatever their kinds. If so,
// a write to one must not pass a write to the other, nor an earlier read of it.
func (m *Model) Overlap(a, b Location) bool {
	switch {
	case a.SameBase(b):
		return a.Offset < b.Offset+b.Size && b.Offset < a.Offset+a.Size
	case a.Root != nil && b.Root != nil:
		return SameObject(a.Root, b.Root) || m.hasOtherNames(a.Root, b.Root) || m.hasOtherNames(b.Root, a.Root)
	}
	return !m.private(&a) && !m.private(&b) && !fresher(&a, &b) && !fresher(&b, &a)
}

// hasOtherNames reports whether the object of one root may be that of another. An
// allocator that the program supplies may hand out part of an array that it shares.
func (m *Model) hasOtherNames(root, other *ir.Value) bool {
	return root.Op == ir.Addr && (root.Sym.Alias != nil && other.Op != ir.Slot || other.Op == ir.Call && !m.outside.Confined(root.Sym))
}

// fresher reports whether a is in the frame, where the caller's b cannot be.
func fresher(a, b *Location) bool { return a.InFrame() && b.Base.Op == ir.Param }

// Feeds reports whether a read may find what an earlier write left. This is the one
// question that kinds can settle, since a write may give memory a new type.
func (m *Model) Feeds(write, read Location) bool {
	return (write.Kind.Overlaps(read.Kind) || write.SameBase(read)) && m.Overlap(write, read)
}

// MayChange reports whether v may change what a later read of a location finds.
func (m *Model) MayChange(v *ir.Value, l Location) bool {
	if !v.Op.Writes() || l.Root != nil && l.Root.Op == ir.Addr && ConstantData(l.Root.Sym) != nil {
		return false
	}
	if written, ok := m.Written(v); ok {
		return m.Feeds(written, l)
	}
	return !m.private(&l) && m.outside.Effects(v)&analysis.Writes != 0
}

// MaySee reports whether v may depend on what an earlier write left at a location.
func (m *Model) MaySee(v *ir.Value, l Location) bool {
	switch v.Op {
	case ir.Load:
		return m.Feeds(l, m.Accessed(v))
	case ir.MemCopy:
		return m.Feeds(l, m.Region(v, 1))
	}
	// A call may never return, and leave the caller to see the location.
	return v.Op.Reads() && (!m.private(&l) || l.Root.Op == ir.Param) && m.outside.Effects(v)&analysis.Reads != 0
}

// Blocks reports whether a write to a location must not be put off until after v.
func (m *Model) Blocks(v *ir.Value, l Location) bool {
	if written, ok := m.Written(v); ok && m.Overlap(written, l) {
		return true
	} else if !ok && v.Op.Writes() && !m.private(&l) {
		return true
	}
	return m.MaySee(v, l)
}
