package wasmgen

import (
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

type byType = [ir.NumTypes]modulepb.Opcode

// opcodeNamed finds an instruction by its name in the text format.
func opcodeNamed(name string) (modulepb.Opcode, bool) {
	opcode, known := modulepb.Opcode_value[strings.ToUpper(strings.ReplaceAll(name, ".", "_"))]
	return modulepb.Opcode(opcode), known
}

// opcodeCache remembers the opcodes of operations, by the types of the result and of
// the first argument. No operation is an unreachable, which is the zero opcode.
type opcodeCache [ir.NumOps][ir.NumTypes]byType

func (c *opcodeCache) of(op ir.Op, result, arg ir.Type) modulepb.Opcode {
	entry := &c[op][result][arg]
	if *entry == modulepb.Opcode_UNREACHABLE {
		var known bool
		if *entry, known = opcodeNamed(op.Instruction(result.String(), arg.String())); !known {
			panic(fmt.Sprintf("no instruction does %s from %s to %s", op, arg, result))
		}
	}
	return *entry
}

var zeroTests = byType{ir.I32: modulepb.Opcode_I32_EQZ, ir.I64: modulepb.Opcode_I64_EQZ}

var constants = byType{
	ir.I32: modulepb.Opcode_I32_CONST, ir.I64: modulepb.Opcode_I64_CONST,
	ir.F32: modulepb.Opcode_F32_CONST, ir.F64: modulepb.Opcode_F64_CONST,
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
