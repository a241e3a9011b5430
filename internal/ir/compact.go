package ir

import (
	"slices"
	"sync"
)

// Sweep removes the values that were replaced or deleted, and points their
// users at the replacements.
func (f *Func) Sweep() {
	for _, b := range f.Blocks {
		b.Phis, b.Code = sweep(b.Phis), sweep(b.Code)
	}
}

func sweep(values []*Value) []*Value {
	n := 0
	for i, v := range values {
		if v.Removed() {
			continue
		}
		v.ResolveArgs()
		if n != i {
			values[n] = v
		}
		n++
	}
	return values[:n]
}

// RemoveTrivialPhis replaces each phi that merges a single value by that
// value. The caller sweeps.
func (f *Func) RemoveTrivialPhis() bool {
	removed := false
	for again := true; again; {
		again = false
		for _, b := range f.Blocks {
			for _, phi := range b.Phis {
				if phi.Op != Phi {
					continue
				}
				if sole := phi.SoleInput(); sole != nil {
					phi.ReplaceWith(sole)
					again, removed = true, true
				}
			}
		}
	}
	return removed
}

// Order removes the unreachable blocks, and sorts and numbers the rest in
// reverse postorder. A block then comes after its dominators, and an edge goes
// backwards only if it closes a cycle.
func (f *Func) Order() {
	if len(f.Blocks) == 1 {
		f.Blocks[0].ID, f.numBlocks = 0, 1
		return
	}
	w := walks.Get().(*walk)
	defer walks.Put(w)
	w.from(f)
	if len(w.postorder) != len(f.Blocks) {
		for _, b := range f.Blocks {
			if !w.seen[b.ID] {
				b.RetainSuccs(func(int) bool { return false })
			}
		}
	}
	f.Blocks, f.numBlocks = f.Blocks[:len(w.postorder)], int32(len(w.postorder))
	for i := range f.Blocks {
		b := w.postorder[len(f.Blocks)-1-i]
		f.Blocks[i], b.ID = b, int32(i)
	}
}

// walk is a depth-first search of the blocks.
type walk struct {
	seen      []bool
	stack     []visit
	postorder []*Block
}

type visit struct {
	block *Block
	left  int // successors yet to be visited, last first
}

var walks = sync.Pool{New: func() any { return new(walk) }}

func (w *walk) from(f *Func) {
	seen, order := Table(w.seen, f.NumBlocks()), w.postorder[:0]
	stack := append(w.stack[:0], visit{f.Entry(), len(f.Entry().Succs)})
	seen[f.Entry().ID] = true
	for len(stack) > 0 {
		top := &stack[len(stack)-1]
		if top.left == 0 {
			order, stack = append(order, top.block), stack[:len(stack)-1]
			continue
		}
		top.left--
		if next := top.block.Succs[top.left].Block; !seen[next.ID] {
			seen[next.ID], stack = true, append(stack, visit{next, len(next.Succs)})
		}
	}
	w.seen, w.stack, w.postorder = seen, stack, order
}

// Tidy restores what passes expect of a function whose graph changed: blocks in
// order, no phi that merges a single value, and no removed values.
func (f *Func) Tidy() {
	f.Order()
	f.RemoveTrivialPhis()
	f.Sweep()
}

// Compact tidies the function and gives it a form that depends on its code
// alone and not on its history: predecessors in block order, values numbered
// in order of appearance, no unused leaves. Every stage leaves its functions
// compact and the decoder makes them so, which is why the driver and the pipe
// give the same bytes.
func (f *Func) Compact() {
	f.Tidy()
	f.renumber()
}

// CompactInOrder is Compact for a function whose blocks are in order and that has
// no removed values.
func (f *Func) CompactInOrder() {
	if f.RemoveTrivialPhis() {
		f.Sweep()
	}
	f.renumber()
}

func (f *Func) renumber() {
	f.sortPreds()

	const unnumbered = -1
	for _, v := range f.Leaves {
		v.ID = unnumbered
	}
	leaves := len(f.Leaves)
	f.Leaves, f.Calls = f.Leaves[:0], f.Calls[:0]
	next, positions := int32(len(f.Params)), f.positions
	f.Here, f.positions = nil, nil
	for _, b := range f.Blocks {
		for v := range b.Values() {
			for _, arg := range v.Args {
				if arg.ID == unnumbered {
					arg.ID, next = next, next+1
					f.Leaves = append(f.Leaves, arg)
				}
			}
			old := v.ID
			if v.ID, next = next, next+1; int(old) < len(positions) {
				f.SetPos(v, positions[old])
			}
			if v.Op.LeavesFrame() {
				f.Calls = append(f.Calls, v)
			}
		}
	}
	f.numValues = next
	f.ListReferences()
	if len(f.Leaves) != leaves {
		f.index.table = f.index.table[:0]
	}
}

func (f *Func) sortPreds() {
	byPosition := func(a, b Edge) int {
		if a.Block != b.Block {
			return int(a.Block.ID - b.Block.ID)
		}
		return a.Index - b.Index
	}
	var args []*Value
	for _, b := range f.Blocks {
		if slices.IsSortedFunc(b.Preds, byPosition) {
			continue
		}
		slices.SortFunc(b.Preds, byPosition)
		for _, phi := range b.Phis {
			args = append(args[:0], phi.Args...)
			for i, e := range b.Preds {
				phi.Args[i] = args[e.Block.Succs[e.Index].Index]
			}
		}
		for i, e := range b.Preds {
			e.Block.Succs[e.Index].Index = i
		}
	}
}

// CountUses returns, by value id, how many arguments name each value. It reuses
// the space of buf.
func (f *Func) CountUses(buf []int32) []int32 {
	uses := Table(buf, f.NumValues())
	for _, b := range f.Blocks {
		for v := range b.Values() {
			for _, arg := range v.Args {
				uses[arg.ID]++
			}
		}
	}
	return uses
}

// Table returns n zero elements, in the space of buf if they fit. It makes the
// side tables that are indexed by value or block id.
func Table[T any](buf []T, n int) []T {
	if n > cap(buf) {
		return make([]T, n, n+n/4)
	}
	buf = buf[:n]
	clear(buf)
	return buf
}

// Uses reports whether any block of f holds the operation.
func (f *Func) Uses(op Op) bool {
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			if v.Op == op {
				return true
			}
		}
	}
	return false
}

// CallsSetjmp reports whether control may come back into f from a longjmp.
func (f *Func) CallsSetjmp() bool {
	return slices.ContainsFunc(f.Calls, func(v *Value) bool { return v.Op == Setjmp })
}

// HasSlots reports whether f has anything in its frame, or had since it was
// last compact.
func (f *Func) HasSlots() bool {
	return slices.ContainsFunc(f.Leaves, func(v *Value) bool { return v.Op == Slot })
}
