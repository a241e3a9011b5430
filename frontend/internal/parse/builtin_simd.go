package parse

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// simdBuiltin finds the builtin that wasm_simd128.h is made of.
func simdBuiltin(name string) builtin {
	if name != "wasm_simd" {
		return builtin{}
	}
	return builtin{1, unlimited, (*invocation).simd}
}

func isV128(t *ctype.Type) bool { return isVector(t) && t.Size == 16 }

// simd takes the name of an instruction, its operands, and any immediate as sixteen constants.
func (c *invocation) simd() operand {
	name, _ := c.literalText(c.operands[0].e)
	number := ir.SimdNamed(name)
	switch {
	case c.options.Tuning&ir.SIMD == 0:
		c.failf(c.pos, "'%s' needs -msimd128", c.name)
	case number < 0:
		c.failf(c.operands[0].pos, "expected the name of a SIMD instruction that names no lane and touches no memory")
	}
	in := ir.SimdNumbered(number)
	form, hasImmediate := strings.CutSuffix(in.Form, "kk")
	if want := len(in.Form) + 7*strings.Count(in.Form, "k"); len(c.operands) != want {
		c.failf(c.pos, "'%s' takes %d operands, not %d", in.Name, want-1, len(c.operands)-1)
	}
	args := []operand{c.int(number)}
	for i := 1; i < len(form); i++ {
		if in.Type(i) == ir.V128 {
			args = append(args, c.checkedArg(i, isV128, "a vector of 16 bytes"))
		} else {
			args = append(args, c.arg(i, c.simdType(in.Type(i))))
		}
	}
	if hasImmediate {
		args = append(args, c.immediate(func(i int64) int64 {
			at := len(form) + int(i)
			bits := c.constantArg(at)
			if bits < 0 || bits > 255 || !in.Accepts(bits) {
				c.failf(c.operands[at].pos, "a lane index or a byte of '%s' is out of range", in.Name)
			}
			return bits
		})...)
	}
	return c.primitive(astpb.Builtin_SIMD, c.simdType(in.Type(0)), args...)
}

// immediate packs sixteen bytes into two constants.
func (c *invocation) immediate(byteAt func(i int64) int64) []operand {
	var halves [2]int64
	for i := range int64(16) {
		halves = ir.Lanes{Size: 1, Index: i}.Set(halves, byteAt(i))
	}
	t := c.simdType(ir.I64)
	return []operand{c.integer(t, halves[0], c.pos), c.integer(t, halves[1], c.pos)}
}

func (c *invocation) simdType(t ir.Type) *ctype.Type {
	if t == ir.V128 {
		return c.types.VectorOf(c.types.Int, 4, false)
	}
	return c.types.Basic([...]ctype.Kind{ir.I32: ctype.Int, ir.I64: ctype.LongLong, ir.F32: ctype.Float, ir.F64: ctype.Double}[t])
}
