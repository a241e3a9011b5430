package analysis

import "github.com/weircc/weir/internal/ir"

// Cost estimates the size of the code for v, in units of a plain operation.
func Cost(v *ir.Value) int {
	switch v.Op {
	case ir.Live, ir.Dead, ir.Jump, ir.Unreachable, ir.Return, ir.Barrier:
		return 0
	case ir.Call, ir.CallIndirect, ir.MemCopy, ir.MemFill:
		return 1 + (len(v.Args)+1)/2
	case ir.Switch:
		return 2 + len(v.Block.Cases)
	}
	return 1
}

// CostOf sums the cost of blocks.
func CostOf(blocks ...*ir.Block) int {
	total := 0
	for _, b := range blocks {
		total += len(b.Phis)
		for _, v := range b.Code {
			total += Cost(v)
		}
	}
	return total
}

// CopyCost returns the cost of what a copy of b keeps once its branch is gone.
func CopyCost(b *ir.Block) int {
	total, cond := 0, b.Term().Args[0]
	for _, v := range b.Body() {
		if v.Op == ir.Setjmp || v.Op == ir.Alloca {
			return len(b.Code) << 8
		}
		if v != cond {
			total += Cost(v)
		}
	}
	return total
}
