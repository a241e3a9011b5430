package ipo

import (
	"bytes"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/pass"
)

// Smaller constants are not worth looking at.
const minTwinSize = 16

// MergeConstants keeps one of the constant tables that are alike, such as those that several units
// have from one header. It takes only those that are just read, so that no address tells.
func MergeConstants(p *pass.Program) error {
	type kind struct{ size, align uint32 }
	firsts, twins := map[kind][]*ir.Symbol{}, map[*ir.Symbol]*ir.Symbol{}
	for _, s := range p.Symbols {
		d := alias.ConstantData(s)
		if d == nil || d.Mergeable || d.Size < minTwinSize || len(d.Addresses) > 0 || s.Linkage != ir.Internal || s.Root() {
			continue
		}
		const maxCompared = 32
		k := kind{d.Size, d.Align}
		if i := slices.IndexFunc(firsts[k], func(other *ir.Symbol) bool { return sameBytes(d, other.Data) }); i >= 0 {
			twins[s] = firsts[k][i]
		} else if len(firsts[k]) < maxCompared {
			firsts[k] = append(firsts[k], s)
		}
	}
	if len(twins) == 0 {
		return nil
	}
	worst := worstUses(p.Unit, func(s *ir.Symbol) bool { return twins[s] != nil })
	for _, s := range p.Symbols {
		s.Rebind(func(to *ir.Symbol) *ir.Symbol {
			if twins[to] != nil && worst[to.Index] == alias.Reading {
				return twins[to]
			}
			return to
		})
	}
	p.Changed()
	return nil
}

func sameBytes(a, b *ir.Data) bool {
	return slices.EqualFunc(a.Chunks, b.Chunks, func(x, y ir.Chunk) bool { return x.Offset == y.Offset && bytes.Equal(x.Bytes, y.Bytes) })
}
