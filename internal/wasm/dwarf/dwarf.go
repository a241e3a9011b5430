// Package dwarf writes DWARF 4 that maps code to source lines and to the calls
// that were inlined. It describes no variables or types.
package dwarf

import (
	"encoding/binary"
	"strings"

	"github.com/weircc/weir/internal/ir"
)

// Function is the code of a function that has positions.
type Function struct {
	Name  string
	Index int // in the module
	Start *ir.Pos

	// An address counts from the start of the contents of the code section. That of
	// a function is just after its size.
	Address, Size uint32

	// Rows rise by offset, and the first is at zero. Equal positions are one pointer.
	Rows []Row
}

// Row gives the position of the code from an offset in the function on.
type Row struct {
	Offset uint32
	Pos    *ir.Pos
}

// Section is a custom section of the module.
type Section struct {
	Name   string
	Data   []byte
	Fixups []Fixup
}

// Fixup marks four bytes that a linker must adjust. They hold an offset within
// a function, or if that is nil within another section.
type Fixup struct {
	At       int
	Function *Function
	Section  *Section
	Offset   uint32
}

const (
	version     = 4
	addressSize = 4
)

type writer struct{ abbrev, info, ranges, line Section }

// Sections describes the functions, with a compilation unit for each file that
// defines any.
func Sections(funcs []*Function) []*Section {
	if len(funcs) == 0 {
		return nil
	}
	w := &writer{
		abbrev: Section{Name: ".debug_abbrev"}, info: Section{Name: ".debug_info"},
		ranges: Section{Name: ".debug_ranges"}, line: Section{Name: ".debug_line"},
	}
	w.abbreviations()
	var units []*unit
	byFile := map[string]*unit{}
	for _, f := range funcs {
		u := byFile[f.Start.File]
		if u == nil {
			u = &unit{writer: w}
			byFile[f.Start.File], units = u, append(units, u)
		}
		u.add(f)
	}
	for _, u := range units {
		u.entries()
		u.lineProgram()
	}
	return []*Section{&w.abbrev, &w.info, &w.ranges, &w.line}
}

// unit is a compilation unit.
type unit struct {
	*writer
	funcs          []*Function
	files, callees numbering
}

func (u *unit) add(f *Function) {
	u.funcs = append(u.funcs, f)
	u.files.add(f.Start.File)
	seen := map[*ir.Pos]bool{}
	for _, row := range f.Rows {
		for p := row.Pos; p != nil && !seen[p]; p = p.Call {
			seen[p] = true
			if u.files.add(p.File); p.Call != nil {
				u.callees.add(p.Callee)
			}
		}
	}
}

// numbering counts names from 1.
type numbering struct {
	names   []string
	numbers map[string]uint32
}

func (n *numbering) add(name string) {
	if n.numbers == nil {
		n.numbers = map[string]uint32{}
	}
	if n.numbers[name] == 0 {
		n.names = append(n.names, name)
		n.numbers[name] = uint32(len(n.names))
	}
}

func (s *Section) size() uint32      { return uint32(len(s.Data)) }
func (s *Section) byte(b ...byte)    { s.Data = append(s.Data, b...) }
func (s *Section) half(x uint16)     { s.Data = binary.LittleEndian.AppendUint16(s.Data, x) }
func (s *Section) word(x uint32)     { s.Data = binary.LittleEndian.AppendUint32(s.Data, x) }
func (s *Section) unsigned(x uint32) { s.Data = binary.AppendUvarint(s.Data, uint64(x)) }

func (s *Section) signed(x int64) {
	for ; x < -0x40 || x >= 0x40; x >>= 7 {
		s.byte(byte(x) | 0x80)
	}
	s.byte(byte(x) & 0x7f)
}

// string writes a name, which can be neither empty nor hold a zero byte.
func (s *Section) string(name string) {
	if name == "" {
		name = "?"
	}
	s.byte([]byte(strings.ReplaceAll(name, "\x00", "?") + "\x00")...)
}

func (s *Section) address(f *Function, offset uint32) {
	s.Fixups = append(s.Fixups, Fixup{At: len(s.Data), Function: f, Offset: offset})
	s.word(f.Address + offset)
}

func (s *Section) pointer(to *Section, offset uint32) {
	s.Fixups = append(s.Fixups, Fixup{At: len(s.Data), Section: to, Offset: offset})
	s.word(offset)
}

// sized writes contents after their length.
func (s *Section) sized(contents func()) {
	s.word(0)
	start := s.size()
	contents()
	binary.LittleEndian.PutUint32(s.Data[start-4:], s.size()-start)
}
