package parse

import (
	"slices"
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// This file has what vectors of ext_vector_type can do and others cannot.

// swizzle is some lanes of a vector object. Its node reads them, and an assignment
// to that node writes them instead.
type swizzle struct {
	setup  []*astpb.Expr // after which vector is a pointer to the object
	vector reusable
	lanes  []uint32
}

// swizzle applies x.name.
func (p *parser) swizzle(x operand, name lex.Token) operand {
	pos, lanes := name.Pos, lanesNamed(p.text(name.Val), x.t.Len)
	if lanes == nil {
		p.failf(pos, "'%s' names no lanes of '%s'", p.text(name.Val), x.t.Plain)
	}
	return p.selectLanes(x, lanes, pos)
}

func (p *parser) selectLanes(x operand, lanes []uint32, pos source.Pos) operand {
	s := &swizzle{lanes: lanes}
	switch outer := p.fn.swizzles[x.e]; {
	case outer != nil:
		s.setup, s.vector = outer.setup, outer.vector
		for i, lane := range lanes {
			lanes[i] = outer.lanes[min(int(lane), len(outer.lanes)-1)]
		}
	case len(lanes) == 1:
		return p.laneAt(x, lanes[0], pos)
	default:
		steps := sequence{p: p}
		s.vector = steps.save(p.pointerTo(x, ctype.PointerTo(x.t)))
		s.setup = steps.steps
	}
	if len(lanes) == 1 {
		return p.laneAt(p.indirect(p.after(s.setup, s.vector()), pos), lanes[0], pos)
	}
	z := p.after(s.setup, p.readLanes(s, pos))
	if x.lvalue || p.fn.swizzles[x.e] != nil {
		if p.fn.swizzles == nil {
			p.fn.swizzles = map[*astpb.Expr]*swizzle{}
		}
		p.fn.swizzles[z.e] = s
	}
	return z
}

// lanesNamed returns nil unless name selects some of n lanes. An odd number has one more, which is padding.
func lanesNamed(name string, n uint32) (lanes []uint32) {
	half := (n + 1) / 2
	if walk, ok := map[string][2]uint32{"lo": {0, 1}, "hi": {half, 1}, "even": {0, 2}, "odd": {1, 2}}[name]; ok && n > 1 {
		for i := range half {
			lanes = append(lanes, walk[0]+i*walk[1])
		}
		return lanes
	}
	alphabet := "xyzw"
	if name[0]|0x20 == 's' {
		alphabet, name = "0123456789abcdef", strings.ToLower(name[1:])
	} else if strings.Contains("rgba", name[:1]) {
		alphabet = "rgba"
	}
	for _, letter := range name {
		lane := uint32(strings.IndexRune(alphabet, letter))
		if lane >= n {
			return nil
		}
		lanes = append(lanes, lane)
	}
	return lanes
}

func (p *parser) laneAt(x operand, lane uint32, pos source.Pos) operand {
	return p.part(x, x.t.Elem.Qualified(x.t.Quals), lane*x.t.Elem.Size, pos)
}

func (p *parser) readLanes(s *swizzle, pos source.Pos) operand {
	t := p.types.VectorOf(s.vector().t.Elem.Elem, uint32(len(s.lanes)), true)
	return p.gather(t, pos, func(i int64) operand { return p.value(p.laneAt(p.indirect(s.vector(), pos), s.lanes[i], pos)) })
}

// assignLanes applies = or a compound assignment to a swizzle.
func (p *parser) assignLanes(op lex.Kind, x, y operand, pos source.Pos) operand {
	s := p.fn.swizzles[x.e]
	if len(slices.Compact(slices.Sorted(slices.Values(s.lanes)))) != len(s.lanes) {
		p.failOver(x, pos, "cannot assign to a lane twice")
	}
	steps := sequence{p: p, steps: slices.Clone(s.setup)}
	if op != lex.Assign {
		y = steps.save(y)()
		y = p.binary(op, p.readLanes(s, pos), y, pos)
	}
	value := steps.save(p.assignable(y, x.t, assigning))
	for i, lane := range s.lanes {
		steps.do(p.assign(p.laneAt(p.indirect(s.vector(), pos), lane, pos), p.laneAt(value(), uint32(i), pos), pos))
	}
	return steps.yield(value())
}

// logicalByLanes applies && or ||, and evaluates both operands.
func (p *parser) logicalByLanes(token lex.Kind, x, y operand, pos source.Pos) operand {
	x, y = p.value(x), p.value(y)
	t, op := p.operationType(lex.NotEq, x, y, pos), lex.Or
	if token == lex.AndAnd {
		op = lex.And
	}
	mask := func(x operand) operand {
		return p.binary(lex.NotEq, p.operandFor(astpb.Expr_NE, x, t), p.truth(false, pos), pos)
	}
	return p.binary(op, mask(x), mask(y), pos)
}

// selectByLanes parses the arms of ?:. As in OpenCL, the sign of each lane of the test chooses.
func (p *parser) selectByLanes(test operand) operand {
	pos, yes := test.pos, p.value(p.expression())
	p.expect(lex.Colon)
	no := p.value(p.conditional())
	t := p.operationType(lex.NotEq, yes, no, pos)
	if t.IsReal() && t.Width == 0 {
		t = p.types.VectorOf(t, test.t.Len, true)
	}
	if !test.t.Elem.IsInteger() || !isVector(t) || t.Len != test.t.Len || t.Size != test.t.Size {
		p.failOver(test, pos, "'%s' cannot choose between the lanes of '%s'", test.t, t)
	}
	steps, signed := sequence{p: p}, p.types.Integer(t.Elem.Size, true)
	mask, a, b := steps.save(test), steps.save(p.operandFor(astpb.Expr_NE, yes, t)), steps.save(p.operandFor(astpb.Expr_NE, no, t))
	return steps.yield(p.gather(t, pos, func(i int64) operand {
		lane := func(v reusable) operand { return p.value(p.laneAt(v(), uint32(i), pos)) }
		return p.choose(p.binary(lex.Less, p.convert(lane(mask), signed), p.truth(false, pos), pos), lane(a), lane(b))
	}))
}
