package loop

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

// maxUnrolledCost bounds the cost of all copies of a loop's body together.
const maxUnrolledCost = 100

// Unroll makes a counted loop do several rounds at a time, whose accesses
// then share bases and bounds checks. The original does the rounds left over.
func Unroll(o *pass.Context) { unrollEach(o, unroll) }

func mayUnroll(o *pass.Context) bool {
	return (o.F.Level == ir.O2 || o.F.Level == ir.O3) && len(o.Loops().All) > 0
}

func unrollEach(o *pass.Context, transform func(*edit.Copier, simpleLoop, counter) bool) bool {
	if !mayUnroll(o) {
		return false
	}
	loops, changed := simpleLoops(o), false
	c := pass.Scratch[edit.Copier](o).Reset(o.F)
	for _, l := range loops {
		if count, ok := l.counter(); ok && len(l.Blocks) <= maxUnrolledCost && !slices.ContainsFunc(l.Blocks, mustStayOne) {
			changed = transform(c, l, count) || changed
		}
	}
	if changed {
		c.Repair(&o.Vars)
		o.ForgetGraph()
	}
	return changed
}

// mustStayOne reports whether copies of b would be wrong or gain nothing.
func mustStayOne(b *ir.Block) bool {
	return b.Term().Op == ir.Switch || slices.ContainsFunc(b.Code, func(v *ir.Value) bool {
		return v.Op.Reads() && v.Op.Writes() && v.Op != ir.MemCopy
	})
}

func unroll(c *edit.Copier, l simpleLoop, count counter) bool {
	factor := unrollFactor(l)
	if factor < 2 || l.rounds(count, 2*factor) != 0 || l.latch().Term().Has(ir.Unrolled) || !l.mayRun(2*factor) {
		return false
	}
	from, values := l.detach()
	fast := l.openFastLoop(count, factor, from, values)
	from, values = fast.body, fast.guard.Phis
	for range factor {
		from, values = appendRound(c, l, from, values)
	}
	l.weighLeftovers(factor)
	enterWith(from, fast.guard, values)
	l.enter(fast.rest, fast.guard.Phis)
	return true
}

// unrollFactor returns how many rounds are worth doing at a time.
func unrollFactor(l simpleLoop) int {
	const maxStride = ir.NullGuard / 8
	// Accesses share a check only within one block.
	gains := len(l.Blocks) == 1 && slices.ContainsFunc(l.Header.Code, func(v *ir.Value) bool {
		if v.Op != ir.Load && v.Op != ir.Store {
			return false
		}
		stride, ok := l.addressStride(v)
		return ok && stride >= -maxStride && stride <= maxStride
	})
	factor := 4
	for size := analysis.CostOf(l.Blocks...); gains && factor > 1; factor /= 2 {
		if factor*size <= maxUnrolledCost {
			return factor
		}
	}
	return 1
}

// appendRound puts a copy of the loop's blocks after from, with the given values
// for the header's phis. It returns an open block where the next round starts,
// which there must be, and the values for that.
func appendRound(c *edit.Copier, l simpleLoop, from *ir.Block, values []*ir.Value) (*ir.Block, []*ir.Value) {
	twins := make(map[*ir.Block]*ir.Block, len(l.Blocks))
	current := func(v *ir.Value) *ir.Value {
		if l.invariant(v) {
			return v
		}
		return c.Latest(v)
	}
	for _, b := range l.Blocks {
		twins[b] = l.Header.Func.NewBlock()
		twins[b].Weight = b.Weight
		for _, phi := range b.Phis {
			c.Record(phi, twins[b].NewPhi(phi.Type))
		}
	}
	enterWith(from, twins[l.Header], values)
	next := l.Header.Func.NewBlock()
	for _, b := range l.Blocks {
		twin := twins[b]
		for _, v := range b.Code {
			w := twin.Append(l.Header.Func.Clone(v))
			for i, arg := range w.Args {
				w.Args[i] = current(arg)
			}
			c.Record(v, w)
		}
		if b == l.latch() {
			twin.Term().Reset(ir.Jump)
			twin.AddSucc(next)
			continue
		}
		for _, e := range b.Succs {
			to := twins[e.Block]
			if to == nil {
				twin.AddSuccLike(e)
				continue
			}
			twin.AddSucc(to)
			for i, phi := range e.Block.Phis {
				to.Phis[i].Args = append(to.Phis[i].Args, current(phi.Args[e.Index]))
			}
		}
	}
	values = make([]*ir.Value, len(values))
	for i, phi := range l.Header.Phis {
		values[i] = current(phi.Args[l.back])
	}
	return next, values
}
