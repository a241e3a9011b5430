package dwarf

import "github.com/weircc/weir/internal/ir"

// The opcodes of a line program.
const (
	opExtended    = 0
	opAdvancePC   = 2
	opAdvanceLine = 3
	opSetFile     = 4
	opSetColumn   = 5
	opPrologueEnd = 10

	opEndSequence = 1 // these two are extended
	opSetAddress  = 2
)

// Each opcode from firstSpecial up adds a row, after a small step in both the
// address and the line.
const (
	firstSpecial = 13
	lineBase     = -5
	lineRange    = 14
	maxSpecialPC = (256-firstSpecial)/lineRange - 1
)

// lineProgram writes the unit's part of .debug_line. It names no directory, so
// it is the same wherever the sources are.
func (u *unit) lineProgram() {
	s := &u.line
	s.sized(func() {
		s.half(version)
		s.sized(func() {
			s.byte(1, 1, 1) // bytes and operations in an instruction; rows are statements
			s.byte(lineBase&0xff, lineRange, firstSpecial)
			s.byte(0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1) // the operands of each standard opcode
			s.byte(0)                                  // the end of the directories
			for _, file := range u.files.names {
				s.string(file)
				s.byte(0, 0, 0) // directory, time and size
			}
			s.byte(0)
		})
		for _, f := range u.funcs {
			u.sequence(f)
		}
	})
}

func (u *unit) sequence(f *Function) {
	s := &u.line
	s.byte(opExtended, 1+addressSize, opSetAddress)
	s.address(f, 0)
	last := Row{Pos: &ir.Pos{File: u.files.names[0], Line: 1}}
	for i, row := range f.Rows {
		if row.Pos.File != last.Pos.File {
			s.byte(opSetFile)
			s.unsigned(u.files.numbers[row.Pos.File])
		}
		if row.Pos.Column != last.Pos.Column {
			s.byte(opSetColumn)
			s.unsigned(row.Pos.Column)
		}
		if i == 1 {
			s.byte(opPrologueEnd)
		}
		s.step(row.Offset-last.Offset, int64(row.Pos.Line)-int64(last.Pos.Line))
		last = row
	}
	s.byte(opAdvancePC)
	s.unsigned(f.Size - last.Offset)
	s.byte(opExtended, 1, opEndSequence)
}

// step moves on, and adds a row.
func (s *Section) step(bytes uint32, lines int64) {
	if bytes > maxSpecialPC {
		s.byte(opAdvancePC)
		s.unsigned(bytes)
		bytes = 0
	}
	if lines < lineBase || lines >= lineBase+lineRange {
		s.byte(opAdvanceLine)
		s.signed(lines)
		lines = 0
	}
	s.byte(firstSpecial + byte(lines-lineBase) + lineRange*byte(bytes))
}
