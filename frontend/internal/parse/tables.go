package parse

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// tables numbers the types and files that the output mentions. C types that
// look alike there, such as int and long, share a number.
type tables struct {
	// typeOf gives one of the C types behind each number.
	typeOf  []*ctype.Type
	typeIDs map[typeKey]uint32
	fileIDs map[string]uint32
	// stringTypes holds the types of char arrays, by length.
	stringTypes map[uint32]*ctype.Type
	// unsent holds the entries that no message has carried yet.
	unsent *astpb.Tables
	// lastView caches the file number and line offset of one view.
	lastView struct {
		index, lineOffset int
		file              uint32
	}
}

// typeKey identifies any type but a record.
type typeKey struct {
	kind                                       astpb.Type_Kind
	size, element, length                      uint32
	signed, incomplete, variadic, unprototyped bool
	params                                     string
}

func (p *parser) initTables() {
	p.typeIDs, p.fileIDs, p.unsent = map[typeKey]uint32{}, map[string]uint32{}, &astpb.Tables{}
	p.stringTypes = map[uint32]*ctype.Type{}
	p.selectView(source.LineStart(source.MainView, 1))
}

// locate returns the file number, presumed line and column of pos.
func (p *parser) locate(pos source.Pos) (file, line, column uint32) {
	if pos.View() != p.lastView.index { // A position in a macro is in no view.
		pos = p.selectView(pos)
	}
	return p.lastView.file, uint32(pos.Line() + p.lastView.lineOffset), uint32(pos.Column())
}

// selectView caches the view of the origin of pos, and returns that origin.
func (p *parser) selectView(pos source.Pos) source.Pos {
	pos = p.Origin(pos)
	index := pos.View()
	if index == p.lastView.index {
		return pos
	}
	view := &p.Views[index]
	id, known := p.fileIDs[view.Name]
	if !known {
		id = uint32(len(p.fileIDs))
		p.fileIDs[view.Name] = id
		p.unsent.Files = append(p.unsent.Files, validText(p.options.DebugPrefixes.Apply(view.Name)))
	}
	p.lastView.index, p.lastView.lineOffset, p.lastView.file = index, view.LineOffset, id
	return pos
}

// validText makes text fit for a string field, which must hold UTF-8.
func validText(text string) string { return strings.ToValidUTF8(text, "\ufffd") }

// typeID returns the number of a type.
func (p *parser) typeID(t *ctype.Type) uint32 {
	if id := t.Plain.ID; id != 0 {
		return id - 1
	}
	return p.numberType(t.Plain)
}

func (p *parser) numberType(t *ctype.Type) uint32 {
	var id uint32
	switch {
	case isIncompleteRecord(t):
		return p.forwardID(t)
	case t.IsRecord():
		id = p.addType(t, p.describeRecord(t))
	case t.IsInteger() && t.Tag != nil:
		id = p.typeID(p.types.Basic(t.Kind))
	default:
		id = p.internType(t, p.describe(t))
	}
	if !awaitsRecord(t) {
		t.ID = id + 1
	}
	return id
}

func isIncompleteRecord(t *ctype.Type) bool { return t.IsRecord() && t.Incomplete }

// awaitsRecord reports whether t is a function, or points to one, that passes
// a record that is still incomplete. Its number will change.
func awaitsRecord(t *ctype.Type) bool {
	if t.IsFunctionPointer() {
		t = t.Elem
	}
	return t.Kind == ctype.Function &&
		(isIncompleteRecord(t.Elem) || slices.ContainsFunc(t.Signature.Params, isIncompleteRecord))
}

// forwardID numbers a record without its body. Pointers always refer to this
// entry, so that a pointer type has one number, and a record that is only
// pointed to is never described.
func (p *parser) forwardID(t *ctype.Type) uint32 {
	if t.ForwardID == 0 {
		t.ForwardID = 1 + p.addType(t, &astpb.Type{Kind: wireKind(t), Align: 1, Incomplete: true, Tag: t.Tag.Name})
	}
	return t.ForwardID - 1
}

func (p *parser) addType(t *ctype.Type, wire *astpb.Type) uint32 {
	p.typeOf = append(p.typeOf, t)
	p.unsent.Types = append(p.unsent.Types, wire)
	return uint32(len(p.typeOf) - 1)
}

func (p *parser) internType(t *ctype.Type, w *astpb.Type) uint32 {
	var params []byte
	for _, id := range w.Params {
		params = binary.AppendUvarint(params, uint64(id))
	}
	key := typeKey{w.Kind, w.Size, w.Element, w.Length + w.Width, w.Signed, w.Incomplete, w.Variadic, w.Unprototyped, string(params)}
	id, known := p.typeIDs[key]
	if !known {
		id = p.addType(t, w)
		p.typeIDs[key] = id
	}
	return id
}

func (p *parser) describe(t *ctype.Type) *astpb.Type {
	w := &astpb.Type{Kind: wireKind(t), Size: t.Size, Align: t.Align, Signed: t.Signed, Length: t.Len, Width: uint32(t.Width)}
	switch {
	case t.Kind == ctype.Pointer && t.Elem.IsRecord():
		w.Element = p.forwardID(t.Elem.Plain)
	case t.Elem != nil:
		w.Element = p.typeID(t.Elem)
	}
	switch t.Kind {
	case ctype.Void:
		w.Size = 0
	case ctype.Array:
		w.Align = t.Innermost().Plain.Align
		if t.Incomplete || t.VariableSize {
			w.Size, w.Length, w.Incomplete = 0, 0, true
		}
	case ctype.Function:
		w.Size, w.Variadic, w.Unprototyped = 0, t.Signature.Variadic, !t.Signature.Prototyped
		for _, param := range t.Signature.Params {
			w.Params = append(w.Params, p.typeID(param))
		}
	}
	return w
}

func (p *parser) describeRecord(t *ctype.Type) *astpb.Type {
	w := &astpb.Type{Kind: wireKind(t), Size: t.Size, Align: t.Align, Tag: t.Tag.Name}
	fields := make([]astpb.Field, len(t.Tag.Fields))
	for i := range fields {
		if f, field := &t.Tag.Fields[i], &fields[i]; !f.IsPadding() {
			field.Name, field.Type, field.Offset, field.Bits = p.text(f.Name), p.typeID(f.Type), f.Offset, bitsOf(f)
			w.Fields = append(w.Fields, field)
		}
	}
	return w
}

// bitsOf returns nil unless f is a bit-field.
func bitsOf(f *ctype.Field) *astpb.BitField {
	if !f.IsBitField {
		return nil
	}
	return &astpb.BitField{Shift: uint32(f.Shift), Width: uint32(f.Width)}
}

func wireKind(t *ctype.Type) astpb.Type_Kind {
	if t.IsInteger() && t.Kind != ctype.Bool {
		return astpb.Type_INT
	}
	return [...]astpb.Type_Kind{
		ctype.Void: astpb.Type_VOID, ctype.Bool: astpb.Type_BOOL, ctype.Complex: astpb.Type_COMPLEX,
		ctype.Float16: astpb.Type_FLOAT, ctype.Float: astpb.Type_FLOAT, ctype.Double: astpb.Type_FLOAT, ctype.LongDouble: astpb.Type_FLOAT,
		ctype.Pointer: astpb.Type_POINTER, ctype.Vector: astpb.Type_VECTOR, ctype.Array: astpb.Type_ARRAY,
		ctype.Struct: astpb.Type_STRUCT, ctype.Union: astpb.Type_UNION, ctype.Function: astpb.Type_FUNCTION,
	}[t.Kind]
}
