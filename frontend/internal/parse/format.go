package parse

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// formatStyle is the attribute format. Index and first are the parameters, from 1,
// of the format and its first value; first is 0 if the values come in a va_list.
type formatStyle struct {
	index, first uint8
	scans        bool
}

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
		a.format = formatStyle{uint8(text), uint8(first), kind == "scanf"}
	}
	return a
}

// formatOf returns the style of a function. Old code declares the standard ones
// without the attribute.
func (p *parser) formatOf(s *symbol, signature *ctype.Signature) formatStyle {
	if s.attributes.format.index != 0 || !signature.Variadic || s.internal || p.options.NoBuiltins.Has(s.name) {
		return s.attributes.format
	}
	switch n := uint8(len(signature.Params)); s.name {
	case "printf", "fprintf", "sprintf", "snprintf":
		return formatStyle{n, n + 1, false}
	case "scanf", "fscanf", "sscanf":
		return formatStyle{n, n + 1, true}
	}
	return formatStyle{}
}

// formatCall is a call of a function that takes a format.
type formatCall struct {
	*parser
	formatStyle
	pointer   *astpb.Expr
	arguments []formatArgument
	// used counts the values that the format has taken.
	used int
	// percents counts the % signs up to the current conversion.
	percents int
}

// formatCall returns nil unless a call through a pointer is to be checked.
func (p *parser) formatCall(callee operand) *formatCall {
	if s := p.callee(callee.e); s != nil && p.fn.checks.Wants.Format {
		if style := p.formatOf(s, callee.t.Elem.Signature); style.index != 0 {
			return &formatCall{parser: p, formatStyle: style, pointer: callee.e, arguments: make([]formatArgument, 0, 4)}
		}
	}
	return nil
}

// formatArgument is an argument before its conversion, and its last token.
type formatArgument struct {
	operand
	last lex.Token
}

func (c *formatCall) warn(name string, r source.Remark, pos source.Pos, format string, args ...any) {
	c.checker.IfEvaluated(c.pointer, r, name, pos, format, args...)
}

func (c *formatCall) warnOf(a formatArgument, name, format string, args ...any) {
	r := c.Over(a.pos, a.last.Pos)
	if at := c.arguments[c.index-1].pos; at.InMacro() && !a.pos.InMacro() {
		r = r.With(c.Spelling(at), "the format string is here")
	}
	c.warn(name, r, a.pos, format, args...)
}

// warnOfConversion points into the format, if that is one token in a file.
func (c *formatCall) warnOfConversion(v conversion, name, format string, args ...any) {
	a := c.arguments[c.index-1]
	if a.last.Kind != lex.String || a.last.Pos != a.pos || a.pos.InMacro() {
		c.warnOf(a, name, format, args...)
		return
	}
	spelling, offset := c.names.Spelling(a.last), 0
	for range c.percents {
		offset += 1 + strings.IndexByte(spelling[offset+1:], '%')
	}
	at := func(offset int) source.Pos {
		return source.LineStart(a.pos.View(), a.pos.Line()).At(a.pos.Column() + offset)
	}
	c.warn(name, c.Over(at(offset), at(offset+len(v.text)-1)), at(offset), format, args...)
}

// values returns the arguments that the format describes.
func (c *formatCall) values() []formatArgument {
	if c.first == 0 {
		return nil
	}
	return c.arguments[min(int(c.first)-1, len(c.arguments)):]
}

func (c *formatCall) check() {
	if int(c.index) > len(c.arguments) {
		return
	}
	a := c.arguments[c.index-1]
	e := a.e
	for e.Op == astpb.Expr_CONVERT || e.Op == astpb.Expr_ADDRESS {
		e = e.X
	}
	switch text, literal := c.literalText(e); {
	case literal:
		if c.checkText(text) && c.used < len(c.values()) {
			c.warnOf(c.values()[c.used], "format-extra-args", "argument is not used by the format string")
		}
	case c.scans || c.first == 0 || len(c.values()) > 0 || c.fn.symbol == nil || c.fn.symbol.attributes.format.index != 0:
	case a.lvalue && a.t.Innermost().Quals&ctype.Const == 0 && c.literalOf(e) == nil:
		c.warnOf(a, "format-security", `format string is not a literal; print it with "%%s"`)
	}
}

// checkText reports whether it has understood the whole format.
func (c *formatCall) checkText(text string) bool {
	for {
		start := strings.IndexByte(text, '%')
		if start < 0 {
			return true
		}
		v := parseConversion(text[start:], c.scans)
		if c.percents++; !c.checkConversion(v) {
			return false
		}
		text, c.percents = text[start+len(v.text):], c.percents+strings.Count(v.text[1:], "%")
	}
}

func (c *formatCall) checkConversion(v conversion) bool {
	t := c.expectedBy(v)
	switch {
	case v.letter == 0:
		c.warnOfConversion(v, "format", "incomplete conversion '%s'", v.text)
		return false
	case v.letter == '%' || v.letter == 'm' && !c.scans:
		return true
	case v.letter == 'w': // The width of the type follows, in C23.
		return false
	case t == nil && c.expectedBy(conversion{letter: v.letter}) == nil:
		c.warnOfConversion(v, "format-invalid-specifier", "invalid conversion '%s'", v.text)
		return false
	case t == nil:
		c.warnOfConversion(v, "format", "'%s' has a length modifier that means nothing to '%c'", v.text, v.letter)
		return false
	case c.first == 0 || v.suppressed:
		return true
	}
	for _, position := range v.stars {
		if !c.take(v, position, c.types.Int) {
			return false
		}
	}
	return c.take(v, v.position, t)
}

// take checks the value at a position, or else the next, and reports whether there is one.
func (c *formatCall) take(v conversion, position int, t *ctype.Type) bool {
	if position == 0 {
		position = c.used + 1
	}
	if c.used = max(c.used, position); position > len(c.values()) {
		c.warnOfConversion(v, "format-insufficient-args", "no argument for '%s'", v.text)
		return false
	}
	if a := c.values()[position-1]; !c.suits(a.operand, t, v.letter) {
		c.warnOf(a, "format", "'%s' expects '%s', but the argument has type '%s'", v.text, t, decayed(a.t))
	}
	return true
}

func decayed(t *ctype.Type) *ctype.Type {
	switch t.Kind {
	case ctype.Array:
		return ctype.PointerTo(t.Elem)
	case ctype.Function:
		return ctype.PointerTo(t)
	}
	return t.Plain
}

// suits reports whether x may stand for type t. Signs do not matter.
func (c *formatCall) suits(x operand, t *ctype.Type, letter byte) bool {
	alike := func(a, b *ctype.Type) bool {
		return a.Kind == b.Kind || a.IsInteger() && b.IsInteger() && signless(a.Kind) == signless(b.Kind)
	}
	switch given := decayed(x.t); {
	case t.Kind != ctype.Pointer:
		t = c.types.PromotedArgument(t)
		return alike(c.types.PromotedArgument(given), t) || x.width != 0 && alike(c.promotedType(x), t)
	case given.Kind != ctype.Pointer:
		return false
	case !c.scans && letter != 'n':
		return letter == 'p' || given.Elem.Kind == ctype.Void || alike(given.Elem, t.Elem)
	default:
		return given.Elem.Quals&ctype.Const == 0 &&
			(alike(given.Elem, t.Elem) || given.Elem.Kind == ctype.Void && t.Elem.Kind == ctype.Char ||
				given.Elem.Kind == ctype.Bool && t.Elem.Size == 1)
	}
}
