package simplify

import (
	"math/bits"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
)

// numbering finds equal pure values. It is a hash set with open addressing,
// filled in dominator-tree preorder: an entry that does not dominate the current
// block dominates no later one either, and can give up its place.
type numbering struct {
	entries []*ir.Value
	count   int
}

func (n *numbering) reset(values int) {
	n.entries, n.count = ir.Table(n.entries, 1<<bits.Len(uint(values+16))), 0
}

// intern returns an equal of v that dominates it, or else records v.
func (n *numbering) intern(v *ir.Value, dom *flow.Dom) *ir.Value {
	entry := n.find(v)
	switch {
	case *entry == nil:
		n.count++
	case dom.Dominates((*entry).Block, v.Block):
		return *entry
	}
	*entry = v
	if 4*n.count > 3*len(n.entries) {
		old := n.entries
		n.entries = make([]*ir.Value, 2*len(old))
		for _, v := range old {
			if v != nil {
				*n.find(v) = v
			}
		}
	}
	return v
}

func (n *numbering) find(v *ir.Value) **ir.Value {
	// The sum does not depend on the order, so commuted arguments meet.
	hash := uint64(v.Op)
	for _, arg := range v.Args {
		id := uint64(arg.ID) + 1
		hash += id * (id + 0x9e37)
	}
	for i := scatter(hash); ; i++ {
		if entry := &n.entries[i&uint64(len(n.entries)-1)]; *entry == nil || equal(*entry, v) {
			return entry
		}
	}
}

// scatter spreads nearby numbers over a hash table.
func scatter(x uint64) uint64 { return x * 0x9e3779b97f4a7c15 >> 32 }

func equal(a, b *ir.Value) bool {
	if a.Op != b.Op || a.Type != b.Type || a.Aux != b.Aux || a.Flags != b.Flags {
		return false
	}
	for i, arg := range a.Args {
		if arg != b.Args[i] {
			return a.Op.Commutes() && a.Args[0] == b.Args[1] && a.Args[1] == b.Args[0]
		}
	}
	return true
}
