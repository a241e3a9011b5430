package scalar

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/pass"
)

// A case is peeled if it has this share of its switch, and this weight.
const (
	minPeeledShare  = 0.6
	minPeeledWeight = 5000
)

// PeelSwitches tests for the case that a profile shows a switch mostly to take, before the switch.
func PeelSwitches(o *pass.Context) {
	if !o.F.Profiled() || !o.F.Level.ForSpeed() || !o.F.Uses(ir.Switch) {
		return
	}
	heat, changed := o.Heat(), false
	for _, b := range o.F.Blocks {
		if b.Term().Op != ir.Switch || len(b.Cases) == 0 {
			continue
		}
		for i := range b.Succs {
			if often := heat.Out(b, i); often >= minPeeledShare*heat.Of(b) && heat.Weight(often) >= minPeeledWeight {
				changed = peel(b, i, heat.Weight(heat.Of(b)-often)) || changed
				break
			}
		}
	}
	if changed {
		o.ChangedGraph()
		o.CleanUp = true
	}
}

// peel takes the default for all that lies outside the cases.
func peel(b *ir.Block, i int, others ir.Weight) bool {
	x := b.Term().Args[0]
	tested := ir.Case{Low: b.Cases[0].Low, High: b.Cases[len(b.Cases)-1].High}
	if i > 0 {
		tested = b.Cases[i-1]
	} else if tested.High-tested.Low >= 2*uint64(len(b.Cases))+8 {
		return false // it may well be taken for a gap between them
	}
	b.Func.At(b.Term())
	test := b.InsertRangeTest(x, tested)
	rest := b.SplitAt(len(b.Code) - 1)
	rest.Weight = others
	b.Emit(ir.Branch, ir.Void, test)
	b.AddSuccLike(rest.Succs[i])
	if b.AddSucc(rest); i == 0 {
		b.SwapSuccs()
	} else {
		rest.RetainSuccs(func(j int) bool { return j != i })
	}
	return true
}
