package cpp

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
)

// maxEmbed bounds the bytes of one #embed.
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
	p.finishDirective()
	pos := p.Unit.Origin(r.pos)
	if len(data) == 0 {
		p.push(run{tokens: r.ifEmpty, pos: pos})
		return
	}
	if p.byteTokens == nil {
		for i := range 256 {
			p.byteTokens = append(p.byteTokens, p.number(i))
		}
	}
	p.embedding, p.size = data, p.size+len(data)
	p.push(run{tokens: r.suffix, pos: pos})
	p.push(run{pos: pos, embeds: true})
	p.push(run{tokens: r.prefix, pos: pos})
}

// refill gives a run the next of the embedded bytes, as a list of integer
// constants. All at once, they would take 32 times their size.
func (p *Preprocessor) refill(r *run) {
	n := min(len(p.embedding), 1024)
	r.tokens, r.next = r.tokens[:0], 0
	for _, b := range p.embedding[:n] {
		r.tokens = append(r.tokens, p.byteTokens[b], lex.Token{Kind: lex.Comma})
	}
	if p.embedding = p.embedding[n:]; len(p.embedding) == 0 {
		r.tokens, r.embeds = r.tokens[:len(r.tokens)-1], false
	}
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
		p.push(run{tokens: operand, sealed: true})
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
