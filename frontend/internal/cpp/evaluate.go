package cpp

import (
	"cmp"
	"errors"
	"math"

	"github.com/weircc/weir/frontend/internal/lex"
)

// integer is an intmax_t or a uintmax_t.
type integer struct {
	bits     uint64
	unsigned bool
}

func (v integer) negative() bool { return !v.unsigned && int64(v.bits) < 0 }

func truth(holds bool) integer {
	if holds {
		return integer{bits: 1}
	}
	return integer{}
}

// evaluator computes the expression of an #if.
type evaluator struct {
	*Preprocessor
	tok    lex.Token
	dead   int // counts the enclosing operands that are not evaluated
	failed bool
}

// evaluate reads an expression that runs to EOF. After an error it is zero.
func (p *Preprocessor) evaluate() integer {
	e := evaluator{Preprocessor: p, tok: p.Next()}
	v := e.expression()
	if e.tok.Kind != lex.EOF {
		e.fail("expected an operator in preprocessor expression")
	}
	if e.failed {
		return integer{}
	}
	return v
}

// fail reports the expression's first error, and makes the rest read as EOF.
func (e *evaluator) fail(message string) {
	if !e.failed {
		e.unexpected(e.tok, message)
	}
	e.failed, e.tok.Kind = true, lex.EOF
}

func (e *evaluator) advance() {
	if !e.failed {
		e.tok = e.Next()
	}
}

func (e *evaluator) expect(kind lex.Kind) {
	if e.tok.Kind != kind {
		e.fail("expected '" + kind.Punctuator() + "' in preprocessor expression")
	}
	e.advance()
}

func (e *evaluator) expression() integer {
	v := e.conditional()
	for e.tok.Kind == lex.Comma {
		e.advance()
		v = e.conditional()
	}
	return v
}

func (e *evaluator) conditional() integer {
	test := e.binary(1)
	if e.tok.Kind != lex.Question {
		return test
	}
	e.advance()
	yes := e.operand(test.bits != 0, e.expression)
	e.expect(lex.Colon)
	no := e.operand(test.bits == 0, e.conditional)
	if test.bits == 0 {
		yes.bits = no.bits
	}
	return integer{yes.bits, yes.unsigned || no.unsigned}
}

// operand parses a subexpression, which matters only if it is live.
func (e *evaluator) operand(live bool, parse func() integer) integer {
	e.nest(e.tok.Pos)
	if !live {
		e.dead++
	}
	v := parse()
	if !live {
		e.dead--
	}
	e.nesting--
	return v
}

func (e *evaluator) binary(lowest int) integer {
	x := e.unary()
	for e.tok.Kind.Precedence() >= lowest {
		op := e.tok
		e.advance()
		decided := op.Kind == lex.AndAnd && x.bits == 0 || op.Kind == lex.OrOr && x.bits != 0
		y := e.operand(!decided, func() integer { return e.binary(op.Kind.Precedence() + 1) })
		if (op.Kind == lex.Slash || op.Kind == lex.Percent) && y.bits == 0 {
			if y.bits = 1; e.dead == 0 {
				e.tok.Pos = op.Pos
				e.fail("division by zero in preprocessor expression")
			}
		}
		x = apply(op.Kind, x, y)
	}
	return x
}

func apply(op lex.Kind, x, y integer) integer {
	a, b, unsigned := x.bits, y.bits, x.unsigned || y.unsigned
	switch op {
	case lex.Plus:
		return integer{a + b, unsigned}
	case lex.Minus:
		return integer{a - b, unsigned}
	case lex.Star:
		return integer{a * b, unsigned}
	case lex.Slash, lex.Percent:
		quotient := a / b
		if !unsigned {
			quotient = uint64(int64(a) / int64(b))
		}
		if op == lex.Percent {
			return integer{a - quotient*b, unsigned}
		}
		return integer{quotient, unsigned}
	case lex.And:
		return integer{a & b, unsigned}
	case lex.Or:
		return integer{a | b, unsigned}
	case lex.Xor:
		return integer{a ^ b, unsigned}
	case lex.Shl:
		return integer{a << b, x.unsigned}
	case lex.Shr:
		if x.unsigned {
			return integer{a >> b, true}
		}
		return integer{bits: uint64(int64(a) >> b)}
	case lex.AndAnd:
		return truth(a != 0 && b != 0)
	case lex.OrOr:
		return truth(a != 0 || b != 0)
	}
	if unsigned {
		return truth(ordered(op, cmp.Compare(a, b)))
	}
	return truth(ordered(op, cmp.Compare(int64(a), int64(b))))
}

func ordered(op lex.Kind, order int) bool {
	switch {
	case order < 0:
		return op == lex.Less || op == lex.LessEq || op == lex.NotEq
	case order > 0:
		return op == lex.Greater || op == lex.GreaterEq || op == lex.NotEq
	}
	return op == lex.Eq || op == lex.LessEq || op == lex.GreaterEq
}

func (e *evaluator) unary() integer {
	op := e.tok.Kind
	if op != lex.Plus && op != lex.Minus && op != lex.Tilde && op != lex.Not {
		return e.primary()
	}
	e.advance()
	v := e.operand(true, e.unary)
	switch op {
	case lex.Minus:
		v.bits = -v.bits
	case lex.Tilde:
		v.bits = ^v.bits
	case lex.Not:
		v = truth(v.bits == 0)
	}
	return v
}

func (e *evaluator) primary() (v integer) {
	switch e.tok.Kind {
	case lex.LParen:
		e.advance()
		v = e.operand(true, e.expression)
		e.expect(lex.RParen)
		return v
	case lex.Number:
		n, err := lex.ParseNumber(e.Table.Spelling(e.tok))
		if err != nil {
			e.fail(err.Error())
		} else if n.Floating != "" || n.Imaginary {
			e.fail("floating constant in preprocessor expression")
		} else if n.High != 0 {
			e.fail("integer constant is too large for a preprocessor expression")
		}
		v = integer{n.Value, n.Unsigned || n.Value > math.MaxInt64}
	case lex.CharLit:
		c, err := lex.ParseCharacter(e.Table.Spelling(e.tok), e.options.UnsignedChar)
		if err != nil && !errors.As(err, new(lex.UnknownEscape)) {
			e.fail(err.Error())
		}
		v = integer{uint64(c.Value), c.Encoding != lex.Plain && c.Encoding != lex.Wide}
	case lex.Ident:
		v = e.identifier()
	default:
		e.fail("expected a value in preprocessor expression")
	}
	e.advance()
	return v
}

// identifier evaluates defined, or a name that is not a macro.
func (e *evaluator) identifier() integer {
	if name := e.Table.Names[e.tok.Val]; name.Text != "defined" {
		if e.dead == 0 && name.Kind != lex.True && name.Kind != lex.False {
			e.Unit.Warnf("undef", e.tok.Pos, "'%s' is not defined, and evaluates to 0", name.Text)
		}
		return truth(name.Kind == lex.True)
	}
	e.tok = e.unexpanded()
	parenthesized := e.tok.Kind == lex.LParen
	if parenthesized {
		e.tok = e.unexpanded()
	}
	if e.tok.Kind != lex.Ident {
		e.fail("'defined' requires a macro name")
		return integer{}
	}
	v := truth(e.macro(e.tok.Val) != nil)
	if parenthesized {
		if e.tok = e.unexpanded(); e.tok.Kind != lex.RParen {
			e.fail("expected ')' after 'defined'")
		}
	}
	return v
}
