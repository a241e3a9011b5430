// Package simplify is the pass of that name. Its rules have files by subject.
package simplify

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/pass"
)

// Run propagates constants, rewrites operations into simpler ones, reuses
// equal values and loads, and decides branches. These feed one another, so they
// share one walk down the dominator tree.
func Run(o *pass.Context) {
	s := pass.Scratch[simplifier](o)
	s.o, s.f, s.dom, s.memory = o, o.F, o.Dom(), o.Memory()
	s.changed, s.cutEdges = false, false
	s.numbering.reset(o.F.NumValues())
	s.facts.Reset(o.F.NumValues())
	s.loads.reset(o.F)
	for i := 0; i < len(s.dom.Preorder); i++ {
		b := s.dom.Preorder[i]
		if i == 0 || s.entered(b) {
			s.block(b)
			continue
		}
		dead := s.dom.Subtree(b)
		for _, b := range dead {
			b.RetainSuccs(func(int) bool { return false })
		}
		i += len(dead) - 1
	}
	if s.cutEdges {
		o.ChangedGraph()
	} else if o.F.RemoveTrivialPhis() || s.changed {
		o.ChangedValues()
	}
}

type simplifier struct {
	o      *pass.Context
	f      *ir.Func
	dom    *flow.Dom
	memory *alias.Model

	numbering numbering
	facts     analysis.Facts
	loads     loadSearch

	b    *ir.Block
	code []*ir.Value // what b has been simplified to, so far

	changed, cutEdges bool
}

// entered reports whether an edge from outside its own subtree still leads to b.
func (s *simplifier) entered(b *ir.Block) bool {
	for _, e := range b.Preds {
		if !s.dom.Dominates(b, e.Block) {
			return true
		}
	}
	return false
}

func (s *simplifier) block(b *ir.Block) {
	s.b, s.code = b, s.code[:0]
	s.facts.Enter(b)
	for i, phi := range b.Phis {
		if phi.Op != ir.Phi {
			continue
		}
		phi.ResolveArgs()
		if w := simplifyPhi(phi, b.Phis[:i]); w != nil {
			phi.ReplaceWith(w)
			s.changed = true
		}
	}
	for _, v := range b.Body() {
		if v.Removed() {
			continue
		}
		v.ResolveArgs()
		s.f.At(v)
		if w := s.place(v); w != v {
			s.changed = true
			if w == nil {
				v.Delete()
			} else {
				v.ReplaceWith(w)
			}
		}
	}
	term := b.Term()
	term.ResolveArgs()
	s.f.At(term)
	if term.Op == ir.Branch || term.Op == ir.Switch {
		s.branch(term)
	}
	b.Code = append(append(b.Code[:0], s.code...), term)
}

// maxTwinSearch bounds how many earlier phis each one is compared with.
const maxTwinSearch = 16

func simplifyPhi(phi *ir.Value, earlier []*ir.Value) *ir.Value {
	// An input from a later block can be the only one if the block is unreachable.
	if sole := phi.SoleInput(); sole != nil && (sole.Block == nil || sole.Block.ID < phi.Block.ID) {
		return sole
	}
	var leaf *ir.Value
	for _, arg := range phi.Args {
		if arg.Op == ir.Undef || arg == phi {
			continue
		}
		if arg.Block != nil || arg.Op == ir.Slot || leaf != nil && leaf != arg {
			leaf = nil
			break
		}
		leaf = arg
	}
	if leaf != nil {
		return leaf
	}
	for _, other := range earlier[max(0, len(earlier)-maxTwinSearch):] {
		if other.Op == ir.Phi && sameInputs(phi, other) {
			return other
		}
	}
	return nil
}

func sameInputs(a, b *ir.Value) bool {
	for i, arg := range a.Args {
		if other := b.Args[i]; arg != other && (arg != a || other != b) {
			return false
		}
	}
	return true
}

// place adds v to the current block unless there is something simpler, and
// returns what stands for v: nil if v is void and has been done away with.
func (s *simplifier) place(v *ir.Value) *ir.Value {
	w := s.rewrite(v)
	if w == v && v.Op.IsPure() {
		w = s.numbering.intern(v, s.dom)
	}
	if w == v {
		s.code = append(s.code, v)
	}
	return w
}

// add places a value that a rule has made.
func (s *simplifier) add(v *ir.Value) *ir.Value {
	v.Block = s.b
	if v.Op == ir.Add {
		s.memory.Note(v)
	}
	s.changed = true
	return s.place(v)
}

// rewrite applies the rules. Each returns v itself if it has nothing better.
func (s *simplifier) rewrite(v *ir.Value) *ir.Value {
	switch v.Op {
	case ir.Load:
		return s.load(v)
	case ir.Store:
		return s.store(v)
	case ir.MemCopy, ir.MemFill:
		return s.bulk(v)
	case ir.Call:
		return s.libraryCall(v)
	case ir.CallIndirect:
		return s.indirectCall(v)
	case ir.Select:
		return s.selection(v)
	case ir.IsConst:
		if v.Args[0].Op == ir.Const {
			return s.f.Int(1)
		}
		return v
	}
	switch {
	case v.Op == ir.GetLane:
		return s.lane(v)
	case v.Op == ir.SetLane:
		return s.setLane(v)
	case v.Op == ir.Simd:
		return s.instruction(v)
	case !v.Op.IsPure() || v.Type == ir.V128 || len(v.Args) > 2:
		return v
	case len(v.Args) == 1:
		return s.unary(v)
	}
	return s.binary(v)
}

func (s *simplifier) unary(v *ir.Value) *ir.Value {
	x := v.Args[0]
	if x.Op == ir.Const {
		if c := s.f.Fold(v.Op, v.Type, x); c != nil {
			return c
		}
	}
	return s.conversion(v, x)
}

func (s *simplifier) binary(v *ir.Value) *ir.Value {
	x, y := v.Args[0], v.Args[1]
	if x.Op == ir.Const && y.Op == ir.Const {
		if c := s.f.Fold(v.Op, v.Type, x, y); c != nil {
			return c
		}
		return v
	}
	// Constants go on the right, where engines make immediates of them.
	if swapped := v.Op.Swapped(); swapped != ir.Invalid && (x.Op == ir.Const || x.Op == ir.Addr && y.Op != ir.Const && y.Op != ir.Addr) {
		x, y = y, x
		v.Op, v.Args[0], v.Args[1] = swapped, x, y
	}
	switch {
	case v.Op.IsIntCompare():
		return s.comparison(v, x, y)
	case x.Type.IsFloat():
		return s.floating(v, x, y)
	case y.Op == ir.Const:
		return s.withConstant(v, x, y.Aux)
	}
	return s.withVariable(v, x, y)
}

// Op places a binary operation.
func (s *simplifier) Op(op ir.Op, x, y *ir.Value) *ir.Value {
	t := x.Type
	if op.IsCompare() {
		t = ir.I32
	}
	return s.add(s.f.NewValue(op, t, x, y))
}

// sumLike places a sum that moves a pointer if another one does.
func (s *simplifier) sumLike(other, x, y *ir.Value) *ir.Value {
	v := s.f.NewValue(ir.Add, x.Type, x, y)
	v.Flags = other.Flags
	return s.add(v)
}

// OpConst places a binary operation with a constant on the right.
func (s *simplifier) OpConst(op ir.Op, x *ir.Value, c int64) *ir.Value {
	return s.Op(op, x, s.f.Const(x.Type, c))
}

// Convert places a unary operation.
func (s *simplifier) Convert(op ir.Op, t ir.Type, x *ir.Value) *ir.Value {
	return s.add(s.f.NewValue(op, t, x))
}

// branch simplifies a Branch or Switch.
func (s *simplifier) branch(term *ir.Value) {
	b, x := s.b, term.Args[0]
	if term.Op == ir.Branch {
		var negated bool
		if x, negated = bareCondition(x); negated {
			b.SwapSuccs()
		}
		s.changed = s.changed || x != term.Args[0]
		term.Args[0] = x
		if truth, known := s.decide(x); known {
			x = s.f.Bool(truth)
		}
	}
	if x.Op == ir.Undef {
		x = s.f.Const(x.Type, 0)
	}
	if x.Op == ir.Const {
		b.TakeOnly(b.SuccFor(x))
		s.cutEdges = true
	}
}

// bareCondition strips comparisons with zero from a condition.
func bareCondition(x *ir.Value) (bare *ir.Value, negated bool) {
	for (x.Op == ir.Eq || x.Op == ir.Ne) && x.Args[1].IsConst(0) && x.Args[0].Type == ir.I32 {
		x, negated = x.Args[0], negated != (x.Op == ir.Eq)
	}
	return x, negated
}

// decide reports whether a condition is other than zero here, if that is known.
func (s *simplifier) decide(cond *ir.Value) (truth, known bool) {
	return s.facts.Decide(analysis.TestOf(cond), s.b, s.dom)
}
