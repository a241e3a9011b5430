package pass

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle/internal/analysis"
)

// Program is a unit, or a linked program, with what passes know of it as a whole.
type Program struct {
	*ir.Unit
	Job *job.Job

	// Confined holds the internal variables whose addresses are only accessed.
	Confined map[*ir.Symbol]bool
	// Stale holds the functions in which a pass on the program has left something to simplify.
	Stale map[*ir.Symbol]bool

	graph     *analysis.CallGraph
	summaries []Summary // by symbol index
}

// Summary is what the inliner knows of a function.
type Summary struct {
	Cost      int
	Depth     int     // how many levels of calls have been inlined into it
	Frame     int64   // bytes in slots
	Loops     int     // how deeply they nest
	Work      float64 // the blocks that a call runs, if there is a profile
	Inlinable bool
}

// Graph returns the call graph. Passes on functions leave it as it was before them.
func (p *Program) Graph() *analysis.CallGraph {
	if p.graph == nil {
		p.graph, p.summaries = analysis.NewCallGraph(p.Unit), make([]Summary, len(p.Symbols))
	}
	return p.graph
}

// Changed forgets the call graph and the summaries.
func (p *Program) Changed() { p.graph, p.summaries = nil, nil }

// MarkStale adds a function to Stale.
func (p *Program) MarkStale(s *ir.Symbol) {
	if p.Stale == nil {
		p.Stale = map[*ir.Symbol]bool{}
	}
	p.Stale[s] = true
}

// SummaryOf returns the place of a function's summary.
func (p *Program) SummaryOf(s *ir.Symbol) *Summary { return &p.summaries[s.Index] }

// Summarize records the summary and the effects of the function, for its callers.
func (c *Context) Summarize() {
	f := c.F
	summary, writes := c.Program.SummaryOf(f.Sym), false
	summary.Cost, summary.Inlinable = analysis.CostOf(f.Blocks...), f.Tuning&ir.MustTail == 0
	if slices.ContainsFunc(f.Blocks, (*ir.Block).IsLoopHeader) && f.Level.ForSpeed() {
		c.ForgetGraph()
		for _, loop := range c.Loops().All {
			summary.Loops = max(summary.Loops, loop.Depth)
		}
	}
	for _, v := range f.Leaves {
		if v.Op == ir.Slot {
			summary.Frame += v.Aux
		}
	}
	for _, b := range f.Blocks {
		if f.Profiled() {
			summary.Work += float64(b.Weight) / float64(f.Entry().Weight)
		}
		for _, v := range b.Code {
			switch v.Op {
			case ir.Setjmp:
				summary.Inlinable = false
			case ir.Alloca:
				// Its space would pile up in the caller's frame.
				summary.Inlinable = summary.Inlinable && f.Sym.Inlining == ir.InlineAlways
			}
			writes = writes || c.writesOutside(v)
		}
	}
	if !writes {
		c.Program.Graph().Of(f.Sym).Effects &^= analysis.Writes
	}
}

func (c *Context) writesOutside(v *ir.Value) bool {
	inFrame := v.Op.IsMarker() || v.Op == ir.Store && v.Args[0].Op == ir.Slot
	return v.Has(ir.Volatile) || v.Op.Writes() && !inFrame && c.Effects(v)&analysis.Writes != 0
}
