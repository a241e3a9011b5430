package cgen

import (
	"fmt"
	"strings"
)

type kind uint8

const (
	integer kind = iota
	floating
	pointer
	link // a uintptr_t that encodes a pointer
	array
	record
	void
)

// A ctype is a C type. Pointers and links count as 8 bytes, and appear only where
// their true size moves nothing else.
type ctype struct {
	kind        kind
	name        string
	size, align int
	signed      bool
	mayAlias    bool   // a character type, or one with the attribute
	class       *ctype // what it is to the aliasing rules, which ignore signedness
	elem        *ctype // of a pointer or an array
	fields      []*field
	union       bool
	pointer     *ctype // to this type; nil past two levels
}

type field struct {
	name       string
	typ        *ctype
	offset     int
	bit, width int // of a bit-field, within its 32-bit unit
}

var (
	i8, u8   = integers(1)
	i16, u16 = integers(2)
	i32, u32 = integers(4)
	i64, u64 = integers(8)
	f32      = define(ctype{kind: floating, name: "float", size: 4, align: 4})
	f64      = define(ctype{kind: floating, name: "double", size: 8, align: 8})
	uintptrT = define(ctype{kind: link, name: "uintptr_t", size: 8, align: 8})
	voidT    = define(ctype{kind: void, name: "void", align: 1})

	numbers  = []*ctype{i8, u8, i16, u16, i32, i32, i32, u32, u32, i64, u64, f32, f32, f64}
	aliasing = []*ctype{u8, i8, anyAlias(u16), anyAlias(i32), anyAlias(u64), anyAlias(f32)}
)

// define completes a type, and makes the pointers to it.
func define(t ctype) *ctype {
	t.class = &t
	for at, level := &t, 0; level < 2; at, level = at.pointer, level+1 {
		at.pointer = &ctype{kind: pointer, name: at.name + "*", size: 8, align: 8, elem: at}
		at.pointer.class = at.pointer
	}
	return &t
}

func integers(size int) (signed, unsigned *ctype) {
	signed = define(ctype{name: fmt.Sprint("i", 8*size), size: size, align: size, signed: true, mayAlias: size == 1})
	unsigned = define(ctype{name: fmt.Sprint("u", 8*size), size: size, align: size, mayAlias: size == 1})
	unsigned.class = signed
	return signed, unsigned
}

func anyAlias(t *ctype) *ctype {
	variant := *t
	variant.name, variant.mayAlias = "any_"+t.name, true
	return define(variant)
}

func arrayOf(elem *ctype, count int) *ctype {
	return &ctype{kind: array, elem: elem, size: count * elem.size, align: elem.align}
}

func (t *ctype) isNumber() bool   { return t.kind == integer || t.kind == floating }
func (t *ctype) isInteger() bool  { return t.kind == integer }
func (t *ctype) isPointer() bool  { return t.kind == pointer }
func (t *ctype) isAddress() bool  { return t.kind == pointer || t.kind == link }
func (t *ctype) is(u *ctype) bool { return t == u }

// canStep reports whether arithmetic on a pointer to t means the same on both targets.
func (t *ctype) canStep() bool { return t.isNumber() || t.kind == record }

func (t *ctype) count() int { return t.size / t.elem.size }

// members returns the fields that make up a record's value.
func (t *ctype) members() []*field {
	if t.union {
		return t.fields[:1]
	}
	return t.fields
}

func (t *ctype) declare(name string) string {
	if t.kind == array {
		return t.elem.declare(fmt.Sprintf("%s[%d]", name, t.count()))
	}
	return t.name + " " + name
}

func (t *ctype) definition() string {
	var text strings.Builder
	for i, f := range t.fields {
		if f.typ.isAddress() || i > 0 && t.fields[i-1].typ.isAddress() {
			text.WriteString(" _Alignas(8)")
		}
		text.WriteString(" " + f.typ.declare(f.name))
		if f.width > 0 {
			fmt.Fprint(&text, " : ", f.width)
		}
		text.WriteString(";")
	}
	return fmt.Sprintf("%s {%s };\n", t.name, &text)
}

// newStruct invents a struct. It has no padding, whose contents would be unspecified.
func (d dice) newStruct(name string) *ctype {
	t := define(ctype{kind: record, name: "struct " + name, align: 1})
	add := func(f field) {
		f.name, f.offset = fmt.Sprint("m", len(t.fields)), t.size
		t.fields = append(t.fields, &f)
	}
	pad := func(align int) {
		for t.size%align != 0 {
			filler := map[int]*ctype{1: u8, 2: i16, 4: u32}[t.size&-t.size]
			add(field{typ: filler})
			t.size += filler.size
		}
		t.align = max(t.align, align)
	}
	for range d.between(1, 4) {
		member := pick(d, numbers...)
		switch afterAddress := t.size > 0 && t.fields[len(t.fields)-1].typ.isAddress(); {
		case d.chance(15) && !afterAddress:
			pad(4)
			for bit, width := 0, 0; bit < 32; bit += width {
				width = min(d.between(1, 20), 32-bit)
				add(field{typ: pick(d, i32, u32), bit: bit, width: width})
			}
			t.size += 4
			continue
		case d.chance(20):
			member = pick(d, member.pointer, i32.pointer, t.pointer, uintptrT)
		case d.chance(25):
			member = arrayOf(member, d.between(2, 4))
		}
		pad(member.align)
		add(field{typ: member})
		t.size += member.size
	}
	pad(t.align)
	return t
}

// newUnion invents a union. Each member fills it, so that no store leaves bytes unspecified.
func (d dice) newUnion(name string) *ctype {
	t := define(ctype{kind: record, name: "union " + name, union: true, size: pick(d, 4, 8, 8, 16), align: 1})
	for member := u32; len(t.fields) < 4; member = pick(d, numbers...) {
		if member.size > t.size {
			continue
		}
		if member.size < t.size {
			member = arrayOf(member, t.size/member.size)
		}
		t.fields = append(t.fields, &field{name: fmt.Sprint("m", len(t.fields)), typ: member})
		t.align = max(t.align, member.align)
	}
	return t
}
