package regalloc

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/colour"
)

// place is an operand as Pseudo Assembly spells it.
type place string

const (
	input  place = "input"
	result place = "rret" // also free for the moves on an edge
	spare  place = "swap" // a slot that holds a value of a cycle among slots
)

func register(r *colour.Range) place { return place(fmt.Sprint("r", r.Colour)) }

func (p place) inMemory() bool { return p[0] == 't' || p == input || p == spare }

// home returns where the value of op is kept.
func (a *Allocation) home(op *ir.Value) place {
	switch v := a.of(op); {
	case op.Op == ir.Param:
		return input
	case v == nil:
		return place(strconv.FormatInt(op.Aux, 10))
	case v.spilled:
		return place(fmt.Sprint("t", v.Colour))
	default:
		return register(&v.Range)
	}
}

// instruction is a line of the listing. The target of a jump follows its text.
type instruction struct {
	text   string
	target *int // an index into the listing, once that is known
}

type emitter struct {
	*Allocation
	code   []instruction
	starts []int       // by block id: its first instruction
	skips  []*ir.Block // by block id: where a jump to it goes
	stubs  []stub      // the edges whose moves are yet to be written
	trap   *int
}

// stub is the edge that an ifn takes, where that has moves of its own.
type stub struct {
	start *int
	edge  ir.Edge
}

// Listing returns the program. Each instruction has a label, counted from 1.
func (a *Allocation) Listing() string {
	e := emitter{Allocation: a, starts: make([]int, len(a.heads))}
	e.findSkips()
	blocks := slices.DeleteFunc(slices.Clone(a.f.Blocks), func(b *ir.Block) bool { return e.skips[b.ID] != b })
	for i, next := range append(slices.Clone(blocks[1:]), nil) {
		e.block(blocks[i], next)
	}
	for _, s := range e.stubs {
		*s.start = len(e.code)
		e.follow(s.edge, nil)
	}
	if e.trap != nil {
		*e.trap = len(e.code)
		e.emit(nil, "%s <- 0 // running off the end is a trap", result)
	}
	var text strings.Builder
	for i, in := range e.code {
		if fmt.Fprintf(&text, "%d: %s", i+1, in.text); in.target != nil {
			fmt.Fprintf(&text, " %d", *in.target+1)
		}
		text.WriteByte('\n')
	}
	return text.String()
}

// findSkips passes over blocks that would be nothing but a goto. One that jumps
// backwards to another such stays, or a cycle of them would leave nothing.
func (e *emitter) findSkips() {
	idle := func(b *ir.Block) bool {
		return len(b.Code) == 1 && b.Term().Op == ir.Jump && len(e.moves(b.Succs[0])) == 0
	}
	e.skips = slices.Clone(e.f.Blocks)
	for _, b := range slices.Backward(e.f.Blocks[1:]) {
		if !idle(b) {
			continue
		}
		if to := b.Succs[0].Block; to.ID > b.ID || !idle(to) {
			e.skips[b.ID] = e.skips[to.ID]
		}
	}
}

func (e *emitter) emit(target *int, format string, args ...any) {
	e.code = append(e.code, instruction{fmt.Sprintf(format, args...), target})
}

func (e *emitter) move(to, from place) {
	switch {
	case to == from:
	case to.inMemory() && from.inMemory():
		e.move(result, from)
		e.move(to, result)
	default:
		e.emit(nil, "%s <- %s", to, from)
	}
}

func (e *emitter) block(b, next *ir.Block) {
	e.starts[b.ID] = len(e.code)
	last := e.end(b) - 1
	for _, s := range e.steps[e.heads[b.ID]+1 : last] {
		e.operation(s)
	}
	switch term := e.steps[last]; term.op.Op {
	case ir.Return:
		e.move(result, e.home(term.op.Args[0]))
		e.emit(nil, "ret")
	case ir.Jump:
		e.follow(b.Succs[0], next)
	case ir.Branch:
		zero := b.Succs[1]
		target := &e.starts[e.skips[zero.Block.ID].ID]
		if len(e.moves(zero)) > 0 {
			target = new(int)
			e.stubs = append(e.stubs, stub{target, zero})
		}
		e.emit(target, "ifn %s goto", e.operands(term)[0])
		e.follow(b.Succs[0], next)
	default:
		if e.trap == nil {
			e.trap = new(int)
		}
		e.emit(e.trap, "goto")
	}
}

// operands reloads those of a step that are spilled, and returns where all are.
func (e *emitter) operands(s step) (places [2]place) {
	for i, arg := range s.op.Args {
		switch {
		case s.reloads[i] != nil:
			places[i] = register(s.reloads[i])
			e.move(places[i], e.home(arg))
		case i > 0 && arg == s.op.Args[0]:
			places[i] = places[0]
		default:
			places[i] = e.home(arg)
		}
	}
	return places
}

func (e *emitter) operation(s step) {
	x, dest := e.operands(s), e.home(s.op)
	if isMove(s.op) {
		e.move(dest, x[0])
		return
	}
	if s.result != nil {
		dest = register(s.result)
	}
	e.emit(nil, "%s <- %s", dest, formula(s.op, x))
	e.move(e.home(s.op), dest)
}

// formula spells an operation on operands with the given names.
func formula(op *ir.Value, x [2]place) string {
	switch y := op.Args[1]; {
	case isMove(op):
		return string(x[0])
	case op.Op == ir.Add && y.Op == ir.Const && math.MinInt32 < y.Aux && y.Aux < 0:
		return fmt.Sprintf("%s - %d", x[0], -y.Aux)
	}
	return fmt.Sprintf("%s %s %s", x[0], operators[op.Op], x[1])
}

// follow takes an edge, from code that next follows in the listing.
func (e *emitter) follow(edge ir.Edge, next *ir.Block) {
	e.permute(e.moves(edge))
	if to := e.skips[edge.Block.ID]; to != next {
		e.emit(&e.starts[to.ID], "goto")
	}
}

type move struct{ to, from place }

// moves returns what the phis at the end of an edge need done, all at once.
func (a *Allocation) moves(edge ir.Edge) (moves []move) {
	for _, phi := range edge.Block.Phis {
		if m := (move{a.home(phi), a.home(phi.Args[edge.Index])}); m.to != m.from {
			moves = append(moves, m)
		}
	}
	return moves
}

// permute does parallel moves one by one. A place is written once nothing is left
// to read it. What remains then is cycles, each of which has one value put aside.
func (e *emitter) permute(moves []move) {
	source, readers := map[place]place{}, map[place]int{}
	for _, m := range moves {
		source[m.to] = m.from
		readers[m.from]++
	}
	for _, m := range moves {
		for to := m.to; source[to] != "" && readers[to] == 0; {
			from := source[to]
			e.move(to, from)
			readers[from]--
			source[to], to = "", from
		}
	}
	for _, m := range moves {
		var cycle []place
		for to := m.to; source[to] != ""; source[to], to = "", source[to] {
			cycle = append(cycle, to)
		}
		if len(cycle) == 0 {
			continue
		}
		aside := result
		if slices.ContainsFunc(cycle, place.inMemory) {
			aside = spare
		}
		last := aside
		for _, from := range append(cycle, aside) {
			e.move(last, from)
			last = from
		}
	}
}
