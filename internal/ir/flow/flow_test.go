package flow

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/weircc/weir/internal/ir"
)

func randomGraph(seed uint64) *ir.Func {
	random, f := rand.New(rand.NewPCG(seed, 0)), ir.NewFunc(nil, nil)
	n := 2 + random.IntN(40)
	for range n {
		f.NewBlock()
	}
	for i, b := range f.Blocks {
		for range 1 + random.IntN(2) {
			b.AddSucc(f.Blocks[min(max(i+random.IntN(7)-int(seed%4), 1), n-1)])
		}
	}
	f.Order()
	return f
}

// reaches reports whether a path leads from one block to another without passing avoid.
func reaches(from, to, avoid *ir.Block) bool {
	for seen, i := []*ir.Block{from}, 0; i < len(seen) && from != avoid; i++ {
		if seen[i] == to {
			return true
		}
		for _, e := range seen[i].Succs {
			if e.Block != avoid && !slices.Contains(seen, e.Block) {
				seen = append(seen, e.Block)
			}
		}
	}
	return false
}

func TestAgainstDefinitions(t *testing.T) {
	var dom Dom
	var loops Loops
	for seed := range uint64(400) {
		f := randomGraph(seed)
		dom.Compute(f)
		loops.Compute(f, &dom)
		for _, a := range f.Blocks {
			for _, b := range f.Blocks {
				if want := !reaches(f.Entry(), b, a); dom.Dominates(a, b) != want {
					t.Fatalf("seed %d: b%d dominates b%d should be %v", seed, a.ID, b.ID, want)
				}
			}
		}
		for _, loop := range loops.All {
			for _, b := range f.Blocks {
				want := b == loop.Header || slices.ContainsFunc(loop.Header.Preds, func(e ir.Edge) bool {
					return dom.Dominates(loop.Header, e.Block) && reaches(b, e.Block, loop.Header)
				})
				if loops.Contains(loop, b) != want || slices.Contains(loop.Blocks, b) != want {
					t.Fatalf("seed %d: b%d in the loop of b%d should be %v", seed, b.ID, loop.Header.ID, want)
				}
			}
		}
	}
}

func TestComponents(t *testing.T) {
	got := Components([][]int{{1}, {2}, {1, 3}, {}})
	if want := [][]int{{3}, {1, 2}, {0}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}
