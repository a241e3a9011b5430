package loop

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

const (
	vectorSize = 16

	// maxOverlapTests bounds what a loop checks at run time before it starts.
	maxOverlapTests = 8
)

// Vectorize gives a counted loop of one block a SIMD version, if its accesses
// step through arrays whose elements have one size. The original does the rounds
// left over, and all of them if the arrays turn out to overlap.
func Vectorize(o *pass.Context) {
	if o.F.Tuning&ir.SIMD == 0 || !mayUnroll(o) {
		return
	}
	loops, changed := simpleLoops(o), false
	memory := o.Memory()
	for _, l := range loops {
		count, counted := l.counter()
		if !counted || len(l.Blocks) > 1 || l.Header.Term().Has(ir.Unrolled) {
			continue
		}
		z := vectorizer{simpleLoop: l, f: o.F, memory: memory, wanted: map[*ir.Value]bool{}}
		if z.analyze() && l.rounds(count, int(2*vectorSize/z.size)) == 0 {
			z.transform(count)
			changed = true
		}
	}
	if changed {
		o.ChangedGraph()
		o.CleanUp = true
	}
}

type vectorizer struct {
	simpleLoop
	f      *ir.Func
	memory *alias.Model

	size       int64 // of an element
	accesses   []*ir.Value
	mayOverlap [][2]*ir.Value // pairs of accesses
	wanted     map[*ir.Value]bool

	body    *ir.Block
	scalars map[*ir.Value]*ir.Value // as they are in the first of the rounds
	vectors map[*ir.Value]*ir.Value
}

func (z *vectorizer) analyze() bool {
	for _, v := range z.Header.Body() {
		if v.Op.IsPure() {
			continue
		}
		if v.Op != ir.Load && v.Op != ir.Store || v.Has(ir.Volatile) || v.AccessType() == ir.V128 {
			return false
		}
		stride, ok := z.addressStride(v)
		if !ok || stride != v.AccessSize() || z.size != 0 && stride != z.size {
			return false
		}
		z.size, z.accesses = stride, append(z.accesses, v)
	}
	for _, v := range z.accesses {
		if v.Op == ir.Store && !z.want(v.Args[1]) {
			return false
		}
	}
	for _, phi := range z.Header.Phis {
		if z.stepOf(phi) == nil && !z.reduces(phi) {
			return false
		}
	}
	return z.size != 0 && len(z.wanted) > 0 && z.findOverlaps()
}

// reduces reports whether a phi folds in one value in each round, in any order.
func (z *vectorizer) reduces(phi *ir.Value) bool {
	next := phi.Args[z.back]
	if next.Block != z.Header || !slices.Contains([]ir.Op{ir.Add, ir.Or, ir.Xor}, next.Op) || phi.Type.Size() != z.size {
		return false
	}
	// want refuses the phi itself, so nothing else can depend on the running total.
	at := slices.Index(next.Args, phi)
	return at >= 0 && z.want(next.Args[1-at])
}

// want reports whether v can be computed for all lanes at once. A lane narrower
// than its type holds the low bits, which is enough for some operations.
func (z *vectorizer) want(v *ir.Value) bool {
	narrow := z.size < 4
	switch {
	case z.wanted[v]:
		return true
	case v.Type.Size() != z.size && (!narrow || v.Type != ir.I32):
		return false
	}
	z.wanted[v] = true
	switch {
	case z.invariant(v), v.Op == ir.Load:
		return true
	case v.Op == ir.Phi:
		return z.stepOf(v) != nil
	case v.Op == ir.Select:
		test := v.Args[2]
		return !narrow && test.Op.IsCompare() && test.Op.OnLanes(z.size) && z.wantAll(test.Args) && z.wantAll(v.Args[:2])
	case v.Op == ir.Bitcast:
		return z.want(v.Args[0])
	case !v.Op.OnLanes(z.size) || v.Op.IsCompare():
		return false
	case v.Op.IsShift():
		count := v.Args[1]
		fits := !narrow || v.Op == ir.Shl && count.Op == ir.Const && count.Unsigned() < uint64(8*z.size)
		return fits && z.invariant(count) && z.want(v.Args[0])
	}
	return z.wantAll(v.Args)
}

func (z *vectorizer) wantAll(values []*ir.Value) bool {
	return !slices.ContainsFunc(values, func(v *ir.Value) bool { return !z.want(v) })
}

// findOverlaps lists the pairs of accesses whose order SIMD might change. All
// move in step, so a pair is safe if it is at one place or a vector apart. Otherwise
// the later of a pair in one round ends up after the earlier in the next.
func (z *vectorizer) findOverlaps() bool {
	for i, v := range z.accesses {
		for _, w := range z.accesses[:i] {
			a, b := z.memory.Accessed(v), z.memory.Accessed(w)
			switch distance := max(a.Offset-b.Offset, b.Offset-a.Offset); {
			case v.Op == ir.Load && w.Op == ir.Load:
			case a.SameBase(b) && distance != 0 && distance < vectorSize:
				return false
			case a.SameBase(b):
			case w.Op == ir.Load && z.memory.Feeds(a, b), w.Op == ir.Store && z.memory.Overlap(a, b):
				z.mayOverlap = append(z.mayOverlap, [2]*ir.Value{v, w})
			}
		}
	}
	return len(z.mayOverlap) <= maxOverlapTests
}

// overlapTest computes in the preheader whether some pair is unsafe.
func (z *vectorizer) overlapTest() *ir.Value {
	unsafe := z.f.Int(0)
	for _, pair := range z.mayOverlap {
		bases := z.early(ir.Sub, z.start(pair[0].Args[0]), z.start(pair[1].Args[0]))
		distance := z.early(ir.Add, bases, z.f.Int(pair[0].Aux-pair[1].Aux))
		near := z.early(ir.LtU, z.early(ir.Add, distance, z.f.Int(vectorSize-1)), z.f.Int(2*vectorSize-1))
		unsafe = z.early(ir.Or, unsafe, z.early(ir.And, near, z.early(ir.Ne, distance, z.f.Int(0))))
	}
	return unsafe
}

func (z *vectorizer) transform(count counter) {
	lanes, phis, unsafe := vectorSize/z.size, z.Header.Phis, z.overlapTest()
	from, values := z.detach()
	apart, overlapping := z.f.NewBlock(), z.f.NewBlock()
	from.Branch(unsafe, overlapping, apart)
	z.enter(overlapping, values)
	zero := apart.Append(z.f.NewLanes(ir.Splat, ir.V128, ir.Lanes{Size: 4}, z.f.Int(0)))
	fast := z.openFastLoop(count, int(lanes), apart, values)

	z.body, z.scalars, z.vectors = fast.body, map[*ir.Value]*ir.Value{}, map[*ir.Value]*ir.Value{}
	next, left := slices.Clone(fast.guard.Phis), slices.Clone(fast.guard.Phis)
	for i, phi := range phis {
		z.scalars[phi] = next[i]
	}
	for _, v := range z.accesses {
		z.access(v)
	}
	build := edit.Appender{Block: fast.body}
	for i, phi := range phis {
		if step := z.stepOf(phi); step != nil {
			next[i] = build.Op(ir.Add, next[i], build.OpConst(ir.Mul, step, lanes))
			continue
		}
		totals, fold := fast.guard.NewPhi(ir.V128, zero), phi.Args[z.back]
		z.vectors[phi] = totals
		next = append(next, z.vector(fold))
		for lane := range lanes {
			part := fast.rest.Append(z.f.NewLanes(ir.GetLane, phi.Type, ir.Lanes{Size: z.size, Index: lane}, totals))
			left[i] = fast.rest.Emit(fold.Op, phi.Type, left[i], part)
		}
	}
	enterWith(fast.body, fast.guard, next)
	z.enter(fast.rest, left)
}

func (z *vectorizer) access(v *ir.Value) {
	z.f.At(v)
	address := z.scalar(v.Args[0])
	if v.Op == ir.Store {
		z.body.Append(z.f.NewStore(ir.Full, address, v.Aux, z.vector(v.Args[1]))).Alias = v.Alias
	} else if z.wanted[v] {
		z.vectors[v] = z.body.Append(z.f.NewLoad(ir.V128, ir.Full, address, v.Aux))
		z.vectors[v].Alias = v.Alias
	}
}

// scalar computes a linear value.
func (z *vectorizer) scalar(v *ir.Value) *ir.Value {
	if z.invariant(v) {
		return v
	}
	if z.scalars[v] == nil {
		z.scalars[v] = z.body.Emit(v.Op, v.Type, z.scalar(v.Args[0]), z.scalar(v.Args[1]))
		z.scalars[v].Flags = v.Flags
	}
	return z.scalars[v]
}

func (z *vectorizer) vector(v *ir.Value) *ir.Value {
	if z.vectors[v] == nil {
		z.vectors[v] = z.newVector(v)
	}
	return z.vectors[v]
}

func (z *vectorizer) emit(op ir.Op, lanes ir.Lanes, args ...*ir.Value) *ir.Value {
	lanes.Size = z.size
	return z.body.Append(z.f.NewLanes(op, ir.V128, lanes, args...))
}

// newVector leaves what is invariant in the body, for licm to hoist.
func (z *vectorizer) newVector(v *ir.Value) *ir.Value {
	switch {
	case z.invariant(v):
		return z.emit(ir.Splat, ir.Lanes{}, v)
	case v.Op == ir.Phi:
		ramp := z.emit(ir.Splat, ir.Lanes{}, z.f.Const(v.Type, 0))
		for lane := int64(1); lane < vectorSize/z.size; lane++ {
			ramp = z.emit(ir.SetLane, ir.Lanes{Index: lane}, ramp, edit.Appender{Block: z.body}.OpConst(ir.Mul, z.stepOf(v), lane))
		}
		return z.emit(ir.Lanewise, ir.Lanes{Op: ir.Add}, z.emit(ir.Splat, ir.Lanes{}, z.scalars[v]), ramp)
	case v.Op == ir.Bitcast:
		return z.vector(v.Args[0])
	case v.Op == ir.Select:
		return z.body.Emit(ir.BitSelect, ir.V128, z.vector(v.Args[0]), z.vector(v.Args[1]), z.lanewise(v.Args[2]))
	case v.Op.IsShift():
		return z.emit(ir.Lanewise, ir.Lanes{Op: v.Op}, z.vector(v.Args[0]), edit.Reinterpret(edit.Appender{Block: z.body}, v.Args[1], ir.I32))
	}
	return z.lanewise(v)
}

func (z *vectorizer) lanewise(v *ir.Value) *ir.Value {
	args := make([]*ir.Value, len(v.Args))
	for i, arg := range v.Args {
		args[i] = z.vector(arg)
	}
	return z.emit(ir.Lanewise, ir.Lanes{Op: v.Op}, args...)
}
