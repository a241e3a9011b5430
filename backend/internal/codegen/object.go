package codegen

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/proto/modulepb"
)

// What an object imports from wasm-ld.
const (
	linkerModule = "env"
	memoryImport = "__linear_memory"

	// wasm-ld leaves only this many bytes free at the bottom of memory.
	linkerNullGuard = 1024
)

// GenerateObject is Generate for one unit, which becomes a relocatable object.
// Its symbols keep their numbers.
func GenerateObject(u *ir.Unit, j *job.Job) ([]*modulepb.Part, *wasm.Object, error) {
	m := newModule(u, j)
	m.object = &wasm.Object{Features: features(u), StackPointer: len(u.Symbols)}
	funcs, err := m.declareFunctions()
	if err != nil {
		return nil, nil, err
	}
	m.fillTable(funcs)
	segments, err := m.layOutSegments()
	if err != nil {
		return nil, nil, err
	}
	m.declareSymbols()
	bodies, err := m.generateBodies(funcs)
	return m.parts(bodies, segments), m.object, err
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

// layOutSegments gives each data object a segment of its own, so that the linker
// can drop those that nothing uses.
func (m *module) layOutSegments() (segments []*modulepb.Segment, err error) {
	objects := slices.DeleteFunc(slices.Clone(m.unit.Symbols), func(s *ir.Symbol) bool { return s.Data == nil })
	end := int64(linkerNullGuard)
	for i, s := range objects {
		m.indices[s.Index], m.addresses[s.Index] = uint32(i), alignUp(end, int64(s.Data.Align))
		if end = m.addresses[s.Index] + max(int64(s.Data.Size), 1); end > maxStaticMemory {
			return nil, fmt.Errorf("the static data takes over %d bytes", int64(maxStaticMemory))
		}
	}
	m.followAliases()
	for _, s := range objects {
		d := s.Data
		contents := make([]byte, max(d.Size, 1))
		d.Read(contents, 0)
		segment := wasm.Segment{Name: segmentKind(d) + "." + symbolName(s), Align: d.Align}
		segment.Strings = isString(d) && bytes.IndexByte(contents, 0) == len(contents)-1
		for _, a := range d.Addresses {
			binary.LittleEndian.PutUint32(contents[a.Offset:], uint32(m.addresses[a.Symbol.Index]+int64(a.Addend)))
			segment.Pointers = append(segment.Pointers, wasm.Pointer{Offset: a.Offset, Symbol: a.Symbol.Index, Addend: a.Addend})
		}
		m.object.Segments = append(m.object.Segments, segment)
		segments = append(segments, &modulepb.Segment{Address: uint32(m.addresses[s.Index]), Data: contents})
	}
	m.header.Memory = &modulepb.Memory{Min: pages(end), From: fromLinker(memoryImport)}
	return segments, nil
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

func (m *module) declareSymbols() {
	o := m.object
	for _, s := range m.unit.Symbols {
		symbol := wasm.Symbol{Name: symbolName(s), Flags: symbolFlags(s), Index: m.indices[s.Index], Address: m.addresses[s.Index]}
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

// unfoldOffsets takes the place of resolveAddresses in an object. The optimiser
// has moved constants into offsets, trusting in more free bytes at the bottom of
// memory than wasm-ld leaves. The larger ones go back into the address.
func unfoldOffsets(g *generator) {
	for _, b := range g.f.Blocks {
		g.rewrite(b, func(v *ir.Value) {
			if (v.Op == ir.Load || v.Op == ir.Store) && v.Aux > linkerNullGuard && v.Args[0] != g.frame.base {
				v.Args[0], v.Aux = emitConst(b, ir.Add, v.Args[0], v.Aux), 0
			}
			b.Append(v)
		})
	}
}

// reference returns the immediate for a value that depends on a symbol.
func (m *module) reference(s *ir.Symbol, value int64) int64 {
	if m.object == nil {
		return value
	}
	return wasm.Relocated(s.Index, value)
}
