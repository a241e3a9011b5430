package loop

import (
	"github.com/weircc/weir/internal/ir"
)

// vectors holds one value for several rounds, the first in the lowest lane.
type vectors []*ir.Value

// widener writes code that does several rounds of a loop at once.
//
// A value is asked for in lanes of some size. Lanes narrower than its type hold its low bits, which
// is all that many operations need of their arguments. Code under a condition runs in all lanes.
type widener struct {
	simpleLoop
	f     *ir.Func
	lanes int64 // the number of rounds

	code   []*ir.Value // not yet in a block
	failed bool        // something has no SIMD form, and the code is of no use

	scalars map[*ir.Value]*ir.Value // as they are in the first round; for a phi, a stand-in
	known   map[request]vectors
	reached map[place]vectors
	ranges  map[*ir.Value]bounds
}

type request struct {
	v    *ir.Value
	size int64
	mask bool // all ones where v is other than zero
}

type place struct {
	b    *ir.Block
	size int64
}

func newWidener(l simpleLoop) widener {
	w := widener{
		simpleLoop: l, f: l.Header.Func,
		scalars: map[*ir.Value]*ir.Value{}, known: map[request]vectors{}, reached: map[place]vectors{}, ranges: map[*ir.Value]bounds{},
	}
	for _, phi := range l.Header.Phis {
		w.scalars[phi] = w.f.NewValue(ir.Phi, phi.Type)
	}
	return w
}

func (w *widener) emit(v *ir.Value) *ir.Value {
	w.code = append(w.code, v)
	return v
}

// each makes the vectors that it takes to hold all rounds in lanes of a size.
func (w *widener) each(size int64, make func(i int) *ir.Value) (all vectors) {
	for i := range int(w.lanes * size / vectorSize) {
		all = append(all, make(i))
	}
	return all
}

func (w *widener) fail(size int64) vectors {
	w.failed = true
	return w.each(size, func(int) *ir.Value { return w.f.Undef(ir.V128) })
}

// splat leaves it to licm to hoist.
func (w *widener) splat(x *ir.Value, size int64) vectors {
	if x.Type == ir.I64 && size < 8 {
		x = w.emit(w.f.NewValue(ir.Wrap, ir.I32, x))
	}
	v := w.emit(w.f.NewLanes(ir.Splat, ir.V128, ir.Lanes{Size: size}, x))
	return w.each(size, func(int) *ir.Value { return v })
}

func (w *widener) constant(bits, size int64) vectors {
	return w.splat(w.f.Const(ir.IntType(size), bits), size)
}

func (w *widener) lanewise(op ir.Op, size int64, args ...vectors) vectors {
	if !op.OnLanes(size) {
		return w.fail(size)
	}
	return w.each(size, func(i int) *ir.Value {
		v := w.f.NewLanes(ir.Lanewise, ir.V128, ir.Lanes{Size: size, Op: op})
		for _, arg := range args {
			v.Args = append(v.Args, arg[i])
		}
		return w.emit(v)
	})
}

func (w *widener) blend(x, y, mask vectors, size int64) vectors {
	return w.each(size, func(i int) *ir.Value { return w.emit(w.f.NewValue(ir.BitSelect, ir.V128, x[i], y[i], mask[i])) })
}

// scalar computes a linear value.
func (w *widener) scalar(v *ir.Value) *ir.Value {
	if w.invariant(v) {
		return v
	}
	if w.scalars[v] == nil {
		w.scalars[v] = w.emit(w.f.NewValue(v.Op, v.Type, w.scalar(v.Args[0]), w.scalar(v.Args[1])))
		w.scalars[v].Flags = v.Flags
	}
	return w.scalars[v]
}

// access does a load or a store. One that some rounds skip stores back what was there.
func (w *widener) access(v *ir.Value) {
	w.f.At(v)
	address, size, kind := w.scalar(v.Args[0]), v.AccessSize(), v.Alias
	mask := w.reaching(v.Block, size)
	if mask != nil {
		kind = ir.AliasAny
	}
	place := func(access *ir.Value, i int) *ir.Value {
		access.Aux, access.Alias = v.Aux+int64(i)*vectorSize, kind
		return w.emit(access)
	}
	load := func(i int) *ir.Value { return place(w.f.NewLoad(ir.V128, ir.Full, address, 0), i) }
	if v.Op == ir.Load {
		w.known[request{v, size, false}] = w.each(size, load)
		return
	}
	stored := w.vector(v.Args[1], size)
	if mask != nil {
		stored = w.blend(stored, w.each(size, load), mask, size)
	}
	w.each(size, func(i int) *ir.Value { return place(w.f.NewStore(ir.Full, address, 0, stored[i]), i) })
}

// vector returns v in lanes no wider than its type.
func (w *widener) vector(v *ir.Value, size int64) vectors {
	key := request{v, size, false}
	if w.known[key] == nil {
		if w.failed || v.Type == ir.V128 || w.lanes*size < vectorSize || v.Type.IsFloat() && size != v.Type.Size() {
			return w.fail(size)
		}
		made := w.newVector(v, size)
		w.known[key] = made
	}
	return w.known[key]
}

func (w *widener) newVector(v *ir.Value, size int64) vectors {
	switch {
	case w.invariant(v):
		return w.splat(v, size)
	case v.Op == ir.Load:
		loaded := w.known[request{v, v.AccessSize(), false}]
		if loaded == nil {
			return w.fail(size)
		}
		return w.resize(loaded, v.AccessSize(), size, v.Width.Signed())
	case v.Op == ir.Phi && v.Block == w.Header:
		return w.counting(v, size)
	case v.Op == ir.Phi:
		chosen := w.vector(v.Args[0], size)
		for i, e := range v.Block.Preds[1:] {
			chosen = w.blend(w.vector(v.Args[i+1], size), chosen, w.taken(e, size), size)
		}
		return chosen
	case v.Op == ir.Select:
		return w.blend(w.vector(v.Args[0], size), w.vector(v.Args[1], size), w.mask(v.Args[2], size), size)
	case v.Op.IsCompare():
		return w.lanewise(ir.Sub, size, w.constant(0, size), w.mask(v, size))
	case v.Op.IsShift() || v.Op == ir.Rotl:
		return w.shifted(v, size)
	case v.Op == ir.Mul && size == 1:
		return w.narrowed(v, size)
	case len(v.Args) == 2:
		return w.lanewise(v.Op, size, w.vector(v.Args[0], size), w.vector(v.Args[1], size))
	case len(v.Args) == 1:
		return w.converted(v, v.Args[0], size)
	}
	return w.fail(size)
}

// narrowed computes v in lanes of twice the size.
func (w *widener) narrowed(v *ir.Value, size int64) vectors {
	return w.resize(w.vector(v, 2*size), 2*size, size, false)
}

// counting returns the values of a phi that steps.
func (w *widener) counting(phi *ir.Value, size int64) vectors {
	step := w.stepOf(phi)
	if step == nil || step.Op != ir.Const {
		return w.fail(size)
	}
	ramp := w.each(size, func(i int) *ir.Value {
		var halves [2]int64
		for lane := (ir.Lanes{Size: size}); lane.Index < vectorSize/size; lane.Index++ {
			halves = lane.Set(halves, step.Aux*(int64(i)*vectorSize/size+lane.Index))
		}
		return w.emit(w.f.NewSimd(ir.SimdConst, w.f.Const(ir.I64, halves[0]), w.f.Const(ir.I64, halves[1])))
	})
	return w.lanewise(ir.Add, size, w.splat(w.scalars[phi], size), ramp)
}

func (w *widener) shifted(v *ir.Value, size int64) vectors {
	x, count, own := v.Args[0], v.Args[1], v.Type.Size()
	shift := func(op ir.Op, size int64, x vectors, count *ir.Value) vectors {
		return w.lanewise(op, size, x, w.each(size, func(int) *ir.Value { return count }))
	}
	switch {
	case !w.invariant(count), v.Op == ir.Rotl && count.Op != ir.Const:
		return w.fail(size)
	case size < own && (v.Op == ir.Rotl || count.Op != ir.Const || count.Unsigned() >= uint64(8*size)):
		return w.narrowed(v, size)
	case v.Op == ir.Rotl:
		whole := w.vector(x, size)
		return w.lanewise(ir.Or, size, shift(ir.Shl, size, whole, w.f.Int(count.Aux)), shift(ir.ShrU, size, whole, w.f.Int(-count.Aux)))
	case count.Type == ir.I64:
		count = w.emit(w.f.NewValue(ir.Wrap, ir.I32, count))
	}
	switch span := w.bounds(x); {
	case v.Op == ir.Shl || size == own:
		return shift(v.Op, size, w.vector(x, size), count)
	case span.fits(size, false):
		return shift(ir.ShrU, size, w.vector(x, size), count)
	case v.Op == ir.ShrS && span.fits(size, true):
		return shift(ir.ShrS, size, w.vector(x, size), count)
	}
	return w.narrowed(v, size)
}

// mask returns ones in the lanes where a condition is other than zero.
func (w *widener) mask(cond *ir.Value, size int64) vectors {
	key := request{cond, size, true}
	if w.known[key] == nil {
		made := w.newMask(cond, size)
		w.known[key] = made
	}
	return w.known[key]
}

func (w *widener) newMask(cond *ir.Value, size int64) vectors {
	op, x, y := ir.Ne, cond, w.f.Int(0)
	switch isTruth := func(v *ir.Value) bool { return v.MaybeOnes() <= 1 }; {
	case w.invariant(cond):
	case cond.Op.IsCompare():
		op, x, y = cond.Op, cond.Args[0], cond.Args[1]
	case (cond.Op == ir.And || cond.Op == ir.Or || cond.Op == ir.Xor) && isTruth(cond.Args[0]) && isTruth(cond.Args[1]):
		return w.lanewise(cond.Op, size, w.mask(cond.Args[0], size), w.mask(cond.Args[1], size))
	}
	// The comparison is made in the narrowest lanes that hold both sides whole.
	exact := x.Type.Size()
	if op.IsIntCompare() {
		both := w.bounds(x).union(w.bounds(y))
		for narrow := vectorSize / w.lanes; narrow < exact; narrow *= 2 {
			if both.fits(narrow, false) {
				op, exact = op.Unsigned(), narrow
			} else if both.fits(narrow, true) {
				exact = narrow
			}
		}
	}
	if w.lanes*exact < vectorSize {
		return w.fail(size)
	}
	return w.resize(w.lanewise(op, exact, w.vector(x, exact), w.vector(y, exact)), exact, size, true)
}

// reaching returns the mask of the rounds that run a block, or nil if all do.
func (w *widener) reaching(b *ir.Block, size int64) vectors {
	if w.always(b) {
		return nil
	}
	key := place{b, size}
	if w.reached[key] == nil {
		mask := w.taken(b.Preds[0], size)
		for _, e := range b.Preds[1:] {
			mask = w.lanewise(ir.Or, size, mask, w.taken(e, size))
		}
		w.reached[key] = mask
	}
	return w.reached[key]
}

// always reports whether no edge within a round goes past a block.
func (w *widener) always(b *ir.Block) bool {
	for _, from := range w.Blocks {
		for _, e := range from.Succs {
			if from.ID < b.ID && e.Block.ID > b.ID {
				return false
			}
		}
	}
	return true
}

// taken returns the mask of the rounds that take an incoming edge.
func (w *widener) taken(e ir.Edge, size int64) vectors {
	before, term := w.reaching(e.Block, size), e.Block.Term()
	mask := w.constant(-1, size)
	if term.Op == ir.Branch && e.Index == 0 {
		mask = w.mask(term.Args[0], size)
	} else if term.Op == ir.Branch {
		mask = w.lanewise(ir.Xor, size, w.mask(term.Args[0], size), mask)
	}
	if before != nil {
		return w.lanewise(ir.And, size, before, mask)
	}
	return mask
}
