package legalize

import (
	"math"

	"github.com/weircc/weir/backend/internal/layout"
	"github.com/weircc/weir/internal/ir"
)

// resolveAddresses turns the addresses of symbols into constants. Where it can,
// it makes them the offsets of accesses, which are shorter and save an addition.
func resolveAddresses(c *Context) error {
	if c.Relocatable {
		unfoldOffsets(c)
		return nil
	}
	f, zero := c.F, c.F.Int(0)
	address := func(v *ir.Value) int64 { return c.Addresses[v.Sym.Index] + v.Aux }
	indexed := make([]*ir.Block, f.NumValues()) // by value id: where it was last seen not to be negative
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			if v.Op == ir.Sub && v.Args[0].Op == ir.Addr && v.Args[1].Op == ir.Addr {
				v.ReplaceWith(f.Int(address(v.Args[0]) - address(v.Args[1])))
			}
			if v.Op != ir.Load && v.Op != ir.Store {
				continue
			}
			base, index := v.Args[0], zero
			if base.Op == ir.Add && base.Args[1].Op == ir.Addr {
				if x := base.Args[0]; indexed[x.ID] == b || staysAbove(base, v.Aux) {
					base, index, indexed[x.ID] = base.Args[1], x, b
				}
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

// staysAbove reports whether the index of an access at object+index+offset cannot
// be negative. If the sum moves a pointer, the access is within the object. So a
// negative index is a small one, which the index's low zero bits may rule out.
func staysAbove(sum *ir.Value, offset int64) bool {
	ones, object := sum.Args[0].MaybeOnes(), sum.Args[1]
	return ones <= math.MaxInt32 || sum.Has(ir.Pointer) && object.Sym.Data != nil && object.Aux+offset < int64(ones&-ones)
}

// unfoldOffsets takes the place of resolveAddresses in an object. The optimiser
// has moved constants into offsets, trusting in more free bytes at the bottom of
// memory than wasm-ld leaves. The larger ones go back into the address.
func unfoldOffsets(c *Context) {
	for _, b := range c.F.Blocks {
		c.rewrite(b, func(v *ir.Value) {
			if (v.Op == ir.Load || v.Op == ir.Store) && v.Aux > layout.LinkerNullGuard && v.Args[0] != c.frame.base {
				v.Args[0], v.Aux = emitConst(b, ir.Add, v.Args[0], v.Aux), 0
			}
			b.Append(v)
		})
	}
}
