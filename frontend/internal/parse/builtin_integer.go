package parse

import (
	"math/bits"
	"strconv"
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/proto/astpb"
)

// integerBuiltin finds a builtin that works on the bits of integers.
func integerBuiltin(name string) builtin {
	stem, _ := cutLongs(name)
	switch stem {
	case "clz", "ctz", "popcount", "parity", "ffs", "clrsb":
		return builtin{1, 1, (*invocation).countBits}
	}
	switch name {
	case "bswap16", "bswap32", "bswap64":
		return builtin{1, 1, (*invocation).byteSwap}
	case "abs", "labs", "llabs", "imaxabs":
		return builtin{1, 1, (*invocation).absolute}
	}
	switch stem, width := cutWidth(name); {
	case width != 0 && (stem == "rotateleft" || stem == "rotateright"):
		return builtin{2, 2, (*invocation).rotate}
	case width != 0 && stem == "bitreverse":
		return builtin{1, 1, (*invocation).bitReverse}
	}
	if _, ok := parseOverflowName(name); ok {
		return builtin{3, 3, (*invocation).overflow}
	}
	return builtin{}
}

// cutLongs removes the suffix l or ll, and returns the signed kind that it selects.
func cutLongs(name string) (string, ctype.Kind) {
	if stem, ok := strings.CutSuffix(name, "ll"); ok {
		return stem, ctype.LongLong
	}
	if stem, ok := strings.CutSuffix(name, "l"); ok {
		return stem, ctype.Long
	}
	return name, ctype.Int
}

// cutWidth removes a suffix of 8, 16, 32 or 64, and returns it, or 0.
func cutWidth(name string) (string, uint32) {
	for width := 8; width <= 64; width *= 2 {
		if stem, ok := strings.CutSuffix(name, strconv.Itoa(width)); ok {
			return stem, uint32(width)
		}
	}
	return name, 0
}

func (c *invocation) countBits() operand {
	stem, kind := cutLongs(c.short)
	signed, unsigned := c.types.Basic(kind), c.types.Basic(kind+1)
	switch stem {
	case "clz":
		return c.count(astpb.Builtin_CLZ, c.arg(0, unsigned))
	case "ctz":
		return c.count(astpb.Builtin_CTZ, c.arg(0, unsigned))
	case "popcount":
		return c.count(astpb.Builtin_POPCOUNT, c.arg(0, unsigned))
	case "parity":
		return c.op(c.count(astpb.Builtin_POPCOUNT, c.arg(0, unsigned)), lex.And, c.int(1))
	case "ffs":
		x := c.save(c.arg(0, unsigned))
		return c.choose(x(), c.op(c.count(astpb.Builtin_CTZ, x()), lex.Plus, c.int(1)), c.int(0))
	}
	// The copies of the sign bit become leading zeros; the sign itself is shifted out.
	x := c.save(c.arg(0, signed))
	folded := c.convert(c.op(x(), lex.Xor, c.op(x(), lex.Shr, c.int(8*int64(signed.Size)-1))), unsigned)
	return c.count(astpb.Builtin_CLZ, c.op(c.op(folded, lex.Shl, c.int(1)), lex.Or, c.int(1)))
}

// count applies CLZ, CTZ or POPCOUNT to an unsigned value.
func (c *invocation) count(kind astpb.Builtin_Kind, x operand) operand {
	if !x.isConstant() {
		return c.primitive(kind, c.types.Int, x)
	}
	v, width := x.constantValue().Low, 8*int(x.t.Size)
	switch kind {
	case astpb.Builtin_CLZ:
		return c.int(int64(width - bits.Len64(v)))
	case astpb.Builtin_CTZ:
		return c.int(int64(min(bits.TrailingZeros64(v), width)))
	}
	return c.int(int64(bits.OnesCount64(v)))
}

// sizedArg returns the first argument as the unsigned type that the name ends with.
func (c *invocation) sizedArg() operand {
	_, width := cutWidth(c.short)
	return c.arg(0, c.types.Integer(width/8, false))
}

func (c *invocation) byteSwap() operand { return c.swapped(c.sizedArg()) }

func (c *invocation) swapped(x operand) operand {
	switch {
	case x.t.Size == 1:
		return x
	case x.isConstant():
		return c.integer(x.t, int64(bits.ReverseBytes64(x.constantValue().Low)>>(64-8*x.t.Size)), c.pos)
	}
	return c.primitive(astpb.Builtin_BYTE_SWAP, x.t, x)
}

// bitReverse swaps the bytes, and then nibbles, pairs and bits within each.
func (c *invocation) bitReverse() operand {
	x := c.swapped(c.sizedArg())
	t := x.t
	for i, mask := range [...]int64{0x0f0f0f0f0f0f0f0f, 0x3333333333333333, 0x5555555555555555} {
		v, shift := c.save(x), int64(4>>i)
		up := c.op(c.op(v(), lex.And, c.integer(t, mask, c.pos)), lex.Shl, c.int(shift))
		down := c.op(c.op(v(), lex.Shr, c.int(shift)), lex.And, c.integer(t, mask, c.pos))
		x = c.convert(c.op(up, lex.Or, down), t)
	}
	return x
}

func (c *invocation) rotate() operand {
	first := c.sizedArg()
	t, mask := first.t, 8*int64(first.t.Size)-1
	x, n := c.save(first), c.save(c.arg(1, t))
	toward, back := lex.Shl, lex.Shr
	if strings.HasPrefix(c.short, "rotateright") {
		toward, back = back, toward
	}
	moved := c.op(x(), toward, c.op(n(), lex.And, c.int(mask)))
	wrapped := c.op(x(), back, c.op(c.prefix(lex.Minus, n(), c.pos), lex.And, c.int(mask)))
	return c.convert(c.op(moved, lex.Or, wrapped), t)
}

func (c *invocation) absolute() operand {
	x := c.save(c.arg(0, c.libraryType(c.short).Elem))
	return c.choose(c.op(x(), lex.Less, c.int(0)), c.prefix(lex.Minus, x(), c.pos), x())
}
