package warn

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/proto/astpb"
)

// CheckReturnedPointer warns of a pointer to one of the locals, which the return
// is about to end.
func (f *Function) CheckReturnedPointer(x Operand, locals []*astpb.Local) {
	e := x.Node
	for e.Op == astpb.Expr_PTR_ADD || e.Op == astpb.Expr_CONVERT && f.checker.facts.TypeOf(e.X.Type).Kind == ctype.Pointer {
		e = e.X
	}
	if e.Op != astpb.Expr_ADDRESS {
		return
	}
	for e = e.X; e.Op == astpb.Expr_MEMBER; {
		e = e.X
	}
	if e.Op == astpb.Expr_LOCAL && e.Value >= 0 {
		f.warnOver(x, "return-stack-address", "returning the address of '%s', which ends with the call", locals[e.Value].Name)
	}
}
