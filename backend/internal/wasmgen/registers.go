package wasmgen

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/proto/modulepb"
)

// seating chooses the values that wazero keeps in registers through a crowded loop.
//
// Left alone, it keeps whichever have them at the loop's start, used or not, and has the busy
// ones take turns in the lowest few. But where paths join, it adopts the registers of the first.
// So before the loop goes an arm that never runs, whose code leaves them as the loop needs them.
// Other engines discard that arm.
type seating struct {
	seats map[*ir.Block][]*ir.Value // by header, the busiest first
	live  []int32                   // by position: how many integers may be
	uses  []float64                 // by value id: in each round of the current loop
	used  []*ir.Value
}

// wazero's registers for integers on amd64. It takes the lowest that is free, or else the lowest
// whose value outlives the block. The top ones survive a call, and two hold its own context.
const (
	registers    = 14
	topRegisters = 4
	topSeats     = topRegisters - 2
)

const (
	maxSeats = 6
	minUses  = 0.3 // in a round, for a seat
	minCrowd = 10  // the live values that leave too few registers for a loop's work

	// What a loop needs to repay the arm: by a profile, and by a guess.
	minRounds     = 4
	minSeatWeight = 20_000
	minSeatHeat   = 0.2
	largeLoop     = 40 // blocks
)

func chooseSeats(g *generator) {
	s := &g.seating
	if s.seats = nil; g.f.Level != ir.O2 && g.f.Level != ir.O3 || len(g.legal.Loops.All) == 0 {
		return
	}
	s.countLive(g)
	s.seats, s.uses = map[*ir.Block][]*ir.Value{}, ir.Table(s.uses, g.f.NumValues())
	for _, loop := range g.legal.Loops.All {
		if s.live[g.allocation.start(loop.Header)] >= minCrowd && g.runsLong(loop) {
			s.seats[loop.Header] = s.choose(g, loop)
		}
	}
}

func (s *seating) countLive(g *generator) {
	a := &g.allocation
	s.live = ir.Table(s.live, int(a.end(g.f.Blocks[len(g.f.Blocks)-1]))+1)
	for i := range a.webs {
		if w := &a.webs[i]; int(w.parent) == i && w.Type.IsInt() {
			s.live[w.hull.start]++
			s.live[w.hull.end]--
		}
	}
	for i := 1; i < len(s.live); i++ {
		s.live[i] += s.live[i-1]
	}
}

// runsLong reports whether a loop is likely to repay the moves at its start.
func (g *generator) runsLong(loop *flow.Loop) bool {
	heat, rounds := &g.legal.Heat, g.legal.Heat.Of(loop.Header)
	if g.f.Profiled() {
		return heat.Weight(rounds) >= minSeatWeight && rounds >= minRounds*heat.Entering(loop.Header)
	}
	outdoes := func(b *ir.Block) bool { return b.IsLoopHeader() && heat.Entering(b) > rounds/4 }
	return rounds >= minSeatHeat && (len(loop.Blocks) >= largeLoop || !slices.ContainsFunc(loop.Blocks[1:], outdoes))
}

// choose returns the busiest of the integers that are live at a loop's header.
func (s *seating) choose(g *generator, loop *flow.Loop) []*ir.Value {
	calls := s.countUses(g, loop)
	slices.SortStableFunc(s.used, func(a, b *ir.Value) int { return cmp.Compare(s.uses[b.ID], s.uses[a.ID]) })
	seats := make([]*ir.Value, 0, maxSeats)
	for _, v := range s.used {
		if uses := s.uses[v.ID]; len(seats) < maxSeats && uses >= minUses && (len(seats) < topSeats || uses > calls) {
			seats = append(seats, v)
		}
		s.uses[v.ID] = 0
	}
	return seats
}

// countUses returns the number of calls in a round.
func (s *seating) countUses(g *generator, loop *flow.Loop) (calls float64) {
	heat, loops := &g.legal.Heat, &g.legal.Loops
	s.used = s.used[:0]
	note := func(v *ir.Value, uses float64) {
		if v.Type.IsInt() && g.allocation.find(v) != nil && uses > 0 {
			if s.uses[v.ID] == 0 {
				s.used = append(s.used, v)
			}
			s.uses[v.ID] += uses
		}
	}
	for _, phi := range loop.Header.Phis {
		note(phi, 1)
	}
	for _, b := range loop.Blocks {
		if loops.Of(b) != loop {
			break
		}
		often := heat.Of(b) / heat.Of(loop.Header)
		for _, st := range g.schedule.of(b) {
			switch v := st.v; {
			case st.kind == apply && v.Op.IsCall():
				calls += often
			case st.kind == get && (!loops.Contains(loop, v.Block) || v.Op == ir.Phi && v.Block == loop.Header):
				note(v, often)
			}
		}
	}
	return calls
}

// seatValues writes the arm before a loop, if it has one.
func (w *writer) seatValues(header *ir.Block) {
	seats, crowded := w.seating.seats[header]
	if !crowded {
		return
	}
	w.opWith(modulepb.Opcode_I32_CONST, 0)
	w.open(modulepb.Opcode_IF)
	// As many values as there are registers drive all others out.
	w.repeat(registers, modulepb.Opcode_MEMORY_SIZE)
	w.repeat(registers-1, modulepb.Opcode_I32_ADD)
	// Fillers then take all but the top ones, the first two of which go to the context.
	w.op(modulepb.Opcode_I32_CLZ)
	fillers := registers - topRegisters
	for range fillers - 1 {
		w.newValue(ir.I32)
	}
	w.op(modulepb.Opcode_MEMORY_SIZE)
	w.op(modulepb.Opcode_I32_ADD)
	w.consume()
	w.newValue(ir.I32)
	for i, v := range seats {
		if i >= topSeats { // the highest filler gives up its register
			w.op(modulepb.Opcode_I32_ADD)
			fillers--
		}
		w.seat(v, header)
	}
	w.repeat(fillers-1, modulepb.Opcode_I32_ADD)
	w.consume()
	w.close()
}

// seat has v take the lowest free register.
func (w *writer) seat(v *ir.Value, header *ir.Block) {
	if v.Block == header {
		w.newValue(v.Type)
		w.opWith(modulepb.Opcode_LOCAL_SET, w.allocation.local(v))
		return
	}
	if w.push(v); v.Type == ir.I64 {
		w.op(modulepb.Opcode_I32_WRAP_I64)
	}
	w.op(modulepb.Opcode_I32_ADD)
}

// newValue pushes what takes a register, as a constant would not.
func (w *writer) newValue(t ir.Type) {
	w.opWith(constants[t], 0)
	w.op(w.known.of(ir.Clz, t, t))
}

// consume pops a value in a way that wazero cannot leave out.
func (w *writer) consume() {
	w.opWith(modulepb.Opcode_I32_LOAD8_U, 0)
	w.op(modulepb.Opcode_DROP)
}

func (w *writer) repeat(n int, opcode modulepb.Opcode) {
	for range n {
		w.op(opcode)
	}
}
