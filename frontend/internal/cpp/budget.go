package cpp

import (
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// The limits on one use of a macro do not stop a text from repeating that use,
// so there are also limits on the whole unit.
const (
	// maxWork bounds the tokens that are read and made. Bytes count as fractions.
	maxWork = 1 << 27
	// These bound what stays in memory to the end.
	maxNames, maxLiterals, maxDefined = 1 << 21, 10_000_000, 1 << 23
	// maxDirective bounds the tokens of one directive.
	maxDirective = 1 << 20
	// auditInterval is the work between two looks at the limits and the context.
	auditInterval = 1 << 14
)

// budget counts the work on a unit.
type budget struct {
	// credit is what remains of an interval; work counts the earlier ones.
	credit, work int
	// defined counts the tokens in the bodies of macros and pragmas.
	defined int
	// size counts the bytes of the files read.
	size int
}

// Size returns the bytes of the different files that have been read so far.
func (p *Preprocessor) Size() int { return p.size }

// charge counts n tokens of work.
func (p *Preprocessor) charge(n int) {
	if p.credit -= n; p.credit < 0 {
		p.audit()
	}
}

// audit ends the unit if it is too large or no longer wanted.
func (p *Preprocessor) audit() {
	p.work, p.credit = p.work+auditInterval-p.credit, auditInterval
	if c := p.options.Context; c != nil && c.Err() != nil {
		source.Abort(c.Err())
	}
	for _, limit := range [...]struct {
		count, most int
		what        string
	}{
		{p.work, maxWork, "tokens, counting each step of macro expansion"},
		{len(p.Table.Names), maxNames, "different names"},
		{p.Table.Literals(), maxLiterals, "literals"},
		{p.defined, maxDefined, "tokens in directives"},
	} {
		if limit.count > limit.most {
			p.Unit.Fatalf(p.scanner.Pos(), "translation unit has more than %d %s", limit.most, limit.what)
		}
	}
}

// keep appends a token of a directive.
func (p *Preprocessor) keep(tokens []lex.Token, tok lex.Token) []lex.Token {
	if len(tokens) == maxDirective {
		p.Unit.Fatalf(tok.Pos, "directive has more than %d tokens", maxDirective)
	}
	p.defined++
	p.charge(1)
	return append(tokens, tok)
}
