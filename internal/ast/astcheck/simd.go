package astcheck

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// isSimd reports whether the arguments name a SIMD instruction that takes the rest and yields a t.
func (c *checker) isSimd(args []*astpb.Expr, t *astpb.Type) bool {
	if len(args) == 0 || !isWord(c.expr(args[0])) || args[0].Op != astpb.Expr_CONST {
		return false
	}
	in := ir.SimdNumbered(args[0].Value)
	if len(in.Form) != len(args) || !isHeldAs(t, in.Type(0)) {
		return false
	}
	for i, arg := range args[1:] {
		if !isHeldAs(c.expr(arg), in.Type(i+1)) || in.Form[i+1] == 'k' && (arg.Op != astpb.Expr_CONST || !in.Accepts(arg.Value)) {
			return false
		}
	}
	return true
}

func isHeldAs(t *astpb.Type, held ir.Type) bool {
	switch {
	case int64(t.Size) != held.Size():
		return false
	case held == ir.V128:
		return t.Kind == astpb.Type_VECTOR
	}
	return isNumber(t) && isInteger(t) == held.IsInt()
}
