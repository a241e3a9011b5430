// Package flow analyses control flow: dominators, loops and liveness.
//
// Every analysis needs the blocks in the order and with the numbers that
// Func.Order gives them, and holds until the graph changes.
package flow

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// Dom is the dominator tree of a function. Its space is reused by Compute.
type Dom struct {
	blocks []*ir.Block
	nodes  []domNode // by block id

	// Preorder lists the blocks so that each subtree is contiguous, and
	// siblings are in reverse postorder.
	Preorder []*ir.Block
}

type domNode struct {
	parent int32
	jump   int32 // a further ancestor, for climbing in logarithmic time
	depth  int32
	first  int32 // the block's place in Preorder
	size   int32 // of its subtree
}

// Compute finds the dominators of f, by the iteration of Cooper, Harvey and
// Kennedy. One round is enough unless the graph is irreducible.
func (d *Dom) Compute(f *ir.Func) {
	d.blocks = f.Blocks
	d.nodes = ir.Table(d.nodes, len(f.Blocks))
	for _, b := range f.Blocks[1:] {
		parent := int32(-1)
		for _, e := range b.Preds {
			switch pred := e.Block.ID; {
			case pred >= b.ID:
			case parent < 0:
				parent = pred
			default:
				parent = d.commonAncestor(parent, pred)
			}
		}
		d.attach(b.ID, parent)
	}
	d.number()
	if !d.Reducible() {
		d.iterate()
		d.number()
	}
}

// Describes reports whether the tree is still that of f.
func (d *Dom) Describes(f *ir.Func) bool {
	var fresh Dom
	fresh.Compute(f)
	return slices.Equal(d.nodes, fresh.nodes) && slices.Equal(d.Preorder, fresh.Preorder)
}

// attach gives a block its parent, and a skew-binary jump pointer.
func (d *Dom) attach(id, parent int32) {
	p := d.nodes[parent]
	jump := parent
	if up := d.nodes[p.jump]; p.depth-up.depth == up.depth-d.nodes[up.jump].depth {
		jump = up.jump
	}
	d.nodes[id] = domNode{parent: parent, jump: jump, depth: p.depth + 1}
}

// commonAncestor relies on an ancestor having a lower id than its descendants.
func (d *Dom) commonAncestor(a, b int32) int32 {
	for a != b {
		if a < b {
			a, b = b, a
		}
		switch na, nb := &d.nodes[a], &d.nodes[b]; {
		case na.jump >= b:
			a = na.jump
		case na.depth == nb.depth && na.jump != nb.jump:
			a, b = na.jump, nb.jump
		default:
			a = na.parent
		}
	}
	return a
}

// iterate corrects the tree for the backward edges that the first round skipped.
func (d *Dom) iterate() {
	for changed := true; changed; {
		changed = false
		for _, b := range d.blocks[1:] {
			parent := d.nodes[b.ID].parent
			for _, e := range b.Preds {
				for pred := e.Block.ID; pred != parent; {
					if pred > parent {
						pred = d.nodes[pred].parent
					} else {
						parent = d.nodes[parent].parent
					}
				}
			}
			changed = changed || parent != d.nodes[b.ID].parent
			d.attach(b.ID, parent)
		}
	}
}

func (d *Dom) number() {
	for id := len(d.nodes) - 1; id >= 0; id-- {
		d.nodes[id].size++
		if id > 0 {
			d.nodes[d.nodes[id].parent].size += d.nodes[id].size
		}
	}
	// While children are placed, a node's size is the space given out so far.
	d.Preorder = ir.Table(d.Preorder, len(d.nodes))
	for id := range d.nodes {
		node := &d.nodes[id]
		if id > 0 {
			parent := &d.nodes[node.parent]
			node.first = parent.first + parent.size
			parent.size += node.size
		}
		node.size = 1
		d.Preorder[node.first] = d.blocks[id]
	}
}

// Reducible reports whether every cycle is entered at one block only.
func (d *Dom) Reducible() bool {
	for _, b := range d.blocks {
		for _, e := range b.Succs {
			if e.Block.ID <= b.ID && !d.Dominates(e.Block, b) {
				return false
			}
		}
	}
	return true
}

// Dominates reports whether every path to b passes a. A block dominates itself.
func (d *Dom) Dominates(a, b *ir.Block) bool {
	node := &d.nodes[a.ID]
	return uint32(d.nodes[b.ID].first-node.first) < uint32(node.size)
}

// Parent returns the immediate dominator of b, or nil for the entry.
func (d *Dom) Parent(b *ir.Block) *ir.Block {
	if b.ID == 0 {
		return nil
	}
	return d.blocks[d.nodes[b.ID].parent]
}

// Common returns the nearest block that dominates both a and b.
func (d *Dom) Common(a, b *ir.Block) *ir.Block { return d.blocks[d.commonAncestor(a.ID, b.ID)] }

// Span returns where in Preorder b's subtree starts and ends.
func (d *Dom) Span(b *ir.Block) (start, end int32) {
	node := &d.nodes[b.ID]
	return node.first, node.first + node.size
}

// Subtree returns b and the blocks that it dominates, in preorder.
func (d *Dom) Subtree(b *ir.Block) []*ir.Block {
	start, end := d.Span(b)
	return d.Preorder[start:end]
}
