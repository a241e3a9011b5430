package opt

// Limits on a loop that is flattened: the cost of the added copies, and their number.
const (
	maxFlatCost   = 160
	maxFlatRounds = 16
)

// flattenLoops replaces a loop that runs a few times, a constant number, by that
// many copies of its body. An outer loop gets its turn once its inner ones are gone.
func flattenLoops(o *optimizer) {
	const maxNesting = 3
	for range maxNesting {
		if !o.unrollEach(flatten) {
			return
		}
		simplify(o)
		sroa(o)
		dce(o)
		cleanGraph(o)
	}
}

func flatten(c *copier, l simpleLoop, count counter) bool {
	rounds := l.rounds(count, maxFlatRounds)
	if rounds == 0 || (rounds-1)*costOf(l.Blocks...) > maxFlatCost {
		return false
	}
	from, values := l.detach()
	for range rounds - 1 {
		from, values = c.appendRound(l, from, values)
	}
	// The original is the last round.
	l.enter(from, values)
	l.latch().TakeOnly(1 - l.Header.Preds[l.back].Index)
	return true
}
