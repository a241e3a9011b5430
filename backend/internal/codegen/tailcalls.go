package codegen

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

// isolateTailCalls has a return follow each tail call at once, and takes the
// flag from any call that is in tail position no longer.
func isolateTailCalls(g *generator) error {
	changed := false
	matters := g.f.Tuning&ir.TailCallInstructions != 0 || g.f.HasSlots()
	for _, call := range g.f.Calls {
		b := call.Block
		if !call.Has(ir.Tail) {
			continue
		}
		if !matters || b.TailCall() != call {
			call.Flags &^= ir.Tail
			continue
		}
		b.Unterminate()
		if b.Code = b.Code[:b.IndexOf(call)+1]; g.f.Sym.Sig.Result == ir.Void {
			b.Emit(ir.Return, ir.Void)
		} else {
			b.Emit(ir.Return, ir.Void, call)
		}
		changed = true
	}
	if changed {
		g.f.Tidy()
	}
	return nil
}

// callOpcode returns which of the two opcodes a call is written with.
func callOpcode(call *ir.Value, plain, returning modulepb.Opcode) modulepb.Opcode {
	f := call.Block.Func
	if call.Has(ir.Tail) && f.Tuning&ir.TailCallInstructions != 0 && call.Type == f.Sym.Sig.Result {
		return returning
	}
	return plain
}
