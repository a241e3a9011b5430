package parse

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// switchCases collects the labels of a switch.
type switchCases struct {
	typ          *ctype.Type
	scope        uint32
	ranges       []caseRange
	defaultLabel *uint32
	defaultPos   source.Pos
}

type caseRange struct {
	low, high arith.Value
	label     uint32
	pos       source.Pos
}

// switchStatement parses switch ( expression ) statement.
func (p *parser) switchStatement() *astpb.Stmt {
	s := p.stmt(astpb.Stmt_SWITCH, p.advance())
	p.expect(lex.LParen)
	given := p.expression()
	x := p.promote(given)
	if !x.t.IsInteger() {
		p.failOver(x, x.pos, "a switch requires an integer, not '%s'", x.t)
	}
	p.expect(lex.RParen)
	c := &switchCases{typ: x.t, scope: p.fn.scope}
	outer := set(&p.fn.cases, c)
	s.Body = p.substatement()
	p.fn.cases = outer
	p.checkOverlaps(c)
	if given.t.Tag != nil && !x.isConstant() && p.isSound() {
		p.checkEnumerators(s, c, given)
	}
	if x.t.Size > 8 {
		x = p.selectWide(x, c)
	} else if x.t.Width != 0 {
		x = p.convert(x, p.types.Integer(max(x.t.Size, 4), x.t.Signed))
	}
	s.Expr, s.Cases = x.e, &astpb.Cases{DefaultLabel: c.defaultLabel, Cases: make([]*astpb.Case, len(c.ranges))}
	cases := make([]astpb.Case, len(c.ranges))
	for i, r := range c.ranges {
		cases[i].Low, cases[i].High, cases[i].Label = int64(r.low.Low), int64(r.high.Low), r.label
		s.Cases.Cases[i] = &cases[i]
	}
	return s
}

// caseLabel parses default :, or case constant (... constant)? :.
func (p *parser) caseLabel() {
	keyword, c := p.tok, p.fn.cases
	pos := p.advance()
	if c == nil {
		p.failf(pos, "'%s' is not in a switch", p.text(keyword.Val))
	}
	label := uint32(p.newLabel(0, pos))
	switch {
	case keyword.Kind == lex.Case:
		p.caseRange(c, label)
	case c.defaultLabel != nil:
		p.With(c.defaultPos, "previous default is here").Errorf(pos, "more than one default label in a switch")
	default:
		c.defaultLabel, c.defaultPos = &label, pos
	}
	p.expect(lex.Colon)
	p.checkEntry(c.scope, p.fn.scope, pos)
	p.placeLabel(int(label), pos)
}

func (p *parser) caseRange(c *switchCases, label uint32) {
	r := caseRange{pos: p.tok.Pos, label: label}
	r.low = p.caseValue(c)
	if r.high = r.low; p.accept(lex.Ellipsis) {
		r.high = p.caseValue(c)
	}
	if c.typ.Format().Order(r.low, r.high) <= 0 {
		c.ranges = append(c.ranges, r)
	} else {
		p.Warnf("empty-case-range", r.pos, "empty case range")
	}
}

func (p *parser) caseValue(c *switchCases) arith.Value {
	x := p.convert(p.requireConstant(p.conditional()), c.typ)
	defer p.recycle(x.e)
	return x.constantValue()
}

// checkOverlaps sorts the cases, and reports those that share a value.
func (p *parser) checkOverlaps(c *switchCases) {
	format := c.typ.Format()
	slices.SortFunc(c.ranges, func(a, b caseRange) int { return format.Order(a.low, b.low) })
	for i := 1; i < len(c.ranges); i++ {
		if a, b := c.ranges[i-1], c.ranges[i]; format.Order(a.high, b.low) >= 0 {
			if p.Before(b.pos, a.pos) {
				a.pos, b.pos = b.pos, a.pos
			}
			p.With(a.pos, "previous case is here").Errorf(b.pos, "duplicate case value %s", format.Big(b.low))
		}
	}
}

// selectWide turns a switch on a 128-bit x into one on the number of the case
// that a binary search finds, or -1.
func (p *parser) selectWide(x operand, c *switchCases) operand {
	steps := sequence{p: p}
	v := steps.save(x)
	var search func(from, to int) operand
	search = func(from, to int) operand {
		if from == to {
			return p.integer(p.types.Int, -1, x.pos)
		}
		i := (from + to) / 2
		below := p.binary(lex.Less, v(), p.constant(x.t, c.ranges[i].low, x.pos), x.pos)
		above := p.binary(lex.Greater, v(), p.constant(x.t, c.ranges[i].high, x.pos), x.pos)
		return p.choose(below, search(from, i), p.choose(above, search(i+1, to), p.integer(p.types.Int, int64(i), x.pos)))
	}
	selector := search(0, len(c.ranges))
	for i := range c.ranges {
		c.ranges[i].low, c.ranges[i].high = arith.Int(int64(i)), arith.Int(int64(i))
	}
	return steps.yield(selector)
}
