package wasmgen

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
)

// pinning keeps wazero's knowledge of a base alive where paths join.
//
// There, the first read of a local yields the value from before, and each later read a
// stand-in of which nothing is known. A pin is a first read whose result is written back.
type pinning struct {
	heat   *flow.Heat
	latest []int32 // by block id: one more than an index into pins, or 0
	pins   []pin

	visited     []int32 // by block id: the last search to pass
	search      int32
	work, joins []*ir.Block
}

type pin struct {
	base     *ir.Value
	previous int32 // in its block, like latest
	carried  bool  // the joins above it have pins too, back to a check
}

const maxPinSearch = 48 // blocks

// A pin is worth its bytes if it saves this many checks in a call, or this weight of them.
const (
	minPinHeat   = 0.05
	minPinWeight = 500
)

func (p *pinning) reset(f *ir.Func, heat *flow.Heat) {
	p.heat, p.pins, p.search = heat, p.pins[:0], 0
	p.latest, p.visited = ir.Table(p.latest, f.NumBlocks()), ir.Table(p.visited, f.NumBlocks())
}

// isJoin counts each entry of a br_table as a way in.
func isJoin(b *ir.Block) bool {
	if len(b.Preds) != 1 {
		return len(b.Preds) > 1
	}
	e := b.Preds[0]
	return e.Block.Term().Op == ir.Switch && (e.Index == 0 || e.Block.Cases[e.Index-1].Low != e.Block.Cases[e.Index-1].High)
}

func (p *pinning) find(base *ir.Value, b *ir.Block) *pin {
	for i := p.latest[b.ID]; i != 0; i = p.pins[i-1].previous {
		if p.pins[i-1].base == base {
			return &p.pins[i-1]
		}
	}
	return nil
}

func (p *pinning) add(base *ir.Value, b *ir.Block, carried bool) {
	if known := p.find(base, b); known != nil {
		known.carried = known.carried || carried
		return
	}
	p.pins = append(p.pins, pin{base, p.latest[b.ID], carried})
	p.latest[b.ID] = int32(len(p.pins))
}

// carry makes a base in one block the same to wazero as in another that dominates it. It fails
// if there is a loop between them, or if that is not worth the pins.
func (p *pinning) carry(base *ir.Value, from, to *ir.Block) bool {
	if !p.findJoins(base, from, to) {
		return false
	}
	if len(p.joins) > 0 && !p.pays(to, len(p.joins)) {
		return false
	}
	for _, b := range p.joins {
		p.add(base, b, true)
	}
	// The reads in from must agree among themselves too.
	for steps := 0; from != base.Block && from.ID != 0 && steps < maxPinSearch; from, steps = from.Preds[0].Block, steps+1 {
		if isJoin(from) {
			if !from.IsLoopHeader() && p.pays(to, 1) {
				p.add(base, from, false)
			}
			break
		}
	}
	return true
}

// pays reports whether a check less in a block is worth some pins.
func (p *pinning) pays(b *ir.Block, pins int) bool {
	each := p.heat.Of(b) / float64(pins)
	if b.Func.Profiled() {
		return p.heat.Weight(each) >= minPinWeight
	}
	return each >= minPinHeat
}

// findJoins lists the joins on the ways between two blocks that still lack a pin.
func (p *pinning) findJoins(base *ir.Value, from, to *ir.Block) bool {
	p.search++
	p.joins, p.work = p.joins[:0], append(p.work[:0], to)
	for i := 0; i < len(p.work); i++ {
		b := p.work[i]
		if b == from {
			continue
		}
		if isJoin(b) {
			if known := p.find(base, b); known != nil && known.carried {
				continue
			}
			p.joins = append(p.joins, b)
		}
		for _, e := range b.Preds {
			if e.Block.ID >= b.ID || len(p.work) > maxPinSearch {
				return false
			}
			if p.visited[e.Block.ID] != p.search {
				p.visited[e.Block.ID], p.work = p.search, append(p.work, e.Block)
			}
		}
	}
	return true
}

// appendSteps appends those with which b starts.
func (p *pinning) appendSteps(steps []step, b *ir.Block) []step {
	for i := p.latest[b.ID]; i != 0; i = p.pins[i-1].previous {
		base := p.pins[i-1].base
		steps = append(steps, step{baseStep(base), base}, step{putBack, base})
	}
	return steps
}
