package simplify

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// loadedPart is a load that supplies the bits of a number from shift up.
type loadedPart struct {
	load  *ir.Value
	shift int64
}

// widenLoads is the rule of simplify that turns p[0] | p[1]<<8 | ..., the portable
// way to read a little-endian number, into one load.
func (s *simplifier) widenLoads(v *ir.Value) *ir.Value {
	parts, ok := collectParts(make([]loadedPart, 0, 8), v, 0, 0)
	if !ok {
		return v
	}
	slices.SortFunc(parts, func(a, b loadedPart) int { return cmp.Compare(a.shift, b.shift) })
	first, size := parts[0], int64(0)
	for _, p := range parts {
		if p.load.Args[0] != first.load.Args[0] || p.load.Aux != first.load.Aux+size || p.shift != first.shift+8*size {
			return v
		}
		size += p.load.AccessSize()
	}
	if bits.OnesCount64(uint64(size)) != 1 || size > v.Type.Size() || !s.nothingWrittenSince(parts) {
		return v
	}
	whole := s.add(s.f.NewLoad(v.Type, ir.WidthOf(v.Type, size, false), first.load.Args[0], first.load.Aux))
	return s.OpConst(ir.Shl, whole, first.shift)
}

// collectParts succeeds if x<<shift is put together from nothing but loads.
func collectParts(parts []loadedPart, x *ir.Value, shift int64, depth int) ([]loadedPart, bool) {
	const maxDepth = 12
	switch {
	case depth > maxDepth || len(parts) == cap(parts):
		return nil, false
	case x.Op == ir.Load:
		return append(parts, loadedPart{x, shift}), !x.Width.Signed() && !x.Has(ir.Volatile)
	case x.Op == ir.Or || x.Op == ir.Add:
		parts, ok := collectParts(parts, x.Args[1], shift, depth+1)
		if !ok {
			return nil, false
		}
		return collectParts(parts, x.Args[0], shift, depth+1)
	case x.Op == ir.ExtendU && x.Args[0].Op == ir.Load:
		return collectParts(parts, x.Args[0], shift, depth+1)
	case x.Op == ir.Shl && x.Args[1].Op == ir.Const && shift+x.Args[1].Aux < x.Type.Bits():
		return collectParts(parts, x.Args[0], shift+x.Args[1].Aux, depth+1)
	}
	return nil, false
}

// nothingWrittenSince reports whether all the loads are in the last stretch of
// the current block that writes no memory.
func (s *simplifier) nothingWrittenSince(parts []loadedPart) bool {
	const window = 48
	left := len(parts)
	for _, v := range slices.Backward(s.code[max(0, len(s.code)-window):]) {
		if v.Op.Writes() {
			break
		}
		if slices.ContainsFunc(parts, func(p loadedPart) bool { return p.load == v }) {
			left--
		}
	}
	return left == 0
}
