// Package ssa turns reads and writes of variables into SSA values, by the
// method of Braun et al., "Simple and Efficient Construction of Static Single
// Assignment Form" (2013).
package ssa

import "github.com/weircc/weir/internal/ir"

// Var is a variable of a Builder.
type Var int32

// Builder tracks the value of each variable in each block.
//
// The client writes and reads variables in program order within a block, and
// seals a block once all its predecessors exist and are complete. Values that
// Read returns may be replaced later: the client finishes with Func.Tidy.
type Builder struct {
	f      *ir.Func
	types  []ir.Type
	defs   defTable
	blocks []blockState // by block id
	args   []*ir.Value  // a stack of phi arguments under construction
	path   []*ir.Block  // a stack of the blocks that lookups have passed
}

type blockState struct {
	sealed  bool
	waiting []pendingPhi
}

type pendingPhi struct {
	variable Var
	phi      *ir.Value
}

// searching marks a definition that a lookup further up the stack is working out.
var searching = new(ir.Value)

// Reset starts work on f, with no variables and no sealed blocks.
func (s *Builder) Reset(f *ir.Func) {
	s.f, s.types, s.blocks = f, s.types[:0], s.blocks[:0]
	s.defs.reset()
}

// NewVar returns a variable, which is undefined until written.
func (s *Builder) NewVar(t ir.Type) Var {
	s.types = append(s.types, t)
	return Var(len(s.types) - 1)
}

// Write sets the variable's value in b from here on.
func (s *Builder) Write(variable Var, b *ir.Block, x *ir.Value) {
	s.defs.set(variable, b, x)
}

// Read returns the variable's latest value in b.
func (s *Builder) Read(variable Var, b *ir.Block) *ir.Value {
	base := len(s.path)
	x := s.defs.get(variable, b)
	for x == nil && len(b.Preds) == 1 && s.state(b).sealed && len(s.path)-base <= s.f.NumBlocks() {
		s.path = append(s.path, b)
		b = b.Preds[0].Block
		x = s.defs.get(variable, b)
	}
	switch x {
	case nil:
		x = s.readAtEntry(variable, b)
	case searching:
		// The lookup came round a loop; the one that started it fills the phi.
		x = b.NewPhi(s.types[variable])
		s.defs.set(variable, b, x)
	}
	x = x.Resolve()
	if len(s.path) > base {
		// Recording every block on the way costs more than it saves.
		for i := base; i < len(s.path); i += 4 {
			s.defs.set(variable, s.path[i], x)
		}
		s.path = s.path[:base]
	}
	return x
}

// readAtEntry returns the value that reaches b, which has not written the
// variable.
func (s *Builder) readAtEntry(variable Var, b *ir.Block) *ir.Value {
	var x *ir.Value
	switch state := s.state(b); {
	case !state.sealed:
		x = b.NewPhi(s.types[variable])
		state.waiting = append(state.waiting, pendingPhi{variable, x})
	case len(b.Preds) == 0:
		x = s.f.Undef(s.types[variable])
	default:
		s.defs.set(variable, b, searching)
		x = s.merge(variable, b, nil)
	}
	s.defs.set(variable, b, x)
	return x
}

// merge combines the values from the predecessors of b. It fills phi if there
// is one, and otherwise makes one only if the values differ.
func (s *Builder) merge(variable Var, b *ir.Block, phi *ir.Value) *ir.Value {
	base := len(s.args)
	for _, e := range b.Preds {
		arg := s.Read(variable, e.Block)
		s.args = append(s.args, arg)
	}
	args := s.args[base:]
	s.args = s.args[:base]
	if phi == nil {
		if phi = s.defs.get(variable, b); phi == searching {
			if allSame(args) {
				return args[0]
			}
			return b.NewPhi(s.types[variable], args...)
		}
	}
	phi.Args = append(phi.Args, args...)
	sole := phi.SoleInput()
	if sole == nil {
		return phi
	}
	phi.ReplaceWith(sole)
	return sole
}

func allSame(values []*ir.Value) bool {
	for _, v := range values[1:] {
		if v.Resolve() != values[0].Resolve() {
			return false
		}
	}
	return true
}

// Seal declares that b will get no more predecessors.
func (s *Builder) Seal(b *ir.Block) {
	state := s.state(b)
	waiting := state.waiting
	state.sealed, state.waiting = true, nil
	for _, w := range waiting {
		s.merge(w.variable, b, w.phi)
	}
}

// SealAll seals every block.
func (s *Builder) SealAll() {
	// With all marked first, no lookup leaves a phi waiting in a later block.
	for _, b := range s.f.Blocks {
		s.state(b).sealed = true
	}
	for _, b := range s.f.Blocks {
		s.Seal(b)
	}
}

func (s *Builder) state(b *ir.Block) *blockState {
	for int(b.ID) >= len(s.blocks) {
		s.blocks = append(s.blocks, blockState{})
	}
	return &s.blocks[b.ID]
}
