package scalar

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/ssa"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

// ReplaceAggregates takes a slot out of memory if every
// access to it is at a constant offset. Each part of it becomes an SSA variable.
func ReplaceAggregates(o *pass.Context) {
	if !o.F.HasSlots() || alias.FrameOutlivesControl(o.F) {
		return
	}
	r := replacer{o: o, f: o.F, slots: map[*ir.Value]*aggregate{}}
	r.survey()
	r.shareCuts()
	if r.partition() {
		r.splitBulk()
		r.promote()
		o.Vars.Finish()
		o.ForgetGraph()
	}
}

type replacer struct {
	o     *pass.Context
	f     *ir.Func
	slots map[*ir.Value]*aggregate
	order []*aggregate
	bulk  []*ir.Value // the copies and fills that touch a slot
}

// aggregate is what is known of one slot.
type aggregate struct {
	pinned bool    // it must stay in memory
	parts  []part  // first the accesses; then disjoint, in rising order
	cuts   []int64 // the offsets where a copy or fill starts or ends
}

type part struct {
	offset, size int64
	t            ir.Type
	variable     ssa.Var
}

func (p part) end() int64 { return p.offset + p.size }

// slotAddress returns the slot and the offset, if x is a constant way into one.
func slotAddress(x *ir.Value) (slot *ir.Value, offset int64) {
	for x.Op == ir.Add && x.Args[1].Op == ir.Const {
		x, offset = x.Args[0], offset+x.Args[1].Aux
	}
	if x.Op != ir.Slot {
		return nil, 0
	}
	return x, offset
}

// target returns the aggregate that an address points into, unless it is pinned.
func (r *replacer) target(address *ir.Value) (*aggregate, int64) {
	slot, offset := slotAddress(address)
	if slot == nil || r.slots[slot].pinned {
		return nil, 0
	}
	return r.slots[slot], offset
}

func (r *replacer) survey() {
	for _, b := range r.f.Blocks {
		for v := range b.Values() {
			for i, arg := range v.Args {
				if arg.Op != ir.Slot && arg.Op != ir.Add {
					continue
				}
				if slot, offset := slotAddress(arg); slot != nil {
					r.noteUse(slot, offset, v, i)
				}
			}
		}
	}
}

func (r *replacer) noteUse(slot *ir.Value, offset int64, user *ir.Value, index int) {
	a := r.slots[slot]
	if a == nil {
		a = new(aggregate)
		r.slots[slot], r.order = a, append(r.order, a)
	}
	var size int64
	switch {
	case a.pinned, user.Op.IsMarker(), user.Op == ir.Add && user.Args[1].Op == ir.Const:
		return
	case index == 0 && (user.Op == ir.Load || user.Op == ir.Store):
		offset, size = offset+user.Aux, user.AccessSize()
		t := user.AccessType()
		if t.IsInt() {
			t = ir.IntType(size)
		}
		a.parts = append(a.parts, part{offset: offset, size: size, t: t})
	case isSplittable(user) && (index == 0 || user.Op == ir.MemCopy):
		size = user.Args[2].Aux
		a.cuts = append(a.cuts, offset, offset+size)
		r.bulk = append(r.bulk, user)
	default:
		a.pinned = true
	}
	a.pinned = a.pinned || user.Has(ir.Volatile) || offset < 0 || offset+size > slot.Aux
}

func isSplittable(v *ir.Value) bool { return edit.IsSmallBulk(v.Op, v.Args) }

// shareCuts lets each side of a copy between slots know how the other is
// accessed, so that both are split alike.
func (r *replacer) shareCuts() {
	const rounds = 3
	for round := range rounds {
		for _, a := range r.order {
			a.sortParts()
		}
		for i := range r.bulk {
			v := r.bulk[i]
			if round%2 == 1 {
				v = r.bulk[len(r.bulk)-1-i]
			}
			to, toOffset := r.target(v.Args[0])
			from, fromOffset := r.target(v.Args[1])
			if to != nil && from != nil && to != from {
				to.adopt(from, fromOffset, toOffset, v.Args[2].Aux)
				from.adopt(to, toOffset, fromOffset, v.Args[2].Aux)
			}
		}
	}
}

func (a *aggregate) sortParts() {
	slices.SortFunc(a.parts, func(p, q part) int {
		return cmp.Or(cmp.Compare(p.offset, q.offset), cmp.Compare(q.size, p.size), cmp.Compare(p.t, q.t))
	})
	a.parts = slices.Compact(a.parts)
}

// adopt takes on the parts of other in the size bytes from offset theirs, at
// offset ours, where a has none of its own.
func (a *aggregate) adopt(other *aggregate, theirs, ours, size int64) {
	const maxParts = 64
	if len(a.parts) > maxParts || len(other.parts) > maxParts {
		return
	}
	for _, p := range other.parts {
		inside := p.offset >= theirs && p.end() <= theirs+size
		p.offset += ours - theirs
		if inside && !slices.ContainsFunc(a.parts, func(q part) bool { return p.offset < q.end() && q.offset < p.end() }) {
			a.parts = append(a.parts, p)
		}
	}
}

// partition settles the parts of each slot, and reports whether any slot is free.
func (r *replacer) partition() bool {
	r.o.Vars.Reset(r.f)
	free := false
	for _, a := range r.order {
		if a.pinned = a.pinned || !a.mergeOverlaps(); a.pinned {
			continue
		}
		a.fillGaps()
		for i := range a.parts {
			a.parts[i].variable = r.o.Vars.NewVar(a.parts[i].t)
		}
		free = true
	}
	return free
}

// mergeOverlaps makes one integer of accesses that overlap, as those to a union
// do. It fails if that would take more than eight bytes, unless they are the lanes
// of a vector.
func (a *aggregate) mergeOverlaps() bool {
	a.sortParts()
	merged := a.parts[:0]
	for _, p := range a.parts {
		if len(merged) == 0 || merged[len(merged)-1].end() <= p.offset {
			merged = append(merged, p)
			continue
		}
		last := &merged[len(merged)-1]
		if last.t == ir.V128 && p.end() <= last.end() && (p.offset-last.offset)%p.size == 0 {
			continue // a lane
		}
		if last.size = max(last.end(), p.end()) - last.offset; last.size > 8 {
			return false
		}
		last.t = ir.IntType(last.size)
	}
	a.parts = merged
	return true
}

// fillGaps adds parts for the bytes that only copies and fills touch.
func (a *aggregate) fillGaps() {
	accessed := a.parts
	var touched []part
	for i := 0; i < len(a.cuts); i += 2 {
		touched = append(touched, part{offset: a.cuts[i], size: a.cuts[i+1] - a.cuts[i]})
	}
	slices.SortFunc(touched, func(p, q part) int { return cmp.Compare(p.offset, q.offset) })
	at := int64(0)
	for _, span := range touched {
		for at = max(at, span.offset); at < span.end(); {
			for len(accessed) > 0 && accessed[0].end() <= at {
				accessed = accessed[1:]
			}
			end := span.end()
			if len(accessed) > 0 {
				if accessed[0].offset <= at {
					at = accessed[0].end()
					continue
				}
				end = min(end, accessed[0].offset)
			}
			size := chunkSize(end - at)
			a.parts = append(a.parts, part{offset: at, size: size, t: ir.IntType(size)})
			at += size
		}
	}
	a.sortParts()
}

// chunkSize returns the size of the largest single access within n bytes.
func chunkSize(n int64) int64 { return min(int64(1)<<(bits.Len64(uint64(n))-1), 8) }

// partAt returns the part that holds the byte at offset.
func (a *aggregate) partAt(offset int64) part {
	i, _ := slices.BinarySearchFunc(a.parts, offset+1, func(p part, end int64) int { return cmp.Compare(p.end(), end) })
	return a.parts[i]
}

// splitBulk turns each copy or fill of a free slot into accesses that each lie
// within one part.
func (r *replacer) splitBulk() {
	done := map[*ir.Block]bool{}
	for _, v := range r.bulk {
		b := v.Block
		if done[b] {
			continue
		}
		done[b] = true
		code := b.Code
		b.Code = nil
		for _, v := range code {
			if !isSplittable(v) || !r.split(v) {
				b.Append(v)
			}
		}
	}
}

func (r *replacer) split(v *ir.Value) bool {
	to, toOffset := r.target(v.Args[0])
	from, fromOffset := r.target(v.Args[1])
	if to == nil && from == nil {
		return false
	}
	// All loads go first, since the two sides may overlap.
	var stores []*ir.Value
	for at := int64(0); at < v.Args[2].Aux; {
		size, t := v.Args[2].Aux-at, ir.Void
		limit := func(a *aggregate, offset int64) {
			if a != nil {
				p := a.partAt(offset + at)
				size, t = min(size, p.end()-offset-at), p.t
				if skip := offset + at - p.offset; t == ir.V128 && skip != 0 {
					size = min(size, skip&-skip) // a whole lane
				}
			}
		}
		limit(from, fromOffset)
		limit(to, toOffset)
		if size != t.Size() || t == ir.V128 && v.Op == ir.MemFill {
			size = chunkSize(size)
			t = ir.IntType(size)
		}
		r.f.At(v)
		width := ir.WidthOf(t, size, false)
		var x *ir.Value
		if v.Op == ir.MemCopy {
			x = v.Block.Append(r.f.NewLoad(t, width, v.Args[1], at))
		} else {
			x = r.f.Const(t, ir.RepeatByte(v.Args[1].Aux))
		}
		stores = append(stores, r.f.NewStore(width, v.Args[0], at, x))
		at += size
	}
	for _, store := range stores {
		v.Block.Append(store)
	}
	r.f.Here = nil
	return true
}

// promote replaces the accesses to free slots by reads and writes of variables.
func (r *replacer) promote() {
	for _, b := range r.f.Blocks {
		code := append(r.o.Values[:0], b.Code...)
		r.o.Values, b.Code = code, b.Code[:0]
		for _, v := range code {
			if !r.promoteAccess(v) {
				b.Append(v)
			}
		}
	}
}

func (r *replacer) promoteAccess(v *ir.Value) bool {
	if v.Op != ir.Load && v.Op != ir.Store && !v.Op.IsMarker() {
		return false
	}
	a, offset := r.target(v.Args[0])
	if a == nil {
		return false
	}
	vars, b := &r.o.Vars, v.Block
	if v.Op.IsMarker() {
		if v.Op == ir.Dead {
			for _, p := range a.parts {
				vars.Write(p.variable, b, r.f.Undef(p.t))
			}
		}
		return true
	}
	p := a.partAt(offset + v.Aux)
	skip := offset + v.Aux - p.offset
	if v.Op == ir.Load {
		v.ReplaceWith(edit.LoadFrom(b, v, vars.Read(p.variable, b), skip))
	} else if v.AccessSize() == p.size {
		vars.Write(p.variable, b, edit.Reinterpret(edit.Appender{Block: b}, v.Args[1].Resolve(), p.t))
	} else {
		vars.Write(p.variable, b, edit.StoreInto(b, v, vars.Read(p.variable, b), skip))
	}
	return true
}
