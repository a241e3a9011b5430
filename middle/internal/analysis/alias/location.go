package alias

import "github.com/weircc/weir/internal/ir"

// Location is Size bytes at Base+Offset.
type Location struct {
	Base, Root   *ir.Value
	Offset, Size int64
	Kind         ir.Alias
}

// unbounded is the size of a location whose size is no constant.
const unbounded = 1 << 32

// At returns the location of any kind of object.
func (m *Model) At(address *ir.Value, offset, size int64) Location {
	address = address.Resolve()
	if address.Op == ir.Add && address.Args[1].Op == ir.Const {
		address, offset = address.Args[0].Resolve(), offset+address.Args[1].Aux
	}
	if address.Op == ir.Addr {
		offset += address.Aux
	}
	// Only arithmetic on integers can lead clear of an object, and so into another.
	if end, known := objectSize(address); known && (offset >= end || offset+size <= 0) {
		return Location{Base: address, Offset: offset, Size: size}
	}
	return Location{Base: address, Root: m.Root(address), Offset: offset, Size: size}
}

func objectSize(base *ir.Value) (size int64, known bool) {
	if base.Op == ir.Addr && base.Sym.Data != nil && base.Sym.Final() {
		return int64(base.Sym.Data.Size), true
	}
	return base.Aux, base.Op == ir.Slot
}

// Accessed returns the location of a load or store.
func (m *Model) Accessed(v *ir.Value) Location {
	l := m.At(v.Args[0], v.Aux, v.AccessSize())
	l.Kind = v.Alias
	return l
}

// Region returns the location at argument i of a copy or fill.
func (m *Model) Region(v *ir.Value, i int) Location {
	size := int64(unbounded)
	if n := v.Args[2]; n.Op == ir.Const {
		size = int64(n.Unsigned())
	}
	return m.At(v.Args[i], 0, size)
}

// Written returns the location whose old contents a store, copy, fill or marker does
// away with.
func (m *Model) Written(v *ir.Value) (l Location, ok bool) {
	switch v.Op {
	case ir.Store:
		return m.Accessed(v), true
	case ir.MemCopy, ir.MemFill:
		return m.Region(v, 0), true
	case ir.Live, ir.Dead:
		return Location{Base: v.Args[0], Root: v.Args[0], Size: v.Args[0].Aux}, true
	}
	return l, false
}

// SameBase reports whether two locations are a constant distance apart.
func (a Location) SameBase(b Location) bool { return SameObject(a.Base, b.Base) }

// Covers reports whether every byte of b is surely in a.
func (a Location) Covers(b Location) bool {
	return a.SameBase(b) && a.Size != unbounded && a.Offset <= b.Offset && b.Offset+b.Size <= a.Offset+a.Size
}

// InFrame reports whether the location is surely in a slot.
func (a Location) InFrame() bool { return a.Root != nil && a.Root.Op == ir.Slot }

// InsideObject reports whether the location starts within its base, so that no other
// object can have its address and reading it cannot trap.
func (a Location) InsideObject() bool {
	size, known := objectSize(a.Base)
	switch {
	case known && a.Base.Op == ir.Addr && a.Base.Sym.Data.Mergeable:
		return false
	case known:
		return uint64(a.Offset) < uint64(size)
	}
	return a.Base.Op == ir.Addr && a.Base.Sym.Final() && a.Offset == 0
}

// ConstantData returns the data of a symbol that always holds its initial value.
func ConstantData(s *ir.Symbol) *ir.Data {
	if s.Data != nil && s.Data.ReadOnly && s.Final() {
		return s.Data
	}
	return nil
}
