package wasm

import (
	"iter"

	"github.com/weircc/weir/proto/modulepb"
)

// immediateKind says what follows an opcode.
type immediateKind uint8

const (
	noImmediate immediateKind = iota
	blockType
	labelIndex
	labelTable
	functionIndex
	typeIndex
	localIndex
	globalIndex
	memoryOffset
	laneIndex
	offsetAndLane
	sixteenBytes
	constant
)

// kinds is classify as a table, for the opcodes of one byte.
var kinds = func() (table [prefixed]immediateKind) {
	for opcode := range table {
		table[opcode] = classify(modulepb.Opcode(opcode))
	}
	return table
}()

func kindOf(opcode modulepb.Opcode) immediateKind {
	if uint32(opcode) < prefixed {
		return kinds[opcode]
	}
	return classify(opcode)
}

func classify(opcode modulepb.Opcode) immediateKind {
	switch opcode {
	case modulepb.Opcode_LOCAL_GET, modulepb.Opcode_LOCAL_SET, modulepb.Opcode_LOCAL_TEE:
		return localIndex
	case modulepb.Opcode_I32_CONST, modulepb.Opcode_I64_CONST, modulepb.Opcode_F32_CONST, modulepb.Opcode_F64_CONST:
		return constant
	case modulepb.Opcode_BLOCK, modulepb.Opcode_LOOP, modulepb.Opcode_IF:
		return blockType
	case modulepb.Opcode_BR, modulepb.Opcode_BR_IF:
		return labelIndex
	case modulepb.Opcode_BR_TABLE:
		return labelTable
	case modulepb.Opcode_CALL, modulepb.Opcode_RETURN_CALL:
		return functionIndex
	case modulepb.Opcode_CALL_INDIRECT, modulepb.Opcode_RETURN_CALL_INDIRECT:
		return typeIndex
	case modulepb.Opcode_GLOBAL_GET, modulepb.Opcode_GLOBAL_SET:
		return globalIndex
	case modulepb.Opcode_V128_LOAD32_ZERO, modulepb.Opcode_V128_LOAD64_ZERO:
		return memoryOffset
	case modulepb.Opcode_V128_CONST, modulepb.Opcode_I8X16_SHUFFLE:
		return sixteenBytes
	}
	if opcode >= modulepb.Opcode_V128_LOAD && opcode <= modulepb.Opcode_V128_STORE {
		return memoryOffset
	}
	if opcode >= modulepb.Opcode_V128_LOAD8_LANE && opcode <= modulepb.Opcode_V128_STORE64_LANE {
		return offsetAndLane
	}
	if opcode >= modulepb.Opcode_I8X16_EXTRACT_LANE_S && opcode <= modulepb.Opcode_F64X2_REPLACE_LANE {
		return laneIndex
	}
	if opcode >= modulepb.Opcode_I32_LOAD && opcode <= modulepb.Opcode_I64_STORE32 {
		return memoryOffset
	}
	return noImmediate
}

// prefixed is the least opcode that has a prefix byte.
const prefixed = 0x100

func isKnown(opcode modulepb.Opcode) bool {
	if opcode >= modulepb.Opcode_I32_LOAD && opcode <= modulepb.Opcode_I64_EXTEND32_S || opcode < prefixed && kindOf(opcode) != noImmediate {
		return true
	}
	_, known := modulepb.Opcode_name[int32(opcode)]
	return known
}

// countImmediates returns how many of the pending immediates an opcode takes.
func countImmediates(opcode modulepb.Opcode, pending []int64) int {
	switch kind := kindOf(opcode); {
	case kind == noImmediate:
		return 0
	case kind == offsetAndLane || kind == sixteenBytes:
		return 2
	case kind != labelTable || len(pending) == 0:
		return 1
	case pending[0] < 0 || pending[0] > int64(len(pending)):
		return -1
	}
	return int(pending[0]) + 2
}

// Instructions yields each opcode of a checked function with its immediates.
func Instructions(f *modulepb.Function) iter.Seq2[modulepb.Opcode, []int64] {
	return func(yield func(modulepb.Opcode, []int64) bool) {
		pending := f.Immediates
		for _, opcode := range f.Opcodes {
			n := countImmediates(opcode, pending)
			if !yield(opcode, pending[:n]) {
				return
			}
			pending = pending[n:]
		}
	}
}

// naturalAlignment returns the logarithm of the size of a load or store.
func naturalAlignment(opcode modulepb.Opcode) byte {
	const fromFirstLoad = "2323" + "0011" + "001122" + "2323" + "01" + "012"
	const fromVectorLoad, fromLaneLoad = "4" + "333333" + "0123" + "4", "0123" + "0123" + "23"
	switch {
	case opcode >= modulepb.Opcode_V128_LOAD8_LANE:
		return fromLaneLoad[opcode-modulepb.Opcode_V128_LOAD8_LANE] - '0'
	case opcode >= modulepb.Opcode_V128_LOAD:
		return fromVectorLoad[opcode-modulepb.Opcode_V128_LOAD] - '0'
	}
	return fromFirstLoad[opcode-modulepb.Opcode_I32_LOAD] - '0'
}

// constantOf returns the opcode that pushes a constant of type t.
func constantOf(t modulepb.ValueType) modulepb.Opcode {
	return modulepb.Opcode_I32_CONST + modulepb.Opcode(modulepb.ValueType_I32-t)
}
