package lower

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

func (l *lowerer) call(e *astpb.Expr, result *ctype) *ir.Value {
	detail := e.GetCall()
	target := l.value(e.X)
	args := make([]operand, 0, 8)
	for _, arg := range detail.GetArgs() {
		args = append(args, l.operand(arg))
	}
	fixed := -1
	if detail != nil && detail.Fixed != nil {
		fixed = int(*detail.Fixed)
	}
	var call, x *ir.Value
	inPlace := detail.GetMustTail() && fixed < 0 && l.canTakePlace(result, args)
	if inPlace {
		call, x = l.emitTailCall(args)
	} else {
		call, x = l.emitCall(result, args, fixed)
	}
	if isNamedFunction(e.X, l.types) {
		call.Sym = target.Sym
	} else {
		call.Op, call.Args = ir.CallIndirect, append(call.Args, target)
		if l.types[l.types[e.X.Type].Element].Unprototyped {
			l.task.looseCalls = append(l.task.looseCalls, call.CallSignature())
		}
	}
	if inPlace && call.Type != ir.Void {
		l.terminate(ir.Return, call)
	} else if inPlace {
		l.terminate(ir.Return)
	} else if detail.GetNoReturn() {
		l.terminate(ir.Unreachable)
	}
	return x
}

// canTakePlace reports whether a call has the types of the function that makes it.
func (l *lowerer) canTakePlace(result *ctype, args []operand) bool {
	same := func(a, b *ctype) bool { return a == b || a.Kind == astpb.Type_POINTER && b.Kind == a.Kind }
	return same(result, l.result) && slices.EqualFunc(args, l.types[l.tree.Type].Params, func(arg operand, param uint32) bool {
		return same(arg.t, l.types[param])
	})
}

// emitTailCall is emitCall for a call that outlives the frame. What travels by pointer
// goes where the caller's own result and arguments are.
func (l *lowerer) emitTailCall(args []operand) (call, x *ir.Value) {
	var values []*ir.Value
	if l.resultPointer != nil {
		values = append(values, l.resultPointer)
	}
	places := make([]int, len(args))
	for i, arg := range args {
		places[i], values = len(values), l.pass(values, arg)
	}
	for i, arg := range args {
		if how, _ := l.types.classify(arg.t); how == indirect {
			values[places[i]] = l.store(memory(l.locals[i].address, 0, arg.t), values[places[i]])
		}
	}
	if l.result.Kind != astpb.Type_VOID && !isScalar(l.result) {
		x = l.tempFor(l.result) // for the code that follows, which nothing reaches
	}
	resultType, _ := l.types.resultType(l.result)
	call = l.emit(ir.Call, resultType, values...)
	call.Flags, l.f.Tuning = ir.Tail, l.f.Tuning|ir.TailCallInstructions|ir.MustTail
	if x == nil && resultType != ir.Void {
		x = l.f.Const(resultType, 0)
	}
	return call, x
}

func isNamedFunction(e *astpb.Expr, types typeTable) bool {
	return e.Op == astpb.Expr_ADDRESS && e.X.Op == astpb.Expr_GLOBAL && types[e.X.Type].Kind == astpb.Type_FUNCTION
}

// support calls one of libc's routines for arithmetic that wasm lacks.
func (l *lowerer) support(name string, result *ctype, args ...operand) *ir.Value {
	call, x := l.emitCall(result, args, -1)
	call.Sym, l.callsSupport = l.symbols.routine(name, call), true
	return x
}

// emitCall emits a call without a callee, and returns it and its C value. The
// arguments from fixed on are variadic, unless fixed is negative.
func (l *lowerer) emitCall(result *ctype, args []operand, fixed int) (call, x *ir.Value) {
	values := make([]*ir.Value, 0, 16)
	resultType, byPointer := l.types.resultType(result)
	if result.Kind != astpb.Type_VOID && !isScalar(result) {
		x = l.tempFor(result)
	}
	if byPointer {
		values = append(values, x)
	}
	named := args
	if fixed >= 0 {
		named = args[:fixed]
	}
	for _, arg := range named {
		values = l.pass(values, arg)
	}
	var flags ir.Flags
	if fixed >= 0 {
		values, flags = append(values, l.variadicArgs(args[fixed:])), ir.Variadic
		if slices.ContainsFunc(args[fixed:], func(arg operand) bool { return isFloat(arg.t) }) {
			flags |= ir.VariadicFloat
		}
	}
	call = l.emit(ir.Call, resultType, values...)
	call.Flags = flags
	if how, as := l.types.classify(result); how == direct && x != nil {
		l.store(memory(x, 0, as), call)
	} else if how == direct {
		x = call
	}
	return call, x
}

// pass appends the IR values that carry an argument.
func (l *lowerer) pass(values []*ir.Value, arg operand) []*ir.Value {
	switch how, as := l.types.classify(arg.t); {
	case how == direct && as == arg.t:
		return append(values, arg.v)
	case how == direct:
		return append(values, l.load(memory(arg.v, 0, as)))
	case how == halves:
		low, high := l.halves(arg.v)
		return append(values, low, high)
	case how == indirect:
		return append(values, l.snapshot(arg))
	}
	return values
}

// variadicArgs lays the arguments out in a buffer and returns its address.
func (l *lowerer) variadicArgs(args []operand) *ir.Value {
	if len(args) == 0 {
		return l.f.Int(0)
	}
	buffer := l.temp(0, 1)
	for _, arg := range args {
		size, align := l.types.variadicLayout(arg.t)
		offset := (buffer.Aux + align - 1) &^ (align - 1)
		for i, x := range l.pass(nil, arg) {
			l.block().Append(l.f.NewStore(ir.Full, buffer, offset+8*int64(i), x))
		}
		buffer.Aux, buffer.Align = offset+size, max(buffer.Align, uint32(align))
	}
	return buffer
}

func (l *lowerer) vaArg(list place, t *ctype) *ir.Value {
	size, align := l.types.variadicLayout(t)
	at := l.load(list)
	if align > 4 {
		at = l.opConst(ir.And, l.opConst(ir.Add, at, align-1), -align)
	}
	l.store(list, l.opConst(ir.Add, at, size))
	if how, _ := l.types.classify(t); how == indirect {
		at = l.load(memory(at, 0, typeUint))
	}
	return l.load(memory(at, 0, t))
}
