package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/pass"
)

// Limits on turning a branch into selects.
const (
	maxSpeculated = 2 // operations in each arm
	maxSelects    = 2
)

// FormSelects replaces a branch around a little pure code by selects.
func FormSelects(o *pass.Context) {
	changed := false
	// Going backwards, inner conditionals go before the ones around them.
	for _, b := range slices.Backward(o.F.Blocks) {
		if len(b.Code) == 0 || b.Term().Op != ir.Branch {
			continue
		}
		yesArm, yes := arm(b.Succs[0])
		noArm, no := arm(b.Succs[1])
		if yes.Block != no.Block || yes.Block == b || differences(yes, no) > maxSelects {
			continue
		}
		cond := b.Term().Args[0]
		for _, v := range slices.Concat(yesArm, noArm) {
			b.Insert(v)
		}
		for _, phi := range yes.Block.Phis {
			if x, y := phi.Args[yes.Index], phi.Args[no.Index]; x != y {
				phi.Args[yes.Index] = b.Insert(o.F.NewValue(ir.Select, phi.Type, x, y, cond))
			}
		}
		for _, e := range b.Succs {
			if e.Block != yes.Block {
				e.Block.Code = e.Block.Code[len(e.Block.Code)-1:]
			}
		}
		noBlock := b.Succs[1].Block
		b.TakeOnly(0)
		if noBlock != yes.Block {
			noBlock.RetainSuccs(func(int) bool { return false })
		}
		for range 2 {
			if next := b.Succs[0].Block; next != b && len(next.Preds) == 1 && len(next.Code) <= maxSpeculated+1 {
				b.Absorb()
			}
			if len(b.Succs) != 1 {
				break
			}
		}
		changed = true
	}
	if changed {
		o.ChangedGraph()
		o.CleanUp = true
	}
}

// arm returns the code that may be run early on the way out along e, and the
// edge by which that way goes on.
func arm(e ir.Edge) ([]*ir.Value, ir.Edge) {
	b := e.Block
	if len(b.Preds) != 1 || len(b.Phis) > 0 || b.Term().Op != ir.Jump || len(b.Body()) > maxSpeculated {
		return nil, e
	}
	for _, v := range b.Body() {
		if !v.Speculable() || v.Op.IsSlow() {
			return nil, e
		}
	}
	return b.Body(), b.Succs[0]
}

// differences weighs the phis that tell two edges into one block apart.
func differences(a, b ir.Edge) int {
	n := 0
	for _, phi := range a.Block.Phis {
		if phi.Args[a.Index] != phi.Args[b.Index] {
			n++
			if phi.Type.IsFloat() && phi.Block.Func.Level != ir.Os && phi.Block.Func.Tuning&ir.SIMD == 0 { // engines branch for these anyway
				n += maxSelects
			}
		}
	}
	return n
}
