package wire

import (
	"encoding/binary"

	"google.golang.org/protobuf/encoding/protowire"
)

// Backward builds a message from its last field to its first. The length of a
// nested message is then known when it is due, so a deep tree takes one pass.
type Backward struct {
	buf  []byte
	size int // of the message, which is at the end of buf
}

// Take returns the message, which lasts until the next is started.
func (w *Backward) Take() []byte {
	message := w.buf[len(w.buf)-w.size:]
	w.size = 0
	return message
}

// room returns the n bytes before what has been written.
func (w *Backward) room(n int) []byte {
	if w.size+n > len(w.buf) {
		w.grow(n)
	}
	w.size += n
	return w.buf[len(w.buf)-w.size:]
}

func (w *Backward) grow(n int) {
	grown := make([]byte, 2*(w.size+n))
	copy(grown[len(grown)-w.size:], w.buf[len(w.buf)-w.size:])
	w.buf = grown
}

func (w *Backward) tagged(tag, x uint64) {
	if tag|x < 0x80 {
		room := w.room(2)
		room[0], room[1] = byte(tag), byte(x)
		return
	}
	room := w.room(protowire.SizeVarint(tag) + protowire.SizeVarint(x))
	binary.PutUvarint(room[binary.PutUvarint(room, tag):], x)
}

// Present writes a varint field even if it is zero, as an optional one needs.
func (w *Backward) Present(field protowire.Number, x uint64) { w.tagged(uint64(field)<<3, x) }

// Uint writes an unsigned or enum field, unless it is zero.
func (w *Backward) Uint(field protowire.Number, x uint32) {
	if x != 0 {
		w.Present(field, uint64(x))
	}
}

// Bool writes a field if it is true.
func (w *Backward) Bool(field protowire.Number, truth bool) {
	if truth {
		w.Present(field, 1)
	}
}

// Bytes writes a length-delimited field.
func (w *Backward) Bytes(field protowire.Number, contents []byte) {
	end := w.Mark()
	copy(w.room(len(contents)), contents)
	w.Wrap(field, end)
}

// Mark returns the end of a nested message that is about to be written.
func (w *Backward) Mark() int { return w.size }

// Wrap makes a field of what has been written since the mark.
func (w *Backward) Wrap(field protowire.Number, mark int) {
	w.tagged(uint64(field)<<3|uint64(protowire.BytesType), uint64(w.size-mark))
}
