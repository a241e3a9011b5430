// Package wasm writes a module in WebAssembly's binary and text formats, and reads the binary one.
package wasm

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/proto/modulepb"
)

// Module is a whole module whose indices and nesting have been checked. The
// types of operands have not: that is left to the engine that loads it.
type Module struct {
	*modulepb.Module
	functions []*modulepb.Function
	segments  []*modulepb.Segment
	object    *Object // nil unless it is relocatable
}

// Assemble gathers and checks the parts of a module stream.
func Assemble(parts []*modulepb.Part) (*Module, error) {
	m, err := Gather(parts)
	if err == nil {
		err = m.checkDeclarations()
	}
	if err == nil {
		err = parallel.Each(len(m.functions), func(i int) error {
			if err := m.checkFunction(m.functions[i]); err != nil {
				return fmt.Errorf("function %d: %w", len(m.Imports)+i, err)
			}
			return nil
		})
	}
	if err != nil {
		return nil, fmt.Errorf("invalid module: %w", err)
	}
	return m, nil
}

// Gather is Assemble for parts that come straight from code generation.
func Gather(parts []*modulepb.Part) (*Module, error) {
	if len(parts) == 0 || parts[0].GetModule() == nil {
		return nil, errors.New("the stream does not start with a module")
	}
	m := &Module{Module: parts[0].GetModule()}
	for _, part := range parts[1:] {
		switch part := part.Part.(type) {
		case *modulepb.Part_Function:
			m.functions = append(m.functions, part.Function)
		case *modulepb.Part_Segment:
			m.segments = append(m.segments, part.Segment)
		default:
			return nil, errors.New("a later message is neither a function nor a segment")
		}
	}
	return m, nil
}

func (m *Module) numFunctions() int { return len(m.Imports) + len(m.functions) }

// function returns the type and the name of any function, imported or not.
func (m *Module) function(index int) (t *modulepb.FuncType, name string) {
	if index < len(m.Imports) {
		return m.Types[m.Imports[index].Type], m.Imports[index].Field
	}
	f := m.functions[index-len(m.Imports)]
	return m.Types[f.Type], f.Name
}

// imported is a function, table, memory or global that the host supplies.
type imported struct {
	*modulepb.Origin
	what any
}

type importable interface{ GetFrom() *modulepb.Origin }

func (m *Module) imports() (list []imported) {
	for _, f := range m.Imports {
		list = append(list, imported{&modulepb.Origin{Module: f.Module, Field: f.Field}, f})
	}
	others := []importable{m.Table, m.Memory}
	for _, g := range m.Globals {
		others = append(others, g)
	}
	for _, what := range others {
		if from := what.GetFrom(); from != nil {
			list = append(list, imported{from, what})
		}
	}
	return list
}

// own returns the items that are not imported.
func own[T importable](items []T) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return item.GetFrom() != nil })
}

func optional[T any](p *T) []*T { return []*T{p}[:present(p)] }

func tableLimits(t *modulepb.Table) (least uint32, most *uint32) {
	if least = uint32(len(t.Functions)) + 1; t.Growable {
		return least, nil
	}
	return least, &least
}

// checker keeps the first problem that it is told of.
type checker struct{ err error }

func (c *checker) index(what string, index int64, limit int) {
	if c.err == nil && (index < 0 || index >= int64(limit)) {
		c.err = fmt.Errorf("%s %d is out of range", what, index)
	}
}

func (c *checker) valueTypes(types ...modulepb.ValueType) {
	for _, t := range types {
		c.index("value type", int64(modulepb.ValueType_I32-t), len(modulepb.ValueType_name)-1)
	}
}

func present[T any](p *T) int {
	if p == nil {
		return 0
	}
	return 1
}

func (m *Module) checkDeclarations() error {
	var c checker
	for _, t := range m.Types {
		c.valueTypes(t.Params...)
		c.valueTypes(t.Results...)
	}
	for _, imported := range m.Imports {
		c.index("type", int64(imported.Type), len(m.Types))
	}
	for _, f := range m.functions {
		c.index("type", int64(f.Type), len(m.Types))
		c.valueTypes(f.Locals...)
	}
	for _, f := range m.Table.GetFunctions() {
		c.index("function", int64(f), m.numFunctions())
	}
	for i, g := range m.Globals {
		if i > 0 && g.From != nil && m.Globals[i-1].From == nil {
			return errors.New("an imported global follows one that is not")
		}
		c.index("type of global", int64(modulepb.ValueType_I32-g.Type), int(modulepb.ValueType_I32-modulepb.ValueType_V128))
	}
	for _, e := range m.Exports {
		limits := []int{m.numFunctions(), present(m.Table), present(m.Memory), len(m.Globals)}
		if c.index("export kind", int64(e.Kind), len(limits)); c.err == nil {
			c.index("exported index", int64(e.Index), limits[e.Kind])
		}
	}
	if len(m.segments) > 0 {
		c.index("memory", 0, present(m.Memory))
	}
	return c.err
}

func (m *Module) checkFunction(f *modulepb.Function) error {
	var c checker
	locals, depth, pending := len(m.Types[f.Type].Params)+len(f.Locals), 0, f.Immediates
	for _, opcode := range f.Opcodes {
		n := countImmediates(opcode, pending)
		if !isKnown(opcode) || n < 0 || n > len(pending) {
			return fmt.Errorf("opcode %#x is unknown or lacks its immediates", int32(opcode))
		}
		own := pending[:n]
		pending = pending[n:]
		switch kindOf(opcode) {
		case blockType:
			if depth++; own[0] != 0 {
				c.valueTypes(modulepb.ValueType(own[0]))
			}
		case labelIndex:
			c.index("label", own[0], depth+1)
		case labelTable:
			for _, label := range own[1:] {
				c.index("label", label, depth+1)
			}
		case functionIndex:
			c.index("function", own[0], m.numFunctions())
		case typeIndex:
			c.index("type", own[0], len(m.Types))
		case localIndex:
			c.index("local", own[0], locals)
		case globalIndex:
			c.index("global", own[0], len(m.Globals))
		case memoryOffset:
			c.index("offset", own[0]>>16, 1<<16)
		case offsetAndLane:
			c.index("offset", own[0]>>16, 1<<16)
			c.index("lane", own[1], 16>>naturalAlignment(opcode))
		case laneIndex:
			c.index("lane", own[0], 16)
		case noImmediate:
			if opcode == modulepb.Opcode_END {
				depth--
				c.index("nesting", int64(depth), len(f.Opcodes))
			}
		}
	}
	if c.err == nil && (depth != 0 || len(pending) != 0) {
		return errors.New("a block is left open, or immediates are left over")
	}
	return cmp.Or(c.err, checkPositions(f))
}

func checkPositions(f *modulepb.Function) error {
	positions, err := positionsOf(f)
	if err != nil {
		return err
	}
	var c checker
	c.index("position", int64(f.Start), len(positions))
	if len(f.Marks)%2 != 0 || c.err == nil && f.Start != 0 && positions[f.Start].Call != nil {
		return errors.New("the marks are not in pairs, or the definition is at an inlined position")
	}
	next := int64(0)
	for pair := range slices.Chunk(f.Marks, 2) {
		c.index("marked opcode", int64(pair[0])-next, len(f.Opcodes)-int(next))
		c.index("position", int64(pair[1])-1, len(f.Positions))
		next = int64(pair[0]) + 1
	}
	return c.err
}
