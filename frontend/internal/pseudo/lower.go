package pseudo

import (
	"github.com/weircc/weir/frontend/internal/small"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
)

// lowerer treats the phis of the text as parallel assignments on the edges into
// their label. The SSA builder then places phis of its own, so plain code, SSA
// form and any mixture of the two all take one path.
type lowerer struct {
	*small.Builder
	labels map[string]*label
	gaps   []gap
}

type label struct {
	*line
	block *ir.Block // nil if control only falls into it
	from  map[string]bool
}

// gap is an edge for which a phi has no value.
type gap struct {
	edge *ir.Block
	dest small.Token
	from string
}

// Compile returns the IR of a program.
func Compile(path string, text []byte, report func(diag.Diagnostic)) (u *ir.Unit, err error) {
	err = small.Scan(path, text, lexicon, report, func(s *small.Scanner) {
		p := parser{Scanner: s}
		p.skipLines()
		l := lowerer{Builder: small.NewBuilder(s), labels: map[string]*label{}}
		p.program()
		l.declare(p.lines)
		l.lower(p.lines)
		l.Finish("ret")
		l.check(p.lines)
		u = l.Unit(small.Integer)
	})
	return u, err
}

// declare gives a block to each label that needs one.
func (l *lowerer) declare(lines []*line) {
	for _, line := range lines {
		if earlier := l.labels[line.label.Text]; earlier != nil {
			l.With(earlier.label.Pos, "it was first defined here").Fatalf(line.label.Pos, "label %s is defined twice", line.label.Text)
		}
		l.labels[line.label.Text] = &label{line: line}
	}
	for _, line := range lines {
		if len(line.phis) > 0 {
			l.needBlock(line.label)
		}
		for _, in := range line.code {
			if in.target.Text != "" {
				l.needBlock(in.target)
			}
		}
		assigned := map[string]bool{}
		for _, phi := range line.phis {
			if assigned[phi.dest.Text] {
				l.Fatalf(phi.dest.Pos, "two phis of one label assign '%s'", phi.dest.Text)
			}
			assigned[phi.dest.Text] = true
		}
	}
}

func (l *lowerer) needBlock(name small.Token) {
	if to := l.labels[name.Text]; to == nil {
		l.Fatalf(name.Pos, "there is no label %s", name.Text)
	} else if to.block == nil {
		to.block, to.from = l.F.NewBlock(), map[string]bool{}
	}
}

func (l *lowerer) lower(lines []*line) {
	if phis := lines[0].phis; len(phis) > 0 {
		l.Fatalf(phis[0].dest.Pos, "a phi cannot be under the first label, which control enters from none")
	}
	previous := ""
	for _, line := range lines {
		if to := l.labels[line.label.Text]; to.block != nil {
			if l.Block != nil {
				l.follow(previous, to)
			}
			l.Block = to.block
		}
		previous = line.label.Text
		for _, in := range line.code {
			l.instruction(previous, in)
		}
	}
}

func (l *lowerer) instruction(at string, in instruction) {
	switch l.At(in.first); in.first.Text {
	case "ret":
		l.Return(l.Read(small.Token{Text: resultRegister, Pos: in.first.Pos}))
	case "goto":
		l.follow(at, l.labels[in.target.Text])
	case "ifn":
		x, next, edge := l.operand(in.x), l.F.NewBlock(), l.F.NewBlock()
		l.Here().Branch(x, next, edge)
		l.Block = edge
		l.follow(at, l.labels[in.target.Text])
		l.Block = next
	default:
		if x := l.operand(in.x); in.op.Text == "" {
			l.Write(in.first.Text, l.Move(x))
		} else {
			l.Write(in.first.Text, l.Here().Emit(small.Operators[in.op.Text], ir.I32, x, l.operand(in.y)))
		}
	}
}

func (l *lowerer) operand(x operand) *ir.Value {
	if x.name.Text == "" {
		return l.F.Int(int64(x.constant))
	}
	return l.Read(x.name)
}

// follow takes an edge. Its phis all read before any writes. They may read what
// nothing has assigned, as unpruned SSA form does.
func (l *lowerer) follow(from string, to *label) {
	edge, values := l.Here(), make([]*ir.Value, len(to.phis))
	for i, phi := range to.phis {
		arg, given := phi.args[from]
		if !given {
			l.gaps = append(l.gaps, gap{edge, phi.dest, from})
		}
		if values[i] = l.F.Int(int64(arg.constant)); arg.name.Text != "" {
			values[i] = l.Peek(arg.name.Text)
		}
	}
	for i, phi := range to.phis {
		l.Write(phi.dest.Text, values[i])
	}
	to.from[from] = true
	l.Jump(to.block)
}

func (l *lowerer) check(lines []*line) {
	for _, line := range lines {
		for _, phi := range line.phis {
			for _, from := range phi.labels {
				if !l.labels[line.label.Text].from[from.Text] {
					l.Fatalf(from.Pos, "control does not come to label %s from label %s", line.label.Text, from.Text)
				}
			}
		}
	}
	for _, gap := range l.gaps {
		if l.Reachable(gap.edge) {
			l.Fatalf(gap.dest.Pos, "the phi has no value for control that comes from label %s", gap.from)
		}
	}
	for _, read := range l.Reads {
		if read.Value.Resolve().Op == ir.Undef {
			l.Fatalf(read.Name.Pos, "'%s' is read, but no assignment to it leads here", read.Name.Text)
		}
	}
}
