// Package legalize rewrites a function until it has only what a WebAssembly machine has:
// no slots or symbols, only dense switches, and loops with one entry. It knows nothing of
// how the code is then written.
package legalize

import (
	"github.com/weircc/weir/backend/internal/layout"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/internal/job"
)

// Context is the function that the passes work on. A goroutine uses one for function
// after function.
type Context struct {
	*job.Job
	*layout.Layout
	F *ir.Func

	// These are right after the last pass.
	Dom   flow.Dom
	Loops flow.Loops
	Heat  flow.Heat // only where speed matters

	frame   frame
	scratch []*ir.Value
	uses    []int32
}

// Pass is one rewrite. It leaves the function tidy.
type Pass struct {
	Name string
	Run  func(*Context) error
}

// Passes lists them in order.
var Passes = []Pass{
	{"tail calls", isolateTailCalls},
	{"expand", expand},
	{"extensions", foldExtensions},
	{"rebase", rebase},
	{"frame", buildFrame},
	{"addresses", resolveAddresses},
	{"switches", lowerSwitches},
	{"jumps", shortenJumps},
	{"irreducible", makeReducible},
	{"resume", addResumption},
}

// Begin starts work on another function.
func (c *Context) Begin(j *job.Job, l *layout.Layout, f *ir.Func) {
	c.Job, c.Layout, c.F, c.frame = j, l, f, frame{}
}

// Frame returns the lowest address of the function's frame, or nil, and its size.
func (c *Context) Frame() (base *ir.Value, size int64) { return c.frame.base, c.frame.size }

// findLoops brings the analyses that follow from Dom up to date.
func (c *Context) findLoops() {
	if c.Loops.Compute(c.F, &c.Dom); c.F.Level.ForSpeed() {
		c.Heat.Compute(c.F, &c.Loops)
	}
}

// rewrite calls visit for each value in the code of b. What visit appends to b
// takes the value's place, so it appends the value itself to keep it.
func (c *Context) rewrite(b *ir.Block, visit func(v *ir.Value)) {
	c.scratch = append(c.scratch[:0], b.Code...)
	b.Code = b.Code[:0]
	for _, v := range c.scratch {
		c.F.At(v)
		visit(v)
	}
}

// emitConst appends x op c to b.
func emitConst(b *ir.Block, op ir.Op, x *ir.Value, c int64) *ir.Value {
	if c == 0 && (op == ir.Add || op == ir.ShrU || op == ir.ShrS) {
		return x
	}
	return b.Emit(op, x.Type, x, b.Func.Const(x.Type, c))
}
