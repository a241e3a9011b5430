package parse

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
)

// externalDeclaration parses a declaration or function definition at file scope.
func (p *parser) externalDeclaration() {
	switch p.tok.Kind {
	case lex.Semicolon, lex.Extension:
		p.advance()
	case lex.Asm:
		p.advance()
		if pos := p.tok.Pos; !isBlank(p.parenthesizedString()) {
			p.Errorf(pos, "assembly code is not supported")
		}
		p.semicolon()
	case lex.LBrace, lex.RBrace, lex.If, lex.Else, lex.For, lex.While, lex.Do, lex.Switch, lex.Return:
		p.outsideFunction()
	default:
		p.declaration(new(specifiers))
	}
	p.refs = p.refs[:0]
}

// declaration parses specifiers (init-declarator (, init-declarator)*)? ;.
// S may already hold attributes that came first.
func (p *parser) declaration(s *specifiers) {
	if p.staticAssertion() {
		return
	}
	sizes, uses := len(p.sizes), p.markUses()
	p.specifiers(s)
	if p.accept(lex.Semicolon) {
		if !s.tagged && !s.implicit {
			p.Warnf("missing-declarations", s.pos, "declaration does not declare anything")
		}
		p.runSizes(sizes)
		return
	}
	allDeprecated := true
	for first := true; first || p.accept(lex.Comma); first = false {
		var d declarator
		ownUses := p.markUses()
		p.declarator(&d, s, named)
		if first {
			p.requireType(s)
		}
		if first && p.atFunctionBody(&d) {
			p.functionDefinition(s, &d)
			p.excuseIf(p.isDeprecated(d.name), uses)
			return
		}
		if p.runSizes(sizes); d.attributes.has(attrWeakRef) {
			p.declareWeakRef(s, &d)
		} else {
			p.declare(s, &d)
		}
		allDeprecated = p.excuseIf(p.isDeprecated(d.name), ownUses) && allDeprecated
	}
	p.excuseIf(allDeprecated, uses)
	p.semicolon()
}

// staticAssertion parses _Static_assert ( constant (, string)? ) ; if it is next.
func (p *parser) staticAssertion() bool {
	if !p.accept(lex.StaticAssert) {
		return false
	}
	p.expect(lex.LParen)
	x, message := p.requireConstant(p.conditional()), ""
	if p.accept(lex.Comma) {
		message = ": " + p.plainString()
	}
	p.expect(lex.RParen)
	if !x.isTrue() {
		p.Errorf(x.pos, "static assertion failed%s", message)
	}
	p.semicolon()
	return true
}

// declare gives a declarator its meaning, and parses any initialiser.
func (p *parser) declare(s *specifiers, d *declarator) {
	if s.broken {
		p.bind(binding{name: d.name, meaning: isBroken})
		if p.tok.Kind == lex.Assign {
			p.abandon()
		}
		return
	}
	p.checkSpecifiers(s, d)
	switch {
	case s.storage == lex.Typedef:
		p.declareTypedef(d)
	case d.typ.Kind == ctype.Function:
		if d.function != nil && d.function.isIdentifierList() {
			p.Errorf(d.function.params[0].pos, "parameter names without types are allowed only in a function definition")
		}
		p.declareFunction(s, d)
		p.distrust(d)
	default:
		p.declareObject(s, d)
		return
	}
	if p.tok.Kind == lex.Assign {
		p.failf(d.pos, "'%s' is not a variable, and cannot be initialised", p.text(d.name))
	}
}

// distrust keeps quiet about the calls of a function that has a parameter of
// unknown type.
func (p *parser) distrust(d *declarator) {
	if p.Faults() > 0 && d.function != nil && slices.ContainsFunc(d.function.params, func(q parameter) bool { return q.broken }) {
		p.bind(binding{name: d.name, meaning: isBroken})
	}
}

// checkSpecifiers enforces the constraints of 6.7.1 to 6.7.5.
func (p *parser) checkSpecifiers(s *specifiers, d *declarator) {
	function := d.typ.Kind == ctype.Function && s.storage != lex.Typedef
	object := !function && s.storage != lex.Typedef
	automatic := s.storage == lex.Auto || s.storage == lex.Register
	switch {
	case automatic && (function || p.atFileScope()):
		p.Errorf(s.pos, "invalid storage class for '%s'", p.text(d.name))
	case function && s.storage == lex.Static && !p.atFileScope():
		p.Errorf(s.pos, "a function declared in a block cannot be static")
	case (s.inline || s.noReturn) && !function:
		p.Errorf(s.pos, "only a function can be inline or _Noreturn")
	case !object && (s.threadLocal || s.constexpr || s.inferred || s.alignas != 0):
		p.Errorf(s.pos, "a specifier of '%s' applies only to variables", p.text(d.name))
	case s.threadLocal && !p.atFileScope() && s.storage != lex.Static && s.storage != lex.Extern:
		p.Errorf(s.pos, "a thread-local variable in a block must be static or extern")
	case s.alignas != 0 && s.storage == lex.Register:
		p.Errorf(s.pos, "_Alignas cannot be applied to a register variable")
	case d.typ.VariablyModified && (p.atFileScope() || function || s.storage == lex.Extern):
		p.failDeclarator(d, "'%s' must be local to have the variably modified type '%s'")
	case d.typ.VariableSize && s.storage == lex.Static:
		p.failDeclarator(d, "'%s' cannot be static, since its type '%s' has a variable length")
	}
}

// failDeclarator abandons a declaration, with a message about its name and type.
func (p *parser) failDeclarator(d *declarator, format string) {
	p.bind(binding{name: d.name, meaning: isBroken})
	p.failf(d.pos, format, p.text(d.name), d.typ)
}

func (p *parser) declareTypedef(d *declarator) {
	t, a := d.typ, &d.attributes
	if a.align != 0 {
		t = t.Aligned(a.align)
	}
	if a.has(attrTransparent) && t.Kind == ctype.Union {
		t.Tag.Transparent = true
	}
	if tag := t.Tag; tag != nil && tag.Name == "" && tag.Typedef == "" {
		tag.Typedef = p.text(d.name)
	}
	if t.VariablyModified {
		p.openGuard(d.pos, "a variably modified typedef")
	}
	b := binding{name: d.name, pos: d.pos, meaning: isTypedef, typ: t, watched: !a.has(attrUnused), deprecation: a.deprecation}
	if old := p.lookupHere(d.name, isTypedef); old != nil && old.meaning == isTypedef && p.sameType(old.typ, t) {
		if was := old.typ.Align; was != old.typ.Plain.Align && (a.align == 0 || was > a.align) {
			b.typ = t.Aligned(was)
		}
		old.watched, b.watched, b.deprecation = false, false, cmp.Or(b.deprecation, old.deprecation)
		p.bind(b)
	} else {
		p.bindNew(b)
	}
}

// sameType reports whether a typedef of a may be repeated with b.
func (p *parser) sameType(a, b *ctype.Type) bool {
	return p.types.Compatible(a, b) && a.Incomplete == b.Incomplete && a.Tag == b.Tag && !b.VariablyModified
}
