package tac

import (
	"fmt"

	"github.com/weircc/weir/proto/astpb"
)

// temp is a temporary. Unless they are named naively, an expression leaves its
// value in the first one that was free, and all above that are free again.
type temp int

func (t temp) String() string { return fmt.Sprintf("t%d", int(t)) }

// release frees the temporaries from first up.
func (g *generator) release(first temp) {
	if g.temps != Naive {
		g.top = first
	}
}

// take releases the temporaries from first up, and returns one for a result.
func (g *generator) take(first temp) temp {
	g.release(first)
	g.top++
	g.most = max(g.most, g.top)
	return g.top - 1
}

// compute is take, with an instruction that sets the result.
func (g *generator) compute(first temp, format string, args ...any) temp {
	t := g.take(first)
	g.emit("%s = %s", t, fmt.Sprintf(format, args...))
	return t
}

// rework is compute for a result that takes the place of x, whatever is above it.
func (g *generator) rework(x temp, format string, args ...any) temp {
	if g.temps == Naive {
		x = g.take(x)
	}
	g.emit("%s = %s", x, fmt.Sprintf(format, args...))
	return x
}

// settle is take for a result that is in x already.
func (g *generator) settle(first, x temp) temp {
	if g.temps == Naive {
		return x
	}
	g.move(g.take(first), x)
	return first
}

func (g *generator) move(to, from temp) {
	if to != from {
		g.emit("%s = %s", to, from)
	}
}

// both evaluates the two operands of an operation.
func (g *generator) both(x, y *astpb.Expr) (temp, temp) {
	if g.temps == Weighted {
		if left, right := g.cost(x), g.cost(y); right.weight > left.weight && !left.effects && !right.effects {
			second := g.value(y)
			return g.value(x), second
		}
	}
	return g.value(x), g.value(y)
}

// cost is what decides the order of operands.
type cost struct {
	weight  int32 // the temporaries that the better order takes
	effects bool
}

func (g *generator) cost(e *astpb.Expr) cost {
	if e == nil {
		return cost{}
	}
	c, known := g.costs[e]
	if known {
		return c
	}
	x, y, z := g.cost(e.X), g.cost(e.Y), g.cost(e.GetOtherwise())
	c = cost{max(x.weight, y.weight, z.weight, 1), x.effects || y.effects || z.effects || e.Volatile}
	switch e.Op {
	case astpb.Expr_ASSIGN, astpb.Expr_UPDATE, astpb.Expr_INIT, astpb.Expr_CALL, astpb.Expr_BUILTIN, astpb.Expr_STATEMENT:
		c.effects = true
	case astpb.Expr_LOGICAL_AND, astpb.Expr_LOGICAL_OR, astpb.Expr_CONDITIONAL, astpb.Expr_COMMA:
		// These hold no operand while they evaluate another.
	default:
		if x.weight == y.weight {
			c.weight = x.weight + 1
		}
	}
	g.costs[e] = c
	return c
}
