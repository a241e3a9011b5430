// Package ipo has the passes that look beyond one function, a file for each.
package ipo

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/libcall"
	"github.com/weircc/weir/middle/internal/pass"
)

// inlineLimits are the costs up to which a callee is inlined.
type inlineLimits struct {
	plain    int
	inLoop   int
	hinted   int
	constant int // more for each constant argument
	onlyUse  int // if this is the only call, so that the body moves
}

var inlineLimitsAt = [...]inlineLimits{
	ir.O1: {plain: 4, inLoop: 10, hinted: 20, constant: 1, onlyUse: 200},
	ir.O2: {plain: 16, inLoop: 50, hinted: 50, constant: 3, onlyUse: 400},
	ir.O3: {plain: 25, inLoop: 100, hinted: 100, constant: 6, onlyUse: 600},
	ir.Os: {onlyUse: 1000},
}

// Optional inlining adds at most maxGrowth to the cost of a caller. It copies the
// same code up at most maxDepth levels of calls, since each optimises it anew.
const (
	maxGrowth = 3000
	maxDepth  = 6
)

// Inline replaces calls by copies of their callees. It leaves the builtins, of which
// more is known as calls.
func Inline(o *pass.Context) { inline(o, 0) }

// InlineBuiltins is Inline for them alone.
func InlineBuiltins(o *pass.Context) { o.CleanUp = inline(o, ir.Builtin) }

func inline(o *pass.Context, builtin ir.Flags) (changed bool) {
	calls := slices.DeleteFunc(callsToInline(o), func(call *ir.Value) bool { return call.Flags&ir.Builtin != builtin })
	// Going backwards, each split moves only the code up to the previous one.
	for _, call := range slices.Backward(calls) {
		own := o.Program.SummaryOf(o.F.Sym)
		own.Depth = max(own.Depth, o.Summary(call.Sym).Depth+1)
		inlineCall(o, call)
	}
	if len(calls) > 0 {
		o.ChangedGraph()
	}
	return len(calls) > 0
}

// A function with largeFunction values is optimised anew only for the sake of a
// call in a loop. If the call is to the C library, which every unit has some of,
// the loop must have at most tightLoop blocks.
const (
	largeFunction = 200
	tightLoop     = 12
)

// Origin is what the linker knows of a symbol of a program.
type Origin struct {
	Unit    int  // which one defined it
	Library bool // that unit is of the C library
	Stale   bool // linking has left something to simplify
}

// GainsFromOtherUnits reports whether the linker should run inline on the function.
func GainsFromOtherUnits(o *pass.Context, origins []Origin) bool {
	f := o.F
	crosses := f.Level == ir.Os
	f.Sym.References(func(to *ir.Symbol, call *ir.Value) {
		crosses = crosses || call != nil && origins[to.Index].Unit != origins[f.Sym.Index].Unit
	})
	return crosses && slices.ContainsFunc(callsToInline(o), func(call *ir.Value) bool {
		from := origins[call.Sym.Index]
		switch {
		case o.ForSize():
			return true
		case from.Unit == origins[f.Sym.Index].Unit:
			return false
		case f.NumValues() < largeFunction:
			return true
		}
		loop := o.Loops().Of(call.Block)
		return loop != nil && (!from.Library || len(loop.Blocks) <= tightLoop)
	})
}

func callsToInline(o *pass.Context) []*ir.Value {
	var calls []*ir.Value
	all, room := o.Calls(), maxGrowth
	if o.F.CallsSetjmp() {
		room = -1
	}
	for _, call := range all {
		// Inlining a variadic call would hide from the linker what it passes.
		if call.Op != ir.Call || call.Has(ir.Variadic) {
			continue
		}
		callee, info := call.Sym, o.Summary(call.Sym)
		if info == nil || !info.Inlinable || callee.Inlining == ir.InlineNever || !call.Fits(callee.Sig) || libcall.LooksAroundObjects(callee.Name) {
			continue
		}
		if callee.Inlining == ir.InlineAlways || worthInlining(o, call, info, room) {
			calls = append(calls, call)
			room -= max(info.Cost-analysis.Cost(call), 0)
		}
	}
	return calls
}

func worthInlining(o *pass.Context, call *ir.Value, info *pass.Summary, room int) bool {
	callee := call.Sym.Func
	if o.F.Level == ir.O0 || callee.Level == ir.O0 {
		return false
	}
	limits := inlineLimitsAt[o.F.Level]
	excess := info.Cost - analysis.Cost(call)
	switch {
	case excess <= 0:
		return true
	case room < 0 || info.Depth >= maxDepth || info.Frame > maxInlinedFrame, call.Sym.Is(ir.Cold) && !o.ForSize():
		return false
	case o.Program.Graph().OnlyUse(call.Sym):
		return excess <= limits.onlyUse
	case analysis.IsCold(call.Block):
		return false
	}
	for _, arg := range call.Args {
		if arg.Op == ir.Const || arg.Op == ir.Slot {
			excess -= limits.constant
		}
	}
	return excess <= limits.plain ||
		excess <= limits.hinted && call.Sym.Inlining == ir.InlineHint ||
		excess <= limits.inLoop && o.Loops().Of(call.Block) != nil
}

// maxInlinedFrame is the size in bytes of the largest frame that is merged into
// a caller's, which may be recursive or rarely make the call.
const maxInlinedFrame = 256

func inlineCall(o *pass.Context, call *ir.Value) {
	f, callee, before := o.F, call.Sym.Func, call.Block
	after := before.SplitAt(before.IndexOf(call))
	f.Reserve(callee.NumValues(), len(callee.Blocks))

	values := ir.Table(o.Values, callee.NumValues())
	o.Values = values
	copy(values, call.Args)
	for _, v := range callee.Leaves {
		values[v.ID] = f.Leaf(v)
	}
	blocks := copyBlocks(f, callee.Blocks, values)
	if f.HasPositions() || callee.HasPositions() {
		notePositions(call, blocks, values)
	}
	for i, b := range blocks {
		b.Weight = callee.Blocks[i].Weight
		if before.Weight == ir.Rarely {
			b.Weight = ir.Rarely
		}
	}
	bracketFrame(callee, values, before, after)
	before.Jump(blocks[0])

	var results []*ir.Value
	for _, b := range blocks {
		if term := b.Term(); term.Op == ir.Return {
			results = append(results, term.Args...)
			term.Reset(ir.Jump)
			b.AddSucc(after)
		}
	}
	switch {
	case call.Type == ir.Void:
		call.Delete()
	case len(results) == 0:
		call.ReplaceWith(f.Undef(call.Type))
	default:
		call.ReplaceWith(after.NewPhi(call.Type, results...))
	}
}

// notePositions records that the blocks came in through a call, and carries the
// names of the callee's slots over.
func notePositions(call *ir.Value, blocks []*ir.Block, values []*ir.Value) {
	f, callee, copies := call.Block.Func, call.Sym, map[*ir.Pos]*ir.Pos{}
	for _, b := range blocks {
		for _, v := range b.Code {
			f.SetPos(v, f.Pos(v).Inlined(callee.Name, f.Pos(call), copies))
		}
	}
	for _, v := range callee.Func.Leaves {
		f.NameSlot(values[v.ID], callee.Func.SlotNames[v])
	}
}

// copyBlocks copies the blocks of a compact function into f. By id, values has
// the stand-ins for its leaves, and gets the copies of the rest.
func copyBlocks(f *ir.Func, blocks []*ir.Block, values []*ir.Value) []*ir.Block {
	first := len(f.Blocks)
	for _, b := range blocks {
		twin := f.NewBlock()
		twin.Cases = slices.Clone(b.Cases)
		twin.Code = f.NewList(len(b.Code))[:0]
		for _, phi := range b.Phis {
			values[phi.ID] = twin.NewPhi(phi.Type, phi.Args...)
		}
		for _, v := range b.Code {
			values[v.ID] = twin.Append(f.Clone(v))
			values[v.ID].Flags &^= ir.Tail
		}
	}
	twins := f.Blocks[first:]
	for i, twin := range twins {
		for _, e := range blocks[i].Preds {
			twin.Preds = append(twin.Preds, ir.Edge{Block: twins[e.Block.ID], Index: e.Index})
		}
		for _, e := range blocks[i].Succs {
			twin.Succs = append(twin.Succs, ir.Edge{Block: twins[e.Block.ID], Index: e.Index})
		}
		for v := range twin.Values() {
			for j, arg := range v.Args {
				v.Args[j] = values[arg.ID]
			}
		}
	}
	return twins
}

// bracketFrame makes what the callee had in its frame last only from the end of
// before to the start of after.
func bracketFrame(callee *ir.Func, values []*ir.Value, before, after *ir.Block) {
	f := before.Func
	var release []*ir.Value
	if callee.Sym.Inlining == ir.InlineAlways && callee.Uses(ir.Alloca) {
		release = append(release, f.NewValue(ir.StackRestore, ir.Void, before.Emit(ir.StackSave, ir.I32)))
	}
	if callee.HasSlots() {
		scoped := map[*ir.Value]bool{}
		for _, b := range callee.Blocks {
			for _, v := range b.Code {
				if v.Op == ir.Live {
					scoped[v.Args[0]] = true
				}
			}
		}
		for _, slot := range callee.Leaves {
			if slot.Op != ir.Slot {
				continue
			}
			if !scoped[slot] {
				before.Emit(ir.Live, ir.Void, values[slot.ID])
			}
			release = append(release, f.NewValue(ir.Dead, ir.Void, values[slot.ID]))
		}
	}
	for _, v := range release {
		v.Block = after
	}
	after.Code = slices.Insert(after.Code, 0, release...)
}
