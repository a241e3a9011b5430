package loop

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

// Limits on a loop that is flattened: the cost of the added copies, and their number.
const (
	maxFlatCost   = 160
	maxFlatRounds = 16
)

// Flatten replaces a loop that runs a few times, a constant number, by that
// many copies of its body. An outer loop gets its turn once its inner ones are gone.
func Flatten(o *pass.Context) { o.CleanUp = unrollEach(o, flatten) }

func flatten(c *edit.Copier, l simpleLoop, count counter) bool {
	rounds := l.rounds(count, maxFlatRounds)
	if rounds == 0 || (rounds-1)*analysis.CostOf(l.Blocks...) > maxFlatCost {
		return false
	}
	for _, b := range l.Blocks {
		b.Weight = b.Weight.Scaled(2, 2*ir.Weight(rounds))
	}
	from, values := l.detach()
	for range rounds - 1 {
		from, values = appendRound(c, l, from, values)
	}
	// The original is the last round.
	l.enter(from, values)
	l.latch().TakeOnly(1 - l.Header.Preds[l.back].Index)
	return true
}
