package warn

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// CheckComparison warns if an operand that may be negative is compared as an unsigned
// number. The types are promoted ones, but the nodes have not been converted.
func (c *Checker) CheckComparison(x, y Operand, equality bool, pos source.Pos) {
	if !c.chooseChecks().Signs || !x.Type.IsInteger() || !y.Type.IsInteger() || c.types.Common(x.Type, y.Type).Signed {
		return
	}
	signed, unsigned := x, y
	if !signed.Type.Signed {
		signed, unsigned = y, x
	}
	if !c.mayBeNegative(signed.Node, maxRangeDepth) {
		return
	}
	// A small number cannot be taken for a negative one.
	if _, constant := c.facts.Integer(unsigned.Node); equality && (constant || !c.isOpaque(unsigned.Node)) {
		return
	}
	// Such a comparison may have only one outcome, which is another fault.
	if !equality && (c.isExtreme(signed) || c.isExtreme(unsigned)) {
		return
	}
	c.ifInTree(signed.Node, c.unit.Over(x.First, y.Last), "sign-compare", pos, "comparison of integers of different signs: '%s' and '%s'", x.Type, y.Type)
}

const maxRangeDepth = 8

// isExtreme reports whether x is a constant whose bits are all the same.
func (c *Checker) isExtreme(x Operand) bool {
	value, constant := c.facts.Integer(x.Node)
	return constant && (value == 0 || (value+1)<<(64-min(x.Type.Format().Bits(), 64)) == 0)
}

// isOpaque reports whether e may have any value of its type.
func (c *Checker) isOpaque(e *astpb.Expr) bool {
	switch e.Op {
	case astpb.Expr_LOCAL, astpb.Expr_GLOBAL, astpb.Expr_DEREF:
		return true
	case astpb.Expr_CALL: // A call such as strlen("a") stands for a constant.
		args := e.GetCall().GetArgs()
		return len(args) == 0 || slices.ContainsFunc(args, func(arg *astpb.Expr) bool {
			_, isText := c.facts.Text(undecayed(arg))
			_, isNumber := c.facts.Integer(arg)
			return !isText && !isNumber
		})
	}
	return e.Op == astpb.Expr_MEMBER && e.GetBits() == nil
}

// mayBeNegative says no when in doubt.
func (c *Checker) mayBeNegative(e *astpb.Expr, depth int) bool {
	t := c.facts.TypeOf(e.Type)
	if !t.IsInteger() || !t.Signed || depth == 0 {
		return false
	}
	if value, constant := c.facts.Integer(e); constant {
		return int64(value) < 0
	}
	may := func(e *astpb.Expr) bool { return c.mayBeNegative(e, depth-1) }
	switch e.Op {
	case astpb.Expr_NEG, astpb.Expr_PTR_DIFF:
		return true
	case astpb.Expr_CONVERT, astpb.Expr_REM, astpb.Expr_SHL, astpb.Expr_SHR:
		return may(e.X)
	case astpb.Expr_ADD, astpb.Expr_SUB, astpb.Expr_MUL, astpb.Expr_DIV, astpb.Expr_OR, astpb.Expr_XOR:
		return may(e.X) || may(e.Y)
	case astpb.Expr_AND:
		return may(e.X) && may(e.Y)
	case astpb.Expr_CONDITIONAL:
		return may(e.Y) || may(e.GetOtherwise())
	}
	return c.isOpaque(e)
}

// CheckSubscript warns if element, at a constant index of an array, is outside it. An array
// of at most one element may be an old spelling of a flexible member.
func (c *Checker) CheckSubscript(element Operand, array *ctype.Type, index int64) {
	length := int64(array.Len)
	if array.Incomplete || array.Length != nil || length <= 1 || index >= 0 && index < length {
		return
	}
	// The address at the end is valid, and that of a scalar leaves no node to evaluate.
	warn := c.IfEvaluated
	if index == length {
		if !element.Type.IsScalar() {
			return
		}
		warn = c.ifInTree
	}
	warn(element.Node, c.unit.Over(element.First, element.Last), "array-bounds", element.First, "index %d is outside the array, which has type '%s'", index, array)
}
