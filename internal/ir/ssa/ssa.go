// Package ssa turns reads and writes of variables into SSA values.
//
// A read that its own block cannot answer gets a placeholder. Once the graph is
// complete, each variable is solved on its own: phis may go at the iterated
// dominance frontier of its writes (Cytron et al. 1991), and are made only where
// a read leads to one. The work for a variable does not grow with the number of
// blocks between its writes and its reads, as it does in a search back through them.
package ssa

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
)

// Var is a variable of a Builder.
type Var int32

// Builder collects the accesses to variables. Those of a block must come in
// program order, with none of another block among them.
type Builder struct {
	f        *ir.Func
	vars     []variable
	accesses []access
	solver
}

type variable struct {
	t           ir.Type
	write, read int32 // the latest of each: one more than an index into accesses, or 0

	// The block of the latest access, and the value there.
	block *ir.Block
	value *ir.Value
}

// access is the last write of a block, or a read that awaits its value.
type access struct {
	block    *ir.Block
	value    *ir.Value
	previous int32
	atEnd    bool // a read sees the block's own write
}

// Reset starts work on f, with no variables.
func (s *Builder) Reset(f *ir.Func) { s.f, s.vars, s.accesses = f, s.vars[:0], s.accesses[:0] }

// NewVar returns a variable, which is undefined until written.
func (s *Builder) NewVar(t ir.Type) Var {
	s.vars = append(s.vars, variable{t: t})
	return Var(len(s.vars) - 1)
}

// Write sets the variable's value in b from here on.
func (s *Builder) Write(id Var, b *ir.Block, x *ir.Value) {
	v := &s.vars[id]
	if v.block, v.value = b, x; v.write != 0 && s.accesses[v.write-1].block == b {
		s.accesses[v.write-1].value = x
		return
	}
	s.accesses = append(s.accesses, access{block: b, value: x, previous: v.write})
	v.write = int32(len(s.accesses))
}

// Read returns the variable's latest value in b.
func (s *Builder) Read(id Var, b *ir.Block) *ir.Value {
	v := &s.vars[id]
	if v.block != b {
		v.block, v.value = b, s.await(v, b, false)
	}
	return v.value
}

// ReadAtEnd returns the variable's value at the end of b. It may come in any order.
func (s *Builder) ReadAtEnd(id Var, b *ir.Block) *ir.Value { return s.await(&s.vars[id], b, true) }

func (s *Builder) await(v *variable, b *ir.Block, atEnd bool) *ir.Value {
	placeholder := s.f.NewValue(ir.Phi, v.t)
	s.accesses = append(s.accesses, access{b, placeholder, v.read, atEnd})
	v.read = int32(len(s.accesses))
	return placeholder
}

// Finish gives every read its value, and leaves the function tidy.
func (s *Builder) Finish() {
	s.f.Order()
	s.prepare(s.f)
	for i := range s.vars {
		if v := &s.vars[i]; v.read != 0 {
			s.solve(v)
		}
	}
	s.f.RemoveTrivialPhis()
	s.f.Sweep()
}

// reachable reports whether Order has kept b.
func (s *Builder) reachable(b *ir.Block) bool {
	return int(b.ID) < len(s.f.Blocks) && s.f.Blocks[b.ID] == b
}

func (s *Builder) solve(v *variable) {
	s.begin(v.t)
	for i := v.write; i != 0; i = s.accesses[i-1].previous {
		if write := s.accesses[i-1]; s.reachable(write.block) {
			s.siteAt(write.block).written = write.value
		}
	}
	s.reads = s.reads[:0]
	for i := v.read; i != 0; i = s.accesses[i-1].previous {
		if read := s.accesses[i-1]; s.reachable(read.block) {
			s.reads = append(s.reads, read)
		}
	}
	for _, read := range s.reads {
		read.value.ReplaceWith(s.valueIn(read.block, read.atEnd))
	}
	s.fillPhis()
}

// Repair mends a tidy function in which new edges let control reach the use of a
// value without passing its definition. Each use gets the latest result.
func (s *Builder) Repair(f *ir.Func) {
	s.Reset(f)
	s.prepare(f)
	variables := map[*ir.Value]Var{}
	for _, b := range f.Blocks {
		for v := range b.Values() {
			for i, arg := range v.Args {
				at := flow.Use{User: v, Index: i}.Block()
				if arg.Block == nil || s.dominators().Dominates(arg.Block, at) {
					continue
				}
				if _, has := variables[arg]; !has {
					variables[arg] = s.NewVar(arg.Type)
					s.Write(variables[arg], arg.Block, arg)
				}
				v.Args[i] = s.ReadAtEnd(variables[arg], at)
			}
		}
	}
	s.Finish()
}
