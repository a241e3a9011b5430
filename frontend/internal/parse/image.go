package parse

import (
	"bytes"
	"encoding/binary"
	"maps"
	"slices"

	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/proto/astpb"
)

// image is the value of a static object. It is kept in pages, so that a huge
// array with a few designators costs little.
type image struct {
	// pages may be short or missing; what they lack is zero.
	pages     [][]byte
	addresses map[uint32]address
	// size is the end of the last write.
	size uint32
	// held is about the memory that the image takes.
	held int
}

// address is a pointer that the linker fills in.
type address struct {
	symbol *symbol
	addend int32
}

const (
	pageSize    = 1 << 16
	pointerSize = 4
	// These are the bytes that an address and a page take, with their messages.
	addressCost, pageCost = 128, 24
)

// imageOf returns an image that takes over data.
func imageOf(data []byte) *image {
	return &image{pages: slices.Collect(slices.Chunk(data, pageSize)), size: uint32(len(data))}
}

// write copies data to an offset.
func (m *image) write(offset uint32, data []byte) {
	m.dropAddresses(offset, uint32(len(data)))
	m.size = max(m.size, offset+uint32(len(data)))
	for len(data) > 0 {
		n, at := int(offset/pageSize), int(offset%pageSize)
		if missing := n + 1 - len(m.pages); missing > 0 {
			m.pages = append(m.pages, make([][]byte, missing)...)
			m.held += missing * pageCost
		}
		if missing := min(at+len(data), pageSize) - len(m.pages[n]); missing > 0 {
			m.pages[n] = append(m.pages[n], make([]byte, missing)...)
			m.held += missing
		}
		copied := copy(m.pages[n][at:], data)
		offset, data = offset+uint32(copied), data[copied:]
	}
}

// stored calls visit with each run of bytes that the pages hold within a range.
func (m *image) stored(offset, size uint32, visit func(offset uint32, data []byte)) {
	for n := offset / pageSize; int(n) < len(m.pages) && n*pageSize < offset+size; n++ {
		start := n * pageSize
		if from, to := max(offset, start), min(offset+size, start+uint32(len(m.pages[n]))); from < to {
			visit(from, m.pages[n][from-start:to-start])
		}
	}
}

// read fills data, which is zero, from an offset.
func (m *image) read(offset uint32, data []byte) {
	m.stored(offset, uint32(len(data)), func(at uint32, run []byte) { copy(data[at-offset:], run) })
}

// clear makes a range zero.
func (m *image) clear(offset, size uint32) {
	m.dropAddresses(offset, size)
	m.stored(offset, size, func(_ uint32, run []byte) { clear(run) })
}

// copyFrom copies size bytes of another image, with their addresses.
func (m *image) copyFrom(offset uint32, other *image, from, size uint32) {
	m.clear(offset, size)
	other.stored(from, size, func(at uint32, run []byte) { m.write(offset+at-from, run) })
	for _, at := range other.addressesWithin(from, size) {
		m.writeAddress(offset+at-from, other.addresses[at])
	}
}

// addressesWithin returns the offsets of the addresses that overlap a range.
func (m *image) addressesWithin(offset, size uint32) (offsets []uint32) {
	if len(m.addresses) == 0 || offset >= m.size || size == 0 {
		return nil
	}
	first, end := max(offset, pointerSize-1)-(pointerSize-1), offset+size
	if int(size) > len(m.addresses) {
		return slices.DeleteFunc(m.addressOffsets(), func(at uint32) bool { return at < first || at >= end })
	}
	for at := first; at < end; at++ {
		if _, ok := m.addresses[at]; ok {
			offsets = append(offsets, at)
		}
	}
	return offsets
}

func (m *image) dropAddresses(offset, size uint32) {
	for _, at := range m.addressesWithin(offset, size) {
		delete(m.addresses, at)
	}
}

func (m *image) addressOffsets() []uint32 {
	if len(m.addresses) == 0 {
		return nil
	}
	return slices.Sorted(maps.Keys(m.addresses))
}

func (m *image) writeAddress(offset uint32, a address) {
	m.clear(offset, pointerSize)
	if m.addresses == nil {
		m.addresses = map[uint32]address{}
	}
	m.addresses[offset], m.size = a, max(m.size, offset+pointerSize)
	m.held += addressCost
}

func (m *image) writeValue(offset, size uint32, v arith.Value) {
	var data [16]byte
	binary.LittleEndian.PutUint64(data[:], v.Low)
	binary.LittleEndian.PutUint64(data[8:], v.High)
	m.write(offset, data[:size])
}

// readValue returns size bytes, zero-extended.
func (m *image) readValue(offset, size uint32) arith.Value {
	var data [16]byte
	m.read(offset, data[:size])
	return arith.Value{Low: binary.LittleEndian.Uint64(data[:]), High: binary.LittleEndian.Uint64(data[8:])}
}

// writeBits stores a bit-field, and leaves the bits around it alone.
func (m *image) writeBits(offset uint32, bits *astpb.BitField, v arith.Value) {
	data := make([]byte, (bits.Shift+bits.Width+7)/8)
	m.read(offset, data)
	for i := range bits.Width {
		at, bit := bits.Shift+i, [...]uint64{v.Low, v.High}[i/64]>>(i%64)&1
		data[at/8] = data[at/8]&^(1<<(at%8)) | byte(bit)<<(at%8)
	}
	m.write(offset, data)
}

// readBits returns a bit-field, with other bits above it.
func (m *image) readBits(offset uint32, bits *astpb.BitField) arith.Value {
	v, above := m.readValue(offset, 16), m.readValue(offset+16, 1)
	return arith.Value{Low: v.Low>>bits.Shift | v.High<<(64-bits.Shift), High: v.High>>bits.Shift | above.Low<<(64-bits.Shift)}
}

// chunks returns the pages without the zeros at their ends.
func (m *image) chunks() (chunks []*astpb.Chunk) {
	for n, page := range m.pages {
		data := bytes.TrimLeft(page, "\x00")
		offset := n*pageSize + len(page) - len(data)
		if data = bytes.TrimRight(data, "\x00"); len(data) > 0 {
			chunks = append(chunks, &astpb.Chunk{Offset: uint32(offset), Data: data})
		}
	}
	return chunks
}
