package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/frontend/internal/warn"
)

// meaning is what kind of thing an identifier stands for.
type meaning uint8

const (
	// A name is broken if its declaration was in error or is missing. Its uses
	// are abandoned without another message.
	isBroken meaning = iota
	isLocal
	isSymbol
	isConstant
	isTypedef
	isTag
)

// binding gives an identifier a meaning within a scope.
type binding struct {
	typ         *ctype.Type
	symbol      *symbol
	deprecation *deprecation
	pos         source.Pos
	// value is that of a constant, or the index of a local: -1 in a prototype.
	value int64
	name  uint32
	// shadowed is the name's binding in an outer scope, or 0.
	shadowed int32
	meaning  meaning
	register bool
	// watched is set for a name that deserves a warning unless it is used.
	watched     bool
	isParameter bool
	mentions    uint32
}

// scopes is a stack of the visible bindings. Each name points at its innermost.
type scopes struct {
	bindings []binding
	// marks holds the first binding of each open scope but the file's.
	marks []int32
}

func (p *parser) initScopes() {
	p.bindings = make([]binding, 1, 256)
	typedef := func(name string, t *ctype.Type) {
		p.bind(binding{name: p.names.Intern(name), meaning: isTypedef, typ: t})
	}
	typedef("__builtin_va_list", p.types.VoidPointer)
	typedef("__int128_t", p.types.Basic(ctype.Int128))
	typedef("__uint128_t", p.types.Basic(ctype.UInt128))
}

func (p *parser) pushScope() { p.marks = append(p.marks, int32(len(p.bindings))) }

func (p *parser) popScope() {
	n := len(p.marks) - 1
	start := int(p.marks[n])
	for i := len(p.bindings) - 1; i >= start; i-- {
		b := &p.bindings[i]
		*p.slot(b.name, b.meaning) = b.shadowed
	}
	p.bindings, p.marks = p.bindings[:start], p.marks[:n]
}

// closeScope ends a scope of a function body.
func (p *parser) closeScope() {
	for i := int(p.marks[len(p.marks)-1]); p.fn.checks.Wants.Unused && i < len(p.bindings) && p.isSound(); i++ {
		if b := &p.bindings[i]; b.watched {
			p.fn.checks.CheckUse(warn.Name{
				Text: p.text(b.name), Pos: b.pos, Local: b.value, Mentions: b.mentions,
				IsLocal: b.meaning == isLocal, IsParameter: b.isParameter, IsTypedef: b.meaning == isTypedef,
			})
		}
	}
	p.popScope()
}

func (p *parser) atFileScope() bool { return len(p.marks) == 0 }

// slot returns where a name keeps its binding in the name space of a meaning.
func (p *parser) slot(name uint32, m meaning) *int32 {
	if m == isTag {
		return &p.names.Names[name].Tag
	}
	return &p.names.Names[name].Ordinary
}

// bind adds b to the innermost scope.
func (p *parser) bind(b binding) {
	b.shadowed = set(p.slot(b.name, b.meaning), int32(len(p.bindings)))
	p.bindings = append(p.bindings, b)
}

// bindNew binds a name that must not yet be declared in the innermost scope.
func (p *parser) bindNew(b binding) {
	if old := p.lookupHere(b.name, b.meaning); old != nil {
		p.redefinition(b.name, b.pos, old.pos)
	}
	p.bind(b)
}

func (p *parser) redefinition(name uint32, pos, previous source.Pos) {
	p.With(previous, "previous declaration is here").Errorf(pos, "redefinition of '%s'", p.text(name))
}

// lookup returns the visible binding in the name space of a meaning, or nil.
// The result is good only until the next binding is made.
func (p *parser) lookup(name uint32, m meaning) *binding {
	if i := *p.slot(name, m); i != 0 {
		return &p.bindings[i]
	}
	return nil
}

// lookupHere is lookup within the innermost scope, and ignores a broken name.
func (p *parser) lookupHere(name uint32, m meaning) *binding {
	i := *p.slot(name, m)
	if n := len(p.marks); n > 0 && i < p.marks[n-1] || p.bindings[i].meaning == isBroken {
		return nil
	}
	return &p.bindings[i]
}

// isTypedefName reports whether tok names a type.
func (p *parser) isTypedefName(tok lex.Token) bool {
	return tok.Kind == lex.Ident && p.bindings[p.names.Names[tok.Val].Ordinary].meaning == isTypedef
}

// startsType reports whether tok starts a type name or a declaration.
func (p *parser) startsType(tok lex.Token) bool {
	return tok.Kind.IsSpecifier() || p.isTypedefName(tok)
}
