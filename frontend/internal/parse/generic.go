package parse

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/proto/astpb"
)

// genericSelection parses _Generic ( (expression | type-name) (, association)+ ).
func (p *parser) genericSelection() operand {
	pos := p.advance()
	p.expect(lex.LParen)
	var control *ctype.Type
	if p.startsType(p.tok) {
		control, _ = p.sizedTypeName()
	} else {
		x, _ := p.tentatively(func() operand { return p.value(p.assignment()) })
		control = x.t
	}
	var chosen operand
	var chosenRefs []*astpb.Expr
	var seen []*ctype.Type // with nil for default
	static := p.static
	for p.expect(lex.Comma); ; p.expect(lex.Comma) {
		t := p.associationType(seen)
		if seen = append(seen, t); len(seen) > maxAssociations {
			p.Fatalf(pos, "more than %d generic associations", maxAssociations)
		}
		x, refs := p.tentatively(func() operand {
			p.static = static
			return p.assignment()
		})
		if t == nil && chosen.e == nil || t != nil && p.types.Compatible(t, control) {
			chosen, chosenRefs = x, refs
		}
		if p.accept(lex.RParen) {
			break
		}
	}
	if chosen.e == nil {
		p.failf(pos, "no generic association matches '%s'", control)
	}
	p.refs = append(p.refs, chosenRefs...)
	return chosen
}

// associationType parses (type-name | default) :, and returns nil for default.
func (p *parser) associationType(earlier []*ctype.Type) (t *ctype.Type) {
	pos := p.tok.Pos
	if !p.accept(lex.Default) {
		if t, _ = p.sizedTypeName(); t.VariablyModified {
			p.Errorf(pos, "a generic association cannot have the variably modified type '%s'", t)
		}
	}
	p.expect(lex.Colon)
	if slices.ContainsFunc(earlier, func(u *ctype.Type) bool { return t == u || t != nil && u != nil && p.types.Compatible(t, u) }) {
		p.Errorf(pos, "generic association repeats an earlier one")
	}
	return t
}
