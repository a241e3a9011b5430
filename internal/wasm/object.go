package wasm

import (
	"math/bits"

	"github.com/weircc/weir/internal/wasm/dwarf"
	"github.com/weircc/weir/proto/modulepb"
)

// Object is what a relocatable module tells wasm-ld, as the Linking page of the
// WebAssembly tool conventions defines it.
type Object struct {
	Symbols      []Symbol
	Segments     []Segment // one for each of the module's
	Constructors []Constructor
	StackPointer int      // the symbol of the one global
	Features     []string // each after + if it is used, or - if it must not be
}

// Symbol is an entry of the symbol table.
type Symbol struct {
	Name  string
	Kind  SymbolKind
	Flags SymbolFlags
	Index uint32 // of the function, segment, global or section

	// Until it is linked, the module uses this place in the memory or the table.
	Address int64
	Size    uint32 // of data
}

// SymbolKind says what a symbol stands for.
type SymbolKind uint8

// The kinds.
const (
	FunctionSymbol SymbolKind = iota
	DataSymbol
	GlobalSymbol
	sectionSymbol
)

// SymbolFlags qualify a symbol.
type SymbolFlags uint32

// The flags.
const (
	Weak         SymbolFlags = 0x01
	Local        SymbolFlags = 0x02
	Hidden       SymbolFlags = 0x04
	Undefined    SymbolFlags = 0x10
	Exported     SymbolFlags = 0x20
	ExplicitName SymbolFlags = 0x40 // the import's name is not the symbol's
	NoStrip      SymbolFlags = 0x80
)

// Segment describes the segment of one data object.
type Segment struct {
	Name     string
	Align    uint32
	Strings  bool // the linker may share it with equal ones
	Pointers []Pointer
}

// Pointer is the address of a symbol within a segment.
type Pointer struct {
	Offset uint32
	Symbol int
	Addend int32
}

// Constructor is a function that runs before main.
type Constructor struct {
	Priority uint32
	Symbol   int
}

// Relocated returns the immediate of a call or an i32.const whose value depends on
// a symbol. The symbol rides in the upper half, which a plain one does not use.
func Relocated(symbol int, value int64) int64 { return int64(symbol+1)<<32 | int64(uint32(value)) }

// relocatedBy undoes Relocated. The symbol is negative for a plain immediate.
func relocatedBy(immediate int64) (symbol int, value int32) {
	return int(immediate>>32) - 1, int32(immediate)
}

// AssembleObject gathers the parts of a relocatable module, which it trusts.
func AssembleObject(parts []*modulepb.Part, object *Object) (*Module, error) {
	m, err := Gather(parts)
	if err == nil {
		m.object = object
	}
	return m, err
}

// relocation is a number that the linker rewrites.
type relocation struct {
	kind   relocationKind
	offset int // in the contents of its section
	index  int // of a symbol, or of a type
	addend int64
}

type relocationKind uint8

const (
	functionIndexLEB  relocationKind = 0
	tableIndexSLEB    relocationKind = 1
	tableIndexWord    relocationKind = 2
	memoryAddressSLEB relocationKind = 4
	memoryAddressWord relocationKind = 5
	typeIndexLEB      relocationKind = 6
	globalIndexLEB    relocationKind = 7
	functionOffset    relocationKind = 8
	sectionOffset     relocationKind = 9
)

func (k relocationKind) hasAddend() bool {
	return k == memoryAddressSLEB || k == memoryAddressWord || k == functionOffset || k == sectionOffset
}

// relocate writes an instruction if it needs a relocation, and reports whether it did.
func (o *Object) relocate(e *encoder, opcode modulepb.Opcode, immediates []int64) bool {
	if len(immediates) == 0 {
		return false
	}
	symbol, value := relocatedBy(immediates[0])
	r := relocation{offset: len(e.buf) + 1, index: symbol}
	switch kind := kindOf(opcode); {
	case kind == functionIndex:
		r.kind = functionIndexLEB
	case kind == typeIndex:
		r.kind, r.index = typeIndexLEB, int(value)
	case kind == globalIndex:
		r.kind, r.index = globalIndexLEB, o.StackPointer
	case opcode != modulepb.Opcode_I32_CONST || symbol < 0:
		return false
	case o.Symbols[symbol].Kind == FunctionSymbol:
		r.kind = tableIndexSLEB
	default:
		r.kind, r.addend = memoryAddressSLEB, int64(value-int32(o.Symbols[symbol].Address))
	}
	e.relocations = append(e.relocations, r)
	// Any value must fit later, so the number takes all five bytes.
	e.byte(byte(opcode), byte(value)|0x80, byte(value>>7)|0x80, byte(value>>14)|0x80, byte(value>>21)|0x80, byte(value>>28)&0x7f)
	if r.kind == typeIndexLEB {
		e.byte(0) // table 0
	}
	return true
}

// relocateSegment notes the pointers of a segment whose bytes start at e's end.
func (o *Object) relocateSegment(e *encoder, segment int) {
	for _, p := range o.Segments[segment].Pointers {
		r := relocation{memoryAddressWord, e.offset() + int(p.Offset), p.Symbol, int64(p.Addend)}
		if o.Symbols[p.Symbol].Kind == FunctionSymbol {
			r.kind = tableIndexWord
		}
		e.relocations = append(e.relocations, r)
	}
}

// relocateDebug turns the fixups of debug sections, the first of which has the
// given number, into relocations. It gives each section a symbol.
func (o *Object) relocateDebug(sections []*dwarf.Section, first int) [][]relocation {
	functions, symbols := map[uint32]int{}, map[*dwarf.Section]int{}
	for i, s := range o.Symbols {
		if s.Kind == FunctionSymbol {
			functions[s.Index] = i
		}
	}
	for i, s := range sections {
		symbols[s] = len(o.Symbols)
		o.Symbols = append(o.Symbols, Symbol{Kind: sectionSymbol, Flags: Local, Index: uint32(first + i)})
	}
	lists := make([][]relocation, len(sections))
	for i, s := range sections {
		for _, fixup := range s.Fixups {
			r := relocation{sectionOffset, fixup.At, symbols[fixup.Section], int64(fixup.Offset)}
			if fixup.Function != nil {
				r.kind, r.index = functionOffset, functions[uint32(fixup.Function.Index)]
			}
			lists[i] = append(lists[i], r)
		}
	}
	return lists
}

// The version of the linking section, and the ids of its parts.
const (
	linkingVersion = 2

	segmentsSubsection     = 5
	constructorsSubsection = 6
	symbolsSubsection      = 8
)

// linkingSections follow all others, and refer to those by their place in e.
func (o *Object) linkingSections(e *encoder) {
	written := e.sections
	e.custom("linking", func(e *encoder) {
		e.uint(linkingVersion)
		section(e, symbolsSubsection, o.Symbols, (*encoder).symbol)
		section(e, segmentsSubsection, o.Segments, func(e *encoder, s Segment) {
			e.string(s.Name)
			e.count(bits.TrailingZeros32(s.Align))
			e.bool(s.Strings)
		})
		section(e, constructorsSubsection, o.Constructors, func(e *encoder, c Constructor) {
			e.uint(c.Priority)
			e.count(c.Symbol)
		})
	})
	for i, s := range written {
		if len(s.relocations) == 0 {
			continue
		}
		e.custom("reloc."+s.name, func(e *encoder) {
			e.count(i)
			vector(e, s.relocations, (*encoder).relocation)
		})
	}
	e.custom("target_features", func(e *encoder) {
		vector(e, o.Features, func(e *encoder, feature string) {
			e.byte(feature[0])
			e.string(feature[1:])
		})
	})
}

func (e *encoder) symbol(s Symbol) {
	e.byte(byte(s.Kind))
	e.uint(uint32(s.Flags))
	defined := s.Flags&Undefined == 0
	switch s.Kind {
	case DataSymbol:
		if e.string(s.Name); defined {
			e.uint(s.Index)
			e.uint(0) // the offset in that segment
			e.uint(s.Size)
		}
	case sectionSymbol:
		e.uint(s.Index)
	default:
		if e.uint(s.Index); defined || s.Flags&ExplicitName != 0 {
			e.string(s.Name)
		}
	}
}

func (e *encoder) relocation(r relocation) {
	e.byte(byte(r.kind))
	e.count(r.offset)
	if e.count(r.index); r.kind.hasAddend() {
		e.int(r.addend)
	}
}
