package parse

import (
	"strconv"
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/proto/astpb"
)

// asmOperand is an input or an output of an asm statement.
type asmOperand struct {
	operand
	constraint string
	// tied is the value of the input that shares the place of an output, if any.
	tied operand
}

// asmStatement parses an asm statement, whose code must be empty. What remains is
// a barrier that sees the operands, and one that hides the value of each output.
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
	var outputs, inputs []asmOperand
	p.asmSection(func() { outputs = append(outputs, p.asmOutput()) })
	p.asmSection(func() {
		if x := p.asmOperand(); !p.tie(x, outputs) {
			inputs = append(inputs, x)
		}
	})
	p.asmSection(func() { p.plainString() })
	p.asmSection(func() { p.useLabel() })
	p.expect(lex.RParen)
	p.semicolon()

	steps := sequence{p: p}
	var seen []operand
	for _, x := range inputs {
		seen = append(seen, p.asmArgument(x, &steps))
	}
	// Every input is read before any output is written.
	for i, x := range outputs {
		if x.tied.e != nil {
			outputs[i].tied = steps.save(x.tied)()
		}
	}
	for _, x := range outputs {
		switch {
		case x.tied.e != nil && fitsRegister(x.t):
			steps.do(p.store(x.operand, p.builtinNode(astpb.Builtin_BARRIER, x.t.Plain, pos, x.tied)))
		case x.tied.e != nil:
			steps.do(p.store(x.operand, x.tied))
		case x.inMemory() || strings.Contains(x.constraint, "+"):
			seen = append(seen, p.asmArgument(x, &steps))
		default:
			steps.discard(x.operand)
		}
	}
	p.addEffect(steps.yield(p.builtinNode(astpb.Builtin_BARRIER, p.types.Void, pos, seen...)))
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
func (p *parser) asmOperand() (x asmOperand) {
	if p.accept(lex.LBracket) {
		p.identifier()
		p.expect(lex.RBracket)
	}
	x.constraint = p.plainString()
	p.expect(lex.LParen)
	x.operand = p.expression()
	p.expect(lex.RParen)
	return x
}

// asmOutput parses an output. A variable that is also read counts as tied to itself.
func (p *parser) asmOutput() asmOperand {
	x := p.asmOperand()
	if !x.lvalue {
		p.failf(x.pos, "an asm output must be an lvalue")
	}
	if x.e.Op == astpb.Expr_LOCAL && x.e.Value >= 0 {
		p.fn.checks.NoteAsmOutput(x.e.Value)
		if strings.Contains(x.constraint, "+") && !x.inMemory() {
			x.tied = p.value(p.local(int(x.e.Value), x.t, x.pos))
		}
	}
	return x
}

// tie gives an input to the output that its constraint names, if it names one.
func (p *parser) tie(x asmOperand, outputs []asmOperand) bool {
	first, _, _ := strings.Cut(strings.TrimLeft(x.constraint, "%?!* "), ",")
	number, err := strconv.Atoi(first)
	switch {
	case strings.Contains(first, "["):
		p.failf(x.pos, "tying asm operands by name is not supported; use the number")
	case err != nil:
		return false
	case number < 0 || number >= len(outputs) || outputs[number].tied.e != nil:
		p.failf(x.pos, "invalid asm constraint '%s'", x.constraint)
	}
	// The two share a register, so the bits carry over.
	switch y, to := p.value(x.operand), outputs[number].t.Plain; {
	case !y.t.IsFloat() && !to.IsFloat():
		outputs[number].tied = p.cast(y, to, x.pos)
	case y.t.Size == to.Size && y.t.IsReal() && to.IsReal():
		outputs[number].tied = p.reinterpret(y, to)
	default:
		p.failf(x.pos, "an asm input of type '%s' cannot be tied to an output of type '%s'", y.t, to)
	}
	return true
}

func fitsRegister(t *ctype.Type) bool { return t.IsReal() || t.Kind == ctype.Pointer }

// inMemory reports whether the code would be given the address of x.
func (x asmOperand) inMemory() bool {
	return x.lvalue && x.width == 0 && !x.register && (!fitsRegister(x.t) || strings.ContainsAny(x.constraint, "moV"))
}

// asmArgument returns the number or the address through which a barrier sees x.
func (p *parser) asmArgument(x asmOperand, steps *sequence) operand {
	if x.inMemory() {
		return p.pointerTo(x.operand, ctype.PointerTo(x.t))
	}
	switch y := p.value(x.operand); {
	case fitsRegister(y.t):
		return y
	case y.t.Kind == ctype.Void:
		steps.discard(y)
		return p.truth(false, y.pos)
	default:
		return p.pointerTo(p.temporary(y.t, y.pos, &astpb.Element{Value: y.e}), ctype.PointerTo(y.t))
	}
}
