package parse

import (
	"cmp"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// specifiers is what comes before the declarators of a declaration.
type specifiers struct {
	typ *ctype.Type
	pos source.Pos
	// storage is Typedef, Extern, Static, Auto, Register or noStorage.
	storage lex.Kind
	// implicit is set if no type is given, and inferred if the initialiser gives it.
	implicit, inferred bool
	// broken is set if the type is unknown, which has been reported.
	broken bool
	// tagged is set if the type is given as struct, union or enum.
	tagged                 bool
	inline, noReturn       bool
	threadLocal, constexpr bool
	alignas                uint32
	attributes             attributes
}

const noStorage = lex.EOF

// typeWords collects the type specifiers, which may come in any order.
type typeWords struct {
	// named is a type given by anything but the basic keywords.
	named *ctype.Type
	// base and sign are keywords, or zero.
	base, sign     lex.Kind
	shorts, longs  int
	width          int64 // of a _BitInt
	complex, found bool
	quals          ctype.Quals
}

// specifiers parses declaration-specifiers, and reports whether there were any.
func (p *parser) specifiers(s *specifiers) (found bool) {
	p.nest()
	s.pos = p.tok.Pos
	var w typeWords
	for p.specifier(s, &w) {
		found = true
	}
	if s.storage == lex.Auto && !w.found && p.dialect.C23() {
		s.storage, s.inferred = noStorage, true
	}
	s.inferred = s.inferred && !w.found
	s.implicit = !w.found && !s.inferred
	t := p.applyTypeAttributes(p.resolveWords(&w, s.pos), &s.attributes, s.pos)
	s.typ = p.qualify(t, w.quals, s.pos)
	p.unnest()
	return found
}

// specifier parses one specifier, and reports whether there was one.
func (p *parser) specifier(s *specifiers, w *typeWords) bool {
	switch tok := p.tok; tok.Kind {
	case lex.Typedef, lex.Extern, lex.Static, lex.Auto, lex.Register:
		p.storageClass(s)
	case lex.ThreadLocal:
		s.threadLocal = true
	case lex.Constexpr:
		s.constexpr = true
	case lex.Inline:
		s.inline = true
	case lex.Noreturn:
		s.noReturn = true
		s.attributes.flags |= attrNoReturn
	case lex.AutoType:
		s.inferred = true
	case lex.Extension:
	case lex.Const, lex.Volatile, lex.Restrict:
		w.quals |= qualifierOf(tok.Kind)
	case lex.Void, lex.Bool, lex.Char, lex.Int, lex.Int128, lex.Float16, lex.Float, lex.Double, lex.Float128,
		lex.Short, lex.Long, lex.Signed, lex.Unsigned, lex.Complex:
		p.typeKeyword(w)
	case lex.Unsupported:
		p.failf(tok.Pos, "the type '%s' is not supported", p.text(tok.Val))
	case lex.Ident:
		if p.previous.Kind == lex.RBrace && tok.Flags&lex.First != 0 && (p.peek().Kind == lex.Ident || p.peek().Kind == lex.Star) {
			p.missingSemicolon(w)
		}
		return !w.found && p.typedefName(s, w)
	default:
		return p.compoundSpecifier(s, w)
	}
	p.advance()
	return true
}

// compoundSpecifier parses a specifier that has several tokens.
func (p *parser) compoundSpecifier(s *specifiers, w *typeWords) bool {
	switch pos := p.tok.Pos; p.tok.Kind {
	case lex.Struct, lex.Union:
		p.missingSemicolon(w)
		p.nameType(w, p.recordSpecifier(), pos)
		s.tagged = true
	case lex.Enum:
		p.missingSemicolon(w)
		p.nameType(w, p.enumSpecifier(), pos)
		s.tagged = true
	case lex.Typeof, lex.TypeofUnqual:
		p.nameType(w, p.typeofSpecifier(), pos)
	case lex.Atomic:
		w.quals |= ctype.Atomic
		if p.advance(); p.accept(lex.LParen) {
			if p.nameType(w, p.typeName(), pos); w.named.Quals != 0 {
				p.Errorf(pos, "_Atomic cannot be applied to the qualified type '%s'", w.named)
			}
			p.expect(lex.RParen)
		}
	case lex.BitInt:
		p.typeKeyword(w)
		p.advance()
		p.expect(lex.LParen)
		w.width = p.integerConstant()
		p.expect(lex.RParen)
	case lex.Alignas:
		s.alignas = max(s.alignas, p.alignmentSpecifier())
	default:
		if !p.atAttribute() {
			return false
		}
		p.attributes(&s.attributes)
	}
	return true
}

func (p *parser) storageClass(s *specifiers) {
	switch kind := p.tok.Kind; {
	case s.storage == noStorage:
		s.storage = kind
	case s.storage == kind:
		p.Warnf("duplicate-decl-specifier", p.tok.Pos, "duplicate '%s'", p.text(p.tok.Val))
	case p.dialect.C23() && (kind == lex.Auto || s.storage == lex.Auto):
		if s.inferred = true; kind != lex.Auto {
			s.storage = kind
		}
	default:
		p.Errorf(p.tok.Pos, "more than one storage class")
	}
}

func qualifierOf(kind lex.Kind) ctype.Quals {
	switch kind {
	case lex.Const:
		return ctype.Const
	case lex.Volatile:
		return ctype.Volatile
	case lex.Restrict:
		return ctype.Restrict
	case lex.Atomic:
		return ctype.Atomic
	}
	return 0
}

// qualify checks that t may have some qualifiers, and adds them.
func (p *parser) qualify(t *ctype.Type, q ctype.Quals, pos source.Pos) *ctype.Type {
	if elem := t.Innermost(); q&ctype.Restrict != 0 && (elem.Kind != ctype.Pointer || elem.IsFunctionPointer()) {
		p.Errorf(pos, "restrict requires a pointer to an object, not '%s'", t)
	}
	if q&ctype.Atomic != 0 && (t.Kind == ctype.Array || t.Kind == ctype.Function) {
		p.Errorf(pos, "_Atomic cannot be applied to '%s'", t)
	}
	return t.Qualified(q)
}

// missingSemicolon starts the type afresh if one follows the body of another.
func (p *parser) missingSemicolon(w *typeWords) {
	if w.named != nil && p.previous.Kind == lex.RBrace {
		p.Errorf(p.After(p.previous.Pos, 1), "expected ';' after '%s'", w.named)
		*w = typeWords{}
	}
}

func (p *parser) typeKeyword(w *typeWords) {
	p.missingSemicolon(w)
	clash := w.named != nil
	switch kind := p.tok.Kind; kind {
	case lex.Short:
		w.shorts++
	case lex.Long:
		w.longs++
	case lex.Complex:
		w.complex = true
	case lex.Signed, lex.Unsigned:
		clash = clash || w.sign != 0 && w.sign != kind
		w.sign = kind
	default:
		clash = clash || w.base != 0
		w.base = kind
	}
	if w.found = true; clash {
		p.failf(p.tok.Pos, "cannot combine '%s' with the previous type specifier", p.text(p.tok.Val))
	}
}

func (p *parser) nameType(w *typeWords, t *ctype.Type, pos source.Pos) {
	if w.found {
		p.failf(pos, "two types in one declaration")
	}
	w.named, w.found = t, true
}

// typedefName consumes an identifier if it is, or was plainly meant as, a type.
func (p *parser) typedefName(s *specifiers, w *typeWords) bool {
	name := p.tok
	switch b := p.lookup(name.Val, isTypedef); {
	case (s.inferred || s.storage == lex.Auto && p.dialect.C23()) && p.peek().Kind == lex.Assign:
		return false
	case b != nil && b.meaning == isTypedef:
		w.named = b.typ
		b.mentions++
		p.noteUse(name, cmp.Or(b.deprecation, p.deprecationOf(b.typ.Tag, 0)))
	case s.inferred || !p.atUnknownType():
		return false
	default:
		if b == nil {
			p.unknownType(name)
		}
		w.named, s.broken = p.types.Int, true
	}
	w.found = true
	p.advance()
	return true
}

// atUnknownType reports whether an undeclared name is followed by a declarator.
func (p *parser) atUnknownType() bool {
	if b := p.lookup(p.tok.Val, isTypedef); b != nil && b.meaning != isBroken {
		return false
	}
	next := p.peek().Kind
	return next == lex.Ident || next == lex.Star || qualifierOf(next) != 0
}

func (p *parser) unknownType(name lex.Token) {
	hint := p.remedy(name.Val, (*binding).isType).String()
	if tag := p.lookup(name.Val, isTag); tag != nil {
		hint = "; did you mean '" + tag.typ.String() + "'?"
	}
	p.Errorf(name.Pos, "unknown type name '%s'%s", p.text(name.Val), hint)
	p.bind(binding{name: name.Val, meaning: isBroken})
}

// resolveWords returns the type that the specifiers name; int if there are none.
func (p *parser) resolveWords(w *typeWords, pos source.Pos) *ctype.Type {
	if w.named != nil {
		return w.named
	}
	if w.complex && w.base == 0 && w.sign == 0 && w.shorts+w.longs == 0 {
		w.base = lex.Double
	}
	kind, ok := w.kind()
	switch signed := w.sign != lex.Unsigned; {
	case !ok || w.complex && (kind <= ctype.Bool || kind == ctype.Float16 || w.base == lex.BitInt):
		p.failf(pos, "invalid combination of type specifiers")
	case w.base == lex.BitInt:
		if w.width < 1 || w.width == 1 && signed || w.width > ctype.MaxWidth {
			p.failf(pos, "the width of a _BitInt must be from 2 to %d, or 1 if it is unsigned", ctype.MaxWidth)
		}
		return p.types.BitInt(uint8(w.width), signed)
	case w.complex:
		return p.types.ComplexOf(p.types.Basic(kind))
	}
	return p.types.Basic(kind)
}

func (w *typeWords) kind() (ctype.Kind, bool) {
	unsized := w.shorts+w.longs == 0
	alone := unsized && w.sign == 0
	var unsigned ctype.Kind
	if w.sign == lex.Unsigned {
		unsigned = 1
	}
	switch w.base {
	case lex.Void:
		return ctype.Void, alone
	case lex.Bool:
		return ctype.Bool, alone
	case lex.Float16:
		return ctype.Float16, alone
	case lex.Float:
		return ctype.Float, alone
	case lex.Float128:
		return ctype.LongDouble, alone
	case lex.Double:
		return ctype.Double + ctype.Kind(w.longs), w.sign == 0 && w.shorts == 0 && w.longs <= 1
	case lex.Char:
		if alone {
			return ctype.Char, true
		}
		return ctype.SChar + unsigned, unsized
	case lex.Int128, lex.BitInt:
		return ctype.Int128 + unsigned, unsized
	}
	if w.shorts > 0 {
		return ctype.Short + unsigned, w.shorts == 1 && w.longs == 0
	}
	return ctype.Int + 2*ctype.Kind(w.longs) + unsigned, w.longs <= 2
}

// typeofSpecifier parses typeof ( expression | type-name ).
func (p *parser) typeofSpecifier() *ctype.Type {
	keyword := p.tok.Kind
	p.advance()
	p.expect(lex.LParen)
	var t *ctype.Type
	if p.startsType(p.tok) {
		t = p.typeName()
	} else {
		x, refs := p.tentatively(p.expression)
		if t = x.t; t.VariablyModified || t.Folded {
			p.refs = append(p.refs, refs...)
			p.sizes = append(p.sizes, p.effectsOf(x)...)
		}
	}
	p.expect(lex.RParen)
	if keyword == lex.TypeofUnqual {
		return t.Unqualified()
	}
	return t
}

// alignmentSpecifier parses _Alignas ( type-name | constant-expression ).
func (p *parser) alignmentSpecifier() (align uint32) {
	p.advance()
	p.expect(lex.LParen)
	if pos := p.tok.Pos; p.startsType(p.tok) {
		align = p.measurable(p.typeName(), "_Alignas", pos).Align
	} else if n := p.integerConstant(); n != 0 {
		align = p.powerOfTwo(n, pos)
	}
	p.expect(lex.RParen)
	return align
}

// requireType complains about specifiers without a type, which mean int.
func (p *parser) requireType(s *specifiers) {
	if s.implicit && (p.dialect.C99() || p.Asks("implicit-int")) {
		p.oldCodef("implicit-int", s.pos, s.pos, "type specifier missing, defaults to 'int'")
	}
}

// specifierQualifierList parses the specifiers of a member or a type name.
func (p *parser) specifierQualifierList(s *specifiers) {
	if !p.specifiers(s) {
		p.expectedType()
	}
	p.requireType(s)
	if s.storage != noStorage || s.inline || s.threadLocal || s.constexpr || s.inferred {
		p.Errorf(s.pos, "a storage class or function specifier is not allowed here")
	}
}

func (p *parser) expectedType() {
	if p.tok.Kind == lex.Ident && p.lookup(p.tok.Val, isTypedef) == nil {
		p.unknownType(p.tok)
		p.abandon()
	}
	p.expected("a type")
}

// typeName parses specifier-qualifier-list abstract-declarator.
func (p *parser) typeName() *ctype.Type {
	var s specifiers
	nested := set(&p.fn.inExpression, true)
	if p.specifierQualifierList(&s); s.broken {
		p.abandon()
	}
	var d declarator
	p.declarator(&d, &s, abstract)
	p.fn.inExpression = nested
	if align := max(d.attributes.align, s.alignas); align != 0 && !d.typ.Incomplete {
		return d.typ.Aligned(align)
	}
	return d.typ
}
