package warn

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// A warning here is certain: either no path gives the variable a value before
// it is read, or some branch leads without fail to such a read. A variable is
// taken to have a value once its address is taken.

// maxFlowWork bounds the steps spent on one function, and so the memory. A
// function that needs more gets fewer warnings.
const maxFlowWork = 1 << 22

type accessKind uint8

const (
	reads accessKind = iota
	writes
	declares
)

// access is an event in the life of a tracked variable.
type access struct {
	kind     accessKind
	variable int
	node     *astpb.Expr
}

// variables numbers the scalars that a function declares.
type variables struct {
	// numbers has one more than the number of each local, or 0.
	numbers []int
	inScope map[uint32][]int
	count   int
	// states holds a state for the end of each block.
	states []uint64
	words  int
	work   int
}

// state has two bits for each variable, which say what some path leaves it as.
type state []uint64

const (
	unset = 1 << iota
	isSet
)

func (s state) of(v int) uint64 { return s[v/32] >> (v % 32 * 2) & 3 }

func (s state) apply(a access) {
	bits := uint64(isSet) // After a read too, so that one fault is one warning.
	if a.kind == declares {
		bits = unset
	}
	shift := a.variable % 32 * 2
	s[a.variable/32] = s[a.variable/32]&^(3<<shift) | bits<<shift
}

// trackVariables makes build record accesses.
func (g *graph) trackVariables(parameters int) {
	v := &variables{numbers: make([]int, len(g.tree.Locals)), inScope: map[uint32][]int{}}
	for i, l := range g.tree.Locals {
		if t := g.facts.TypeOf(l.Type); i >= parameters && l.Name != "" && (t.IsReal() || t.Kind == ctype.Pointer) {
			v.inScope[l.Scope] = append(v.inScope[l.Scope], v.count)
			v.count++
			v.numbers[i] = v.count
		}
	}
	for _, local := range g.fn.asmOutputs {
		v.numbers[local] = 0
	}
	v.words = (v.count + 31) / 32
	g.variables = v
}

func (g *graph) access(kind accessKind, local *astpb.Expr) {
	if v := g.variables; v != nil && local.Value >= 0 && v.numbers[local.Value] != 0 {
		b := &g.blocks[g.here]
		b.accesses = append(b.accesses, access{kind, v.numbers[local.Value] - 1, local})
	}
}

// declareScope makes the variables of a block new each time that it is entered.
func (g *graph) declareScope(scope uint32) {
	if g.variables != nil && scope != 0 {
		b := &g.blocks[g.here]
		for _, v := range g.variables.inScope[scope] {
			b.accesses = append(b.accesses, access{kind: declares, variable: v})
		}
	}
}

func (v *variables) after(block int) state { return v.states[block*v.words:][:v.words] }

// before merges the states that reach a block into s.
func (g *graph) before(block int, s state) {
	const allUnset = 0x5555555555555555
	for i := range s {
		if s[i] = 0; block == g.entry {
			s[i] = allUnset
		}
		for _, from := range g.blocks[block].predecessors {
			s[i] |= g.variables.after(from)[i]
		}
	}
}

// solve finds the state after each block, unless that is too much work.
func (g *graph) solve() bool {
	v := g.variables
	if v.count == 0 || v.words*len(g.blocks) > maxFlowWork {
		return false
	}
	v.states = make([]uint64, v.words*len(g.blocks))
	s, queued := make(state, v.words), make([]bool, len(g.blocks))
	for queue := []int{g.entry}; len(queue) > 0; queue = queue[1:] {
		i, b := queue[0], &g.blocks[queue[0]]
		if v.work += (1+len(b.predecessors))*v.words + len(b.accesses); v.work > 8*maxFlowWork {
			return false
		}
		queued[i] = false
		g.before(i, s)
		for _, a := range b.accesses {
			if a.kind != reads {
				s.apply(a)
			}
		}
		if slices.Equal(s, v.after(i)) {
			continue
		}
		copy(v.after(i), s)
		for _, next := range b.successors {
			if !queued[next] {
				queued[next], queue = true, append(queue, next)
			}
		}
	}
	return true
}

// fault is a read of a variable that has no value: always, or after a test.
type fault struct {
	read access
	// outcome says how a test, or else the label of a switch, leads to the read.
	test    *astpb.Expr
	label   source.Pos
	outcome string
}

// checkAccesses warns once of each variable that is read before it has a value.
func (g *graph) checkAccesses() {
	if !g.solve() {
		return
	}
	v := g.variables
	s, faults := make(state, v.words), make([]fault, v.count)
	v.work = 0
	for i := range g.blocks {
		g.before(i, s)
		for _, a := range g.blocks[i].accesses {
			switch f := &faults[a.variable]; {
			case a.kind != reads || !g.blocks[i].reached:
			case s.of(a.variable) == unset:
				if f.read.node == nil || f.outcome != "" || a.node.Line < f.read.node.Line {
					*f = fault{read: a}
				}
			case s.of(a.variable) == unset|isSet && f.read.node == nil:
				*f = g.culprit(a, i)
			}
			s.apply(a)
		}
	}
	g.reportFaults(slices.DeleteFunc(faults, func(f fault) bool { return f.read.node == nil }))
}

// culprit looks for a branch on which a variable has no value, and from which
// every path comes to a read of it, in a block, before any write.
func (g *graph) culprit(read access, block int) fault {
	v := g.variables
	// open counts the successors of a block that are not known to lead to the read.
	open, order := map[int]int{block: 0}, []int(nil)
	for work := []int{block}; len(work) > 0 && v.work < maxFlowWork; work = work[1:] {
		for _, from := range g.blocks[work[0]].predecessors {
			v.work += 1 + len(g.blocks[from].accesses)
			if _, seen := open[from]; !seen {
				open[from], order = len(g.blocks[from].successors), append(order, from)
			}
			if v.after(from).of(read.variable)&unset == 0 || open[from] == 0 {
				continue
			}
			declared := func(a access) bool { return a.kind == declares && a.variable == read.variable }
			if open[from]--; open[from] == 0 && !slices.ContainsFunc(g.blocks[from].accesses, declared) {
				work = append(work, from)
			}
		}
	}
	leads := func(block int) bool { n, seen := open[block]; return seen && n == 0 }
	for _, i := range order {
		b := &g.blocks[i]
		switch way := slices.IndexFunc(b.successors, leads); {
		case b.test == nil || way < 0 || leads(i) || v.after(i).of(read.variable) != unset:
		case !b.isSwitch:
			return fault{read, b.test, 0, [...]string{"this condition is true", "this condition is false"}[way]}
		case b.successors[way] < len(g.tree.Labels):
			return fault{read, nil, g.facts.LabelPos(b.successors[way]), "this case is taken"}
		}
	}
	return fault{}
}

func (g *graph) reportFaults(faults []fault) {
	if len(faults) == 0 {
		return
	}
	places, declarations := map[*astpb.Expr]source.Pos{}, map[int64]source.Pos{}
	for _, m := range g.fn.places {
		if places[m.node] = m.pos; m.declared != 0 {
			declarations[m.node.Value] = m.declared
		}
	}
	for _, f := range faults {
		local, at := f.read.node.Value, places[f.read.node]
		switch name := g.tree.Locals[local].Name; {
		case at == 0:
		case f.outcome == "":
			g.unit.With(declarations[local], "it is declared here").
				Warnf("uninitialized", at, "variable '%s' is uninitialised when used here", name)
		default:
			g.unit.With(at, "it is used here").
				Warnf("sometimes-uninitialized", cmp.Or(f.label, places[f.test], at),
					"variable '%s' is used uninitialised whenever %s", name, f.outcome)
		}
	}
}
