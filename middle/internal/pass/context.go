// Package pass holds what every pass works on: a Program, or one function of it.
//
// A pass on a function finds it tidy (see Func.Tidy) and leaves it so. A pass on a
// program finds and leaves every function compact.
package pass

import (
	"errors"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/internal/ir/ssa"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/libcall"
)

// Context is the function that a pass works on, with its analyses. A goroutine uses one
// for function after function, and passes keep their buffers in it.
type Context struct {
	F *ir.Func

	// Program is nil while the linker is still finding the functions.
	Program *Program
	// Finished holds, in rising order, the ranks of the functions whose summaries are
	// ready, unless they all are.
	Finished    []int
	AllFinished bool

	Changes int  // counts the times that a pass changed F
	Stale   bool // F is worth optimising anew
	// CleanUp is set by a pass to have those run that follow it in its row of the table.
	CleanUp bool

	// Any pass may use these for as long as it runs.
	Vars   ssa.Builder
	Marks  []bool
	Values []*ir.Value

	dom                flow.Dom
	loops              flow.Loops
	haveDom, haveLoops bool
	heat               flow.Heat
	memory             alias.Model
	counts             []int32
	scratch            []any
}

// Begin starts work on another function.
func (c *Context) Begin(f *ir.Func) {
	c.F, c.Changes, c.Stale, c.haveDom, c.haveLoops = f, 0, false, false, false
}

// Scratch returns the context's one value of a type, as it was last left.
func Scratch[T any](c *Context) *T {
	for _, kept := range c.scratch {
		if found, ok := kept.(*T); ok {
			return found
		}
	}
	fresh := new(T)
	c.scratch = append(c.scratch, fresh)
	return fresh
}

// Check verifies the function, and that the analyses in the cache still hold.
func (c *Context) Check() error {
	if err := verify.Func(c.F); err != nil {
		return err
	}
	if c.haveDom && !c.dom.Describes(c.F) || c.haveLoops && !c.loops.Describes(c.F, c.Dom()) {
		return errors.New("the blocks have changed, but their analyses were kept")
	}
	return nil
}

// ChangedValues ends a pass that replaced or deleted values.
func (c *Context) ChangedValues() {
	c.F.Sweep()
	c.Changes++
}

// ChangedGraph ends a pass that changed blocks or edges.
func (c *Context) ChangedGraph() {
	c.F.Tidy()
	c.ForgetGraph()
}

// ForgetGraph is ChangedGraph for a function that is tidy already. Even with the same
// edges, ordering its blocks anew renumbers them if a branch has swapped its targets.
func (c *Context) ForgetGraph() {
	c.haveDom, c.haveLoops = false, false
	c.Changes++
}

// Calls lists the calls of the function as it is now, and leaves it compact.
func (c *Context) Calls() []*ir.Value {
	if c.Changes > 0 {
		c.F.Compact()
		c.ForgetGraph()
	}
	return c.F.Calls
}

// Dom returns the dominator tree.
func (c *Context) Dom() *flow.Dom {
	if !c.haveDom {
		c.dom.Compute(c.F)
		c.haveDom = true
	}
	return &c.dom
}

// Loops returns the loop forest.
func (c *Context) Loops() *flow.Loops {
	if !c.haveLoops {
		c.loops.Compute(c.F, c.Dom())
		c.haveLoops = true
	}
	return &c.loops
}

// Heat weighs the function's blocks anew.
func (c *Context) Heat() *flow.Heat {
	c.heat.Compute(c.F, c.Loops())
	return &c.heat
}

// Memory analyses the function's memory anew.
func (c *Context) Memory() *alias.Model {
	c.memory.Compute(c.F, c)
	return &c.memory
}

// Uses returns the number of uses of each value, by id.
func (c *Context) Uses() []int32 {
	c.counts = c.F.CountUses(c.counts)
	return c.counts
}

// ForSize reports whether the function is to be small rather than fast.
func (c *Context) ForSize() bool { return c.F.Level == ir.Os }

// Summary returns what is known of a callee, or nil if nothing is: it may be
// replaced at link time, or another goroutine may still be at work on it.
func (c *Context) Summary(callee *ir.Symbol) *Summary {
	if c.Program == nil || callee.Func == nil || !callee.Final() {
		return nil
	}
	if _, finished := slices.BinarySearch(c.Finished, c.Program.Graph().Rank(callee)); !finished && !c.AllFinished {
		return nil
	}
	return c.Program.SummaryOf(callee)
}

// Effects returns what a call may do to the memory that its caller can see.
func (c *Context) Effects(call *ir.Value) analysis.Effects {
	switch {
	case call.Op != ir.Call || call.Sym.Sig == nil || !call.Fits(call.Sym.Sig):
		return analysis.Reads | analysis.Writes
	case c.Summary(call.Sym) == nil:
		return analysis.Declared(call.Sym)
	}
	return c.Program.Graph().Of(call.Sym).Effects
}

// Allocates reports whether a call yields a new object, or null.
func (c *Context) Allocates(call *ir.Value) bool { return libcall.Allocates(call) }

// Confined reports whether a symbol is a variable whose address no other unit can learn.
func (c *Context) Confined(s *ir.Symbol) bool {
	return alias.ConstantData(s) != nil || c.Program != nil && c.Program.Confined[s]
}
