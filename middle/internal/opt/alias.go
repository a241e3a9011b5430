package opt

import "github.com/weircc/weir/internal/ir"

// memoryModel answers whether two accesses may touch the same bytes.
//
// The root of a pointer is the slot, symbol, allocation or restrict parameter that
// it was computed from. C lets it point into no object of another root.
type memoryModel struct {
	o       *optimizer
	roots   []*ir.Value // by value id; nil if unknown
	escaped []bool      // by root id: its address is known to more than its accesses
}

func (o *optimizer) memoryModel() *memoryModel {
	m := &o.memory
	m.o = o
	m.findRoots(o.f)
	m.escaped = ir.Table(m.escaped, o.f.NumValues())
	if o.f.HasSlots() || o.f.Restricted() != nil {
		m.eachUse(o.f, func(root *ir.Value, use useKind) {
			if use == escapingUse {
				m.escaped[root.ID] = true
			}
		})
	}
	return m
}

// forgetAliasKinds lets every access of f touch an object of any type.
func forgetAliasKinds(f *ir.Func) {
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			v.Alias = ir.AliasAny
		}
	}
}

func (m *memoryModel) findRoots(f *ir.Func) {
	m.roots = ir.Table(m.roots, f.NumValues())
	for _, v := range f.Leaves {
		if v.Op == ir.Slot || v.Op == ir.Addr {
			m.roots[v.ID] = v
		}
	}
	for _, param := range f.Restricted() {
		m.roots[f.Params[param].ID] = f.Params[param]
	}
	for _, b := range f.Blocks {
		for _, phi := range b.Phis {
			m.roots[phi.ID] = m.phiRoot(phi)
		}
		for _, v := range b.Code {
			if v.Op == ir.Add {
				m.roots[v.ID] = m.derivedRoot(v)
			} else if v.Op == ir.Call && m.o != nil && m.o.allocates(v) {
				m.roots[v.ID] = v
			}
		}
	}
}

// phiRoot recognises a pointer that starts at one root and steps through it.
func (m *memoryModel) phiRoot(phi *ir.Value) *ir.Value {
	var root *ir.Value
	for _, arg := range phi.Args {
		for arg.Op == ir.Add && arg.Args[1].Op == ir.Const {
			arg = arg.Args[0]
		}
		switch from := m.roots[arg.ID]; {
		case arg == phi:
		case from == nil || root != nil && !sameObject(root, from):
			return nil
		default:
			root = from
		}
	}
	return root
}

// derivedRoot is for sums only: a difference may be a plain number.
func (m *memoryModel) derivedRoot(v *ir.Value) *ir.Value {
	x, y := m.root(v.Args[0]), m.root(v.Args[1])
	switch {
	case y == nil:
		return x
	case x == nil:
		return y
	}
	return nil
}

// root also works for the values that were made after findRoots.
func (m *memoryModel) root(v *ir.Value) *ir.Value {
	switch v = v.Resolve(); {
	case int(v.ID) < len(m.roots):
		return m.roots[v.ID]
	case v.Op == ir.Slot || v.Op == ir.Addr:
		return v
	case v.Op == ir.Add:
		return m.derivedRoot(v)
	}
	return nil
}

// noteRoot records the root of a new value, so that no query has to recurse far.
func (m *memoryModel) noteRoot(v *ir.Value) {
	root := m.root(v)
	for int(v.ID) >= len(m.roots) {
		m.roots = append(m.roots, nil)
	}
	m.roots[v.ID] = root
}

func sameObject(a, b *ir.Value) bool {
	return a == b || a.Op == ir.Addr && b.Op == ir.Addr && a.Sym == b.Sym
}

type useKind uint8

const (
	readUse useKind = iota
	writeUse
	volatileUse
	escapingUse
)

// eachUse reports how the pointers with a root are used, other than to compute
// more pointers with that root.
func (m *memoryModel) eachUse(f *ir.Func, visit func(root *ir.Value, use useKind)) {
	for _, b := range f.Blocks {
		for v := range b.Values() {
			for i, arg := range v.Args {
				root := m.roots[arg.ID]
				switch {
				case root == nil, m.roots[v.ID] != nil && v.Op != ir.Call, isMarker(v), v.Op.IsCompare():
				case v.Has(ir.Volatile) && (v.Op != ir.Store || i == 0):
					visit(root, volatileUse)
				case v.Op == ir.Load, v.Op == ir.MemCopy && i == 1:
					visit(root, readUse)
				case i == 0 && (v.Op == ir.Store || v.Op == ir.MemCopy || v.Op == ir.MemFill):
					visit(root, writeUse)
				default:
					visit(root, escapingUse)
				}
			}
		}
	}
}

// location is size bytes at base+offset.
type location struct {
	base, root   *ir.Value
	offset, size int64
	alias        ir.Alias
}

// unbounded is the size of a location whose size is no constant.
const unbounded = 1 << 32

func (m *memoryModel) at(address *ir.Value, offset, size int64, alias ir.Alias) location {
	address = address.Resolve()
	if address.Op == ir.Add && address.Args[1].Op == ir.Const {
		address, offset = address.Args[0].Resolve(), offset+address.Args[1].Aux
	}
	if address.Op == ir.Addr {
		offset += address.Aux
	}
	return location{address, m.root(address), offset, size, alias}
}

// accessed returns the location of a load or store.
func (m *memoryModel) accessed(v *ir.Value) location {
	return m.at(v.Args[0], v.Aux, v.AccessSize(), v.Alias)
}

// region returns the location at argument i of a copy or fill.
func (m *memoryModel) region(v *ir.Value, i int) location {
	size := int64(unbounded)
	if n := v.Args[2]; n.Op == ir.Const {
		size = int64(n.Unsigned())
	}
	return m.at(v.Args[i], 0, size, ir.AliasAny)
}

func (a location) sameBase(b location) bool { return sameObject(a.base, b.base) }

func (a location) covers(b location) bool {
	return a.sameBase(b) && a.size != unbounded && a.offset <= b.offset && b.offset+b.size <= a.offset+a.size
}

// private reports whether only accesses with the location's root can reach it.
func (m *memoryModel) private(l location) bool {
	return l.root != nil && (l.root.Op == ir.Slot || l.root.Op == ir.Param) && int(l.root.ID) < len(m.escaped) && !m.escaped[l.root.ID]
}

func (m *memoryModel) overlap(a, b location) bool {
	switch {
	case a.sameBase(b):
		return a.offset < b.offset+b.size && b.offset < a.offset+a.size
	case a.root != nil && b.root != nil:
		if !sameObject(a.root, b.root) {
			return isAlias(a.root) || isAlias(b.root)
		}
	case m.private(a), m.private(b), fresherThan(a, b), fresherThan(b, a):
		return false
	}
	return a.alias.Overlaps(b.alias)
}

func isAlias(root *ir.Value) bool { return root.Op == ir.Addr && root.Sym.Alias != nil }

// fresherThan reports whether a is in the frame, where the caller's b cannot be.
func fresherThan(a, b location) bool {
	return a.root != nil && a.root.Op == ir.Slot && b.base.Op == ir.Param
}

// mayWrite reports whether v may change the location.
func (m *memoryModel) mayWrite(v *ir.Value, l location) bool {
	if !v.Op.Writes() || l.root != nil && l.root.Op == ir.Addr && constantData(l.root.Sym) != nil {
		return false
	}
	switch v.Op {
	case ir.Store:
		return m.overlap(m.accessed(v), l)
	case ir.MemCopy, ir.MemFill:
		return m.overlap(m.region(v, 0), l)
	case ir.Live, ir.Dead:
		return l.root == v.Args[0]
	}
	return !m.private(l) && !m.o.isReadOnlyCall(v)
}

// mayRead reports whether v may depend on the location.
func (m *memoryModel) mayRead(v *ir.Value, l location) bool {
	switch v.Op {
	case ir.Load:
		return m.overlap(m.accessed(v), l)
	case ir.MemCopy:
		return m.overlap(m.region(v, 1), l)
	}
	// A call may never return, and leave the caller to see the location.
	return v.Op.Reads() && (!m.private(l) || l.root.Op == ir.Param)
}
