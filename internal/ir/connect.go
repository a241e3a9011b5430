package ir

import (
	"cmp"
	"fmt"
	"slices"
)

// BlockEdges lists the neighbours of a block by id, as the stream and the text
// form do. Preds has the order of the phis' arguments.
type BlockEdges struct{ Preds, Succs []uint32 }

// Connect gives each block of a function without edges the edges listed under
// its id. Several edges between two blocks pair up in order.
func (f *Func) Connect(edges []BlockEdges) error {
	for _, b := range f.Blocks {
		for _, to := range edges[b.ID].Succs {
			if uint64(to) >= uint64(len(f.Blocks)) {
				return fmt.Errorf("block %d is out of range", to)
			}
			b.AddSucc(f.Blocks[to])
		}
	}
	// Predecessors are in block order now; put each where its list has it.
	for _, b := range f.Blocks {
		want := edges[b.ID].Preds
		isPred := func(e Edge, id uint32) bool { return uint32(e.Block.ID) == id }
		if slices.EqualFunc(b.Preds, want, isPred) {
			continue
		}
		if !slices.EqualFunc(b.Preds, slices.Sorted(slices.Values(want)), isPred) {
			return fmt.Errorf("block %d lists the wrong predecessors", b.ID)
		}
		places := make([]int, len(want))
		for i := range places {
			places[i] = i
		}
		slices.SortStableFunc(places, func(i, j int) int { return cmp.Compare(want[i], want[j]) })
		for i, e := range slices.Clone(b.Preds) {
			b.Preds[places[i]], e.Block.Succs[e.Index].Index = e, places[i]
		}
	}
	return nil
}
