package lower

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/ssa"
	"github.com/weircc/weir/proto/astpb"
)

// target is where a break or continue goes.
type target struct {
	block *ir.Block
	scope uint32
}

// computedGoto is the one block through which every goto *p of a function goes.
type computedGoto struct {
	block   *ir.Block
	address ssa.Var
}

func (l *lowerer) stmt(s *astpb.Stmt) {
	if s == nil {
		return
	}
	temps := len(l.temps)
	if l.f.Start != nil {
		l.moveTo(s.File, s.Line, s.Column)
	}
	switch s.Kind {
	case astpb.Stmt_BLOCK:
		l.blockStmt(s)
	case astpb.Stmt_EXPR:
		l.effect(s.Expr)
	case astpb.Stmt_IF:
		l.ifStmt(s)
	case astpb.Stmt_WHILE, astpb.Stmt_DO:
		l.loop(s)
	case astpb.Stmt_SWITCH:
		l.switchStmt(s)
	case astpb.Stmt_LABEL:
		l.jump(l.labelBlock(s.Label))
		l.b = l.labelBlock(s.Label)
	case astpb.Stmt_GOTO:
		l.goTo(target{l.labelBlock(s.Label), l.tree.Labels[s.Label].Scope})
	case astpb.Stmt_COMPUTED_GOTO:
		l.computedGotoStmt(s)
	case astpb.Stmt_BREAK:
		l.goTo(l.breakTo)
	case astpb.Stmt_CONTINUE:
		l.goTo(l.continueTo)
	case astpb.Stmt_RETURN:
		var x *ir.Value
		if s.Expr != nil {
			x = l.value(s.Expr)
		}
		l.returnValue(x)
	default:
		panic(fmt.Sprint("unknown kind of statement ", s.Kind))
	}
	l.releaseTemps(temps)
}

func (l *lowerer) goTo(to target) {
	l.leaveScopes(to.scope)
	l.jump(to.block)
}

// cond branches on a full expression, and ends its temporaries on both paths.
func (l *lowerer) cond(e *astpb.Expr, yes, no *ir.Block) {
	temps := len(l.temps)
	l.test(e, yes, no)
	for _, b := range []*ir.Block{yes, no} {
		for _, slot := range l.temps[temps:] {
			if len(b.Code) == 0 || !b.Term().Op.IsTerminator() {
				b.Emit(ir.Dead, ir.Void, slot)
			}
		}
	}
	l.temps = l.temps[:temps]
}

func (l *lowerer) ifStmt(s *astpb.Stmt) {
	then, end := l.f.NewBlock(), l.f.NewBlock()
	otherwise := end
	if s.Otherwise != nil {
		otherwise = l.f.NewBlock()
	}
	l.cond(s.Expr, then, otherwise)
	l.b = then
	l.stmt(s.Body)
	l.jump(end)
	if s.Otherwise != nil {
		l.b = otherwise
		l.stmt(s.Otherwise)
		l.jump(end)
	}
	l.b = end
}

func (l *lowerer) loop(s *astpb.Stmt) {
	head, next, end := l.f.NewBlock(), l.f.NewBlock(), l.f.NewBlock()
	l.jump(head)
	l.b = head
	if s.Kind == astpb.Stmt_WHILE && s.Expr != nil {
		body := l.f.NewBlock()
		l.cond(s.Expr, body, end)
		l.b = body
	}
	breakTo, continueTo := l.breakTo, l.continueTo
	l.breakTo, l.continueTo = target{end, l.scope}, target{next, l.scope}
	l.stmt(s.Body)
	l.breakTo, l.continueTo = breakTo, continueTo
	l.jump(next)
	l.b = next
	if s.Kind == astpb.Stmt_DO {
		l.cond(s.Expr, head, end)
	} else {
		if s.Step != nil {
			temps := len(l.temps)
			l.effect(s.Step)
			l.releaseTemps(temps)
		}
		l.jump(head)
	}
	l.b = end
}

type switchCase struct {
	ir.Case
	to *ir.Block
}

func (l *lowerer) switchStmt(s *astpb.Stmt) {
	x, end := l.value(s.Expr), l.f.NewBlock()
	caseBlock := func(id uint32) *ir.Block {
		l.markEntered(l.tree.Labels[id].Scope)
		return l.labelBlock(id)
	}
	otherwise := end
	if s.Cases != nil && s.Cases.DefaultLabel != nil {
		otherwise = caseBlock(*s.Cases.DefaultLabel)
	}
	var cases []switchCase
	for _, c := range s.Cases.GetCases() {
		to, low, high := caseBlock(c.Label), uint64(c.Low)&x.Type.Mask(), uint64(c.High)&x.Type.Mask()
		if low > high { // a signed range around zero
			cases = append(cases, switchCase{ir.Case{Low: low, High: x.Type.Mask()}, to})
			low = 0
		}
		cases = append(cases, switchCase{ir.Case{Low: low, High: high}, to})
	}
	l.dispatch(x, otherwise, cases)

	breakTo := l.breakTo
	l.breakTo = target{end, l.scope}
	l.stmt(s.Body)
	l.breakTo = breakTo
	l.jump(end)
	l.b = end
}

func (l *lowerer) dispatch(x *ir.Value, otherwise *ir.Block, cases []switchCase) {
	slices.SortFunc(cases, func(a, b switchCase) int { return cmp.Compare(a.Low, b.Low) })
	b := l.block()
	l.terminate(ir.Switch, x)
	b.AddSucc(otherwise)
	for _, c := range cases {
		b.Cases = append(b.Cases, c.Case)
		b.AddSucc(c.to)
	}
	if x.Op == ir.Const {
		b.TakeOnly(b.SuccFor(x))
	}
}

func (l *lowerer) labelBlock(id uint32) *ir.Block {
	if l.labels[id] == nil {
		l.labels[id] = l.f.NewBlock()
	}
	return l.labels[id]
}

func (l *lowerer) computedGotoStmt(s *astpb.Stmt) {
	if l.computedGoto == nil {
		l.computedGoto = &computedGoto{l.f.NewBlock(), l.vars.NewVar(ir.I32)}
	}
	address := l.value(s.Expr)
	l.vars.Write(l.computedGoto.address, l.block(), address)
	l.jump(l.computedGoto.block)
}

// finishJumps fills in the block of the computed gotos.
func (l *lowerer) finishJumps() {
	if l.computedGoto == nil {
		return
	}
	var cases []switchCase
	for id, label := range l.tree.Labels {
		if label.AddressTaken {
			l.markEntered(label.Scope)
			cases = append(cases, switchCase{ir.Case{Low: uint64(id) + 1, High: uint64(id) + 1}, l.labelBlock(uint32(id))})
		}
	}
	nowhere := l.f.NewBlock()
	nowhere.Emit(ir.Trap, ir.Void)
	l.b = l.computedGoto.block
	l.dispatch(l.vars.Read(l.computedGoto.address, l.b), nowhere, cases)
}
