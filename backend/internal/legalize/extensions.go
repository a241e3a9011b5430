package legalize

import "github.com/weircc/weir/internal/ir"

// foldExtensions has a load do the extension or truncation that is its only user.
func foldExtensions(c *Context) error {
	if c.F.Level == ir.O0 {
		return nil
	}
	counted := false
	for _, b := range c.F.Blocks {
		for _, v := range b.Code {
			if counted {
				v.ResolveArgs()
			}
			width, folds := widthAfter(v)
			if !folds {
				continue
			}
			if !counted {
				c.uses, counted = c.F.CountUses(c.uses), true
			}
			if load := v.Args[0]; c.uses[load.ID] == 1 {
				load.Type, load.Width, c.uses[load.ID] = v.Type, width, c.uses[v.ID]
				v.ReplaceWith(load)
			}
		}
	}
	if counted {
		c.F.Sweep()
	}
	return nil
}

// widthAfter returns that of the load which would yield v, if v converts the result of one.
func widthAfter(v *ir.Value) (width ir.Width, folds bool) {
	if len(v.Args) == 0 || v.Args[0].Op != ir.Load || v.Args[0].Has(ir.Volatile) {
		return 0, false
	}
	load := v.Args[0]
	size := load.AccessSize()
	switch {
	case v.Op == ir.And && size < v.Type.Size() && v.Args[1].IsConst(1<<(8*size)-1), v.Op == ir.ExtendU && !load.Width.Signed():
		return ir.WidthOf(v.Type, size, false), true
	case v.Op == ir.Ext8 && size == 1, v.Op == ir.Ext16 && size == 2:
		return ir.WidthOf(v.Type, size, true), true
	case v.Op == ir.ExtendS:
		return ir.WidthOf(v.Type, size, load.Width == ir.Full || load.Width.Signed()), true
	case v.Op == ir.Wrap:
		return ir.WidthOf(v.Type, size, load.Width.Signed()), true
	}
	return 0, false
}
