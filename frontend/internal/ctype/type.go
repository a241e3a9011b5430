// Package ctype represents C types, with the layout of the wasm32 C ABI.
package ctype

import (
	"math/bits"

	"github.com/weircc/weir/frontend/internal/arith"
)

// Kind classifies a type. The integer kinds rise in rank, each unsigned kind
// after its signed one, and the floating kinds follow.
type Kind uint8

// The kinds of type. An enumeration has the kind of its underlying type, and a
// _BitInt that of the smallest integer that holds it.
const (
	Void Kind = iota
	Bool
	Char
	SChar
	UChar
	Short
	UShort
	Int
	UInt
	Long
	ULong
	LongLong
	ULongLong
	Int128
	UInt128
	Float16
	Float
	Double
	LongDouble
	Complex
	Pointer
	Vector
	Array
	Struct
	Union
	Function
)

// Signless returns the signed integer kind of the same rank, or else k.
func (k Kind) Signless() Kind {
	switch k {
	case Char:
		return SChar
	case UChar, UShort, UInt, ULong, ULongLong, UInt128:
		return k - 1
	}
	return k
}

// Quals is a set of qualifiers.
type Quals uint8

// The qualifiers.
const (
	Const Quals = 1 << iota
	Volatile
	Restrict
	Atomic
)

// The size in bytes of the largest object, and the width of the widest _BitInt.
const (
	MaxSize  = 1<<31 - 1
	MaxWidth = 128
)

// Type is a C type. Qualifiers and attributes make variants of a plain type.
type Type struct {
	Kind  Kind
	Quals Quals
	// Signed is set for a signed integer type.
	Signed     bool
	Incomplete bool
	// MayAlias is the attribute of that name.
	MayAlias bool
	// Nullptr is set for nullptr_t, which is otherwise a pointer to void.
	Nullptr bool
	// VariableSize is set for an array whose size is known only at run time,
	// and VariablyModified also for the types derived from one.
	VariableSize, VariablyModified bool
	// Folded is set for an array whose size is known, though the standard calls it
	// variable. So sizeof evaluates an operand of the type.
	Folded bool
	// Extended is set for a vector of ext_vector_type.
	Extended bool
	// Width is that of a _BitInt, and otherwise zero.
	Width       uint8
	Size, Align uint32
	// Len counts the elements of an array or vector, unless Length is set.
	Len uint32
	// Depth counts the derivations between the type and a basic type.
	Depth uint32
	// Parts counts the function types that spelling the type out would show.
	Parts uint32
	// ID and ForwardID are one more than the type's indices in the unit's table,
	// whole and as a mere tag, or zero.
	ID, ForwardID uint32
	// Elem is the pointee, the element, or a function's result.
	Elem *Type
	// Plain is the type without qualifiers and attributes.
	Plain     *Type
	Tag       *Tag
	Signature *Signature
	Length    *Length

	pointer     *Type
	nextVariant *Type
}

// Signature describes the parameters of a function type.
type Signature struct {
	// Params are adjusted and unqualified.
	Params               []*Type
	Prototyped, Variadic bool
	NoReturn             bool
}

// Length is the run-time length of an array.
type Length struct {
	// Local holds the length. It is negative until the length is evaluated,
	// which in a prototype is never.
	Local int
}

// IsInteger reports whether t is an integer or enumerated type.
func (t *Type) IsInteger() bool { return t.Kind >= Bool && t.Kind <= UInt128 }

// IsFloat reports whether t is a real floating type.
func (t *Type) IsFloat() bool { return t.Kind >= Float16 && t.Kind <= LongDouble }

// IsReal reports whether t is an integer or real floating type.
func (t *Type) IsReal() bool { return t.Kind >= Bool && t.Kind <= LongDouble }

// IsArithmetic reports whether t is a real or complex type.
func (t *Type) IsArithmetic() bool { return t.Kind >= Bool && t.Kind <= Complex }

// IsScalar reports whether t is an arithmetic or pointer type.
func (t *Type) IsScalar() bool { return t.Kind >= Bool && t.Kind <= Pointer }

// IsRecord reports whether t is a struct or a union.
func (t *Type) IsRecord() bool { return t.Kind == Struct || t.Kind == Union }

// IsAggregate reports whether an initialiser list goes through t's parts.
func (t *Type) IsAggregate() bool { return t.Kind >= Vector && t.Kind <= Union }

// IsFunctionPointer reports whether t points to a function.
func (t *Type) IsFunctionPointer() bool { return t.Kind == Pointer && t.Elem.Kind == Function }

// Component returns the element of a complex or vector type, and otherwise t.
func (t *Type) Component() *Type {
	if t.Kind == Complex || t.Kind == Vector {
		return t.Elem
	}
	return t
}

// Innermost returns the element of an array of any rank, and otherwise t.
func (t *Type) Innermost() *Type {
	for t.Kind == Array {
		t = t.Elem
	}
	return t
}

// Format returns the representation of a real or pointer type.
func (t *Type) Format() arith.Format {
	f := arith.Format{Size: uint8(t.Size), Width: t.Width}
	switch {
	case t.Signed:
		f.Class = arith.Signed
	case t.Kind == Bool:
		f.Class = arith.Bool
	case t.IsFloat():
		f.Class = arith.Float
	}
	return f
}

// newType finishes a plain type.
func newType(t *Type) *Type {
	t.Plain = t
	if t.Elem != nil {
		t.VariablyModified = t.VariableSize || t.Elem.VariablyModified
		t.Depth, t.Parts = t.Elem.Depth+1, t.Elem.Parts
	}
	return t
}

// PointerTo returns the type of a pointer to t.
func PointerTo(t *Type) *Type {
	if t.pointer == nil {
		t.pointer = newType(&Type{Kind: Pointer, Size: 4, Align: 4, Elem: t})
	}
	return t.pointer
}

// ArrayOf returns the type of n elements, whose size must not exceed MaxSize.
func ArrayOf(elem *Type, n uint32) *Type {
	return newType(&Type{Kind: Array, Size: n * elem.Size, Align: elem.Align, Len: n, Elem: elem, VariableSize: elem.VariableSize})
}

// IncompleteArrayOf returns the type of an array of unknown length.
func IncompleteArrayOf(elem *Type) *Type {
	return newType(&Type{Kind: Array, Align: elem.Align, Elem: elem, Incomplete: true})
}

// VariableArrayOf returns the type of a variable-length array.
func VariableArrayOf(elem *Type, length *Length) *Type {
	return newType(&Type{Kind: Array, Align: elem.Align, Elem: elem, Length: length, VariableSize: true})
}

// FunctionOf returns a function type. As in GNU C, its size is 1.
func FunctionOf(result *Type, s *Signature) *Type {
	t := newType(&Type{Kind: Function, Size: 1, Align: 4, Elem: result, Signature: s})
	t.Parts++
	for _, param := range s.Params {
		t.Depth, t.Parts = max(t.Depth, param.Depth+1), min(t.Parts+param.Parts, MaxSize)
	}
	return t
}

// Qualified returns t with more qualifiers. An array's go to its elements.
func (t *Type) Qualified(q Quals) *Type {
	switch {
	case t.Quals&q == q || t.Kind == Function:
		return t
	case t.Kind == Array:
		return t.withElement(t.Elem.Qualified(q))
	}
	align := t.Align
	if q&^t.Quals&Atomic != 0 && t.Size > 0 && t.Size <= maxAtomicSize && !t.Incomplete {
		align = atomicSize(t.Size)
	}
	return t.variant(t.Quals|q, align, t.MayAlias)
}

// maxAtomicSize is the size of the largest type that _Atomic pads and aligns.
const maxAtomicSize = 8

// atomicSize returns the size of the atomic version of a type.
func atomicSize(size uint32) uint32 {
	if size > maxAtomicSize {
		return size
	}
	return 1 << bits.Len32(max(size, 1)-1)
}

// Unqualified returns t without qualifiers, even those of an array's elements.
func (t *Type) Unqualified() *Type {
	if t.Kind == Array {
		return t.withElement(t.Elem.Unqualified())
	}
	return t.Plain
}

func (t *Type) withElement(elem *Type) *Type {
	if elem == t.Elem {
		return t
	}
	array := *t
	array.Elem, array.pointer, array.nextVariant, array.ID = elem, nil, nil, 0
	return newType(&array)
}

// Aligned returns t with another alignment.
func (t *Type) Aligned(align uint32) *Type { return t.variant(t.Quals, align, t.MayAlias) }

// Aliasing returns t with the attribute may_alias. An array's goes to its elements.
func (t *Type) Aliasing() *Type {
	if t.Kind == Array {
		return t.withElement(t.Elem.Aliasing())
	}
	return t.variant(t.Quals, t.Align, true)
}

func (t *Type) variant(q Quals, align uint32, mayAlias bool) *Type {
	plain := t.Plain
	for v := plain; v != nil; v = v.nextVariant {
		if v.Quals == q && v.Align == align && v.MayAlias == mayAlias {
			return v
		}
	}
	v := *plain
	v.Quals, v.Align, v.MayAlias, v.pointer = q, align, mayAlias, nil
	if q&Atomic != 0 {
		v.Size = atomicSize(v.Size)
	}
	plain.nextVariant = &v
	return &v
}

// Complete gives a tagged type, and all its variants, the representation of model.
func (t *Type) Complete(model *Type) {
	oldAlign := t.Plain.Align
	for v := t.Plain; v != nil; v = v.nextVariant {
		v.Kind, v.Signed, v.Size, v.Incomplete = model.Kind, model.Signed, model.Size, false
		v.MayAlias, v.Depth, v.ID = v.MayAlias || model.MayAlias, model.Depth, 0
		if v.Align == oldAlign {
			v.Align = model.Align
		}
		if v.Quals&Atomic != 0 && v.Size <= maxAtomicSize {
			v.Size = atomicSize(v.Size)
			v.Align = max(v.Align, v.Size)
		}
	}
}
