package legalize

import (
	"github.com/weircc/weir/internal/ir"
)

// isolateTailCalls has a return follow each tail call at once, and takes the
// flag from any call that is in tail position no longer.
func isolateTailCalls(c *Context) error {
	changed := false
	matters := c.F.Tuning&ir.TailCallInstructions != 0 || c.F.HasSlots()
	for _, call := range c.F.Calls {
		b := call.Block
		if !call.Has(ir.Tail) {
			continue
		}
		if !matters || b.TailCall() != call {
			call.Flags &^= ir.Tail
			continue
		}
		b.Unterminate()
		if b.Code = b.Code[:b.IndexOf(call)+1]; c.F.Sym.Sig.Result == ir.Void {
			b.Emit(ir.Return, ir.Void)
		} else {
			b.Emit(ir.Return, ir.Void, call)
		}
		changed = true
	}
	if changed {
		c.F.Tidy()
	}
	return nil
}
