package pgo

import (
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/profile"
	"github.com/weircc/weir/middle/internal/pass"
)

// LikelyPrefix starts the name of a weak symbol that stands for a function of another unit,
// static or not. The rest is its name in the profile. It is null unless the program has other
// need of that function.
const LikelyPrefix = "likely:"

// A call is made direct for a target with this weight, and this part of what others leave.
const (
	minTargetWeight = 3000
	minTargetShare  = 0.3
	maxTargets      = 3
)

// weighing applies a profile to one unit.
type weighing struct {
	*pass.Program
	profile *profile.Profile
	targets map[profile.Name]*ir.Symbol
}

// ApplyProfile gives the blocks their weights, and has a call through a pointer test for its
// likely targets and call those directly. A function that never ran is left as without a profile,
// since other input may well need it. So is a unit with counters, which have changed its blocks.
func ApplyProfile(p *pass.Program) (err error) {
	funcs := p.Funcs()
	if p.Job.Profile == nil || p.Job.Counters || len(funcs) == 0 {
		return nil
	}
	defer p.Changed()
	w := weighing{Program: p, targets: map[profile.Name]*ir.Symbol{}}
	if w.profile, err = p.Job.Profile(); err != nil {
		return err
	}
	for _, f := range funcs {
		w.targets[NameOf(f.Sym, p.Unit)] = f.Sym
	}
	var stale []string
	anyNamed := false
	for _, f := range funcs {
		counts, named := w.profile.Find(NameOf(f.Sym, p.Unit), shapeOf(f))
		switch anyNamed = anyNamed || named; {
		case !named || counts != nil && len(counts.Counts) == 0:
		case counts == nil || len(counts.Counts) != len(f.Blocks):
			stale = append(stale, f.Sym.Name)
		case f.Level != ir.O0:
			w.function(f, counts)
		}
	}
	switch {
	case !anyNamed:
		w.warn("the profile has none of this file's functions")
	case len(stale) == 1:
		w.warn(fmt.Sprintf("the profile is stale for %q, which has changed", stale[0]))
	case len(stale) > 1:
		w.warn(fmt.Sprintf("the profile is stale for %q and %d more functions, which have changed", stale[0], len(stale)-1))
	}
	return nil
}

func (w *weighing) warn(message string) {
	if !w.Job.NoWarnings && w.Job.Report != nil {
		w.Job.Report(diag.Diagnostic{Severity: diag.Warning, Position: diag.Position{File: w.Source}, Message: message})
	}
}

func (w *weighing) weight(count uint64) ir.Weight {
	if count == 0 {
		return ir.Rarely
	}
	return ir.Weight(min(max(float64(count)/w.profile.Total*float64(ir.AllRuns), float64(ir.Rarely+1)), float64(ir.AllRuns)))
}

func (w *weighing) function(f *ir.Func, counts *profile.Function) {
	for i, b := range f.Blocks {
		b.Weight = w.weight(counts.Counts[i])
	}
	targets := counts.Targets
	// Going backwards, each split moves only the code up to the previous one.
	for i, call := range slices.Backward(indirectCalls(f)) {
		first, _ := slices.BinarySearchFunc(targets, int64(i), func(t profile.Target, call int64) int { return int(int64(t.Call) - call) })
		for _, t := range targets[first:min(first+maxTargets, len(targets))] {
			weight := min(w.weight(t.Count), call.Block.Weight)
			if int64(t.Call) == int64(i) && f.Level.ForSpeed() && weight >= minTargetWeight && float64(weight) >= minTargetShare*float64(call.Block.Weight) {
				call = w.promote(call, t.Name, weight)
			}
		}
		targets = targets[:first]
	}
	f.Compact()
}

// promote returns the call through the pointer that remains.
func (w *weighing) promote(call *ir.Value, name profile.Name, weight ir.Weight) *ir.Value {
	target := w.targets[name]
	if target == nil {
		target = w.Add(&ir.Symbol{Name: LikelyPrefix + name.String(), Sig: call.CallSignature(), Linkage: ir.Weak})
		w.targets[name] = target
	}
	if !call.Fits(target.Sig) {
		return call
	}
	b, f := call.Block, call.Block.Func
	f.At(call)
	rest, hit, miss := b.SplitAt(b.IndexOf(call)), f.NewBlock(), f.NewBlock()
	hit.Weight, miss.Weight = weight, max(b.Weight-weight, ir.Rarely)
	b.Branch(b.Emit(ir.Eq, ir.I32, call.Args[len(call.Args)-1], f.Addr(target, 0)), hit, miss)
	direct, indirect := hit.Append(f.NewCall(target, call.Type, call.CallArgs()...)), miss.Append(f.Clone(call))
	direct.Flags = call.Flags
	hit.Jump(rest)
	miss.Jump(rest)
	if call.Type == ir.Void {
		call.Delete()
	} else {
		call.ReplaceWith(rest.NewPhi(call.Type, direct, indirect))
	}
	return indirect
}
