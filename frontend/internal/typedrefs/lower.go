package typedrefs

import (
	"fmt"

	"github.com/weircc/weir/frontend/internal/small"
	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/ssa"
	"github.com/weircc/weir/proto/trefpb"
)

// lowerer converts closures. Every value is one word. A variable in C lives in a
// cell on the heap, and any other is an SSA variable. A closure is the address of
// its code, then those of the cells of F. The code takes the closure and the
// argument.
type lowerer struct {
	*trefast.Tree
	unit  *ir.Unit
	code  []*ir.Symbol // by function
	cells []*ir.Value  // by variable, within its owner
	named []ssa.Var    // likewise

	function *trefast.Func
	f        *ir.Func
	b        *ir.Block
	vars     ssa.Builder
}

var operations = [...]ir.Op{
	trefpb.Expr_ADD: ir.Add, trefpb.Expr_SUB: ir.Sub, trefpb.Expr_MUL: ir.Mul, trefpb.Expr_EQ: ir.Eq, trefpb.Expr_NE: ir.Ne,
	trefpb.Expr_LT: ir.LtS, trefpb.Expr_GT: ir.GtS, trefpb.Expr_LE: ir.LeS, trefpb.Expr_GE: ir.GeS,
}

var results = [...]small.Result{
	trefast.Int: small.Integer, trefast.Boolean: small.Boolean,
	trefast.Null: {"null", "null"}, trefast.FirstFunction: {"<function>", "<function>"},
}

// Lower returns the IR of a program.
func Lower(tree *trefast.Tree) *ir.Unit {
	l := &lowerer{Tree: tree, cells: make([]*ir.Value, len(tree.Vars)), named: make([]ssa.Var, len(tree.Vars))}
	program := small.NewProgram(l.place(tree.Body))
	l.unit = small.Wrap(program, small.Runtime{Result: results[min(tree.Body.Type, trefast.FirstFunction)], Heap: len(tree.Funcs) > 1})
	l.code = []*ir.Symbol{program.Sym}
	signature := &ir.Signature{Params: []ir.Type{ir.I32, ir.I32}, Result: ir.I32}
	for _, function := range tree.Funcs[1:] {
		// The number keeps it apart from the names that the optimiser knows.
		s := l.unit.Add(&ir.Symbol{Name: fmt.Sprintf("%s.%d", tree.Name(function), function.Index), Sig: signature, Linkage: ir.Internal})
		s.Func = ir.NewFunc(s, signature.Params)
		s.Func.Start, l.code = l.place(function.Letrec), append(l.code, s)
	}
	for _, function := range tree.Funcs {
		l.define(function)
	}
	return l.unit
}

func (l *lowerer) place(e *trefpb.Expr) *ir.Pos {
	return &ir.Pos{File: l.File, Line: e.Line, Column: e.Column}
}

func (l *lowerer) define(function *trefast.Func) {
	l.function, l.f = function, l.code[function.Index].Func
	l.b, l.f.Here = l.f.NewBlock(), l.f.Start
	if l.vars.Reset(l.f); function.Letrec != nil {
		l.declare(function.Letrec.Param)
		l.write(function.Letrec.Param, l.f.Params[1])
	}
	result := l.expr(function.Body)
	l.b.Emit(ir.Return, ir.Void, result)
	l.vars.Finish()
	l.f.Compact()
}

func (l *lowerer) allocate(words int) *ir.Value {
	return l.b.Append(l.f.NewCall(small.Lookup(l.unit, small.Allocate), ir.I32, l.f.Int(int64(words)*ir.PointerSize)))
}

func (l *lowerer) load(object *ir.Value, word int) *ir.Value {
	return l.b.Append(l.f.NewLoad(ir.I32, ir.Full, object, int64(word)*ir.PointerSize))
}

func (l *lowerer) store(object *ir.Value, word int, x *ir.Value) {
	l.b.Append(l.f.NewStore(ir.Full, object, int64(word)*ir.PointerSize, x))
}

// declare makes a new variable each time control passes.
func (l *lowerer) declare(id uint32) {
	if l.Vars[id].Captured {
		l.cells[id] = l.allocate(1)
	} else {
		l.named[id] = l.vars.NewVar(ir.I32)
	}
}

func (l *lowerer) cell(id uint32) *ir.Value {
	if l.Vars[id].Owner == l.function {
		return l.cells[id]
	}
	return l.load(l.f.Params[0], 1+l.function.Place[id])
}

func (l *lowerer) read(id uint32) *ir.Value {
	if l.Vars[id].Captured {
		return l.load(l.cell(id), 0)
	}
	return l.vars.Read(l.named[id], l.b)
}

func (l *lowerer) write(id uint32, x *ir.Value) {
	if l.Vars[id].Captured {
		l.store(l.cell(id), 0, x)
	} else {
		l.vars.Write(l.named[id], l.b, x)
	}
}

func (l *lowerer) expr(e *trefpb.Expr) *ir.Value {
	if e.Op == trefpb.Expr_NUMBER {
		return l.f.Int(int64(e.Value))
	}
	outer := l.f.Here
	l.f.Here = l.place(e)
	x := l.operation(e)
	l.f.Here = outer
	return x
}

func (l *lowerer) operation(e *trefpb.Expr) (x *ir.Value) {
	switch operands := e.Operands; e.Op {
	case trefpb.Expr_VARIABLE:
		return l.read(e.Variable)
	case trefpb.Expr_ASSIGN:
		x = l.expr(operands[0])
		l.write(e.Variable, x)
		return x
	case trefpb.Expr_LET:
		x = l.expr(operands[0])
		l.declare(e.Variable)
		l.write(e.Variable, x)
		return l.expr(operands[1])
	case trefpb.Expr_LETREC:
		l.declare(e.Variable)
		l.write(e.Variable, l.closure(l.Vars[e.Variable].Func))
		return l.expr(operands[1])
	case trefpb.Expr_IF:
		return l.choose(l.expr(operands[0]), func() *ir.Value { return l.expr(operands[1]) }, func() *ir.Value { return l.expr(operands[2]) })
	case trefpb.Expr_WHILE:
		l.while(operands[0], operands[1])
		return l.f.Int(0)
	case trefpb.Expr_BLOCK:
		for _, operand := range operands {
			x = l.expr(operand)
		}
		return x
	}
	x, y := l.expr(e.Operands[0]), l.expr(e.Operands[1])
	switch e.Op {
	case trefpb.Expr_CALL:
		return l.call(e.Operands[0], x, y)
	case trefpb.Expr_DIV:
		return l.divide(x, y)
	}
	return l.b.Emit(operations[e.Op], ir.I32, x, y)
}

func (l *lowerer) closure(function *trefast.Func) *ir.Value {
	object := l.allocate(1 + len(function.Free))
	l.store(object, 0, l.f.Addr(l.code[function.Index], 0))
	for i, id := range function.Free {
		l.store(object, 1+i, l.cell(id))
	}
	return object
}

// call names the code of a letrec that nothing assigns, so that the optimiser
// can inline it, or make a loop of it.
func (l *lowerer) call(callee *trefpb.Expr, closure, arg *ir.Value) *ir.Value {
	if callee.Op == trefpb.Expr_VARIABLE {
		if v := l.Vars[callee.Variable]; v.Func != nil && !v.Assigned {
			return l.b.Append(l.f.NewCall(l.code[v.Func.Index], ir.I32, closure, arg))
		}
	}
	return l.b.Emit(ir.CallIndirect, ir.I32, closure, arg, l.load(closure, 0))
}

// fork goes on where cond holds, and returns where it does not.
func (l *lowerer) fork(cond *ir.Value) *ir.Block {
	yes, no := l.f.NewBlock(), l.f.NewBlock()
	l.b.Branch(cond, yes, no)
	l.b = yes
	return no
}

func (l *lowerer) choose(cond *ir.Value, yes, no func() *ir.Value) *ir.Value {
	otherwise, join := l.fork(cond), l.f.NewBlock()
	x := yes()
	l.b.Jump(join)
	l.b = otherwise
	y := no()
	l.b.Jump(join)
	l.b = join
	return join.NewPhi(ir.I32, x, y)
}

func (l *lowerer) while(cond, body *trefpb.Expr) {
	test := l.f.NewBlock()
	l.b.Jump(test)
	l.b = test
	done := l.fork(l.expr(cond))
	l.expr(body)
	l.b.Jump(test)
	l.b = done
}

// divide differs from the IR's division twice: the least integer over -1 wraps,
// and division by zero traps even if the quotient is not used.
func (l *lowerer) divide(x, y *ir.Value) *ir.Value {
	quotient := func() *ir.Value { return l.b.Emit(ir.DivS, ir.I32, x, y) }
	if y.Op == ir.Const && y.Aux > 0 {
		return quotient()
	}
	sound := l.fork(l.b.Emit(ir.Eq, ir.I32, y, l.f.Int(0)))
	l.b.Append(l.f.NewCall(small.Lookup(l.unit, "exit"), ir.Void, quotient())) // only to keep the division
	l.b.Emit(ir.Trap, ir.Void)
	l.b = sound
	negation := func() *ir.Value { return l.b.Emit(ir.Sub, ir.I32, l.f.Int(0), x) }
	return l.choose(l.b.Emit(ir.Eq, ir.I32, y, l.f.Int(-1)), negation, quotient)
}
