package ctype

import "math/bits"

// Universe holds the basic types of one translation unit.
type Universe struct {
	// These are shorthands for the types that the language itself refers to.
	Void, Int, SizeT, PtrdiffT, VoidPointer, Nullptr *Type

	// TagsMatch is C23's rule that types of one tag and the same contents are compatible.
	TagsMatch bool
	matched   map[[2]*Tag]bool // what is known, or for now supposed, of pairs of tags

	basic     [LongDouble + 1]Type
	complexes [LongDouble + 1]*Type
	vectors   map[vectorKey]*Type
	bitInts   [2][MaxWidth + 1]*Type // signed, then unsigned
}

type vectorKey struct {
	elem     Kind
	lanes    uint32
	extended bool
}

var basicSizes = [...]uint32{
	Void: 1, Bool: 1, Char: 1, SChar: 1, UChar: 1, Short: 2, UShort: 2, Int: 4, UInt: 4, Long: 4, ULong: 4,
	LongLong: 8, ULongLong: 8, Int128: 16, UInt128: 16, Float16: 2, Float: 4, Double: 8, LongDouble: 16,
}

// NewUniverse returns a fresh set of basic types.
func NewUniverse(unsignedChar bool) *Universe {
	u := &Universe{vectors: map[vectorKey]*Type{}}
	for kind := Void; kind <= LongDouble; kind++ {
		t := newType(&u.basic[kind])
		t.Kind, t.Size, t.Align = kind, basicSizes[kind], basicSizes[kind]
		t.Signed = kind >= SChar && kind <= Int128 && (kind-SChar)%2 == 0
	}
	u.basic[Char].Signed = !unsignedChar
	u.basic[Void].Incomplete = true
	u.Void, u.Int, u.SizeT, u.PtrdiffT = u.Basic(Void), u.Basic(Int), u.Basic(ULong), u.Basic(Long)
	u.VoidPointer = PointerTo(u.Void)
	u.Nullptr = newType(&Type{Kind: Pointer, Size: 4, Align: 4, Elem: u.Void, Nullptr: true})
	return u
}

// Basic returns void, or an integer or real floating type.
func (u *Universe) Basic(kind Kind) *Type { return &u.basic[kind] }

// Integer returns the integer type of lowest rank with a size of 1, 2, 4, 8 or 16.
func (u *Universe) Integer(size uint32, signed bool) *Type {
	kind := SChar
	for basicSizes[kind] < size {
		kind += 2
	}
	if !signed {
		kind++
	}
	return u.Basic(kind)
}

// BitInt returns a bit-precise integer type.
func (u *Universe) BitInt(width uint8, signed bool) *Type {
	holder := u.Integer((uint32(width)+7)/8, signed)
	t := &u.bitInts[(holder.Kind-SChar)%2][width]
	if *t == nil {
		*t = newType(&Type{Kind: holder.Kind, Signed: signed, Width: width, Size: holder.Size, Align: min(holder.Align, 8)})
	}
	return *t
}

// ComplexOf returns the complex type whose parts have the real type elem.
func (u *Universe) ComplexOf(elem *Type) *Type {
	if elem = u.Basic(elem.Kind); u.complexes[elem.Kind] == nil {
		u.complexes[elem.Kind] = newType(&Type{Kind: Complex, Size: 2 * elem.Size, Align: elem.Align, Elem: elem})
	}
	return u.complexes[elem.Kind]
}

// VectorOf returns the vector type with some lanes of a real type, and room for a power of two of them.
func (u *Universe) VectorOf(elem *Type, lanes uint32, extended bool) *Type {
	key, size := vectorKey{elem.Kind, lanes, extended}, elem.Size<<bits.Len32(lanes-1)
	if u.vectors[key] == nil {
		u.vectors[key] = newType(&Type{Kind: Vector, Size: size, Align: size, Len: lanes, Extended: extended, Elem: u.Basic(elem.Kind)})
	}
	return u.vectors[key]
}

// Promoted applies the integer promotions.
func (u *Universe) Promoted(t *Type) *Type {
	switch {
	case !t.IsInteger():
		return t
	case t.Width != 0:
		return t.Plain
	case t.Kind < Int:
		return u.Int
	}
	return u.Basic(t.Kind)
}

// PromotedArgument applies the default argument promotions.
func (u *Universe) PromotedArgument(t *Type) *Type {
	if t.Kind == Float {
		return u.Basic(Double)
	}
	return u.Promoted(t)
}

// Common applies the usual arithmetic conversions to two promoted real types.
func (u *Universe) Common(a, b *Type) *Type {
	if a.Width|b.Width != 0 && a.IsInteger() && b.IsInteger() {
		return u.commonWithBitInt(a, b)
	}
	if a.Kind < b.Kind {
		a, b = b, a
	}
	if a.Signed && !b.Signed && a.Size == b.Size && a.Kind > Char {
		return u.Basic(a.Kind + 1)
	}
	return u.Basic(a.Kind)
}

// commonWithBitInt ranks by width, and then a _BitInt below any other integer.
func (u *Universe) commonWithBitInt(a, b *Type) *Type {
	x, y := a.Format().Bits(), b.Format().Bits()
	if x < y || x == y && a.Width != 0 {
		a, b = b, a
	}
	switch {
	case x != y || !a.Signed || b.Signed:
		return a
	case a.Width != 0:
		return b
	}
	return u.Basic(a.Kind + 1)
}

// Compatible reports whether two types are compatible (6.2.7).
func (u *Universe) Compatible(a, b *Type) bool {
	if a.Quals != b.Quals {
		return false
	}
	switch a, b = a.Plain, b.Plain; {
	case a == b:
		return true
	case a.Kind != b.Kind || a.Nullptr != b.Nullptr || a.Width != b.Width:
		return false
	case a.Kind == Pointer:
		return u.Compatible(a.Elem, b.Elem)
	case a.Kind == Array:
		return u.Compatible(a.Elem, b.Elem) && (!a.hasLen() || !b.hasLen() || a.Len == b.Len)
	case a.Kind == Function:
		return u.Compatible(a.Elem, b.Elem) && u.compatibleSignatures(a.Signature, b.Signature)
	}
	if a.Tag != nil && b.Tag != nil {
		return u.TagsMatch && u.compatibleTags(a, b)
	}
	// An enumeration is compatible with its underlying type.
	return a.IsInteger()
}

func (t *Type) hasLen() bool { return !t.Incomplete && t.Length == nil }

func (u *Universe) compatibleSignatures(a, b *Signature) bool {
	if !a.Prototyped {
		a, b = b, a
	}
	if a.Variadic != b.Variadic || b.Prototyped && len(a.Params) != len(b.Params) {
		return false
	}
	for i, param := range a.Params {
		other := u.PromotedArgument(param)
		if b.Prototyped {
			other = b.Params[i]
		}
		if !u.Compatible(param, other) {
			return false
		}
	}
	return true
}

// Composite returns the type that says all that two compatible types do.
func (u *Universe) Composite(a, b *Type) *Type {
	switch {
	case a.Plain == b.Plain && a.MayAlias:
		return b.Aliasing()
	case a.Plain == b.Plain:
		return b
	case a.Kind == Pointer:
		return PointerTo(u.Composite(a.Elem, b.Elem)).Qualified(a.Quals)
	case a.Kind == Array:
		elem := u.Composite(a.Elem, b.Elem)
		if b.hasLen() || a.Incomplete {
			a = b
		}
		return a.withElement(elem)
	case a.Kind == Function:
		return FunctionOf(u.Composite(a.Elem, b.Elem), u.compositeSignature(a.Signature, b.Signature))
	}
	return a
}

func (u *Universe) compositeSignature(a, b *Signature) *Signature {
	if !a.Prototyped {
		a, b = b, a
	}
	s := *a
	s.NoReturn = a.NoReturn || b.NoReturn
	if b.Prototyped {
		s.Params = make([]*Type, len(a.Params))
		for i := range s.Params {
			s.Params[i] = u.Composite(a.Params[i], b.Params[i])
		}
	}
	return &s
}
