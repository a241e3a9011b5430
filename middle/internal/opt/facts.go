package opt

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
)

// test is a claim about the integer x: that x op y holds or, if y is nil, that
// x lies in a range.
type test struct {
	x, y *ir.Value
	op   ir.Op
	span
}

// span is the numbers from low to low+extent, which may wrap around.
type span struct{ low, extent uint64 }

func (a span) complement(t ir.Type) span {
	return span{(a.low + a.extent + 1) & t.Mask(), t.Mask() - a.extent - 1}
}

func (a span) within(b span, t ir.Type) bool {
	start := (a.low - b.low) & t.Mask()
	return start <= b.extent && a.extent <= b.extent-start
}

// spanOf returns the values of x for which x op c holds. It fails if that is all
// of them or none.
func spanOf(op ir.Op, c *ir.Value) (s span, ok bool) {
	mask, least := c.Type.Mask(), uint64(0)
	switch op {
	case ir.Eq:
		return span{c.Unsigned(), 0}, true
	case ir.LtS, ir.LeS:
		least = c.Type.SignBit()
	case ir.LtU, ir.LeU:
	default:
		s, ok = spanOf(op.Negated(), c)
		return s.complement(c.Type), ok
	}
	s = span{least, (c.Unsigned() - least) & mask}
	if op == ir.LtS || op == ir.LtU {
		s.extent = (s.extent - 1) & mask
	}
	return s, s.extent != mask
}

// testOf returns the claim that cond is other than zero.
func testOf(cond *ir.Value) test {
	if cond.Op.IsIntCompare() {
		return comparisonTest(cond.Op, cond.Args[0].Resolve(), cond.Args[1].Resolve())
	}
	return test{x: cond, span: span{1, cond.Type.Mask() - 1}}
}

func comparisonTest(op ir.Op, x, y *ir.Value) test {
	if y.Op == ir.Const {
		if s, ok := spanOf(op, y); ok {
			return rangeTest(x, s)
		}
	}
	if x.ID < y.ID {
		return test{x: y, y: x, op: op.Swapped()}
	}
	return test{x: x, y: y, op: op}
}

// rangeTest states a range of x+c as a range of x.
func rangeTest(x *ir.Value, s span) test {
	if x.Op == ir.Add && x.Args[1].Op == ir.Const {
		x, s.low = x.Args[0].Resolve(), (s.low-x.Args[1].Unsigned())&x.Type.Mask()
	}
	return test{x: x, span: s}
}

func (t test) negated() test {
	if t.y == nil {
		t.span = t.complement(t.x.Type)
	} else {
		t.op = t.op.Negated()
	}
	return t
}

// edgeTest returns what holds when control takes an incoming edge.
func edgeTest(e ir.Edge) (t test, ok bool) {
	switch term := e.Block.Term(); {
	case term.Op == ir.Branch:
		if t = testOf(term.Args[0].Resolve()); e.Index == 1 {
			t = t.negated()
		}
		return t, true
	case term.Op == ir.Switch && e.Index > 0:
		c, x := e.Block.Cases[e.Index-1], term.Args[0].Resolve()
		return rangeTest(x, span{c.Low, c.High - c.Low}), c.High-c.Low != x.Type.Mask()
	}
	return test{}, false
}

// outcomes lists for each comparison the ways that two numbers may relate for it
// to hold: equal, or one of the four pairs of signed and unsigned order.
var outcomes = [ir.NumOps]uint8{
	ir.Eq: 0b00001, ir.Ne: 0b11110,
	ir.LtS: 0b00110, ir.LeS: 0b00111, ir.GtS: 0b11000, ir.GeS: 0b11001,
	ir.LtU: 0b01010, ir.LeU: 0b01011, ir.GtU: 0b10100, ir.GeU: 0b10101,
}

func (t test) implies(other test) bool {
	switch {
	case t.x != other.x || t.y != other.y:
		return false
	case t.y == nil:
		return t.within(other.span, t.x.Type)
	}
	return outcomes[t.op]&^outcomes[other.op] == 0
}

// decides reports the truth of a query where t holds, if that settles it.
func (t test) decides(query test) (truth, known bool) {
	truth = t.implies(query)
	return truth, truth || t.implies(query.negated())
}

// evident decides a range test from the way that x is computed.
func (t test) evident() (truth, known bool) {
	x, mask := t.x, t.x.Type.Mask()
	var s span
	switch {
	case t.y != nil:
		return false, false
	case x.Op == ir.Const:
		s = span{x.Unsigned(), 0}
	case isNonNull(x):
		s = span{1, mask - 1}
	case x.Op == ir.Ext8, x.Op == ir.Ext16, x.Op == ir.ExtendS, x.Op == ir.Load && x.Width.Signed():
		half := uint64(1) << (x.SignedBits() - 1)
		s = span{-half & mask, 2*half - 1}
	default:
		s = span{0, x.MaybeOnes()}
	}
	return test{x: x, span: s}.decides(t)
}

func isNonNull(x *ir.Value) bool {
	if x.Op == ir.Add && x.Args[1].Op == ir.Const && x.Args[0].Op == ir.Slot {
		return uint64(x.Args[1].Aux) <= uint64(x.Args[0].Aux)
	}
	return x.Op == ir.Slot || x.Op == ir.Alloca ||
		x.Op == ir.Addr && (x.Sym.Linkage != ir.Weak || x.Sym.Defined()) && x.Aux >= 0
}

// facts remembers the tests that the branches above the current block imply.
// Blocks are entered in dominator-tree preorder.
type facts struct {
	latest []int32 // by value id: one more than an index into all, or 0
	all    []fact
}

type fact struct {
	test
	from    *ir.Block // it holds in the blocks that this one dominates
	earlier int32     // like latest
}

// maxFacts bounds how many facts about one value a query consults.
const maxFacts = 8

func (k *facts) reset(values int) { k.latest, k.all = ir.Table(k.latest, values), k.all[:0] }

func (k *facts) enter(b *ir.Block) {
	if len(b.Preds) != 1 {
		return
	}
	t, ok := edgeTest(b.Preds[0])
	if !ok {
		return
	}
	for int(t.x.ID) >= len(k.latest) {
		k.latest = append(k.latest, 0)
	}
	k.all = append(k.all, fact{t, b, k.latest[t.x.ID]})
	k.latest[t.x.ID] = int32(len(k.all))
}

func (k *facts) decide(query test, at *ir.Block, dom *flow.Dom) (truth, known bool) {
	if truth, known = query.evident(); known || int(query.x.ID) >= len(k.latest) {
		return truth, known
	}
	link := &k.latest[query.x.ID]
	for consulted := 0; *link != 0 && consulted < maxFacts; {
		f := &k.all[*link-1]
		if !dom.Dominates(f.from, at) {
			*link = f.earlier // the walk has left its subtree for good
			continue
		}
		if truth, known = f.decides(query); known {
			return truth, true
		}
		link = &f.earlier
		consulted++
	}
	return false, false
}
