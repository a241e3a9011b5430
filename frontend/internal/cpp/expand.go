package cpp

import (
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

const (
	// maxNesting bounds macro calls within arguments, and subexpressions of #if.
	maxNesting = 2048
	// maxExpansion bounds the tokens that one use of a macro makes, in all steps.
	maxExpansion = 1 << 22
	// maxPasted bounds the spelling of a token that # or ## makes.
	maxPasted = 1 << 24
)

func (p *Preprocessor) nest(pos source.Pos) {
	if p.nesting++; p.nesting > maxNesting {
		p.Unit.Fatalf(pos, "macro calls or conditions nested more than %d deep", maxNesting)
	}
}

// spend charges n tokens to the current outermost expansion.
func (p *Preprocessor) spend(n int, pos source.Pos) {
	if p.produced += n; p.produced > maxExpansion {
		p.Unit.Fatalf(pos, "macro expansion makes more than %d tokens", maxExpansion)
	}
	p.charge(n)
}

// expand replaces name if it starts a use of a macro, and reports whether it does.
func (p *Preprocessor) expand(name lex.Token) bool {
	m := p.macro(name.Val)
	if len(p.runs) == 0 {
		p.produced = 0
	}
	switch {
	case m == nil || name.Flags&lex.Painted != 0:
		return false
	case m.dynamic != nil && m.functionLike && p.nesting > 0:
		return false // _Pragma takes effect where the argument that holds it lands.
	case m.dynamic != nil:
		m.dynamic(p, name)
	case !m.functionLike && !m.pastes:
		p.spend(len(m.body)+1, name.Pos)
		p.push(run{tokens: m.body, macro: m, pos: p.Unit.Expand(m.index, name.Pos)})
	case m.functionLike && p.peek().Kind != lex.LParen:
		return false
	default:
		p.invoke(m, name)
	}
	p.spacing = name.Flags & lex.Spaced
	return true
}

// call is one use of a macro.
type call struct {
	macro *macro
	name  lex.Token
	// body is the position of the first token of the macro's body.
	body source.Pos
	args []argument
	// raw holds the arguments as written, and expanded those expanded so far.
	raw, expanded []lex.Token
}

// argument locates one argument within the buffers of a call.
type argument struct {
	start, end                 int
	expandedStart, expandedEnd int
	isExpanded                 bool
	omitted                    bool // the variable ones, with their comma
}

func (p *Preprocessor) invoke(m *macro, name lex.Token) {
	c := call{macro: m, name: name, args: p.spareArgs[:0], raw: p.buffer(), expanded: p.buffer()}
	p.spareArgs = nil // A call within an argument needs its own.
	if !m.functionLike || p.readArguments(&c) {
		c.body = p.Unit.Expand(m.index, name.Pos)
		out := p.substitute(p.buffer(), &c, m.body)
		p.push(run{tokens: out, macro: m, pooled: true})
	} else {
		failed := p.Table.Literal(lex.Other, p.text(name))
		failed.Pos, failed.Flags = name.Pos, lex.Reported
		p.push(run{tokens: []lex.Token{failed}})
	}
	p.release(c.raw)
	p.release(c.expanded)
	p.spareArgs = c.args
}

// readArguments reads from the opening parenthesis to the closing one.
func (p *Preprocessor) readArguments(c *call) bool {
	m := c.macro
	p.unexpanded()
	for start, depth := 0, 0; depth >= 0 && len(c.raw)+len(c.args) <= maxExpansion; {
		tok := p.unexpanded()
		switch tok.Kind {
		case lex.EOF:
			p.Unit.Errorf(c.name.Pos, "unterminated call of macro '%s'", p.text(c.name))
			return false
		case lex.LParen:
			depth++
		case lex.RParen:
			depth--
		}
		inRest := m.variadic && len(c.args) == len(m.params)-1
		if depth < 0 || depth == 0 && tok.Kind == lex.Comma && !inRest {
			c.args = append(c.args, argument{start: start, end: len(c.raw)})
			start = len(c.raw)
		} else {
			c.raw = append(c.raw, tok)
		}
	}
	p.spend(len(c.raw)+len(c.args), c.name.Pos)
	if m.variadic && len(c.args) == len(m.params)-1 {
		c.args = append(c.args, argument{omitted: true})
	}
	if len(c.args) != len(m.params) && (len(c.args) > 1 || len(c.raw) > 0 || len(m.params) > 0) {
		p.Unit.With(m.pos, "macro is defined here").Errorf(c.name.Pos, "macro '%s' takes %d arguments, but is given %d",
			p.text(c.name), len(m.params), len(c.args))
		return false
	}
	return true
}

// parenthesized reads the unexpanded tokens of the operand that follows name.
func (p *Preprocessor) parenthesized(name lex.Token) []lex.Token {
	if p.peek().Kind != lex.LParen {
		p.Unit.Errorf(name.Pos, "expected '(' after '%s'", p.text(name))
		return nil
	}
	c := call{macro: &macro{params: []uint32{p.vaArgs}, variadic: true}, name: name}
	p.readArguments(&c)
	return c.raw
}
