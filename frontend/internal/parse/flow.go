package parse

import "github.com/weircc/weir/proto/astpb"

// fallsOff reports whether control may reach the end of a function's body.
// It takes every label to be reachable.
func fallsOff(body *astpb.Stmt) bool { return new(flow).through(body, true) }

// flow records how the innermost loop or switch is left early.
type flow struct{ breaks, continues bool }

// through reports whether the end of s is reachable, given whether its start is.
func (f *flow) through(s *astpb.Stmt, live bool) bool {
	switch s.GetKind() {
	case astpb.Stmt_BLOCK:
		for _, item := range s.GetList() {
			live = f.through(item, live)
		}
		return live
	case astpb.Stmt_EXPR:
		return live && !neverReturns(s.Expr)
	case astpb.Stmt_IF:
		then := f.through(s.Body, live && mayBe(s.Expr, true))
		return f.through(s.Otherwise, live && mayBe(s.Expr, false)) || then
	case astpb.Stmt_WHILE, astpb.Stmt_DO:
		var loop flow
		tested := loop.through(s.Body, live) || loop.continues || live && s.Kind == astpb.Stmt_WHILE
		return loop.breaks || tested && mayBe(s.Expr, false)
	case astpb.Stmt_SWITCH:
		// Without a default, the cases are trusted to cover every value.
		var inner flow
		ends := inner.through(s.Body, false)
		f.continues = f.continues || inner.continues
		return ends || inner.breaks
	case astpb.Stmt_LABEL:
		return true
	case astpb.Stmt_BREAK:
		f.breaks = f.breaks || live
	case astpb.Stmt_CONTINUE:
		f.continues = f.continues || live
	}
	return false
}

// mayBe reports whether a condition, which holds if absent, may have a truth value.
func mayBe(e *astpb.Expr, truth bool) bool {
	if e == nil {
		return truth
	}
	return e.Op != astpb.Expr_CONST || (e.Value != 0) == truth
}

func neverReturns(e *astpb.Expr) bool {
	switch e.Op {
	case astpb.Expr_CALL:
		return e.GetCall().NoReturn
	case astpb.Expr_BUILTIN:
		kind := e.GetBuiltin().Kind
		return kind == astpb.Builtin_TRAP || kind == astpb.Builtin_UNREACHABLE || kind == astpb.Builtin_LONGJMP
	case astpb.Expr_CONVERT:
		return neverReturns(e.X)
	case astpb.Expr_COMMA:
		return neverReturns(e.X) || neverReturns(e.Y)
	case astpb.Expr_CONDITIONAL:
		return neverReturns(e.Y) && neverReturns(e.GetOtherwise())
	case astpb.Expr_STATEMENT:
		return !fallsOff(e.GetStmt())
	}
	return false
}
