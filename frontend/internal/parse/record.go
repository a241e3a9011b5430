package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// recordSpecifier parses (struct | union) tag? ({ member-declaration* })?.
func (p *parser) recordSpecifier() *ctype.Type {
	kind := ctype.Struct
	if p.tok.Kind == lex.Union {
		kind = ctype.Union
	}
	pos := p.advance()
	var a attributes
	p.attributes(&a)
	name := p.tagName()
	t, earlier := p.taggedType(kind, name, p.tok.Kind == lex.Semicolon)
	packing := ctype.Packing{MaxAlign: p.pack}
	if !p.accept(lex.LBrace) {
		p.noteTag(t, name, &a)
		return t
	}
	faults, uses := p.Faults(), p.markUses()
	for !p.accept(lex.RBrace) {
		p.recovering(func() { p.memberDeclaration(t) })
	}
	p.attributes(&a)
	packing.Packed, packing.MayAlias, packing.Align = a.has(attrPacked), a.has(attrMayAlias), a.align
	t.Tag.Transparent, t.Tag.Broken = a.has(attrTransparent), p.Faults() > faults
	if !t.LayOut(packing) {
		p.failf(pos, "'%s' is larger than %d bytes", t, ctype.MaxSize)
	}
	p.checkDepth(t, pos)
	p.notePunnedFields(t)
	t = p.definedType(t, earlier, name)
	p.finishTag(t, &a, uses)
	return t
}

// definedType returns the type that a definition stands for. In C23 it may repeat an earlier one.
func (p *parser) definedType(t *ctype.Type, earlier *binding, name lex.Token) *ctype.Type {
	if earlier == nil {
		return t
	}
	if !t.Tag.Broken && !p.types.Compatible(t, earlier.typ) {
		p.With(earlier.pos, "previous declaration is here").Errorf(name.Pos, "redefinition of '%s' with other contents", t)
	}
	return earlier.typ
}

// tagName parses a tag. If there is none, the token's value is 0.
func (p *parser) tagName() lex.Token {
	if p.tok.Kind == lex.LBrace || p.tok.Kind == lex.Colon {
		return lex.Token{Pos: p.tok.Pos}
	}
	return p.identifier()
}

// taggedType finds or declares a tag, as the token after it demands (6.7.2.3). For a
// definition that repeats another, it returns a type apart, and the earlier one's binding.
func (p *parser) taggedType(kind ctype.Kind, name lex.Token, declares bool) (t *ctype.Type, earlier *binding) {
	defines := p.tok.Kind == lex.LBrace
	old := p.lookup(name.Val, isTag)
	if defines || declares {
		old = p.lookupHere(name.Val, isTag)
	}
	if old != nil {
		t, previous := old.typ, p.With(old.pos, "previous declaration is here")
		switch {
		case t.Kind != kind && (t.IsRecord() || kind != ctype.UInt):
			previous.Errorf(name.Pos, "'%s' was declared as another kind of tag", t.Tag.Name)
		case defines && t.Tag.Defined && p.types.TagsMatch && !t.Incomplete:
			copied := *old
			earlier = &copied
		case defines && t.Tag.Defined:
			previous.Errorf(name.Pos, "redefinition of '%s'", t)
		default:
			t.Tag.Defined = t.Tag.Defined || defines
			return t, nil
		}
	}
	t = ctype.NewTagged(kind, p.text(name.Val))
	t.Tag.Defined = defines
	if name.Val != 0 && old == nil {
		p.bind(binding{name: name.Val, pos: name.Pos, meaning: isTag, typ: t})
		if p.prototype != nil && !defines {
			p.Warnf("visibility", name.Pos, "'%s' will not be visible outside of this function", t)
		}
	}
	return t, earlier
}

// memberDeclaration parses specifiers (member-declarator (, member-declarator)*)? ;.
func (p *parser) memberDeclaration(record *ctype.Type) {
	if p.accept(lex.Semicolon) || p.staticAssertion() {
		return
	}
	var s specifiers
	uses, allDeprecated := p.markUses(), true
	p.specifierQualifierList(&s)
	if p.accept(lex.Semicolon) {
		if s.tagged && s.typ.IsRecord() && s.typ.Tag.Name == "" {
			a := &s.attributes
			p.addField(record, ctype.Field{Type: s.typ, Packed: a.has(attrPacked), Align: max(s.alignas, a.align)}, s.pos)
		} else if !s.tagged || s.typ.IsRecord() {
			p.Warnf("missing-declarations", s.pos, "declaration does not declare anything")
		}
		return
	}
	for more := true; more; more = p.accept(lex.Comma) {
		ownUses := p.markUses()
		allDeprecated = p.excuseIf(p.memberDeclarator(record, &s) != nil, ownUses) && allDeprecated
	}
	p.excuseIf(allDeprecated, uses)
	if p.tok.Kind == lex.RBrace {
		p.Warnf("missing-semicolon", p.tok.Pos, "expected ';' at the end of the member list")
		return
	}
	p.semicolon()
}

// memberDeclarator parses declarator, or declarator? : width. It returns the member's deprecation.
func (p *parser) memberDeclarator(record *ctype.Type, s *specifiers) *deprecation {
	d := declarator{pos: p.tok.Pos, typ: s.typ, attributes: s.attributes}
	if p.tok.Kind != lex.Colon {
		p.declarator(&d, s, named)
	}
	switch {
	case d.typ.Kind == ctype.Function:
		p.failf(d.pos, "member '%s' is declared as a function", p.text(d.name))
	case d.typ.VariablyModified:
		p.failf(d.pos, "a member must have a constant size: variable-length arrays in structs are not supported")
	case d.typ.Incomplete && d.typ.Kind != ctype.Array:
		p.failf(d.pos, "member '%s' has incomplete type '%s'", p.text(d.name), d.typ)
	}
	f := ctype.Field{Name: d.name, Type: d.typ}
	if f.IsBitField = p.accept(lex.Colon); f.IsBitField {
		f.Width = p.bitFieldWidth(&d, s)
		p.attributes(&d.attributes)
	}
	f.Packed, f.Align = d.attributes.has(attrPacked), p.declaredAlignment(s, &d)
	if p.addField(record, f, d.pos); d.name != 0 {
		p.deprecatePart(record.Tag, d.name, d.attributes.deprecation)
	}
	return d.attributes.deprecation
}

func (p *parser) bitFieldWidth(d *declarator, s *specifiers) uint8 {
	pos := p.tok.Pos
	width, limit := p.integerConstant(), int64(d.typ.Format().Bits())
	if d.typ.Kind == ctype.Bool {
		limit = 1
	}
	switch {
	case !d.typ.IsInteger() || d.typ.Quals&ctype.Atomic != 0:
		p.failf(d.pos, "a bit-field cannot have type '%s'", d.typ)
	case s.alignas != 0:
		p.Errorf(d.pos, "_Alignas cannot be applied to a bit-field")
	case width < 0 || width > limit:
		p.Errorf(pos, "the width of a bit-field of type '%s' must be from 0 to %d", d.typ, limit)
	case width == 0 && d.name != 0:
		p.Errorf(pos, "named bit-field '%s' has zero width", p.text(d.name))
	default:
		return uint8(width)
	}
	return 1
}

func (p *parser) addField(record *ctype.Type, f ctype.Field, pos source.Pos) {
	fields := record.Tag.Fields
	if n := len(fields); n > 0 && fields[n-1].Type.Incomplete && record.Kind == ctype.Struct {
		p.Errorf(pos, "flexible array member '%s' is not at the end of its struct", p.text(fields[n-1].Name))
	}
	p.countNode()
	if name := record.Tag.Add(f); name != 0 {
		p.Errorf(pos, "duplicate member '%s'", p.text(name))
	}
}

// declaredAlignment returns the alignment that a declaration asks for, or 0.
func (p *parser) declaredAlignment(s *specifiers, d *declarator) uint32 {
	if s.alignas != 0 && s.alignas < d.typ.Align {
		p.Errorf(d.pos, "_Alignas asks for less than the alignment of '%s'", d.typ)
	}
	return max(s.alignas, d.attributes.align)
}
