package parse

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// expression parses assignment (, assignment)*.
func (p *parser) expression() operand {
	x := p.assignment()
	for p.tok.Kind == lex.Comma {
		x = p.value(x)
		pos := p.link()
		y := p.value(p.assignment())
		x = p.binaryNode(astpb.Expr_COMMA, y.t, x, y, pos)
		x.width = y.width
	}
	return x
}

// assignment parses conditional (assignment-operator assignment)?.
func (p *parser) assignment() operand {
	x, op := p.conditional(), p.tok.Kind
	if op < lex.Assign || op > lex.OrAssign {
		return x
	}
	p.nest()
	pos := p.advance()
	y := p.assignment()
	p.unnest()
	if op == lex.Assign {
		p.fn.assignedAt = pos
		return p.assign(x, y, pos)
	}
	// The compound assignments are in the order of their operators.
	return p.update(op-lex.StarAssign+lex.Star, x, y, pos)
}

// conditional parses binary (? expression? : conditional)?.
func (p *parser) conditional() operand {
	test := p.binaryChain(p.unary(), 1)
	if !p.accept(lex.Question) {
		return test
	}
	p.nest()
	defer p.unnest()
	if test.t.Extended {
		return p.selectByLanes(test)
	}
	steps, labels, warnings := sequence{p: p}, p.fn.placed, p.checker.Mark()
	var yes operand
	if test = p.condition(test); p.tok.Kind == lex.Colon {
		saved := steps.save(test)
		test, yes = saved(), saved()
	} else {
		yes = p.expression()
	}
	p.expect(lex.Colon)
	p.checker.DropIf(test.isConstant() && !test.isTrue(), warnings)
	warnings = p.checker.Mark()
	yes, no := p.unifyArms(yes, p.conditional())
	p.checker.DropIf(test.isConstant() && test.isTrue(), warnings)
	if p.fn.placed != labels {
		return steps.yield(p.conditionalNode(test, yes, no))
	}
	return steps.yield(p.choose(test, yes, no))
}

// binaryChain parses the operators after x that bind at least as tightly as lowest.
func (p *parser) binaryChain(x operand, lowest int) operand {
	for p.tok.Kind.Precedence() >= lowest {
		op, labels, warnings := p.tok.Kind, p.fn.placed, p.checker.Mark()
		pos := p.link()
		y := p.binaryChain(p.unary(), op.Precedence()+1)
		if op == lex.AndAnd || op == lex.OrOr {
			p.checker.DropIf(x.isConstant() && x.isTrue() == (op == lex.OrOr), warnings)
			x = p.logical(op, x, y, pos, p.fn.placed == labels)
		} else {
			p.checkSigns(op, x, y, pos)
			x = p.binary(op, x, y, pos)
		}
	}
	return x
}

// checkSigns looks at a comparison that the user wrote, not one that a builtin stands for.
func (p *parser) checkSigns(token lex.Kind, x, y operand, pos source.Pos) {
	if op := binaryOps[token]; isComparison(op) && x.t.IsInteger() && y.t.IsInteger() {
		x.t, y.t = p.promotedType(x), p.promotedType(y)
		p.checker.CheckComparison(p.finished(x), p.finished(y), isEquality(op), pos)
	}
}

// unary parses a unary or cast expression.
func (p *parser) unary() operand {
	switch p.tok.Kind {
	case lex.Ident:
		return p.postfix(p.name())
	case lex.Number:
		return p.postfix(p.numberLiteral())
	}
	p.nest()
	defer p.unnest()
	op, pos := p.tok.Kind, p.tok.Pos
	switch op {
	case lex.LParen:
		return p.parenthesized()
	case lex.Sizeof, lex.Alignof:
		return p.measure()
	case lex.AndAnd:
		p.advance()
		index := p.useLabel()
		p.fn.labels[index].wire.AddressTaken = true
		return p.integer(p.types.VoidPointer, int64(index+1), pos)
	case lex.And, lex.Star, lex.Plus, lex.Minus, lex.Tilde, lex.Not, lex.Inc, lex.Dec, lex.Real, lex.Imag, lex.Extension:
		p.advance()
		x := p.prefix(op, p.unary(), pos)
		x.pos = pos
		return x
	}
	return p.postfix(p.primary())
}

// parenthesized parses what starts with a parenthesis: a cast, a compound
// literal, a statement expression or a nested expression.
func (p *parser) parenthesized() operand {
	pos := p.advance()
	var x operand
	switch {
	case p.startsType(p.tok):
		storage := p.literalStorage()
		t, sizes := p.sizedTypeName()
		if p.expect(lex.RParen); p.tok.Kind == lex.LBrace || storage.given {
			return p.postfix(p.compoundLiteral(t, storage, sizes, pos))
		}
		return p.after(sizes, p.cast(p.unary(), t, pos))
	case p.tok.Kind == lex.LBrace:
		x = p.statementExpression(pos)
	default:
		x = p.expression()
	}
	p.expect(lex.RParen)
	x.pos = pos
	return p.postfix(x)
}

// tentatively parses an operand that may never be evaluated. The caller adds
// its references to p.refs if it is.
func (p *parser) tentatively(parse func() operand) (x operand, refs []*astpb.Expr) {
	n, static, warnings := len(p.refs), set(&p.static, false), p.checker.Mark()
	x = parse()
	p.checker.DropIf(true, warnings)
	refs = slices.Clone(p.refs[n:])
	p.refs, p.static = p.refs[:n], static
	return x, refs
}

// measure parses sizeof or _Alignof, of a type name or an expression.
func (p *parser) measure() operand {
	keyword := p.tok
	pos := p.advance()
	var x operand
	var sizes, refs []*astpb.Expr
	if p.tok.Kind == lex.LParen && p.startsType(p.peek()) {
		x, refs = p.tentatively(func() operand {
			start := p.advance()
			storage := p.literalStorage()
			x.t, sizes = p.sizedTypeName()
			if p.expect(lex.RParen); p.tok.Kind == lex.LBrace || storage.given {
				return p.postfix(p.compoundLiteral(x.t, storage, set(&sizes, nil), start))
			}
			return x
		})
	} else {
		x, refs = p.tentatively(p.unary)
	}
	if x.width != 0 && x.lvalue {
		p.failf(pos, "%s cannot be applied to a bit-field", p.text(keyword.Val))
	}
	t := p.measurable(x.t, p.text(keyword.Val), pos)
	if keyword.Kind == lex.Alignof {
		if x.align == 0 {
			x.align = t.Align
		}
		return p.integer(p.types.SizeT, int64(x.align), pos)
	}
	if !t.VariableSize && (!t.Folded || x.e == nil || !hasEffects(x.e)) {
		return p.sizeOf(t, pos)
	}
	p.refs = append(p.refs, refs...)
	return p.after(append(sizes, p.effectsOf(x)...), p.sizeOf(t, pos))
}

// measurable checks that t has a size and alignment. As in GNU C, void does.
func (p *parser) measurable(t *ctype.Type, operator string, pos source.Pos) *ctype.Type {
	if t.Incomplete && t.Kind != ctype.Void && (t.Kind != ctype.Array || operator == "sizeof") {
		p.failf(pos, "%s cannot be applied to incomplete type '%s'", operator, t)
	}
	return t
}

// postfix parses the subscripts, calls, members, ++ and -- that follow x.
func (p *parser) postfix(x operand) operand {
	for {
		switch op := p.tok.Kind; op {
		case lex.LBracket:
			pos := p.link()
			x = p.subscript(x, p.nested(p.expression), pos)
			p.expect(lex.RBracket)
		case lex.LParen:
			x = p.call(x)
		case lex.Dot, lex.Arrow:
			if pos := p.link(); op == lex.Arrow {
				x = p.arrow(x, pos)
			}
			if x.t.Extended {
				x = p.swizzle(x, p.identifier())
			} else {
				x = p.member(x, p.identifier())
			}
		case lex.Inc, lex.Dec:
			if x = p.step(op, x, p.link()); x.e.Op != astpb.Expr_UPDATE {
				p.failOver(x, x.pos, "'%s' cannot follow several lanes of a vector", op.Punctuator())
			}
			x.e.GetUpdate().Postfix, x.width = true, 0
		default:
			return x
		}
	}
}

// nested parses an operand that counts towards the limit on nesting.
func (p *parser) nested(parse func() operand) operand {
	p.nest()
	x := parse()
	p.unnest()
	return x
}

// primary parses a literal or a generic selection.
func (p *parser) primary() operand {
	switch kind := p.tok.Kind; kind {
	case lex.String:
		return p.stringLiteral()
	case lex.CharLit:
		return p.characterLiteral()
	case lex.True, lex.False:
		return p.convert(p.truth(kind == lex.True, p.advance()), p.types.Basic(ctype.Bool))
	case lex.Nullptr:
		return p.integer(p.types.Nullptr, 0, p.advance())
	case lex.Generic:
		return p.genericSelection()
	}
	p.expected("an expression")
	return operand{}
}

// name parses an identifier as an expression.
func (p *parser) name() operand {
	name := p.tok
	pos := p.advance()
	b := p.lookup(name.Val, isLocal)
	if b == nil {
		return p.undeclared(name)
	}
	b.mentions++
	p.noteUse(name, b.deprecation)
	switch b.meaning {
	case isLocal:
		if b.typ == nil {
			break
		}
		x := p.localVariable(int(b.value), b.typ, pos)
		x.register = b.register
		p.fn.checks.NoteLocal(x.e, x.pos, b.pos)
		return x
	case isSymbol:
		if p.tok.Kind == lex.LParen {
			if builtin := p.builtinBehind(b.symbol); builtin.exists() {
				return p.builtinCall(builtin, b.symbol.name, pos)
			}
		}
		return p.global(b.symbol, b.typ, pos)
	case isConstant:
		return p.integer(b.typ, b.value, pos)
	case isTypedef:
		p.Errorf(pos, "expected an expression before the type name '%s'", p.text(name.Val))
	}
	p.abandon()
	return operand{}
}

// undeclared deals with a name that has no binding.
func (p *parser) undeclared(name lex.Token) operand {
	text := p.text(name.Val)
	if text == "__func__" || text == "__FUNCTION__" || text == "__PRETTY_FUNCTION__" {
		return p.functionName(name.Pos)
	}
	if p.tok.Kind == lex.LParen {
		if b := builtinNamed(text); b.exists() && (text[0] == '_' || !p.options.NoBuiltins.Has(text)) {
			return p.builtinCall(b, text, name.Pos)
		}
		if x, ok := p.implicitFunction(name); ok {
			return x
		}
	}
	p.Errorf(name.Pos, "use of undeclared identifier '%s'%s", text, p.remedy(name.Val, (*binding).isValue))
	p.bind(binding{name: name.Val, meaning: isBroken})
	p.abandon()
	return operand{}
}
