package cpp

import (
	"slices"
	"strings"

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
		c.args = append(c.args, argument{})
	}
	if len(c.args) != len(m.params) && (len(c.args) > 1 || len(c.raw) > 0 || len(m.params) > 0) {
		p.Unit.With(m.pos, "macro is defined here").Errorf(c.name.Pos, "macro '%s' takes %d arguments, but is given %d",
			p.text(c.name), len(m.params), len(c.args))
		return false
	}
	return true
}

// positionOf returns the position of the first token of a slice of the macro's body.
func (c *call) positionOf(part []lex.Token) source.Pos {
	return c.body.Token(cap(c.macro.body) - cap(part))
}

func (c *call) rawArgument(i int) []lex.Token { return c.raw[c.args[i].start:c.args[i].end] }

// expandedArgument returns an argument with its own macros replaced.
func (p *Preprocessor) expandedArgument(c *call, i int) []lex.Token {
	raw, a := c.rawArgument(i), &c.args[i]
	if !a.isExpanded {
		if !slices.ContainsFunc(raw, p.mayBeMacro) {
			return raw
		}
		a.expandedStart = len(c.expanded)
		c.expanded = p.appendExpanded(c.expanded, raw, c.name.Pos)
		a.expandedEnd, a.isExpanded = len(c.expanded), true
	}
	return c.expanded[a.expandedStart:a.expandedEnd]
}

func (p *Preprocessor) mayBeMacro(tok lex.Token) bool {
	return tok.Kind == lex.Ident && p.Table.Names[tok.Val].Macro != 0
}

// appendExpanded expands tokens as if nothing followed them.
func (p *Preprocessor) appendExpanded(out, tokens []lex.Token, pos source.Pos) []lex.Token {
	p.nest(pos)
	p.push(run{tokens: tokens, sealed: true})
	for tok := p.Next(); tok.Kind != lex.EOF; tok = p.Next() {
		out = append(out, tok)
	}
	p.unseal()
	p.nesting--
	return out
}

// substitute appends body with parameters replaced and # and ## applied.
func (p *Preprocessor) substitute(out []lex.Token, c *call, body []lex.Token) []lex.Token {
	left := len(out) // where the left operand of a ## starts
	var spacing lex.Flags
	for i := 0; i < len(body); {
		pasting := body[i].Kind == lex.HashHash
		if pasting {
			i++
		}
		start, tok := len(out), body[i]
		var n int
		out, n = p.appendOperand(out, c, body[i:], pasting)
		p.spend(len(out)-start, c.name.Pos)
		switch {
		case pasting && start > left && out[start-1].Kind == lex.Comma && c.isRest(tok):
			// GNU: in ", ## __VA_ARGS__" the comma goes if there are no arguments.
			if len(out) == start {
				out = out[:start-1]
			}
		case pasting && start > left:
			out = p.paste(out, start)
		default:
			if !pasting {
				left, spacing = start, spacing|tok.Flags&lex.Spaced
			}
			if len(out) > start {
				out[start].Flags = out[start].Flags&^lex.Spaced | spacing
				spacing = 0
			}
		}
		i += n
	}
	return out
}

// isRest reports whether tok is the parameter that takes the variable arguments.
func (c *call) isRest(tok lex.Token) bool {
	return c.macro.variadic && tok.Kind == lex.Param && int(tok.Val) == len(c.args)-1
}

// appendOperand appends the replacement for the first n tokens of body. If
// verbatim is set, or ## follows, an argument is not expanded.
func (p *Preprocessor) appendOperand(out []lex.Token, c *call, body []lex.Token, verbatim bool) (_ []lex.Token, n int) {
	switch tok := body[0]; {
	case tok.Kind == lex.Param:
		if verbatim || len(body) > 1 && body[1].Kind == lex.HashHash {
			return append(out, c.rawArgument(int(tok.Val))...), 1
		}
		return append(out, p.expandedArgument(c, int(tok.Val))...), 1
	case tok.Kind == lex.VaOpt:
		if len(p.expandedArgument(c, len(c.args)-1)) > 0 {
			out = p.substitute(out, c, body[1:1+tok.Val])
		}
		return out, int(tok.Val) + 2
	case tok.Kind == lex.Hash && c.macro.functionLike:
		start := len(out)
		out, n = p.appendOperand(out, c, body[1:], true)
		p.checkLength(p.Table.Length(out[start:]), c.name.Pos)
		text := p.Table.Stringize(out[start:])
		text.Pos = c.positionOf(body)
		return append(out[:start], text), n + 1
	default:
		tok.Pos = c.positionOf(body)
		return append(out, tok), 1
	}
}

func (p *Preprocessor) checkLength(length int, pos source.Pos) {
	if length > maxPasted {
		p.Unit.Fatalf(pos, "macro expansion makes a token of more than %d bytes", maxPasted)
	}
	p.spend(length/16, pos)
	p.charge(length / 2) // It stays in memory.
}

// paste joins out[at], if there is one, to the token before it.
func (p *Preprocessor) paste(out []lex.Token, at int) []lex.Token {
	if at == len(out) {
		return out
	}
	left := out[at-1]
	text := p.Table.Spelling(left) + p.Table.Spelling(out[at])
	p.checkLength(len(text), left.Pos)
	if !strings.HasPrefix(text, "/*") {
		scanner := lex.NewScanner(p.Table, p.Unit, 0, text+" \n")
		if tok := scanner.Scan(); tok.Kind != lex.EOF && scanner.Scan().Kind == lex.EOF {
			tok.Pos, tok.Flags = left.Pos, tok.Flags&lex.Digraph|left.Flags&lex.Spaced
			out[at-1] = tok
			return slices.Delete(out, at, at+1)
		}
	}
	p.Unit.Errorf(left.Pos, "pasting formed '%s', which is not a valid token", text)
	return out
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
