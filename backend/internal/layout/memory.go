package layout

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

// layOutMemory places the data and makes the segments that initialise it.
// From address zero up, memory holds the null guard, the stack, initialised
// data, zeroed data and the heap. The stack grows down, so an overflow wraps
// around to addresses that trap.
func (l *Layout) layOutMemory() error {
	var objects, literals []*ir.Symbol
	for _, s := range l.unit.Symbols {
		switch d := s.Data; {
		case d == nil:
		case IsString(d):
			literals = append(literals, s)
		default:
			objects = append(objects, s)
		}
	}
	stackTop := AlignUp(ir.NullGuard+int64(l.unit.Program.StackSize), StackAlign)
	owners, end := l.placeLiterals(literals, stackTop)
	// Sorting by alignment leaves the least padding.
	slices.SortStableFunc(objects, func(a, b *ir.Symbol) int {
		return cmp.Or(cmp.Compare(zeroRank(a.Data), zeroRank(b.Data)), cmp.Compare(b.Data.Align, a.Data.Align))
	})
	for _, s := range objects {
		l.Addresses[s.Index] = AlignUp(end, int64(s.Data.Align))
		end = l.Addresses[s.Index] + max(int64(s.Data.Size), 1)
	}
	if end = AlignUp(end, StackAlign); end > MaxStatic {
		return fmt.Errorf("the stack and the static data take %d bytes; the limit is %d", end, int64(MaxStatic))
	}
	for _, s := range l.unit.Symbols {
		if ir.IsLayoutSymbol(s.Name) && !s.Defined() {
			l.Addresses[s.Index] = end
		}
	}
	l.followAliases()
	l.StackTop, l.StaticEnd = stackTop, end

	var image segmenter
	for _, s := range slices.Concat(owners, objects) {
		l.writeData(&image, s)
	}
	l.Segments = image.segments
	return l.sizeMemory()
}

func pages(bytes int64) uint32 { return uint32(AlignUp(bytes, ir.PageSize) / ir.PageSize) }

func (l *Layout) sizeMemory() error {
	p, needed := l.unit.Program, pages(l.StaticEnd)
	if padded := pages(l.StaticEnd + ir.Padding); p.Padded && padded <= cmp.Or(p.InitialPages, p.MaxPages, padded) {
		needed, l.Padding = padded, ir.Padding
	}
	switch l.MinPages = cmp.Or(p.InitialPages, needed); {
	case max(p.InitialPages, p.MaxPages) > ir.MaxPages:
		return fmt.Errorf("memory has at most %d pages", ir.MaxPages)
	case l.MinPages < needed:
		return fmt.Errorf("the initial memory is too small: the stack and the data take %d bytes", int64(needed)*ir.PageSize)
	case p.MaxPages != 0 && p.MaxPages < l.MinPages:
		return fmt.Errorf("the maximum memory is too small: it starts with %d bytes, of which %d are the stack", int64(l.MinPages)*ir.PageSize, p.StackSize)
	case p.FixedMemory:
		l.MaxPages = l.MinPages
	default:
		l.MaxPages = p.MaxPages
	}
	return nil
}

// layOutSegments gives each data object a segment of its own, so that wasm-ld can drop
// those that nothing uses.
func (l *Layout) layOutSegments() error {
	objects := slices.DeleteFunc(slices.Clone(l.unit.Symbols), func(s *ir.Symbol) bool { return s.Data == nil })
	end := int64(LinkerNullGuard)
	for i, s := range objects {
		l.Indices[s.Index], l.Addresses[s.Index] = uint32(i), AlignUp(end, int64(s.Data.Align))
		if end = l.Addresses[s.Index] + max(int64(s.Data.Size), 1); end > MaxStatic {
			return fmt.Errorf("the static data takes over %d bytes", int64(MaxStatic))
		}
	}
	l.followAliases()
	for _, s := range objects {
		contents := make([]byte, max(s.Data.Size, 1))
		s.Data.Read(contents, 0)
		for _, a := range s.Data.Addresses {
			binary.LittleEndian.PutUint32(contents[a.Offset:], uint32(l.Addresses[a.Symbol.Index]+int64(a.Addend)))
		}
		l.Segments = append(l.Segments, &modulepb.Segment{Address: uint32(l.Addresses[s.Index]), Data: contents})
	}
	l.MinPages = pages(end)
	return nil
}

// IsString reports whether d is a literal that may share its bytes. Comparing them
// takes a copy, so one that is mostly zeros is not.
func IsString(d *ir.Data) bool {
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
func (l *Layout) placeLiterals(literals []*ir.Symbol, start int64) (owners []*ir.Symbol, end int64) {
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
	for i, s := range sorted {
		if i == 0 || !bytes.HasPrefix(sorted[i-1].reversed, s.reversed) {
			owners, end = append(owners, s.sym), end+int64(len(s.reversed))
		}
		l.Addresses[s.sym.Index] = end - int64(len(s.reversed))
	}
	return owners, end
}

// writeData adds an object's chunks and addresses to the image, in rising order.
func (l *Layout) writeData(image *segmenter, s *ir.Symbol) {
	base, chunks, done := l.Addresses[s.Index], s.Data.Chunks, uint32(0)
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
		binary.LittleEndian.PutUint32(word[:], uint32(l.Addresses[a.Symbol.Index]+int64(a.Addend)))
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
