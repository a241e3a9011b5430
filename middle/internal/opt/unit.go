package opt

import (
	"context"
	"slices"

	"github.com/weircc/weir/internal/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/parallel"
)

// Options controls the optimiser.
type Options struct {
	Level  ir.Level
	Tuning ir.Tuning
	Passes []string // if not nil, exactly these run, once each; see CheckPasses
	Verify bool     // check the IR after each pass

	Context context.Context // if not nil, it can cancel the work

	// Observe, if not nil, sees each function after each pass. Several goroutines
	// call it.
	Observe func(f *ir.Func, pass string)

	NoStrictAliasing bool
	NoBuiltins       cli.NoBuiltins
}

// program is what the passes know about the functions around the current one.
type program struct {
	Options
	stage string     // for the time report
	funcs []funcInfo // by symbol index
}

type funcInfo struct {
	// Functions are ranked so that callees come first, except around cycles. A
	// function may look at the bodies and summaries of callees of lower rank.
	rank    int
	onlyUse bool // one call is all that refers to it

	// The summary.
	cost      int
	depth     int   // how many levels of calls have been inlined into it
	frame     int64 // bytes in slots
	inlinable bool
	noWrites  bool
}

// Unit optimises a translation unit.
func Unit(u *ir.Unit, options Options) error {
	u.Level = options.Level
	for _, f := range u.Funcs() {
		if f.Level, f.Tuning = options.Level, f.Tuning|options.Tuning; options.NoStrictAliasing {
			forgetAliasKinds(f)
		}
	}
	markBuiltins(u, options.NoBuiltins)
	if options.Passes != nil {
		var steps []step
		for _, name := range options.Passes {
			steps = append(steps, step{name: name})
		}
		return newProgram(u, options).bottomUp(u, func(o *optimizer, f *ir.Func) error { return o.run(f, steps) })
	}
	RemoveUnreachable(u)
	if options.Level != ir.O0 {
		findConstantData(u)
	}
	return optimize(u, options, func(*optimizer, *ir.Func) bool { return true })
}

// forgetAliasKinds lets every access of f touch an object of any type.
func forgetAliasKinds(f *ir.Func) {
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			v.Alias = ir.AliasAny
		}
	}
}

// Origin is what the linker knows of a symbol of a program.
type Origin struct {
	Unit    int  // which one defined it
	Library bool // that unit is of the C library
	Stale   bool // binding its references has left something to simplify
}

// Program optimises a linked program, whose units have been through Unit. It
// works only on the functions that are stale, or that gain by inlining from
// another unit. There is an origin for each symbol.
func Program(u *ir.Unit, origins []Origin, options Options) error {
	return optimize(u, options, func(o *optimizer, f *ir.Func) bool {
		return f.Level != ir.O0 && (origins[f.Sym.Index].Stale || o.gainsFromOtherUnits(f, origins))
	})
}

func optimize(u *ir.Unit, options Options, wanted func(*optimizer, *ir.Func) bool) error {
	p := newProgram(u, options)
	touched := make([]bool, len(u.Symbols))
	err := p.bottomUp(u, func(o *optimizer, f *ir.Func) error {
		if touched[f.Sym.Index] = wanted(o, f); !touched[f.Sym.Index] {
			return nil
		}
		steps, _ := pipelines(f.Level)
		return o.run(f, steps)
	})
	if err != nil {
		return err
	}
	reached := reachable(u)
	funcs := slices.DeleteFunc(u.Funcs(), func(f *ir.Func) bool { return !touched[f.Sym.Index] || !reached[f.Sym.Index] })
	// The largest go first, so that no core is left with one at the end.
	slices.SortFunc(funcs, func(a, b *ir.Func) int { return b.NumValues() - a.NumValues() })
	err = parallel.With(len(funcs), func(o *optimizer, i int) error {
		o.program, o.allFinished = p, true
		_, steps := pipelines(funcs[i].Level)
		return o.run(funcs[i], steps)
	})
	if err != nil {
		return err
	}
	RemoveUnreachable(u)
	return nil
}

func newProgram(u *ir.Unit, options Options) *program {
	p := &program{Options: options, stage: "opt", funcs: make([]funcInfo, len(u.Symbols))}
	if u.Program != nil {
		p.stage = "link"
	}
	mentions := make([]int, len(u.Symbols))
	for _, s := range u.Symbols {
		s.References(func(to *ir.Symbol, call *ir.Value) {
			if mentions[to.Index]++; call == nil {
				mentions[to.Index]++
			}
		})
	}
	next := 0
	var rank func(s *ir.Symbol)
	rank = func(s *ir.Symbol) {
		info := &p.funcs[s.Index]
		if info.rank != 0 || s.Func == nil {
			return
		}
		info.rank = -1
		for _, call := range s.Func.Calls {
			if call.Op == ir.Call {
				rank(call.Sym)
			}
		}
		next++
		info.rank, info.onlyUse = next, mentions[s.Index] == 1 && s.Linkage == ir.Internal && !s.Root()
	}
	for _, s := range u.Symbols {
		rank(s)
	}
	return p
}

// bottomUp calls work for each function, in parallel, but after its callees of
// lower rank. It summarises each function once work is done with it.
func (p *program) bottomUp(u *ir.Unit, work func(*optimizer, *ir.Func) error) error {
	funcs := u.Funcs()
	slices.SortFunc(funcs, func(a, b *ir.Func) int { return p.funcs[a.Sym.Index].rank - p.funcs[b.Sym.Index].rank })
	after := make([][]int, len(funcs))
	for i, f := range funcs {
		// A function whose address is taken here may turn into a direct callee.
		f.Sym.References(func(to *ir.Symbol, _ *ir.Value) {
			if place := p.funcs[to.Index].rank - 1; place >= 0 && place < i {
				after[i] = append(after[i], place)
			}
		})
		slices.Sort(after[i])
		after[i] = slices.Compact(after[i])
	}
	return parallel.Ordered(after, func(o *optimizer, i int) error {
		o.program, o.f = p, funcs[i]
		o.finished = after[i]
		if err := work(o, funcs[i]); err != nil {
			return err
		}
		o.summarize(funcs[i])
		return nil
	})
}

// summary returns what is known of a callee, or nil if nothing is: it may be
// replaced at link time, or another goroutine may still be at work on it.
func (o *optimizer) summary(callee *ir.Symbol) *funcInfo {
	if o.program == nil {
		return nil
	}
	info := &o.funcs[callee.Index]
	if _, finished := slices.BinarySearch(o.finished, info.rank-1); !finished && !o.allFinished || callee.Func == nil || !callee.Final() {
		return nil
	}
	return info
}

func (o *optimizer) summarize(f *ir.Func) {
	info := &o.funcs[f.Sym.Index]
	info.cost, info.inlinable, info.noWrites = costOf(f.Blocks...), true, true
	for _, v := range f.Leaves {
		if v.Op == ir.Slot {
			info.frame += v.Aux
		}
	}
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			switch v.Op {
			case ir.Setjmp:
				info.inlinable = false
			case ir.Alloca:
				// Its space would pile up in the caller's frame.
				info.inlinable = info.inlinable && f.Sym.Inlining == ir.InlineAlways
			}
			if info.noWrites && (v.Op.Writes() || v.Has(ir.Volatile)) && !v.Op.IsMarker() {
				info.noWrites = v.Op == ir.Store && v.Args[0].Op == ir.Slot && !v.Has(ir.Volatile) || o.OnlyReads(v)
			}
		}
	}
}

// OnlyReads reports whether v is a call that changes nothing outside the callee's frame.
func (o *optimizer) OnlyReads(v *ir.Value) bool {
	if v.Op != ir.Call {
		return false
	}
	info := o.summary(v.Sym)
	return info != nil && info.noWrites
}
