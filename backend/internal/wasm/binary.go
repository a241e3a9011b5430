package wasm

import (
	"encoding/binary"

	"github.com/weircc/weir/internal/parallel"
	"github.com/weircc/weir/proto/modulepb"
)

// The ids of the sections.
const (
	customSection   = 0
	typeSection     = 1
	importSection   = 2
	functionSection = 3
	tableSection    = 4
	memorySection   = 5
	globalSection   = 6
	exportSection   = 7
	elementSection  = 9
	codeSection     = 10
	dataSection     = 11

	functionNamesSubsection = 1
)

// Type codes that are no value types.
const (
	emptyBlockCode = 0x40
	funcTypeCode   = 0x60
	funcRefCode    = 0x70
)

type encoder struct{ buf []byte }

func (e *encoder) byte(b ...byte) { e.buf = append(e.buf, b...) }
func (e *encoder) uint(x uint32)  { e.buf = binary.AppendUvarint(e.buf, uint64(x)) }
func (e *encoder) count(n int)    { e.uint(uint32(n)) }

func (e *encoder) int(x int64) {
	for x < -0x40 || x >= 0x40 {
		e.byte(byte(x) | 0x80)
		x >>= 7
	}
	e.byte(byte(x) & 0x7f)
}

func (e *encoder) bytes(b []byte) {
	e.count(len(b))
	e.byte(b...)
}

func (e *encoder) valueTypes(types []modulepb.ValueType) {
	e.count(len(types))
	for _, t := range types {
		e.byte(byte(t))
	}
}

func (e *encoder) limits(least uint32, most *uint32) {
	e.byte(byte(present(most)))
	if e.uint(least); most != nil {
		e.uint(*most)
	}
}

func (e *encoder) constantExpr(t modulepb.ValueType, value int64) {
	e.instruction(constantOf(t), []int64{value})
	e.byte(byte(modulepb.Opcode_END))
}

// section writes a section that is a vector of items, unless there are none.
func section[T any](e *encoder, id byte, items []T, write func(*encoder, T)) {
	if len(items) == 0 {
		return
	}
	var contents encoder
	contents.count(len(items))
	for _, item := range items {
		write(&contents, item)
	}
	e.byte(id)
	e.bytes(contents.buf)
}

func optional[T any](p *T) []*T { return []*T{p}[:present(p)] }

// Binary returns the module in the binary format.
func (m *Module) Binary() []byte {
	e := &encoder{[]byte("\x00asm\x01\x00\x00\x00")}
	section(e, typeSection, m.Types, func(e *encoder, t *modulepb.FuncType) {
		e.byte(funcTypeCode)
		e.valueTypes(t.Params)
		e.valueTypes(t.Results)
	})
	section(e, importSection, m.Imports, func(e *encoder, imported *modulepb.Import) {
		e.bytes([]byte(imported.Module))
		e.bytes([]byte(imported.Field))
		e.byte(byte(modulepb.Export_FUNCTION))
		e.uint(imported.Type)
	})
	section(e, functionSection, m.functions, func(e *encoder, f *modulepb.Function) { e.uint(f.Type) })
	section(e, tableSection, optional(m.Table), func(e *encoder, t *modulepb.Table) {
		size := uint32(len(t.Functions)) + 1
		e.byte(funcRefCode)
		e.limits(size, &size)
	})
	section(e, memorySection, optional(m.Memory), func(e *encoder, memory *modulepb.Memory) { e.limits(memory.Min, memory.Max) })
	section(e, globalSection, m.Globals, (*encoder).global)
	section(e, exportSection, m.Exports, func(e *encoder, export *modulepb.Export) {
		e.bytes([]byte(export.Name))
		e.byte(byte(export.Kind))
		e.uint(export.Index)
	})
	section(e, elementSection, optional(m.Table), (*encoder).elements)
	section(e, codeSection, m.bodies(), (*encoder).bytes)
	section(e, dataSection, m.segments, func(e *encoder, s *modulepb.Segment) {
		e.byte(0) // active, in memory 0
		e.constantExpr(modulepb.ValueType_I32, int64(s.Address))
		e.bytes(s.Data)
	})
	m.nameSection(e)
	return e.buf
}

func (e *encoder) global(g *modulepb.Global) {
	if e.byte(byte(g.Type)); g.Mutable {
		e.byte(1)
	} else {
		e.byte(0)
	}
	e.constantExpr(g.Type, g.Value)
}

func (e *encoder) elements(t *modulepb.Table) {
	e.byte(0) // active, in table 0
	e.constantExpr(modulepb.ValueType_I32, 1)
	e.count(len(t.Functions))
	for _, f := range t.Functions {
		e.uint(f)
	}
}

func (m *Module) nameSection(e *encoder) {
	var named []int
	for i, f := range m.functions {
		if f.Name != "" {
			named = append(named, len(m.Imports)+i)
		}
	}
	if len(named) == 0 {
		return
	}
	var contents encoder
	contents.bytes([]byte("name"))
	section(&contents, functionNamesSubsection, named, func(e *encoder, i int) {
		_, name := m.function(i)
		e.count(i)
		e.bytes([]byte(name))
	})
	e.byte(customSection)
	e.bytes(contents.buf)
}

func (m *Module) bodies() [][]byte {
	bodies := make([][]byte, len(m.functions))
	_ = parallel.Each(len(bodies), func(i int) error {
		f := m.functions[i]
		e := encoder{make([]byte, 0, 16+2*len(f.Opcodes)+len(f.Immediates))}
		e.locals(f.Locals)
		for opcode, immediates := range instructions(f) {
			e.instruction(opcode, immediates)
		}
		e.byte(byte(modulepb.Opcode_END))
		bodies[i] = e.buf
		return nil
	})
	return bodies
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
	case modulepb.Opcode_MEMORY_SIZE, modulepb.Opcode_MEMORY_GROW, modulepb.Opcode_MEMORY_FILL:
		e.byte(0) // memory 0
	case modulepb.Opcode_MEMORY_COPY:
		e.byte(0, 0)
	default:
		e.indices(opcode, immediates)
	}
}

func (e *encoder) indices(opcode modulepb.Opcode, immediates []int64) {
	kind := kindOf(opcode)
	if kind == memoryOffset {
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
