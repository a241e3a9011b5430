package warn

import (
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// deferredWarning is about what a node does, so it is given only if the node
// turns out to be evaluated. Portable code is full of branches for other targets.
type deferredWarning struct {
	node *astpb.Expr
	give func()
	// kept is nil, or reports whether the node is still what it was. Then the warning is
	// dropped unless the node is in a function's tree.
	kept func() bool
	seen bool
}

// maxDeferred bounds the warnings that wait for the end of one declaration.
const maxDeferred = 1024

// IfEvaluated holds a warning back until Flush, or the end of the function. It is
// dropped if no path leads to the node.
func (c *Checker) IfEvaluated(node *astpb.Expr, r source.Remark, name string, pos source.Pos, format string, args ...any) {
	if len(c.deferred) < maxDeferred && c.unit.Warns(name) {
		c.deferred = append(c.deferred, deferredWarning{node: node, give: func() { r.Warnf(name, pos, format, args...) }})
	}
}

// ifInTree is IfEvaluated for a node that the parser may yet fold away, or use again.
func (c *Checker) ifInTree(node *astpb.Expr, r source.Remark, name string, pos source.Pos, format string, args ...any) {
	n, op, x := len(c.deferred), node.Op, node.X
	if c.IfEvaluated(node, r, name, pos, format, args...); len(c.deferred) > n {
		c.deferred[n].kept = func() bool { return node.Op == op && node.X == x }
	}
}

// Mark is a point in the series of warnings that are held back.
type Mark int

// Mark returns the present point.
func (c *Checker) Mark() Mark { return Mark(len(c.deferred)) }

// DropIf forgets the warnings since a mark if their code is dead. Such code may
// be folded away, and so be in no function's tree.
func (c *Checker) DropIf(dead bool, since Mark) {
	if dead {
		c.deferred = c.deferred[:since]
	}
}

// Flush gives the warnings that are held back.
func (c *Checker) Flush() {
	waiting := c.deferred
	c.deferred = nil
	for _, w := range waiting {
		if w.kept == nil || w.seen && w.kept() {
			w.give()
		}
	}
}
