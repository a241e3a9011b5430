package codegen

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

type byType = [ir.NumTypes]modulepb.Opcode

func ints(i32, i64 modulepb.Opcode) byType   { return byType{ir.I32: i32, ir.I64: i64} }
func floats(f32, f64 modulepb.Opcode) byType { return byType{ir.F32: f32, ir.F64: f64} }

// operators gives the opcode of an operation by the type of its first argument.
var operators = [ir.NumOps]byType{
	ir.Add:    ints(modulepb.Opcode_I32_ADD, modulepb.Opcode_I64_ADD),
	ir.Sub:    ints(modulepb.Opcode_I32_SUB, modulepb.Opcode_I64_SUB),
	ir.Mul:    ints(modulepb.Opcode_I32_MUL, modulepb.Opcode_I64_MUL),
	ir.DivS:   ints(modulepb.Opcode_I32_DIV_S, modulepb.Opcode_I64_DIV_S),
	ir.DivU:   ints(modulepb.Opcode_I32_DIV_U, modulepb.Opcode_I64_DIV_U),
	ir.RemS:   ints(modulepb.Opcode_I32_REM_S, modulepb.Opcode_I64_REM_S),
	ir.RemU:   ints(modulepb.Opcode_I32_REM_U, modulepb.Opcode_I64_REM_U),
	ir.And:    ints(modulepb.Opcode_I32_AND, modulepb.Opcode_I64_AND),
	ir.Or:     ints(modulepb.Opcode_I32_OR, modulepb.Opcode_I64_OR),
	ir.Xor:    ints(modulepb.Opcode_I32_XOR, modulepb.Opcode_I64_XOR),
	ir.Shl:    ints(modulepb.Opcode_I32_SHL, modulepb.Opcode_I64_SHL),
	ir.ShrS:   ints(modulepb.Opcode_I32_SHR_S, modulepb.Opcode_I64_SHR_S),
	ir.ShrU:   ints(modulepb.Opcode_I32_SHR_U, modulepb.Opcode_I64_SHR_U),
	ir.Rotl:   ints(modulepb.Opcode_I32_ROTL, modulepb.Opcode_I64_ROTL),
	ir.Clz:    ints(modulepb.Opcode_I32_CLZ, modulepb.Opcode_I64_CLZ),
	ir.Ctz:    ints(modulepb.Opcode_I32_CTZ, modulepb.Opcode_I64_CTZ),
	ir.Popcnt: ints(modulepb.Opcode_I32_POPCNT, modulepb.Opcode_I64_POPCNT),
	ir.Ext8:   ints(modulepb.Opcode_I32_EXTEND8_S, modulepb.Opcode_I64_EXTEND8_S),
	ir.Ext16:  ints(modulepb.Opcode_I32_EXTEND16_S, modulepb.Opcode_I64_EXTEND16_S),
	ir.Eq:     ints(modulepb.Opcode_I32_EQ, modulepb.Opcode_I64_EQ),
	ir.Ne:     ints(modulepb.Opcode_I32_NE, modulepb.Opcode_I64_NE),
	ir.LtS:    ints(modulepb.Opcode_I32_LT_S, modulepb.Opcode_I64_LT_S),
	ir.LtU:    ints(modulepb.Opcode_I32_LT_U, modulepb.Opcode_I64_LT_U),
	ir.GtS:    ints(modulepb.Opcode_I32_GT_S, modulepb.Opcode_I64_GT_S),
	ir.GtU:    ints(modulepb.Opcode_I32_GT_U, modulepb.Opcode_I64_GT_U),
	ir.LeS:    ints(modulepb.Opcode_I32_LE_S, modulepb.Opcode_I64_LE_S),
	ir.LeU:    ints(modulepb.Opcode_I32_LE_U, modulepb.Opcode_I64_LE_U),
	ir.GeS:    ints(modulepb.Opcode_I32_GE_S, modulepb.Opcode_I64_GE_S),
	ir.GeU:    ints(modulepb.Opcode_I32_GE_U, modulepb.Opcode_I64_GE_U),

	ir.FAdd:      floats(modulepb.Opcode_F32_ADD, modulepb.Opcode_F64_ADD),
	ir.FSub:      floats(modulepb.Opcode_F32_SUB, modulepb.Opcode_F64_SUB),
	ir.FMul:      floats(modulepb.Opcode_F32_MUL, modulepb.Opcode_F64_MUL),
	ir.FDiv:      floats(modulepb.Opcode_F32_DIV, modulepb.Opcode_F64_DIV),
	ir.FCopysign: floats(modulepb.Opcode_F32_COPYSIGN, modulepb.Opcode_F64_COPYSIGN),
	ir.FAbs:      floats(modulepb.Opcode_F32_ABS, modulepb.Opcode_F64_ABS),
	ir.FNeg:      floats(modulepb.Opcode_F32_NEG, modulepb.Opcode_F64_NEG),
	ir.FCeil:     floats(modulepb.Opcode_F32_CEIL, modulepb.Opcode_F64_CEIL),
	ir.FFloor:    floats(modulepb.Opcode_F32_FLOOR, modulepb.Opcode_F64_FLOOR),
	ir.FTrunc:    floats(modulepb.Opcode_F32_TRUNC, modulepb.Opcode_F64_TRUNC),
	ir.FNearest:  floats(modulepb.Opcode_F32_NEAREST, modulepb.Opcode_F64_NEAREST),
	ir.FSqrt:     floats(modulepb.Opcode_F32_SQRT, modulepb.Opcode_F64_SQRT),
	ir.FEq:       floats(modulepb.Opcode_F32_EQ, modulepb.Opcode_F64_EQ),
	ir.FNe:       floats(modulepb.Opcode_F32_NE, modulepb.Opcode_F64_NE),
	ir.FLt:       floats(modulepb.Opcode_F32_LT, modulepb.Opcode_F64_LT),
	ir.FGt:       floats(modulepb.Opcode_F32_GT, modulepb.Opcode_F64_GT),
	ir.FLe:       floats(modulepb.Opcode_F32_LE, modulepb.Opcode_F64_LE),
	ir.FGe:       floats(modulepb.Opcode_F32_GE, modulepb.Opcode_F64_GE),

	ir.Wrap:    {ir.I64: modulepb.Opcode_I32_WRAP_I64},
	ir.ExtendS: {ir.I32: modulepb.Opcode_I64_EXTEND_I32_S},
	ir.ExtendU: {ir.I32: modulepb.Opcode_I64_EXTEND_I32_U},
	ir.Promote: {ir.F32: modulepb.Opcode_F64_PROMOTE_F32},
	ir.Demote:  {ir.F64: modulepb.Opcode_F32_DEMOTE_F64},
	ir.MemCopy: {ir.I32: modulepb.Opcode_MEMORY_COPY},
	ir.MemFill: {ir.I32: modulepb.Opcode_MEMORY_FILL},
	ir.MemGrow: {ir.I32: modulepb.Opcode_MEMORY_GROW},
	ir.Bitcast: {
		ir.I32: modulepb.Opcode_F32_REINTERPRET_I32, ir.I64: modulepb.Opcode_F64_REINTERPRET_I64,
		ir.F32: modulepb.Opcode_I32_REINTERPRET_F32, ir.F64: modulepb.Opcode_I64_REINTERPRET_F64,
	},
}

var zeroTests = ints(modulepb.Opcode_I32_EQZ, modulepb.Opcode_I64_EQZ)

var constants = byType{
	ir.I32: modulepb.Opcode_I32_CONST, ir.I64: modulepb.Opcode_I64_CONST,
	ir.F32: modulepb.Opcode_F32_CONST, ir.F64: modulepb.Opcode_F64_CONST,
}

// conversions gives the first of the four conversions to each type.
var conversions = byType{
	ir.I32: modulepb.Opcode_I32_TRUNC_SAT_F32_S, ir.I64: modulepb.Opcode_I64_TRUNC_SAT_F32_S,
	ir.F32: modulepb.Opcode_F32_CONVERT_I32_S, ir.F64: modulepb.Opcode_F64_CONVERT_I32_S,
}

var loads = [ir.NumTypes][ir.NumWidths]modulepb.Opcode{
	ir.I32: {
		ir.Full: modulepb.Opcode_I32_LOAD,
		ir.S8:   modulepb.Opcode_I32_LOAD8_S, ir.U8: modulepb.Opcode_I32_LOAD8_U,
		ir.S16: modulepb.Opcode_I32_LOAD16_S, ir.U16: modulepb.Opcode_I32_LOAD16_U,
	},
	ir.I64: {
		ir.Full: modulepb.Opcode_I64_LOAD,
		ir.S8:   modulepb.Opcode_I64_LOAD8_S, ir.U8: modulepb.Opcode_I64_LOAD8_U,
		ir.S16: modulepb.Opcode_I64_LOAD16_S, ir.U16: modulepb.Opcode_I64_LOAD16_U,
		ir.S32: modulepb.Opcode_I64_LOAD32_S, ir.U32: modulepb.Opcode_I64_LOAD32_U,
	},
	ir.F32:  {ir.Full: modulepb.Opcode_F32_LOAD},
	ir.F64:  {ir.Full: modulepb.Opcode_F64_LOAD},
	ir.V128: {ir.Full: modulepb.Opcode_V128_LOAD},
}

var stores = [ir.NumTypes][ir.NumWidths]modulepb.Opcode{
	ir.I32: {ir.Full: modulepb.Opcode_I32_STORE, ir.U8: modulepb.Opcode_I32_STORE8, ir.U16: modulepb.Opcode_I32_STORE16},
	ir.I64: {
		ir.Full: modulepb.Opcode_I64_STORE, ir.U8: modulepb.Opcode_I64_STORE8,
		ir.U16: modulepb.Opcode_I64_STORE16, ir.U32: modulepb.Opcode_I64_STORE32,
	},
	ir.F32:  {ir.Full: modulepb.Opcode_F32_STORE},
	ir.F64:  {ir.Full: modulepb.Opcode_F64_STORE},
	ir.V128: {ir.Full: modulepb.Opcode_V128_STORE},
}
