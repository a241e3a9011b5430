package codegen

import (
	"math"

	"github.com/weircc/weir/internal/ir"
)

// resolveAddresses turns the addresses of symbols into constants. Where it can,
// it makes them the offsets of accesses, which are shorter and save an addition.
func resolveAddresses(g *generator) error {
	f := g.f
	address := func(v *ir.Value) int64 { return g.addresses[v.Sym.Index] + v.Aux }
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			if v.Op != ir.Load && v.Op != ir.Store {
				continue
			}
			base, index := v.Args[0], f.Int(0)
			if base.Op == ir.Add && base.Args[1].Op == ir.Addr && base.Args[0].NonNegative() {
				base, index = base.Args[1], base.Args[0]
			}
			if base.Op != ir.Addr {
				continue
			}
			if offset := address(base) + v.Aux; address(base) >= 0 && offset <= math.MaxInt32 {
				v.Args[0], v.Aux = index, offset
			}
		}
	}
	for _, v := range f.Leaves {
		if v.Op == ir.Addr {
			v.ReplaceWith(f.Int(address(v)))
		}
	}
	f.Sweep()
	return nil
}
