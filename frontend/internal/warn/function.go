package warn

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// Function checks one body, and collects what its tree will not record. The zero
// value, for code outside any function, wants no check.
type Function struct {
	Wants Checks

	checker *Checker
	name    string
	result  *ctype.Type

	places []place
	// stores counts, for each local, the statements that only assign to it.
	stores map[int64]uint32
	// asmOutputs lists the locals that asm statements claim to set.
	asmOutputs []int64
	// exhaustive holds the switches that have a case for each enumerator.
	exhaustive map[*astpb.Stmt]bool
}

// place is where the node of a condition or of a variable's name stands.
type place struct {
	node *astpb.Expr
	pos  source.Pos
	// declared is where the variable is declared.
	declared source.Pos
}

// Begin starts on the body of a function.
func (c *Checker) Begin(name string, result *ctype.Type) Function {
	f := Function{Wants: c.chooseChecks(), checker: c, name: name, result: result}
	if f.Wants.Unused {
		f.stores = map[int64]uint32{}
	}
	return f
}

// warnOver underlines an operand, if it turns out to be evaluated.
func (f *Function) warnOver(x Operand, name, format string, args ...any) {
	f.checker.IfEvaluated(x.Node, f.checker.unit.Over(x.First, x.Last), name, x.First, format, args...)
}

// NoteCondition records where a condition starts.
func (f *Function) NoteCondition(e *astpb.Expr, pos source.Pos) { f.NoteLocal(e, pos, 0) }

// NoteLocal records where a local is named, and where it was declared.
func (f *Function) NoteLocal(e *astpb.Expr, pos, declared source.Pos) {
	if f.Wants.Uninitialized {
		f.places = append(f.places, place{e, pos, declared})
	}
}

// NoteAsmOutput records that an asm statement claims to set a local.
func (f *Function) NoteAsmOutput(local int64) { f.asmOutputs = append(f.asmOutputs, local) }

// NoteExhaustive records that a switch has a case for each enumerator.
func (f *Function) NoteExhaustive(s *astpb.Stmt) {
	if f.exhaustive == nil {
		f.exhaustive = map[*astpb.Stmt]bool{}
	}
	f.exhaustive[s] = true
}

// CheckFlow gives the warnings that depend on the paths through a whole tree.
// The first of its locals are parameters, and end is its closing brace.
func (f *Function) CheckFlow(tree *astpb.Function, parameters int, end source.Pos) {
	c, list := f.checker, tree.Body.List
	needsResult := f.Wants.Result && f.result.Kind != ctype.Void && f.name != "main" &&
		(len(list) == 0 || list[len(list)-1].Kind != astpb.Stmt_RETURN)
	if !needsResult && len(c.deferred) == 0 && !f.Wants.Uninitialized {
		return
	}
	g := graph{Checker: c, fn: f, tree: tree}
	if f.Wants.Uninitialized && !tree.CallsSetjmp {
		g.trackVariables(parameters)
	}
	if len(c.deferred) > 0 {
		g.watched = map[*astpb.Expr]int{}
		for _, w := range c.deferred {
			g.watched[w.node] = -1
		}
	}
	g.build()
	c.deferred = slices.DeleteFunc(c.deferred, func(w deferredWarning) bool {
		at := g.watched[w.node]
		return at >= 0 && !g.blocks[at].reached
	})
	for i, w := range c.deferred {
		c.deferred[i].seen = g.watched[w.node] >= 0
	}
	c.Flush()
	if g.variables != nil {
		g.checkAccesses()
	}
	if needsResult && g.blocks[g.here].reached {
		c.unit.Warnf("return-type", end, "non-void function '%s' does not return a value on every path", f.name)
	}
}
