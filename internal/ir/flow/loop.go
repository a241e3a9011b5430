package flow

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// Loop is a natural loop: the blocks that reach a backward edge to Header
// without passing Header, which dominates them.
type Loop struct {
	Header *ir.Block
	Parent *Loop
	Depth  int  // 1 for an outermost loop
	Outer  bool // it holds another loop

	// Blocks starts with Header and the loop's own blocks, in reverse
	// postorder. Those of the loops within it follow.
	Blocks []*ir.Block

	first, size int // the range of Blocks within that of all loops
	own         int
}

// Loops is the loop forest of a function. An irreducible cycle is no loop.
type Loops struct {
	// All lists inner loops before the loops that hold them.
	All []*Loop

	innermost []*Loop // by block id
}

// Compute finds the loops of f.
func (l *Loops) Compute(f *ir.Func, dom *Dom) {
	l.All = l.All[:0]
	l.innermost = ir.Table(l.innermost, len(f.Blocks))
	var work []*ir.Block
	for _, header := range slices.Backward(f.Blocks) {
		for _, e := range header.Preds {
			if e.Block.ID >= header.ID && dom.Dominates(header, e.Block) {
				work = append(work, e.Block)
			}
		}
		if len(work) > 0 {
			work = l.collect(header, work)
		}
	}
	l.listBlocks(f)
}

// Describes reports whether the loops are still those of f.
func (l *Loops) Describes(f *ir.Func, dom *Dom) bool {
	var fresh Loops
	fresh.Compute(f, dom)
	return slices.EqualFunc(l.All, fresh.All, func(a, b *Loop) bool { return slices.Equal(a.Blocks, b.Blocks) })
}

// collect walks back from the sources of the backward edges, stepping over the
// loops that are already known.
func (l *Loops) collect(header *ir.Block, work []*ir.Block) []*ir.Block {
	loop := &Loop{Header: header, own: 1, size: 1}
	l.All = append(l.All, loop)
	l.innermost[header.ID] = loop
	for len(work) > 0 {
		b := work[len(work)-1]
		work = work[:len(work)-1]
		if inner := l.innermost[b.ID]; inner == nil {
			l.innermost[b.ID] = loop
			loop.own++
			loop.size++
		} else {
			for inner.Parent != nil {
				inner = inner.Parent
			}
			if inner == loop {
				continue
			}
			inner.Parent, loop.Outer = loop, true
			loop.size += inner.size
			b = inner.Header
		}
		for _, e := range b.Preds {
			work = append(work, e.Block)
		}
	}
	return work
}

// listBlocks lays all loops out in one array, each within its parent.
func (l *Loops) listBlocks(f *ir.Func) {
	if len(l.All) == 0 {
		return
	}
	blocks := make([]*ir.Block, len(f.Blocks))
	top := Loop{}
	for _, loop := range slices.Backward(l.All) {
		parent := loop.Parent
		if parent == nil {
			parent = &top
		}
		loop.Depth, loop.first = parent.Depth+1, parent.first+parent.own
		parent.own += loop.size
		loop.Blocks = blocks[loop.first:loop.first]
	}
	for _, b := range f.Blocks {
		if loop := l.innermost[b.ID]; loop != nil {
			loop.Blocks = append(loop.Blocks, b)
		}
	}
	for _, loop := range l.All {
		loop.Blocks = loop.Blocks[:loop.size:loop.size]
	}
}

// Of returns the innermost loop that holds b, or nil. A block made since
// Compute is in no loop.
func (l *Loops) Of(b *ir.Block) *Loop {
	if int(b.ID) >= len(l.innermost) {
		return nil
	}
	return l.innermost[b.ID]
}

// Depth returns the number of loops that hold b.
func (l *Loops) Depth(b *ir.Block) int {
	if loop := l.Of(b); loop != nil {
		return loop.Depth
	}
	return 0
}

// Contains reports whether loop holds b, which is nil for the block of a leaf.
func (l *Loops) Contains(loop *Loop, b *ir.Block) bool {
	if b == nil {
		return false
	}
	inner := l.Of(b)
	return inner != nil && uint(inner.first-loop.first) < uint(loop.size)
}
