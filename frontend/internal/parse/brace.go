package parse

import (
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// A missing or extra brace shows only much later. The indentation tells where it was.

// checkIndentation looks at the closing brace of a block, which was opened at
// open, in the statement that starts at owner.
func (p *parser) checkIndentation(open, owner source.Pos) {
	end := p.tok
	if end.Flags&lex.First != 0 && end.Pos.Column() < owner.Column() && p.fn.misclosed == 0 && !end.Pos.InMacro() && !owner.InMacro() {
		p.fn.misclosed = open
	}
}

// unclosedBrace returns a remark that points to the likely one, if there is any.
func (p *parser) unclosedBrace() source.Remark {
	return p.With(p.fn.misclosed, "by the indentation, this '{' is not closed")
}

// outsideFunction reports a brace or a statement at file scope, and skips what
// seems to be the rest of a function's body.
func (p *parser) outsideFunction() {
	switch {
	case p.tok.Kind == lex.LBrace && p.previous.Kind == lex.Semicolon:
		p.With(p.previous.Pos, "this ';' ends the declaration").Errorf(p.tok.Pos, "'{' is outside any function")
		p.abandon()
	case p.tok.Kind == lex.LBrace:
		p.failf(p.tok.Pos, "'{' is outside any function")
	}
	p.With(p.functionEnd, "the last function ends here").Errorf(p.tok.Pos, "'%s' is outside any function", p.names.Spelling(p.tok))
	for more := true; more && p.tok.Kind != lex.EOF; {
		p.skip()
		more = p.braces > 0 || p.braces == 0 && (p.tok.Kind == lex.RBrace || p.Origin(p.tok.Pos).Column() > 1)
	}
	p.braces, p.parens = 0, 0
}

// unclosedList fails within the braces of an initialiser. A semicolon there ends
// the declaration, unless the list seems to go on.
func (p *parser) unclosedList() {
	if p.tok.Kind == lex.Semicolon {
		switch p.peek().Kind {
		case lex.Number, lex.CharLit, lex.String, lex.Dot, lex.LBrace, lex.RBrace:
		default:
			p.braces--
		}
	}
	p.expected("',' or '}'")
}
