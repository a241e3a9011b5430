// Package libcall knows some functions of the C library.
//
// A call of one gets the flag Builtin, unless its unit defines the function or forbids
// assumptions. Another unit may still define it, so the linker has the last word: it
// either expands the call or clears the flag.
package libcall

import (
	"bytes"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/edit"
)

// builtin is a function of the C library that the optimiser knows.
type builtin struct {
	op    ir.Op   // that it amounts to, if there is one
	t     ir.Type // of its result and of each argument
	arity int

	// expand, for one without an op, returns the value of a call, or nil.
	expand    func(b edit.Appender, x *ir.Value) *ir.Value
	allocates bool
}

var builtins = map[string]builtin{
	"memcpy":  {op: ir.MemCopy, t: ir.I32, arity: 3},
	"memmove": {op: ir.MemCopy, t: ir.I32, arity: 3},
	"memset":  {op: ir.MemFill, t: ir.I32, arity: 3},
	"strlen":  {t: ir.I32, arity: 1, expand: constantLength},
	"malloc":  {t: ir.I32, arity: 1, allocates: true},
	"calloc":  {t: ir.I32, arity: 2, allocates: true},

	"abs":   {t: ir.I32, arity: 1, expand: absolute},
	"labs":  {t: ir.I32, arity: 1, expand: absolute},
	"llabs": {t: ir.I64, arity: 1, expand: absolute},

	"sqrt": {op: ir.FSqrt, t: ir.F64, arity: 1}, "sqrtf": {op: ir.FSqrt, t: ir.F32, arity: 1},
	"fabs": {op: ir.FAbs, t: ir.F64, arity: 1}, "fabsf": {op: ir.FAbs, t: ir.F32, arity: 1},
	"ceil": {op: ir.FCeil, t: ir.F64, arity: 1}, "ceilf": {op: ir.FCeil, t: ir.F32, arity: 1},
	"floor": {op: ir.FFloor, t: ir.F64, arity: 1}, "floorf": {op: ir.FFloor, t: ir.F32, arity: 1},
	"trunc": {op: ir.FTrunc, t: ir.F64, arity: 1}, "truncf": {op: ir.FTrunc, t: ir.F32, arity: 1},
	"rint": {op: ir.FNearest, t: ir.F64, arity: 1}, "rintf": {op: ir.FNearest, t: ir.F32, arity: 1},
	"nearbyint": {op: ir.FNearest, t: ir.F64, arity: 1}, "nearbyintf": {op: ir.FNearest, t: ir.F32, arity: 1},
	"copysign": {op: ir.FCopysign, t: ir.F64, arity: 2}, "copysignf": {op: ir.FCopysign, t: ir.F32, arity: 2},
}

// fits reports whether a call has the types that the function takes and yields.
func (b builtin) fits(call *ir.Value) bool {
	return call.Type == b.t && len(call.Args) == b.arity && !slices.ContainsFunc(call.Args, func(arg *ir.Value) bool { return arg.Type != b.t })
}

// Knows reports whether a name is that of a known function.
func Knows(name string) bool { return builtins[name].arity != 0 }

// Fits reports whether a call is of a known function, and has that function's types.
func Fits(call *ir.Value) bool { return Knows(call.Sym.Name) && builtins[call.Sym.Name].fits(call) }

// IsAllocator reports whether a name is that of a function which yields a new object, or null.
func IsAllocator(name string) bool { return builtins[name].allocates }

// Allocates reports whether a call is known to be of one.
func Allocates(call *ir.Value) bool { return call.Has(ir.Builtin) && IsAllocator(call.Sym.Name) }

// LooksAroundObjects reports whether a function of the allocator goes from an allocated
// object to its neighbours. Its code must stay apart from what relies on Allocates.
func LooksAroundObjects(name string) bool {
	return name == "free" || name == "realloc" || name == "aligned_alloc" || name == "malloc_usable_size"
}

// SmallBulk returns the copy or fill that a call amounts to, if single accesses can do
// that. Otherwise it returns Invalid.
func SmallBulk(call *ir.Value) ir.Op {
	if call.Has(ir.Builtin) {
		if known := builtins[call.Sym.Name]; known.fits(call) && edit.IsSmallBulk(known.op, call.Args) {
			return known.op
		}
	}
	return ir.Invalid
}

// Expand appends to b what a call that fits amounts to, and returns its value, and
// whether it was pure. The value is nil if the call must stay.
func Expand(b *ir.Block, call *ir.Value) (result *ir.Value, pure bool) {
	switch known := builtins[call.Sym.Name]; {
	case known.expand != nil:
		return known.expand(edit.Appender{Block: b}, call.Args[0]), true
	case known.op == ir.Invalid:
	case known.op.IsPure():
		return b.Emit(known.op, known.t, call.Args...), true
	case known.op == ir.MemCopy || edit.IsSmallBulk(known.op, call.Args): // the library fills faster than memory.fill
		b.Emit(known.op, ir.Void, call.Args...)
		return call.Args[0], false
	}
	return nil, false
}

func absolute(b edit.Appender, x *ir.Value) *ir.Value {
	return b.Emit(ir.Select, x.Type, b.Op(ir.Sub, b.Func.Const(x.Type, 0), x), x, b.OpConst(ir.LtS, x, 0))
}

// constantLength returns the length of the string at p, if that is constant.
func constantLength(b edit.Appender, p *ir.Value) *ir.Value {
	const longest = 4096
	if p.Op != ir.Addr {
		return nil
	}
	data := alias.ConstantData(p.Sym)
	if data == nil || len(data.Addresses) > 0 || p.Aux < 0 || p.Aux >= int64(data.Size) {
		return nil
	}
	text := make([]byte, min(int64(data.Size)-p.Aux, longest))
	data.Read(text, uint32(p.Aux))
	if n := bytes.IndexByte(text, 0); n >= 0 {
		return b.Func.Int(int64(n))
	}
	return nil
}
