package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// deprecation is one attribute deprecated.
type deprecation struct {
	pos source.Pos
	// reason is the end of the warning: a colon and the attribute's message, or nothing.
	reason string
}

// deprecations is what the parser keeps for -Wdeprecated-declarations.
//
// A declaration that is deprecated may use others that are, and may say so only at its
// end. So uses wait for the end of the external declaration, and meanwhile may be excused.
type deprecations struct {
	// deprecatedParts has the tags and members. Other names have theirs in their bindings.
	deprecatedParts map[tagPart]*deprecation
	deprecatedUses  []deprecatedUse
}

// tagPart is a member, or with the name 0 the tag itself.
type tagPart struct {
	tag  *ctype.Tag
	name uint32
}

type deprecatedUse struct {
	name uint32
	pos  source.Pos
	of   *deprecation
}

// deprecatedAttribute parses (( message? (, replacement)? ))?.
func (p *parser) deprecatedAttribute(a attributes, _ string) attributes {
	a.deprecation = &deprecation{pos: p.previous.Pos}
	if !p.accept(lex.LParen) || p.accept(lex.RParen) {
		return a
	}
	if text, encoding := p.stringBytes(); len(text) > 0 && encoding.UnitSize() == 1 {
		a.deprecation.reason = ": " + validText(string(text))
	}
	if p.accept(lex.Comma) {
		p.stringBytes()
	}
	p.expect(lex.RParen)
	return a
}

// deprecatePart records the attribute of a tag or a member, if there is one.
func (p *parser) deprecatePart(tag *ctype.Tag, name uint32, d *deprecation) {
	if d == nil {
		return
	}
	if p.deprecatedParts == nil {
		p.deprecatedParts = map[tagPart]*deprecation{}
	}
	p.deprecatedParts[tagPart{tag, name}] = d
}

func (p *parser) deprecationOf(tag *ctype.Tag, name uint32) *deprecation {
	if p.deprecatedParts == nil {
		return nil
	}
	return p.deprecatedParts[tagPart{tag, name}]
}

// noteUse notes the use of a name, if d says that it is deprecated.
func (p *parser) noteUse(name lex.Token, d *deprecation) {
	if d != nil {
		p.deprecatedUses = append(p.deprecatedUses, deprecatedUse{name.Val, name.Pos, d})
	}
}

// noteTag deals with a tag that has no body here. It is declared if a semicolon follows, and else used.
func (p *parser) noteTag(t *ctype.Type, name lex.Token, a *attributes) {
	if p.tok.Kind == lex.Semicolon {
		p.deprecatePart(t.Tag, 0, a.deprecation)
	} else {
		p.noteUse(name, p.deprecationOf(t.Tag, 0))
	}
}

// finishTag deals with the attributes of a definition that began at a mark, and returns the tag's deprecation.
func (p *parser) finishTag(t *ctype.Type, a *attributes, start useMark) *deprecation {
	p.deprecatePart(t.Tag, 0, a.deprecation)
	d := p.deprecationOf(t.Tag, 0)
	p.excuseIf(d != nil, start)
	return d
}

// useMark is a point in the series of uses.
type useMark int

func (p *parser) markUses() useMark { return useMark(len(p.deprecatedUses)) }

// excuseIf forgets the uses since a mark if their declaration is deprecated. It returns whether that is so.
func (p *parser) excuseIf(deprecated bool, since useMark) bool {
	if deprecated {
		p.deprecatedUses = p.deprecatedUses[:since]
	}
	return deprecated
}

// isDeprecated reports whether a declaration of an ordinary name, this one or an earlier, has deprecated it.
func (p *parser) isDeprecated(name uint32) bool {
	return p.bindings[*p.slot(name, isSymbol)].deprecation != nil
}

// reportDeprecatedUses warns once of each use. The lengths of array parameters are parsed twice.
func (p *parser) reportDeprecatedUses() {
	if len(p.deprecatedUses) == 0 {
		return
	}
	reported := map[deprecatedUse]bool{}
	for _, use := range set(&p.deprecatedUses, nil) {
		if !reported[use] {
			reported[use] = true
			p.With(use.of.pos, "it is marked deprecated here").
				Warnf("deprecated-declarations", use.pos, "'%s' is deprecated%s", p.text(use.name), use.of.reason)
		}
	}
}
