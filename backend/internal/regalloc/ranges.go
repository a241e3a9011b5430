package regalloc

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/colour"
	"github.com/weircc/weir/internal/ir/flow"
)

// findRanges lays the blocks out along the dominator tree, and fills in the
// table of live ranges.
func (a *Allocation) findRanges() {
	a.layOut()
	wanted := make([]bool, len(a.byID))
	for _, v := range a.values {
		wanted[v.op.ID] = true
	}
	var live flow.Liveness
	live.Compute(a.f, wanted)
	for _, v := range a.values {
		a.cover(v, live.Of(v.op).Out)
	}
}

func (a *Allocation) layOut() {
	a.loadInput()
	var dom flow.Dom
	dom.Compute(a.f)
	a.byID, a.heads = make([]*value, a.f.NumValues()), make([]int32, a.f.NumBlocks())
	define := func(op *ir.Value) {
		if op.Type != ir.Void {
			a.byID[op.ID] = &value{op: op, number: len(a.values), defined: int32(len(a.steps) - 1)}
			a.values = append(a.values, a.byID[op.ID])
		}
	}
	for _, b := range dom.Preorder {
		a.heads[b.ID], a.steps = int32(len(a.steps)), append(a.steps, step{block: b})
		for op := range b.Values() {
			if op.Op != ir.Phi {
				a.steps = append(a.steps, step{block: b, op: op})
			}
			define(op)
		}
	}
	for i, s := range a.steps {
		for _, arg := range s.reads() {
			if v := a.of(arg); v != nil {
				v.uses = append(v.uses, int32(i))
			}
		}
	}
}

// loadInput leaves the input to moves alone, since it is a temporary.
func (a *Allocation) loadInput() {
	var loaded *ir.Value
	for _, b := range a.f.Blocks {
		for op := range b.Values() {
			for i, arg := range op.Args {
				if arg.Op != ir.Param || isMove(op) {
					continue
				}
				if a.f.Here = a.f.Start; loaded == nil {
					loaded = a.f.NewValue(ir.Add, ir.I32, arg, a.f.Int(0))
				}
				op.Args[i] = loaded
			}
		}
	}
	if entry := a.f.Entry(); loaded != nil {
		loaded.Block, entry.Code = entry, append([]*ir.Value{loaded}, entry.Code...)
	}
}

// reads returns the operands of a step. Those of a terminator include what its
// edges pass to phis.
func (s step) reads() []*ir.Value {
	if s.op == nil {
		return nil
	}
	args := slices.Clip(s.op.Args)
	if s.op.Op.IsTerminator() {
		for _, e := range s.block.Succs {
			for _, phi := range e.Block.Phis {
				args = append(args, phi.Args[e.Index])
			}
		}
	}
	return args
}

// end returns the step after the last of b.
func (a *Allocation) end(b *ir.Block) int32 { return a.heads[b.ID] + 1 + int32(len(b.Code)) }

// cover finds the pieces of v, given the blocks that it is live out of.
func (a *Allocation) cover(v *value, out []*ir.Block) {
	start := position(v.defined, writing)
	covered := []colour.Piece{{Start: start, End: start + 1}}
	reach := func(b *ir.Block, end int32) {
		covered = append(covered, colour.Piece{Start: max(start, position(a.heads[b.ID], reloading)), End: end})
	}
	for _, use := range v.uses {
		reach(a.steps[use].block, position(use, reading))
	}
	for _, b := range out {
		reach(b, position(a.end(b), reloading))
	}
	slices.SortFunc(covered, func(p, q colour.Piece) int { return cmp.Compare(p.Start, q.Start) })
	for _, p := range covered {
		if last := len(v.pieces) - 1; last >= 0 && p.Start <= v.pieces[last].End {
			v.pieces[last].End = max(v.pieces[last].End, p.End)
		} else {
			v.pieces = append(v.pieces, colour.Piece{Start: p.Start, End: p.End, Range: &v.Range})
		}
	}
}

// sweep follows which values are live, from one position to a later one.
type sweep struct {
	waiting, live []span
}

type span struct {
	start, end int32
	*value
}

func (a *Allocation) sweep() *sweep {
	s := new(sweep)
	for _, v := range a.values {
		for _, p := range v.pieces {
			s.waiting = append(s.waiting, span{p.Start, p.End, v})
		}
	}
	slices.SortStableFunc(s.waiting, func(p, q span) int { return cmp.Compare(p.start, q.start) })
	return s
}

func (s *sweep) advance(position int32) {
	for ; len(s.waiting) > 0 && s.waiting[0].start <= position; s.waiting = s.waiting[1:] {
		s.live = append(s.live, s.waiting[0])
	}
	s.live = slices.DeleteFunc(s.live, func(p span) bool { return p.end <= position })
}
