// Package alias answers every question that a pass has about memory: which
// accesses can meet, and which must keep their order. It implements the memory
// model of docs/ir.md.
package alias

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
)

// Outside is what a Model may ask about the rest of the program.
type Outside interface {
	Confined(s *ir.Symbol) bool    // no other unit can learn its address
	Allocates(call *ir.Value) bool // it yields a new object, or null
	Effects(call *ir.Value) analysis.Effects
}

// Model describes the memory of one function. Its space is reused by Compute.
//
// The root of a pointer is the slot, symbol, allocation or restrict parameter that
// it was derived from. It can point into no object of another root.
type Model struct {
	outside Outside
	roots   []*ir.Value // by value id; nil if unknown
	escaped []bool      // by root id: its address is known to more than its accesses
	resumes bool
}

// Compute analyses f. Outside may be nil if only roots and uses are asked for.
func (m *Model) Compute(f *ir.Func, outside Outside) {
	m.outside, m.resumes = outside, FrameOutlivesControl(f)
	m.findRoots(f)
	m.escaped = ir.Table(m.escaped, f.NumValues())
	if outside != nil && (f.HasSlots() || f.Restricted() != nil) {
		m.EachUse(f, func(root *ir.Value, use Use) { m.escaped[root.ID] = m.escaped[root.ID] || use == Escaping })
	}
}

// FrameOutlivesControl reports whether the slots of f can be read along an edge that
// its graph does not show, from a longjmp. Every one of them then counts as escaped.
func FrameOutlivesControl(f *ir.Func) bool { return f.CallsSetjmp() }

// Escaped reports whether anything but the accesses with a root may know its address.
func (m *Model) Escaped(root *ir.Value) bool {
	return m.resumes || int(root.ID) >= len(m.escaped) || m.escaped[root.ID]
}

func (m *Model) findRoots(f *ir.Func) {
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
				m.roots[v.ID] = m.sumRoot(v)
			} else if v.Op == ir.Call && m.outside != nil && m.outside.Allocates(v) {
				m.roots[v.ID] = v
			}
		}
	}
}

// phiRoot recognises a pointer that starts at one root and steps through it.
func (m *Model) phiRoot(phi *ir.Value) *ir.Value {
	var root *ir.Value
	for _, arg := range phi.Args {
		for arg.Op == ir.Add && arg.Args[1].Op == ir.Const {
			arg = arg.Args[0]
		}
		switch from := m.roots[arg.ID]; {
		case arg == phi:
		case from == nil || root != nil && !SameObject(root, from):
			return nil
		default:
			root = from
		}
	}
	return root
}

// sumRoot gives none to a sum of integers, which may lead from one object to any other.
func (m *Model) sumRoot(v *ir.Value) *ir.Value {
	if !v.Has(ir.Pointer) && v.Args[0].Op != ir.Const && v.Args[1].Op != ir.Const {
		return nil
	}
	switch x, y := m.Root(v.Args[0]), m.Root(v.Args[1]); {
	case y == nil:
		return x
	case x == nil:
		return y
	}
	return nil
}

// Root returns that of a pointer, or nil. It also works for values made since Compute.
func (m *Model) Root(v *ir.Value) *ir.Value {
	switch v = v.Resolve(); {
	case v.Op == ir.Slot || v.Op == ir.Addr:
		return v
	case int(v.ID) < len(m.roots):
		return m.roots[v.ID]
	case v.Op == ir.Add:
		return m.sumRoot(v)
	}
	return nil
}

// Note records the root of a new sum, so that no query has to recurse far.
func (m *Model) Note(v *ir.Value) {
	root := m.Root(v)
	for int(v.ID) >= len(m.roots) {
		m.roots = append(m.roots, nil)
	}
	m.roots[v.ID] = root
}

// SameObject reports whether two roots or bases are one, but for a constant offset.
func SameObject(a, b *ir.Value) bool {
	return a == b || a.Op == ir.Addr && b.Op == ir.Addr && a.Sym == b.Sym
}

// Use is a way to use a pointer.
type Use uint8

// The ways, from the most harmless.
const (
	Reading Use = iota
	Writing
	Volatile
	Escaping
)

// EachUse reports how the pointers with a root are used, other than to derive more
// pointers with that root.
func (m *Model) EachUse(f *ir.Func, visit func(root *ir.Value, use Use)) {
	for _, b := range f.Blocks {
		for v := range b.Values() {
			for i, arg := range v.Args {
				root := m.roots[arg.ID]
				switch {
				case root == nil, m.roots[v.ID] != nil && v.Op != ir.Call, v.Op.IsMarker():
				case v.Op.IsCompare() && m.tellsNothing(v.Args[1-i], root):
				case v.Has(ir.Volatile) && (v.Op == ir.MemCopy && i == 1 || i == 0):
					visit(root, Volatile)
				case v.Op == ir.Load, v.Op == ir.MemCopy && i == 1:
					visit(root, Reading)
				case i == 0 && (v.Op == ir.Store || v.Op == ir.MemCopy || v.Op == ir.MemFill):
					visit(root, Writing)
				default:
					visit(root, Escaping)
				}
			}
		}
	}
}

// tellsNothing reports whether comparing a pointer of a root with other cannot
// reveal its address.
func (m *Model) tellsNothing(other, root *ir.Value) bool {
	return other.IsConst(0) || m.roots[other.ID] != nil && SameObject(m.roots[other.ID], root)
}
