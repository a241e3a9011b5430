package scalar

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/middle/internal/pass"
)

// Sink moves an operation down to the block that leads to all its uses, so that
// other paths do not run it. It takes only those with one operand that is no
// constant, which then need no more registers than before.
func Sink(o *pass.Context) {
	if len(o.F.Blocks) == 1 {
		return
	}
	demands := pass.Scratch[[]demand](o)
	s := sinker{dom: o.Dom(), loops: o.Loops(), demands: ir.Table(*demands, o.F.NumValues())}
	*demands = s.demands
	for _, b := range o.F.Blocks {
		for _, phi := range b.Phis {
			for i, arg := range phi.Args {
				s.note(arg, b.Preds[i].Block, flow.Use{User: phi, Index: i})
			}
		}
	}
	// Going backwards, the users of a value have found their places before it.
	for _, b := range slices.Backward(o.F.Blocks) {
		for _, v := range slices.Backward(b.Code) {
			at := s.place(v)
			for _, arg := range v.Args {
				s.note(arg, at, flow.Use{})
			}
		}
	}
	if len(s.moves) > 0 {
		s.apply(o)
	}
}

type sinker struct {
	dom     *flow.Dom
	loops   *flow.Loops
	demands []demand // by value id
	moves   []move   // the last in the function first
}

// demand is where a value is needed.
type demand struct {
	block *ir.Block // the nearest that dominates all uses so far
	phi   flow.Use  // the only use, if that is a phi's
}

// move sends a value to the start of a block, or onto the edge to a phi.
type move struct {
	v *ir.Value
	demand
}

func (s *sinker) note(v *ir.Value, at *ir.Block, phi flow.Use) {
	switch d := &s.demands[v.ID]; {
	case v.Block == nil:
	case d.block == nil:
		*d = demand{at, phi}
	default:
		*d = demand{block: s.dom.Common(d.block, at)}
	}
}

// place decides where v goes, and returns the block where it needs its arguments.
func (s *sinker) place(v *ir.Value) *ir.Block {
	d := s.demands[v.ID]
	if d.block == nil || !v.Op.IsPure() || len(v.Args) > 2 || len(v.Args) == 2 && v.Args[1].Op != ir.Const && v.Args[1].Op != ir.Addr {
		return v.Block
	}
	if loop := s.loops.Of(d.block); loop != nil && !s.loops.Contains(loop, v.Block) {
		return v.Block
	}
	// On an edge that stays in the loop, the value most likely shares a local
	// with its phi, and needs no move.
	if phi := d.phi.User; phi != nil && (len(d.block.Succs) != 2 || s.loops.Depth(phi.Block) >= s.loops.Depth(d.block)) {
		d.phi = flow.Use{}
	}
	if d.block != v.Block || d.phi.User != nil {
		s.moves = append(s.moves, move{v, d})
	}
	return d.block
}

func (s *sinker) apply(o *pass.Context) {
	blocks, arrivals := len(o.F.Blocks), map[*ir.Block][]*ir.Value{}
	for _, m := range slices.Backward(s.moves) {
		to := m.block
		if m.phi.User != nil {
			e := m.phi.User.Block.Preds[m.phi.Index]
			if to = e.Block; to == m.block {
				to = to.SplitEdge(e.Index)
			}
		}
		m.v.Block, arrivals[to] = to, append(arrivals[to], m.v)
	}
	for _, b := range o.F.Blocks {
		b.Code = slices.DeleteFunc(b.Code, func(v *ir.Value) bool { return v.Block != b })
		if arriving := arrivals[b]; arriving != nil {
			b.Code = append(arriving, b.Code...)
		}
	}
	if len(o.F.Blocks) > blocks {
		o.ChangedGraph()
	}
}
