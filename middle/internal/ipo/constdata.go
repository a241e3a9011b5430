package ipo

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/pass"
)

// FindConstantData marks as read-only the internal data whose address is only
// ever loaded from.
func FindConstantData(p *pass.Program) error {
	u := p.Unit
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
	return nil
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
