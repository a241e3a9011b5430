package scalar

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/pass"
)

// MarkTailCalls flags each call in tail position that cannot need the frame, so
// that code generation may release the frame first.
func MarkTailCalls(o *pass.Context) {
	var frame *frameUse
	for _, b := range o.F.Blocks {
		for _, v := range b.Code {
			if o.F.Tuning&ir.MustTail == 0 {
				v.Flags &^= ir.Tail
			}
		}
		if call := b.TailCall(); call != nil && o.F.Tuning&ir.NoTailCalls == 0 {
			if frame == nil {
				frame = findFrameUse(o)
			}
			if !frame.neededBy(call) {
				call.Flags |= ir.Tail
			}
		}
	}
}

// frameUse says where the address of some slot may be in use elsewhere.
type frameUse struct {
	always bool
	bits   map[*ir.Value]uint64 // one for each slot whose address escapes
	liveIn []uint64             // by block id
}

func findFrameUse(o *pass.Context) *frameUse {
	f := o.F
	u := &frameUse{always: f.Uses(ir.Alloca) || alias.FrameOutlivesControl(f), bits: map[*ir.Value]uint64{}}
	if u.always || !f.HasSlots() {
		return u
	}
	m := o.Memory()
	for _, v := range f.Leaves {
		if v.Op == ir.Slot && m.Escaped(v) {
			u.always = u.always || len(u.bits) == 64
			u.bits[v] = 1 << (len(u.bits) % 64)
		}
	}
	u.liveIn = make([]uint64, f.NumBlocks())
	scoped := uint64(0)
	for again := !u.always; again; {
		again = false
		for _, b := range f.Blocks {
			live := u.liveAfter(b, b.Code, &scoped)
			for _, e := range b.Succs {
				again = again || live&^u.liveIn[e.Block.ID] != 0 && e.Block.ID <= b.ID
				u.liveIn[e.Block.ID] |= live
			}
		}
	}
	u.always = u.always || scoped != 1<<len(u.bits)-1
	return u
}

// liveAfter returns the slots that are live after the first code of b. It adds
// to scoped those that have markers.
func (u *frameUse) liveAfter(b *ir.Block, code []*ir.Value, scoped *uint64) uint64 {
	live := u.liveIn[b.ID]
	for _, v := range code {
		switch v.Op {
		case ir.Live:
			live, *scoped = live|u.bits[v.Args[0]], *scoped|u.bits[v.Args[0]]
		case ir.Dead:
			live &^= u.bits[v.Args[0]]
		}
	}
	return live
}

func (u *frameUse) neededBy(call *ir.Value) bool {
	b := call.Block
	return u.always || len(u.bits) > 0 && u.liveAfter(b, b.Code[:b.IndexOf(call)], new(uint64)) != 0
}
