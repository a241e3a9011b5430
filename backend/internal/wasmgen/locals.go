package wasmgen

import (
	"slices"
	"sort"

	"github.com/weircc/weir/internal/base/slab"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/colour"
	"github.com/weircc/weir/internal/ir/flow"
)

// allocation gives a wasm local to each value that does not stay on the stack.
//
// A phi and its arguments first merge into one web wherever their live ranges do
// not overlap, which makes the moves between them vanish. Webs are then coloured
// in the order of their definitions, which follows dominance.
type allocation struct {
	types []ir.Type // by local, the parameters first

	// The local for getZero, if there is such a step.
	needsZero bool
	zero      int32

	webOf []int32 // by value id: one more than an index into webs, or 0
	webs  []web

	schedule *schedule
	live     *flow.Liveness
	reads    []read
	lastRead []int32   // by value id: one more than an index into reads, or 0
	inPhi    []bool    // by value id
	loops    []segment // from each loop's header to its last backward edge, by start

	segments slab.Slab[segment]
	covered  []segment
	packed   []int64
	palette  colour.Palette
	pieces   []colour.Piece
}

// Positions number the steps of all blocks in order, with room for each block's
// start and end.
type segment struct{ start, end int32 } // half open

type web struct {
	colour.Range // its colour is the local

	parent   int32 // itself, or the web that it merged into
	param    bool
	zeroAt   *ir.Value // a phi that finds the local still zero, as all start
	hull     segment
	segments []segment // only for values that meet in phis; disjoint and rising
}

// read is a position where a value is read, linked to the one before it.
type read struct {
	position, block, previous int32
}

func (a *allocation) startOf(id int32) int32  { return 2*a.schedule.blocks[id].start + 4*id }
func (a *allocation) start(b *ir.Block) int32 { return a.startOf(b.ID) }
func (a *allocation) end(b *ir.Block) int32   { return 2*a.schedule.blocks[b.ID].end + 4*b.ID + 4 }

func allocateLocals(g *generator) {
	a := &g.allocation
	a.compute(g.f, &g.schedule, &g.live)
	for _, t := range a.types[len(g.f.Params):] {
		g.body.Locals = append(g.body.Locals, valueTypes[t])
	}
}

func (a *allocation) compute(f *ir.Func, s *schedule, live *flow.Liveness) {
	a.schedule, a.live, a.needsZero = s, live, false
	a.webOf, a.webs = ir.Table(a.webOf, f.NumValues()), a.webs[:0]
	a.collectReads(f)
	a.findLoops(f)
	live.Compute(f, a.inPhi)
	for _, param := range f.Params {
		a.addWeb(param, 0).param = true
	}
	for _, b := range f.Blocks {
		for _, phi := range b.Phis {
			a.addWeb(phi, a.start(b))
		}
		a.eachStep(b, func(st step, position int32) {
			if st.kind == set || st.kind == tee {
				a.addWeb(st.v, position)
			}
		})
	}
	a.coalesce(f)
	a.findZeroStarts(f)
	a.colour(f)
}

func (a *allocation) eachStep(b *ir.Block, visit func(st step, position int32)) {
	for i, st := range a.schedule.of(b) {
		visit(st, a.start(b)+2*int32(i)+2)
	}
}

func (a *allocation) findLoops(f *ir.Func) {
	a.loops = a.loops[:0]
	for _, b := range f.Blocks {
		loop := segment{a.start(b), 0}
		for _, e := range b.Preds {
			loop.end = max(loop.end, a.end(e.Block))
		}
		if loop.end > loop.start {
			a.loops = append(a.loops, loop)
		}
	}
}

func (a *allocation) collectReads(f *ir.Func) {
	a.reads, a.lastRead, a.inPhi = a.reads[:0], ir.Table(a.lastRead, f.NumValues()), ir.Table(a.inPhi, f.NumValues())
	for _, b := range f.Blocks {
		for _, phi := range b.Phis {
			a.inPhi[phi.ID] = true
			for _, arg := range phi.Args {
				a.inPhi[arg.ID] = true
			}
		}
		a.eachStep(b, func(st step, position int32) {
			if a.needsZero = a.needsZero || st.kind == getZero; st.kind != get || st.v.Op == ir.Const || st.v.Op == ir.Addr {
				return
			}
			if last := a.lastRead[st.v.ID]; last != 0 && a.reads[last-1].block == b.ID {
				a.reads[last-1].position = position
				return
			}
			a.reads = append(a.reads, read{position, b.ID, a.lastRead[st.v.ID]})
			a.lastRead[st.v.ID] = int32(len(a.reads))
		})
	}
}

// addWeb makes the web of a value that is defined at the given position.
func (a *allocation) addWeb(v *ir.Value, defined int32) *web {
	w := web{Range: colour.Range{Type: v.Type}, parent: int32(len(a.webs)), hull: segment{defined, defined + 1}}
	covered := append(a.covered[:0], w.hull)
	for r := a.lastRead[v.ID]; r != 0; r = a.reads[r-1].previous {
		at := a.reads[r-1]
		covered = append(covered, segment{max(a.startOf(at.block), defined), at.position})
		w.hull.end = max(w.hull.end, at.position)
	}
	if a.inPhi[v.ID] {
		for _, b := range a.live.Of(v).Out {
			covered = append(covered, segment{max(a.start(b), defined), a.end(b)})
		}
		w.segments = a.segments.Clone(a.normalize(covered))
		w.hull.end = w.segments[len(w.segments)-1].end
	} else {
		w.hull.end = a.aroundLoops(w.hull)
	}
	a.webs, a.covered = append(a.webs, w), covered
	a.webOf[v.ID] = int32(len(a.webs))
	return &a.webs[len(a.webs)-1]
}

// aroundLoops returns how far a value may be live, given the span from its
// definition to its last read: to the end of every loop that starts in between.
func (a *allocation) aroundLoops(hull segment) int32 {
	first := sort.Search(len(a.loops), func(i int) bool { return a.loops[i].start > hull.start })
	for _, loop := range a.loops[first:] {
		if loop.start >= hull.end {
			break
		}
		hull.end = max(hull.end, loop.end)
	}
	return hull.end
}

// normalize sorts segments and joins those that touch.
func (a *allocation) normalize(segments []segment) []segment {
	a.packed = a.packed[:0] // plain numbers sort several times faster
	for _, s := range segments {
		a.packed = append(a.packed, int64(s.start)<<32|int64(s.end))
	}
	slices.Sort(a.packed)
	joined := segments[:0]
	for _, packed := range a.packed {
		s := segment{int32(packed >> 32), int32(packed)}
		if last := len(joined) - 1; last >= 0 && s.start <= joined[last].end {
			joined[last].end = max(joined[last].end, s.end)
		} else {
			joined = append(joined, s)
		}
	}
	return joined
}

// find returns the web that v is in now, or nil if v has no local.
func (a *allocation) find(v *ir.Value) *web {
	if a.webOf[v.ID] == 0 {
		return nil
	}
	w := &a.webs[a.webOf[v.ID]-1]
	for w != &a.webs[w.parent] {
		w = &a.webs[w.parent]
	}
	a.webOf[v.ID] = w.parent + 1
	return w
}

// local returns the local of v.
func (a *allocation) local(v *ir.Value) int64 { return int64(a.find(v).Colour) }

// needsMove reports whether an edge must copy its argument to a phi.
func (a *allocation) needsMove(phi *ir.Value, e ir.Edge) bool {
	switch arg := phi.Args[e.Index]; arg.Op {
	case ir.Undef:
		return false
	case ir.Addr:
		return true
	case ir.Const:
		return arg.Aux != 0 || a.find(phi).zeroAt != phi
	default:
		return a.local(phi) != a.local(arg)
	}
}

// coalesce takes backward edges first, where a move would run most often.
func (a *allocation) coalesce(f *ir.Func) {
	for _, backward := range []bool{true, false} {
		for _, b := range f.Blocks {
			for _, phi := range b.Phis {
				for i, arg := range phi.Args {
					if other := a.find(arg); other != nil && (b.Preds[i].Block.ID >= b.ID) == backward {
						merge(a.find(phi), other)
					}
				}
			}
		}
	}
}

// merge joins two webs unless they are live at once.
func merge(large, small *web) {
	if len(large.segments) < len(small.segments) {
		large, small = small, large
	}
	after := func(s segment) int {
		return sort.Search(len(large.segments), func(i int) bool { return large.segments[i].end > s.start })
	}
	if large == small || slices.ContainsFunc(small.segments, func(s segment) bool {
		i := after(s)
		return i < len(large.segments) && large.segments[i].start < s.end
	}) {
		return
	}
	for _, s := range small.segments {
		switch i := after(s); {
		case i > 0 && large.segments[i-1].end == s.start:
			large.segments[i-1].end = s.end
		case i < len(large.segments) && large.segments[i].start == s.end:
			large.segments[i].start = s.start
		default:
			large.segments = slices.Insert(large.segments, i, s)
		}
	}
	large.hull = segment{min(large.hull.start, small.hull.start), max(large.hull.end, small.hull.end)}
	large.param = large.param || small.param
	small.parent, small.segments = large.parent, nil
}

// maxZeroStarts keeps most locals' indices within one byte.
const maxZeroStarts = 32

// findZeroStarts picks the webs that start with a phi of zero which runs at most
// once before the rest of the web. They will get locals of their own.
func (a *allocation) findZeroStarts(f *ir.Func) {
	loops, busyUntil, picked := a.loops, int32(0), 0
	for _, b := range f.Blocks {
		inLoop := a.start(b) < busyUntil
		for ; len(loops) > 0 && loops[0].start <= a.start(b); loops = loops[1:] {
			busyUntil = max(busyUntil, loops[0].end)
		}
		for _, phi := range b.Phis {
			zero, again := false, false
			for i, arg := range phi.Args {
				zero, again = zero || arg.IsConst(0), again || arg.IsConst(0) && b.Preds[i].Block.ID >= b.ID
			}
			if w := a.find(phi); zero && !again && !inLoop && w.hull.start == a.start(b) && picked < maxZeroStarts {
				w.zeroAt = phi
				picked++
			}
		}
	}
}

// colour hands a local on once the hull of its web has ended.
func (a *allocation) colour(f *ir.Func) {
	a.palette.Reset()
	for _, param := range f.Params {
		a.find(param).Colour = a.palette.Add(param.Type)
	}
	if a.zero = int32(len(f.Params)); a.needsZero { // the first I32, so grouping does not move it
		a.palette.Add(ir.I32)
	}
	a.pieces = a.pieces[:0]
	for i := range a.webs {
		if w := &a.webs[i]; int(w.parent) == i {
			w.Coloured, w.Fresh = w.param, w.zeroAt != nil
			a.pieces = append(a.pieces, colour.Piece{Start: w.hull.start, End: w.hull.end, Range: &w.Range})
		}
	}
	a.palette.Paint(a.pieces)
	a.types = a.palette.Types
	a.groupByType(len(f.Params))
}

// groupByType renumbers the locals so that each type is declared once.
func (a *allocation) groupByType(params int) {
	var next [ir.NumTypes + 1]int32
	next[0] = int32(params)
	for _, t := range a.types[params:] {
		next[t+1]++
	}
	for t := range ir.NumTypes {
		next[t+1] += next[t]
	}
	renumbered := make([]int32, len(a.types))
	for local, t := range a.types {
		if renumbered[local] = int32(local); local >= params {
			renumbered[local] = next[t]
			next[t]++
		}
	}
	for _, piece := range a.pieces {
		piece.Colour = renumbered[piece.Colour]
	}
	slices.Sort(a.types[params:])
}
