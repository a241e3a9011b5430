package opt

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// joinRanges makes one unsigned comparison of two branches in a row that test one
// value against constants, as in c >= '0' && c <= '9'.
func joinRanges(o *optimizer) {
	changed := false
	for _, b := range slices.Backward(o.f.Blocks) {
		if len(b.Succs) == 2 && b.Term().Op == ir.Branch {
			changed = joinRange(b, 0) || joinRange(b, 1) || changed
		}
	}
	if changed {
		o.changedGraph()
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
		p, _ := edgeTest(ir.Edge{Block: b, Index: via})
		q, _ := edgeTest(ir.Edge{Block: second, Index: onward})
		both, ok := p.meet(q.span, p.x.Type)
		if !ok || p.x != q.x || p.y != nil || q.y != nil {
			return false
		}
		b.TakeOnly(via)
		b.Absorb()
		b.Term().Args[0] = b.InsertRangeTest(p.x, ir.Case{Low: both.low, High: both.low + both.extent})
		if onward == 1 {
			b.SwapSuccs()
		}
		return true
	}
	return false
}

// meet returns the numbers in both spans, if those form one span.
func (a span) meet(b span, t ir.Type) (span, bool) {
	intoA, intoB := (b.low-a.low)&t.Mask(), (a.low-b.low)&t.Mask()
	switch startsInA, startsInB := intoA <= a.extent, intoB <= b.extent; {
	case startsInA && (!startsInB || intoA == 0):
		return span{b.low, min(b.extent, a.extent-intoA)}, true
	case startsInB && !startsInA:
		return span{a.low, min(a.extent, b.extent-intoB)}, true
	}
	return span{}, false
}
