package opt

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/internal/ir/ssa"
)

// copier duplicates blocks within a function. A value then has several
// definitions, until repair gives each use the one that reaches it.
type copier struct {
	f      *ir.Func
	latest []*ir.Value // by value id: its most recent copy
	copies []valueCopy
	vars   []ssa.Var // by value id: one more than its variable, or 0
}

type valueCopy struct{ original, copy *ir.Value }

func (o *optimizer) newCopier() *copier {
	c := &o.copier
	c.f, c.latest, c.copies = o.f, ir.Table(c.latest, o.f.NumValues()), c.copies[:0]
	return c
}

// record notes that w is a copy of v, which must be older than the copier.
func (c *copier) record(v, w *ir.Value) {
	c.latest[v.ID] = w
	if v.Type != ir.Void {
		c.copies = append(c.copies, valueCopy{v, w})
	}
}

// duplicate moves some of the incoming edges of b to a new copy of b, which has
// no outgoing edges yet.
func (c *copier) duplicate(b *ir.Block, incoming []ir.Edge) *ir.Block {
	twin := c.f.NewBlock()
	for _, phi := range b.Phis {
		c.record(phi, twin.NewPhi(phi.Type))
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
		c.record(v, w)
	}
	return twin
}

// copySuccs gives twin the outgoing edges of b.
func copySuccs(twin, b *ir.Block) {
	twin.Cases = append(twin.Cases, b.Cases...)
	for i := range b.Succs {
		twin.AddSuccLike(b.Succs[i])
	}
}

// repair restores SSA form. A use of an original outside its own block stands
// for whichever definition of it ran last.
func (c *copier) repair(o *optimizer) {
	vars := &o.vars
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
	o.forgetGraph()
}
