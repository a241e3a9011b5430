package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/pass"
)

// JoinRanges makes one unsigned comparison of two branches in a row that test one
// value against constants, as in c >= '0' && c <= '9'.
func JoinRanges(o *pass.Context) {
	changed := false
	for _, b := range slices.Backward(o.F.Blocks) {
		if len(b.Succs) == 2 && b.Term().Op == ir.Branch {
			changed = joinRange(b, 0) || joinRange(b, 1) || changed
		}
	}
	if changed {
		o.ChangedGraph()
	}
}

// joinRange tries the case that the second test lies along edge via of b.
func joinRange(b *ir.Block, via int) bool {
	second := b.Succs[via].Block
	if len(second.Preds) != 1 || len(second.Phis) > 0 || len(second.Code) > 3 || second.Term().Op != ir.Branch ||
		slices.ContainsFunc(second.Body(), func(v *ir.Value) bool { return !v.Speculable() }) {
		return false
	}
	for onward := range 2 {
		if !b.Succs[1-via].Same(second.Succs[1-onward]) {
			continue
		}
		p, _ := analysis.EdgeTest(ir.Edge{Block: b, Index: via})
		q, _ := analysis.EdgeTest(ir.Edge{Block: second, Index: onward})
		both, ok := p.Meet(q.Span, p.X.Type)
		if !ok || p.X != q.X || p.Y != nil || q.Y != nil {
			return false
		}
		b.TakeOnly(via)
		b.Absorb()
		b.Term().Args[0] = b.InsertRangeTest(p.X, ir.Case{Low: both.Low, High: both.Low + both.Extent})
		if onward == 1 {
			b.SwapSuccs()
		}
		return true
	}
	return false
}
