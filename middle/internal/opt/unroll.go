package opt

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// maxUnrolledCost bounds the cost of all copies of a loop's body together.
const maxUnrolledCost = 100

// unrollLoops makes a counted loop do several rounds at a time, whose accesses
// then share bases and bounds checks. The original does the rounds left over.
func unrollLoops(o *optimizer) { o.unrollEach(unroll) }

func (o *optimizer) mayUnroll() bool {
	return (o.f.Level == ir.O2 || o.f.Level == ir.O3) && len(o.loops().All) > 0
}

func (o *optimizer) unrollEach(transform func(*copier, simpleLoop, counter) bool) bool {
	if !o.mayUnroll() {
		return false
	}
	loops, changed := o.simpleLoops(), false
	c := o.newCopier()
	for _, l := range loops {
		if count, ok := l.counter(); ok && len(l.Blocks) <= maxUnrolledCost && !slices.ContainsFunc(l.Blocks, mustStayOne) {
			changed = transform(c, l, count) || changed
		}
	}
	if changed {
		c.repair(o)
	}
	return changed
}

// mustStayOne reports whether copies of b would be wrong or gain nothing.
func mustStayOne(b *ir.Block) bool {
	return b.Term().Op == ir.Switch || slices.ContainsFunc(b.Code, func(v *ir.Value) bool {
		return v.Op.Reads() && v.Op.Writes() && v.Op != ir.MemCopy
	})
}

func unroll(c *copier, l simpleLoop, count counter) bool {
	factor := unrollFactor(l)
	if factor < 2 || l.rounds(count, 2*factor) != 0 || l.latch().Term().Has(ir.Unrolled) {
		return false
	}
	from, values := l.detach()
	fast := l.openFastLoop(count, factor, from, values)
	from, values = fast.body, fast.guard.Phis
	for range factor {
		from, values = c.appendRound(l, from, values)
	}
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
	for size := costOf(l.Blocks...); gains && factor > 1; factor /= 2 {
		if factor*size <= maxUnrolledCost {
			return factor
		}
	}
	return 1
}

// appendRound puts a copy of the loop's blocks after from, with the given values
// for the header's phis. It returns an open block where the next round starts,
// which there must be, and the values for that.
func (c *copier) appendRound(l simpleLoop, from *ir.Block, values []*ir.Value) (*ir.Block, []*ir.Value) {
	twins := make(map[*ir.Block]*ir.Block, len(l.Blocks))
	current := func(v *ir.Value) *ir.Value {
		if l.invariant(v) {
			return v
		}
		return c.latest[v.ID]
	}
	for _, b := range l.Blocks {
		twins[b] = c.f.NewBlock()
		for _, phi := range b.Phis {
			c.record(phi, twins[b].NewPhi(phi.Type))
		}
	}
	enterWith(from, twins[l.Header], values)
	next := c.f.NewBlock()
	for _, b := range l.Blocks {
		twin := twins[b]
		for _, v := range b.Code {
			w := twin.Append(c.f.Clone(v))
			for i, arg := range w.Args {
				w.Args[i] = current(arg)
			}
			c.record(v, w)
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
