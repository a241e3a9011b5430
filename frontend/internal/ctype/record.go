package ctype

import "slices"

// Tag is the identity of a struct, a union or an enumeration.
type Tag struct {
	Name string
	// Typedef is what messages call a type that has no tag.
	Typedef     string
	Fields      []Field
	Enumerators []Enumerator
	// Broken is set if the body had an error, so that its members cannot be trusted.
	Broken bool
	// Defined is set once the body has begun.
	Defined bool
	// HasConst is set if a member, at any depth, is const.
	HasConst bool
	// Transparent is the attribute transparent_union.
	Transparent bool
	// Punned is set once the bytes of such a record are known to be seen as another type.
	Punned bool

	// names lists every member that can be named, even within anonymous members,
	// and owners the field that is or holds each. A large record also has index.
	names  []uint32
	owners []int
	index  map[uint32]int
}

// Enumerator is a constant of an enumeration.
type Enumerator struct {
	Name  uint32
	Value int64
}

// Field is a member of a struct or union.
type Field struct {
	// Name is interned; 0 for an anonymous record or an unnamed bit-field.
	Name   uint32
	Type   *Type
	Offset uint32
	// A bit-field takes Width bits, from bit Shift of the byte at Offset.
	IsBitField   bool
	Shift, Width uint8
	// Packed and Align are what the declaration asks for. After layout, Align
	// is the alignment that the field got.
	Packed bool
	Align  uint32
}

// IsPadding reports whether f is an unnamed bit-field.
func (f *Field) IsPadding() bool { return f.IsBitField && f.Name == 0 }

// NewTagged returns a new incomplete type: a struct, a union, or with the kind
// UInt an enumeration.
func NewTagged(kind Kind, name string) *Type {
	return newType(&Type{Kind: kind, Align: 1, Incomplete: true, Tag: &Tag{Name: name}})
}

// linearSearchLimit is the most names for which a scan beats a map.
const linearSearchLimit = 48

// Find returns the index of the field that has, or anonymously holds, a name; or -1.
func (t *Tag) Find(name uint32) int {
	if t.index != nil {
		return t.index[name] - 1
	}
	if i := slices.Index(t.names, name); i >= 0 {
		return t.owners[i]
	}
	return -1
}

// Names returns the names of the members.
func (t *Tag) Names() []uint32 { return t.names }

// Add appends a field. It returns a name that the field repeats, or 0.
func (t *Tag) Add(f Field) (duplicate uint32) {
	names := []uint32{f.Name}
	if f.IsPadding() {
		names = nil
	} else if f.Name == 0 {
		names = f.Type.Tag.names
	}
	for _, name := range names {
		if t.Find(name) >= 0 {
			duplicate = name
		}
		t.addName(name)
	}
	elem := f.Type.Innermost()
	t.HasConst = t.HasConst || elem.Quals&Const != 0 || elem.IsRecord() && elem.Tag.HasConst
	t.Fields = append(t.Fields, f)
	return duplicate
}

func (t *Tag) addName(name uint32) {
	t.names, t.owners = append(t.names, name), append(t.owners, len(t.Fields))
	if len(t.names) == linearSearchLimit {
		t.index = map[uint32]int{}
		for i, name := range t.names {
			t.index[name] = t.owners[i] + 1
		}
	} else if t.index != nil {
		t.index[name] = len(t.Fields) + 1
	}
}

// Packing is what attributes and pragmas say about a record as a whole.
type Packing struct {
	Packed, MayAlias bool
	// Align is the record's least alignment, and MaxAlign the greatest that a
	// field may have, from #pragma pack. Either may be zero.
	Align, MaxAlign uint32
}

func roundUp(n, align uint64) uint64 { return (n + align - 1) / align * align }

// LayOut places the fields of a record and completes it. It reports whether
// the record fits in MaxSize.
func (t *Type) LayOut(p Packing) bool {
	var end uint64 // in bits
	model := Type{Kind: t.Kind, Align: max(p.Align, 1), MayAlias: p.MayAlias}
	for i := range t.Tag.Fields {
		f := &t.Tag.Fields[i]
		start := end
		if t.Kind == Union {
			start = 0
		}
		end = max(end, f.place(start, p))
		if !f.IsPadding() {
			model.Align = max(model.Align, f.Align)
		}
		model.Depth = max(model.Depth, f.Type.Depth+1)
	}
	size := roundUp(end, 8*uint64(model.Align)) / 8
	model.Size = uint32(min(size, MaxSize))
	t.Complete(&model)
	return size <= MaxSize
}

// place puts f at or after a bit, and returns the bit after it.
func (f *Field) place(bit uint64, p Packing) uint64 {
	asked, packed := f.Align, f.Packed || p.Packed
	f.Align = max(asked, f.Type.Align)
	if packed && (!f.IsBitField || p.MaxAlign == 0) {
		f.Align = max(asked, 1)
	}
	if p.MaxAlign != 0 {
		f.Align = min(f.Align, p.MaxAlign)
	}
	width, unit := 8*uint64(f.Type.Size), 8*uint64(f.Align)
	switch {
	case !f.IsBitField:
		bit = roundUp(bit, unit)
	case f.Width == 0:
		bit = roundUp(bit, 8*uint64(max(asked, f.Type.Align)))
	case !packed && p.MaxAlign == 0 && bit%unit+uint64(f.Width) > width:
		bit = roundUp(bit, unit) // It may not straddle two objects of its type.
	case asked != 0 && (p.MaxAlign == 0 || asked <= p.MaxAlign):
		bit = roundUp(bit, 8*uint64(asked))
	}
	if f.IsBitField {
		width = uint64(f.Width)
	}
	f.Offset, f.Shift = uint32(bit/8), uint8(bit%8)
	return bit + width
}
