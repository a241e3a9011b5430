package wasm

import (
	"strings"

	"github.com/weircc/weir/proto/modulepb"
)

// Effect returns how many operands an instruction on numbers or memory takes, and the type of its
// result. It knows none on vectors, and none whose types depend on the module or on its operands.
func Effect(opcode modulepb.Opcode) (operands int, result modulepb.ValueType, known bool) {
	within := func(first, last modulepb.Opcode) bool { return first <= opcode && opcode <= last }
	prefix, _, _ := strings.Cut(opcode.String(), "_")
	result = modulepb.ValueType(modulepb.ValueType_value[prefix])
	switch {
	case opcode == modulepb.Opcode_MEMORY_COPY, opcode == modulepb.Opcode_MEMORY_FILL:
		return 3, modulepb.ValueType_NONE, true
	case opcode == modulepb.Opcode_DROP:
		return 1, modulepb.ValueType_NONE, true
	case result == modulepb.ValueType_NONE || result == modulepb.ValueType_V128:
		return 0, modulepb.ValueType_NONE, false
	case within(modulepb.Opcode_I32_CONST, modulepb.Opcode_F64_CONST):
		return 0, result, true
	case within(modulepb.Opcode_I32_STORE, modulepb.Opcode_I64_STORE32):
		return 2, modulepb.ValueType_NONE, true
	case opcode == modulepb.Opcode_I32_EQZ, opcode == modulepb.Opcode_I64_EQZ:
		return 1, modulepb.ValueType_I32, true
	case within(modulepb.Opcode_I32_EQ, modulepb.Opcode_F64_GE):
		return 2, modulepb.ValueType_I32, true
	case within(modulepb.Opcode_I32_ADD, modulepb.Opcode_I32_ROTR), within(modulepb.Opcode_I64_ADD, modulepb.Opcode_I64_ROTR),
		within(modulepb.Opcode_F32_ADD, modulepb.Opcode_F32_COPYSIGN), within(modulepb.Opcode_F64_ADD, modulepb.Opcode_F64_COPYSIGN):
		return 2, result, true
	}
	return 1, result, true
}

// Sizer measures instructions in the binary format. It reuses its space.
type Sizer struct{ e encoder }

// Size returns the bytes that an instruction takes.
func (s *Sizer) Size(opcode modulepb.Opcode, immediates []int64) int {
	s.e.buf = s.e.buf[:0]
	s.e.instruction(opcode, immediates)
	return len(s.e.buf)
}
