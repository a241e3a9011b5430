package ir

// Type is the type of a value. A pointer is an I32.
type Type uint8

// The types.
const (
	Void Type = iota
	I32
	I64
	F32
	F64
	V128 // only within a function, and never a constant
	NumTypes
)

func (t Type) String() string { return [...]string{"void", "i32", "i64", "f32", "f64", "v128"}[t] }

// Size returns the size of t in bytes.
func (t Type) Size() int64 { return int64([...]uint8{0, 4, 8, 4, 8, 16}[t]) }

// Bits returns the size of t in bits.
func (t Type) Bits() int64 { return 8 * t.Size() }

// IsInt reports whether t is an integer type.
func (t Type) IsInt() bool { return t == I32 || t == I64 }

// IsFloat reports whether t is a floating type.
func (t Type) IsFloat() bool { return t == F32 || t == F64 }

// Mask returns the unsigned number with every bit of t set.
func (t Type) Mask() uint64 { return ^uint64(0) >> (64 - t.Bits()) }

// SignBit returns the unsigned number with only the highest bit of t set.
func (t Type) SignBit() uint64 { return 1 << (t.Bits() - 1) }

// Wrap returns the bits of t in x as a constant holds them: sign-extended.
func (t Type) Wrap(x int64) int64 {
	if t == I32 || t == F32 {
		return int64(int32(x))
	}
	return x
}

// IntType returns the narrowest integer type of at least size bytes.
func IntType(size int64) Type {
	if size > 4 {
		return I64
	}
	return I32
}

// Width is the part of an integer that a memory access moves, and how a load
// extends it. Stores use the unsigned widths.
type Width uint8

// The widths.
const (
	Full Width = iota
	S8
	U8
	S16
	U16
	S32
	U32
	NumWidths
)

func (w Width) String() string { return [...]string{"", "s8", "u8", "s16", "u16", "s32", "u32"}[w] }

// Signed reports whether a load of w copies the sign bit.
func (w Width) Signed() bool { return w&1 != 0 }

// Size returns the number of bytes that an access of w to a t moves.
func (w Width) Size(t Type) int64 {
	if w == Full {
		return t.Size()
	}
	return 1 << ((w - 1) / 2)
}

// WidthOf returns the width that moves size bytes of a t.
func WidthOf(t Type, size int64, signed bool) Width {
	if size >= t.Size() {
		return Full
	}
	w := [...]Width{1: U8, 2: U16, 4: U32}[size]
	if signed {
		return w - 1
	}
	return w
}

// Alias says what kind of object a memory access touches, so that accesses to
// different kinds can be told apart. The low bits hold a class. The rest hold
// one more than the offset within the nearest enclosing struct, or zero if the
// access names no member.
type Alias uint32

// The classes.
const (
	AliasAny Alias = iota
	AliasByte
	AliasInt16
	AliasInt32
	AliasInt64
	AliasFloat32
	AliasFloat64
	AliasPointer

	aliasClassBits = 4
	aliasClassMask = 1<<aliasClassBits - 1
)

// Member returns class a as the struct member at the given offset.
func (a Alias) Member(offset int64) Alias {
	if a == AliasAny || offset+1 >= 1<<(32-aliasClassBits) {
		return a
	}
	return a | Alias(offset+1)<<aliasClassBits
}

// Overlaps reports whether accesses of kinds a and b may touch the same bytes.
// Members are told apart by offset and not by struct, so code that views one
// struct as another with the same initial members keeps working.
func (a Alias) Overlaps(b Alias) bool {
	classA, classB := a&aliasClassMask, b&aliasClassMask
	switch {
	case a == b || a == AliasAny || b == AliasAny:
		return true
	case a != classA && b != classB:
		return false
	}
	return classA == classB || classA == AliasByte || classB == AliasByte
}
