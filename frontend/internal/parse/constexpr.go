package parse

import (
	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
)

// This file has the constraints on constexpr objects (6.7.2). An object that breaks one
// still has a meaning, as a static const one.

func (p *parser) checkConstexprType(t *ctype.Type, threadLocal bool, pos source.Pos) {
	if threadLocal {
		p.Warnf("invalid-constexpr", pos, "a constexpr object cannot be thread-local")
	} else if hasUnsteadyPart(t, map[*ctype.Tag]bool{}) {
		p.Warnf("invalid-constexpr", pos, "a constexpr object cannot have type '%s'", t)
	}
}

func hasUnsteadyPart(t *ctype.Type, seen map[*ctype.Tag]bool) bool {
	if t = t.Innermost(); t.Quals&^ctype.Const != 0 || t.VariablyModified {
		return true
	}
	if !t.IsRecord() || seen[t.Tag] {
		return false
	}
	seen[t.Tag] = true
	for i := range t.Tag.Fields {
		if hasUnsteadyPart(t.Tag.Fields[i].Type, seen) {
			return true
		}
	}
	return false
}

// checkConstexprValue requires that a part can hold x unchanged.
func (p *parser) checkConstexprValue(part place, x operand) {
	t := part.typ.Plain
	if !t.IsScalar() || !x.t.IsScalar() {
		return
	}
	switch c, ok := p.evaluate(x.e); {
	case !ok:
	case t.Kind == ctype.Pointer:
		if c != (constant{}) {
			p.over(x).Warnf("invalid-constexpr", x.pos, "a constexpr pointer must be null")
		}
	case !x.t.IsArithmetic():
	case t.IsInteger() && !x.t.IsInteger(), t.IsFloat() && !x.t.IsReal():
		p.over(x).Warnf("invalid-constexpr", x.pos, "a constexpr '%s' cannot be initialised with '%s'", t, x.t)
	default:
		from, to := x.t.Component().Format(), t.Component().Format()
		if part.bits != nil {
			to.Width = uint8(part.bits.Width)
		} else if t.Kind == ctype.Bool {
			to.Width = 1
		}
		if !convertsExactly(c.Real, from, to) || !convertsExactly(c.Imag, from, to) {
			p.over(x).Warnf("invalid-constexpr", x.pos, "a constexpr '%s' cannot hold this value exactly", t)
		}
	}
}

func convertsExactly(v arith.Value, from, to arith.Format) bool {
	if from.Class == arith.Float && from.IsNaN(v) {
		return true
	}
	converted := arith.Convert(v, from, to)
	return arith.Convert(converted, to, from) == v && from.IsNegative(v) == to.IsNegative(converted)
}
