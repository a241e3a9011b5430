package lower

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// This file lowers __int128 and long double. What takes more than a few
// operations calls a support routine of libc, by the name that other compilers
// use for it.

func (l *lowerer) halves(address *ir.Value) (low, high *ir.Value) {
	return l.load(memory(address, 0, typeUint64)), l.load(memory(address, 8, typeUint64))
}

func (l *lowerer) storeHalves(address *ir.Value, offset int64, low, high *ir.Value) {
	l.store(memory(address, offset, typeUint64), low)
	l.store(memory(address, offset+8, typeUint64), high)
}

func (l *lowerer) wide(low, high *ir.Value) *ir.Value {
	slot := l.temp(wideSize, wideSize)
	l.storeHalves(slot, 0, low, high)
	return slot
}

func (l *lowerer) int128Binary(op astpb.Expr_Op, x, y operand) *ir.Value {
	sign := pick(x.t.Signed, "", "u")
	switch op {
	case astpb.Expr_MUL:
		return l.support("__multi3", x.t, x, y)
	case astpb.Expr_DIV:
		return l.support("__"+sign+"divti3", x.t, x, y)
	case astpb.Expr_REM:
		return l.support("__"+sign+"modti3", x.t, x, y)
	}
	xLow, xHigh := l.halves(x.v)
	yLow, yHigh := l.halves(y.v)
	carry := func(a, b *ir.Value) *ir.Value { return l.resize(l.op(ir.LtU, a, b), ir.I64, false) }
	switch op {
	case astpb.Expr_ADD:
		low := l.op(ir.Add, xLow, yLow)
		return l.wide(low, l.op(ir.Add, l.op(ir.Add, xHigh, yHigh), carry(low, xLow)))
	case astpb.Expr_SUB:
		return l.wide(l.op(ir.Sub, xLow, yLow), l.op(ir.Sub, l.op(ir.Sub, xHigh, yHigh), carry(xLow, yLow)))
	case astpb.Expr_SHL, astpb.Expr_SHR:
		return l.wide(l.shift128(binaryOp(op, x.t), xLow, xHigh, yLow))
	}
	low, high := l.op(binaryOps[op].unsigned, xLow, yLow), l.op(binaryOp(op, x.t), xHigh, yHigh)
	if isComparison(op) {
		return l.emit(ir.Select, ir.I32, low, high, l.op(ir.Eq, xHigh, yHigh))
	}
	return l.wide(low, high)
}

// shift128 has no branches, so that a constant count folds it to plain shifts.
// A 64-bit shift takes its count modulo 64.
func (l *lowerer) shift128(op ir.Op, low, high, count *ir.Value) (newLow, newHigh *ir.Value) {
	far := l.opConst(ir.Ne, l.opConst(ir.And, count, 64), 0)
	choose := func(ifFar, ifNear *ir.Value) *ir.Value { return l.emit(ir.Select, ir.I64, ifFar, ifNear, far) }
	// The bits that cross over move by 64-count, in two steps in case that is 64.
	crossing := func(op ir.Op, x *ir.Value) *ir.Value {
		return l.op(op, l.opConst(op, x, 1), l.opConst(ir.Xor, count, 63))
	}
	fill := l.f.Const(ir.I64, 0)
	if op == ir.Shl {
		moved := l.op(ir.Shl, low, count)
		return choose(fill, moved), choose(moved, l.op(ir.Or, l.op(ir.Shl, high, count), crossing(ir.ShrU, low)))
	}
	if op == ir.ShrS {
		fill = l.opConst(ir.ShrS, high, 63)
	}
	moved := l.op(op, high, count)
	return choose(moved, l.op(ir.Or, l.op(ir.ShrU, low, count), crossing(ir.Shl, high))), choose(fill, moved)
}

var quadRoutines = [...]string{
	astpb.Expr_ADD: "__addtf3", astpb.Expr_SUB: "__subtf3", astpb.Expr_MUL: "__multf3", astpb.Expr_DIV: "__divtf3",
	astpb.Expr_EQ: "__eqtf2", astpb.Expr_NE: "__netf2",
	astpb.Expr_LT: "__lttf2", astpb.Expr_LE: "__letf2", astpb.Expr_GT: "__gttf2", astpb.Expr_GE: "__getf2",
}

func (l *lowerer) quadBinary(op astpb.Expr_Op, x, y operand) *ir.Value {
	if isComparison(op) { // the routine's result relates to zero as x does to y
		return l.opConst(binaryOps[op].signed, l.support(quadRoutines[op], typeInt, x, y), 0)
	}
	return l.support(quadRoutines[op], x.t, x, y)
}

// mode returns the letters for t in the name of a support routine.
func mode(t *ctype) string {
	return [...]string{4: "s", 8: "d", 16: "t"}[t.Size] + pick(isFloat(t), "f", "i")
}

func (l *lowerer) convertWide(x operand, to *ctype) *ir.Value {
	from := x.t
	switch {
	case from.Size == to.Size && isFloat(from) == isFloat(to):
		return x.v
	case !isFloat(from) && isWide(to) && !isFloat(to):
		low := l.resize(x.v, ir.I64, from.Signed)
		if from.Signed {
			return l.wide(low, l.opConst(ir.ShrS, low, 63))
		}
		return l.wide(low, l.f.Const(ir.I64, 0))
	case !isFloat(from) && !isFloat(to):
		return l.convert(operand{l.load(memory(x.v, 0, typeUint64)), typeUint64}, to)
	case from.Size < 4:
		return l.convertWide(operand{x.v, typeInt}, to)
	case to.Size < 4:
		return l.narrow(l.convertWide(x, typeInt), to)
	case !isFloat(from):
		return l.support("__float"+pick(from.Signed, "", "un")+mode(from)+mode(to), to, x)
	case !isFloat(to):
		return l.support("__fix"+pick(to.Signed, "", "uns")+mode(from)+mode(to), to, x)
	}
	return l.support(pick(isWide(to), "__extend", "__trunc")+mode(from)+mode(to)+"2", to, x)
}
