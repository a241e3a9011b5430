package opt

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/alias"
)

// findConstantData marks as read-only the internal data whose address is only
// ever loaded from.
func findConstantData(u *ir.Unit) {
	variable := make([]bool, len(u.Symbols))
	var memory alias.Model
	for _, s := range u.Symbols {
		if s.Func == nil {
			s.References(func(to *ir.Symbol, _ *ir.Value) { variable[to.Index] = true })
			continue
		}
		if !mentionsVariable(s.Func) {
			continue
		}
		memory.Compute(s.Func, nil)
		memory.EachUse(s.Func, func(root *ir.Value, use alias.Use) {
			if root.Op == ir.Addr && use != alias.Reading {
				variable[root.Sym.Index] = true
			}
		})
	}
	for _, s := range u.Symbols {
		if isPrivateVariable(s) && !variable[s.Index] {
			s.Data.ReadOnly = true
		}
	}
}

func isPrivateVariable(s *ir.Symbol) bool {
	return s.Data != nil && !s.Data.ReadOnly && s.Linkage == ir.Internal && !s.Root()
}

func mentionsVariable(f *ir.Func) bool {
	for _, v := range f.Leaves {
		if v.Op == ir.Addr && isPrivateVariable(v.Sym) {
			return true
		}
	}
	return false
}

// loadConstant returns the bits that a load from constant data yields, or nil.
// It may be an address.
func loadConstant(f *ir.Func, address *ir.Value, offset, size int64, t ir.Type) *ir.Value {
	if address.Op != ir.Addr || t == ir.V128 {
		return nil
	}
	data, offset := alias.ConstantData(address.Sym), address.Aux+offset
	if data == nil || offset < 0 || offset+size > int64(data.Size) {
		return nil
	}
	if a, found := data.AddressIn(uint32(offset), uint32(size)); found {
		if int64(a.Offset) != offset || size != ir.PointerSize || t != ir.I32 {
			return nil
		}
		return f.Addr(a.Symbol, int64(a.Addend))
	}
	var bytes [8]byte
	data.Read(bytes[:size], uint32(offset))
	bits := int64(0)
	for i, b := range bytes {
		bits |= int64(b) << (8 * i)
	}
	return f.Const(t, bits)
}
