// Package wasmgen translates a linked program, or one unit, to a WebAssembly module.
//
// Once a function is legal, it is scheduled onto the operand stack and given locals, and
// its structured control flow is written out.
package wasmgen

import (
	"cmp"
	"errors"
	"slices"

	"github.com/weircc/weir/backend/internal/layout"
	"github.com/weircc/weir/backend/internal/shrink"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/modulepb"
)

// The globals of a module.
const (
	stackPointerGlobal = 0
	unwindingGlobal    = 1
)

// module holds what the functions of a program share.
type module struct {
	*layout.Layout
	job     *job.Job
	unit    *ir.Unit
	program ir.Program
	header  *modulepb.Module
	types   map[string]uint32
}

func newModule(u *ir.Unit, j *job.Job, relocatable bool) (*module, error) {
	defer j.Times.Start("codegen", "data").Stop()
	l, err := layout.Of(u, relocatable)
	if err != nil {
		return nil, err
	}
	m := &module{Layout: l, job: j, unit: u, header: new(modulepb.Module), types: map[string]uint32{}}
	if !relocatable {
		m.program = *u.Program
	}
	m.declareFunctions()
	m.declareTable()
	m.declareMemory()
	return m, nil
}

// Generate returns the parts of the module for a linked program, whose
// functions it uses up.
func Generate(u *ir.Unit, j *job.Job) ([]*modulepb.Part, error) {
	if u.Program == nil {
		return nil, errors.New("expected a linked program, got a unit that weir-link has not seen")
	}
	m, err := newModule(u, j, false)
	if err != nil {
		return nil, err
	}
	smallest := make([]bool, len(m.Funcs))
	for i, f := range m.Funcs {
		smallest[i] = f.Tuning&ir.Smallest != 0
	}
	bodies, err := m.generateBodies()
	if err == nil {
		err = m.declareExports()
	}
	if err != nil {
		return nil, err
	}
	// An observer knows the functions by their places.
	if slices.Contains(smallest, true) && j.Observe == nil && j.OnFrame == nil {
		defer j.Times.Start("codegen", "shrink").Stop()
		bodies = shrink.Module(m.header, bodies, smallest)
	}
	return m.parts(bodies), nil
}

func (m *module) parts(bodies []*modulepb.Function) []*modulepb.Part {
	parts := []*modulepb.Part{{Part: &modulepb.Part_Module{Module: m.header}}}
	for _, body := range bodies {
		parts = append(parts, &modulepb.Part{Part: &modulepb.Part_Function{Function: body}})
	}
	for _, segment := range m.Segments {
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

func (m *module) declareFunctions() {
	for _, s := range m.unit.Symbols {
		if s.Func != nil {
			m.internType(s.Sig)
		} else if m.Imported(s) {
			m.header.Imports = append(m.header.Imports, &modulepb.Import{
				Module: cmp.Or(s.ImportModule, linkerModule), Field: cmp.Or(s.ImportName, s.Name), Type: m.internType(s.Sig),
			})
		}
	}
}

func (m *module) declareTable() {
	needed := m.program.ExportTable || m.Relocatable && len(m.Table) > 0
	for _, f := range m.Funcs {
		for _, call := range f.Calls {
			if call.Op == ir.CallIndirect {
				m.internType(call.CallSignature())
				needed = true
			}
		}
	}
	if needed {
		m.header.Table = &modulepb.Table{Functions: m.Table, Growable: m.program.GrowableTable}
	}
}

func (m *module) declareMemory() {
	memory := &modulepb.Memory{Min: m.MinPages}
	if m.MaxPages != 0 {
		memory.Max = &m.MaxPages
	}
	if m.program.ImportMemory {
		memory.From = fromLinker(ir.Memory)
	}
	m.header.Memory, m.header.Globals = memory, []*modulepb.Global{{Type: modulepb.ValueType_I32, Mutable: true, Value: m.StackTop}}
}

func (m *module) generateBodies() ([]*modulepb.Function, error) {
	// The largest go first, so that no core is left with one at the end.
	queue := slices.Clone(m.Funcs)
	slices.SortStableFunc(queue, func(a, b *ir.Func) int { return b.NumValues() - a.NumValues() })
	bodies, unwinds := make([]*modulepb.Function, len(queue)), make([]bool, len(queue))
	err := parallel.With(len(queue), func(g *generator, i int) (err error) {
		place := m.Place(queue[i])
		bodies[place], err = g.function(m, queue[i])
		unwinds[place], *queue[i] = g.unwinds, ir.Func{Sym: queue[i].Sym} // which frees its memory
		return err
	})
	if slices.Contains(unwinds, true) {
		m.header.Globals = append(m.header.Globals, &modulepb.Global{Type: modulepb.ValueType_I32, Mutable: true})
	}
	return bodies, err
}
