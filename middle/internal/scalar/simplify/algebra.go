package simplify

import (
	"math/bits"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
)

// The rules of simplify for integer arithmetic. Each case reads as a pattern, a
// condition and a result; the comment gives it as an equation.

// split returns y and c if x is y op c for a constant c.
func split(x *ir.Value, op ir.Op) (y *ir.Value, c int64, ok bool) {
	if x.Op == op && x.Args[1].Op == ir.Const {
		return x.Args[0], x.Args[1].Aux, true
	}
	return nil, 0, false
}

func isNegation(x *ir.Value) bool { return x.Op == ir.Sub && x.Args[0].IsConst(0) }

// log2 returns n if c, as an unsigned number of type t, is 2 to the n.
func log2(t ir.Type, c int64) (n int64, ok bool) {
	u := uint64(c) & t.Mask()
	return int64(bits.TrailingZeros64(u)), bits.OnesCount64(u) == 1
}

// withConstant simplifies the integer operation v, which is x op c.
func (s *simplifier) withConstant(v, x *ir.Value, c int64) *ir.Value {
	switch v.Op {
	case ir.Add:
		return s.addConstant(v, x, c)
	case ir.Sub:
		return s.OpConst(ir.Add, x, -c)
	case ir.Mul:
		return s.mulConstant(v, x, c)
	case ir.DivS, ir.DivU, ir.RemS, ir.RemU:
		return s.divConstant(v, x, c)
	case ir.And:
		return s.andConstant(v, x, c)
	case ir.Or, ir.Xor:
		return s.orConstant(v, x, c)
	case ir.Shl, ir.ShrS, ir.ShrU, ir.Rotl:
		return s.shiftConstant(v, x, c)
	}
	return v
}

func (s *simplifier) addConstant(v, x *ir.Value, c int64) *ir.Value {
	v.Flags = 0 // a constant never hides a root, and equal sums are to look alike
	y, d, nested := split(x, ir.Add)
	switch {
	case c == 0:
		return x
	case nested: // (y + d) + c = y + (c+d)
		return s.OpConst(ir.Add, y, c+d)
	case x.Op == ir.Addr:
		return s.f.Addr(x.Sym, x.Aux+c)
	case x.Op == ir.Sub && x.Args[0].Op == ir.Const: // (d - y) + c = (c+d) - y
		return s.Op(ir.Sub, s.f.Const(v.Type, x.Args[0].Aux+c), x.Args[1])
	case c == 1 && x.Op == ir.Xor && x.Args[1].IsConst(-1): // ~y + 1 = -y
		return s.Op(ir.Sub, s.f.Const(v.Type, 0), x.Args[0])
	}
	return v
}

func (s *simplifier) mulConstant(v, x *ir.Value, c int64) *ir.Value {
	if n, ok := log2(v.Type, c); ok {
		return s.OpConst(ir.Shl, x, n)
	}
	if y, d, ok := split(x, ir.Mul); ok {
		return s.OpConst(ir.Mul, y, c*d)
	}
	if y, d, ok := split(x, ir.Shl); ok {
		return s.OpConst(ir.Mul, y, c<<d)
	}
	switch c {
	case 0:
		return v.Args[1]
	case -1:
		return s.Op(ir.Sub, s.f.Const(v.Type, 0), x)
	}
	return v
}

func (s *simplifier) divConstant(v, x *ir.Value, c int64) *ir.Value {
	n, isPower := log2(v.Type, c)
	isRem := v.Op == ir.RemS || v.Op == ir.RemU
	switch signed := v.Op == ir.DivS || v.Op == ir.RemS; {
	case isRem && (c == 1 || signed && c == -1):
		return s.f.Const(v.Type, 0)
	case signed && (c == 1 || c == -1):
		return s.OpConst(ir.Mul, x, c)
	case signed && c > 0 && x.NonNegative():
		return s.OpConst(v.Op.Unsigned(), x, c)
	case v.Op == ir.DivU && isPower:
		return s.OpConst(ir.ShrU, x, n)
	case v.Op == ir.RemU && isPower:
		return s.OpConst(ir.And, x, c-1)
	case v.Op == ir.RemU && x.MaybeOnes() < v.Args[1].Unsigned():
		return x
	}
	return v
}

func (s *simplifier) andConstant(v, x *ir.Value, c int64) *ir.Value {
	mask := v.Args[1].Unsigned()
	switch ones := x.MaybeOnes(); {
	case ones&mask == 0:
		return s.f.Const(v.Type, 0)
	case ones&^mask == 0:
		return x
	}
	if y, d, ok := split(x, ir.And); ok {
		return s.OpConst(ir.And, y, c&d)
	}
	if y := s.demand(x, mask); y != x {
		return s.OpConst(ir.And, y, c)
	}
	return v
}

// demand returns a simpler value that equals x in the bits of mask, or x.
func (s *simplifier) demand(x *ir.Value, mask uint64) *ir.Value {
	switch x.Op {
	case ir.And:
		if y, c, ok := split(x, ir.And); ok && mask&^uint64(c) == 0 {
			return s.demand(y, mask)
		}
	case ir.Or, ir.Xor:
		for i, arg := range x.Args {
			if arg.MaybeOnes()&mask == 0 {
				return s.demand(x.Args[1-i], mask)
			}
		}
	case ir.Ext8, ir.Ext16:
		if mask>>extendedBits(x.Op) == 0 {
			return s.demand(x.Args[0], mask)
		}
	case ir.ShrS:
		if y, c, ok := split(x, ir.ShrS); ok && mask>>(x.Type.Bits()-c) == 0 {
			return s.OpConst(ir.ShrU, y, c)
		}
	}
	return x
}

func extendedBits(op ir.Op) int64 {
	if op == ir.Ext8 {
		return 8
	}
	return 16
}

func (s *simplifier) orConstant(v, x *ir.Value, c int64) *ir.Value {
	y, d, nested := split(x, v.Op)
	switch {
	case c == 0:
		return x
	case nested && v.Op == ir.Or:
		return s.OpConst(ir.Or, y, c|d)
	case nested:
		return s.OpConst(ir.Xor, y, c^d)
	case v.Op == ir.Or && x.MaybeOnes()&^uint64(c) == 0:
		return v.Args[1]
	case v.Op == ir.Xor && c == 1 && x.Op.Negated() != ir.Invalid:
		return s.Op(x.Op.Negated(), x.Args[0], x.Args[1])
	case v.Op == ir.Or:
		if y := s.demand(x, ^uint64(c)&v.Type.Mask()); y != x {
			return s.OpConst(ir.Or, y, c)
		}
	}
	return v
}

func (s *simplifier) shiftConstant(v, x *ir.Value, c int64) *ir.Value {
	width := v.Type.Bits()
	switch {
	case c&(width-1) != c:
		return s.OpConst(v.Op, x, c&(width-1))
	case c == 0:
		return x
	case v.Op == ir.ShrS && x.NonNegative():
		return s.OpConst(ir.ShrU, x, c)
	case v.Op == ir.ShrU && x.MaybeOnes()>>c == 0:
		return s.f.Const(v.Type, 0)
	case !x.Op.IsShift() && x.Op != ir.Rotl && x.Op != ir.Mul || x.Args[1].Op != ir.Const:
		return v
	}
	y, d := x.Args[0], x.Args[1].Aux
	switch {
	case x.Op == v.Op && (c+d < width || v.Op == ir.Rotl):
		return s.OpConst(v.Op, y, c+d)
	case x.Op == v.Op && v.Op == ir.ShrS:
		return s.OpConst(v.Op, y, width-1)
	case x.Op == v.Op:
		return s.f.Const(v.Type, 0)
	case v.Op == ir.Shl && x.Op == ir.Mul:
		return s.OpConst(ir.Mul, y, d<<c)
	case c != d:
		return v
	case v.Op == ir.Shl && (x.Op == ir.ShrU || x.Op == ir.ShrS): // y >> c << c
		return s.OpConst(ir.And, y, -1<<c)
	case v.Op == ir.ShrU && x.Op == ir.Shl: // y << c >> c
		return s.OpConst(ir.And, y, int64(v.Type.Mask()>>c))
	case v.Op == ir.ShrS && x.Op == ir.Shl:
		return s.signExtension(v, y, width-c)
	}
	return v
}

// signExtension simplifies v, which extends the sign of the low n bits of x.
func (s *simplifier) signExtension(v, x *ir.Value, n int64) *ir.Value {
	switch {
	case x.SignedBits() <= n:
		return x
	case n == 8:
		return s.Convert(ir.Ext8, v.Type, x)
	case n == 16:
		return s.Convert(ir.Ext16, v.Type, x)
	}
	return v
}

// withVariable simplifies the integer operation v, which is x op y.
func (s *simplifier) withVariable(v, x, y *ir.Value) *ir.Value {
	switch v.Op {
	case ir.Add:
		return s.sum(v, x, y)
	case ir.Sub:
		return s.difference(v, x, y)
	case ir.And, ir.Or, ir.Xor:
		return s.bitwise(v, x, y)
	case ir.DivS, ir.RemS:
		if x.NonNegative() && y.NonNegative() {
			return s.Op(v.Op.Unsigned(), x, y)
		}
	case ir.Shl, ir.ShrS, ir.ShrU, ir.Rotl:
		if x.IsConst(0) {
			return x
		}
		if count := s.demand(y, uint64(v.Type.Bits()-1)); count != y {
			return s.Op(v.Op, x, count)
		}
	}
	return v
}

func (s *simplifier) sum(v, x, y *ir.Value) *ir.Value {
	for range 2 {
		switch {
		case isNegation(y) && s.memory.Root(v) == nil: // x + -z = x - z
			return s.Op(ir.Sub, x, y.Args[1])
		case y.Op == ir.Sub && y.Args[1] == x: // x + (z - x) = z
			return y.Args[0]
		}
		x, y = y, x
	}
	if z, c, ok := split(x, ir.Add); ok && y.Op == ir.Addr {
		return s.sumLike(v, z, s.f.Addr(y.Sym, y.Aux+c))
	}
	if x.Op == ir.Shl || y.Op == ir.Shl {
		return s.widenLoads(v)
	}
	return v
}

func (s *simplifier) difference(v, x, y *ir.Value) *ir.Value {
	switch {
	case x == y:
		return s.f.Const(v.Type, 0)
	case x.Op == ir.Addr && alias.SameObject(x, y):
		return s.f.Int(x.Aux - y.Aux)
	case isNegation(y):
		return s.Op(ir.Add, x, y.Args[1])
	case x.Op == ir.Add && x.Args[0] == y: // (y + z) - y = z
		return x.Args[1]
	case x.Op == ir.Add && x.Args[1] == y:
		return x.Args[0]
	case y.Op == ir.Sub && y.Args[0] == x: // x - (x - z) = z
		return y.Args[1]
	case x.Op == ir.Add && y.Op == ir.Add && x.Args[0] == y.Args[0]: // (p + a) - (p + b) = a - b
		return s.Op(ir.Sub, x.Args[1], y.Args[1])
	}
	if z, c, ok := split(y, ir.Add); ok && (x.Op == ir.Const || x == z) {
		return s.OpConst(ir.Add, s.Op(ir.Sub, x, z), -c)
	}
	return v
}

func (s *simplifier) bitwise(v, x, y *ir.Value) *ir.Value {
	switch {
	case x == y && v.Op == ir.Xor:
		return s.f.Const(v.Type, 0)
	case x == y:
		return x
	}
	for range 2 {
		switch {
		case v.Op == ir.Xor && y.Op == ir.Xor && y.Args[0] == x: // x ^ (x ^ z) = z
			return y.Args[1]
		case v.Op == ir.Xor && y.Op == ir.Xor && y.Args[1] == x:
			return y.Args[0]
		case v.Op != ir.And && isRotation(v.Op, x, y):
			return s.Op(ir.Rotl, x.Args[0], x.Args[1])
		}
		x, y = y, x
	}
	if v.Op == ir.Or {
		return s.widenLoads(v)
	}
	return v
}

// isRotation reports whether left op right is z << n | z >> (width - n).
func isRotation(op ir.Op, left, right *ir.Value) bool {
	if left.Op != ir.Shl || right.Op != ir.ShrU || left.Args[0] != right.Args[0] {
		return false
	}
	n, m, mask := left.Args[1], right.Args[1], left.Type.Bits()-1
	if n.Op == ir.Const && m.Op == ir.Const {
		return (n.Aux+m.Aux)&mask == 0
	}
	if n.Op == m.Op && (n.Op == ir.ExtendS || n.Op == ir.ExtendU) {
		n, m = n.Args[0], m.Args[0]
	}
	negates := func(a, b *ir.Value) bool {
		return a.Op == ir.Sub && a.Args[0].Op == ir.Const && a.Args[0].Aux&mask == 0 && a.Args[1] == b
	}
	// With a count of zero, the two shifts overlap, and only Or gives z.
	return op == ir.Or && (negates(m, n) || negates(n, m))
}
