package legalize

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// expand replaces single operations by sequences that engines run faster.
func expand(c *Context) error {
	var err error
	changed := false
	for _, b := range c.F.Blocks {
		if !slices.ContainsFunc(b.Code, mayExpand) {
			continue
		}
		c.rewrite(b, func(v *ir.Value) {
			v.ResolveArgs()
			switch {
			case v.Op == ir.Setjmp || v.Op == ir.Longjmp:
				err = errors.New("expected a linked program, got one with setjmp or longjmp still in it")
			case v.Op == ir.Call && !v.Fits(v.Sym.Sig):
				err = fmt.Errorf("a call does not fit %q, whose type is %s", v.Sym.Name, v.Sym.Sig)
			case c.expandValue(b, v):
				changed = true
				return
			}
			b.Append(v)
		})
	}
	if changed {
		c.F.Sweep()
	}
	return err
}

func mayExpand(v *ir.Value) bool {
	switch v.Op {
	case ir.DivS, ir.DivU, ir.RemS, ir.RemU, ir.MemCopy, ir.MemFill, ir.IsConst, ir.Expose, ir.Barrier, ir.Setjmp, ir.Longjmp:
		return true
	}
	return v.Op == ir.Call && !v.Fits(v.Sym.Sig)
}

func (c *Context) expandValue(b *ir.Block, v *ir.Value) bool {
	forSpeed := c.F.Level.ForSpeed()
	switch v.Op {
	case ir.IsConst:
		v.ReplaceWith(c.F.Int(0))
		return true
	case ir.Barrier, ir.Expose:
		if v.Type != ir.Void {
			v.ReplaceWith(v.Args[0])
		}
		return true
	case ir.MemCopy, ir.MemFill:
		return forSpeed && expandBulk(b, v)
	case ir.DivS, ir.DivU, ir.RemS, ir.RemU:
		return forSpeed && expandDivision(b, v)
	}
	return false
}

// The largest copy and fill that are done by plain accesses.
const (
	maxInlineCopy = 32
	maxInlineFill = 128
)

// expandBulk goes from the highest address down, so that the first bounds check
// covers the rest.
func expandBulk(b *ir.Block, v *ir.Value) bool {
	f, to, from, n := b.Func, v.Args[0], v.Args[1], v.Args[2]
	isCopy := v.Op == ir.MemCopy
	if n.Op != ir.Const || v.Has(ir.Volatile) || n.Unsigned() > maxInlineFill || isCopy && n.Aux > maxInlineCopy || !isCopy && from.Op != ir.Const {
		return false
	}
	var stores []*ir.Value
	for end := n.Aux; end > 0; {
		// What is left after the full words is one access, which may overlap them.
		size := min(int64(1)<<bits.Len64(uint64(end-1)), int64(1)<<(bits.Len64(uint64(n.Aux))-1), 8)
		offset, t := max(end-size, 0), ir.IntType(size)
		width := ir.WidthOf(t, size, false)
		x := f.Const(t, ir.RepeatByte(from.Aux))
		if isCopy {
			x = b.Append(f.NewLoad(t, width, from, offset))
		}
		stores, end = append(stores, f.NewStore(width, to, offset, x)), offset
	}
	for _, store := range stores {
		b.Append(store)
	}
	return true
}

// expandDivision divides by a constant with a multiplication and shifts.
func expandDivision(b *ir.Block, v *ir.Value) bool {
	x, divisor := v.Args[0], v.Args[1]
	if divisor.Op != ir.Const || divisor.Aux < 2 {
		return false
	}
	var quotient *ir.Value
	switch d, signed := divisor.Aux, v.Op == ir.DivS || v.Op == ir.RemS; {
	case signed && d&(d-1) == 0:
		quotient = divideByPowerOfTwo(b, x, int64(bits.TrailingZeros64(uint64(d))))
	case v.Type != ir.I32: // wasm has no high half of a 64-bit product
		return false
	case signed:
		quotient = divideSigned(b, x, uint64(d))
	default:
		quotient = divideUnsigned(b, x, uint64(d))
	}
	if v.Op == ir.RemS || v.Op == ir.RemU {
		quotient = b.Emit(ir.Sub, v.Type, x, emitConst(b, ir.Mul, quotient, divisor.Aux))
	}
	v.ReplaceWith(quotient)
	return true
}

// divideByPowerOfTwo adds 2^n - 1 to a negative x, so that the shift rounds up.
func divideByPowerOfTwo(b *ir.Block, x *ir.Value, n int64) *ir.Value {
	width, sign := x.Type.Bits(), x
	if n > 1 {
		sign = emitConst(b, ir.ShrS, x, width-1)
	}
	return emitConst(b, ir.ShrS, b.Emit(ir.Add, x.Type, x, emitConst(b, ir.ShrU, sign, width-n)), n)
}

// reciprocal returns the least m = ceil(2^shift / d) for which x*m >> shift is
// x/d for every x up to limit. The error of m, times x, must stay below 2^shift.
func reciprocal(d, limit uint64) (m uint64, shift int64) {
	for shift = 0; ; shift++ {
		m = (1<<shift + d - 1) / d
		if high, low := bits.Mul64(m*d-1<<shift, limit); high == 0 && low < 1<<shift {
			return m, shift
		}
	}
}

func divideUnsigned(b *ir.Block, x *ir.Value, d uint64) *ir.Value {
	limit := x.MaybeOnes()
	m, shift := reciprocal(d, limit)
	high, low := bits.Mul64(m, limit)
	if high == 0 && low < 1<<32 && shift < 32 {
		return emitConst(b, ir.ShrU, emitConst(b, ir.Mul, x, int64(m)), shift)
	}
	wide := b.Emit(ir.ExtendU, ir.I64, x)
	if high == 0 {
		return b.Emit(ir.Wrap, ir.I32, emitConst(b, ir.ShrU, emitConst(b, ir.Mul, wide, int64(m)), shift))
	}
	// m has 33 bits: multiply by the low 32, and add x for the top one.
	top := b.Emit(ir.Add, ir.I64, emitConst(b, ir.ShrU, emitConst(b, ir.Mul, wide, int64(m-1<<32)), 32), wide)
	return b.Emit(ir.Wrap, ir.I32, emitConst(b, ir.ShrU, top, shift-32))
}

// divideSigned rounds down, and then adds one for a negative x.
func divideSigned(b *ir.Block, x *ir.Value, d uint64) *ir.Value {
	m, shift := reciprocal(d, 1<<31)
	floor := emitConst(b, ir.ShrS, emitConst(b, ir.Mul, b.Emit(ir.ExtendS, ir.I64, x), int64(m)), shift)
	return b.Emit(ir.Add, ir.I32, b.Emit(ir.Wrap, ir.I32, floor), emitConst(b, ir.ShrU, x, 31))
}
