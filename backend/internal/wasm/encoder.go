package wasm

import "encoding/binary"

// encoder appends the values of the binary format.
type encoder struct {
	buf         []byte
	relocations []relocation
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

// append adds what another encoder holds.
func (e *encoder) append(other *encoder) {
	for _, r := range other.relocations {
		r.offset += len(e.buf)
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
	var contents encoder
	vector(&contents, items, write)
	e.byte(id)
	e.count(len(contents.buf))
	e.byte(contents.buf...)
	name := "CODE"
	if id == dataSection { // no other has relocations
		name = "DATA"
	}
	e.sections = append(e.sections, writtenSection{name, contents.relocations})
}

// custom writes a custom section.
func (e *encoder) custom(name string, write func(*encoder)) {
	var contents encoder
	contents.string(name)
	write(&contents)
	e.byte(customSection)
	e.count(len(contents.buf))
	e.byte(contents.buf...)
	e.sections = append(e.sections, writtenSection{name, contents.relocations})
}
