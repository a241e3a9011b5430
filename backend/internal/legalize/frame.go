package legalize

import (
	"fmt"
	"slices"

	"github.com/weircc/weir/backend/internal/layout"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
)

// buildFrame gives the slots space on the shadow stack, and spells out the
// moves of the stack pointer. A function without slots gets no frame.
func buildFrame(c *Context) error {
	f := c.F
	slots := layOutFrame(f)
	if c.OnFrame != nil {
		c.OnFrame(f, job.Frame{Function: c.Place(f), Size: slots.size, Offsets: slots.offsets})
	}
	dynamic := f.Uses(ir.Alloca)
	removeMarkers(f)
	if len(slots.offsets) == 0 && !dynamic {
		return nil
	}
	if slots.size >= layout.MaxStatic {
		return fmt.Errorf("its frame takes %d bytes; the limit is %d", slots.size, int64(layout.MaxStatic))
	}
	fr := &c.frame
	fr.frameLayout, fr.elements = slots, map[*ir.Value]element{}
	// A leaf may use the space just below the stack pointer without moving it.
	fr.moves = dynamic || slots.size > ir.NullGuard || slices.ContainsFunc(f.Calls, func(v *ir.Value) bool { return v.Op.IsCall() && !v.Has(ir.Tail) })
	if fr.moves && f.Level == ir.Os {
		joinReturns(f)
	}
	for _, b := range f.Blocks {
		opening := b == f.Entry()
		c.rewrite(b, func(v *ir.Value) {
			if opening {
				f.Here = f.Start
				fr.open(b)
				f.At(v)
				opening = false
			}
			fr.translate(b, v)
		})
	}
	f.Sweep()
	return nil
}

func removeMarkers(f *ir.Func) {
	for _, b := range f.Blocks {
		b.Code = slices.DeleteFunc(b.Code, func(v *ir.Value) bool { return v.Op == ir.Live || v.Op == ir.Dead })
	}
}

// joinReturns leaves one return, so that the frame is released in one place.
func joinReturns(f *ir.Func) {
	returning := slices.DeleteFunc(slices.Clone(f.Blocks), func(b *ir.Block) bool { return b.Term().Op != ir.Return || endsInTailCall(b.Body()) })
	if len(returning) < 2 {
		return
	}
	exit := f.NewBlock()
	var results []*ir.Value
	for _, b := range returning {
		results = append(results, b.Term().Args...)
		b.Unterminate()
		b.Jump(exit)
	}
	if len(results) > 0 {
		results = []*ir.Value{exit.NewPhi(results[0].Type, results...)}
	}
	exit.Emit(ir.Return, ir.Void, results...)
	f.Tidy()
}

func endsInTailCall(code []*ir.Value) bool { return len(code) > 0 && code[len(code)-1].Has(ir.Tail) }

type frame struct {
	frameLayout
	moves bool // the stack pointer is set below it

	base     *ir.Value // its lowest address
	elements map[*ir.Value]element
	previous *ir.Value // the caller's stack pointer, if that is not base+size
}

// below returns the lowest address of the frame, for a stack that ends at top.
func (fr *frame) below(b *ir.Block, top *ir.Value) *ir.Value {
	base := top
	if fr.size > 0 {
		base = emitConst(b, ir.Sub, top, fr.size)
	}
	if fr.align > layout.StackAlign {
		base = emitConst(b, ir.And, base, -fr.align)
	}
	return base
}

func (fr *frame) open(b *ir.Block) {
	top := b.Emit(ir.StackSave, ir.I32)
	if fr.base = fr.below(b, top); fr.align > layout.StackAlign {
		fr.previous = top
	}
	if fr.moves {
		b.Emit(ir.StackRestore, ir.Void, fr.base)
	}
	if fr.size > ir.NullGuard {
		probe(b, fr.base)
	}
}

// probe traps if the stack has grown past its end to address.
func probe(b *ir.Block, address *ir.Value) {
	b.Append(b.Func.NewLoad(ir.I32, ir.U8, address, 0)).Flags = ir.Volatile
}

func (fr *frame) close(b *ir.Block) {
	switch {
	case !fr.moves:
	case fr.previous != nil:
		b.Emit(ir.StackRestore, ir.Void, fr.previous)
	default:
		b.Emit(ir.StackRestore, ir.Void, emitConst(b, ir.Add, fr.base, fr.size))
	}
}

// offsetOf returns how far into the frame x points, if that is a constant.
func (fr *frame) offsetOf(x *ir.Value) (offset int64, ok bool) {
	if x.Op == ir.Add && x.Args[1].Op == ir.Const {
		x, offset = x.Args[0], x.Args[1].Aux
	}
	if x.Op != ir.Slot {
		return 0, false
	}
	return fr.offsets[x] + offset, true
}

// materialize computes an address in the frame right where it is used, which is
// cheaper than keeping it in a register.
func (fr *frame) materialize(b *ir.Block, x *ir.Value) *ir.Value {
	if offset, ok := fr.offsetOf(x); ok {
		return emitConst(b, ir.Add, fr.base, offset)
	}
	return x
}

// element is the address of an array's element, as an offset from the frame's base plus its index.
type element struct {
	base   *ir.Value
	offset int64
}

// noteElement offers accesses another form of v, if that indexes a slot. What nothing uses is not emitted.
func (fr *frame) noteElement(b *ir.Block, v *ir.Value) {
	if v.Op != ir.Add || !v.Has(ir.Pointer) {
		return
	}
	for i, arg := range v.Args {
		if index := v.Args[1-i]; arg.Op == ir.Slot && fr.offsets[arg] != 0 && fr.offsets[arg] < layout.MaxStatic/2 {
			fr.elements[v] = element{b.Emit(ir.Add, ir.I32, fr.base, fr.materialize(b, index)), fr.offsets[arg]}
			return
		}
	}
}

func (fr *frame) translate(b *ir.Block, v *ir.Value) {
	if _, ok := fr.offsetOf(v); ok {
		return // every use computes it anew
	}
	if v.Op == ir.Load || v.Op == ir.Store {
		if offset, ok := fr.offsetOf(v.Args[0]); ok && offset >= 0 && offset+v.Aux < layout.MaxStatic {
			v.Args[0], v.Aux = fr.base, offset+v.Aux
		} else if element, ok := fr.elements[v.Args[0]]; ok && v.Aux <= ir.NullGuard {
			v.Args[0], v.Aux = element.base, element.offset+v.Aux
		}
	}
	fr.noteElement(b, v)
	for i, arg := range v.Args {
		v.Args[i] = fr.materialize(b, arg)
	}
	if v.Op.IsTerminator() {
		for _, e := range b.Succs {
			for _, phi := range e.Block.Phis {
				phi.Args[e.Index] = fr.materialize(b, phi.Args[e.Index])
			}
		}
	}
	switch v.Op {
	case ir.Alloca:
		v.ReplaceWith(allocate(b, v.Args[0], max(int64(v.Align), layout.StackAlign)))
		return
	case ir.Call, ir.CallIndirect:
		if v.Has(ir.Tail) {
			fr.close(b)
		}
	case ir.Return:
		if !endsInTailCall(b.Code) {
			fr.close(b)
		}
	}
	b.Append(v)
}

// allocate takes size bytes from the stack. Any size too large for it traps.
func allocate(b *ir.Block, size *ir.Value, align int64) *ir.Value {
	top := b.Emit(ir.StackSave, ir.I32)
	lowered := b.Emit(ir.Select, ir.I32, b.Emit(ir.Sub, ir.I32, top, size), b.Func.Int(-1), b.Emit(ir.LeU, ir.I32, size, top))
	space := emitConst(b, ir.And, lowered, -align)
	b.Emit(ir.StackRestore, ir.Void, space)
	probe(b, space)
	return space
}
