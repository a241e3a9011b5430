// Package simp translates SIMP, an imperative language of integers and booleans,
// to IR. It checks and translates as it parses, and builds no tree.
package simp

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/small"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
)

var lexicon = small.Lexicon{
	Keywords: []string{"if", "else", "while", "return", "nop", "true", "false"},
	Pairs:    []string{"==", "!=", "<=", ">="}, // the last three only to be named in a message
}

// kind is a type.
type kind string

const (
	integer kind = "int"
	boolean kind = "bool"
)

// typing is the type of a variable or of the result, and the token that set it.
type typing struct {
	kind kind
	at   small.Token
}

// result is the key of the result's type. No variable has that name.
const result = "return"

type parser struct {
	*small.Builder
	types map[string]typing
}

// operand is a translated expression.
type operand struct {
	*ir.Value
	kind  kind
	start small.Token
	plain bool // no operation has computed it
}

// Compile returns the IR of a program.
func Compile(path string, text []byte, report func(diag.Diagnostic)) (u *ir.Unit, err error) {
	err = small.Scan(path, text, lexicon, report, func(s *small.Scanner) {
		p := parser{small.NewBuilder(s), map[string]typing{small.Input: {kind: integer}}}
		for p.statement(); p.Tok.Kind != small.End; {
			p.statement()
		}
		p.Finish("return")
		p.checkReads()
		if p.types[result].kind == boolean {
			u = p.Unit(small.Boolean)
		} else {
			u = p.Unit(small.Integer)
		}
	})
	return u, err
}

// stmt = NAME "=" expr ";" | "return" NAME ";" | "nop" ";" | if | while
func (p *parser) statement() {
	switch first := p.Tok; {
	case p.Accept("if"):
		p.ifElse()
		return
	case p.Accept("while"):
		p.while()
		return
	case p.Accept("nop"):
	case p.Accept("return"):
		x := p.read(p.Take(small.Name, "a variable to return"))
		p.infer(first, x)
		p.At(first)
		p.Return(x.Value)
	default:
		p.Take(small.Name, "a statement")
		p.Expect("=")
		x := p.expression(0)
		if p.infer(first, x); x.plain {
			p.At(first)
			x.Value = p.Move(x.Value)
		}
		p.Write(first.Text, x.Value)
	}
	p.Expect(";")
}

// if = "if" expr block "else" block
func (p *parser) ifElse() {
	no, join := p.condition(), p.F.NewBlock()
	p.block()
	p.Jump(join)
	p.Expect("else")
	p.Block = no
	p.block()
	p.Jump(join)
	p.Block = join
}

// while = "while" expr block
func (p *parser) while() {
	test := p.F.NewBlock()
	p.Jump(test)
	p.Block = test
	done := p.condition()
	p.block()
	p.Jump(test)
	p.Block = done
}

// condition goes on where an expression is true, and returns where it is false.
func (p *parser) condition() *ir.Block {
	x := p.expression(0)
	if x.kind != boolean {
		p.Fatalf(x.start.Pos, "a condition must be bool, not %s", x.kind)
	}
	yes, no := p.F.NewBlock(), p.F.NewBlock()
	p.At(x.start)
	p.Here().Branch(x.Value, yes, no)
	p.Block = yes
	return no
}

// block = "{" stmt+ "}"
func (p *parser) block() {
	p.Enter()
	p.Expect("{")
	for p.statement(); !p.Is("}") && p.Tok.Kind != small.End; {
		p.statement()
	}
	p.Expect("}")
	p.Leave()
}

// levels lists the operators, loosest first.
var levels = [][]string{{"<", "=="}, {"+", "-"}, {"*"}}

// expr = expr op expr | primary
func (p *parser) expression(level int) operand {
	if level == len(levels) {
		return p.primary()
	}
	x := p.expression(level + 1)
	for slices.ContainsFunc(levels[level], p.Is) {
		token := p.Next()
		op, y := small.Operators[token.Text], p.expression(level+1)
		switch {
		case op.IsCompare() && x.kind != y.kind:
			p.Fatalf(token.Pos, "'%s' takes two of one type, not %s and %s", token.Text, x.kind, y.kind)
		case op.IsCompare():
			x.kind = boolean
		case x.kind != integer || y.kind != integer:
			p.Fatalf(token.Pos, "'%s' takes int and int, not %s and %s", token.Text, x.kind, y.kind)
		}
		p.At(token)
		x.Value, x.plain = p.Here().Emit(op, ir.I32, x.Value, y.Value), false
	}
	return x
}

// primary = NAME | NUMBER | "true" | "false" | "(" expr ")"
func (p *parser) primary() operand {
	switch first := p.Tok; {
	case first.Kind == small.Number:
		return operand{p.F.Int(int64(p.Value(p.Next()))), integer, first, true}
	case p.Accept("true"), p.Accept("false"):
		return operand{p.F.Bool(first.Text == "true"), boolean, first, true}
	case p.Accept("("):
		p.Enter()
		x := p.expression(0)
		p.Expect(")")
		p.Leave()
		x.start = first
		return x
	}
	return p.read(p.Take(small.Name, "an expression"))
}

// read relies on the text's order: a read that no assignment comes before in the
// text may also run before any.
func (p *parser) read(name small.Token) operand {
	t, known := p.types[name.Text]
	if !known {
		p.Fatalf(name.Pos, "'%s' is read before it is assigned", name.Text)
	}
	return operand{p.Read(name), t.kind, name, true}
}

// infer gives a variable, or the result, the one type that it has throughout.
func (p *parser) infer(name small.Token, x operand) {
	t, known := p.types[name.Text]
	switch earlier := p.With(t.at.Pos, "the type was inferred here"); {
	case !known:
		p.types[name.Text] = typing{x.kind, name}
	case t.kind == x.kind:
	case name.Text == result:
		earlier.Fatalf(x.start.Pos, "the program returns %s, and cannot also return %s", t.kind, x.kind)
	default:
		earlier.Fatalf(x.start.Pos, "'%s' is %s, and cannot be assigned %s", name.Text, t.kind, x.kind)
	}
}

// checkReads finds a read that some path reaches with no assignment. In SSA form
// that is one of the undefined value, or of a phi that leads back to it.
func (p *parser) checkReads() {
	users := map[*ir.Value][]*ir.Value{}
	for _, b := range p.F.Blocks {
		for _, phi := range b.Phis {
			for _, arg := range phi.Args {
				users[arg] = append(users[arg], phi)
			}
		}
	}
	undefined := map[*ir.Value]bool{}
	for work := []*ir.Value{p.F.Undef(ir.I32)}; len(work) > 0; work = work[1:] {
		if v := work[0]; !undefined[v] {
			undefined[v], work = true, append(work, users[v]...)
		}
	}
	for _, read := range p.Reads {
		if undefined[read.Value.Resolve()] {
			p.Fatalf(read.Name.Pos, "'%s' may be read before it is assigned", read.Name.Text)
		}
	}
}
