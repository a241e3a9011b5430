package parse

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/warn"
)

// formatAttribute parses ( kind , text , first ).
func (p *parser) formatAttribute(a attributes, _ string) attributes {
	p.expect(lex.LParen)
	kind := strings.TrimPrefix(p.attributeWord(), "gnu_")
	p.expect(lex.Comma)
	text := p.integerConstant()
	p.expect(lex.Comma)
	first := p.integerConstant()
	p.expect(lex.RParen)
	if (kind == "printf" || kind == "scanf") && text > 0 && text < 256 && (first == 0 || first > text && first < 256) {
		a.format = warn.Format{Index: uint8(text), First: uint8(first), Scans: kind == "scanf"}
	}
	return a
}

// formatOf returns the zero style unless a call through a pointer is to be checked.
func (p *parser) formatOf(callee operand) warn.Format {
	s, signature := p.callee(callee.e), callee.t.Elem.Signature
	switch {
	case s == nil || !p.fn.checks.Wants.Format:
		return warn.Format{}
	case s.attributes.format.Index != 0 || !signature.Variadic || s.internal || p.options.NoBuiltins.Has(s.name):
		return s.attributes.format
	}
	return warn.StandardFormat(s.name, len(signature.Params))
}

// formatArguments parses the arguments of a call, and checks them against its format.
func (p *parser) formatArguments(callee operand, style warn.Format) {
	call := warn.FormatCall{Format: style, Callee: callee.e, Arguments: make([]warn.Argument, 0, 4)}
	p.arguments(callee.t.Elem.Signature, func(x operand) {
		a := warn.Argument{Operand: p.finished(x), Lvalue: x.lvalue}
		if x.width != 0 {
			a.Promoted = p.promotedType(x)
		}
		if p.previous.Kind == lex.String && a.First == a.Last {
			a.Spelling = p.names.Spelling(p.previous)
		}
		call.Arguments = append(call.Arguments, a)
	})
	call.InWrapper = p.fn.symbol.attributes.format.Index != 0
	p.fn.checks.CheckFormat(call)
}
