package lower

import (
	"math/bits"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// bitField says which accesses reach a bit-field. One is enough unless the
// record is packed.
type bitField struct {
	width  int64
	pieces []piece
	high   *bitField // the bits beyond the first 64
}

// piece is width bits, from bit shift of the size bytes at offset. They are the
// field's bits from position up.
type piece struct{ offset, size, shift, width, position int64 }

func newBitField(offset int64, field *astpb.BitField, recordSize int64) *bitField {
	shift, width := int64(field.Shift), int64(field.Width)
	if width > 64 {
		f := newBitField(offset, &astpb.BitField{Shift: field.Shift, Width: 64}, recordSize)
		f.high = newBitField(offset+8, &astpb.BitField{Shift: field.Shift, Width: field.Width - 64}, recordSize)
		return f
	}
	end := offset + (shift+width+7)/8
	for size := int64(1); size <= 8; size *= 2 {
		if start := offset &^ (size - 1); start+size >= end && start+size <= recordSize {
			return &bitField{width: width, pieces: []piece{{start, size, shift + 8*(offset-start), width, 0}}}
		}
	}
	f := &bitField{width: width}
	for position := int64(0); position < width; shift = 0 {
		size := min(int64(1)<<(bits.Len64(uint64(end-offset))-1), 8)
		taken := min(8*size-shift, width-position)
		f.pieces = append(f.pieces, piece{offset, size, shift, taken, position})
		offset, position = offset+size, position+taken
	}
	return f
}

func lowBits(n int64) int64 { return int64(^uint64(0) >> (64 - n)) }

// holder returns the type in which the field's value is worked on.
func (f *bitField) holder(t *ctype) *ctype {
	size := uint32(4)
	if f.width > 32 {
		size = 8
	}
	return &ctype{Kind: astpb.Type_INT, Size: size, Signed: t.Signed}
}

func (l *lowerer) loadPiece(p place, piece piece) *ir.Value {
	t := ir.IntType(piece.size)
	return l.access(l.f.NewLoad(t, ir.WidthOf(t, piece.size, false), p.base, p.offset+piece.offset), p)
}

// halvesOf returns the two places that make up a field of more than 64 bits.
func halvesOf(p place) (low, high place) {
	low, high = p, p
	low.t, low.field = typeUint64, &bitField{width: 64, pieces: p.field.pieces}
	high.t, high.field = &ctype{Kind: astpb.Type_INT, Size: 8, Signed: p.t.Signed}, p.field.high
	return low, high
}

func (l *lowerer) loadBits(p place) *ir.Value {
	if p.field.high != nil {
		low, high := halvesOf(p)
		return l.wide(l.loadBits(low), l.loadBits(high))
	}
	holder := p.field.holder(p.t)
	var x *ir.Value
	for _, piece := range p.field.pieces {
		part := l.opConst(ir.ShrU, l.loadPiece(p, piece), piece.shift)
		part = l.opConst(ir.Shl, l.resize(part, irType(holder), false), piece.position)
		if x == nil {
			x = part
		} else {
			x = l.op(ir.Or, x, part)
		}
	}
	return l.fieldValue(operand{x, holder}, p)
}

// fieldValue returns the value of a field whose bits are the low bits of x.
func (l *lowerer) fieldValue(x operand, p place) *ir.Value {
	x.v = l.extendLowBits(x.v, p.field.width, p.t.Signed)
	if irType(p.t) == x.v.Type && isScalar(p.t) {
		return x.v
	}
	return l.convert(x, p.t)
}

func (l *lowerer) storeBits(p place, x *ir.Value) *ir.Value {
	if p.field.high != nil {
		low, high := halvesOf(p)
		xLow, xHigh := l.halves(x)
		return l.wide(l.storeBits(low, xLow), l.storeBits(high, xHigh))
	}
	holder := p.field.holder(p.t)
	x = l.convert(operand{x, p.t}, holder)
	for _, piece := range p.field.pieces {
		old := l.loadPiece(p, piece)
		part := l.resize(l.opConst(ir.ShrU, x, piece.position), old.Type, false)
		part = l.opConst(ir.Shl, l.opConst(ir.And, part, lowBits(piece.width)), piece.shift)
		merged := l.op(ir.Or, l.opConst(ir.And, old, ^(lowBits(piece.width)<<piece.shift)), part)
		l.access(l.f.NewStore(ir.WidthOf(old.Type, piece.size, false), p.base, p.offset+piece.offset, merged), p)
	}
	return l.fieldValue(operand{x, holder}, p)
}
