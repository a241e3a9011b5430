package cpp

import (
	"strconv"
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
)

// maxEmbed bounds the bytes of one #embed, each of which becomes two tokens.
const maxEmbed = 16 << 20

// resource is the operand of #embed or __has_embed.
type resource struct {
	header
	limit                   int64
	prefix, suffix, ifEmpty []lex.Token
	// unknown is the name of a parameter that is not supported.
	unknown string
}

// embed obeys #embed.
func (p *Preprocessor) embed() {
	r, ok := p.resource(lex.EOF)
	if !ok {
		return
	}
	if r.unknown != "" {
		p.Unit.Errorf(r.pos, "unknown embed parameter '%s'", r.unknown)
		return
	}
	data, ok := p.readResource(r)
	if !ok {
		p.notFound(r.header)
	}
	tokens := r.ifEmpty
	if len(data) > 0 {
		tokens = append(p.appendBytes(r.prefix, data), r.suffix...)
	}
	p.finishDirective()
	p.push(context{tokens: tokens, pos: r.pos})
}

// appendBytes appends data as a list of integer constants.
func (p *Preprocessor) appendBytes(tokens []lex.Token, data []byte) []lex.Token {
	var numbers [256]lex.Token
	for i := range numbers {
		numbers[i] = p.Table.Literal(lex.Number, strconv.Itoa(i))
	}
	for _, b := range data {
		tokens = append(tokens, numbers[b], lex.Token{Kind: lex.Comma})
	}
	return tokens[:len(tokens)-1]
}

// resource reads a header name and embed parameters, up to and including end.
func (p *Preprocessor) resource(end lex.Kind) (resource, bool) {
	h, ok := p.headerName()
	r := resource{header: h, limit: maxEmbed + 1}
	for ok {
		tok := p.Next()
		if tok.Kind == end {
			return r, true
		}
		if tok.Kind != lex.Ident {
			p.Unit.Errorf(tok.Pos, "expected an embed parameter")
			break
		}
		p.embedParameter(&r, tok)
	}
	return r, false
}

func (p *Preprocessor) embedParameter(r *resource, name lex.Token) {
	var operand []lex.Token
	for p.peek().Kind == lex.Colon { // A vendor's parameter.
		p.unexpanded()
		if p.peek().Kind == lex.Ident {
			r.unknown = p.text(name) + "::" + p.text(p.unexpanded())
		}
	}
	if p.peek().Kind == lex.LParen {
		operand = p.parenthesized(name)
	}
	switch strings.Trim(p.text(name), "_") {
	case "limit":
		p.push(context{tokens: operand, sealed: true})
		limit := p.evaluate()
		p.unseal()
		if limit.negative() {
			p.Unit.Errorf(name.Pos, "the limit of an embedded resource is negative")
		}
		r.limit = int64(min(limit.bits, maxEmbed+1))
	case "prefix":
		r.prefix = operand
	case "suffix":
		r.suffix = operand
	case "if_empty":
		r.ifEmpty = operand
	default:
		if r.unknown == "" {
			r.unknown = p.text(name)
		}
	}
}

func (p *Preprocessor) readResource(r resource) ([]byte, bool) {
	for name := range p.search.candidates(r.header, p.file.path, -1) {
		data, _, err := p.search.read(name, r.limit)
		switch {
		case len(data) > maxEmbed:
			p.Unit.Fatalf(r.pos, "cannot embed more than %d bytes of '%s'", maxEmbed, name)
		case isFault(err):
			p.Unit.Fatalf(r.pos, "cannot read '%s': %v", name, err)
		case err == nil:
			key := "#embed " + name
			if p.search.files[key] == nil {
				p.search.files[key] = &file{path: name}
			}
			p.announce(p.search.files[key], false)
			return data, true
		}
	}
	return nil, false
}
