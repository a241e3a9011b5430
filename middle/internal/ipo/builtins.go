package ipo

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/libcall"
	"github.com/weircc/weir/middle/internal/pass"
)

// MarkBuiltins sets or clears the flag Builtin of each call in a unit.
func MarkBuiltins(p *pass.Program) error {
	standard := make([]bool, len(p.Symbols))
	// The allocator's own code sees what lies between objects.
	ofAllocator := slices.ContainsFunc(p.Symbols, func(s *ir.Symbol) bool {
		return s.Func != nil && (libcall.IsAllocator(s.Name) || libcall.LooksAroundObjects(s.Name))
	})
	for _, s := range p.Symbols {
		standard[s.Index] = libcall.Knows(s.Name) && !s.Is(ir.NoBuiltin) && !s.Defined() && s.Linkage == ir.External && s.ImportName == "" &&
			(!ofAllocator || !libcall.IsAllocator(s.Name))
	}
	for _, s := range p.Symbols {
		s.References(func(to *ir.Symbol, call *ir.Value) {
			if call != nil && standard[to.Index] && libcall.Fits(call) {
				call.Flags |= ir.Builtin
			} else if call != nil {
				call.Flags &^= ir.Builtin
			}
		})
	}
	return nil
}

// ExpandBuiltins replaces the calls that have the flag Builtin by operations. Where a
// result is constant it has the function cleaned up at once, since what only dead code
// mentions need not be defined.
func ExpandBuiltins(o *pass.Context) {
	var e expansion
	var last *ir.Block
	for _, call := range o.Calls() {
		if call.Has(ir.Builtin) && call.Block != last {
			last = call.Block
			e.block(last)
		}
	}
	if o.F.Here = nil; !e.changed {
		return
	}
	o.F.Compact()
	if o.ForgetGraph(); o.F.Level == ir.O0 || e.computing == nil {
		return
	}
	o.CleanUp = e.folds
	o.Stale = o.F.NumValues() < largeFunction || slices.ContainsFunc(e.computing, func(b *ir.Block) bool {
		loop := o.Loops().Of(b)
		return loop != nil && len(loop.Blocks) <= tightLoop
	})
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
	if v.ResolveArgs(); !libcall.Fits(v) {
		return false
	}
	result, pure := libcall.Expand(b, v)
	if result == nil {
		return false
	}
	if e.changed = true; pure {
		e.folds, e.computing = e.folds || result.Op == ir.Const || v.Args[0].Op == ir.Const, append(e.computing, b)
	}
	v.ReplaceWith(result)
	return true
}
