package wasmgen

import (
	"bytes"
	"cmp"
	"fmt"

	"github.com/weircc/weir/backend/internal/layout"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/proto/modulepb"
)

// What an object imports from wasm-ld.
const (
	linkerModule = "env"
	memoryImport = "__linear_memory"
)

// GenerateObject is Generate for one unit, which becomes a relocatable object.
// Its symbols keep their numbers.
func GenerateObject(u *ir.Unit, j *job.Job) ([]*modulepb.Part, *wasm.Object, error) {
	m, err := newModule(u, j, true)
	if err != nil {
		return nil, nil, err
	}
	object := &wasm.Object{Features: features(u), StackPointer: len(u.Symbols)}
	m.describeSegments(object)
	m.declareSymbols(object)
	bodies, err := m.generateBodies()
	return m.parts(bodies), object, err
}

func features(u *ir.Unit) []string {
	// Atomic operations have become plain ones, so memory must not be shared.
	list := []string{"+bulk-memory", "+mutable-globals", "+nontrapping-fptoint", "+sign-ext", "-shared-mem"}
	var tuning ir.Tuning
	for _, f := range u.Funcs() {
		tuning |= f.Tuning
	}
	if tuning&ir.SIMD != 0 {
		list = append(list, "+simd128")
	}
	if tuning&ir.TailCallInstructions != 0 {
		list = append(list, "+tail-call")
	}
	return list
}

func (m *module) describeSegments(o *wasm.Object) {
	for _, s := range m.unit.Symbols {
		d := s.Data
		if d == nil {
			continue
		}
		contents := m.Segments[m.Indices[s.Index]].Data
		segment := wasm.Segment{Name: segmentKind(d) + "." + symbolName(s), Align: d.Align}
		segment.Strings = layout.IsString(d) && bytes.IndexByte(contents, 0) == len(contents)-1
		for _, a := range d.Addresses {
			segment.Pointers = append(segment.Pointers, wasm.Pointer{Offset: a.Offset, Symbol: a.Symbol.Index, Addend: a.Addend})
		}
		o.Segments = append(o.Segments, segment)
	}
	m.header.Memory.From = fromLinker(memoryImport)
}

func fromLinker(name string) *modulepb.Origin {
	return &modulepb.Origin{Module: linkerModule, Field: name}
}

func segmentKind(d *ir.Data) string {
	switch {
	case d.ReadOnly:
		return ".rodata"
	case len(d.Chunks)+len(d.Addresses) == 0:
		return ".bss"
	}
	return ".data"
}

func symbolName(s *ir.Symbol) string { return cmp.Or(s.Name, fmt.Sprint(".L", s.Index)) }

func (m *module) declareSymbols(o *wasm.Object) {
	for _, s := range m.unit.Symbols {
		symbol := wasm.Symbol{Name: symbolName(s), Flags: symbolFlags(s), Index: m.Indices[s.Index], Address: m.Addresses[s.Index]}
		if d := cmp.Or(s.Alias, s).Data; d != nil {
			symbol.Size = d.Size
		}
		if s.Sig == nil {
			symbol.Kind = wasm.DataSymbol
		}
		if symbol.Flags&wasm.Exported != 0 {
			m.header.Exports = append(m.header.Exports, &modulepb.Export{Name: s.ExportName, Index: symbol.Index})
		}
		if s.Constructor != nil && s.Defined() {
			o.Constructors = append(o.Constructors, wasm.Constructor{Priority: *s.Constructor, Symbol: s.Index})
		}
		o.Symbols = append(o.Symbols, symbol)
	}
	o.Symbols = append(o.Symbols, wasm.Symbol{Name: ir.StackPointer, Kind: wasm.GlobalSymbol, Flags: wasm.Undefined})
	m.header.Globals = []*modulepb.Global{{Type: modulepb.ValueType_I32, Mutable: true, From: fromLinker(ir.StackPointer)}}
	if m.header.Table != nil {
		m.header.Table.From, m.header.Table.Growable = fromLinker(ir.FunctionTable), true
	}
}

func symbolFlags(s *ir.Symbol) (flags wasm.SymbolFlags) {
	if s.Linkage == ir.Weak {
		flags = wasm.Weak
	}
	switch {
	case !s.Defined() && s.ImportName != "":
		return flags | wasm.Undefined | wasm.ExplicitName
	case !s.Defined():
		return flags | wasm.Undefined
	case s.Linkage == ir.Internal:
		flags |= wasm.Local
	default:
		flags |= wasm.Hidden
	}
	if s.Is(ir.Used) {
		flags |= wasm.NoStrip
	}
	if s.ExportName != "" && s.Sig != nil {
		flags |= wasm.Exported | wasm.NoStrip
	}
	return flags
}

// reference returns the immediate for a value that depends on a symbol.
func (m *module) reference(s *ir.Symbol, value int64) int64 {
	if !m.Relocatable {
		return value
	}
	return wasm.Relocated(s.Index, value)
}
