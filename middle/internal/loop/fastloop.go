package loop

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/edit"
)

// detach cuts the way into the loop. It returns the preheader, now without a
// terminator, and the first values of the header's phis.
func (l *simpleLoop) detach() (*ir.Block, []*ir.Value) {
	preheader, values := l.preheader(), make([]*ir.Value, len(l.Header.Phis))
	for i, phi := range l.Header.Phis {
		values[i] = phi.Args[l.entry]
	}
	preheader.Unterminate()
	l.back, l.entry = 0, 1
	return preheader, values
}

// enter ends a block with a jump into the loop.
func (l simpleLoop) enter(from *ir.Block, values []*ir.Value) { enterWith(from, l.Header, values) }

// enterWith ends a block with a jump that passes values to the target's phis.
func enterWith(from, to *ir.Block, values []*ir.Value) {
	from.Jump(to)
	for i, phi := range to.Phis {
		phi.Args = append(phi.Args, values[i])
	}
}

// fastLoop goes before a counted loop, and does several of its rounds at a time
// for as long as at least one more will follow them.
type fastLoop struct {
	guard *ir.Block // has a phi for each of the header's, and branches to the others
	body  *ir.Block // is to do the rounds and go back to guard
	rest  *ir.Block // is to enter the original loop
}

// openFastLoop ends from with the start of a loop of n rounds at a time.
func (l simpleLoop) openFastLoop(count counter, n int, from *ir.Block, values []*ir.Value) fastLoop {
	f, which := l.Header.Func, slices.Index(l.Header.Phis, count.phi)
	l.latch().Term().Flags |= ir.Unrolled
	// This is what the round before would have tested.
	passed := func(b *ir.Block, values []*ir.Value) *ir.Value {
		return edit.Appender{Block: b}.OpConst(ir.Add, values[which], count.offset-count.step)
	}
	if count.op != ir.Ne { // the distance to the bound means nothing beyond it
		inRange, outOfRange := f.NewBlock(), f.NewBlock()
		from.Branch(edit.Appender{Block: from}.Op(count.op, passed(from, values), count.bound), inRange, outOfRange)
		l.enter(outOfRange, values)
		from = inRange
	}
	fast := fastLoop{f.NewBlock(), f.NewBlock(), f.NewBlock()}
	for _, b := range l.Blocks {
		b.Weight = b.Weight.Scaled(2, 2*ir.Weight(n))
	}
	fast.guard.Weight, fast.body.Weight, fast.rest.Weight = l.Header.Weight, l.Header.Weight, l.entries
	for _, x := range values {
		fast.guard.NewPhi(x.Type)
	}
	enterWith(from, fast.guard, values)
	near, far, step := passed(fast.guard, fast.guard.Phis), count.bound, count.step
	if step < 0 {
		near, far, step = far, near, -step
	}
	build := edit.Appender{Block: fast.guard}
	fast.guard.Branch(build.OpConst(ir.GtU, build.Op(ir.Sub, far, near), int64(n)*step), fast.body, fast.rest)
	fast.guard.Term().Flags |= ir.Unrolled
	return fast
}

// weighLeftovers lightens the original loop, once a fast one does n rounds at a time.
func (l simpleLoop) weighLeftovers(n int) {
	if rounds := l.Header.Weight; l.entries > ir.Rarely {
		for _, b := range l.Blocks {
			b.Weight = b.Weight.Scaled(l.entries.Scaled(ir.Weight(n+1), 2), rounds)
		}
	}
}
