package legalize

import (
	"github.com/weircc/weir/internal/ir"
)

// What makes a run of cases a table.
const (
	minTableCases  = 3
	maxTableSize   = 1 << 15 // engines allow twice this
	entriesPerCase = 8
	spareEntries   = 16
)

// maxChain is the most clusters that are tested one after another.
const maxChain = 3

// lowerSwitches leaves only the switches that are a br_table: on an I32, with
// cases that are dense from near zero. The rest of a switch is a binary search.
func lowerSwitches(c *Context) error {
	changed := false
	for _, b := range c.F.Blocks {
		if b.Term().Op != ir.Switch {
			continue
		}
		s := switchLowering{b: b, x: b.Term().Args[0]}
		root := c.F.NewBlock()
		s.search(root, findClusters(b.Cases))
		b.Unterminate()
		b.Jump(root)
		b.Absorb()
		changed = true
	}
	if changed {
		c.F.Tidy()
	}
	return nil
}

// cluster is the cases from first to last: a table, or a single case.
type cluster struct{ first, last int }

func findClusters(cases []ir.Case) []cluster {
	var clusters []cluster
	for first := 0; first < len(cases); {
		last := first
		for next := first + 1; next < len(cases); next++ {
			size := cases[next].High - cases[first].Low
			if size >= maxTableSize || size >= uint64(entriesPerCase*(next-first+1)+spareEntries) {
				break
			}
			last = next
		}
		if last-first+1 < minTableCases {
			last = first
		}
		clusters, first = append(clusters, cluster{first, last}), last+1
	}
	return clusters
}

type switchLowering struct {
	b *ir.Block // the original, whose edges serve as patterns
	x *ir.Value
}

// search ends the block with code that picks among the clusters.
func (s switchLowering) search(at *ir.Block, clusters []cluster) {
	f := at.Func
	if len(clusters) > maxChain {
		half := len(clusters) / 2
		pivot := f.Const(s.x.Type, int64(s.b.Cases[clusters[half].first].Low))
		below, above := f.NewBlock(), f.NewBlock()
		at.Branch(at.Emit(ir.LtU, ir.I32, s.x, pivot), below, above)
		s.search(below, clusters[:half])
		s.search(above, clusters[half:])
		return
	}
	for _, c := range clusters {
		next := f.NewBlock()
		if c.first == c.last {
			s.branch(at, s.b.Cases[c.first])
			at.AddSuccLike(s.b.Succs[c.first+1])
			at.AddSucc(next)
		} else {
			s.table(at, c, next)
		}
		at = next
	}
	at.Emit(ir.Jump, ir.Void)
	at.AddSuccLike(s.b.Succs[0])
}

func (s switchLowering) branch(at *ir.Block, c ir.Case) {
	branch := at.Emit(ir.Branch, ir.Void, s.x)
	branch.Args[0] = at.InsertRangeTest(s.x, c)
}

func (s switchLowering) table(at *ir.Block, c cluster, otherwise *ir.Block) {
	cases := s.b.Cases[c.first : c.last+1]
	low := cases[0].Low
	if low <= 3 { // the entries are shorter than a subtraction
		low = 0
	}
	if s.x.Type == ir.I64 {
		inRange := at.Func.NewBlock()
		s.branch(at, ir.Case{Low: low, High: cases[len(cases)-1].High})
		at.AddSucc(inRange)
		at.AddSucc(otherwise)
		at = inRange
	}
	index := emitConst(at, ir.Add, s.x, -int64(low))
	if index.Type == ir.I64 {
		index = at.Emit(ir.Wrap, ir.I32, index)
	}
	at.Emit(ir.Switch, ir.Void, index)
	at.AddSucc(otherwise)
	for i, one := range cases {
		at.Cases = append(at.Cases, ir.Case{Low: one.Low - low, High: one.High - low})
		at.AddSuccLike(s.b.Succs[c.first+1+i])
	}
}
