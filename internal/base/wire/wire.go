// Package wire reads and writes protobuf fields directly, for the few messages
// that are so numerous that the generated code's allocations would dominate a
// stage.
package wire

import (
	"encoding/binary"
	"slices"

	"google.golang.org/protobuf/encoding/protowire"
)

// Writer builds a message. Like the generated code, it omits a zero scalar.
type Writer struct{ buf []byte }

// Take returns the message and starts a new one.
func (w *Writer) Take() []byte {
	message := slices.Clone(w.buf)
	w.buf = w.buf[:0]
	return message
}

// Varint writes an element of a packed list.
func (w *Writer) Varint(x uint64) { w.buf = binary.AppendUvarint(w.buf, x) }

// Uint writes an unsigned or enum field.
func (w *Writer) Uint(field protowire.Number, x uint64) {
	if x != 0 {
		w.buf = binary.AppendUvarint(binary.AppendUvarint(w.buf, uint64(field)<<3), x)
	}
}

// Sint writes a field of type sint64.
func (w *Writer) Sint(field protowire.Number, x int64) { w.Uint(field, protowire.EncodeZigZag(x)) }

// String writes an element of a repeated string field.
func (w *Writer) String(field protowire.Number, s string) {
	w.buf = protowire.AppendString(protowire.AppendTag(w.buf, field, protowire.BytesType), s)
}

// Begin starts a nested message or packed list, and returns the mark for End.
// The field's number must be below 16, so that its tag is one byte.
func (w *Writer) Begin(field protowire.Number) int {
	w.buf = append(w.buf, byte(field)<<3|byte(protowire.BytesType), 0)
	return len(w.buf)
}

// End finishes what Begin started.
func (w *Writer) End(start int) {
	size := len(w.buf) - start
	if size < 0x80 {
		w.buf[start-1] = byte(size)
		return
	}
	var length [binary.MaxVarintLen64]byte
	w.buf = slices.Replace(w.buf, start-1, start, length[:binary.PutUvarint(length[:], uint64(size))]...)
}

// Reader steps through the fields of a message.
type Reader struct {
	Field protowire.Number
	Uint  uint64 // the value of a varint field, else zero
	Bytes []byte // the contents of a length-delimited field, else nil

	rest    []byte
	damaged bool
}

// NewReader returns a Reader that stands before the first field.
func NewReader(message []byte) Reader { return Reader{rest: message} }

// Next moves to the next field. It reports false at the end or at damage.
func (r *Reader) Next() bool {
	if len(r.rest) < 2 || (r.rest[0]|r.rest[1]) >= 0x80 {
		return r.nextSlowly()
	}
	// The tag, and the value or length after it, are one byte each.
	tag, x := r.rest[0], int(r.rest[1])
	r.Field = protowire.Number(tag >> 3)
	switch kind := protowire.Type(tag & 7); {
	case kind == protowire.VarintType:
		r.Uint, r.Bytes, r.rest = uint64(x), nil, r.rest[2:]
	case kind == protowire.BytesType && 2+x <= len(r.rest):
		r.Uint, r.Bytes, r.rest = 0, r.rest[2:2+x], r.rest[2+x:]
	default:
		return r.nextSlowly()
	}
	return true
}

func (r *Reader) nextSlowly() bool {
	if len(r.rest) == 0 {
		return false
	}
	// Ids and lines mostly take two bytes.
	if b := r.rest; len(b) >= 3 && b[0]&0x87 == byte(protowire.VarintType) && b[0] != 0 && b[2] < 0x80 {
		r.Field, r.Uint, r.Bytes, r.rest = protowire.Number(b[0]>>3), uint64(b[1]&0x7f)|uint64(b[2])<<7, nil, b[3:]
		return true
	}
	field, kind, n := protowire.ConsumeTag(r.rest)
	if n < 0 {
		return r.fail()
	}
	r.Field, r.Uint, r.Bytes, r.rest = field, 0, nil, r.rest[n:]
	switch kind {
	case protowire.VarintType:
		r.Uint, n = protowire.ConsumeVarint(r.rest)
	case protowire.BytesType:
		r.Bytes, n = protowire.ConsumeBytes(r.rest)
	default:
		n = protowire.ConsumeFieldValue(field, kind, r.rest)
	}
	if n < 0 {
		return r.fail()
	}
	r.rest = r.rest[n:]
	return true
}

func (r *Reader) fail() bool {
	r.rest, r.damaged = nil, true
	return false
}

// Sint returns the value of a field of type sint64.
func (r *Reader) Sint() int64 { return protowire.DecodeZigZag(r.Uint) }

// AppendList appends the elements of a repeated uint32 field, packed or not.
func (r *Reader) AppendList(list []uint32) []uint32 {
	if r.Bytes == nil {
		return append(list, uint32(r.Uint))
	}
	for packed := r.Bytes; len(packed) > 0; {
		if packed[0] < 0x80 {
			list, packed = append(list, uint32(packed[0])), packed[1:]
			continue
		}
		x, n := binary.Uvarint(packed)
		if n <= 0 {
			r.fail()
			break
		}
		list, packed = append(list, uint32(x)), packed[n:]
	}
	return list
}

// Damaged reports whether reading stopped before the end.
func (r *Reader) Damaged() bool { return r.damaged }

// Sole returns the contents of a message field, if the message is well formed
// and has that field exactly once. Otherwise it returns nil.
func Sole(message []byte, field protowire.Number) (contents []byte) {
	r, count := NewReader(message), 0
	for r.Next() {
		if r.Field == field {
			contents, count = r.Bytes, count+1
		}
	}
	if count != 1 || r.Damaged() {
		return nil
	}
	return contents
}
