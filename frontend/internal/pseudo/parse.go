// Package pseudo translates Pseudo Assembly, plain or in SSA form, to IR.
package pseudo

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/small"
)

var lexicon = small.Lexicon{
	Keywords: []string{"ifn", "goto", "ret"},
	Pairs:    []string{"<-", "==", "!=", "<=", ">="}, // the last three only to be named in a message
	Lines:    true,
}

// resultRegister is what ret returns. Other registers are temporaries like any.
const resultRegister = "rret"

// line is a label with its instructions.
type line struct {
	label small.Token
	phis  []phi
	code  []instruction
}

// instruction is an assignment, unless it starts with a keyword.
type instruction struct {
	first  small.Token // the destination, or the keyword
	x, y   operand
	op     small.Token // empty for a move
	target small.Token
}

// operand is a name, or else a constant.
type operand struct {
	name     small.Token
	constant int32
}

type phi struct {
	dest   small.Token
	labels []small.Token
	args   map[string]operand // by label
}

type parser struct {
	*small.Scanner
	lines []*line
}

// Starts reports whether text starts as Pseudo Assembly does, with a label.
func Starts(text []byte) (labelled bool) {
	_ = small.Scan("", text, small.Lexicon{}, nil, func(s *small.Scanner) {
		s.Next()
		labelled = s.Is(":")
	})
	return labelled
}

// line = LABEL ":" instr+
func (p *parser) program() {
	for ; p.Tok.Kind != small.End || len(p.lines) == 0; p.skipLines() {
		if len(p.lines) == 0 && p.Tok.Kind != small.Name && p.Tok.Kind != small.Number {
			p.Expected("a label")
		}
		first := p.Next()
		if len(p.lines) == 0 || first.Kind == small.Number || first.Kind == small.Name && p.Is(":") {
			p.Expect(":")
			p.lines = append(p.lines, &line{label: canonical(first)})
			if p.skipLines(); p.Tok.Kind == small.End || p.Tok.Kind == small.Number {
				p.Expected("an instruction")
			}
			first = p.Next()
		}
		if p.instruction(p.lines[len(p.lines)-1], first); p.Tok.Kind != small.End {
			p.Take(small.Newline, "the end of the line")
		}
	}
}

func (p *parser) skipLines() {
	for p.Tok.Kind == small.Newline {
		p.Next()
	}
}

// instr = d "<-" s | d "<-" s op s | d "<-" phi | "ifn" s "goto" LABEL | "goto" LABEL | "ret"
func (p *parser) instruction(l *line, first small.Token) {
	in := instruction{first: canonical(first)}
	switch {
	case first.Kind == small.Name:
		p.Expect("<-")
		if in.x = p.operand(); in.x.name.Text == "phi" && p.Accept("(") {
			p.phi(l, in.first)
			return
		}
		if _, isOperator := small.Operators[p.Tok.Text]; isOperator {
			in.op, in.y = p.Next(), p.operand()
		} else if p.Tok.Kind == small.Symbol {
			p.Expected("one of + - * < ==")
		}
	case first.Text == "ifn":
		in.x = p.operand()
		p.Expect("goto")
		in.target = p.label()
	case first.Text == "goto":
		in.target = p.label()
	case first.Text != "ret":
		p.Fatalf(first.Pos, "expected an instruction, got '%s'", first.Text)
	}
	l.code = append(l.code, in)
}

// phi = "phi" "(" LABEL ":" s ("," LABEL ":" s)* ")"
func (p *parser) phi(l *line, dest small.Token) {
	if len(l.code) > 0 {
		p.Fatalf(dest.Pos, "a phi must come first under its label")
	}
	phi := phi{dest: dest, args: map[string]operand{}}
	for more := true; more; more = p.Accept(",") {
		from := p.label()
		if _, repeated := phi.args[from.Text]; repeated {
			p.Fatalf(from.Pos, "the phi names label %s twice", from.Text)
		}
		p.Expect(":")
		phi.labels, phi.args[from.Text] = append(phi.labels, from), p.operand()
	}
	p.Expect(")")
	l.phis = append(l.phis, phi)
}

func (p *parser) label() small.Token {
	if p.Tok.Kind == small.Name {
		return canonical(p.Next())
	}
	return canonical(p.Take(small.Number, "a label"))
}

// s = NAME | NUMBER | "-" NUMBER
func (p *parser) operand() operand {
	switch {
	case p.Tok.Kind == small.Name:
		return operand{name: canonical(p.Next())}
	case p.Accept("-"):
		return operand{constant: -p.Value(p.Take(small.Number, "a number"))}
	}
	return operand{constant: p.Value(p.Take(small.Number, "an operand"))}
}

// canonical gives one spelling to a name or a label that has several.
func canonical(tok small.Token) small.Token {
	if tok.Text == "r_ret" {
		tok.Text = resultRegister
	} else if tok.Kind == small.Number {
		last := len(tok.Text) - 1
		tok.Text = strings.TrimLeft(tok.Text[:last], "0") + tok.Text[last:]
	}
	return tok
}
