// Package regalloc translates IR to Pseudo Assembly for a machine with k
// registers. It finds the live range of each SSA value, spills until at most k
// values need a register at any point, colours in dominance order, and turns the
// phis into moves.
package regalloc

import (
	"fmt"

	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/colour"
)

// MinRegisters is what an operation on two spilled values needs.
const MinRegisters = 2

// Options controls an allocation.
type Options struct {
	Registers int
	PhiMoves  bool // make no effort to give a phi and its operands one register
}

// Allocation is a function whose values have their places.
type Allocation struct {
	Options
	f      *ir.Func
	steps  []step
	heads  []int32  // by block id: its first step
	values []*value // in order of definition
	byID   []*value

	registers, slots colour.Palette
}

// step is an operation, or the head of a block, where its phis are defined.
type step struct {
	block *ir.Block
	op    *ir.Value // nil for a head

	// The registers through which spilled operands and a spilled result pass.
	reloads [2]*colour.Range
	result  *colour.Range
}

// Each step has these positions, in order.
const (
	reloading = iota // at a head, the values that come from other blocks start here
	reading          // an operand that is not used again has ended
	writing
	storing
	positionsPerStep
)

func position(step, phase int32) int32 { return step*positionsPerStep + phase }

// value is an SSA value that needs a place.
type value struct {
	colour.Range // a register, or a slot if it is spilled

	op      *ir.Value
	number  int
	defined int32          // a step
	uses    []int32        // the steps that read it, rising; a phi reads at the end of a predecessor
	pieces  []colour.Piece // where it is live, rising
	spilled bool

	distances map[int32]int32 // by block id: the steps from its head to the next use; found on demand
}

// Allocate allocates registers for the one function of u, which it uses up. What
// Pseudo Assembly cannot express goes to report, and the result is then
// diag.ErrReported.
func Allocate(u *ir.Unit, options Options, report func(diag.Diagnostic)) (*Allocation, error) {
	if options.Registers < MinRegisters {
		return nil, fmt.Errorf("the target needs %d registers or more", MinRegisters)
	}
	f, refusal := choose(u)
	if refusal != nil {
		report(*refusal)
		return nil, diag.ErrReported
	}
	expand(f)
	a := &Allocation{Options: options, f: f}
	a.findRanges()
	a.spill()
	a.paint()
	return a, nil
}

func (a *Allocation) paint() {
	if !a.PhiMoves {
		a.coalesce()
	}
	var registers, slots []colour.Piece
	for _, v := range a.values {
		if v.spilled {
			slots = append(slots, v.pieces...)
		} else {
			registers = append(registers, v.pieces...)
		}
	}
	briefly := func(at int32) *colour.Range {
		registers = append(registers, colour.Piece{Start: at, End: at + 1, Range: new(colour.Range)})
		return registers[len(registers)-1].Range
	}
	for i := range a.steps {
		s := &a.steps[i]
		for j, v := range a.needed(s.op) {
			if v != nil && v.spilled {
				s.reloads[j] = briefly(position(int32(i), reloading))
			}
		}
		if v := a.of(s.op); v != nil && v.spilled && !isMove(s.op) {
			s.result = briefly(position(int32(i), writing))
		}
	}
	a.registers.Paint(registers)
	a.slots.Paint(slots)
}

// coalesce has a phi and its operands ask for one place, and so the two ends of a
// move. Where they get it, the move vanishes.
func (a *Allocation) coalesce() {
	like := func(v, w *value) {
		if v != nil && w != nil && v.spilled == w.spilled {
			v.Likes = append(v.Likes, &w.Range)
		}
	}
	for _, v := range a.values {
		if v.op.Op != ir.Phi {
			continue
		}
		for _, arg := range v.op.Args {
			like(v, a.of(arg))
			like(a.of(arg), v)
			like(a.of(arg), a.of(v.op.Args[0])) // which may be coloured before the phi is
		}
	}
	for _, v := range a.values {
		if isMove(v.op) {
			like(v, a.of(v.op.Args[0]))
		}
	}
}

// of returns the value that op yields, or nil if that needs no place.
func (a *Allocation) of(op *ir.Value) *value {
	if op == nil {
		return nil
	}
	return a.byID[op.ID]
}

// needed returns the operands that op wants in registers, each once.
func (a *Allocation) needed(op *ir.Value) (operands [2]*value) {
	if op == nil || op.Op == ir.Return || isMove(op) {
		return operands
	}
	for i, arg := range op.Args {
		if i == 0 || arg != op.Args[0] {
			operands[i] = a.of(arg)
		}
	}
	return operands
}

// isMove recognises the IR's way to copy a value.
func isMove(op *ir.Value) bool { return op.Op == ir.Add && op.Args[1].IsConst(0) }
