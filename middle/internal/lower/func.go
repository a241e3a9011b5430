package lower

import (
	"github.com/weircc/weir/internal/base/slab"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/ssa"
	"github.com/weircc/weir/proto/astpb"
)

// lowerer holds the state of one function. A worker reuses it for the next.
type lowerer struct {
	task    *task
	tree    *astpb.Function
	types   typeTable
	symbols *symbolTable

	f    *ir.Func
	b    *ir.Block // where code goes; nil after a jump, until a label follows
	vars ssa.Builder

	positions slab.Slab[ir.Pos]

	locals []local
	scopes []scope
	scope  uint32
	labels []*ir.Block
	temps  []*ir.Value // the slots that last to the end of the current statement

	breakTo, continueTo target
	computedGoto        *computedGoto

	splats map[*ir.Value]*ir.Value // the scalar in each temporary that a SPLAT made

	unlikely []*ir.Block // the target of each unlikely edge

	callsSupport bool

	result        *ctype
	resultPointer *ir.Value
}

// local is an SSA variable, or has an address.
type local struct {
	variable ssa.Var
	address  *ir.Value
	next     int // one more than the next local of the same scope, or 0
}

func (l *lowerer) function(j *task, symbols *symbolTable, options Options, newFunc func(*ir.Symbol, []ir.Type) *ir.Func) {
	defer options.Times.Start("lower", "").Stop()
	tree, types := j.tree, typeTable(j.tables.Types)
	function := types[tree.Type]
	sig := types.signature(function)
	f := newFunc(j.sym, sig.Params)
	if f.Tuning = options.Tuning; options.Positions && tree.Line != 0 {
		f.Start = &ir.Pos{File: j.tables.Files[tree.File], Line: tree.Line}
	}
	*l = lowerer{
		task: j, tree: tree, types: types, symbols: symbols, f: f, vars: l.vars,
		locals: ir.Table(l.locals, len(tree.Locals)),
		scopes: ir.Table(l.scopes, max(len(tree.Scopes), 1)),
		labels: ir.Table(l.labels, len(tree.Labels)),
		temps:  l.temps[:0],
		result: types[function.Element],
	}
	l.vars.Reset(f)
	l.b = f.NewBlock()
	l.measureScopes()
	l.declareLocals(len(function.Params))
	l.receiveParams(len(function.Params))
	l.stmt(tree.Body)
	if l.b != nil {
		l.returnValue(nil)
	}
	l.finishJumps()
	l.weighBlocks()
	l.dropUnsafeMarkers()
	l.vars.Finish()
	f.CompactInOrder()
	j.f, j.sig = f, sig
}

func (l *lowerer) declareLocals(params int) {
	for i, decl := range l.tree.Locals {
		t, local := l.types[decl.Type], &l.locals[i]
		// After a longjmp, programs expect what they last stored, volatile or not.
		if isScalar(t) && !decl.AddressTaken && !decl.Volatile && !l.tree.CallsSetjmp {
			local.variable = l.vars.NewVar(irType(t))
		} else if how, _ := l.types.classify(t); i >= params || how != indirect {
			local.address = l.f.NewSlot(int64(max(t.Size, min(decl.Align, 8))), max(t.Align, decl.Align, 1))
			if l.f.Start != nil {
				l.f.NameSlot(local.address, decl.Name)
			}
		}
		local.next, l.scopes[decl.Scope].firstLocal = l.scopes[decl.Scope].firstLocal, i+1
	}
}

func (l *lowerer) receiveParams(count int) {
	params := l.f.Params
	if _, byPointer := l.types.resultType(l.result); byPointer {
		l.resultPointer, params = params[0], params[1:]
	}
	for i := range count {
		switch how, as := l.types.classify(l.types[l.tree.Locals[i].Type]); how {
		case direct:
			p := l.localPlace(i)
			p.t = as
			l.store(p, params[0])
			if l.tree.Locals[i].Restrict {
				params[0].Flags = ir.Restrict
			}
			params = params[1:]
		case halves:
			l.storeHalves(l.locals[i].address, 0, params[0], params[1])
			params = params[2:]
		case indirect:
			l.locals[i].address, params = params[0], params[1:]
		}
	}
}

// returnValue returns x, or zero if x is nil.
func (l *lowerer) returnValue(x *ir.Value) {
	how, as := l.types.classify(l.result)
	switch {
	case how == direct && x == nil:
		x = l.f.Const(irType(as), 0)
	case how == direct && as != l.result:
		x = l.load(memory(x, 0, as))
	case l.resultPointer != nil && x != nil:
		l.store(memory(l.resultPointer, 0, l.result), x)
	}
	l.runCleanups()
	if how == direct {
		l.terminate(ir.Return, x)
	} else {
		l.terminate(ir.Return)
	}
}

// moveTo sets the position of the code that follows, and returns the one before.
// It is called only with -g.
func (l *lowerer) moveTo(file, line, column uint32) *ir.Pos {
	before := l.f.Here
	if line == 0 {
		return before
	}
	if pos := (ir.Pos{File: l.task.tables.Files[file], Line: line, Column: column}); before == nil || *before != pos {
		l.f.Here = l.positions.New()
		*l.f.Here = pos
	}
	return before
}

// block returns the block that code goes to. Code after a jump goes to one that
// nothing reaches.
func (l *lowerer) block() *ir.Block {
	if l.b == nil {
		l.b = l.f.NewBlock()
	}
	return l.b
}

func (l *lowerer) jump(to *ir.Block) {
	if l.b != nil {
		l.b.Jump(to)
		l.b = nil
	}
}

func (l *lowerer) branch(cond *ir.Value, yes, no *ir.Block) {
	switch {
	case cond.Op != ir.Const:
		l.block().Branch(cond, yes, no)
		l.b = nil
	case cond.Aux != 0:
		l.jump(yes)
	default:
		l.jump(no)
	}
}

func (l *lowerer) terminate(op ir.Op, args ...*ir.Value) {
	l.emit(op, ir.Void, args...)
	l.b = nil
}

func (l *lowerer) emit(op ir.Op, t ir.Type, args ...*ir.Value) *ir.Value {
	return l.block().Emit(op, t, args...)
}

// op emits an operation whose result has the type of x, or is a truth value.
func (l *lowerer) op(op ir.Op, x, y *ir.Value) *ir.Value {
	if op.IsCompare() {
		return l.emit(op, ir.I32, x, y)
	}
	return l.emit(op, x.Type, x, y)
}

// opConst is op with a constant on the right, omitted if it changes nothing.
func (l *lowerer) opConst(op ir.Op, x *ir.Value, c int64) *ir.Value {
	switch {
	case c == 0 && (op == ir.Add || op == ir.Shl || op == ir.ShrS || op == ir.ShrU), c == 1 && op == ir.Mul:
		return x
	case op == ir.Add && x.Op == ir.Addr:
		return l.f.Addr(x.Sym, x.Aux+c)
	case op == ir.Mul && x.Op == ir.Const:
		return l.f.Const(x.Type, x.Aux*c)
	}
	return l.op(op, x, l.f.Const(x.Type, c))
}
