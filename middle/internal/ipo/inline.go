// Package ipo has the passes that look beyond one function, a file for each.
package ipo

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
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
	ir.O3: {plain: 30, inLoop: 140, hinted: 140, constant: 6, onlyUse: 600},
	ir.Os: {onlyUse: 1000},
}

// Optional inlining adds at most maxGrowth, or as much again, to the cost of a caller. It copies
// the same code up at most maxDepth levels of calls, since each optimises it anew.
const (
	maxGrowth = 3000
	maxDepth  = 6
)

// With a profile, a call is inlined if it has this weight for each unit of cost, up to a limit.
const (
	weightPerCost = 150
	maxHotCost    = 900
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
// call in a loop, or one with hotWeight. If the call is to the C library, which every unit has some of,
// the loop must have at most tightLoop blocks.
const (
	largeFunction = 200
	tightLoop     = 12
	hotWeight     = 5000
)

// Origin is what the linker knows of a symbol of a program.
type Origin struct {
	Unit    int  // which one defined it
	Library bool // that unit is of the C library
	Stale   bool // linking has left something to simplify
}

// WorthRedoing reports whether a function is to be optimised anew for the sake of a new constant.
func WorthRedoing(f *ir.Func) bool {
	return f.Level == ir.O3 || f.Level == ir.Os || f.Profiled() || f.NumValues() < largeFunction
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
		case f.NumValues() < largeFunction || f.Level == ir.O3 || call.Block.Weight >= hotWeight:
			return true
		}
		loop := o.Loops().Of(call.Block)
		return loop != nil && (!from.Library || len(loop.Blocks) <= tightLoop)
	})
}

// site is a call that is worth inlining.
type site struct {
	call    *ir.Value
	place   int
	excess  int // of the callee's cost over the call's
	urgency float64
}

// callsToInline lists those in order. If there is not room for all, the best come first.
func callsToInline(o *pass.Context) []*ir.Value {
	all := o.Calls()
	var heat *flow.Heat
	var sites []site
	growth, resumes := 0, o.F.CallsSetjmp()
	for i, call := range all {
		// Inlining a variadic call would hide from the linker what it passes.
		if call.Op != ir.Call || call.Has(ir.Variadic) {
			continue
		}
		callee, info := call.Sym, o.Summary(call.Sym)
		if info == nil || !info.Inlinable || callee.Inlining == ir.InlineNever || !call.Fits(callee.Sig) || libcall.LooksAroundObjects(callee.Name) {
			continue
		}
		if heat == nil && o.F.Profiled() {
			heat = o.Heat()
		}
		var weight ir.Weight
		if heat != nil {
			weight = heat.Weight(heat.Of(call.Block))
			call.Block.Weight = weight
		}
		s := site{call: call, place: i, excess: max(info.Cost-analysis.Cost(call), 0)}
		if callee.Inlining == ir.InlineAlways {
			s.excess = 0
		} else if resumes && s.excess > 0 || !worthInlining(o, s, info, weight) {
			continue
		}
		s.urgency = float64(weight+1) / float64(s.excess+1)
		sites, growth = append(sites, s), growth+s.excess
	}
	if growth > maxGrowth {
		sites = within(sites, max(maxGrowth, analysis.CostOf(o.F.Blocks...)))
	}
	calls := make([]*ir.Value, len(sites))
	for i, s := range sites {
		calls[i] = s.call
	}
	return calls
}

// within returns the most urgent of the sites that there is room for.
func within(sites []site, room int) []site {
	slices.SortStableFunc(sites, func(a, b site) int { return cmp.Compare(b.urgency, a.urgency) })
	sites = slices.DeleteFunc(sites, func(s site) bool {
		room -= s.excess
		return room < 0 && s.excess > 0
	})
	slices.SortFunc(sites, func(a, b site) int { return a.place - b.place })
	return sites
}

func worthInlining(o *pass.Context, s site, info *pass.Summary, weight ir.Weight) bool {
	call, excess, limits := s.call, s.excess, inlineLimitsAt[o.F.Level]
	switch {
	case o.F.Level == ir.O0 || call.Sym.Func.Level == ir.O0:
		return false
	case excess == 0:
		return true
	case info.Depth >= maxDepth || info.Frame > maxInlinedFrame:
		return false
	case o.ForSize():
		return o.Program.Graph().OnlyUse(call.Sym) && excess <= limits.onlyUse
	case info.Loops > 0 && staysApart(o, call, info):
		return false
	case excess <= min(int(weight/weightPerCost), maxHotCost):
		return true
	case call.Sym.Is(ir.Cold) || weight == ir.Rarely:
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

// A callee is long if it runs this many blocks in a call; without a profile, if it has loops and this cost.
const (
	longWork = 200
	longCost = 150
)

// staysApart reports whether a callee with loops is better called from the caller's loop. The call
// costs little beside its own work, and gives it all registers. And V8 optimises a function only
// for its next call, which one that runs once does not have.
func staysApart(o *pass.Context, call *ir.Value, info *pass.Summary) bool {
	switch {
	case o.Loops().Of(call.Block) == nil:
		return false
	case info.Work > 0:
		return info.Work >= longWork
	}
	return info.Loops > 1 || info.Cost >= longCost || o.Program.Graph().Of(o.F.Sym).Once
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
		switch weight := callee.Blocks[i].Weight; {
		case weight == ir.Rarely || before.Weight == ir.Rarely:
			b.Weight = ir.Rarely
		case callee.Profiled():
			b.Weight = weight.Scaled(before.Weight, callee.Entry().Weight)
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
