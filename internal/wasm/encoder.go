package wasm

import (
	"encoding/binary"
	"slices"
)

// encoder appends the values of the binary format.
type encoder struct {
	buf         []byte
	start       int          // of the contents of the section being written
	relocations []relocation // of that section
	sections    []writtenSection
}

type writtenSection struct {
	name        string
	relocations []relocation
}

func (e *encoder) byte(b ...byte) { e.buf = append(e.buf, b...) }
func (e *encoder) uint(x uint32)  { e.buf = binary.AppendUvarint(e.buf, uint64(x)) }
func (e *encoder) count(n int)    { e.uint(uint32(n)) }

func (e *encoder) bool(truth bool) {
	if e.byte(0); truth {
		e.buf[len(e.buf)-1] = 1
	}
}

func (e *encoder) int(x int64) {
	for x < -0x40 || x >= 0x40 {
		e.byte(byte(x) | 0x80)
		x >>= 7
	}
	e.byte(byte(x) & 0x7f)
}

func (e *encoder) string(s string) {
	e.count(len(s))
	e.buf = append(e.buf, s...)
}

// offset returns where the next byte goes within its section.
func (e *encoder) offset() int { return len(e.buf) - e.start }

// append adds what another encoder holds.
func (e *encoder) append(other *encoder) {
	for _, r := range other.relocations {
		r.offset += e.offset()
		e.relocations = append(e.relocations, r)
	}
	e.byte(other.buf...)
}

func vector[T any](e *encoder, items []T, write func(*encoder, T)) {
	e.count(len(items))
	for _, item := range items {
		write(e, item)
	}
}

// section writes a section that is a vector of items, unless there are none.
func section[T any](e *encoder, id byte, items []T, write func(*encoder, T)) {
	if len(items) == 0 {
		return
	}
	name := "CODE"
	if id == DataSection { // no other has relocations
		name = "DATA"
	}
	e.sized(id, name, func() { vector(e, items, write) })
}

// custom writes a custom section.
func (e *encoder) custom(name string, write func(*encoder)) {
	e.sized(CustomSection, name, func() {
		e.string(name)
		var contents encoder // it may have subsections
		write(&contents)
		e.byte(contents.buf...)
		e.relocations = contents.relocations
	})
}

// sized writes a section in place, and then puts its size in front.
func (e *encoder) sized(id byte, name string, write func()) {
	e.byte(id)
	e.start, e.relocations = len(e.buf), nil
	write()
	e.buf = slices.Insert(e.buf, e.start, binary.AppendUvarint(nil, uint64(e.offset()))...)
	e.sections = append(e.sections, writtenSection{name, e.relocations})
}
