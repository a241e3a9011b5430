package regalloc

import (
	"math"
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// spill visits each point that needs more than k registers, and spills the value
// whose next use is furthest. A spilled value is stored where it is defined and
// reloaded at each use. That never adds to the need at an earlier point, so one
// pass is enough.
func (a *Allocation) spill() {
	s := a.sweep()
	for i, step := range a.steps {
		a.relieve(s, int32(i), reloading, a.needed(step.op))
		a.relieve(s, int32(i), writing, [2]*value{a.of(step.op)})
	}
}

// relieve makes room at one position, where some values must be in registers.
func (a *Allocation) relieve(s *sweep, step, phase int32, pinned [2]*value) {
	s.advance(position(step, phase))
	s.live = slices.DeleteFunc(s.live, func(p span) bool { return p.spilled })
	room := a.Registers
	for _, v := range pinned {
		if v != nil && v.spilled {
			room--
		}
	}
	if len(s.live) <= room {
		return
	}
	from := step
	if phase == writing {
		from++
	}
	distances := map[*value]int32{}
	for _, p := range s.live {
		if !slices.Contains(pinned[:], p.value) {
			distances[p.value] = 1 + a.nextUse(p.value, a.steps[step].block, from)
		}
	}
	slices.SortStableFunc(s.live, func(p, q span) int { return int(distances[p.value] - distances[q.value]) })
	for _, p := range s.live[room:] {
		p.spilled, p.distances = true, nil
	}
	s.live = s.live[:room]
}

// never is further than any use, and can be added to.
const never = math.MaxInt32 / 2

// nextUse returns the least number of steps from one in b to a use of v.
func (a *Allocation) nextUse(v *value, b *ir.Block, from int32) int32 {
	if i, _ := slices.BinarySearch(v.uses, from); i < len(v.uses) && v.uses[i] < a.end(b) {
		return v.uses[i] - from
	}
	if v.distances == nil {
		a.measure(v)
	}
	nearest := int32(never)
	for _, e := range b.Succs {
		if d, live := v.distances[e.Block.ID]; live {
			nearest = min(nearest, d)
		}
	}
	return a.end(b) - from + nearest
}

// measure works back from the uses of v through the blocks that it is live into.
func (a *Allocation) measure(v *value) {
	v.distances = map[int32]int32{}
	var work []*ir.Block
	lower := func(b *ir.Block, d int32) {
		if known, seen := v.distances[b.ID]; b != v.op.Block && (!seen || d < known) {
			v.distances[b.ID], work = d, append(work, b)
		}
	}
	for _, use := range v.uses {
		b := a.steps[use].block
		lower(b, use-a.heads[b.ID])
	}
	for ; len(work) > 0; work = work[1:] {
		for _, e := range work[0].Preds {
			lower(e.Block, v.distances[work[0].ID]+a.end(e.Block)-a.heads[e.Block.ID])
		}
	}
}
