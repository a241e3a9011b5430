// Package arith computes with the target's integers and floating-point
// numbers, exactly as the target would.
package arith

import (
	"cmp"
	"math/big"

	"github.com/weircc/weir/proto/astpb"
)

// Value is 128 bits: an integer extended as its format is, or IEEE bits.
type Value struct{ Low, High uint64 }

// Class says how the bits of a value are read.
type Class uint8

// The classes of format.
const (
	Unsigned Class = iota
	Signed
	Bool
	Float
)

// Format is the representation of a real scalar type.
type Format struct {
	Class Class
	// Size is in bytes.
	Size uint8
	// Width is that of a _BitInt, and otherwise zero.
	Width uint8
}

// Bits returns how many bits of a value count.
func (f Format) Bits() uint8 { return cmp.Or(f.Width, 8*f.Size) }

// Int returns the value of n.
func Int(n int64) Value { return Value{uint64(n), uint64(n >> 63)} }

// Truth returns 1 or 0.
func Truth(holds bool) Value {
	if holds {
		return Value{Low: 1}
	}
	return Value{}
}

// Wrap reduces v to the range of an integer format.
func (f Format) Wrap(v Value) Value {
	if f.Bits() > 64 {
		return Value{v.Low, Format{Class: f.Class, Width: f.Bits() - 64}.Wrap(Value{Low: v.High}).Low}
	}
	unused := 64 - f.Bits()
	if f.Class == Signed {
		return Int(int64(v.Low<<unused) >> unused)
	}
	return Value{Low: v.Low << unused >> unused}
}

// IsZero reports whether v compares equal to zero.
func (f Format) IsZero(v Value) bool {
	if f.Class == Float {
		v = f.Abs(v)
	}
	return v == Value{}
}

// IsNegative reports whether an integer is below zero, or a float has its sign bit set.
func (f Format) IsNegative(v Value) bool {
	if f.Class == Float {
		return f.Abs(v) != v
	}
	return f.Class == Signed && int64(v.High) < 0
}

// Negate returns -v.
func (f Format) Negate(v Value) Value {
	if f.Class == Float {
		sign := f.signBit()
		return Value{v.Low ^ sign.Low, v.High ^ sign.High}
	}
	v, _ = f.Binary(astpb.Expr_SUB, Value{}, v)
	return v
}

// Complement returns ~v.
func (f Format) Complement(v Value) Value { return f.Wrap(Value{^v.Low, ^v.High}) }

// Convert changes the format of v. A float out of an integer's range saturates.
func Convert(v Value, from, to Format) Value {
	switch {
	case from == to:
		return v
	case to.Class == Bool:
		return Truth(!from.IsZero(v))
	case from.Class == Float && to.Class == Float:
		return convertFloat(v, from, to)
	case from.Class == Float:
		return floatToInteger(v, from, to)
	case to.Class == Float:
		return integerToFloat(v, from, to)
	}
	return to.Wrap(v)
}

// Binary applies an arithmetic, bitwise or shift operator. It fails if C leaves
// the result undefined and the target might trap or differ.
func (f Format) Binary(op astpb.Expr_Op, x, y Value) (Value, bool) {
	if f.Class == Float {
		return f.floatBinary(op, x, y), true
	}
	switch op {
	case astpb.Expr_DIV, astpb.Expr_REM:
		if y == (Value{}) {
			return Value{}, false
		}
	case astpb.Expr_SHL, astpb.Expr_SHR:
		if y.High != 0 || y.Low >= uint64(f.Bits()) {
			return Value{}, false
		}
	}
	if f.Size == 16 {
		return f.Wrap(FromBig(wideBinary(op, f.Big(x), f.Big(y)))), true
	}
	return f.Wrap(Value{Low: narrowBinary(op, x.Low, y.Low, f.Class == Signed)}), true
}

func narrowBinary(op astpb.Expr_Op, x, y uint64, signed bool) uint64 {
	switch op {
	case astpb.Expr_ADD:
		return x + y
	case astpb.Expr_SUB:
		return x - y
	case astpb.Expr_MUL:
		return x * y
	case astpb.Expr_DIV:
		if signed {
			return uint64(int64(x) / int64(y))
		}
		return x / y
	case astpb.Expr_REM:
		return x - y*narrowBinary(astpb.Expr_DIV, x, y, signed)
	case astpb.Expr_AND:
		return x & y
	case astpb.Expr_OR:
		return x | y
	case astpb.Expr_XOR:
		return x ^ y
	case astpb.Expr_SHL:
		return x << y
	}
	if signed {
		return uint64(int64(x) >> y)
	}
	return x >> y
}

func wideBinary(op astpb.Expr_Op, x, y *big.Int) *big.Int {
	switch op {
	case astpb.Expr_ADD:
		return x.Add(x, y)
	case astpb.Expr_SUB:
		return x.Sub(x, y)
	case astpb.Expr_MUL:
		return x.Mul(x, y)
	case astpb.Expr_DIV:
		return x.Quo(x, y)
	case astpb.Expr_REM:
		return x.Rem(x, y)
	case astpb.Expr_AND:
		return x.And(x, y)
	case astpb.Expr_OR:
		return x.Or(x, y)
	case astpb.Expr_XOR:
		return x.Xor(x, y)
	case astpb.Expr_SHL:
		return x.Lsh(x, uint(y.Uint64()))
	}
	return x.Rsh(x, uint(y.Uint64()))
}

// Big returns the integer that v stands for.
func (f Format) Big(v Value) *big.Int {
	n := new(big.Int).SetUint64(v.High)
	if f.Class == Signed {
		n.SetInt64(int64(v.High))
	}
	return n.Add(n.Lsh(n, 64), new(big.Int).SetUint64(v.Low))
}

// FromBig returns the low 128 bits of n in two's complement.
func FromBig(n *big.Int) Value {
	mask := new(big.Int).SetUint64(1<<64 - 1)
	low, high := new(big.Int).And(n, mask), new(big.Int).Rsh(n, 64)
	return Value{low.Uint64(), high.And(high, mask).Uint64()}
}

// Order compares two integers, as cmp.Compare does.
func (f Format) Order(x, y Value) int {
	high := cmp.Compare(x.High, y.High)
	if f.Class == Signed {
		high = cmp.Compare(int64(x.High), int64(y.High))
	}
	return cmp.Or(high, cmp.Compare(x.Low, y.Low))
}

// Compare applies a relational or equality operator.
func (f Format) Compare(op astpb.Expr_Op, x, y Value) bool {
	if f.Class == Float {
		if f.IsNaN(x) || f.IsNaN(y) {
			return op == astpb.Expr_NE
		}
		x, y, f = f.rank(x), f.rank(y), Format{Class: Signed, Size: 16}
	}
	switch order := f.Order(x, y); {
	case order < 0:
		return op == astpb.Expr_LT || op == astpb.Expr_LE || op == astpb.Expr_NE
	case order > 0:
		return op == astpb.Expr_GT || op == astpb.Expr_GE || op == astpb.Expr_NE
	}
	return op == astpb.Expr_EQ || op == astpb.Expr_LE || op == astpb.Expr_GE
}
