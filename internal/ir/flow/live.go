package flow

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// Liveness finds where SSA values are live, one value at a time, by walking
// back from its uses to its definition. A phi uses each argument at the end of
// the matching predecessor. The work is proportional to the answer.
type Liveness struct {
	starts []int32 // by value id: where its uses start in uses
	uses   []Use

	in, out []int32 // by block id: the last query that found it live there
	query   int32
	result  Range
}

// Use is one argument of one value.
type Use struct {
	User  *ir.Value
	Index int
}

// Block returns the block where the use happens.
func (u Use) Block() *ir.Block {
	if u.User.Op == ir.Phi {
		return u.User.Block.Preds[u.Index].Block
	}
	return u.User.Block
}

// Range lists the blocks that a value is live into and out of. The value of a
// phi is not live into its own block.
type Range struct{ In, Out []*ir.Block }

// Compute prepares for questions about the values of f that are wanted, by id.
func (l *Liveness) Compute(f *ir.Func, wanted []bool) {
	l.starts = ir.Table(l.starts, f.NumValues()+1)
	for _, b := range f.Blocks {
		for v := range b.Values() {
			for _, arg := range v.Args {
				if wanted[arg.ID] {
					l.starts[arg.ID]++
				}
			}
		}
	}
	total := int32(0)
	for id, n := range l.starts {
		total += n
		l.starts[id] = total
	}
	l.uses = slices.Grow(l.uses[:0], int(total))[:total]
	for _, b := range f.Blocks {
		for v := range b.Values() {
			for i, arg := range v.Args {
				if wanted[arg.ID] {
					l.starts[arg.ID]--
					l.uses[l.starts[arg.ID]] = Use{v, i}
				}
			}
		}
	}
	l.in, l.out, l.query = ir.Table(l.in, f.NumBlocks()), ir.Table(l.out, f.NumBlocks()), 0
}

// Of returns where v is live. The result holds until the next call.
func (l *Liveness) Of(v *ir.Value) Range {
	l.query++
	r := Range{l.result.In[:0], l.result.Out[:0]}
	liveIn := func(b *ir.Block) {
		if b != v.Block && l.in[b.ID] != l.query {
			l.in[b.ID] = l.query
			r.In = append(r.In, b)
		}
	}
	liveOut := func(b *ir.Block) {
		if l.out[b.ID] != l.query {
			l.out[b.ID] = l.query
			r.Out = append(r.Out, b)
			liveIn(b)
		}
	}
	for _, use := range l.uses[l.starts[v.ID]:l.starts[v.ID+1]] {
		if use.User.Op == ir.Phi {
			liveOut(use.Block())
		} else {
			liveIn(use.User.Block)
		}
	}
	for i := 0; i < len(r.In); i++ {
		for _, e := range r.In[i].Preds {
			liveOut(e.Block)
		}
	}
	l.result = r
	return r
}
