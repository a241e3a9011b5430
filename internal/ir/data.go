package ir

import (
	"cmp"
	"encoding/binary"
	"slices"
	"sort"
)

// Data is the definition of a data symbol. Bytes that no chunk covers are zero.
type Data struct {
	Size, Align uint32
	ReadOnly    bool
	Mergeable   bool      // it may share its address with equal data
	Chunks      []Chunk   // in rising order, without overlap
	Addresses   []Address // likewise; the bytes under each are zero
}

// Chunk is a run of initialised bytes.
type Chunk struct {
	Offset uint32
	Bytes  []byte
}

// Address is a pointer stored in data.
type Address struct {
	Offset uint32
	Symbol *Symbol
	Addend int32
}

// PointerSize is the size of an address in bytes.
const PointerSize = 4

// Read fills buf with the initial bytes from offset on, without the addresses.
func (d *Data) Read(buf []byte, offset uint32) {
	clear(buf)
	end := offset + uint32(len(buf))
	first := sort.Search(len(d.Chunks), func(i int) bool {
		return d.Chunks[i].Offset+uint32(len(d.Chunks[i].Bytes)) > offset
	})
	for _, c := range d.Chunks[first:] {
		if c.Offset >= end {
			break
		}
		start := max(c.Offset, offset)
		copy(buf[start-offset:], c.Bytes[start-c.Offset:])
	}
}

// AddressIn returns the first address that overlaps size bytes from offset on.
func (d *Data) AddressIn(offset, size uint32) (Address, bool) {
	i := sort.Search(len(d.Addresses), func(i int) bool { return d.Addresses[i].Offset+PointerSize > offset })
	if i == len(d.Addresses) || d.Addresses[i].Offset >= offset+size {
		return Address{}, false
	}
	return d.Addresses[i], true
}

func (d *Data) rebind(bind func(*Symbol) *Symbol) {
	kept := d.Addresses[:0]
	for _, a := range d.Addresses {
		if a.Symbol = bind(a.Symbol); a.Symbol != nil {
			kept = append(kept, a)
		} else if a.Addend != 0 {
			d.write(a.Offset, binary.LittleEndian.AppendUint32(nil, uint32(a.Addend)))
		}
	}
	d.Addresses = kept
}

// write sets initial bytes that are zero so far.
func (d *Data) write(offset uint32, bytes []byte) {
	for i, b := range bytes {
		at := offset + uint32(i)
		next, _ := slices.BinarySearchFunc(d.Chunks, at+1, func(c Chunk, at uint32) int { return cmp.Compare(c.Offset, at) })
		if next > 0 && at-d.Chunks[next-1].Offset < uint32(len(d.Chunks[next-1].Bytes)) {
			d.Chunks[next-1].Bytes[at-d.Chunks[next-1].Offset] = b
		} else {
			d.Chunks = slices.Insert(d.Chunks, next, Chunk{at, []byte{b}})
		}
	}
}
