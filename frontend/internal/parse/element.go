package parse

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

const (
	// maxRepeats bounds the copies that the ranges of a unit's designators make.
	maxRepeats = 1 << 26
	// overlapSearchLimit is the most elements that are searched for an earlier
	// value of a part. Beyond it, the part is simply cleared.
	overlapSearchLimit = 64
)

// store gives a part, and its repeats, the value x.
func (in *initializer) store(part place, x operand) {
	if part.typ.Kind == ctype.Array {
		x = in.fitArray(part, x)
	} else {
		if in.constexpr {
			x = in.value(x)
			in.checkConstexprValue(part, x)
		}
		x = in.assignable(x, part.typ, initializing)
	}
	if in.image != nil {
		in.storeStatic(part, x)
	} else {
		in.storeElements(part, x)
	}
	in.end = max(in.end, part.offset+x.t.Size)
}

// fitArray returns a literal that is no longer than the array that it fills.
func (in *initializer) fitArray(part place, x operand) operand {
	t := part.typ
	if t.Incomplete {
		in.grow(part, int64(x.t.Len))
		return x
	}
	in.reset(part)
	if x.t.Len > t.Len+1 {
		in.Warnf("excess-initializers", x.pos, "string is too long for '%s'", t)
	}
	if x.t.Len > t.Len {
		x.t = ctype.ArrayOf(x.t.Elem, t.Len)
		x.e.Type = in.typeID(x.t)
	}
	return x
}

func (in *initializer) storeStatic(part place, x operand) {
	in.forEachRepeat(part.offset, x.pos, func(offset uint32) {
		held := in.image.held
		if !in.evaluateInto(in.image, offset, part.bits, x.e) {
			in.failOver(x, x.pos, "initialiser element is not a compile-time constant")
		}
		in.countData(in.image.held-held, x.pos)
	})
	if x.isConstant() {
		in.recycle(x.e)
	}
}

func (in *initializer) storeElements(part place, x operand) {
	if len(in.repeats) == 0 {
		in.elements = append(in.elements, &astpb.Element{Offset: part.offset, Bits: part.bits, Value: x.e})
		return
	}
	// X is evaluated once, for the first of the copies.
	steps := sequence{p: in.parser}
	var copyOf reusable
	if s := in.literalOf(x.e); s != nil && x.t.Kind == ctype.Array {
		copyOf = func() operand { return in.global(s, x.t, x.pos) }
	} else {
		copyOf = steps.save(x)
	}
	in.forEachRepeat(part.offset, x.pos, func(offset uint32) {
		value := in.after(set(&steps.steps, nil), copyOf())
		in.elements = append(in.elements, &astpb.Element{Offset: offset, Bits: part.bits, Value: value.e})
	})
}

// forEachRepeat visits, in rising order, the offsets that the ranges in force
// make of the offset of their last element.
func (in *initializer) forEachRepeat(last uint32, pos source.Pos, visit func(offset uint32)) {
	total := 1
	for _, r := range in.repeats {
		if total *= int(r.count); in.repeated+total > maxRepeats {
			in.Fatalf(pos, "designator ranges cover more than %d elements", maxRepeats)
		}
	}
	in.repeated += total - 1
	for n := uint32(total); n > 0; n-- {
		offset, rest := last, n-1
		for _, r := range slices.Backward(in.repeats) {
			offset -= rest % r.count * r.stride
			rest /= r.count
		}
		visit(offset)
	}
}

// reset makes a part zero again if earlier initialisers may have reached it.
func (in *initializer) reset(part place) {
	size, pos := part.typ.Size, in.previous.Pos
	if size == 0 || part.bits != nil || len(in.repeats) == 0 && part.offset >= in.end {
		return
	}
	in.forEachRepeat(part.offset, pos, func(offset uint32) {
		switch {
		case offset >= in.end:
		case in.image != nil:
			in.image.clear(offset, size)
		case in.mayOverlap(offset, size):
			in.elements = append(in.elements, &astpb.Element{Offset: offset, Value: in.temporary(part.typ.Plain, pos).e})
		}
	})
}

func (in *initializer) mayOverlap(offset, size uint32) bool {
	return len(in.elements) > overlapSearchLimit || slices.ContainsFunc(in.elements, func(e *astpb.Element) bool {
		length := in.typeOf[e.Value.Type].Size
		if e.Bits != nil {
			length = (e.Bits.Shift + e.Bits.Width + 7) / 8
		}
		return e.Offset < offset+size && offset < e.Offset+length
	})
}
