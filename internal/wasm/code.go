package wasm

import (
	"encoding/binary"
	"slices"

	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/wasm/dwarf"
	"github.com/weircc/weir/proto/modulepb"
)

// body is an encoded function.
type body struct {
	encoder
	debug *dwarf.Function // nil without positions
}

// CodeSection writes the functions, and returns those that have positions.
func (m *Module) codeSection(e *encoder) (debug []*dwarf.Function, err error) {
	bodies := make([]*body, len(m.functions))
	err = parallel.Each(len(bodies), func(i int) error {
		bodies[i] = m.encodeBody(i)
		return m.checkBodySize(i, len(bodies[i].buf))
	})
	if err != nil {
		return nil, err
	}
	size := 0
	for _, b := range bodies {
		size += binary.MaxVarintLen32 + len(b.buf)
	}
	e.buf = slices.Grow(e.buf, size+m.sizeAfterCode())
	section(e, CodeSection, bodies, func(e *encoder, b *body) {
		if e.count(len(b.buf)); b.debug != nil {
			b.debug.Address, debug = uint32(e.offset()), append(debug, b.debug)
		}
		e.append(&b.encoder)
	})
	return debug, nil
}

// sizeAfterCode estimates that of the data and the names.
func (m *Module) sizeAfterCode() (size int) {
	const overhead = 16
	for _, s := range m.segments {
		size += overhead + len(s.Data)
	}
	for _, f := range m.functions {
		size += overhead + len(f.Name)
	}
	return size
}

func (m *Module) encodeBody(place int) *body {
	f := m.functions[place]
	b := &body{encoder: encoder{buf: make([]byte, 0, 16+2*len(f.Opcodes)+len(f.Immediates))}}
	b.locals(f.Locals)
	positions, _ := positionsOf(f) // checked before
	rows := []dwarf.Row{{Pos: positions[f.Start]}}
	marks, index := f.Marks, uint32(0)
	for opcode, immediates := range Instructions(f) {
		if len(marks) > 0 && marks[0] == index {
			rows, marks = append(rows, dwarf.Row{Offset: uint32(len(b.buf)), Pos: positions[marks[1]]}), marks[2:]
		}
		if index++; m.object == nil || !m.object.relocate(&b.encoder, opcode, immediates) {
			b.instruction(opcode, immediates)
		}
	}
	b.byte(byte(modulepb.Opcode_END))
	if f.Start != 0 {
		b.debug = &dwarf.Function{Name: f.Name, Index: len(m.Imports) + place, Start: rows[0].Pos, Size: uint32(len(b.buf)), Rows: rows}
	}
	return b
}

// positionsOf returns the positions of f by number.
func positionsOf(f *modulepb.Function) ([]*ir.Pos, error) {
	table := ir.PosTable{Names: f.Names}
	for _, p := range f.Positions {
		table.Entries = append(table.Entries, ir.PosEntry{File: p.File, Line: p.Line, Column: p.Column, Callee: p.Callee, Call: p.Call})
	}
	return table.Positions()
}

// locals writes each run of one type as a count and the type.
func (e *encoder) locals(types []modulepb.ValueType) {
	var runs encoder
	count, start := 0, 0
	for i, t := range types {
		if i+1 == len(types) || types[i+1] != t {
			runs.count(i + 1 - start)
			runs.byte(byte(t))
			count, start = count+1, i+1
		}
	}
	e.count(count)
	e.byte(runs.buf...)
}

func (e *encoder) instruction(opcode modulepb.Opcode, immediates []int64) {
	if opcode >= prefixed {
		e.byte(byte(opcode / prefixed))
		e.uint(uint32(opcode % prefixed))
	} else {
		e.byte(byte(opcode))
	}
	switch opcode {
	case modulepb.Opcode_I32_CONST:
		e.int(int64(int32(immediates[0])))
	case modulepb.Opcode_I64_CONST:
		e.int(immediates[0])
	case modulepb.Opcode_F32_CONST:
		e.buf = binary.LittleEndian.AppendUint32(e.buf, uint32(immediates[0]))
	case modulepb.Opcode_F64_CONST:
		e.buf = binary.LittleEndian.AppendUint64(e.buf, uint64(immediates[0]))
	case modulepb.Opcode_V128_CONST, modulepb.Opcode_I8X16_SHUFFLE:
		e.buf = appendHalves(e.buf, immediates)
	case modulepb.Opcode_MEMORY_SIZE, modulepb.Opcode_MEMORY_GROW, modulepb.Opcode_MEMORY_FILL:
		e.byte(0) // memory 0
	case modulepb.Opcode_MEMORY_COPY:
		e.byte(0, 0)
	default:
		e.indices(opcode, immediates)
	}
}

func appendHalves(bytes []byte, halves []int64) []byte {
	return binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint64(bytes, uint64(halves[0])), uint64(halves[1]))
}

func (e *encoder) indices(opcode modulepb.Opcode, immediates []int64) {
	kind := kindOf(opcode)
	if kind == memoryOffset || kind == offsetAndLane {
		e.byte(naturalAlignment(opcode))
	}
	for _, x := range immediates {
		if kind == blockType && x == int64(modulepb.ValueType_NONE) {
			x = emptyBlockCode
		}
		e.uint(uint32(x))
	}
	if kind == typeIndex {
		e.byte(0) // table 0
	}
}
