package wasmgen

import (
	"slices"

	"github.com/weircc/weir/backend/internal/structure"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

// writer writes the instructions of a function.
type writer struct {
	*generator
	structure structure.Builder
	code      [][]step // by block id
	depths    []int64  // by label: how many constructs enclose its body
	depth     int64
	known     opcodeCache

	opcodes    []modulepb.Opcode
	immediates []int64
	marks      []mark
}

func writeBody(g *generator) {
	w, f := &g.writer, g.f
	w.generator, w.opcodes, w.immediates, w.marks = g, w.opcodes[:0], w.immediates[:0], w.marks[:0]
	scheduled := slices.Clone(f.Blocks)
	w.structure.Prepare(f, &g.legal.Dom, &g.legal.Loops, w)
	if f.Level.ForSpeed() && len(f.Blocks) > len(scheduled) {
		g.legal.Heat.Compute(f, &g.legal.Loops)
	}
	w.code = ir.Table(w.code, f.NumBlocks())
	for id, b := range scheduled { // which may have new ids
		r := w.schedule.blocks[id]
		w.code[b.ID] = w.schedule.steps[r.start:r.end]
	}
	tree := w.structure.Build()
	w.depths = ir.Table(w.depths, tree.Labels)
	w.list(tree.Body)
	switch last := len(w.opcodes) - 1; {
	case last >= 0 && w.opcodes[last] == modulepb.Opcode_RETURN:
		w.opcodes = w.opcodes[:last]
	case f.Sym.Sig.Result != ir.Void && w.opcodes[last] == modulepb.Opcode_END: // validation cannot tell that no path gets here
		w.op(modulepb.Opcode_UNREACHABLE)
	}
	g.body.Opcodes, g.body.Immediates = slices.Clone(w.opcodes), slices.Clone(w.immediates)
	if f.HasPositions() && !g.program.Strip && !g.program.StripDebug {
		describePositions(g.body, f.Start, w.marks)
	}
}

func (w *writer) op(opcode modulepb.Opcode) { w.opcodes = append(w.opcodes, opcode) }

func (w *writer) opWith(opcode modulepb.Opcode, immediate int64) {
	w.opcodes, w.immediates = append(w.opcodes, opcode), append(w.immediates, immediate)
}

func (w *writer) open(opcode modulepb.Opcode) {
	w.opWith(opcode, int64(modulepb.ValueType_NONE))
	w.depth++
}

func (w *writer) close() {
	w.op(modulepb.Opcode_END)
	w.depth--
}

// levels returns the immediate of a branch to a label.
func (w *writer) levels(to structure.Label) int64 { return w.depth - w.depths[to] }

func (w *writer) list(n *structure.Node) {
	for ; n != nil; n = n.Next {
		switch n.Kind {
		case structure.Code:
			// The node that tests a branch's condition decides how that is computed.
			if term := n.From.Term(); term.Op != ir.Branch {
				w.steps(w.code[n.From.ID])
				w.markFrom(len(w.opcodes), term)
			}
		case structure.Moves:
			w.moves(n.From.Succs[n.Edge])
		case structure.Block:
			w.labelled(modulepb.Opcode_BLOCK, n)
		case structure.Loop:
			w.seatValues(n.From)
			w.labelled(modulepb.Opcode_LOOP, n)
		case structure.If:
			w.choice(n)
		case structure.Break:
			w.opWith(modulepb.Opcode_BR, w.levels(n.Label))
		case structure.BreakIf:
			w.breakIf(n)
		case structure.Switch:
			w.table(n)
		case structure.Return:
			w.op(modulepb.Opcode_RETURN)
		case structure.Trap:
			w.op(modulepb.Opcode_UNREACHABLE)
		}
	}
}

func (w *writer) labelled(opcode modulepb.Opcode, n *structure.Node) {
	w.open(opcode)
	w.depths[n.Label] = w.depth
	w.list(n.Body)
	w.close()
}

func (w *writer) choice(n *structure.Node) {
	first, second, edge := n.Body, n.Else, n.Edge
	if w.likelier(n.From, 1-edge) {
		first, second, edge = second, first, 1-edge
	}
	w.condition(n.From, edge == 1)
	w.open(modulepb.Opcode_IF)
	if w.list(first); second != nil {
		w.op(modulepb.Opcode_ELSE)
		w.list(second)
	}
	w.close()
}

// likelier reports whether speed matters, and a branch is expected to take edge i. That arm goes
// first: wazero puts it in line, and has the other adopt its registers where they join.
func (w *writer) likelier(b *ir.Block, i int) bool {
	const margin = 1.2
	return w.f.Level.ForSpeed() && w.legal.Heat.Out(b, i) > margin*w.legal.Heat.Out(b, 1-i)
}

// breakIf picks between br_if and a br within an if.
//
// wazero fuses a comparison with a br_if only if nothing else leads to its label,
// but with an if always. It puts the then arm in line and the else arm aside.
func (w *writer) breakIf(n *structure.Node) {
	b, to, negated, loops := n.From, n.From.Succs[n.Edge].Block, n.Edge == 1, &w.legal.Loops
	compares := b.Term().Args[0].Op.IsCompare() || negated
	likely := to.ID <= b.ID && loops.Contains(loops.Of(b), to)
	if w.likelier(b, n.Edge) {
		likely, compares = true, compares || to.ID > b.ID
	}
	if !w.f.Level.ForSpeed() || !compares || len(to.Preds) == 1 {
		w.condition(b, negated)
		w.opWith(modulepb.Opcode_BR_IF, w.levels(n.Label))
		return
	}
	w.condition(b, likely == negated)
	if w.open(modulepb.Opcode_IF); !likely {
		w.op(modulepb.Opcode_ELSE)
	}
	w.opWith(modulepb.Opcode_BR, w.levels(n.Label))
	w.close()
}

func (w *writer) table(n *structure.Node) {
	size, otherwise := uint64(0), w.levels(n.Targets[0])
	w.opWith(modulepb.Opcode_BR_TABLE, 0)
	count := len(w.immediates) - 1
	for i, c := range n.From.Cases {
		for ; size < c.Low; size++ {
			w.immediates = append(w.immediates, otherwise)
		}
		for ; size <= c.High; size++ {
			w.immediates = append(w.immediates, w.levels(n.Targets[i+1]))
		}
	}
	w.immediates[count] = int64(size)
	w.immediates = append(w.immediates, otherwise)
}

// IsEmpty is for structure.Target.
func (w *writer) IsEmpty(b *ir.Block) bool { return len(w.code[b.ID]) == 0 }

// HasMoves is for structure.Target.
func (w *writer) HasMoves(e ir.Edge) bool {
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
