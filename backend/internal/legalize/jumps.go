package legalize

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// shortenJumps sends edges past empty blocks, and turns a jump to a bare return
// into that return.
func shortenJumps(c *Context) error {
	changed := false
	for _, b := range slices.Backward(c.F.Blocks) {
		switch term := b.Term(); {
		case len(b.Code) > 1 || len(b.Preds) == 0:
		case term.Op == ir.Return:
			changed = copyReturn(b) || changed
		case term.Op == ir.Jump && len(b.Phis) == 0 && b.Succs[0].Block != b:
			for len(b.Preds) > 0 {
				in := b.Preds[len(b.Preds)-1]
				in.Block.RedirectLike(in.Index, b.Succs[0])
			}
			changed = true
		}
	}
	if changed {
		c.F.Tidy()
	}
	return nil
}

func copyReturn(b *ir.Block) (changed bool) {
	for i := len(b.Preds) - 1; i >= 0; i-- {
		in := b.Preds[i]
		result := slices.Clone(b.Term().Args)
		if len(result) > 0 && result[0].Block == b {
			result[0] = result[0].Args[i]
		}
		// A constant that a branch passes needs a block of its own in any case.
		if in.Block.Term().Op == ir.Branch && len(b.Phis) > 0 && len(result) > 0 && result[0].Op == ir.Const {
			in.Block = in.Block.SplitEdge(in.Index)
		}
		if in.Block.Term().Op == ir.Jump {
			in.Block.Unterminate()
			in.Block.Emit(ir.Return, ir.Void, result...)
			changed = true
		}
	}
	return changed
}
