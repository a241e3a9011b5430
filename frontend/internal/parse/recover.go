package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/internal/base/diag"
)

// abandoned is the panic that gives up on a statement or declaration. With it,
// no rule of the grammar has to cope with an invalid operand or type, and one
// mistake yields one message.
type abandoned struct{}

// abandon gives up on the current construct, whose fault has been reported.
func (p *parser) abandon() {
	p.abandoning = true
	panic(abandoned{})
}

// failf reports an error and gives up on the current construct.
func (p *parser) failf(pos source.Pos, format string, args ...any) {
	p.Errorf(pos, format, args...)
	p.abandon()
}

// failOver is failf with an underline from the start of x to the latest token.
func (p *parser) failOver(x operand, pos source.Pos, format string, args ...any) {
	p.over(x).Errorf(pos, format, args...)
	p.abandon()
}

// oldCodef reports a violation that compilers long tolerated, in the tokens from
// pos to last: a warning, and in C23 an error unless the user has asked otherwise.
func (p *parser) oldCodef(warning string, pos, last source.Pos, format string, args ...any) {
	if r := p.Over(pos, last); p.dialect.C23() && !p.Relaxes(warning) {
		r.Errorf(pos, format, args...)
	} else {
		r.Warnf(warning, pos, format, args...)
	}
}

// checkpoint is the state that an abandoned construct may have left changed.
type checkpoint struct {
	fn                               *function
	context                          stmtContext
	prototype                        *parameter
	recording                        *[]lex.Token
	static                           bool
	start                            lex.Kind
	nesting, depth, guards           int
	braces, parens, sizes            int
	stmts, args, derivations, params int
}

// recovering parses one statement or declaration. If that is abandoned, it
// skips to where the next one is likely to start.
func (p *parser) recovering(parse func()) {
	c := checkpoint{
		p.fn, p.fn.stmtContext, p.prototype, p.recording, p.static, p.tok.Kind,
		p.nesting, len(p.marks), len(p.fn.guards), p.braces, p.parens, len(p.sizes),
		len(p.stmts), len(p.args), len(p.derivations), len(p.params),
	}
	if !p.completes(parse) {
		p.restore(&c)
		p.fn.damaged = true
		p.synchronize(&c)
	}
}

// completes lets any other panic pass untouched.
func (p *parser) completes(parse func()) bool {
	defer func() {
		if set(&p.abandoning, false) {
			_ = recover()
		}
	}()
	parse()
	return true
}

func (p *parser) restore(c *checkpoint) {
	for len(p.marks) > c.depth {
		p.popScope()
	}
	if name := set(&p.declaring, 0); name != 0 {
		if b := p.lookup(name, isLocal); b == nil || b.typ != nil && b.typ.Kind == ctype.Array && b.typ.Incomplete {
			p.bind(binding{name: name, meaning: isBroken})
		}
	}
	if p.fn != c.fn {
		p.forgetLabels()
	}
	p.fn, p.prototype, p.recording, p.static = c.fn, c.prototype, c.recording, c.static
	p.fn.stmtContext, p.fn.guards, p.nesting = c.context, p.fn.guards[:c.guards], c.nesting
	p.stmts, p.args, p.sizes = p.stmts[:c.stmts], p.args[:c.args], p.sizes[:c.sizes]
	p.derivations, p.params = p.derivations[:c.derivations], p.params[:c.params]
}

// synchronize skips past the end of the construct that started at c.
func (p *parser) synchronize(c *checkpoint) {
	defer func() { p.parens = c.parens }()
	body := false // whether the outermost braces hold statements
	for p.tok.Kind != lex.EOF {
		kind, outermost := p.tok.Kind, p.braces == c.braces
		if outermost && kind == lex.RBrace && c.braces > 0 {
			return
		}
		if outermost && kind == lex.LBrace {
			body = p.atBody(c)
		}
		p.skip()
		p.braces = max(p.braces, c.braces)
		ended := kind == lex.Semicolon && !p.isInnerSemicolon(c) || kind == lex.RBrace && (body || outermost)
		if ended && p.braces == c.braces && p.tok.Kind != lex.Else {
			return
		}
	}
	source.Abort(diag.ErrReported)
}

// atBody guesses whether a brace in the construct that started at c opens statements.
func (p *parser) atBody(c *checkpoint) bool {
	switch before := p.previous.Kind; {
	case before == lex.LParen || before == lex.Assign:
		return false
	case c.start == lex.If || c.start == lex.While || c.start == lex.For || c.start == lex.Switch || c.start == lex.LBrace:
		return true
	case p.parens > c.parens:
		return c.braces == 0
	default:
		return before == lex.RParen && p.parens == c.parens || before == lex.Else
	}
}

// isInnerSemicolon guesses whether the construct that started at c goes on after
// the semicolon just skipped, which may be a mistake at the end of a macro.
func (p *parser) isInnerSemicolon(c *checkpoint) bool {
	return p.tok.Kind == lex.RParen || p.tok.Kind == lex.RBracket || p.parens > c.parens && (c.start == lex.For || p.previous.Pos.InMacro())
}

// skip passes a token unparsed. It may have declared a name, which must then not
// be reported as undeclared.
func (p *parser) skip() {
	if p.tok.Kind == lex.Ident && p.previous.Kind != lex.Dot && p.previous.Kind != lex.Arrow && p.lookup(p.tok.Val, isLocal) == nil {
		p.bind(binding{name: p.tok.Val, meaning: isBroken})
	}
	p.advance()
}
