package parse

import "github.com/weircc/weir/proto/astpb"

// sequence spells out an operation as several steps.
type sequence struct {
	p     *parser
	steps []*astpb.Expr
}

// reusable yields a new node for the same value each time it is called.
type reusable func() operand

func (s *sequence) do(x operand) { s.steps = append(s.steps, x.e) }

// discard evaluates x, as the next step, if that has any effect.
func (s *sequence) discard(x operand) { s.steps = append(s.steps, s.p.effectsOf(x)...) }

// save evaluates x once, as the next step.
func (s *sequence) save(x operand) reusable {
	p := s.p
	x = p.value(x)
	if x.isConstant() {
		v := x.constantValue()
		return func() operand { return p.constant(x.t, v, x.pos) }
	}
	index := p.newLocal("", x.t, 0)
	s.do(p.store(p.local(index, x.t, x.pos), x))
	return func() operand { return p.value(p.local(index, x.t, x.pos)) }
}

// yield ends the sequence with its result.
func (s *sequence) yield(x operand) operand { return s.p.after(s.steps, x) }

// after returns the value of x, computed after some effects.
func (p *parser) after(effects []*astpb.Expr, x operand) operand {
	for i := len(effects) - 1; i >= 0; i-- {
		x = p.value(x)
		x = p.binaryNode(astpb.Expr_COMMA, x.t, operand{e: effects[i], pos: x.pos}, x, x.pos)
	}
	return x
}

// effectsOf returns what must be evaluated for an operand whose value is not needed.
func (p *parser) effectsOf(x operand) []*astpb.Expr {
	if !hasEffects(x.e) {
		return nil
	}
	return []*astpb.Expr{p.value(x).e}
}

// hasEffects reports whether evaluating e might do more than yield a value.
func hasEffects(e *astpb.Expr) bool {
	for ; e != nil; e = e.X {
		switch e.Op {
		case astpb.Expr_ASSIGN, astpb.Expr_UPDATE, astpb.Expr_CALL, astpb.Expr_BUILTIN,
			astpb.Expr_VA_ARG, astpb.Expr_STATEMENT, astpb.Expr_INIT:
			return true
		}
		if e.Volatile || hasEffects(e.Y) || hasEffects(e.GetOtherwise()) {
			return true
		}
	}
	return false
}
