package parse

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/cpp"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// tokens is the parser's view of its input.
type tokens struct {
	pp       *cpp.Preprocessor
	tok      lex.Token
	previous lex.Token
	// ahead holds tokens to be read before any new one, the next one last.
	ahead []lex.Token
	// recording, if not nil, collects each token as it is consumed.
	recording *[]lex.Token
	// braces and parens count the open brackets before tok.
	braces, parens int
	// strayLine is the line of the latest stray character.
	strayLine source.Pos
}

// advance consumes the current token and returns its position.
func (p *parser) advance() source.Pos {
	switch p.tok.Kind {
	case lex.LBrace:
		p.braces++
	case lex.RBrace:
		p.braces--
	case lex.LParen:
		p.parens++
	case lex.RParen:
		p.parens--
	}
	if p.recording != nil {
		*p.recording = append(*p.recording, p.tok)
		p.countNode()
	}
	p.previous = p.tok
	if n := len(p.ahead) - 1; n >= 0 {
		p.tok, p.ahead = p.ahead[n], p.ahead[:n]
	} else {
		p.tok = p.read()
	}
	return p.previous.Pos
}

func (p *parser) read() lex.Token {
	for {
		switch tok := p.pp.Next(); tok.Kind {
		case lex.Ident:
			tok.Kind = p.names.Names[tok.Val].Kind
			return tok
		case lex.Pragma:
			p.pragma(p.pp.Pragmas[tok.Val])
		case lex.Other:
			p.stray(tok)
			return tok
		default:
			return tok
		}
	}
}

// peek returns the token after the current one.
func (p *parser) peek() lex.Token {
	if len(p.ahead) == 0 {
		p.ahead = append(p.ahead, p.read())
	}
	return p.ahead[len(p.ahead)-1]
}

// replay inserts recorded tokens before the current one.
func (p *parser) replay(recorded []lex.Token) {
	for i := len(recorded) - 1; i >= 0; i-- {
		p.ahead = append(p.ahead, p.tok)
		p.tok = recorded[i]
	}
}

// accept consumes a token of the given kind, if one is next.
func (p *parser) accept(kind lex.Kind) bool {
	if p.tok.Kind != kind {
		return false
	}
	p.advance()
	return true
}

// expect consumes a punctuator that must come next.
func (p *parser) expect(kind lex.Kind) source.Pos {
	if p.tok.Kind != kind {
		p.expected("'" + kind.Punctuator() + "'")
	}
	return p.advance()
}

// semicolon ends a statement or declaration. One that is missing at the end of
// a line is reported there, and parsing goes on as if it were present.
func (p *parser) semicolon() {
	if p.accept(lex.Semicolon) {
		return
	}
	before := p.Origin(p.previous.Pos)
	if p.tok.Kind == lex.Other || p.tok.Kind != lex.RBrace && p.Origin(p.tok.Pos).Line() == before.Line() {
		p.expected("';'")
	}
	p.missing(lex.Semicolon)
}

// missing reports a punctuator that should have followed the previous token.
func (p *parser) missing(kind lex.Kind) {
	p.Errorf(p.After(p.previous.Pos, len(p.names.Spelling(p.previous))), "expected '%s'", kind.Punctuator())
}

// identifier consumes a name that must come next.
func (p *parser) identifier() lex.Token {
	if p.tok.Kind != lex.Ident {
		p.expected("an identifier")
	}
	p.advance()
	return p.previous
}

// expected fails at the current token.
func (p *parser) expected(what string) {
	switch p.tok.Kind {
	case lex.Other:
		p.abandon() // It was reported when it was read.
	case lex.EOF:
		p.Fatalf(p.previous.Pos, "expected %s at end of input", what)
	}
	p.failf(p.tok.Pos, "expected %s before '%s'", what, p.names.Spelling(p.tok))
}

// skipParenthesized consumes a balanced list whose contents do not matter.
func (p *parser) skipParenthesized() {
	depth := p.parens
	for p.expect(lex.LParen); p.parens > depth; p.advance() {
		if p.tok.Kind == lex.EOF {
			p.expected("')'")
		}
	}
}

// stray reports a preprocessing token that is not a token of C, unless its line
// has had one: quotes come in pairs.
func (p *parser) stray(tok lex.Token) {
	at := p.Origin(tok.Pos)
	line, text := source.LineStart(at.View(), at.Line()), p.names.Spelling(tok)
	switch quote := strings.IndexAny(text, `"'`); {
	case tok.Flags&lex.Reported != 0 || set(&p.strayLine, line) == line:
	case quote >= 0:
		p.Errorf(tok.Pos, "missing terminating %c character", text[quote])
	default:
		p.Errorf(tok.Pos, "%s", source.Stray(text))
	}
}
