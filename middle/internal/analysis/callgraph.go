package analysis

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
)

// Effects is a set of things that a call may do.
type Effects uint8

// The effects.
const (
	Reads   Effects = 1 << iota // memory
	Writes                      // memory that outlasts the call
	Unwinds                     // ends in a longjmp
)

// Declared returns the effects on memory that the marks of a function allow. They count
// only for one whose code is out of sight: a pure function may keep a cache or use the heap,
// which its inlined copies would see.
func Declared(s *ir.Symbol) Effects {
	switch {
	case s.Func != nil || s.Defined():
		return Reads | Writes
	case s.Is(ir.Constant):
		return 0
	case s.Is(ir.Pure):
		return Reads
	}
	return Reads | Writes
}

// CallGraph says how the symbols of a unit refer to one another, as of when it was made.
type CallGraph struct {
	unit  *ir.Unit
	nodes []Node // by symbol index

	indirectCallers map[string][]*ir.Func // by signature; nil until the callers are listed
}

// Node is what is known of one symbol.
type Node struct {
	Calls   int  // the number of direct calls to it
	Taken   bool // it is mentioned other than as the target of a call
	Once    bool // it is main, or its only call is from such a function and in no loop
	Effects Effects

	rank    int
	callers []*ir.Func
}

// NewCallGraph returns that of a unit whose functions are compact. Each function has
// the effects that its declaration allows, until its node is told better.
func NewCallGraph(u *ir.Unit) *CallGraph {
	g := &CallGraph{unit: u, nodes: make([]Node, len(u.Symbols))}
	for _, s := range u.Symbols {
		g.Of(s).Effects = Declared(s)
		s.References(func(to *ir.Symbol, call *ir.Value) {
			if call == nil {
				g.Of(to).Taken = true
			} else {
				g.Of(to).Calls++
			}
		})
	}
	if i := slices.IndexFunc(u.Symbols, func(s *ir.Symbol) bool { return s.Name == "main" }); i >= 0 {
		g.markOnce(u.Symbols[i])
	}
	return g
}

func (g *CallGraph) markOnce(main *ir.Symbol) {
	var dom flow.Dom
	var loops flow.Loops
	for work := []*ir.Symbol{main}; len(work) > 0; work = work[1:] {
		f := work[0].Func
		if f == nil || g.Of(f.Sym).Once {
			continue
		}
		g.Of(f.Sym).Once = true
		dom.Compute(f)
		loops.Compute(f, &dom)
		for _, call := range f.Calls {
			if call.Op == ir.Call && g.OnlyUse(call.Sym) && loops.Of(call.Block) == nil {
				work = append(work, call.Sym)
			}
		}
	}
}

// Of returns the node of a symbol.
func (g *CallGraph) Of(s *ir.Symbol) *Node { return &g.nodes[s.Index] }

// OnlyUse reports whether one call is all that can ever refer to s.
func (g *CallGraph) OnlyUse(s *ir.Symbol) bool {
	return g.Of(s).Calls == 1 && !g.Of(s).Taken && s.Linkage == ir.Internal && !s.Root()
}

// BottomUp lists the functions with callees before their callers, except around cycles.
func (g *CallGraph) BottomUp() (order []*ir.Func) {
	seen := make([]bool, len(g.nodes))
	var visit func(s *ir.Symbol)
	visit = func(s *ir.Symbol) {
		if seen[s.Index] || s.Func == nil {
			return
		}
		seen[s.Index] = true
		for _, call := range s.Func.Calls {
			if call.Op == ir.Call {
				visit(call.Sym)
			}
		}
		order = append(order, s.Func)
		g.Of(s).rank = len(order)
	}
	for _, s := range g.unit.Symbols {
		visit(s)
	}
	return order
}

// Rank returns the place of s in the list of BottomUp, or -1 if it has no body.
func (g *CallGraph) Rank(s *ir.Symbol) int { return g.Of(s).rank - 1 }

// Spread gives an effect to some functions, and to all that can lead to one of them. A
// call through a pointer can lead to any function of its type whose address is taken.
// The result holds the types of the calls that so have the effect.
func (g *CallGraph) Spread(effect Effects, work []*ir.Func) (signatures map[string]bool) {
	if signatures = map[string]bool{}; len(work) > 0 {
		g.listCallers()
	}
	for ; len(work) > 0; work = work[1:] {
		s, node := work[0].Sym, g.Of(work[0].Sym)
		if node.Effects&effect != 0 {
			continue
		}
		node.Effects, work = node.Effects|effect, append(work, node.callers...)
		if key := s.Sig.String(); node.Taken && !signatures[key] {
			signatures[key], work = true, append(work, g.indirectCallers[key]...)
		}
	}
	return signatures
}

func (g *CallGraph) listCallers() {
	if g.indirectCallers != nil {
		return
	}
	g.indirectCallers = map[string][]*ir.Func{}
	for _, f := range g.unit.Funcs() {
		for _, call := range f.Calls {
			switch call.Op {
			case ir.Call:
				g.Of(call.Sym).callers = append(g.Of(call.Sym).callers, f)
			case ir.CallIndirect:
				key := call.CallSignature().String()
				g.indirectCallers[key] = append(g.indirectCallers[key], f)
			}
		}
	}
}

// Reachable reports, by index, which symbols a chain of references leads to from outside
// the unit. It goes by the code as it is now.
func Reachable(u *ir.Unit) []bool {
	reached := make([]bool, len(u.Symbols))
	var work []*ir.Symbol
	reach := func(s *ir.Symbol, _ *ir.Value) {
		if !reached[s.Index] {
			reached[s.Index] = true
			work = append(work, s)
		}
	}
	for _, s := range u.Symbols {
		if s.Root() || s.Exposed() {
			reach(s, nil)
		}
	}
	for len(work) > 0 {
		s := work[len(work)-1]
		work = work[:len(work)-1]
		s.References(reach)
	}
	return reached
}
