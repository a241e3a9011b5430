// Package codegen translates a linked program to a WebAssembly module.
//
// Each function first goes through passes that rewrite its IR into what wasm can
// say (function.go lists them), and is then scheduled onto the operand stack,
// given locals and written out as structured control flow.
package codegen

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/proto/modulepb"
)

// The globals of a module.
const (
	stackPointerGlobal = 0
	unwindingGlobal    = 1
)

// module holds what the functions of a program share.
type module struct {
	*job.Job
	unit      *ir.Unit
	program   ir.Program
	object    *wasm.Object // nil for a linked program
	header    *modulepb.Module
	types     map[string]uint32
	indices   []uint32 // of functions, and of an object's segments, by symbol index
	addresses []int64  // in memory or in the table, by symbol index
	staticEnd int64    // of the stack and the data
}

func newModule(u *ir.Unit, j *job.Job) *module {
	return &module{
		Job: j, unit: u, header: new(modulepb.Module), types: map[string]uint32{},
		indices: make([]uint32, len(u.Symbols)), addresses: make([]int64, len(u.Symbols)),
	}
}

// Generate returns the parts of the module for a linked program, whose
// functions it uses up.
func Generate(u *ir.Unit, j *job.Job) ([]*modulepb.Part, error) {
	if u.Program == nil {
		return nil, errors.New("expected a linked program, got a unit that weir-link has not seen")
	}
	m := newModule(u, j)
	m.program = *u.Program
	funcs, err := m.declareFunctions()
	if err != nil {
		return nil, err
	}
	m.fillTable(funcs)
	segments, err := m.layOutMemory()
	if err != nil {
		return nil, err
	}
	bodies, err := m.generateBodies(funcs)
	if err != nil {
		return nil, err
	}
	return m.parts(bodies, segments), m.declareExports()
}

func (m *module) parts(bodies []*modulepb.Function, segments []*modulepb.Segment) []*modulepb.Part {
	parts := []*modulepb.Part{{Part: &modulepb.Part_Module{Module: m.header}}}
	for _, body := range bodies {
		parts = append(parts, &modulepb.Part{Part: &modulepb.Part_Function{Function: body}})
	}
	for _, segment := range segments {
		parts = append(parts, &modulepb.Part{Part: &modulepb.Part_Segment{Segment: segment}})
	}
	return parts
}

var valueTypes = [ir.NumTypes]modulepb.ValueType{
	ir.I32: modulepb.ValueType_I32, ir.I64: modulepb.ValueType_I64, ir.F32: modulepb.ValueType_F32, ir.F64: modulepb.ValueType_F64,
	ir.V128: modulepb.ValueType_V128,
}

func (m *module) internType(sig *ir.Signature) uint32 {
	key := sig.String()
	index, known := m.types[key]
	if !known {
		t := new(modulepb.FuncType)
		for _, param := range sig.Params {
			t.Params = append(t.Params, valueTypes[param])
		}
		if sig.Result != ir.Void {
			t.Results = append(t.Results, valueTypes[sig.Result])
		}
		index = uint32(len(m.header.Types))
		m.types[key], m.header.Types = index, append(m.header.Types, t)
	}
	return index
}

func (m *module) name(s *ir.Symbol) string {
	if m.program.Strip {
		return ""
	}
	return s.Name
}

// declareFunctions numbers the imports and the functions, and returns the latter.
func (m *module) declareFunctions() ([]*ir.Func, error) {
	calls := make([]int, len(m.unit.Symbols))
	for _, s := range m.unit.Symbols {
		switch {
		case s.Func != nil:
			m.internType(s.Sig)
			s.References(func(to *ir.Symbol, _ *ir.Value) { calls[to.Index]++ })
		case s.Defined():
		case s.ImportName != "" || s.Sig != nil && m.object != nil:
			m.indices[s.Index] = uint32(len(m.header.Imports))
			m.header.Imports = append(m.header.Imports, &modulepb.Import{
				Module: cmp.Or(s.ImportModule, linkerModule), Field: cmp.Or(s.ImportName, s.Name), Type: m.internType(s.Sig),
			})
		case m.object == nil && (s.Sig != nil || !ir.IsLayoutSymbol(s.Name)):
			return nil, fmt.Errorf("expected a linked program, got one where %q is not defined", s.Name)
		}
	}
	// The most called get the indices that take one byte.
	funcs := m.unit.Funcs()
	slices.SortStableFunc(funcs, func(a, b *ir.Func) int { return cmp.Compare(calls[b.Sym.Index], calls[a.Sym.Index]) })
	for i, f := range funcs {
		m.indices[f.Sym.Index] = uint32(len(m.header.Imports) + i)
	}
	m.followAliases()
	return funcs, nil
}

// followAliases gives each alias the index and the address of its target. An alias
// of a function has its own place in the table.
func (m *module) followAliases() {
	for _, s := range m.unit.Symbols {
		if s.Alias == nil {
			continue
		}
		if m.indices[s.Index] = m.indices[s.Alias.Index]; s.Sig == nil {
			m.addresses[s.Index] = m.addresses[s.Alias.Index]
		}
	}
}

// fillTable gives an address to each function that needs one, in the order of
// the symbol table.
func (m *module) fillTable(funcs []*ir.Func) {
	table, needed := &modulepb.Table{Growable: m.program.GrowableTable}, m.program.ExportTable
	for i, taken := range m.unit.AddressTaken() {
		if taken && m.unit.Symbols[i].Sig != nil {
			table.Functions = append(table.Functions, m.indices[i])
			m.addresses[i] = int64(len(table.Functions))
		}
	}
	for _, f := range funcs {
		for _, call := range f.Calls {
			if call.Op == ir.CallIndirect {
				m.internType(call.CallSignature())
				needed = true
			}
		}
	}
	if needed || m.object != nil && len(table.Functions) > 0 {
		m.header.Table = table
	}
}

// place returns the number of f among the functions that the module defines.
func (m *module) place(f *ir.Func) int { return int(m.indices[f.Sym.Index]) - len(m.header.Imports) }

func (m *module) generateBodies(funcs []*ir.Func) ([]*modulepb.Function, error) {
	// The largest go first, so that no core is left with one at the end.
	queue := slices.Clone(funcs)
	slices.SortStableFunc(queue, func(a, b *ir.Func) int { return b.NumValues() - a.NumValues() })
	bodies, unwinds := make([]*modulepb.Function, len(funcs)), make([]bool, len(funcs))
	err := parallel.With(len(queue), func(g *generator, i int) (err error) {
		place := m.place(queue[i])
		bodies[place], err = g.function(m, queue[i])
		unwinds[place], *queue[i] = g.unwinds, ir.Func{Sym: queue[i].Sym} // which frees its memory
		return err
	})
	if slices.Contains(unwinds, true) {
		m.header.Globals = append(m.header.Globals, &modulepb.Global{Type: modulepb.ValueType_I32, Mutable: true})
	}
	return bodies, err
}
