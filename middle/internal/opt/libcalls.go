package opt

import (
	"bytes"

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

// instruction returns the operation that a function of the C library amounts
// to, and the type of its result and of each argument.
func instruction(name string) (op ir.Op, t ir.Type) {
	switch name {
	case "memcpy", "memmove":
		return ir.MemCopy, ir.I32
	case "memset":
		return ir.MemFill, ir.I32
	}
	t = ir.F64
	if n := len(name); n > 0 && name[n-1] == 'f' {
		name, t = name[:n-1], ir.F32
	}
	switch name {
	case "sqrt":
		op = ir.FSqrt
	case "fabs":
		op = ir.FAbs
	case "copysign":
		op = ir.FCopysign
	case "ceil":
		op = ir.FCeil
	case "floor":
		op = ir.FFloor
	case "trunc":
		op = ir.FTrunc
	case "rint", "nearbyint":
		op = ir.FNearest
	}
	return op, t
}

// isStandard reports whether a function may be taken for the C library's of the
// same name: the unit does not have its own.
func (o *optimizer) isStandard(callee *ir.Symbol) bool {
	return !o.NoBuiltins && !callee.Defined() && callee.Linkage == ir.External && callee.ImportName == ""
}

// allocates reports whether a call yields a new object, or null.
func (o *optimizer) allocates(call *ir.Value) bool {
	return (call.Sym.Name == "malloc" || call.Sym.Name == "calloc") && o.isStandard(call.Sym)
}

func (s *simplifier) libraryCall(v *ir.Value) *ir.Value {
	callee := v.Sym
	if !s.o.isStandard(callee) {
		return v
	}
	if callee.Name == "strlen" && takes(v, ir.I32, 1) {
		if n := constantLength(v.Args[0]); n >= 0 {
			return s.f.Int(n)
		}
	}
	op, t := instruction(callee.Name)
	switch {
	case op == ir.Invalid || !takes(v, t, len(op.Form())-1):
		return v
	case op == ir.MemFill && (v.Args[1].Op != ir.Const || v.Args[2].Op != ir.Const || v.Args[2].Unsigned() > maxBulkSize):
		return v // the library does a short fill faster than memory.fill
	case op.IsPure():
		return s.add(s.f.NewValue(op, t, v.Args...))
	}
	s.add(s.f.NewValue(op, ir.Void, v.Args...))
	return v.Args[0]
}

// takes reports whether a call yields a t from n of them.
func takes(call *ir.Value, t ir.Type, n int) bool {
	for _, arg := range call.Args {
		if arg.Type != t {
			return false
		}
	}
	return call.Type == t && len(call.Args) == n
}

// constantLength returns the length of the constant string at p, or -1.
func constantLength(p *ir.Value) int64 {
	const longest = 4096
	if p.Op != ir.Addr {
		return -1
	}
	data := constantData(p.Sym)
	if data == nil || len(data.Addresses) > 0 || p.Aux < 0 || p.Aux >= int64(data.Size) {
		return -1
	}
	text := make([]byte, min(int64(data.Size)-p.Aux, longest))
	data.Read(text, uint32(p.Aux))
	return int64(bytes.IndexByte(text, 0))
}
