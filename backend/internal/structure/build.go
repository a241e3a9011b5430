package structure

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
)

// Builder makes trees by the method of Ramsey, "Beyond Relooper" (2022). A tree lasts
// until the next is built.
//
// A block with one way in is placed right at that branch. Any other is a
// follower of its immediate dominator: it comes after the end of a Block
// that wraps the dominator's code, and is reached by a break out of that. Code
// after a loop follows the loop as a whole, so that nesting stays shallow.
type Builder struct {
	f      *ir.Func
	dom    *flow.Dom
	loops  *flow.Loops
	target Target

	places []place // by block id
	used   []bool  // by label
	nodes  []Node
	tail   **Node // where the next node goes
}

type place struct {
	follows    bool
	followers  []*ir.Block // in reverse postorder
	afterLoop  []*ir.Block // likewise, for a loop's header
	label, top Label       // of the Block before it, and of its Loop
}

// Prepare starts work on a function whose loops have one entry each. It gives a block of
// its own to each edge of a switch that has moves, and keeps the analyses right.
func (w *Builder) Prepare(f *ir.Func, dom *flow.Dom, loops *flow.Loops, target Target) {
	w.f, w.dom, w.loops, w.target = f, dom, loops, target
	before := len(f.Blocks)
	for _, b := range f.Blocks {
		if b.Term().Op == ir.Switch {
			w.splitEdges(b)
		}
	}
	if len(f.Blocks) > before {
		f.Order()
		dom.Compute(f)
		loops.Compute(f, dom)
	}
}

func (w *Builder) splitEdges(b *ir.Block) {
	latest := map[*ir.Block]*ir.Block{}
	for i := range b.Succs {
		e := b.Succs[i]
		if !w.target.HasMoves(e) {
			continue
		}
		if mid := latest[e.Block]; mid != nil && mid.Succs[0].Same(e) {
			b.Redirect(i, mid)
		} else {
			latest[e.Block] = b.SplitEdge(i)
		}
	}
}

// Build returns the tree of the prepared function.
func (w *Builder) Build() (t Tree) {
	w.places, w.used, w.nodes, w.tail = ir.Table(w.places, w.f.NumBlocks()), w.used[:0], w.nodes[:0], &t.Body
	w.placeFollowers()
	w.tree(w.f.Entry(), functionEnd)
	t.Labels = len(w.used)
	return t
}

func (w *Builder) add(n Node) *Node {
	if len(w.nodes) == cap(w.nodes) { // the nodes so far stay where they are
		w.nodes = make([]Node, 0, max(2*cap(w.nodes), 64))
	}
	w.nodes = append(w.nodes, n)
	added := &w.nodes[len(w.nodes)-1]
	*w.tail, w.tail = added, &added.Next
	return added
}

func (w *Builder) newLabel() Label {
	w.used = append(w.used, false)
	return Label(len(w.used) - 1)
}

// breakTo returns the label for an edge that has one, and notes that it is needed.
func (w *Builder) breakTo(b *ir.Block, i int) Label {
	l, _ := w.labelOf(b, b.Succs[i])
	w.used[l] = true
	return l
}

// functionEnd stands for what comes after the last instruction.
var functionEnd = new(ir.Block)

func (w *Builder) placeFollowers() {
	for _, b := range w.f.Blocks[1:] {
		parent, ways := w.dom.Parent(b), 0
		for _, e := range b.Preds {
			if e.Block.ID < b.ID {
				ways++
			}
		}
		list := &w.places[parent.ID].followers
		follows := ways > 1 || parent.Term().Op == ir.Switch
		if loop := w.loops.Of(parent); loop != nil && !w.loops.Contains(loop, b) && (follows || !w.staysInLoop(b, parent)) {
			for loop.Parent != nil && !w.loops.Contains(loop.Parent, b) {
				loop = loop.Parent
			}
			list, follows = &w.places[loop.Header.ID].afterLoop, true
		}
		if follows {
			*list, w.places[b.ID].follows = append(*list, b), true
		}
	}
}

// staysInLoop reports whether b, the target of an exit from the loop of its
// parent, is best placed within it: a lone block on the way out of the middle.
func (w *Builder) staysInLoop(b, parent *ir.Block) bool {
	goesBack := slices.ContainsFunc(parent.Succs, func(e ir.Edge) bool { return e.Block.ID <= parent.ID })
	return len(w.dom.Subtree(b)) == 1 && !goesBack && w.loops.Of(b) == w.loops.Of(parent).Parent
}

// tree places b and the blocks placed under it. Falling off its end leads to
// next; if that is nil, it must not happen.
func (w *Builder) tree(b, next *ir.Block) {
	n := &w.places[b.ID]
	if loop := w.loops.Of(b); loop == nil || loop.Header != b {
		w.followedBy(n.followers, next, func(next *ir.Block) { w.block(b, next) })
		return
	}
	w.followedBy(n.afterLoop, next, func(next *ir.Block) {
		n.top = w.newLabel()
		loop := w.add(Node{Kind: Loop, Label: n.top, From: b})
		w.tail = &loop.Body
		w.followedBy(n.followers, next, func(next *ir.Block) { w.block(b, next) })
		w.tail = &loop.Next
	})
}

// followedBy places first, and then each follower after the end of its Block.
func (w *Builder) followedBy(followers []*ir.Block, next *ir.Block, first func(next *ir.Block)) {
	after := func(i int) *ir.Block {
		if i < len(followers) {
			return followers[i]
		}
		return next
	}
	start := w.tail
	for _, b := range followers {
		w.places[b.ID].label = w.newLabel()
	}
	first(after(0))
	for i, b := range followers {
		if label := w.places[b.ID].label; w.used[label] { // wrap all that has come since the start
			w.tail = start
			w.add(Node{Kind: Block, Label: label, Body: *start})
		}
		w.tree(b, after(i+1))
	}
}

func (w *Builder) block(b, next *ir.Block) {
	w.add(Node{Kind: Code, From: b})
	switch term := b.Term(); term.Op {
	case ir.Branch:
		w.branch(b, next)
	case ir.Jump:
		w.edge(b, 0, next)
	case ir.Switch:
		targets := make([]Label, len(b.Succs))
		for i := range targets {
			targets[i] = w.breakTo(b, i)
		}
		w.add(Node{Kind: Switch, From: b, Targets: targets})
	case ir.Return:
		if next != functionEnd || len(term.Args) > 0 {
			w.add(Node{Kind: Return, From: b})
		}
	default:
		w.add(Node{Kind: Trap})
	}
}

func (w *Builder) edge(b *ir.Block, i int, next *ir.Block) {
	e := b.Succs[i]
	if w.target.HasMoves(e) {
		w.add(Node{Kind: Moves, From: b, Edge: i})
	}
	switch _, labelled := w.labelOf(b, e); {
	case !labelled:
		w.tree(e.Block, next)
	case e.Block != next:
		w.add(Node{Kind: Break, Label: w.breakTo(b, i)})
	}
}

// labelOf returns the label by which an edge from b reaches its block, if that
// is not placed at the edge itself.
func (w *Builder) labelOf(b *ir.Block, e ir.Edge) (l Label, labelled bool) {
	n := &w.places[e.Block.ID]
	if e.Block.ID <= b.ID {
		return n.top, true
	}
	return n.label, n.follows
}

// isBare reports whether an edge is a break and nothing else.
func (w *Builder) isBare(b *ir.Block, i int) bool {
	_, labelled := w.labelOf(b, b.Succs[i])
	return labelled && !w.target.HasMoves(b.Succs[i])
}

// onlyReturns reports whether the code for an edge is a return of nothing.
func (w *Builder) onlyReturns(b *ir.Block, i int) bool {
	n, to := w.places[b.Succs[i].Block.ID], b.Succs[i].Block
	return !n.follows && w.target.IsEmpty(to) && to.Term().Op == ir.Return
}

// branch picks the shortest of BreakIf, If, and If with Else.
func (w *Builder) branch(b, next *ir.Block) {
	first := w.firstEdge(b, next)
	second := 1 - first
	if w.isBare(b, first) {
		w.add(Node{Kind: BreakIf, From: b, Edge: first, Label: w.breakTo(b, first)})
		w.edge(b, second, next)
		return
	}
	n := w.add(Node{Kind: If, From: b, Edge: first})
	switch w.tail = &n.Body; {
	case w.isBare(b, second) && b.Succs[second].Block == next, next == functionEnd && w.onlyReturns(b, second):
		w.edge(b, first, next)
	case w.leadsTo(b, first, next):
		w.edge(b, first, next)
		w.tail = &n.Else
		w.edge(b, second, next)
	default:
		w.edge(b, first, nil)
		w.tail = &n.Next
		w.edge(b, second, next)
		return
	}
	w.tail = &n.Next
}

// firstEdge returns which edge of a branch is taken by its BreakIf, or is its If.
func (w *Builder) firstEdge(b, next *ir.Block) int {
	for i, e := range b.Succs {
		if next == functionEnd && w.onlyReturns(b, i) && !w.isBare(b, 1-i) {
			return 1 - i
		}
		// An if around the other edge saves the label, unless more edges need it.
		if w.isBare(b, i) && e.Block == next && (len(next.Preds) == 2 || w.isBare(b, 1-i)) {
			return 1 - i
		}
	}
	for i := range b.Succs {
		if w.isBare(b, i) {
			return i
		}
	}
	size := func(i int) int {
		if _, labelled := w.labelOf(b, b.Succs[i]); labelled {
			return 0
		}
		return len(w.dom.Subtree(b.Succs[i].Block))
	}
	// Nesting the smaller side keeps a chain of early exits flat.
	if size(1) < size(0) && !w.leadsTo(b, 0, next) {
		return 1
	}
	return 0
}

// leadsTo reports whether the code for an edge may well end by going to next.
func (w *Builder) leadsTo(b *ir.Block, i int, next *ir.Block) bool {
	const maxPreds = 8
	to := b.Succs[i].Block
	if _, labelled := w.labelOf(b, b.Succs[i]); labelled || next == nil || len(next.Preds) > maxPreds {
		return to == next
	}
	return slices.ContainsFunc(next.Preds, func(e ir.Edge) bool { return w.dom.Dominates(to, e.Block) })
}
