package lower

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// builtinOps gives the operation that a builtin is, or is built around.
var builtinOps = [...]ir.Op{
	astpb.Builtin_TRAP:        ir.Trap,
	astpb.Builtin_UNREACHABLE: ir.Unreachable,
	astpb.Builtin_BARRIER:     ir.Barrier,
	astpb.Builtin_SETJMP:      ir.Setjmp,
	astpb.Builtin_MEMORY_COPY: ir.MemCopy,
	astpb.Builtin_MEMORY_FILL: ir.MemFill,
	astpb.Builtin_MEMORY_SIZE: ir.MemSize,
	astpb.Builtin_MEMORY_GROW: ir.MemGrow,
	astpb.Builtin_CLZ:         ir.Clz,
	astpb.Builtin_CTZ:         ir.Ctz,
	astpb.Builtin_POPCOUNT:    ir.Popcnt,
	astpb.Builtin_ABS:         ir.FAbs,
	astpb.Builtin_COPYSIGN:    ir.FCopysign,
	astpb.Builtin_SQRT:        ir.FSqrt,
	astpb.Builtin_CEIL:        ir.FCeil,
	astpb.Builtin_FLOOR:       ir.FFloor,
	astpb.Builtin_TRUNC:       ir.FTrunc,
	astpb.Builtin_NEAREST:     ir.FNearest,
	astpb.Builtin_SIMD:        ir.Simd,
}

func (l *lowerer) builtin(b *astpb.Builtin, t *ctype) *ir.Value {
	args := make([]*ir.Value, len(b.Args))
	for i, arg := range b.Args {
		args[i] = l.value(arg)
	}
	switch op := builtinOps[b.Kind]; b.Kind {
	case astpb.Builtin_TRAP, astpb.Builtin_UNREACHABLE:
		l.terminate(op)
		return nil
	case astpb.Builtin_EXPECT:
		return args[0]
	case astpb.Builtin_IS_CONSTANT:
		if !isScalar(l.types[b.Args[0].Type]) {
			return l.f.Int(0)
		}
		return l.emit(ir.IsConst, ir.I32, args[0])
	case astpb.Builtin_VARARGS:
		return l.f.Params[len(l.f.Params)-1]
	case astpb.Builtin_ALLOCA:
		space := l.emit(ir.Alloca, ir.I32, args[0])
		space.Align = max(uint32(args[1].Aux), 1)
		return space
	case astpb.Builtin_FRAME_ADDRESS:
		return l.f.NewSlot(ir.PointerSize, ir.PointerSize)
	case astpb.Builtin_LONGJMP:
		l.emit(ir.Longjmp, ir.Void, args...)
		l.terminate(ir.Unreachable)
		return nil
	case astpb.Builtin_MEMORY_COPY, astpb.Builtin_MEMORY_FILL:
		l.emit(op, ir.Void, args...)
		return args[0]
	case astpb.Builtin_CLZ, astpb.Builtin_CTZ, astpb.Builtin_POPCOUNT:
		return l.resize(l.emit(op, args[0].Type, args[0]), ir.I32, false)
	case astpb.Builtin_SIMD:
		return l.instruction(args[0].Aux, args[1:], t)
	case astpb.Builtin_BYTE_SWAP:
		return l.byteSwap(args[0], int64(t.Size))
	default:
		return l.emit(op, irType(t), args...)
	}
}

// byteSwap exchanges neighbouring bytes, then pairs, and at last the halves.
func (l *lowerer) byteSwap(x *ir.Value, size int64) *ir.Value {
	exchange := func(x *ir.Value, shift, mask int64) *ir.Value {
		down := l.opConst(ir.And, l.opConst(ir.ShrU, x, shift), mask)
		return l.op(ir.Or, down, l.opConst(ir.Shl, l.opConst(ir.And, x, mask), shift))
	}
	switch size {
	case 2:
		return exchange(x, 8, 0xff)
	case 4:
		return l.op(ir.Or, l.opConst(ir.Rotl, l.opConst(ir.And, x, 0x00ff00ff), 24), l.opConst(ir.And, l.opConst(ir.Rotl, x, 8), 0x00ff00ff))
	}
	return l.opConst(ir.Rotl, exchange(exchange(x, 8, 0x00ff00ff00ff00ff), 16, 0x0000ffff0000ffff), 32)
}
