// Package wasm writes a module in WebAssembly's binary and text formats.
package wasm

import (
	"errors"
	"fmt"

	"github.com/weircc/weir/internal/parallel"
	"github.com/weircc/weir/proto/modulepb"
)

// Module is a whole module whose indices and nesting have been checked. The
// types of operands have not: that is left to the engine that loads it.
type Module struct {
	*modulepb.Module
	functions []*modulepb.Function
	segments  []*modulepb.Segment
}

// Assemble gathers and checks the parts of a module stream.
func Assemble(parts []*modulepb.Part) (*Module, error) {
	m, err := gather(parts)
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

func gather(parts []*modulepb.Part) (*Module, error) {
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
	for _, g := range m.Globals {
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
		n := CountImmediates(opcode, pending)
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
	return c.err
}
