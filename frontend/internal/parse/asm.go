package parse

import (
	"strconv"
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/proto/astpb"
)

// asmStatement parses an asm statement, whose code must be empty. What remains
// is a barrier, the effects of the operands, and the copies that tie an input
// to an output.
//
//	asm qualifiers ( string (: outputs (: inputs (: clobbers (: labels)?)?)?)? ) ;
func (p *parser) asmStatement() {
	pos := p.advance()
	for p.accept(lex.Volatile) || p.accept(lex.Inline) || p.accept(lex.Goto) {
		continue
	}
	p.expect(lex.LParen)
	if code := p.tok.Pos; !isBlank(p.plainString()) {
		p.failf(code, "assembly code is not supported; only an empty asm statement is")
	}
	var outputs []operand
	p.asmSection(func() {
		_, x := p.asmOperand()
		if !x.lvalue {
			p.failf(x.pos, "an asm output must be an lvalue")
		}
		if outputs = append(outputs, x); x.e.Op == astpb.Expr_LOCAL && x.e.Value >= 0 {
			p.fn.asmOutputs = append(p.fn.asmOutputs, x.e.Value)
		}
	})
	p.asmSection(func() { p.asmInput(outputs) })
	p.asmSection(func() { p.plainString() })
	p.asmSection(func() { p.useLabel() })
	p.expect(lex.RParen)
	p.semicolon()
	for _, x := range outputs {
		if x.e != nil {
			p.addAsmEffects(x)
		}
	}
	p.addEffect(p.builtinNode(astpb.Builtin_BARRIER, p.types.Void, pos))
}

func isBlank(code string) bool { return strings.TrimSpace(code) == "" }

func (p *parser) asmSection(item func()) {
	if p.accept(lex.Colon) && p.tok.Kind != lex.Colon && p.tok.Kind != lex.RParen {
		for item(); p.accept(lex.Comma); {
			item()
		}
	}
}

// asmOperand parses ([ name ])? constraint ( expression ).
func (p *parser) asmOperand() (string, operand) {
	if p.accept(lex.LBracket) {
		p.identifier()
		p.expect(lex.RBracket)
	}
	constraint := p.plainString()
	p.expect(lex.LParen)
	x := p.expression()
	p.expect(lex.RParen)
	return constraint, x
}

// asmInput parses an input. It clears the output, if any, that it is tied to.
func (p *parser) asmInput(outputs []operand) {
	constraint, x := p.asmOperand()
	switch tied, err := strconv.Atoi(constraint); {
	case strings.HasPrefix(constraint, "["):
		p.failf(x.pos, "tying asm operands by name is not supported; use the number")
	case err != nil:
		p.addAsmEffects(x)
	case tied < 0 || tied >= len(outputs) || outputs[tied].e == nil:
		p.failf(x.pos, "invalid asm constraint '%s'", constraint)
	default:
		output := set(&outputs[tied], operand{})
		p.addEffect(p.store(output, p.cast(x, output.t, x.pos)))
	}
}

func (p *parser) addAsmEffects(x operand) {
	if hasEffects(x.e) {
		p.addEffect(p.value(x))
	}
}
