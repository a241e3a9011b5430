package analysis

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
)

// Test is a claim about the integer X: that X op Y holds or, if Y is nil, that
// X lies in a range.
type Test struct {
	X, Y *ir.Value
	op   ir.Op
	Span
}

// Span is the numbers from Low to Low+Extent, which may wrap around.
type Span struct{ Low, Extent uint64 }

// Complement returns the other numbers of type t.
func (a Span) Complement(t ir.Type) Span {
	return Span{(a.Low + a.Extent + 1) & t.Mask(), t.Mask() - a.Extent - 1}
}

func (a Span) within(b Span, t ir.Type) bool {
	start := (a.Low - b.Low) & t.Mask()
	return start <= b.Extent && a.Extent <= b.Extent-start
}

// SpanOf returns the values of x for which x op c holds. It fails if that is all
// of them or none.
func SpanOf(op ir.Op, c *ir.Value) (s Span, ok bool) {
	mask, least := c.Type.Mask(), uint64(0)
	switch op {
	case ir.Eq:
		return Span{c.Unsigned(), 0}, true
	case ir.LtS, ir.LeS:
		least = c.Type.SignBit()
	case ir.LtU, ir.LeU:
	default:
		s, ok = SpanOf(op.Negated(), c)
		return s.Complement(c.Type), ok
	}
	s = Span{least, (c.Unsigned() - least) & mask}
	if op == ir.LtS || op == ir.LtU {
		s.Extent = (s.Extent - 1) & mask
	}
	return s, s.Extent != mask
}

// TestOf returns the claim that cond is other than zero.
func TestOf(cond *ir.Value) Test {
	if cond.Op.IsIntCompare() {
		return comparisonTest(cond.Op, cond.Args[0].Resolve(), cond.Args[1].Resolve())
	}
	return Test{X: cond, Span: Span{1, cond.Type.Mask() - 1}}
}

func comparisonTest(op ir.Op, x, y *ir.Value) Test {
	if y.Op == ir.Const {
		if s, ok := SpanOf(op, y); ok {
			return rangeTest(x, s)
		}
	}
	if x.ID < y.ID {
		return Test{X: y, Y: x, op: op.Swapped()}
	}
	return Test{X: x, Y: y, op: op}
}

// rangeTest states a range of x+c as a range of x.
func rangeTest(x *ir.Value, s Span) Test {
	if x.Op == ir.Add && x.Args[1].Op == ir.Const {
		x, s.Low = x.Args[0].Resolve(), (s.Low-x.Args[1].Unsigned())&x.Type.Mask()
	}
	return Test{X: x, Span: s}
}

func (t Test) negated() Test {
	if t.Y == nil {
		t.Span = t.Complement(t.X.Type)
	} else {
		t.op = t.op.Negated()
	}
	return t
}

// EdgeTest returns what holds when control takes an incoming edge.
func EdgeTest(e ir.Edge) (t Test, ok bool) {
	switch term := e.Block.Term(); {
	case term.Op == ir.Branch:
		if t = TestOf(term.Args[0].Resolve()); e.Index == 1 {
			t = t.negated()
		}
		return t, true
	case term.Op == ir.Switch && e.Index > 0:
		c, x := e.Block.Cases[e.Index-1], term.Args[0].Resolve()
		return rangeTest(x, Span{c.Low, c.High - c.Low}), c.High-c.Low != x.Type.Mask()
	}
	return Test{}, false
}

// outcomes lists for each comparison the ways that two numbers may relate for it
// to hold: equal, or one of the four pairs of signed and unsigned order.
var outcomes = [ir.NumOps]uint8{
	ir.Eq: 0b00001, ir.Ne: 0b11110,
	ir.LtS: 0b00110, ir.LeS: 0b00111, ir.GtS: 0b11000, ir.GeS: 0b11001,
	ir.LtU: 0b01010, ir.LeU: 0b01011, ir.GtU: 0b10100, ir.GeU: 0b10101,
}

func (t Test) implies(other Test) bool {
	switch {
	case t.X != other.X || t.Y != other.Y:
		return false
	case t.Y == nil:
		return t.within(other.Span, t.X.Type)
	}
	return outcomes[t.op]&^outcomes[other.op] == 0
}

// decides reports the truth of a query where t holds, if that settles it.
func (t Test) decides(query Test) (truth, known bool) {
	truth = t.implies(query)
	return truth, truth || t.implies(query.negated())
}

// evident decides a range test from the way that x is computed.
func (t Test) evident() (truth, known bool) {
	x, mask := t.X, t.X.Type.Mask()
	var s Span
	switch {
	case t.Y != nil:
		return false, false
	case x.Op == ir.Const:
		s = Span{x.Unsigned(), 0}
	case isNonNull(x):
		s = Span{1, mask - 1}
	case x.Op == ir.Ext8, x.Op == ir.Ext16, x.Op == ir.ExtendS, x.Op == ir.Load && x.Width.Signed():
		half := uint64(1) << (x.SignedBits() - 1)
		s = Span{-half & mask, 2*half - 1}
	default:
		s = Span{0, x.MaybeOnes()}
	}
	return Test{X: x, Span: s}.decides(t)
}

func isNonNull(x *ir.Value) bool {
	if x.Op == ir.Add && x.Args[1].Op == ir.Const && x.Args[0].Op == ir.Slot {
		return uint64(x.Args[1].Aux) <= uint64(x.Args[0].Aux)
	}
	return x.Op == ir.Slot || x.Op == ir.Alloca ||
		x.Op == ir.Addr && (x.Sym.Linkage != ir.Weak || x.Sym.Defined()) && x.Aux >= 0
}

// Facts remembers the tests that the branches above the current block imply.
// Blocks are entered in dominator-tree preorder.
type Facts struct {
	latest []int32 // by value id: one more than an index into all, or 0
	all    []fact
}

type fact struct {
	Test
	from    *ir.Block // it holds in the blocks that this one dominates
	earlier int32     // like latest
}

// maxFacts bounds how many facts about one value a query consults.
const maxFacts = 8

// Reset forgets all, for a function with that many values.
func (k *Facts) Reset(values int) { k.latest, k.all = ir.Table(k.latest, values), k.all[:0] }

// Enter records what the way into b implies.
func (k *Facts) Enter(b *ir.Block) {
	if len(b.Preds) != 1 {
		return
	}
	t, ok := EdgeTest(b.Preds[0])
	if !ok {
		return
	}
	for int(t.X.ID) >= len(k.latest) {
		k.latest = append(k.latest, 0)
	}
	k.all = append(k.all, fact{t, b, k.latest[t.X.ID]})
	k.latest[t.X.ID] = int32(len(k.all))
}

// Decide reports the truth of a query in a block, if that is known.
func (k *Facts) Decide(query Test, at *ir.Block, dom *flow.Dom) (truth, known bool) {
	if truth, known = query.evident(); known || int(query.X.ID) >= len(k.latest) {
		return truth, known
	}
	link := &k.latest[query.X.ID]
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

// Meet returns the numbers in both spans, if those form one span.
func (a Span) Meet(b Span, t ir.Type) (Span, bool) {
	intoA, intoB := (b.Low-a.Low)&t.Mask(), (a.Low-b.Low)&t.Mask()
	switch startsInA, startsInB := intoA <= a.Extent, intoB <= b.Extent; {
	case startsInA && (!startsInB || intoA == 0):
		return Span{b.Low, min(b.Extent, a.Extent-intoA)}, true
	case startsInB && !startsInA:
		return Span{a.Low, min(a.Extent, b.Extent-intoB)}, true
	}
	return Span{}, false
}
