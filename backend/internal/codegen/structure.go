package codegen

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

// writer writes a function's blocks as nested wasm control flow, by the method
// of Ramsey, "Beyond Relooper" (2022).
//
// A block with one way in is written right at that branch. Any other is a
// follower of its immediate dominator: it comes after the end of a wasm block
// that wraps the dominator's code, and is reached by a br out of that. Code
// after a loop follows the loop as a whole, so that nesting stays shallow.
type writer struct {
	*generator
	assembler
	nodes []node // by block id
	known opcodeCache
}

type node struct {
	steps      []step
	follows    bool
	followers  []*ir.Block // in reverse postorder
	afterLoop  []*ir.Block // likewise, for a loop's header
	label, top label       // of the wasm block before it, and of its loop
}

func writeStructure(g *generator) error {
	w := &g.writer
	w.generator = g
	w.splitTableEdges()
	w.placeFollowers()
	w.reset()
	w.tree(g.f.Entry(), functionEnd)
	w.finish(g.body, g.f.Sym.Sig.Result != ir.Void)
	if g.f.HasPositions() && !g.program.Strip && !g.program.StripDebug {
		describePositions(g.body, g.f.Start, w.marks)
	}
	return nil
}

// functionEnd stands for what comes after the last instruction.
var functionEnd = new(ir.Block)

// splitTableEdges gives a block of its own to each br_table edge with moves, and
// fills in the nodes.
func (w *writer) splitTableEdges() {
	f := w.f
	scheduled := slices.Clone(f.Blocks)
	for _, b := range scheduled {
		if b.Term().Op != ir.Switch {
			continue
		}
		latest := map[*ir.Block]*ir.Block{}
		for i := range b.Succs {
			e := b.Succs[i]
			if !w.hasMoves(e) {
				continue
			}
			if mid := latest[e.Block]; mid != nil && mid.Succs[0].Same(e) {
				b.Redirect(i, mid)
			} else {
				latest[e.Block] = b.SplitEdge(i)
			}
		}
	}
	if len(f.Blocks) > len(scheduled) {
		f.Order()
		w.dom.Compute(f)
		w.loops.Compute(f, &w.dom)
	}
	w.nodes = ir.Table(w.nodes, f.NumBlocks())
	for id, b := range scheduled {
		r := w.schedule.blocks[id]
		w.nodes[b.ID].steps = w.schedule.steps[r.start:r.end]
	}
}

func (w *writer) placeFollowers() {
	for _, b := range w.f.Blocks[1:] {
		parent, ways := w.dom.Parent(b), 0
		for _, e := range b.Preds {
			if e.Block.ID < b.ID {
				ways++
			}
		}
		list := &w.nodes[parent.ID].followers
		follows := ways > 1 || parent.Term().Op == ir.Switch
		if loop := w.loops.Of(parent); loop != nil && !w.loops.Contains(loop, b) && (follows || !w.staysInLoop(b, parent)) {
			for loop.Parent != nil && !w.loops.Contains(loop.Parent, b) {
				loop = loop.Parent
			}
			list, follows = &w.nodes[loop.Header.ID].afterLoop, true
		}
		if follows {
			*list, w.nodes[b.ID].follows = append(*list, b), true
		}
	}
}

// staysInLoop reports whether b, the target of an exit from the loop of its
// parent, is best written within it: a lone block on the way out of the middle.
func (w *writer) staysInLoop(b, parent *ir.Block) bool {
	goesBack := slices.ContainsFunc(parent.Succs, func(e ir.Edge) bool { return e.Block.ID <= parent.ID })
	return len(w.dom.Subtree(b)) == 1 && !goesBack && w.loops.Of(b) == w.loops.Of(parent).Parent
}

// tree writes b and the blocks placed under it. Falling off its end leads to
// next; if that is nil, it must not happen.
func (w *writer) tree(b, next *ir.Block) {
	n := &w.nodes[b.ID]
	if loop := w.loops.Of(b); loop == nil || loop.Header != b {
		w.followedBy(n.followers, next, func(next *ir.Block) { w.block(b, next) })
		return
	}
	w.followedBy(n.afterLoop, next, func(next *ir.Block) {
		n.top = w.open(modulepb.Opcode_LOOP)
		w.followedBy(n.followers, next, func(next *ir.Block) { w.block(b, next) })
		w.close()
	})
}

// followedBy writes first, and then each follower after the end of its label.
func (w *writer) followedBy(followers []*ir.Block, next *ir.Block, first func(next *ir.Block)) {
	after := func(i int) *ir.Block {
		if i < len(followers) {
			return followers[i]
		}
		return next
	}
	for _, b := range slices.Backward(followers) {
		w.nodes[b.ID].label = w.open(modulepb.Opcode_BLOCK)
	}
	first(after(0))
	for i, b := range followers {
		w.close()
		w.tree(b, after(i+1))
	}
}

func (w *writer) block(b, next *ir.Block) {
	if b.Term().Op == ir.Branch {
		w.branch(b, next)
		return
	}
	w.steps(w.nodes[b.ID].steps)
	w.markFrom(len(w.opcodes), b.Term())
	switch term := b.Term(); term.Op {
	case ir.Jump:
		w.edge(b, 0, next)
	case ir.Switch:
		w.table(b)
	case ir.Return:
		if next != functionEnd || len(term.Args) > 0 {
			w.op(modulepb.Opcode_RETURN)
		}
	default:
		w.op(modulepb.Opcode_UNREACHABLE)
	}
}

// target returns the label by which an edge from b reaches its block, if that
// is not written at the edge itself.
func (w *writer) target(b *ir.Block, e ir.Edge) (l label, labelled bool) {
	n := &w.nodes[e.Block.ID]
	if e.Block.ID <= b.ID {
		return n.top, true
	}
	return n.label, n.follows
}

func (w *writer) edge(b *ir.Block, i int, next *ir.Block) {
	e := b.Succs[i]
	w.moves(e)
	switch l, labelled := w.target(b, e); {
	case !labelled:
		w.tree(e.Block, next)
	case e.Block != next:
		w.jump(modulepb.Opcode_BR, l)
	}
}

func (w *writer) hasMoves(e ir.Edge) bool {
	return slices.ContainsFunc(e.Block.Phis, func(phi *ir.Value) bool { return w.allocation.needsMove(phi, e) })
}

// moves sets the phis of an edge's target. All values are pushed before any is
// set, so the moves happen in parallel.
func (w *writer) moves(e ir.Edge) {
	for _, phi := range e.Block.Phis {
		if w.allocation.needsMove(phi, e) {
			w.push(phi.Args[e.Index])
		}
	}
	for _, phi := range slices.Backward(e.Block.Phis) {
		if w.allocation.needsMove(phi, e) {
			w.opWith(modulepb.Opcode_LOCAL_SET, w.allocation.local(phi))
		}
	}
}

// isBare reports whether an edge is a br and nothing else.
func (w *writer) isBare(b *ir.Block, i int) bool {
	_, labelled := w.target(b, b.Succs[i])
	return labelled && !w.hasMoves(b.Succs[i])
}

// onlyReturns reports whether the code for an edge is a return of nothing.
func (w *writer) onlyReturns(b *ir.Block, i int) bool {
	n, to := w.nodes[b.Succs[i].Block.ID], b.Succs[i].Block
	return !n.follows && len(n.steps) == 0 && to.Term().Op == ir.Return
}

// branch picks the shortest of br_if, if, and if with else.
func (w *writer) branch(b, next *ir.Block) {
	first := w.firstEdge(b, next)
	second := 1 - first
	if w.isBare(b, first) {
		w.jumpIf(b, first)
		w.edge(b, second, next)
		return
	}
	w.condition(b, first == 1)
	w.open(modulepb.Opcode_IF)
	switch {
	case w.isBare(b, second) && b.Succs[second].Block == next, next == functionEnd && w.onlyReturns(b, second):
		w.edge(b, first, next)
	case w.leadsTo(b, first, next):
		w.edge(b, first, next)
		w.op(modulepb.Opcode_ELSE)
		w.edge(b, second, next)
	default:
		w.edge(b, first, nil)
		w.close()
		w.edge(b, second, next)
		return
	}
	w.close()
}

// jumpIf takes a bare edge if the branch's condition says so.
//
// wazero fuses a comparison with a br_if only if nothing else leads to its label,
// but with an if always. It puts the then arm in line and the else arm aside.
func (w *writer) jumpIf(b *ir.Block, i int) {
	to := b.Succs[i].Block
	l, _ := w.target(b, b.Succs[i])
	compares := b.Term().Args[0].Op.IsCompare() || i == 1
	if !w.f.Level.ForSpeed() || !compares || len(to.Preds) == 1 {
		w.condition(b, i == 1)
		w.jump(modulepb.Opcode_BR_IF, l)
		return
	}
	likely := to.ID <= b.ID && w.loops.Contains(w.loops.Of(b), to)
	w.condition(b, likely == (i == 1))
	if w.open(modulepb.Opcode_IF); !likely {
		w.op(modulepb.Opcode_ELSE)
	}
	w.jump(modulepb.Opcode_BR, l)
	w.close()
}

// firstEdge returns which edge of a branch is taken by its br_if, or is its if.
func (w *writer) firstEdge(b, next *ir.Block) int {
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
		if _, labelled := w.target(b, b.Succs[i]); labelled {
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
func (w *writer) leadsTo(b *ir.Block, i int, next *ir.Block) bool {
	const maxPreds = 8
	to := b.Succs[i].Block
	if _, labelled := w.target(b, b.Succs[i]); labelled || next == nil || len(next.Preds) > maxPreds {
		return to == next
	}
	return slices.ContainsFunc(next.Preds, func(e ir.Edge) bool { return w.dom.Dominates(to, e.Block) })
}

func (w *writer) table(b *ir.Block) {
	otherwise, _ := w.target(b, b.Succs[0])
	var labels []label
	for i, c := range b.Cases {
		l, _ := w.target(b, b.Succs[i+1])
		for uint64(len(labels)) < c.Low {
			labels = append(labels, otherwise)
		}
		for uint64(len(labels)) <= c.High {
			labels = append(labels, l)
		}
	}
	w.jumpTable(labels, otherwise)
}
