package loop

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

const (
	vectorSize = 16
	// maxOverlapTests bounds what a loop checks at run time before it starts.
	maxOverlapTests = 12
	maxVectorBlocks = 16
	maxVectorCost   = 400
)

// Vectorize gives a counted loop a SIMD version, if its accesses step through arrays. The
// original does the rounds left over, and all of them if the arrays turn out to overlap.
func Vectorize(o *pass.Context) {
	if o.F.Tuning&ir.SIMD == 0 || !mayUnroll(o) {
		return
	}
	loops, changed := simpleLoops(o), false
	memory := o.Memory()
	for _, l := range loops {
		count, counted := l.counter()
		if !counted || l.latch().Term().Has(ir.Unrolled) || len(l.Blocks) > maxVectorBlocks || analysis.CostOf(l.Blocks...) > maxVectorCost {
			continue
		}
		z := vectorizer{widener: newWidener(l), memory: memory, count: count}
		if z.findAccesses() && l.rounds(count, int(2*z.lanes)) == 0 && l.mayRun(int(2*z.lanes)) && z.findOverlaps() && z.widenBody() {
			z.transform()
			changed = true
		}
	}
	if changed {
		o.ChangedGraph()
		o.CleanUp = true
	}
}

type vectorizer struct {
	widener
	memory *alias.Model
	count  counter

	accesses   []*ir.Value
	mayOverlap [][2]*ir.Value // pairs of accesses
	reductions []reduction
}

// findAccesses also settles how many rounds go at a time: a vector of the smallest elements.
func (z *vectorizer) findAccesses() bool {
	for _, b := range z.Blocks {
		if b.Term().Op == ir.Switch || b != z.latch() && exits(z.loops, z.Loop, b) || b != z.Header && b.IsLoopHeader() {
			return false
		}
		for _, v := range b.Body() {
			if v.Op.IsPure() {
				continue
			}
			if v.Op != ir.Load && v.Op != ir.Store || v.Has(ir.Volatile) || v.AccessType() == ir.V128 {
				return false
			}
			if stride, ok := z.addressStride(v); !ok || stride != v.AccessSize() {
				return false
			}
			z.lanes, z.accesses = max(z.lanes, vectorSize/v.AccessSize()), append(z.accesses, v)
		}
	}
	return z.lanes != 0 && !slices.ContainsFunc(z.accesses, func(v *ir.Value) bool { return !z.alwaysTouched(v) })
}

// alwaysTouched reports whether every round accesses the bytes that v does, so that all lanes may.
func (z *vectorizer) alwaysTouched(v *ir.Value) bool {
	touched := map[*ir.Block]bool{}
	for _, b := range z.Blocks {
		touched[b] = b != z.Header && !slices.ContainsFunc(b.Preds, func(e ir.Edge) bool { return !touched[e.Block] }) ||
			slices.ContainsFunc(b.Code, func(w *ir.Value) bool {
				return (w.Op == ir.Load || w.Op == ir.Store) && z.samePlace(w.Args[0], v.Args[0]) && w.Aux == v.Aux && w.AccessSize() == v.AccessSize()
			})
	}
	return touched[z.latch()]
}

// samePlace sees through an address that each arm of a condition computes for itself.
func (z *vectorizer) samePlace(a, b *ir.Value) bool {
	return a == b || a.Op == b.Op && a.Op != ir.Phi && !z.invariant(a) && !z.invariant(b) && slices.EqualFunc(a.Args, b.Args, z.samePlace)
}

// findOverlaps lists the pairs of accesses whose order SIMD might change. Those of one size
// move in step, so a pair is safe if it is at one place or all the lanes apart. Otherwise
// the later of a pair in one round ends up after the earlier in the next.
func (z *vectorizer) findOverlaps() bool {
	for i, v := range z.accesses {
		for _, w := range z.accesses[:i] {
			a, b := z.memory.Accessed(v), z.memory.Accessed(w)
			switch distance := max(a.Offset-b.Offset, b.Offset-a.Offset); {
			case v.Op == ir.Load && w.Op == ir.Load:
			case a.SameBase(b) && distance != 0 && distance < z.lanes*a.Size:
				return false
			case a.SameBase(b):
			case w.Op == ir.Load && z.memory.Feeds(a, b), w.Op == ir.Store && z.memory.Overlap(a, b):
				if a.Size != b.Size && z.count.phi.Type != ir.I32 {
					return false
				}
				z.mayOverlap = append(z.mayOverlap, [2]*ir.Value{v, w})
			}
		}
	}
	return len(z.mayOverlap) <= maxOverlapTests
}

// overlapTest computes in the preheader whether some pair is unsafe.
func (z *vectorizer) overlapTest() *ir.Value {
	unsafe, number := z.f.Int(0), z.f.Int
	for _, pair := range z.mayOverlap {
		bases := z.early(ir.Sub, z.start(pair[0].Args[0]), z.start(pair[1].Args[0]))
		distance := z.early(ir.Add, bases, number(pair[0].Aux-pair[1].Aux))
		var meet *ir.Value
		if reach := z.lanes * pair[0].AccessSize(); pair[0].AccessSize() == pair[1].AccessSize() {
			near := z.early(ir.LtU, z.early(ir.Add, distance, number(reach-1)), number(2*reach-1))
			meet = z.early(ir.And, near, z.early(ir.Ne, distance, number(0)))
		} else {
			meet = z.early(ir.Or, z.early(ir.LtU, distance, z.extent(pair[1])), z.early(ir.LtU, z.early(ir.Sub, number(0), distance), z.extent(pair[0])))
		}
		unsafe = z.early(ir.Or, unsafe, meet)
	}
	return unsafe
}

// extent computes in the preheader how many bytes an access goes over, in the rounds that may
// be done with SIMD.
func (z *vectorizer) extent(access *ir.Value) *ir.Value {
	c := z.count
	near, far := z.early(ir.Add, c.phi.Args[z.entry], z.f.Int(c.offset-c.step)), c.bound
	if c.step < 0 {
		near, far = far, near
	}
	rounds := z.early(ir.DivU, z.early(ir.Sub, far, near), z.f.Int(max(c.step, -c.step)))
	return z.early(ir.Mul, rounds, z.f.Int(access.AccessSize()))
}

// widenBody makes the code of the fast loop, and reports whether all could be expressed.
func (z *vectorizer) widenBody() bool {
	for _, v := range z.accesses {
		z.access(v)
	}
	for _, phi := range z.Header.Phis {
		if z.stepOf(phi) == nil {
			z.reductions = append(z.reductions, z.reduce(phi))
		}
	}
	return !z.failed && (len(z.reductions) > 0 || slices.ContainsFunc(z.accesses, func(v *ir.Value) bool { return v.Op == ir.Store }))
}

func (z *vectorizer) transform() {
	unsafe := z.overlapTest()
	from, values := z.detach()
	apart, overlapping := z.f.NewBlock(), z.f.NewBlock()
	from.Branch(unsafe, overlapping, apart)
	z.enter(overlapping, values)
	starts := make([]*ir.Value, len(z.reductions))
	for i, r := range z.reductions {
		starts[i] = r.start(apart, values[slices.Index(z.Header.Phis, r.phi)])
	}
	fast := z.openFastLoop(z.count, int(z.lanes), apart, values)
	z.weighLeftovers(int(z.lanes))
	for _, v := range z.code {
		fast.body.Append(v)
	}
	next, left, build := slices.Clone(fast.guard.Phis), slices.Clone(fast.guard.Phis), edit.Appender{Block: fast.body}
	for i, phi := range z.Header.Phis {
		if z.scalars[phi].ReplaceWith(next[i]); z.stepOf(phi) != nil {
			next[i] = build.Op(ir.Add, next[i], build.OpConst(ir.Mul, z.stepOf(phi), z.lanes))
		}
	}
	for i, r := range z.reductions {
		at := slices.Index(z.Header.Phis, r.phi)
		for _, part := range r.parts {
			totals := fast.guard.NewPhi(ir.V128, starts[i])
			part.ReplaceWith(totals)
			left[at] = r.finish(fast.rest, totals, left[at])
		}
		next = append(next, r.next...)
	}
	enterWith(fast.body, fast.guard, next)
	z.enter(fast.rest, left)
}
