package warn

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// Format is the attribute of that name. The zero value is its absence.
type Format struct {
	// Index and First are the parameters, from 1, of the format and its first value.
	// First is 0 if the values come in a va_list.
	Index, First uint8
	// Scans is set for the formats of scanf.
	Scans bool
}

// StandardFormat returns the attribute of a variadic function of the C library,
// which old code declares without it.
func StandardFormat(name string, parameters int) Format {
	switch n := uint8(parameters); name {
	case "printf", "fprintf", "sprintf", "snprintf":
		return Format{n, n + 1, false}
	case "scanf", "fscanf", "sscanf":
		return Format{n, n + 1, true}
	}
	return Format{}
}

// FormatCall is a call of a function that takes a format.
type FormatCall struct {
	Format
	Callee    *astpb.Expr
	Arguments []Argument
	// InWrapper is set if the caller takes a format too, and may be passing it on.
	InWrapper bool
}

// Argument is an argument before its conversion.
type Argument struct {
	Operand
	Lvalue bool
	// Promoted is what a bit-field is promoted to, and otherwise nil.
	Promoted *ctype.Type
	// Spelling is the source text of an argument that is a single string literal.
	Spelling string
}

// CheckFormat compares the arguments of a call with its format.
func (f *Function) CheckFormat(call FormatCall) {
	c := formatCheck{Checker: f.checker, FormatCall: call}
	c.check()
}

// formatCheck is the progress through the format of one call.
type formatCheck struct {
	*Checker
	FormatCall
	// used counts the values that the format has taken.
	used int
	// percents counts the % signs up to the current conversion.
	percents int
}

func (c *formatCheck) warn(name string, r source.Remark, pos source.Pos, format string, args ...any) {
	c.IfEvaluated(c.Callee, r, name, pos, format, args...)
}

func (c *formatCheck) warnOf(a Argument, name, format string, args ...any) {
	r := c.unit.Over(a.First, a.Last)
	if at := c.Arguments[c.Index-1].First; at.InMacro() && !a.First.InMacro() {
		r = r.With(c.unit.Spelling(at), "the format string is here")
	}
	c.warn(name, r, a.First, format, args...)
}

// warnOfConversion points into the format, if that is one literal in a file.
func (c *formatCheck) warnOfConversion(v conversion, name, format string, args ...any) {
	a := c.Arguments[c.Index-1]
	if a.Spelling == "" || a.First.InMacro() {
		c.warnOf(a, name, format, args...)
		return
	}
	offset := 0
	for range c.percents {
		offset += 1 + strings.IndexByte(a.Spelling[offset+1:], '%')
	}
	at := func(offset int) source.Pos {
		return source.LineStart(a.First.View(), a.First.Line()).At(a.First.Column() + offset)
	}
	c.warn(name, c.unit.Over(at(offset), at(offset+len(v.text)-1)), at(offset), format, args...)
}

// values returns the arguments that the format describes.
func (c *formatCheck) values() []Argument {
	if c.First == 0 {
		return nil
	}
	return c.Arguments[min(int(c.First)-1, len(c.Arguments)):]
}

// undecayed returns the array that an argument may have come from.
func undecayed(e *astpb.Expr) *astpb.Expr {
	for e.Op == astpb.Expr_CONVERT || e.Op == astpb.Expr_ADDRESS {
		e = e.X
	}
	return e
}

func (c *formatCheck) check() {
	if int(c.Index) > len(c.Arguments) {
		return
	}
	a := c.Arguments[c.Index-1]
	e := undecayed(a.Node)
	switch text, literal := c.facts.Text(e); {
	case literal:
		if c.checkText(text) && c.used < len(c.values()) {
			c.warnOf(c.values()[c.used], "format-extra-args", "argument is not used by the format string")
		}
	case c.Scans || c.First == 0 || len(c.values()) > 0 || c.InWrapper:
	case a.Lvalue && a.Type.Innermost().Quals&ctype.Const == 0 && (e.Op != astpb.Expr_GLOBAL || !c.facts.SymbolOf(e).Literal):
		c.warnOf(a, "format-security", `format string is not a literal; print it with "%%s"`)
	}
}

// checkText reports whether it has understood the whole format.
func (c *formatCheck) checkText(text string) bool {
	for {
		start := strings.IndexByte(text, '%')
		if start < 0 {
			return true
		}
		v := parseConversion(text[start:], c.Scans)
		if c.percents++; !c.checkConversion(v) {
			return false
		}
		text, c.percents = text[start+len(v.text):], c.percents+strings.Count(v.text[1:], "%")
	}
}

func (c *formatCheck) checkConversion(v conversion) bool {
	t := c.expectedBy(v)
	switch {
	case v.letter == 0:
		c.warnOfConversion(v, "format", "incomplete conversion '%s'", v.text)
		return false
	case v.letter == '%' || v.letter == 'm' && !c.Scans:
		return true
	case v.letter == 'w': // The width of the type follows, in C23.
		return false
	case t == nil && c.expectedBy(conversion{letter: v.letter}) == nil:
		c.warnOfConversion(v, "format-invalid-specifier", "invalid conversion '%s'", v.text)
		return false
	case t == nil:
		c.warnOfConversion(v, "format", "'%s' has a length modifier that means nothing to '%c'", v.text, v.letter)
		return false
	case c.First == 0 || v.suppressed:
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
func (c *formatCheck) take(v conversion, position int, t *ctype.Type) bool {
	if position == 0 {
		position = c.used + 1
	}
	if c.used = max(c.used, position); position > len(c.values()) {
		c.warnOfConversion(v, "format-insufficient-args", "no argument for '%s'", v.text)
		return false
	}
	if a := c.values()[position-1]; !c.suits(a, t, v.letter) {
		c.warnOf(a, "format", "'%s' expects '%s', but the argument has type '%s'", v.text, t, decayed(a.Type))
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

// suits reports whether x may stand for type t.
func (c *formatCheck) suits(x Argument, t *ctype.Type, letter byte) bool {
	switch given := decayed(x.Type); {
	case t.Kind != ctype.Pointer:
		t = c.types.PromotedArgument(t)
		return alike(c.types.PromotedArgument(given), t) || x.Promoted != nil && alike(x.Promoted, t)
	case given.Kind != ctype.Pointer:
		return false
	case !c.Scans && letter != 'n':
		return letter == 'p' || given.Elem.Kind == ctype.Void || alike(given.Elem, t.Elem)
	default:
		return given.Elem.Quals&ctype.Const == 0 &&
			(alike(given.Elem, t.Elem) || given.Elem.Kind == ctype.Void && t.Elem.Kind == ctype.Char ||
				given.Elem.Kind == ctype.Bool && t.Elem.Size == 1)
	}
}

// alike reports whether two types are of one kind, but for their signs.
func alike(a, b *ctype.Type) bool { return a.Kind.Signless() == b.Kind.Signless() }
