package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
)

// All declarations of a name with linkage merge into one symbol.

func (p *parser) declareFunction(s *specifiers, d *declarator) *symbol {
	if d.attributes.has(attrNoReturn) {
		signature := *d.typ.Signature
		signature.NoReturn = true
		d.typ = ctype.FunctionOf(d.typ.Elem, &signature)
	}
	sym := p.declareLinked(s, d)
	if s.inline && p.options.GNUInline {
		sym.attributes.flags |= attrGNUInline
	}
	sym.inline = sym.inline || s.inline
	switch {
	case !p.atFileScope():
	case sym.attributes.has(attrGNUInline):
		// Only "extern inline" leaves the definition to another unit.
		sym.notOnlyInline = sym.notOnlyInline && sym.defined || s.inline && s.storage != lex.Extern
	default:
		sym.notOnlyInline = sym.notOnlyInline || !s.inline || s.storage == lex.Extern
	}
	return sym
}

// declareLinked declares a function or object that has linkage (6.2.2).
func (p *parser) declareLinked(s *specifiers, d *declarator) *symbol {
	sym := p.linked[d.name]
	if old := p.lookupHere(d.name, isSymbol); old != nil && (old.symbol == nil || old.symbol != sym) {
		p.redefinition(d.name, d.pos, old.pos)
	}
	if sym == nil || !p.redeclare(sym, s, d) {
		sym = p.newSymbol(p.text(d.name), d.typ, d.pos, s.storage == lex.Static)
		sym.threadLocal, p.linked[d.name] = s.threadLocal, sym
	}
	sym.attributes.merge(&d.attributes)
	sym.align = max(sym.align, p.declaredAlignment(s, d))
	if label := d.attributes.linkage().label; label != "" {
		sym.name = label
	}
	if sym.internal && d.attributes.has(attrWeak) {
		p.Errorf(d.pos, "weak symbol '%s' cannot be static", p.text(d.name))
	}
	if sym.defined && d.attributes.linkage().alias != "" {
		p.redefinition(d.name, d.pos, sym.pos)
	}
	if old := p.lookupHere(d.name, isSymbol); old != nil && old.symbol == sym {
		old.typ, old.deprecation = sym.typ, sym.attributes.deprecation
	} else {
		p.bind(binding{name: d.name, pos: d.pos, meaning: isSymbol, typ: sym.typ, symbol: sym, deprecation: sym.attributes.deprecation})
	}
	return sym
}

// declareWeakRef declares another name for a symbol, by which alone the unit does not need it.
func (p *parser) declareWeakRef(s *specifiers, d *declarator) {
	target := d.attributes.linkage().alias
	if s.storage != lex.Static || target == "" {
		p.failf(d.pos, "weakref '%s' must be static, and name its target", p.text(d.name))
	}
	if old := p.lookupHere(d.name, isSymbol); old != nil && (old.symbol == nil || old.symbol.mentioned || old.symbol.defined) {
		p.redefinition(d.name, d.pos, old.pos)
	}
	sym := p.linked[p.names.Intern(target)]
	if sym == nil || !sym.internal {
		sym = p.newSymbol(target, d.typ, d.pos, false)
		sym.attributes.flags = attrWeak | attrWeakRef
	}
	p.linked[d.name] = sym
	p.bind(binding{name: d.name, pos: d.pos, meaning: isSymbol, typ: d.typ, symbol: sym, deprecation: d.attributes.deprecation})
}

// bindWeakRef makes s an alias if its target has turned out to be static.
func (p *parser) bindWeakRef(s *symbol) {
	if target := p.linked[p.names.Intern(s.name)]; s.id != 0 && target != nil && target.internal {
		s.attributes.editLinkage().alias = s.name
		s.name, s.internal = s.name+".weakref", true
	}
}

// redeclare merges another declaration into a symbol, unless the two conflict.
func (p *parser) redeclare(sym *symbol, s *specifiers, d *declarator) bool {
	name, previous := p.text(d.name), p.With(sym.pos, "previous declaration is here")
	guessed := sym.implicit && d.typ.Kind == ctype.Function
	switch {
	case p.types.Compatible(sym.typ, d.typ):
		sym.typ = p.types.Composite(sym.typ, d.typ)
	case guessed && (sym.typ.Signature.Prototyped || d.typ.Elem.Kind == ctype.Void):
		p.Warnf("implicit-function-declaration", d.pos, "'%s' differs from its implicit declaration", name)
		sym.typ = d.typ
	default:
		previous.Errorf(d.pos, "conflicting types for '%s': '%s', and earlier '%s'", name, d.typ, sym.typ)
		return false
	}
	switch static := s.storage == lex.Static; {
	case static && (guessed || sym.isReplaceable()):
		sym.internal = true
		delete(p.external, sym.name)
	case sym.threadLocal != s.threadLocal:
		previous.Errorf(d.pos, "only one declaration of '%s' is thread-local", name)
	case static && !sym.internal:
		previous.Errorf(d.pos, "static declaration of '%s' follows a non-static one", name)
	case sym.internal && s.storage == noStorage && d.typ.Kind != ctype.Function:
		previous.Errorf(d.pos, "non-static declaration of '%s' follows a static one", name)
	}
	sym.implicit = false
	return true
}
