package dwarf

import (
	"debug/dwarf"

	"github.com/weircc/weir/internal/ir"
)

// The forms of attribute values.
const (
	formAddress  = 0x01
	formWord     = 0x06
	formString   = 0x08
	formUnsigned = 0x0f
	formEntry    = 0x13
	formPointer  = 0x17
)

const (
	languageC11 = 0x1d
	wasInlined  = 1
)

// The shapes of entries. Zero ends a list of children.
const (
	unitEntry = iota + 1
	calleeEntry
	functionEntry
	leafFunctionEntry
	callEntry
	leafCallEntry
)

type attribute struct {
	name dwarf.Attr
	form byte
}

func (w *writer) abbreviations() {
	declare := func(code byte, tag dwarf.Tag, hasChildren byte, attributes ...attribute) {
		w.abbrev.byte(code, byte(tag), hasChildren)
		for _, a := range attributes {
			w.abbrev.byte(byte(a.name), a.form)
		}
		w.abbrev.byte(0, 0)
	}
	name, lowPC, ranges := attribute{dwarf.AttrName, formString}, attribute{dwarf.AttrLowpc, formAddress}, attribute{dwarf.AttrRanges, formPointer}
	function := []attribute{name, lowPC, {dwarf.AttrHighpc, formWord}, {dwarf.AttrDeclFile, formUnsigned}, {dwarf.AttrDeclLine, formUnsigned}}
	call := []attribute{
		{dwarf.AttrAbstractOrigin, formEntry}, ranges,
		{dwarf.AttrCallFile, formUnsigned}, {dwarf.AttrCallLine, formUnsigned}, {dwarf.AttrCallColumn, formUnsigned},
	}
	declare(unitEntry, dwarf.TagCompileUnit, 1,
		attribute{dwarf.AttrProducer, formString}, attribute{dwarf.AttrLanguage, formUnsigned}, name,
		attribute{dwarf.AttrStmtList, formPointer}, lowPC, ranges)
	declare(calleeEntry, dwarf.TagSubprogram, 0, name, attribute{dwarf.AttrInline, formUnsigned})
	declare(functionEntry, dwarf.TagSubprogram, 1, function...)
	declare(leafFunctionEntry, dwarf.TagSubprogram, 0, function...)
	declare(callEntry, dwarf.TagInlinedSubroutine, 1, call...)
	declare(leafCallEntry, dwarf.TagInlinedSubroutine, 0, call...)
	w.abbrev.byte(0)
}

// entries writes the unit's part of .debug_info. Its line program comes next.
func (u *unit) entries() {
	s, start := &u.info, u.info.size()
	s.sized(func() {
		s.half(version)
		s.pointer(&u.abbrev, 0)
		s.byte(addressSize, unitEntry)
		s.string("Weir")
		s.unsigned(languageC11)
		s.string(u.files.names[0])
		s.pointer(&u.line, u.line.size())
		s.word(0)
		spans := make([]span, len(u.funcs))
		for i, f := range u.funcs {
			spans[i] = span{f, 0, f.Size}
		}
		u.rangeList(spans)

		callees := map[string]uint32{}
		for _, name := range u.callees.names {
			callees[name] = s.size() - start
			s.byte(calleeEntry)
			s.string(name)
			s.unsigned(wasInlined)
		}
		for _, f := range u.funcs {
			u.function(f, callees)
		}
		s.byte(0)
	})
}

// span is a run of a function's code.
type span struct {
	f          *Function
	start, end uint32
}

func (u *unit) rangeList(spans []span) {
	u.info.pointer(&u.ranges, u.ranges.size())
	for _, span := range spans {
		u.ranges.address(span.f, span.start)
		u.ranges.address(span.f, span.end)
	}
	u.ranges.word(0)
	u.ranges.word(0)
}

func (u *unit) function(f *Function, callees map[string]uint32) {
	s, calls := &u.info, inlinedCalls(f)
	s.byte(shape(functionEntry, calls))
	s.string(f.Name)
	s.address(f, 0)
	s.word(f.Size)
	s.unsigned(u.files.numbers[f.Start.File])
	s.unsigned(f.Start.Line)
	u.children(calls, callees)
}

// shape returns a shape with children, or its twin without.
func shape(parent byte, children []*inlinedCall) byte {
	if len(children) == 0 {
		return parent + 1
	}
	return parent
}

func (u *unit) children(calls []*inlinedCall, callees map[string]uint32) {
	s := &u.info
	for _, call := range calls {
		s.byte(shape(callEntry, call.within))
		s.word(callees[call.callee])
		u.rangeList(call.spans)
		s.unsigned(u.files.numbers[call.at.File])
		s.unsigned(call.at.Line)
		s.unsigned(call.at.Column)
		u.children(call.within, callees)
	}
	if len(calls) > 0 {
		s.byte(0)
	}
}

type callSite struct {
	callee string
	at     *ir.Pos
}

// inlinedCall is the code that stands for one call.
type inlinedCall struct {
	callSite
	spans  []span
	within []*inlinedCall
}

// inlinedCalls returns the tree of the calls that have left code in f.
func inlinedCalls(f *Function) []*inlinedCall {
	root, calls := new(inlinedCall), map[callSite]*inlinedCall{}
	var cover func(p *ir.Pos, code span) *inlinedCall
	cover = func(p *ir.Pos, code span) *inlinedCall {
		if p.Call == nil {
			return root
		}
		parent, site := cover(p.Call, code), callSite{p.Callee, p.Call}
		call := calls[site]
		if call == nil {
			call = &inlinedCall{callSite: site}
			calls[site], parent.within = call, append(parent.within, call)
		}
		if last := len(call.spans) - 1; last >= 0 && call.spans[last].end == code.start {
			call.spans[last].end = code.end
		} else {
			call.spans = append(call.spans, code)
		}
		return call
	}
	for i, row := range f.Rows {
		end := f.Size
		if i+1 < len(f.Rows) {
			end = f.Rows[i+1].Offset
		}
		cover(row.Pos, span{f, row.Offset, end})
	}
	return root.within
}
