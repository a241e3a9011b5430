package parse

import (
	"math"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// jumps holds a function's scopes, its labels and the jumps to them.
type jumps struct {
	scopes  []*astpb.Scope
	extents []extent // one for each scope
	// guards lists the open scopes that declarations began in mid-block.
	guards []guard
	labels []label
	gotos  []jump
	// placed counts the labels defined so far.
	placed int
	// named lists the labels of the __label__ declarations in scope.
	named []int
}

// extent is what checking a jump needs to know about a scope.
type extent struct {
	// last is the number of the last scope within this one.
	last uint32
	// barrier is the innermost enclosing scope that no jump may enter, or 0.
	barrier uint32
	// In such a scope, what and pos describe the reason.
	what string
	pos  source.Pos
}

const openEnded = math.MaxUint32

// guard is a scope that runs from a declaration to the end of its block.
type guard struct {
	start int // in the statement stack
	pos   source.Pos
}

type label struct {
	wire *astpb.Label
	name uint32
	// pos is that of the definition or, until then, of the first use.
	pos           source.Pos
	defined, used bool
	shadowed      int32
}

// jump is a goto, from a scope to a label; -1 if it is computed.
type jump struct {
	from  uint32
	label int
	pos   source.Pos
}

// enterScope begins the lifetime of some locals.
func (p *parser) enterScope() *astpb.Scope {
	f := p.fn
	scope := p.scopeSlab.New()
	scope.Parent = f.scope
	f.scopes = append(f.scopes, scope)
	f.extents = append(f.extents, extent{last: openEnded, barrier: f.extents[f.scope].barrier})
	f.scope = uint32(len(f.scopes) - 1)
	return scope
}

// forbidEntry keeps jumps out of the scope that has just begun.
func (p *parser) forbidEntry(pos source.Pos, what string) {
	e := &p.fn.extents[p.fn.scope]
	e.barrier, e.what, e.pos = p.fn.scope, what, pos
}

// leaveScope ends the innermost scope, whose statements begin at start.
func (p *parser) leaveScope(start int, pos source.Pos) *astpb.Stmt {
	f := p.fn
	block := p.block(start, f.scope, pos)
	f.extents[f.scope].last = uint32(len(f.scopes) - 1)
	f.scope = f.scopes[f.scope].Parent
	return block
}

// openGuard begins a scope, closed to jumps, for the rest of the block.
func (p *parser) openGuard(pos source.Pos, what string) *astpb.Scope {
	scope := p.enterScope()
	p.forbidEntry(pos, what)
	if p.fn.guards = append(p.fn.guards, guard{len(p.stmts), pos}); len(p.fn.guards) > maxNesting {
		p.Fatalf(pos, "more than %d cleanups and variable-length arrays are in scope", maxNesting)
	}
	return scope
}

// closeGuards ends all guarded scopes but the first n.
func (p *parser) closeGuards(n int) {
	for f := p.fn; len(f.guards) > n; f.guards = f.guards[:len(f.guards)-1] {
		g := f.guards[len(f.guards)-1]
		p.add(p.leaveScope(g.start, g.pos))
	}
}

func (p *parser) newLabel(name uint32, pos source.Pos) int {
	f := p.fn
	f.labels = append(f.labels, label{wire: &astpb.Label{Name: p.text(name)}, name: name, pos: pos})
	return len(f.labels) - 1
}

// declareLabel makes a new label visible by its name.
func (p *parser) declareLabel(name lex.Token) int {
	index := p.newLabel(name.Val, name.Pos)
	p.fn.labels[index].shadowed = set(&p.names.Names[name.Val].Label, int32(index+1))
	return index
}

// labelNamed returns the label that a name refers to, which may be a new one.
func (p *parser) labelNamed(name lex.Token) int {
	if p.fn.symbol == nil {
		p.failf(name.Pos, "a label may appear only in a function")
	}
	if index := p.names.Names[name.Val].Label; index != 0 {
		return int(index - 1)
	}
	return p.declareLabel(name)
}

// useLabel parses the name after goto or &&.
func (p *parser) useLabel() int {
	index := p.labelNamed(p.identifier())
	p.fn.labels[index].used = true
	return index
}

// localLabels parses __label__ name (, name)* ;.
func (p *parser) localLabels() {
	for p.advance(); ; p.expect(lex.Comma) {
		p.fn.named = append(p.fn.named, p.declareLabel(p.identifier()))
		if p.accept(lex.Semicolon) {
			return
		}
	}
}

// forgetLocalLabels ends the scope of all __label__ names but the first n.
func (p *parser) forgetLocalLabels(n int) {
	for f := p.fn; len(f.named) > n; f.named = f.named[:len(f.named)-1] {
		l := &f.labels[f.named[len(f.named)-1]]
		p.names.Names[l.name].Label = l.shadowed
	}
}

// forgetLabels ends the scope of the function's labels.
func (p *parser) forgetLabels() {
	for _, l := range p.fn.labels {
		p.names.Names[l.name].Label = 0
	}
}

// placeLabel defines a label at the current statement.
func (p *parser) placeLabel(index int, pos source.Pos) {
	l := &p.fn.labels[index]
	if l.defined {
		p.redefinition(l.name, pos, l.pos)
	}
	l.defined, l.pos, l.wire.Scope = true, pos, p.fn.scope
	p.fn.placed++
	s := p.stmt(astpb.Stmt_LABEL, pos)
	s.Label = uint32(index)
	p.add(s)
}

// checkEntry reports a jump into a scope that may not be entered.
func (p *parser) checkEntry(from, to uint32, pos source.Pos) {
	barrier := p.fn.extents[to].barrier
	if e := &p.fn.extents[barrier]; from < barrier || from > e.last {
		p.With(e.pos, "its scope begins here").Errorf(pos, "jump into the scope of %s", e.what)
	}
}

// checkJumps runs at the end of a function, when every label is known.
func (p *parser) checkJumps() {
	if !p.isSound() {
		return // A label may have been skipped.
	}
	f := p.fn
	var guarded []uint32 // the scopes that a computed goto might wrongly enter
	for _, l := range f.labels {
		switch {
		case l.used && !l.defined:
			p.Errorf(l.pos, "use of undeclared label '%s'%s", l.wire.Name, p.suggestion(l.name, p.definedLabels()))
		case !l.used && l.name != 0:
			p.Warnf("unused-label", l.pos, "unused label '%s'", l.wire.Name)
		case l.wire.AddressTaken && f.extents[l.wire.Scope].barrier != 0:
			guarded = append(guarded, l.wire.Scope)
		}
	}
	for _, j := range f.gotos {
		if j.label >= 0 {
			p.checkEntry(j.from, f.labels[j.label].wire.Scope, j.pos)
			continue
		}
		for _, scope := range guarded {
			p.checkEntry(j.from, scope, j.pos)
		}
	}
}

func (j *jumps) wireLabels() []*astpb.Label {
	labels := make([]*astpb.Label, len(j.labels))
	for i, l := range j.labels {
		labels[i] = l.wire
	}
	return labels
}
