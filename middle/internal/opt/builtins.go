package opt

import (
	"bytes"
	"slices"

	"github.com/weircc/weir/internal/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/alias"
)

// A call of a function with a standard name gets the flag Builtin, unless its unit
// defines the function or forbids assumptions. Another unit may still define it, so
// the linker has the last word: it either expands the call or clears the flag.

// builtin is a function of the C library that the optimiser knows.
type builtin struct {
	op    ir.Op   // that it amounts to, if there is one
	t     ir.Type // of its result and of each argument
	arity int

	// expand, for one without an op, returns the value of a call, or nil.
	expand    func(b plainBuilder, x *ir.Value) *ir.Value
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

// markBuiltins sets or clears the flag of each call in a unit.
func markBuiltins(u *ir.Unit, forbidden cli.NoBuiltins) {
	known := make([]builtin, len(u.Symbols))
	for _, s := range u.Symbols {
		if b, ok := builtins[s.Name]; ok {
			if forbidden.Has(s.Name) {
				s.Marks |= ir.NoBuiltin
			}
			if !s.Is(ir.NoBuiltin) && !s.Defined() && s.Linkage == ir.External && s.ImportName == "" {
				known[s.Index] = b
			}
		}
	}
	for _, s := range u.Symbols {
		s.References(func(to *ir.Symbol, call *ir.Value) {
			if call != nil && known[to.Index].arity != 0 && known[to.Index].fits(call) {
				call.Flags |= ir.Builtin
			} else if call != nil {
				call.Flags &^= ir.Builtin
			}
		})
	}
}

// Allocates reports whether a call yields a new object, or null. That is not so to
// the allocator's own code, which the linker may inline.
func (o *optimizer) Allocates(call *ir.Value) bool {
	return call.Has(ir.Builtin) && !call.Sym.Defined() && builtins[call.Sym.Name].allocates
}

// ExpandBuiltins replaces the calls in f of those builtins that are left to the C
// library. It reports whether f is worth optimising anew.
func ExpandBuiltins(f *ir.Func, leftToLibrary func(*ir.Symbol) bool) (stale bool) {
	var e expansion
	var last *ir.Block
	for _, call := range f.Calls {
		if call.Has(ir.Builtin) && (!builtins[call.Sym.Name].fits(call) || !leftToLibrary(call.Sym)) {
			call.Flags &^= ir.Builtin
		}
	}
	for _, call := range f.Calls {
		if call.Has(ir.Builtin) && call.Block != last {
			last = call.Block
			e.block(last)
		}
	}
	if f.Here = nil; !e.changed {
		return false
	}
	f.Compact()
	o := &optimizer{f: f}
	if f.Level == ir.O0 || e.computing == nil {
		return false
	}
	stale = f.NumValues() < largeFunction || slices.ContainsFunc(e.computing, func(b *ir.Block) bool {
		loop := o.loops().Of(b)
		return loop != nil && len(loop.Blocks) <= tightLoop
	})
	if e.folds { // at once, since what only dead code mentions need not be defined
		simplify(o)
		f.Compact()
	}
	return stale
}

// expansion is what has come of expanding the builtins of a function.
type expansion struct {
	changed   bool
	folds     bool        // a result is constant
	computing []*ir.Block // where a call gave way to pure operations
}

func (e *expansion) block(b *ir.Block) {
	code := b.Code
	b.Code = nil
	for _, v := range code {
		if !v.Has(ir.Builtin) || !e.call(b, v) {
			b.Append(v)
		}
	}
}

// call appends to b what a call amounts to, and reports whether that is known.
func (e *expansion) call(b *ir.Block, v *ir.Value) bool {
	b.Func.At(v)
	v.ResolveArgs()
	var result *ir.Value
	known := builtins[v.Sym.Name]
	switch {
	case known.expand != nil:
		result = known.expand(plainBuilder{b}, v.Args[0])
	case known.op == ir.Invalid:
	case known.op.IsPure():
		result = b.Emit(known.op, known.t, v.Args...)
	case known.op == ir.MemCopy || isSmallBulk(known.op, v.Args): // the library fills faster than memory.fill
		b.Emit(known.op, ir.Void, v.Args...)
		result = v.Args[0]
	}
	if result == nil {
		return false
	}
	if e.changed = true; !known.op.Writes() {
		e.folds, e.computing = e.folds || result.Op == ir.Const || v.Args[0].Op == ir.Const, append(e.computing, b)
	}
	v.ReplaceWith(result)
	return true
}

func absolute(b plainBuilder, x *ir.Value) *ir.Value {
	return b.b.Emit(ir.Select, x.Type, b.op(ir.Sub, b.b.Func.Const(x.Type, 0), x), x, b.opConst(ir.LtS, x, 0))
}

// constantLength returns the length of the string at p, if that is constant.
func constantLength(b plainBuilder, p *ir.Value) *ir.Value {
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
		return b.b.Func.Int(int64(n))
	}
	return nil
}
