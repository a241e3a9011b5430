package ipo

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/pass"
)

// FindConstantData marks as read-only the internal data whose address is only
// ever loaded from, and as confined that whose address does not escape.
func FindConstantData(p *pass.Program) error {
	worst, settled := worstUses(p.Unit, isPrivateVariable), make([]bool, len(p.Symbols))
	p.Confined = map[*ir.Symbol]bool{}
	for _, s := range p.Symbols {
		if isPrivateVariable(s) {
			s.Data.ReadOnly, p.Confined[s] = worst[s.Index] == alias.Reading, worst[s.Index] != alias.Escaping
			settled[s.Index] = s.Data.ReadOnly
		}
	}
	for _, f := range p.Funcs() {
		f.Sym.References(func(to *ir.Symbol, _ *ir.Value) {
			if settled[to.Index] {
				p.MarkStale(f.Sym)
			}
		})
	}
	return nil
}

func isPrivateVariable(s *ir.Symbol) bool {
	return s.Data != nil && !s.Data.ReadOnly && s.Linkage == ir.Internal && !s.Root()
}

// worstUses returns, by index, the least harmless use of each symbol that is of interest.
func worstUses(u *ir.Unit, interests func(*ir.Symbol) bool) []alias.Use {
	worst := make([]alias.Use, len(u.Symbols))
	// Once a symbol is known to escape, no function need be read for its sake.
	open := func(v *ir.Value) bool {
		return v.Op == ir.Addr && worst[v.Sym.Index] != alias.Escaping && interests(v.Sym)
	}
	var memory alias.Model
	for _, s := range u.Symbols {
		if s.Func == nil {
			s.References(func(to *ir.Symbol, _ *ir.Value) { worst[to.Index] = alias.Escaping })
		} else if slices.ContainsFunc(s.Func.Leaves, open) {
			memory.Compute(s.Func, nil)
			memory.EachUse(s.Func, func(root *ir.Value, use alias.Use) {
				if root.Op == ir.Addr {
					worst[root.Sym.Index] = max(worst[root.Sym.Index], use)
				}
			})
		}
	}
	return worst
}
