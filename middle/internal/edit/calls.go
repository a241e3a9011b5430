package edit

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// On most machines a call with too many or too few arguments just works, and C
// programs rely on it. WebAssembly refuses one, so the linker adapts it.

// AdaptDirectCalls makes each call fit its callee, and reports whether one did not.
func AdaptDirectCalls(f *ir.Func) bool {
	misfits := map[*ir.Block]bool{}
	isMisfit := func(v *ir.Value) bool { return v.Op == ir.Call && !v.Fits(v.Sym.Sig) }
	for _, call := range f.Calls {
		if b := call.Block; isMisfit(call) && !misfits[b] {
			misfits[b] = true
			code := b.Code
			b.Code = nil
			for _, v := range code {
				if !isMisfit(v) {
					b.Append(v)
					continue
				}
				f.At(v)
				fitted := b.Append(f.NewCall(v.Sym, v.Sym.Sig.Result, AdaptArgs(b, v.Args, v.Has(ir.Variadic), v.Sym.Sig)...))
				if v.Sym.Sig.Variadic {
					fitted.Flags = v.Flags&ir.VariadicFloat | ir.Variadic
				}
				if v.Type != ir.Void {
					v.ReplaceWith(coerce(b, fitted, v.Type))
				}
			}
		}
	}
	if len(misfits) > 0 {
		f.Compact()
	}
	return len(misfits) > 0
}

// AdaptArgs returns the arguments that a function of type sig would find in
// registers: integers and floating values each in their own order, and zero for
// what is missing. If packed, the last of args points to variadic arguments.
func AdaptArgs(b *ir.Block, args []*ir.Value, packed bool, sig *ir.Signature) []*ir.Value {
	params, rest := sig.Params, slices.Clone(args)
	if sig.Variadic && !packed {
		params = params[:len(params)-1]
	}
	var adapted []*ir.Value
	for _, t := range params {
		i := slices.IndexFunc(rest, func(arg *ir.Value) bool { return arg.Type.IsFloat() == t.IsFloat() })
		if i < 0 {
			adapted = append(adapted, b.Func.Const(t, 0))
			continue
		}
		adapted, rest = append(adapted, coerce(b, rest[i], t)), slices.Delete(rest, i, i+1)
	}
	if len(params) == len(sig.Params) {
		return adapted
	}
	buffer := b.Func.NewSlot(0, 8)
	for _, arg := range rest {
		size := arg.Type.Size()
		offset := (buffer.Aux + size - 1) &^ (size - 1)
		b.Append(b.Func.NewStore(ir.Full, buffer, offset, arg))
		buffer.Aux = offset + size
	}
	return append(adapted, buffer)
}

// coerce returns x as a t, or zero if they are not of one kind.
func coerce(b *ir.Block, x *ir.Value, t ir.Type) *ir.Value {
	switch {
	case x.Type == t:
		return x
	case x.Type == ir.Void || x.Type.IsFloat() != t.IsFloat():
		return b.Func.Const(t, 0)
	}
	return b.Emit([...]ir.Op{ir.I32: ir.Wrap, ir.I64: ir.ExtendU, ir.F32: ir.Demote, ir.F64: ir.Promote}[t], t, x)
}

// Declare returns the external function of a name, which it adds if need be.
func Declare(u *ir.Unit, name string, sig *ir.Signature) *ir.Symbol {
	if i := slices.IndexFunc(u.Symbols, func(s *ir.Symbol) bool { return s.Name == name && s.Sig != nil && s.Linkage != ir.Internal }); i >= 0 {
		return u.Symbols[i]
	}
	return u.Add(&ir.Symbol{Name: name, Sig: sig})
}

// Define gives s a body, whose entry block write fills in.
func Define(s *ir.Symbol, write func(entry *ir.Block)) {
	s.Func = ir.NewFunc(s, s.Sig.Params)
	s.Func.Level = ir.Os
	write(s.Func.NewBlock())
	s.Func.Compact()
}

// Forwarder returns a function of type sig that passes its arguments on.
func Forwarder(name string, sig *ir.Signature, to *ir.Symbol) *ir.Symbol {
	s := &ir.Symbol{Name: name, Sig: sig, Linkage: ir.Internal}
	Define(s, func(b *ir.Block) {
		call := b.Append(b.Func.NewCall(to, to.Sig.Result, AdaptArgs(b, b.Func.Params, sig.Variadic, to.Sig)...))
		if to.Sig.Variadic {
			call.Flags = ir.Variadic
		}
		ReturnAs(b, call, sig.Result)
	})
	return s
}

// ReturnAs ends b by returning x as a t.
func ReturnAs(b *ir.Block, x *ir.Value, t ir.Type) {
	if t == ir.Void {
		b.Emit(ir.Return, ir.Void)
	} else {
		b.Emit(ir.Return, ir.Void, coerce(b, x, t))
	}
}
