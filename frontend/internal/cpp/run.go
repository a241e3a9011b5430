package cpp

import (
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// run is a list of tokens that is read before the rest of the input.
type run struct {
	tokens []lex.Token
	next   int
	// macro is the macro that expanded to tokens, and may not expand within them.
	macro *macro
	// pos, if set, is the position of the first token, and gives those of the rest.
	pos source.Pos
	// sealed makes the end of tokens read as EOF.
	sealed bool
	// pooled returns tokens to the spare buffers afterwards.
	pooled bool
	// embeds is set if more tokens are to come from an #embed.
	embeds bool
}

func (p *Preprocessor) push(c run) {
	if c.macro != nil {
		c.macro.active = true
	}
	p.runs = append(p.runs, c)
}

func (p *Preprocessor) pop() {
	c := &p.runs[len(p.runs)-1]
	if c.macro != nil {
		c.macro.active = false
	}
	if c.pooled {
		p.release(c.tokens)
	}
	p.runs = p.runs[:len(p.runs)-1]
}

// unseal drops the innermost sealed run and all above it.
func (p *Preprocessor) unseal() {
	for !p.runs[len(p.runs)-1].sealed {
		p.pop()
	}
	p.pop()
}

// buffer returns an empty token buffer, which release recycles.
func (p *Preprocessor) buffer() []lex.Token {
	n := len(p.spare) - 1
	if n < 0 {
		return make([]lex.Token, 0, 32)
	}
	b := p.spare[n]
	p.spare = p.spare[:n]
	return b
}

func (p *Preprocessor) release(b []lex.Token) { p.spare = append(p.spare, b[:0]) }

// fromRun reads from the innermost run, or drops it if it is used up.
func (p *Preprocessor) fromRun() (lex.Token, bool) {
	c := &p.runs[len(p.runs)-1]
	if c.next == len(c.tokens) {
		if c.sealed {
			return lex.Token{Pos: p.scanner.Pos()}, true
		}
		if c.embeds {
			p.refill(c)
		} else {
			p.pop()
		}
		return lex.Token{}, false
	}
	tok := c.tokens[c.next]
	if c.pos != 0 {
		tok.Pos = c.pos.Token(c.next)
	}
	c.next++
	if tok.Kind == lex.Ident {
		if i := p.Table.Names[tok.Val].Macro; i > 0 && p.macros[i].active {
			tok.Flags |= lex.Painted
		}
	}
	return tok, true
}

// peek returns the next unexpanded token, without obeying directives.
func (p *Preprocessor) peek() lex.Token {
	for ; len(p.runs) > 0; p.pop() {
		if c := &p.runs[len(p.runs)-1]; c.next < len(c.tokens) {
			return c.tokens[c.next]
		} else if c.sealed || c.embeds {
			return lex.Token{}
		}
	}
	return p.scanner.Peek()
}
