package cpp

import (
	"slices"
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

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
			// GNU: in ", ## __VA_ARGS__" the comma goes if the arguments are omitted. A
			// macro with no other parameter cannot tell, and in ISO C it keeps the comma.
			if len(out) == start && (c.args[tok.Val].omitted || len(c.args) == 1 && p.Table.Dialect.GNU) {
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
