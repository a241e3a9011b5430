// Package edit has the changes to code that several passes make: copying blocks, working
// on bytes in registers, and fitting a call to its callee.
package edit

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/internal/ir/ssa"
)

// Copier duplicates blocks within a function. A value then has several
// definitions, until repair gives each use the one that reaches it.
type Copier struct {
	f      *ir.Func
	latest []*ir.Value // by value id: its most recent copy
	copies []valueCopy
	vars   []ssa.Var // by value id: one more than its variable, or 0
}

type valueCopy struct{ original, copy *ir.Value }

// Reset starts work on f, and returns the copier.
func (c *Copier) Reset(f *ir.Func) *Copier {
	c.f, c.latest, c.copies = f, ir.Table(c.latest, f.NumValues()), c.copies[:0]
	return c
}

// Latest returns the most recent copy of v.
func (c *Copier) Latest(v *ir.Value) *ir.Value { return c.latest[v.ID] }

// Record notes that w is a copy of v, which must be older than the copier.
func (c *Copier) Record(v, w *ir.Value) {
	c.latest[v.ID] = w
	if v.Type != ir.Void {
		c.copies = append(c.copies, valueCopy{v, w})
	}
}

// Duplicate moves some of the incoming edges of b to a new copy of b, which has
// no outgoing edges yet.
func (c *Copier) Duplicate(b *ir.Block, incoming []ir.Edge) *ir.Block {
	twin := c.f.NewBlock()
	if twin.Weight = b.Weight; b.Weight > ir.Rarely {
		var taken ir.Weight
		for _, e := range incoming {
			taken = min(taken+e.Weight(), b.Weight)
		}
		twin.Weight, b.Weight = taken, max(b.Weight-taken, b.Weight/64, ir.Rarely+1)
	}
	for _, phi := range b.Phis {
		c.Record(phi, twin.NewPhi(phi.Type))
	}
	for _, e := range incoming {
		for i, phi := range b.Phis {
			twin.Phis[i].Args = append(twin.Phis[i].Args, phi.Args[e.Block.Succs[e.Index].Index])
		}
		e.Block.Redirect(e.Index, twin)
	}
	for _, v := range b.Code {
		w := twin.Append(c.f.Clone(v))
		for i, arg := range w.Args {
			if arg.Block == b {
				w.Args[i] = c.latest[arg.ID]
			}
		}
		c.Record(v, w)
	}
	return twin
}

// CopySuccs gives twin the outgoing edges of b.
func CopySuccs(twin, b *ir.Block) {
	twin.Cases = append(twin.Cases, b.Cases...)
	for i := range b.Succs {
		twin.AddSuccLike(b.Succs[i])
	}
}

// Repair restores SSA form. A use of an original outside its own block stands
// for whichever definition of it ran last. The function ends up tidy.
func (c *Copier) Repair(vars *ssa.Builder) {
	vars.Reset(c.f)
	c.vars = ir.Table(c.vars, len(c.latest))
	for _, pair := range c.copies {
		v := pair.original
		if c.vars[v.ID] == 0 {
			c.vars[v.ID] = vars.NewVar(v.Type) + 1
			vars.Write(c.vars[v.ID]-1, v.Block, v)
		}
		vars.Write(c.vars[v.ID]-1, pair.copy.Block, pair.copy)
	}
	for _, b := range c.f.Blocks {
		for v := range b.Values() {
			for i, arg := range v.Args {
				if int(arg.ID) >= len(c.vars) || c.vars[arg.ID] == 0 {
					continue
				}
				if at := (flow.Use{User: v, Index: i}).Block(); at != arg.Block {
					v.Args[i] = vars.ReadAtEnd(c.vars[arg.ID]-1, at)
				}
			}
		}
	}
	vars.Finish()
}
