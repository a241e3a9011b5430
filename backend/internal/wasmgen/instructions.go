package wasmgen

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

func (w *writer) steps(steps []step) {
	operands := len(w.opcodes) // where the pushes before the next operation start
	for _, st := range steps {
		switch st.kind {
		case apply:
			w.markFrom(operands, st.v)
			w.apply(st.v)
		case applyFused:
			w.markFrom(operands, st.v)
			w.fused(st.v)
		case get:
			w.push(st.v)
		case getZero:
			w.opWith(modulepb.Opcode_LOCAL_GET, int64(w.allocation.zero))
		case set:
			w.opWith(modulepb.Opcode_LOCAL_SET, w.allocation.local(st.v))
		case tee:
			w.opWith(modulepb.Opcode_LOCAL_TEE, w.allocation.local(st.v))
		case putBack:
			local := int64(w.allocation.zero)
			if st.v.Op != ir.Const {
				local = w.allocation.local(st.v)
			}
			w.opWith(modulepb.Opcode_LOCAL_SET, local)
		case drop:
			w.op(modulepb.Opcode_DROP)
		}
		if st.kind != get && st.kind != getZero {
			operands = len(w.opcodes)
		}
	}
}

func (w *writer) push(v *ir.Value) {
	switch {
	case v.Op == ir.Undef && v.Type == ir.V128:
		w.opWith(modulepb.Opcode_I32_CONST, 0)
		w.op(modulepb.Opcode_I32X4_SPLAT)
	case v.Op == ir.Const || v.Op == ir.Undef:
		w.opWith(constants[v.Type], v.Aux)
	case v.Op == ir.Addr: // only in an object
		w.opWith(modulepb.Opcode_I32_CONST, w.reference(v.Sym, w.Addresses[v.Sym.Index]+v.Aux))
	default:
		w.opWith(modulepb.Opcode_LOCAL_GET, w.allocation.local(v))
	}
}

// condition writes the code of b, and leaves its branch's condition on the stack
// or, if asked, the opposite.
func (w *writer) condition(b *ir.Block, negate bool) {
	steps, cond := w.code[b.ID], b.Term().Args[0]
	// A comparison that only the branch sees can be turned round for free.
	if negate && cond.Block == b && w.schedule.uses[cond.ID] == 1 && cond.Op.Negated() != ir.Invalid {
		for i := len(steps) - 1; i >= 0; i-- {
			if steps[i] != (step{apply, cond}) {
				continue
			}
			w.steps(steps[:i])
			w.markFrom(len(w.opcodes), cond)
			w.applyNegated(cond)
			w.steps(steps[i+1:])
			return
		}
	}
	if w.steps(steps); negate {
		w.op(modulepb.Opcode_I32_EQZ)
	}
}

func (w *writer) applyNegated(v *ir.Value) {
	switch t := v.Args[0].Type; {
	case isZeroTest(v) && t == ir.I32:
	case isZeroTest(v):
		w.opWith(modulepb.Opcode_I64_CONST, 0)
		w.op(modulepb.Opcode_I64_NE)
	default:
		w.op(w.known.of(v.Op.Negated(), v.Type, t))
	}
}

func (w *writer) apply(v *ir.Value) {
	switch v.Op {
	case ir.Load:
		w.opWith(loads[v.Type][v.Width], v.Aux)
	case ir.Store:
		w.opWith(stores[v.AccessType()][v.Width], v.Aux)
	case ir.Call:
		w.opWith(callOpcode(v, modulepb.Opcode_CALL, modulepb.Opcode_RETURN_CALL), w.reference(v.Sym, int64(w.Indices[v.Sym.Index])))
	case ir.CallIndirect:
		opcode := callOpcode(v, modulepb.Opcode_CALL_INDIRECT, modulepb.Opcode_RETURN_CALL_INDIRECT)
		w.opWith(opcode, int64(w.types[v.CallSignature().String()]))
	case ir.StackSave:
		w.opWith(modulepb.Opcode_GLOBAL_GET, stackPointerGlobal)
	case ir.StackRestore:
		w.opWith(modulepb.Opcode_GLOBAL_SET, stackPointerGlobal)
	case ir.Unwinding:
		w.opWith(modulepb.Opcode_GLOBAL_GET, unwindingGlobal)
		w.unwinds = true
	case ir.SetUnwinding:
		w.opWith(modulepb.Opcode_GLOBAL_SET, unwindingGlobal)
		w.unwinds = true
	case ir.MemSize:
		w.op(w.known.of(v.Op, v.Type, ir.Void))
	case ir.Splat, ir.GetLane, ir.SetLane, ir.Lanewise:
		w.simd(v)
	case ir.Simd:
		w.instruction(v)
	default:
		if t := v.Args[0].Type; isZeroTest(v) {
			w.op(zeroTests[t])
		} else {
			w.op(w.known.of(v.Op, v.Type, t))
		}
	}
}

// callOpcode returns which of the two opcodes a call is written with.
func callOpcode(call *ir.Value, plain, returning modulepb.Opcode) modulepb.Opcode {
	f := call.Block.Func
	if call.Has(ir.Tail) && f.Tuning&ir.TailCallInstructions != 0 && call.Type == f.Sym.Sig.Result {
		return returning
	}
	return plain
}
