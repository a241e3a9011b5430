package legalize

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/weircc/weir/backend/internal/layout"
	"github.com/weircc/weir/internal/ir"
)

// frameLayout says where in the frame each slot is.
type frameLayout struct {
	offsets     map[*ir.Value]int64
	size, align int64
}

// maxSharedSlots bounds the clash graph, which is quadratic in size. The largest
// slots take part, and the rest get space of their own.
const maxSharedSlots = 256

// slotSet is a set of the slots that take part in sharing.
type slotSet [maxSharedSlots / 64]uint64

func (s *slotSet) add(i int)      { s[i/64] |= 1 << (i % 64) }
func (s *slotSet) remove(i int)   { s[i/64] &^= 1 << (i % 64) }
func (s *slotSet) has(i int) bool { return s[i/64]&(1<<(i%64)) != 0 }

func (s *slotSet) union(other *slotSet) (changed bool) {
	for i, word := range other {
		changed = changed || word&^s[i] != 0
		s[i] |= word
	}
	return changed
}

func (s *slotSet) count() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// layOutFrame lets slots share space unless they clash: unless both can be in
// use at once. Slots without a Live marker always are.
func layOutFrame(f *ir.Func) frameLayout {
	l := frameLayout{align: layout.StackAlign}
	var fixed, scoped []*ir.Value
	for _, v := range f.Leaves {
		if v.Op == ir.Slot {
			fixed = append(fixed, v)
		}
	}
	if len(fixed) == 0 {
		return l
	}
	l.offsets = make(map[*ir.Value]int64, len(fixed))
	marked := map[*ir.Value]bool{}
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			if v.Op == ir.Live && f.Tuning&ir.NoSlotSharing == 0 && !marked[v.Args[0]] {
				marked[v.Args[0]], scoped = true, append(scoped, v.Args[0])
			}
		}
	}
	slices.SortStableFunc(scoped, func(a, b *ir.Value) int { return cmp.Compare(b.Aux, a.Aux) })
	for len(scoped) > maxSharedSlots {
		marked[scoped[len(scoped)-1]], scoped = false, scoped[:len(scoped)-1]
	}
	// The smallest go lowest, where offsets are short.
	fixed = slices.DeleteFunc(fixed, func(v *ir.Value) bool { return marked[v] })
	slices.SortStableFunc(fixed, func(a, b *ir.Value) int { return cmp.Compare(a.Aux, b.Aux) })
	l.share(scoped, findClashes(f, scoped))
	for _, slot := range fixed {
		l.place(slot, layout.AlignUp(l.size, int64(slot.Align)))
	}
	l.size = layout.AlignUp(l.size, layout.StackAlign)
	return l
}

func (l *frameLayout) place(slot *ir.Value, offset int64) {
	l.offsets[slot] = offset
	l.size, l.align = max(l.size, offset+max(slot.Aux, 1)), max(l.align, int64(slot.Align))
}

// findClashes returns for each slot those that may be live when it is.
func findClashes(f *ir.Func, slots []*ir.Value) []slotSet {
	clashes := make([]slotSet, len(slots))
	if len(slots) < 2 {
		return clashes
	}
	number := make(map[*ir.Value]int, len(slots))
	for i, slot := range slots {
		number[slot] = i
	}
	liveIn := make([]slotSet, f.NumBlocks())
	for again := true; again; {
		again = false
		for _, b := range f.Blocks {
			live := liveIn[b.ID]
			for _, v := range b.Code {
				if v.Op != ir.Live && v.Op != ir.Dead {
					continue
				}
				if i, shared := number[v.Args[0]]; shared && v.Op == ir.Dead {
					live.remove(i)
				} else if shared {
					clashes[i].union(&live)
					live.add(i)
				}
			}
			for _, e := range b.Succs {
				again = liveIn[e.Block.ID].union(&live) && e.Block.ID <= b.ID || again
			}
		}
	}
	for i := range clashes {
		clashes[i].remove(i)
		for j := range clashes {
			if clashes[i].has(j) {
				clashes[j].add(i)
			}
		}
	}
	return clashes
}

// share takes the slot with the fewest clashes, or of two such the smaller, and
// gives it the lowest aligned offset that is free of its clashes; and so on.
func (l *frameLayout) share(slots []*ir.Value, clashes []slotSet) {
	order := make([]int, len(slots))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		return cmp.Or(cmp.Compare(clashes[i].count(), clashes[j].count()), cmp.Compare(slots[i].Aux, slots[j].Aux))
	})
	var taken []*ir.Value
	for n, i := range order {
		taken = taken[:0]
		for _, j := range order[:n] {
			if clashes[i].has(j) {
				taken = append(taken, slots[j])
			}
		}
		slices.SortFunc(taken, func(a, b *ir.Value) int { return cmp.Compare(l.offsets[a], l.offsets[b]) })
		slot, offset := slots[i], int64(0)
		for _, other := range taken {
			if offset+max(slot.Aux, 1) > l.offsets[other] {
				offset = max(offset, layout.AlignUp(l.offsets[other]+max(other.Aux, 1), int64(slot.Align)))
			}
		}
		l.place(slot, offset)
	}
}
