package ir

import "math"

// number is a constant, with its bits as a Const holds them.
type number struct {
	Type
	bits int64
}

func (n number) u() uint64    { return uint64(n.bits) & n.Mask() }
func (n number) count() int64 { return n.bits & (n.Bits() - 1) }
func (n number) sign() int64  { return int64(n.SignBit()) }

func (n number) f() float64 {
	if n.Type == F32 {
		return float64(math.Float32frombits(uint32(n.bits)))
	}
	return math.Float64frombits(uint64(n.bits))
}

// folding computes the bits of a result of type t. A unary operation ignores y.
type folding interface {
	apply(t Type, x, y number) (bits int64, ok bool)
}

// The kinds of folding.
type (
	toBits  func(x, y number) int64
	toTruth func(x, y number) bool
	toType  func(t Type, x number) int64

	// A NaN is not folded, since its bits are the engine's to choose.
	toFloat func(x, y number) float64
)

func (f toBits) apply(_ Type, x, y number) (int64, bool) { return f(x, y), true }
func (f toType) apply(t Type, x, _ number) (int64, bool) { return f(t, x), true }

func (f toTruth) apply(_ Type, x, y number) (int64, bool) {
	if f(x, y) {
		return 1, true
	}
	return 0, true
}

func (f toFloat) apply(t Type, x, y number) (int64, bool) {
	result := f(x, y)
	return nearest(t, result), !math.IsNaN(result)
}

// Evaluate returns the bits of the t that op yields from the bits of x and, unless it
// is unary, y, both of type from. It fails if op would trap, or cannot be folded.
func (op Op) Evaluate(t, from Type, x, y int64) (bits int64, ok bool) {
	overflows := op == DivS && y == -1 && x == from.Wrap(int64(from.SignBit()))
	if ops[op].fold == nil || op.Divides() && (y == 0 || overflows) {
		return 0, false
	}
	bits, ok = ops[op].fold.apply(t, number{from, x}, number{from, y})
	return t.Wrap(bits), ok
}

// Holds reports whether a comparison is true of two numbers of type t.
func (op Op) Holds(t Type, x, y int64) bool {
	return ops[op].fold.(toTruth)(number{t, x}, number{t, y})
}

// Fold returns the constant that op yields from one or two, or nil if there is none.
func (f *Func) Fold(op Op, t Type, args ...*Value) *Value {
	if bits, ok := op.Evaluate(t, args[0].Type, args[0].Aux, args[len(args)-1].Aux); ok {
		return f.Const(t, bits)
	}
	return nil
}

// nearest returns the bits of x rounded, once, to a floating type.
func nearest[T int64 | uint64 | float64](t Type, x T) int64 {
	if t == F32 {
		return int64(math.Float32bits(float32(x)))
	}
	return int64(math.Float64bits(float64(x)))
}

func saturateSigned(t Type, n number) int64 {
	switch x, limit := n.f(), float64(t.SignBit()); {
	case math.IsNaN(x):
		return 0
	case x >= limit:
		return int64(t.SignBit() - 1)
	case x <= -limit:
		return int64(t.SignBit())
	default:
		return int64(x)
	}
}

func saturateUnsigned(t Type, n number) int64 {
	switch x := n.f(); {
	case math.IsNaN(x) || x <= 0:
		return 0
	case x >= 2*float64(t.SignBit()):
		return -1
	default:
		return int64(uint64(x))
	}
}
