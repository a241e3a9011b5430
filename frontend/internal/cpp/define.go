package cpp

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// macro is a macro definition.
type macro struct {
	name uint32
	// index is the macro's place in the preprocessor's table.
	index  int32
	pos    source.Pos
	params []uint32
	// In body, a parameter has the kind Param and its index as the value.
	// __VA_OPT__( is one token of kind VaOpt, whose value counts the tokens
	// before the closing parenthesis.
	body []lex.Token
	// dynamic, if set, computes the expansion of a macro such as __LINE__.
	dynamic func(p *Preprocessor, name lex.Token)

	functionLike, variadic bool
	// pastes is set if the body holds ##.
	pastes bool
	// active is set while the expansion is being read.
	active bool
}

const maxParameters = 4096

// macro returns the definition of a name, or nil.
func (p *Preprocessor) macro(name uint32) *macro {
	if p.Table.Names[name].Macro == lex.MaybePredefined {
		p.Table.Names[name].Macro = 0
		p.predefine(name)
	}
	return p.macros[p.Table.Names[name].Macro]
}

func (p *Preprocessor) install(name uint32, m *macro) {
	m.name, m.index = name, int32(len(p.macros))
	p.Table.Names[name].Macro = m.index
	p.macros = append(p.macros, m)
}

// macroName reads the identifier that a directive is about.
func (p *Preprocessor) macroName() (lex.Token, bool) {
	name := p.scanner.Scan()
	switch p.text(name) {
	case "":
		p.unexpected(name, "macro name must be an identifier")
	case "defined":
		p.Unit.Errorf(name.Pos, "'defined' cannot be used as a macro name")
	default:
		return name, true
	}
	return name, false
}

func (p *Preprocessor) undefine() {
	if name, ok := p.macroName(); ok {
		p.Table.Names[name.Val].Macro = 0
		p.endDirective(p.scanner.Scan())
	}
}

// define obeys #define.
func (p *Preprocessor) define() {
	name, ok := p.macroName()
	if !ok {
		return
	}
	m := p.macroSlab.New()
	m.pos, p.defined = name.Pos, p.defined+8 // A macro is as large as that many tokens.
	if !p.readDefinition(m, &p.scanner) {
		return
	}
	if old := p.macro(name.Val); old != nil && !p.sameDefinition(old, m) {
		p.Unit.With(old.pos, "previous definition is here").Warnf("macro-redefined", name.Pos, "'%s' macro redefined", p.text(name))
	}
	p.install(name.Val, m)
}

// readDefinition reads what follows a macro's name.
func (p *Preprocessor) readDefinition(m *macro, s *lex.Scanner) bool {
	tok := s.Scan()
	if tok.Kind == lex.LParen && tok.Flags&lex.Spaced == 0 {
		m.functionLike = true
		if !p.readParameters(m, s) {
			return false
		}
		tok = s.Scan()
	}
	tok.Flags &^= lex.Spaced
	body := p.buffer()
	for ; tok.Kind != lex.EOF; tok = s.Scan() {
		if tok.Kind == lex.Ident {
			if i := slices.Index(m.params, tok.Val); i >= 0 {
				tok.Kind, tok.Val = lex.Param, uint32(i)
			} else if tok.Val == p.vaOpt && m.variadic {
				if tok.Kind = lex.VaOpt; s.Scan().Kind != lex.LParen {
					p.Unit.Errorf(tok.Pos, "expected '(' after __VA_OPT__")
					return false
				}
			} else if tok.Val == p.vaArgs {
				p.Unit.Warnf("variadic-macros", tok.Pos, "__VA_ARGS__ can only appear in a macro with an unnamed '...'")
			}
		}
		m.pastes = m.pastes || tok.Kind == lex.HashHash
		body = p.keep(body, tok)
	}
	m.body = p.bodySlab.Clone(body)
	p.release(body)
	return p.checkBody(m, m.body)
}

func (p *Preprocessor) readParameters(m *macro, s *lex.Scanner) bool {
	tok := s.Scan()
	if tok.Kind == lex.RParen {
		return true
	}
	for ; ; tok = s.Scan() {
		switch {
		case tok.Kind == lex.Ellipsis:
			tok.Val, m.variadic = p.vaArgs, true
		case tok.Kind != lex.Ident:
			p.Unit.Errorf(tok.Pos, "expected a macro parameter")
			return false
		case slices.Contains(m.params, tok.Val):
			p.Unit.Errorf(tok.Pos, "duplicate macro parameter '%s'", p.text(tok))
			return false
		case len(m.params) == maxParameters:
			p.Unit.Fatalf(tok.Pos, "macro has more than %d parameters", maxParameters)
		}
		m.params = append(m.params, tok.Val)
		if tok = s.Scan(); tok.Kind == lex.Ellipsis && !m.variadic {
			tok, m.variadic = s.Scan(), true
		}
		if tok.Kind == lex.RParen {
			return true
		}
		if tok.Kind != lex.Comma || m.variadic {
			p.Unit.Errorf(tok.Pos, "expected ')' in macro parameter list")
			return false
		}
	}
}

// checkBody enforces the constraints on #, ## and __VA_OPT__, and measures the last.
func (p *Preprocessor) checkBody(m *macro, body []lex.Token) bool {
	for i := 0; i < len(body); i++ {
		switch tok := body[i]; {
		case tok.Kind == lex.HashHash && (i == 0 || i == len(body)-1):
			p.Unit.Errorf(tok.Pos, "'##' cannot appear at either end of a macro expansion")
			return false
		case tok.Kind == lex.Hash && m.functionLike:
			if i == len(body)-1 || body[i+1].Kind != lex.Param && body[i+1].Kind != lex.VaOpt {
				p.Unit.Errorf(tok.Pos, "'#' is not followed by a macro parameter")
				return false
			}
		case tok.Kind == lex.VaOpt:
			n := optionalLength(body[i+1:])
			if n < 0 {
				p.Unit.Errorf(tok.Pos, "__VA_OPT__ is unterminated or nested")
				return false
			}
			if !p.checkBody(m, body[i+1:i+1+n]) {
				return false
			}
			body[i].Val = uint32(n)
			i += n + 1
		}
	}
	return true
}

// optionalLength counts the tokens before the parenthesis that closes a __VA_OPT__.
func optionalLength(tokens []lex.Token) int {
	depth := 0
	for i, tok := range tokens {
		switch tok.Kind {
		case lex.VaOpt:
			return -1
		case lex.LParen:
			depth++
		case lex.RParen:
			if depth--; depth < 0 {
				return i
			}
		}
	}
	return -1
}

func (p *Preprocessor) sameDefinition(a, b *macro) bool {
	return a.dynamic == nil && a.functionLike == b.functionLike && a.variadic == b.variadic &&
		slices.Equal(a.params, b.params) &&
		slices.EqualFunc(a.body, b.body, func(x, y lex.Token) bool {
			return x.Kind == y.Kind && x.Flags == y.Flags &&
				(x.Val == y.Val || x.Kind != lex.Param && p.Table.Spelling(x) == p.Table.Spelling(y))
		})
}
