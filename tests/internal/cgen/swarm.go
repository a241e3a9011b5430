package cgen

import "math/rand/v2"

// dice are the only source of choices.
type dice struct{ *rand.Rand }

func (d dice) chance(percent int) bool { return d.IntN(100) < percent }
func (d dice) between(lo, hi int) int  { return lo + d.IntN(hi-lo+1) }

func pick[T any](d dice, choices ...T) T {
	require(len(choices) > 0)
	return choices[d.IntN(len(choices))]
}

// A feature is something that expressions and declarations may use.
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
	featureCount
)

// A swarm is the small part of C that one test function and its helpers draw on.
// Leaving most things out makes the rest meet often, in code that is sparse enough
// to be optimised.
type swarm struct {
	features    [featureCount]bool
	productions []production // each as often as its weight
	types       []*ctype
	encoding    encoding
	depth       int // of expressions
	spread      int // the greatest constant index
	trips       int // the greatest count of a loop
	strided     int // the percentage of indexes that follow a loop's counter
	opaque      int // and of the others, those that are not constant
	memory      int // the percentage of operands that are sought in memory
	pointers    int // the percentage of variables that are pointers
}

// A production proposes statements to insert.
type production func(*grower) []*stmt

func (d dice) newSwarm(records []*ctype) swarm {
	s := swarm{
		encoding: pick(d, encodings...), depth: pick(d, 0, 0, 1, 1, 2), spread: pick(d, 0, 0, 1, 3), trips: pick(d, 3, 4, 6, 11, 20),
		strided: pick(d, 0, 0, 40, 95), opaque: pick(d, 0, 0, 30, 80), memory: pick(d, 30, 70, 95), pointers: pick(d, 20, 60, 90),
	}
	density := pick(d, 5, 15, 35)
	for f := range s.features {
		s.features[f] = d.chance(density)
	}
	for _, f := range []feature{arrays, addresses, choices} {
		s.features[f] = d.chance(50)
	}
	for range pick(d, 1, 2, 2, 2, 3) {
		s.types = append(s.types, pick(d, numbers...))
	}
	if d.chance(25) {
		s.types = append(s.types, pick(d, records...), pick(d, records...))
	}
	for _, p := range []struct {
		production
		odds, weight int // the percentage of swarms that have it, and its share there
	}{
		{(*grower).assignment, 100, 8},
		{(*grower).update, 50, 4},
		{(*grower).redirection, 40, 3},
		{(*grower).observation, 60, 3},
		{(*grower).declaration, 50, 4},
		{(*grower).loop, 70, 5},
		{(*grower).branch, 45, 3},
		{(*grower).scope, 30, 4},
		{(*grower).exit, 25, 2},
		{(*grower).selection, 10, 2},
		{(*grower).jump, 12, 3},
		{(*grower).catch, 5, 3},
		{(*grower).call, 30, 3},
		{(*grower).recursion, 10, 3},
		{(*grower).allocation, 20, 3},
		{(*grower).reallocation, 10, 2},
		{(*grower).variableArray, 8, 3},
		{(*grower).bulk, 20, 3},
		{(*grower).barrier, 8, 2},
	} {
		if d.chance(p.odds) {
			for range p.weight {
				s.productions = append(s.productions, p.production)
			}
		}
	}
	return s
}
