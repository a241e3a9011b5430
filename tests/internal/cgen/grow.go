package cgen

import (
	"fmt"
	"slices"
)

// A grower builds one test function and its helpers. It starts from a function that
// does nothing, and inserts one statement at a time. After each it runs the calls
// that main will make, and takes the statement out again if the machine refuses one.
type grower struct {
	*program
	swarm
	test        *test
	functions   []*function
	blocks      []*block
	firstBuffer int    // of the program's, the first that is this test's
	budget      int    // of statements
	newest      int    // the first of the blocks that the last insertion brought
	last        *trial // of the function as it stands
	picky       bool   // whether a simple statement must bring a meeting

	// Where the candidate is to go.
	function *function
	block    *block
	visible  []*variable // outermost first
	focus    *variable   // one to prefer
	nesting  int         // of lvalues within lvalues

	// What comes with it.
	proposed []*function
	label    *stmt // to go anywhere in its parent
}

// may reports whether to use a feature here.
func (g *grower) may(f feature, percent int) bool {
	return g.chance(min(g.features[f]*percent, 90))
}

func (g *grower) name(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

// moveTo makes the position before statement at of b the current one.
func (g *grower) moveTo(b *block, at int) {
	g.block, g.visible = b, nil
	for b := range b.outwards {
		for _, s := range slices.Backward(b.stmts[:at]) {
			if s.declares != nil {
				g.visible = append(g.visible, s.declares)
			}
		}
		if g.function = b.function; b.owner != nil {
			at = b.owner.parent.find(b.owner)
		}
	}
	g.visible = slices.Concat(g.visible, g.function.params, g.test.globals)
	slices.Reverse(g.visible)
}

// position chooses where in b to insert, mostly at the end.
func (g *grower) position(b *block) int {
	if g.chance(60) {
		return len(b.stmts) - b.tail
	}
	return g.between(b.head, len(b.stmts)-b.tail)
}

// attempt inserts what a production proposes, if the result is valid and the calls
// reach all of it. Now and then it keeps code that they do not reach.
func (g *grower) attempt(b *block, at int, propose production) (stmts []*stmt) {
	g.moveTo(b, at)
	g.proposed, g.label, g.focus = nil, nil, nil
	if !succeeds(func() { stmts = propose(g) }) {
		return nil
	}
	if inner := blocksOf(stmts); len(inner) > 0 && !inner[0].isGuard() && b.level() >= g.levels {
		return nil
	}
	b.insert(at, stmts...)
	if g.label != nil {
		g.label.parent.insert(g.position(g.label.parent), g.label)
		stmts = append(stmts, g.label)
	}
	added := blocksOf(stmts)
	want := g.last.reached + len(stmts)
	for _, f := range g.proposed {
		added = append(added, f.body)
	}
	for _, inner := range added {
		want += 1 + len(inner.stmts)
	}
	if g.chance(3) {
		want = g.last.reached + 1
	}
	counted, valid := g.test.run()
	dull := g.picky && len(added) == 0 && stmts[0].declares == nil && len(counted.meetings) <= len(g.last.meetings)
	if valid && counted.reached >= want && !dull {
		g.last, g.newest = counted, len(g.blocks)
		g.blocks, g.functions = append(g.blocks, added...), append(g.functions, g.proposed...)
		return stmts
	}
	for _, s := range stmts {
		s.parent.stmts = slices.DeleteFunc(s.parent.stmts, func(other *stmt) bool { return other == s })
	}
	return nil
}

// insist gives a production several attempts, or those that are easily valid would
// crowd the others out.
func (g *grower) insist(b *block, propose production) (stmts []*stmt) {
	for tries := 3 + g.patience; tries > 0 && stmts == nil; tries-- {
		g.picky = tries > 3
		stmts = g.attempt(b, g.position(b), propose)
	}
	g.picky = false
	return stmts
}

// add inserts a statement into b, and goes on to make use of what it declares and to
// fill the blocks that it brings.
func (g *grower) add(b *block, propose production) bool {
	stmts := g.insist(b, propose)
	if stmts == nil {
		return false
	}
	g.budget--
	inner := g.blocks[g.newest:]
	if v := stmts[0].declares; v != nil && !v.counter {
		g.use(b, v)
	}
	for _, inner := range inner {
		g.furnish(inner)
	}
	return true
}

// furnish gives a new block its first statements.
func (g *grower) furnish(b *block) {
	n := g.between(1, g.length)
	switch {
	case b.head > 0 && b.function == nil:
		g.use(b, b.stmts[0].declares)
		n--
	case b.loop && g.may(innerScopes, 30) && g.add(b, (*grower).scope):
		n--
	case b.isGuard() && g.may(farewells, 30) && g.insist(b, (*grower).farewell) != nil:
		return
	}
	g.fill(b, n)
	if b.isGuard() && g.chance(50) {
		g.insist(b, (*grower).observation)
	}
	if b.until != nil {
		g.bury(b)
	}
}

// use adds a statement that names v, perhaps the declaration of a pointer to it.
func (g *grower) use(b *block, v *variable) {
	uses := []production{(*grower).assignment, (*grower).assignment, (*grower).observation, (*grower).exit}
	if v.addressable {
		uses = append(uses, (*grower).reference, (*grower).reference)
	}
	propose := pick(g.dice, uses...)
	switch {
	case v.addressable && g.may(nearChoices, 18):
		propose = (*grower).reference
	case g.may(blindStores, 30):
		propose = (*grower).blindStore
	}
	g.add(b, func(g *grower) []*stmt {
		g.focus = v
		stmts := propose(g)
		require(slices.Contains(g.visible, v) && mentions(stmts, v.name) > 0)
		return stmts
	})
}

// fill adds up to n statements to b.
func (g *grower) fill(b *block, n int) {
	if g.budget > 0 && g.chance(g.locals) {
		g.add(b, (*grower).declaration)
	}
	for tries := 2 * n; n > 0 && tries > 0; tries-- {
		choices := g.productions
		if g.budget <= 0 {
			choices = g.endings
		}
		if g.add(b, pick(g.dice, choices...)) {
			n--
		}
	}
}

func (g *grower) grow() {
	root := g.test.function
	g.functions, g.blocks = []*function{root}, []*block{root.body}
	g.last, _ = g.test.run()
	if g.chance(40) || g.may(innerScopes, 30) {
		g.add(root.body, (*grower).loop)
	} else {
		g.fill(root.body, g.between(1, 3))
	}
	for tries := g.budget; tries > 0 && g.budget > 0; tries-- {
		g.add(pick(g.dice, g.blocks...), pick(g.dice, g.productions...))
	}
	for _, b := range g.blocks {
		g.watch(b)
	}
	for _, b := range slices.Backward(g.blocks) {
		b.prune()
	}
}

// watch reads variables as b ends, since what is never read may be miscompiled unseen.
func (g *grower) watch(b *block) {
	for _, s := range slices.Clone(b.stmts) {
		if v := s.declares; v != nil && !v.counter && mentions(b.stmts, v.name) > 1 && (b.owner == nil || g.chance(g.watched) && !g.may(blindStores, 30)) {
			for range 3 {
				if g.attempt(b, len(b.stmts)-b.tail, func(g *grower) []*stmt { return g.observe(v) }) != nil {
					break
				}
			}
		}
	}
}

// variable chooses a visible variable, more often a recent one, or returns nil.
func (g *grower) variable(want func(*variable) bool) *variable {
	var found []*variable
	for _, v := range g.visible {
		if want(v) {
			found = append(found, v)
		}
	}
	if len(found) == 0 {
		return nil
	}
	if slices.Contains(found, g.focus) && g.chance(60) {
		return g.focus
	}
	at := g.IntN(len(found))
	for range g.recency {
		at = max(at, g.IntN(len(found)))
	}
	return found[at]
}

// within returns the innermost block around the position that has a property, or nil.
func (g *grower) within(want func(*block) bool) *block {
	for b := range g.block.outwards {
		if want(b) {
			return b
		}
	}
	return nil
}
