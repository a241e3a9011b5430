package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/pass"
)

// tailCall is a call of the function itself whose result is returned, perhaps
// after one addition or multiplication, which can as well be done beforehand.
type tailCall struct {
	call    *ir.Value
	combine *ir.Value // or nil
}

// LoopTailCalls turns self-recursion in tail position into a loop.
func LoopTailCalls(o *pass.Context) {
	f := o.F
	if !f.Sym.Final() || f.Tuning&ir.NoTailCalls != 0 {
		return
	}
	var calls []tailCall
	var accumulate ir.Op
	var frame *frameUse
	for _, b := range f.Blocks {
		t, ok := findTailCall(b)
		if !ok || t.combine != nil && (f.Tuning&ir.MustTail != 0 || accumulate != ir.Invalid && t.combine.Op != accumulate) {
			continue
		}
		if frame == nil {
			frame = findFrameUse(o)
		}
		if frame.neededBy(t.call) {
			continue
		}
		if calls = append(calls, t); t.combine != nil {
			accumulate = t.combine.Op
		}
	}
	if len(calls) == 0 {
		return
	}

	header := f.Entry().SplitAt(0)
	f.Entry().Jump(header)
	for _, param := range f.Params {
		header.NewPhi(param.Type)
		param.Flags = 0 // restrict holds for one call, not across rounds
	}
	f.ReplaceParams(header.Phis)
	for i, param := range f.Params {
		header.Phis[i].Args = append(header.Phis[i].Args, param)
	}
	var total *ir.Value
	if result := f.Sym.Sig.Result; accumulate == ir.Mul {
		total = header.NewPhi(result, f.Const(result, 1))
	} else if accumulate == ir.Add {
		total = header.NewPhi(result, f.Const(result, 0))
	}
	for _, t := range calls {
		t.jumpTo(header, total)
	}
	for _, b := range f.Blocks {
		if term := b.Term(); total != nil && term.Op == ir.Return {
			term.Args[0] = b.Insert(f.NewValue(accumulate, total.Type, total, term.Args[0]))
		}
	}
	o.ChangedGraph()
}

func findTailCall(b *ir.Block) (t tailCall, ok bool) {
	result, returns := b.ReturnedValue()
	if !returns {
		return t, false
	}
	for _, v := range slices.Backward(b.Body()) {
		switch {
		case v.Op == ir.Call && v.Sym == b.Func.Sym && v.Fits(v.Sym.Sig) && !v.Has(ir.Variadic):
			t.call = v
			if result != nil && result != v {
				t.combine = result
			}
			return t, t.resultFlowsOut()
		case !v.Op.IsPure() && !v.Op.IsMarker():
			return t, false
		}
	}
	return t, false
}

// resultFlowsOut reports whether combine, if any, is the call's only user.
func (t tailCall) resultFlowsOut() bool {
	b := t.call.Block
	for _, v := range b.Body() {
		if v != t.combine && (slices.Contains(v.Args, t.call) || t.combine != nil && slices.Contains(v.Args, t.combine)) {
			return false
		}
	}
	c := t.combine
	return c == nil || c.Block == b && (c.Op == ir.Add || c.Op == ir.Mul) && (c.Args[0] == t.call) != (c.Args[1] == t.call)
}

func (t tailCall) jumpTo(header *ir.Block, total *ir.Value) {
	b := t.call.Block
	for i, arg := range t.call.Args {
		header.Phis[i].Args = append(header.Phis[i].Args, arg)
	}
	if t.combine != nil {
		t.combine.Args[slices.Index(t.combine.Args, t.call)] = total
		total.Args = append(total.Args, t.combine)
	} else if total != nil {
		total.Args = append(total.Args, total)
	}
	t.call.Delete()
	b.Unterminate()
	b.Jump(header)
}
