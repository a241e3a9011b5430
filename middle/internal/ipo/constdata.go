package ipo

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/pass"
)

// FindConstantData marks as read-only the internal data whose address is only
// ever loaded from, and as confined that whose address does not escape.
func FindConstantData(p *pass.Program) error {
	u := p.Unit
	worst := make([]alias.Use, len(u.Symbols))
	var memory alias.Model
	for _, s := range u.Symbols {
		if s.Func == nil {
			s.References(func(to *ir.Symbol, _ *ir.Value) { worst[to.Index] = alias.Escaping })
			continue
		}
		if !mentionsVariable(s.Func) {
			continue
		}
		memory.Compute(s.Func, nil)
		memory.EachUse(s.Func, func(root *ir.Value, use alias.Use) {
			if root.Op == ir.Addr {
				worst[root.Sym.Index] = max(worst[root.Sym.Index], use)
			}
		})
	}
	p.Confined = map[*ir.Symbol]bool{}
	for _, s := range u.Symbols {
		if isPrivateVariable(s) {
			s.Data.ReadOnly, p.Confined[s] = worst[s.Index] == alias.Reading, worst[s.Index] != alias.Escaping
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
