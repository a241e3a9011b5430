package stackprofile

import (
	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/proto/modulepb"
)

// operand is what is known of a value in a prologue.
type operand uint8

const (
	unknown operand = iota
	positive
	negative
	stackAddress // the stack pointer, less some constants
)

type operandStack []operand

func (s *operandStack) push(x operand) { *s = append(*s, x) }

func (s *operandStack) pop() (x operand) {
	if n := len(*s); n > 0 {
		x, *s = (*s)[n-1], (*s)[:n-1]
	}
	return x
}

// leafPrologue finds a frame that a leaf function uses without moving the stack
// pointer. The code starts by reading the pointer; the result is the number of
// instructions after which the frame's bottom is on the operand stack, or zero.
func (m *instrumenter) leafPrologue(code []wasm.Instruction) (length int) {
	stack, locals := operandStack{stackAddress}, map[uint64]operand{}
	for i := 1; i < len(code); i++ {
		switch in := code[i]; in.Opcode {
		case modulepb.Opcode_LOCAL_GET:
			stack.push(locals[in.Index])
		case modulepb.Opcode_LOCAL_SET:
			locals[in.Index] = stack.pop()
		case modulepb.Opcode_LOCAL_TEE:
			locals[in.Index] = stack.pop()
			stack.push(locals[in.Index])
		case modulepb.Opcode_DROP:
			stack.pop()
		case modulepb.Opcode_I32_CONST:
			stack.push(signOf(in))
		case modulepb.Opcode_I32_ADD, modulepb.Opcode_I32_SUB, modulepb.Opcode_I32_AND:
			if y, x := stack.pop(), stack.pop(); x != stackAddress || !lowers(in.Opcode, y) {
				return length
			}
			stack.push(stackAddress)
			length = i + 1
		default:
			if m.touchesPointer(in, modulepb.Opcode_GLOBAL_SET) {
				return 0
			}
			return length
		}
	}
	return length
}

func signOf(in wasm.Instruction) operand {
	if in.Negative {
		return negative
	}
	return positive
}

// lowers reports whether an operation with y on the right makes an address lower.
func lowers(opcode modulepb.Opcode, y operand) bool {
	if opcode == modulepb.Opcode_I32_SUB {
		return y == positive
	}
	return y == negative
}
