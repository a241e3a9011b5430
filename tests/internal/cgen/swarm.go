package cgen

import (
	"math/rand/v2"
	"slices"
)

// dice are the only source of choices.
type dice struct{ *rand.Rand }

func (d dice) chance(percent int) bool { return d.IntN(100) < percent }
func (d dice) between(lo, hi int) int  { return lo + d.IntN(hi-lo+1) }

func pick[T any](d dice, choices ...T) T {
	require(len(choices) > 0)
	return choices[d.IntN(len(choices))]
}

// A feature is something that statements, expressions and declarations may use.
type feature uint

const (
	arrays feature = iota
	addresses
	choices
	casts
	steps
	punning
	links
	indirection
	restricts
	volatiles
	bitwise
	division
	builtins
	extremes
	pointerTests
	uninitialized
	escapes
	innerScopes // a loop's body starts with scopes
	innerExits  // and its way out lies in one
	farewells   // a jump follows a read of the innermost local
	nearChoices // a pointer may be to that, or to something else
	blindStores // the first use of a variable is a store, which may be the last
	featureCount
)

// A swarm is the small part of C that one test function and its helpers draw on.
// Leaving most things out makes the rest meet often, in code that is sparse enough
// to be optimised.
type swarm struct {
	features    [featureCount]int // 0 if left out, and otherwise how strongly it is used
	productions []production      // each as often as its weight
	endings     []production      // for when a function is large enough
	types       []*ctype
	encoding    encoding
	depth       int // of expressions
	levels      int // of blocks
	size        int // of the test, in statements
	length      int // the most statements that a new block is given
	spread      int // the greatest constant index
	trips       int // the greatest count of a loop
	regular     int // the percentage of loops that count up by one
	strided     int // the percentage of indexes that follow a loop's counter
	opaque      int // and of the others, those that are not constant
	steady      int // the percentage of small numbers that no loop changes
	recency     int // how strongly newer variables are preferred
	locals      int // the percentage of new blocks that start with a declaration
	globals     int // the percentage of the globals of its types that it can name
	watched     int // the percentage of inner variables that are read as their scope ends
	patience    int // how many candidates to refuse for bringing no meeting
	loads       int // the percentage of operands that are neither constants nor small numbers
	memory      int // the percentage of lvalues that are sought in memory
	pointers    int // the percentage of variables that are pointers
}

// A production proposes statements to insert.
type production func(*grower) []*stmt

func (d dice) newSwarm(records []*ctype) swarm {
	s := swarm{
		encoding: pick(d, encodings...),
		depth:    pick(d, 0, 0, 1, 1, 2),
		levels:   pick(d, 1, 2, 2, 3, 4),
		size:     pick(d, 3, 5, 7, 10, 14),
		length:   pick(d, 1, 3, 3, 3),
		steady:   pick(d, 10, 40, 40, 90),
		spread:   pick(d, 0, 0, 1, 3),
		trips:    pick(d, 3, 4, 6, 11),
		regular:  pick(d, 0, 50),
		strided:  pick(d, 0, 0, 40, 95),
		opaque:   pick(d, 0, 30, 80),
		recency:  pick(d, 0, 1, 3),
		locals:   pick(d, 0, 0, 0, 40),
		globals:  pick(d, 0, 30, 90),
		watched:  pick(d, 0, 40, 90),
		patience: pick(d, 0, 0, 3),
		loads:    pick(d, 10, 50, 80),
		memory:   pick(d, 30, 70, 95),
		pointers: pick(d, 10, 30, 60, 90),
	}
	density := pick(d, 5, 15, 30)
	for f := range s.features {
		s.features[f] = boolValue(d.chance(density)).int()
	}
	for _, f := range []feature{arrays, addresses, choices} {
		s.features[f] = d.IntN(3)
	}
	for range pick(d, 1, 1, 2, 2, 3) {
		s.types = append(s.types, pick(d, numbers...))
	}
	if d.chance(25) {
		s.types = append(s.types, pick(d, records...), pick(d, records...))
	}
	rarity := pick(d, 1, 3)
	s.add(6, (*grower).assignment)
	s.endings = []production{(*grower).assignment, pick(d, (*grower).assignment, (*grower).update, (*grower).observation)}
	for _, p := range []struct {
		production
		odds, weight int // the percentage of swarms that have it, and its share there
	}{
		{(*grower).update, 60, 4},
		{(*grower).redirection, 40, 3},
		{(*grower).observation, 70, 3},
		{(*grower).declaration, 50, 3},
		{(*grower).loop, 80, 4},
		{(*grower).branch, 50, 3},
		{(*grower).scope, 30, 3},
		{(*grower).exit, 35, 2},
		{(*grower).selection, 15, 2},
		{(*grower).jump, 20, 3},
		{(*grower).catch, 8, 3},
		{(*grower).call, 30, 3},
		{(*grower).recursion, 10, 3},
		{(*grower).allocation, 25, 3},
		{(*grower).reallocation, 15, 2},
		{(*grower).variableArray, 12, 3},
		{(*grower).bulk, 30, 3},
		{(*grower).barrier, 12, 2},
		{(*grower).exchange, 6, 2},
	} {
		if d.chance(p.odds / rarity) {
			s.add(p.weight*pick(d, 1, 1, 2), p.production)
		}
	}
	s.lean(d)
	return s
}

func (s *swarm) add(weight int, productions ...production) {
	s.productions = append(s.productions, slices.Repeat(productions, weight)...)
}

// lean turns up some things that only matter together, and would seldom meet by chance.
func (s *swarm) lean(d dice) {
	switch d.IntN(12) {
	case 0, 1, 2: // locals that stay in memory, in scopes that come and go
		s.features[arrays], s.features[addresses], s.features[uninitialized], s.features[choices] = d.between(2, 3), 2, pick(d, 0, 0, 1, 2), d.IntN(2)
		s.features[volatiles], s.features[links], s.types = 0, 0, s.types[:1]
		s.locals, s.opaque, s.recency, s.memory, s.pointers = pick(d, 0, 0, 50), pick(d, 30, 80), 2, 95, pick(d, 10, 50)
		s.levels, s.strided, s.trips, s.depth, s.patience = 3, 0, 4, 0, 0
		for _, f := range []feature{innerScopes, innerExits, farewells, nearChoices, blindStores} {
			s.features[f] = pick(d, 0, 3, 3, 3, 3, 3)
		}
		s.size, s.loads = pick(d, 2, 2, 3, s.size), pick(d, 0, 10, s.loads)
		s.length, s.steady, s.globals = pick(d, 1, 1, 1, 2), pick(d, 40, 90, 100, 100), pick(d, 30, 90, 90)
		s.endings = append(s.endings, (*grower).exit, (*grower).observation)
		s.add(3, (*grower).scope, (*grower).scope, (*grower).scope, (*grower).loop, (*grower).exit, (*grower).observation)
	case 3, 4: // pointers of several types, which may or may not meet
		s.types, s.pointers, s.memory, s.locals = append(s.types, pick(d, numbers...)), 90, 95, 0
		s.features[restricts], s.patience = d.IntN(2), 3
		s.add(2, (*grower).loop, (*grower).assignment, (*grower).observation)
	case 5: // loops over arrays
		s.types, s.strided, s.trips, s.levels, s.pointers, s.memory, s.locals = s.types[:1], 100, min(40, blockSize/s.types[0].size-2), 1, 90, 100, 0
		s.features, s.regular, s.depth, s.recency = [featureCount]int{bitwise: d.IntN(2), casts: d.IntN(2)}, 85, d.between(1, 2), 0
		s.features[restricts] = d.IntN(2)
		s.loads = 80
		s.add(12, (*grower).loop)
	case 6: // frames that are handed on
		s.features[addresses], s.features[restricts], s.locals, s.recency = 2, d.IntN(2), 60, 3
		s.add(3, (*grower).call, (*grower).recursion, (*grower).observation)
	case 7, 8: // objects reached both by name and through integers
		s.features[links], s.features[addresses], s.globals, s.pointers, s.locals, s.recency = 2, 2, 90, 10, pick(d, 0, 60), 0
		s.types, s.patience, s.spread, s.opaque, s.strided = s.types[:1], 6, 0, 0, 0
		s.add(2, (*grower).declaration, (*grower).observation)
	default:
		s.features[d.IntN(len(s.features))] = 2
	}
}
