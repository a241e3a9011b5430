package cpp

import (
	"strconv"
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/internal/base/diag"
)

const directives = "define undef if ifdef ifndef elif else endif include embed line pragma error warning"

// directive obeys the line that hash starts.
func (p *Preprocessor) directive(hash lex.Token) {
	p.scanner.InDirective = true
	name := p.scanner.Scan()
	p.charge(1)
	switch text := p.text(name); text {
	case "define":
		p.define()
	case "undef":
		p.undefine()
	case "if", "ifdef", "ifndef":
		p.openCondition(hash, name)
	case "elif", "elifdef", "elifndef", "else", "endif":
		p.continueCondition(name)
	case "include", "include_next":
		p.include(text == "include_next")
	case "__include_macros":
		p.includeMacros()
	case "embed":
		p.embed()
	case "line":
		p.line(p.Next(), false)
	case "pragma":
		words := p.restOfLine()
		p.finishDirective()
		p.pragma(words, hash.Pos)
	case "error":
		p.Unit.Errorf(name.Pos, "%s", p.Table.Join(p.restOfLine()))
	case "warning":
		p.Unit.Warnf("#warnings", name.Pos, "%s", p.Table.Join(p.restOfLine()))
	case "ident", "sccs":
	default:
		if name.Kind == lex.Number {
			p.line(name, true)
		} else if name.Kind != lex.EOF {
			p.unexpected(name, "invalid preprocessing directive"+diag.Suggest(text, strings.FieldsSeq(directives)))
		}
	}
	if p.scanner.InDirective {
		p.finishDirective()
	}
}

// finishDirective discards what remains of the directive's line.
func (p *Preprocessor) finishDirective() {
	for len(p.runs) > 0 {
		p.pop()
	}
	p.spacing = 0
	p.scanner.SkipLine()
	p.scanner.InDirective = false
}

// endDirective checks that tok is the end of the line.
func (p *Preprocessor) endDirective(tok lex.Token) {
	if tok.Kind != lex.EOF {
		p.Unit.Warnf("extra-tokens", tok.Pos, "extra tokens at end of directive")
	}
}

func (p *Preprocessor) restOfLine() []lex.Token {
	var tokens []lex.Token
	for tok := p.scanner.Scan(); tok.Kind != lex.EOF; tok = p.scanner.Scan() {
		tokens = p.keep(tokens, tok)
	}
	return tokens
}

// line obeys #line, or a marker of the form # 12 "file" flags.
func (p *Preprocessor) line(number lex.Token, marker bool) {
	n, err := strconv.ParseUint(strings.ReplaceAll(p.Table.Spelling(number), "'", ""), 10, 31)
	if err != nil {
		p.Unit.Errorf(number.Pos, "#line requires a line number")
		return
	}
	view := p.view()
	tok := p.Next()
	if tok.Kind != lex.EOF {
		name, ok := p.stringValue(tok)
		if !ok {
			p.Unit.Errorf(tok.Pos, "invalid file name for #line")
			return
		}
		view.Name, view.System = name, view.System && !marker
		tok = p.Next()
	}
	for ; marker && tok.Kind == lex.Number; tok = p.Next() {
		view.System = view.System || p.Table.Spelling(tok) == "3"
	}
	p.endDirective(tok)
	p.finishDirective()
	view.LineOffset = int(n) - (p.scanner.Pos().Line() + 1)
	p.scanner.SetView(p.Unit.AddView(view))
}

// stringValue returns the value of a string literal that has no prefix.
func (p *Preprocessor) stringValue(tok lex.Token) (string, bool) {
	if tok.Kind != lex.String {
		return "", false
	}
	encoding, body := lex.SplitQuoted(p.Table.Spelling(tok))
	value, err := lex.Unescape(nil, body, lex.Plain)
	if err != nil {
		value = []byte(body) // Generators write Windows paths without escaping them.
	}
	return string(value), encoding == lex.Plain
}
