package warn

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// CheckDiscarded looks at an expression whose value is not used.
func (f *Function) CheckDiscarded(x Operand) {
	switch e := x.Node; {
	case e.Op == astpb.Expr_ASSIGN || e.Op == astpb.Expr_UPDATE:
		if f.Wants.Unused && e.X.Op == astpb.Expr_LOCAL && !e.X.Volatile {
			f.stores[e.X.Value]++
		}
	case !f.Wants.UnusedValue:
	case e.Op == astpb.Expr_CALL:
		if s := f.checker.callee(e.X); s.UseResult && x.Type.Kind != ctype.Void {
			f.warnOver(x, "unused-result", "the result of '%s' should not be ignored", s.Name)
		}
	case x.First.InMacro() || x.Last.InMacro() || e.Volatile: // A macro may serve as a statement and as a value.
	case e.Op == astpb.Expr_EQ:
		f.warnOver(x, "unused-comparison", "comparison result unused; did you mean '='?")
	case e.Op > astpb.Expr_EQ && e.Op <= astpb.Expr_GE:
		f.warnOver(x, "unused-comparison", "comparison result unused")
	case e.Op >= astpb.Expr_LOCAL && e.Op <= astpb.Expr_MEMBER, e.Op >= astpb.Expr_NEG && e.Op <= astpb.Expr_PTR_DIFF,
		e.Op == astpb.Expr_ADDRESS:
		f.warnOver(x, "unused-value", "expression result unused")
	}
}

// Name is a variable or a typedef that a function declares.
type Name struct {
	Text string
	Pos  source.Pos
	// Local is the index of a local, if IsLocal is set.
	Local                           int64
	IsLocal, IsParameter, IsTypedef bool
	Mentions                        uint32
}

// CheckUse warns of a name whose scope ends, if nothing has needed it.
func (f *Function) CheckUse(n Name) {
	what := "variable"
	if n.IsParameter {
		what = "parameter"
	}
	switch u := f.checker.unit; {
	case n.Mentions == 0 && n.IsTypedef:
		u.Warnf("unused-local-typedef", n.Pos, "unused typedef '%s'", n.Text)
	case n.Mentions == 0:
		u.Warnf("unused-"+what, n.Pos, "unused %s '%s'", what, n.Text)
	case n.IsLocal && n.Mentions == f.stores[n.Local]:
		u.Warnf("unused-but-set-"+what, n.Pos, "%s '%s' is set but not used", what, n.Text)
	}
}
