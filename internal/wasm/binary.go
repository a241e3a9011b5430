package wasm

import (
	"github.com/weircc/weir/internal/wasm/dwarf"
	"github.com/weircc/weir/proto/modulepb"
)

// Header is how a module starts.
const Header = "\x00asm\x01\x00\x00\x00"

// The ids of the sections.
const (
	CustomSection   = 0
	TypeSection     = 1
	ImportSection   = 2
	FunctionSection = 3
	TableSection    = 4
	MemorySection   = 5
	GlobalSection   = 6
	ExportSection   = 7
	ElementSection  = 9
	CodeSection     = 10
	DataSection     = 11

	functionNamesSubsection = 1
)

// Type codes that are no value types.
const (
	emptyBlockCode = 0x40
	funcTypeCode   = 0x60
	funcRefCode    = 0x70
)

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

// Binary returns the module in the binary format, unless engines would refuse it.
func (m *Module) Binary() ([]byte, error) {
	if err := m.checkLimits(); err != nil {
		return nil, err
	}
	e := &encoder{buf: []byte(Header)}
	section(e, TypeSection, m.Types, func(e *encoder, t *modulepb.FuncType) {
		e.byte(funcTypeCode)
		e.valueTypes(t.Params)
		e.valueTypes(t.Results)
	})
	section(e, ImportSection, m.imports(), (*encoder).imported)
	section(e, FunctionSection, m.functions, func(e *encoder, f *modulepb.Function) { e.uint(f.Type) })
	section(e, TableSection, own(optional(m.Table)), (*encoder).tableType)
	section(e, MemorySection, own(optional(m.Memory)), (*encoder).memoryType)
	section(e, GlobalSection, own(m.Globals), func(e *encoder, g *modulepb.Global) {
		e.globalType(g)
		e.constantExpr(g.Type, g.Value)
	})
	section(e, ExportSection, m.Exports, func(e *encoder, export *modulepb.Export) {
		e.string(export.Name)
		e.byte(byte(export.Kind))
		e.uint(export.Index)
	})
	section(e, ElementSection, optional(m.Table), (*encoder).elements)
	debug, err := m.codeSection(e)
	if err != nil {
		return nil, err
	}
	m.dataSection(e)
	m.debugSections(e, dwarf.Sections(debug))
	if m.object != nil {
		m.object.linkingSections(e)
	} else {
		m.nameSection(e)
	}
	return e.buf, checkModuleSize(len(e.buf))
}

func (e *encoder) imported(i imported) {
	e.string(i.Module)
	e.string(i.Field)
	switch what := i.what.(type) {
	case *modulepb.Import:
		e.byte(byte(modulepb.Export_FUNCTION))
		e.uint(what.Type)
	case *modulepb.Table:
		e.byte(byte(modulepb.Export_TABLE))
		e.tableType(what)
	case *modulepb.Memory:
		e.byte(byte(modulepb.Export_MEMORY))
		e.memoryType(what)
	case *modulepb.Global:
		e.byte(byte(modulepb.Export_GLOBAL))
		e.globalType(what)
	}
}

func (e *encoder) tableType(t *modulepb.Table) {
	e.byte(funcRefCode)
	e.limits(tableLimits(t))
}

func (e *encoder) memoryType(memory *modulepb.Memory) { e.limits(memory.Min, memory.Max) }

func (e *encoder) globalType(g *modulepb.Global) {
	e.byte(byte(g.Type))
	e.bool(g.Mutable)
}

func (m *Module) dataSection(e *encoder) {
	next := 0
	section(e, DataSection, m.segments, func(e *encoder, s *modulepb.Segment) {
		e.byte(0) // active, in memory 0
		e.constantExpr(modulepb.ValueType_I32, int64(s.Address))
		if e.count(len(s.Data)); m.object != nil {
			m.object.relocateSegment(e, next)
		}
		e.byte(s.Data...)
		next++
	})
}

func (m *Module) debugSections(e *encoder, sections []*dwarf.Section) {
	relocations := make([][]relocation, len(sections))
	if m.object != nil {
		relocations = m.object.relocateDebug(sections, len(e.sections))
	}
	for i, s := range sections {
		e.custom(s.Name, func(e *encoder) {
			e.byte(s.Data...)
			e.relocations = relocations[i]
		})
	}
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
	e.custom("name", func(e *encoder) {
		section(e, functionNamesSubsection, named, func(e *encoder, i int) {
			_, name := m.function(i)
			e.count(i)
			e.string(name)
		})
	})
}
