// Package typedrefs translates TypedRefs, an expression language with closures,
// to its typed tree and from there to IR.
package typedrefs

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/small"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/proto/trefpb"
)

var lexicon = small.Lexicon{
	Keywords: []string{"let", "letrec", "in", "if", "then", "else", "while", "do"},
	Pairs:    []string{"==", "!=", "<=", ">=", "->"},
}

var basicTypes = map[string]uint32{"int": trefast.Int, "boolean": trefast.Boolean, "nulltype": trefast.Null}

// parser resolves names, and leaves the types of expressions to trefast.
type parser struct {
	*small.Scanner
	program *trefpb.Program
	scopes  map[string][]uint32 // the variables of each name, innermost last
	types   map[[2]uint32]uint32
}

// Parse returns the typed tree of a program.
func Parse(path string, text []byte, report func(diag.Diagnostic)) (tree *trefast.Tree, err error) {
	err = small.Scan(path, text, lexicon, report, func(s *small.Scanner) {
		p := parser{s, &trefpb.Program{File: s.File}, map[string][]uint32{}, map[[2]uint32]uint32{}}
		p.program.Body = p.expression()
		p.Take(small.End, "the end of the file")
		var fault *trefast.Error
		if tree, fault = trefast.Infer(p.program); fault != nil {
			p.Fatalf(source.LineStart(source.MainView, fault.Line).At(fault.Column), "%s", fault.Message)
		}
	})
	return tree, err
}

func node(op trefpb.Expr_Op, at small.Token, operands ...*trefpb.Expr) *trefpb.Expr {
	return &trefpb.Expr{Op: op, Line: uint32(at.Pos.Line()), Column: uint32(at.Pos.Column()), Operands: operands}
}

// levels lists the operators, loosest first.
var levels = [][]string{{"==", "!=", "<", ">", "<=", ">="}, {"+", "-"}, {"*", "/"}}

func (p *parser) expression() *trefpb.Expr {
	p.Enter()
	defer p.Leave()
	return p.binary(0)
}

// after parses the expression that follows a keyword or punctuator.
func (p *parser) after(symbol string) *trefpb.Expr {
	p.Expect(symbol)
	return p.expression()
}

// expr = expr op expr | primary
func (p *parser) binary(level int) *trefpb.Expr {
	if level == len(levels) {
		return p.primary()
	}
	x := p.binary(level + 1)
	for slices.ContainsFunc(levels[level], p.Is) {
		token := p.Next()
		x = node(trefpb.Expr_Op(slices.Index(trefast.Operators[:], token.Text)), token, x, p.binary(level+1))
	}
	return x
}

// primary also parses the forms that end in an expression, which so reach as far
// right as they can.
func (p *parser) primary() *trefpb.Expr {
	switch first := p.Tok; {
	case first.Kind == small.Number:
		e := node(trefpb.Expr_NUMBER, first)
		e.Value = p.Value(p.Next())
		return e
	case p.Accept("let"):
		return p.let(first)
	case p.Accept("letrec"):
		return p.letrec(first)
	case p.Is("if"):
		return node(trefpb.Expr_IF, first, p.after("if"), p.after("then"), p.after("else"))
	case p.Is("while"):
		return node(trefpb.Expr_WHILE, first, p.after("while"), p.after("do"))
	case p.Is("("):
		return p.parenthesised()
	case p.Is("{"):
		e := node(trefpb.Expr_BLOCK, first, p.after("{"))
		for p.Is(";") {
			e.Operands = append(e.Operands, p.after(";"))
		}
		p.Expect("}")
		return e
	}
	return p.variable()
}

// "(" expr ")" | "(" expr expr ")"
func (p *parser) parenthesised() *trefpb.Expr {
	open := p.Tok
	e := p.after("(")
	if p.Tok.Kind == small.Name || p.Tok.Kind == small.Number || slices.ContainsFunc([]string{"(", "{", "let", "letrec", "if", "while"}, p.Is) {
		e = node(trefpb.Expr_CALL, open, e, p.expression())
	}
	p.Expect(")")
	return e
}

// NAME | NAME "=" expr
func (p *parser) variable() *trefpb.Expr {
	name := p.Take(small.Name, "an expression")
	scope := p.scopes[name.Text]
	if len(scope) == 0 {
		p.Fatalf(name.Pos, "there is no variable '%s' in scope", name.Text)
	}
	e := node(trefpb.Expr_VARIABLE, name)
	if e.Variable = scope[len(scope)-1]; p.Is("=") {
		e.Op, e.Operands = trefpb.Expr_ASSIGN, []*trefpb.Expr{p.after("=")}
	}
	return e
}

// "let" NAME ":" type "=" expr "in" expr
func (p *parser) let(keyword small.Token) *trefpb.Expr {
	name, t := p.Take(small.Name, "a name"), p.annotation()
	e := node(trefpb.Expr_LET, keyword, p.after("="))
	e.Variable = p.bind(name, t)
	e.Operands = append(e.Operands, p.after("in"))
	p.unbind(name)
	return e
}

// "letrec" NAME "(" NAME ":" type ")" ":" type "=" expr "in" expr
func (p *parser) letrec(keyword small.Token) *trefpb.Expr {
	name := p.Take(small.Name, "a name")
	p.Expect("(")
	param, takes := p.Take(small.Name, "a name"), p.annotation()
	p.Expect(")")
	e := node(trefpb.Expr_LETREC, keyword)
	e.Variable = p.bind(name, p.functionType(takes, p.annotation()))
	e.Param = p.bind(param, takes)
	body := p.after("=")
	p.unbind(param)
	e.Operands = []*trefpb.Expr{body, p.after("in")}
	p.unbind(name)
	return e
}

func (p *parser) bind(name small.Token, t uint32) uint32 {
	id := uint32(len(p.program.Variables))
	p.program.Variables = append(p.program.Variables, &trefpb.Variable{Name: name.Text, Type: t})
	p.scopes[name.Text] = append(p.scopes[name.Text], id)
	return id
}

func (p *parser) unbind(name small.Token) {
	p.scopes[name.Text] = p.scopes[name.Text][:len(p.scopes[name.Text])-1]
}

func (p *parser) annotation() uint32 {
	p.Expect(":")
	return p.typeName()
}

// type = "int" | "boolean" | "nulltype" | "(" type ")" "->" type
func (p *parser) typeName() uint32 {
	if t, basic := basicTypes[p.Tok.Text]; basic {
		p.Next()
		return t
	}
	if !p.Accept("(") {
		p.Expected("a type")
	}
	p.Enter()
	defer p.Leave()
	param := p.typeName()
	p.Expect(")")
	p.Expect("->")
	return p.functionType(param, p.typeName())
}

func (p *parser) functionType(param, result uint32) uint32 {
	key := [2]uint32{param, result}
	if p.types[key] == 0 {
		p.types[key] = trefast.FirstFunction + uint32(len(p.program.FunctionTypes))
		p.program.FunctionTypes = append(p.program.FunctionTypes, &trefpb.FunctionType{Param: param, Result: result})
	}
	return p.types[key]
}
