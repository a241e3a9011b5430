package codegen

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

const (
	stackAlign = 16

	// Addresses with the sign bit set tell the host that the stack overflowed.
	maxStaticMemory = 1 << 31
)

func alignUp(x, align int64) int64 { return (x + align - 1) &^ (align - 1) }

// layOutMemory places the data and returns the segments that initialise it.
// From address zero up, memory holds the null guard, the stack, initialised
// data, zeroed data and the heap. The stack grows down, so an overflow wraps
// around to addresses that trap.
func (m *module) layOutMemory() ([]*modulepb.Segment, error) {
	defer m.Times.Start("codegen", "data").Stop()
	var objects, literals []*ir.Symbol
	for _, s := range m.unit.Symbols {
		switch d := s.Data; {
		case d == nil:
		case isString(d):
			literals = append(literals, s)
		default:
			objects = append(objects, s)
		}
	}
	stackTop := alignUp(ir.NullGuard+int64(m.program.StackSize), stackAlign)
	owners, end := m.placeLiterals(literals, stackTop)
	// Sorting by alignment leaves the least padding.
	slices.SortStableFunc(objects, func(a, b *ir.Symbol) int {
		return cmp.Or(cmp.Compare(zeroRank(a.Data), zeroRank(b.Data)), cmp.Compare(b.Data.Align, a.Data.Align))
	})
	for _, s := range objects {
		m.addresses[s.Index] = alignUp(end, int64(s.Data.Align))
		end = m.addresses[s.Index] + max(int64(s.Data.Size), 1)
	}
	if end = alignUp(end, stackAlign); end > maxStaticMemory {
		return nil, fmt.Errorf("the stack and the static data take %d bytes; the limit is %d", end, int64(maxStaticMemory))
	}
	for _, s := range m.unit.Symbols {
		if ir.IsLayoutSymbol(s.Name) && !s.Defined() {
			m.addresses[s.Index] = end
		}
	}
	m.followAliases()
	m.staticEnd = end
	m.header.Globals = []*modulepb.Global{{Type: modulepb.ValueType_I32, Mutable: true, Value: stackTop}}

	var image segmenter
	for _, s := range slices.Concat(owners, objects) {
		m.writeData(&image, s)
	}
	return image.segments, m.declareMemory()
}

func pages(bytes int64) uint32 { return uint32(alignUp(bytes, ir.PageSize) / ir.PageSize) }

func (m *module) declareMemory() error {
	p, needed := m.program, pages(m.staticEnd)
	memory := &modulepb.Memory{Min: cmp.Or(p.InitialPages, needed)}
	switch {
	case max(p.InitialPages, p.MaxPages) > ir.MaxPages:
		return fmt.Errorf("memory has at most %d pages", ir.MaxPages)
	case memory.Min < needed:
		return fmt.Errorf("the initial memory is too small: the stack and the data take %d bytes", int64(needed)*ir.PageSize)
	case p.MaxPages != 0 && p.MaxPages < memory.Min:
		return fmt.Errorf("the maximum memory is too small: it starts with %d bytes, of which %d are the stack", int64(memory.Min)*ir.PageSize, p.StackSize)
	case p.FixedMemory:
		memory.Max = &memory.Min
	case p.MaxPages != 0:
		memory.Max = &p.MaxPages
	}
	if p.ImportMemory {
		memory.From = fromLinker(ir.Memory)
	}
	m.header.Memory = memory
	return nil
}

// isString reports whether d is a literal that may share its bytes. Comparing them
// takes a copy, so one that is mostly zeros is not.
func isString(d *ir.Data) bool {
	const maxZeros = 256
	given := 0
	for _, c := range d.Chunks {
		given += len(c.Bytes)
	}
	return d.Mergeable && d.Align == 1 && len(d.Addresses) == 0 && int64(d.Size) <= int64(given)+maxZeros
}

// zeroRank puts initialised data first, and then small zeroed objects, whose
// addresses stay short.
func zeroRank(d *ir.Data) int {
	const large = 4096
	switch {
	case len(d.Chunks)+len(d.Addresses) > 0:
		return 0
	case d.Size < large:
		return 1
	}
	return 2
}

// placeLiterals places strings from address start on, each within another if it
// is the tail of that one. It returns the others, in order, and their end.
func (m *module) placeLiterals(literals []*ir.Symbol, start int64) (owners []*ir.Symbol, end int64) {
	type literal struct {
		sym      *ir.Symbol
		reversed []byte
	}
	sorted := make([]literal, len(literals))
	for i, s := range literals {
		sorted[i] = literal{s, make([]byte, s.Data.Size)}
		s.Data.Read(sorted[i].reversed, 0)
		slices.Reverse(sorted[i].reversed)
	}
	slices.SortStableFunc(sorted, func(a, b literal) int { return bytes.Compare(b.reversed, a.reversed) })
	end = start
	for i, l := range sorted {
		if i == 0 || !bytes.HasPrefix(sorted[i-1].reversed, l.reversed) {
			owners, end = append(owners, l.sym), end+int64(len(l.reversed))
		}
		m.addresses[l.sym.Index] = end - int64(len(l.reversed))
	}
	return owners, end
}

// writeData adds an object's chunks and addresses to the image, in rising order.
func (m *module) writeData(image *segmenter, s *ir.Symbol) {
	base, chunks, done := m.addresses[s.Index], s.Data.Chunks, uint32(0)
	writeUpTo := func(limit uint32) {
		for ; len(chunks) > 0 && chunks[0].Offset < limit; chunks = chunks[1:] {
			c := chunks[0]
			from, to := max(c.Offset, done), c.Offset+uint32(len(c.Bytes))
			if from < min(to, limit) {
				image.write(base+int64(from), c.Bytes[from-c.Offset:min(to, limit)-c.Offset])
			}
			if to > limit {
				break
			}
		}
	}
	for _, a := range s.Data.Addresses {
		writeUpTo(a.Offset)
		var word [ir.PointerSize]byte
		binary.LittleEndian.PutUint32(word[:], uint32(m.addresses[a.Symbol.Index]+int64(a.Addend)))
		image.write(base+int64(a.Offset), word[:])
		done = a.Offset + ir.PointerSize
	}
	writeUpTo(s.Data.Size)
}

// segmenter collects bytes in rising order, and leaves out long runs of zeros.
type segmenter struct {
	segments []*modulepb.Segment
	end      int64 // of the last segment
}

const (
	// A run of zeros must be longer than a segment's header to be left out.
	segmentOverhead = 10

	// Engines accept 100,000 segments. Beyond this many, only ever longer runs
	// start a new one.
	manySegments = 20_000
)

func (s *segmenter) write(address int64, data []byte) {
	for i, b := range data {
		if b == 0 {
			continue
		}
		at := address + int64(i)
		if len(s.segments) == 0 || at-s.end > segmentOverhead<<(4*(len(s.segments)/manySegments)) {
			s.segments, s.end = append(s.segments, &modulepb.Segment{Address: uint32(at)}), at
		}
		last := s.segments[len(s.segments)-1]
		last.Data = append(append(last.Data, make([]byte, at-s.end)...), b)
		s.end = at + 1
	}
}
