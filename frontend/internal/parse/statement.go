package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// stmtContext is what encloses the current statement.
type stmtContext struct {
	scope  uint32
	inLoop bool
	// inExpression is set within a statement expression or a type name.
	inExpression bool
	// elseIfs counts the links of the chains around the statement.
	elseIfs int
	cases   *switchCases
	// last is the latest statement, if that is an expression, and lastType the
	// expression's type: the result of a statement expression.
	last     *astpb.Stmt
	lastType *ctype.Type
}

func (p *parser) stmt(kind astpb.Stmt_Kind, pos source.Pos) *astpb.Stmt {
	s := p.stmtSlab.New()
	p.countNode()
	s.Kind = kind
	s.File, s.Line, s.Column = p.locate(pos)
	return s
}

// add appends a statement to the innermost block.
func (p *parser) add(s *astpb.Stmt) { p.stmts = append(p.stmts, s) }

func (p *parser) addEffect(x operand) *astpb.Stmt {
	s := p.stmt(astpb.Stmt_EXPR, x.pos)
	s.Expr = x.e
	p.add(s)
	return s
}

// block gathers the statements from start.
func (p *parser) block(start int, scope uint32, pos source.Pos) *astpb.Stmt {
	s := p.stmt(astpb.Stmt_BLOCK, pos)
	s.List, s.Scope = pop(&p.stmtListSlab, &p.stmts, start), scope
	return s
}

// blockMark remembers the start of a block, for closeBlock.
type blockMark struct{ stmts, guards, labels int }

func (p *parser) openBlock() blockMark {
	p.pushScope()
	p.enterScope()
	return blockMark{len(p.stmts), len(p.fn.guards), len(p.fn.named)}
}

func (p *parser) closeBlock(m blockMark, pos source.Pos) *astpb.Stmt {
	p.closeGuards(m.guards)
	p.forgetLocalLabels(m.labels)
	p.closeScope()
	return p.leaveScope(m.stmts, pos)
}

// blockItems parses up to the closing brace.
func (p *parser) blockItems() {
	for p.tok.Kind != lex.RBrace {
		if p.tok.Kind == lex.EOF {
			p.unclosedBrace().Fatalf(p.previous.Pos, "expected '}' at end of input")
		}
		p.fn.item = p.tok.Pos
		p.recovering(p.blockItem)
	}
}

// blockItem parses a declaration or a statement, either of which may have labels.
func (p *parser) blockItem() {
	var s specifiers
	p.prefixes(&s.attributes)
	switch {
	case p.tok.Kind == lex.RBrace:
		p.fn.last = nil
	case p.tok.Kind == lex.Label:
		p.localLabels()
	case p.atDeclaration():
		p.declaration(&s)
		p.fn.last = nil
	default:
		p.attributedStatement(&s.attributes)
	}
}

func (p *parser) atDeclaration() bool {
	return p.startsType(p.tok) || p.tok.Kind == lex.StaticAssert || p.tok.Kind == lex.Ident && p.atUnknownType()
}

// prefixes parses the labels and attributes before a statement.
func (p *parser) prefixes(a *attributes) {
	for {
		switch {
		case p.tok.Kind == lex.Case || p.tok.Kind == lex.Default:
			p.caseLabel()
		case p.tok.Kind == lex.Ident && p.peek().Kind == lex.Colon:
			index := p.labelNamed(p.tok)
			p.placeLabel(index, p.advance())
			p.advance()
			if p.attributes(a); a.has(attrUnused) {
				p.fn.labels[index].used = true
			}
		case p.tok.Kind == lex.Extension:
			p.advance()
		case p.atAttribute():
			p.attributes(a)
		default:
			return
		}
	}
}

// substatement parses the body of an if, a loop or a switch; nil if it is empty.
func (p *parser) substatement() *astpb.Stmt {
	start, pos := len(p.stmts), p.tok.Pos
	p.openSubscope()
	var a attributes
	p.prefixes(&a)
	p.attributedStatement(&a)
	p.closeSubscope()
	switch len(p.stmts) - start {
	case 0:
		return nil
	case 1:
		s := p.stmts[start]
		p.stmts = p.stmts[:start]
		return s
	}
	return p.block(start, 0, pos)
}

// openSubscope begins the scope that C99 gives to each selection or iteration
// statement and to each of its substatements. Only tags can be declared there.
func (p *parser) openSubscope() {
	if p.dialect.C99() {
		p.pushScope()
	}
}

func (p *parser) closeSubscope() {
	if p.dialect.C99() {
		p.popScope()
	}
}

func (p *parser) attributedStatement(a *attributes) {
	if a.has(attrMustTail) {
		p.tailCall()
	} else {
		p.unlabeledStatement()
	}
}

func (p *parser) unlabeledStatement() {
	p.nest()
	defer p.unnest()
	p.restartLinks()
	switch pos := p.tok.Pos; p.tok.Kind {
	case lex.Semicolon:
		p.advance()
		return
	case lex.LBrace:
		p.advance()
		mark, owner := p.openBlock(), p.fn.item
		p.blockItems()
		p.add(p.closeBlock(mark, pos))
		p.checkIndentation(pos, owner)
		p.advance()
	case lex.If, lex.Switch, lex.While, lex.Do:
		p.openSubscope()
		p.add(p.controlStatement())
		p.closeSubscope()
	case lex.For:
		p.add(p.forStatement())
	case lex.Goto, lex.Break, lex.Continue, lex.Return:
		p.jumpStatement()
		p.semicolon()
	case lex.Asm:
		p.asmStatement()
	default:
		x := p.value(p.expression())
		if !p.fn.inExpression || p.peek().Kind != lex.RBrace && p.peek().Kind != lex.Semicolon { // The last gives the value.
			p.fn.checks.CheckDiscarded(p.finished(x))
		}
		p.semicolon()
		p.fn.last, p.fn.lastType = p.addEffect(x), x.t
		return
	}
	p.fn.last = nil
}

func (p *parser) controlStatement() *astpb.Stmt {
	switch p.tok.Kind {
	case lex.If:
		return p.ifStatement()
	case lex.Switch:
		return p.switchStatement()
	case lex.While:
		s := p.stmt(astpb.Stmt_WHILE, p.advance())
		s.Expr = p.parenthesizedCondition()
		s.Body = p.loopBody()
		return s
	}
	s := p.stmt(astpb.Stmt_DO, p.advance())
	s.Body = p.loopBody()
	if !p.accept(lex.While) {
		p.expected("'while'")
	}
	s.Expr = p.parenthesizedCondition()
	p.semicolon()
	return s
}

func (p *parser) parenthesizedCondition() *astpb.Expr {
	p.expect(lex.LParen)
	e := p.test()
	p.expect(lex.RParen)
	return e
}

// ifStatement parses a whole chain of else-ifs without recursion.
func (p *parser) ifStatement() (first *astpb.Stmt) {
	outer := p.fn.elseIfs
	for link := &first; ; link = &(*link).Otherwise {
		if p.fn.elseIfs++; p.fn.elseIfs > maxLinks {
			p.Fatalf(p.tok.Pos, "more than %d else-ifs in one chain", maxLinks)
		}
		s := p.stmt(astpb.Stmt_IF, p.advance())
		*link = s
		s.Expr = p.parenthesizedCondition()
		p.checkEmptyBody()
		s.Body = p.substatement()
		if !p.accept(lex.Else) {
			break
		}
		if p.tok.Kind != lex.If {
			s.Otherwise = p.substatement()
			break
		}
		p.restartLinks()
	}
	p.fn.elseIfs = outer
	return first
}

func (p *parser) loopBody() *astpb.Stmt {
	outer := set(&p.fn.inLoop, true)
	body := p.substatement()
	p.fn.inLoop = outer
	return body
}

// forStatement parses for ( (declaration | expression? ;) expression? ; expression? ) statement.
func (p *parser) forStatement() *astpb.Stmt {
	pos := p.advance()
	p.expect(lex.LParen)
	mark := p.openBlock()
	p.forClause()
	loop := p.stmt(astpb.Stmt_WHILE, pos)
	if p.tok.Kind != lex.Semicolon {
		loop.Expr = p.test()
	}
	if p.expect(lex.Semicolon); p.tok.Kind != lex.RParen {
		loop.Step = p.discardedExpression().e
	}
	p.expect(lex.RParen)
	loop.Body = p.loopBody()
	p.add(loop)
	return p.closeBlock(mark, pos)
}

// forClause parses what runs before a for loop.
func (p *parser) forClause() {
	var s specifiers
	p.accept(lex.Extension)
	switch p.attributes(&s.attributes); {
	case p.atDeclaration():
		p.declaration(&s)
		if s.storage != noStorage && s.storage != lex.Auto && s.storage != lex.Register && !p.dialect.C23() {
			p.Warnf("c23-extensions", s.pos, "before C23, a for loop may declare only automatic variables")
		}
	case !p.accept(lex.Semicolon):
		p.addEffect(p.discardedExpression())
		p.expect(lex.Semicolon)
	}
}

func (p *parser) discardedExpression() operand {
	x := p.value(p.expression())
	p.fn.checks.CheckDiscarded(p.finished(x))
	return x
}

func (p *parser) jumpStatement() {
	f, keyword := p.fn, p.tok.Kind
	switch pos := p.advance(); keyword {
	case lex.Goto:
		p.gotoStatement(pos)
	case lex.Return:
		p.returnStatement(pos)
	case lex.Break:
		if !f.inLoop && f.cases == nil {
			p.Errorf(pos, "'break' is not in a loop or a switch")
		}
		p.add(p.stmt(astpb.Stmt_BREAK, pos))
	default:
		if !f.inLoop {
			p.Errorf(pos, "'continue' is not in a loop")
		}
		p.add(p.stmt(astpb.Stmt_CONTINUE, pos))
	}
}

func (p *parser) gotoStatement(pos source.Pos) {
	s, j := p.stmt(astpb.Stmt_GOTO, pos), jump{p.fn.scope, -1, pos}
	if p.accept(lex.Star) {
		target := ctype.PointerTo(p.types.Void.Qualified(ctype.Const))
		s.Kind, s.Expr = astpb.Stmt_COMPUTED_GOTO, p.assignable(p.expression(), target, passing).e
	} else {
		j.label = p.useLabel()
		s.Label = uint32(j.label)
	}
	p.fn.gotos = append(p.fn.gotos, j)
	p.add(s)
}

func (p *parser) returnStatement(pos source.Pos) {
	s, f := p.stmt(astpb.Stmt_RETURN, pos), p.fn
	switch void := f.result.Kind == ctype.Void; {
	case p.tok.Kind == lex.Semicolon:
		if !void {
			p.oldCodef("return-mismatch", pos, pos, "non-void function '%s' should return a value", f.name)
		}
	case void:
		x := p.value(p.expression())
		if x.t.Kind != ctype.Void {
			p.oldCodef("return-mismatch", pos, pos, "void function '%s' should not return a value", f.name)
		}
		p.addEffect(x)
	default:
		x := p.assignable(p.expression(), f.result, returning)
		if s.Expr = x.e; x.t.Kind == ctype.Pointer {
			f.checks.CheckReturnedPointer(p.finished(x), f.locals)
		}
	}
	p.add(s)
}

// statementExpression parses ({ ... }) from the brace.
func (p *parser) statementExpression(pos source.Pos) operand {
	if p.fn.symbol == nil {
		p.failf(pos, "a statement expression may appear only in a function")
	}
	static, prototype, nested := set(&p.static, false), set(&p.prototype, nil), set(&p.fn.inExpression, true)
	p.advance()
	mark := p.openBlock()
	p.forbidEntry(pos, "a statement expression")
	p.fn.last = nil
	p.blockItems()
	last, t := set(&p.fn.last, nil), p.fn.lastType
	x := p.node(astpb.Expr_STATEMENT, p.types.Void, pos)
	x.e.Detail = &astpb.Expr_Stmt{Stmt: p.closeBlock(mark, pos)}
	p.advance()
	p.static, p.prototype, p.fn.inExpression = static, prototype, nested
	if last == nil || t.Kind == ctype.Void {
		return x
	}
	result := p.newLocal("", t, 0)
	last.Expr = p.store(p.local(result, t, pos), operand{e: last.Expr}).e
	return p.after([]*astpb.Expr{x.e}, p.local(result, t, pos))
}

// test parses the condition of an if or a loop.
func (p *parser) test() *astpb.Expr {
	parenthesized := p.tok.Kind == lex.LParen
	x := p.condition(p.expression())
	if x.e.Op == astpb.Expr_ASSIGN && !parenthesized {
		p.checker.IfEvaluated(x.e, p.over(x), "parentheses", p.fn.assignedAt,
			"assignment used as a condition; use '==', or add parentheses")
	}
	return x.e
}
