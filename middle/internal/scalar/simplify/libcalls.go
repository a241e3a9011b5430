package simplify

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/libcall"
)

// The rules of simplify for calls.

func (s *simplifier) indirectCall(v *ir.Value) *ir.Value {
	target := v.Args[len(v.Args)-1]
	if target.Op == ir.Addr && target.Aux == 0 && target.Sym.Sig != nil && v.Fits(target.Sym.Sig) {
		v.Op, v.Sym, v.Args, s.changed = ir.Call, target.Sym, v.CallArgs(), true
	}
	return v
}

// libraryCall expands a copy or fill that is small enough to be done in registers.
// Any other builtin waits for the linker, which knows whose function it is.
func (s *simplifier) libraryCall(v *ir.Value) *ir.Value {
	op := libcall.SmallBulk(v)
	if op == ir.Invalid {
		return v
	}
	s.add(s.f.NewValue(op, ir.Void, v.Args...))
	return v.Args[0]
}
