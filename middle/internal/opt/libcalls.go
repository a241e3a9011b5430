package opt

import (
	"github.com/weircc/weir/internal/ir"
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
	if !v.Has(ir.Builtin) {
		return v
	}
	known := builtins[v.Sym.Name]
	if !known.fits(v) || !isSmallBulk(known.op, v.Args) {
		return v
	}
	s.add(s.f.NewValue(known.op, ir.Void, v.Args...))
	return v.Args[0]
}
