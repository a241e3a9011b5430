// Package interp runs IR, for tests to compare with what the compiler makes of it. It
// shares no arithmetic with the compiler, and holds programs to the memory model: an
// access to a dead slot, or to memory that was freed or never allocated, is an error.
package interp

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// Code is a copy of a function, which later passes cannot change.
type Code struct {
	name      string
	numValues int
	params    []int32
	leaves    []instr
	blocks    []block
}

type block struct {
	phis, code []instr
	succs      []edge
	cases      []ir.Case
}

type edge struct{ block, index int }

type instr struct {
	id      int32
	op      ir.Op
	t, from ir.Type // of the result, and of the first argument
	size    int64   // of an access
	signed  bool
	scoped  bool // a slot that is dead until a marker says otherwise
	aux     int64
	lanes   ir.Lanes
	align   uint32
	sym     *ir.Symbol
	args    []int32
}

// Snapshot copies a function, in any state that a pass leaves it in.
func Snapshot(f *ir.Func) *Code {
	c := &Code{name: f.Sym.Name, numValues: f.NumValues(), blocks: make([]block, len(f.Blocks))}
	scoped, used := map[*ir.Value]bool{}, make([]bool, f.NumValues())
	for i, b := range f.Blocks {
		copied := &c.blocks[i]
		for v := range b.Values() {
			if v.Op == ir.Phi {
				copied.phis = append(copied.phis, instrOf(v))
			} else {
				copied.code = append(copied.code, instrOf(v))
			}
			if v.Op == ir.Live {
				scoped[v.Args[0]] = true
			}
			for _, arg := range v.Args {
				used[arg.ID] = true
			}
		}
		for _, e := range b.Succs {
			copied.succs = append(copied.succs, edge{int(e.Block.ID), e.Index})
		}
		copied.cases = slices.Clone(b.Cases)
	}
	for _, v := range f.Params {
		c.params = append(c.params, v.ID)
	}
	for _, v := range f.Leaves {
		if used[v.ID] {
			leaf := instrOf(v)
			leaf.scoped = scoped[v]
			c.leaves = append(c.leaves, leaf)
		}
	}
	return c
}

func instrOf(v *ir.Value) instr {
	in := instr{id: v.ID, op: v.Op, t: v.Type, aux: v.Aux, align: v.Align, sym: v.Sym, signed: v.Width.Signed()}
	for _, arg := range v.Args {
		in.args = append(in.args, arg.ID)
	}
	if len(v.Args) > 0 {
		in.from = v.Args[0].Type
	}
	switch {
	case v.Op == ir.Load || v.Op == ir.Store:
		in.size = v.AccessSize()
	case v.Op.IsMarker():
		in.size = v.Args[0].Aux
	case v.Op.HasLanes():
		in.lanes = v.Lanes()
	}
	return in
}
