// Package loop has the passes on loops, a file for each.
package loop

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/middle/internal/pass"
)

// simpleLoop is an innermost loop with a preheader and one backward edge.
type simpleLoop struct {
	*flow.Loop
	loops       *flow.Loops
	entry, back int       // the indices of those edges among the header's predecessors
	entries     ir.Weight // how often it starts, if there is a profile
}

// simpleLoops returns the simple loops, and gives all loops preheaders.
func simpleLoops(o *pass.Context) []simpleLoop {
	addPreheaders(o)
	var simple []simpleLoop
	for _, loop := range o.Loops().All {
		if preds := loop.Header.Preds; !loop.Outer && len(preds) == 2 {
			l := simpleLoop{Loop: loop, loops: o.Loops(), entry: 0, back: 1}
			if l.contains(preds[0].Block) {
				l.entry, l.back = 1, 0
			}
			l.entries = preds[l.entry].Weight()
			simple = append(simple, l)
		}
	}
	return simple
}

func (l simpleLoop) contains(b *ir.Block) bool  { return l.loops.Contains(l.Loop, b) }
func (l simpleLoop) invariant(v *ir.Value) bool { return !l.contains(v.Block) }
func (l simpleLoop) preheader() *ir.Block       { return l.Header.Preds[l.entry].Block }
func (l simpleLoop) latch() *ir.Block           { return l.Header.Preds[l.back].Block }

// minFastWeight is the weight from which a loop is worth a second, faster version.
const minFastWeight = 10_000

// mayRun reports whether the loop matters and does that many rounds, as far as is known.
func (l simpleLoop) mayRun(rounds int) bool {
	weight := l.Header.Weight
	return weight == 0 || weight >= minFastWeight && uint64(weight) >= uint64(rounds)*uint64(l.entries)
}

// stepOf returns what each round adds to v, if v is a phi of the header that
// grows by an invariant. Otherwise it returns nil.
func (l simpleLoop) stepOf(v *ir.Value) *ir.Value {
	if v.Op != ir.Phi || v.Block != l.Header {
		return nil
	}
	if next := v.Args[l.back]; next.Op == ir.Add {
		for i, arg := range next.Args {
			if arg == v && l.invariant(next.Args[1-i]) {
				return next.Args[1-i]
			}
		}
	}
	return nil
}

// counter describes the test at the end of a loop: it goes round again if
// phi+offset op bound, and each round adds step to phi.
type counter struct {
	phi, bound   *ir.Value
	op           ir.Op
	offset, step int64
}

func (l simpleLoop) counter() (c counter, ok bool) {
	term := l.latch().Term()
	if term.Op != ir.Branch || !exits(l.loops, l.Loop, l.latch()) {
		return c, false
	}
	x := term.Args[0]
	c.op, c.bound = ir.Ne, term.Block.Func.Int(0)
	if x.Op.IsIntCompare() {
		if c.op, c.bound, x = x.Op, x.Args[1], x.Args[0]; l.invariant(x) {
			c.op, c.bound, x = c.op.Swapped(), x, c.bound
		}
	}
	if l.Header.Preds[l.back].Index == 1 {
		c.op = c.op.Negated()
	}
	if c.phi = x; x.Op == ir.Add && x.Args[1].Op == ir.Const {
		c.phi, c.offset = x.Args[0], x.Args[1].Aux
	}
	step := l.stepOf(c.phi)
	if step == nil || step.Op != ir.Const || !l.invariant(c.bound) {
		return c, false
	}
	const maxStep = 1 << 16
	c.step = step.Aux
	switch c.op {
	case ir.LtS, ir.LtU, ir.LeS, ir.LeU:
		return c, c.step > 0 && c.step < maxStep
	case ir.GtS, ir.GtU, ir.GeS, ir.GeU:
		return c, c.step < 0 && c.step > -maxStep
	}
	return c, c.op == ir.Ne && c.step != 0 && c.step > -maxStep && c.step < maxStep
}

// rounds returns how often the loop runs, or 0 unless that is a constant up to limit.
func (l simpleLoop) rounds(c counter, limit int) int {
	start := c.phi.Args[l.entry]
	if start.Op != ir.Const || c.bound.Op != ir.Const {
		return 0
	}
	for n := 1; n <= limit; n++ {
		if tested := start.Type.Wrap(start.Aux + c.offset + int64(n-1)*c.step); !c.op.Holds(start.Type, tested, c.bound.Aux) {
			return n
		}
	}
	return 0
}

// maxLinearDepth bounds the expressions that count as linear.
const maxLinearDepth = 6

// linear reports whether each round adds the same amount to v, and how many
// operations within the loop compute it.
func (l simpleLoop) linear(v *ir.Value, depth int) (operations int, ok bool) {
	switch {
	case l.invariant(v) || l.stepOf(v) != nil:
		return 0, true
	case depth == 0:
		return 0, false
	case v.Op == ir.Add, v.Op == ir.Sub:
	case v.Op == ir.Mul && (l.invariant(v.Args[0]) || l.invariant(v.Args[1])):
	case v.Op == ir.Shl && l.invariant(v.Args[1]):
	default:
		return 0, false
	}
	x, xLinear := l.linear(v.Args[0], depth-1)
	y, yLinear := l.linear(v.Args[1], depth-1)
	return x + y + 1, xLinear && yLinear
}

// stride returns what each round adds to a linear value, if that is a constant.
func (l simpleLoop) stride(v *ir.Value) (stride int64, ok bool) {
	if l.invariant(v) {
		return 0, true
	}
	if step := l.stepOf(v); step != nil {
		return step.Aux, step.Op == ir.Const
	}
	x, xKnown := l.stride(v.Args[0])
	y, yKnown := l.stride(v.Args[1])
	switch c := v.Args[1]; v.Op {
	case ir.Add:
		return x + y, xKnown && yKnown
	case ir.Sub:
		return x - y, xKnown && yKnown
	case ir.Mul:
		return v.Type.Wrap(x * c.Aux), xKnown && c.Op == ir.Const
	default:
		return v.Type.Wrap(x << (c.Aux & (v.Type.Bits() - 1))), xKnown && c.Op == ir.Const
	}
}

// addressStride returns the constant by which an access moves in each round.
func (l simpleLoop) addressStride(access *ir.Value) (stride int64, ok bool) {
	if _, ok := l.linear(access.Args[0], maxLinearDepth); !ok {
		return 0, false
	}
	return l.stride(access.Args[0])
}

// early adds an operation to the preheader. It folds constants, so that the next
// pass sees a constant step as one.
func (l simpleLoop) early(op ir.Op, x, y *ir.Value) *ir.Value {
	if x.Op == ir.Const && y.Op == ir.Const {
		if c := l.Header.Func.Fold(op, x.Type, x, y); c != nil {
			return c
		}
	}
	return l.preheader().Insert(l.Header.Func.NewValue(op, x.Type, x, y))
}

// start computes before the loop what a linear value is in the first round.
func (l simpleLoop) start(v *ir.Value) *ir.Value {
	switch {
	case l.invariant(v):
		return v
	case v.Op == ir.Phi:
		return v.Args[l.entry]
	}
	first := l.early(v.Op, l.start(v.Args[0]), l.start(v.Args[1]))
	if first.Op == v.Op {
		first.Flags = v.Flags
	}
	return first
}

// growth computes before the loop what each round adds to a linear value.
func (l simpleLoop) growth(v *ir.Value) *ir.Value {
	switch {
	case l.invariant(v):
		return l.Header.Func.Const(v.Type, 0)
	case v.Op == ir.Phi:
		return l.stepOf(v)
	case v.Op == ir.Add || v.Op == ir.Sub:
		return l.early(v.Op, l.growth(v.Args[0]), l.growth(v.Args[1]))
	case l.invariant(v.Args[1]):
		return l.early(v.Op, l.growth(v.Args[0]), v.Args[1])
	}
	return l.early(ir.Mul, l.growth(v.Args[1]), v.Args[0])
}
