package codegen

import (
	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/proto/modulepb"
)

// assembler collects instructions whose branches name labels. At the end it
// drops the blocks that no branch leaves, and turns labels into depths.
type assembler struct {
	opcodes    []modulepb.Opcode
	immediates []int64
	labels     []labelState
	marks      []mark
}

// label is a block, loop or if, numbered in order of opening.
type label int32

type labelState struct {
	used  bool
	depth int32 // the number of constructs around it that are kept
}

func (a *assembler) reset() {
	a.opcodes, a.immediates, a.labels, a.marks = a.opcodes[:0], a.immediates[:0], a.labels[:0], a.marks[:0]
}

func (a *assembler) op(opcode modulepb.Opcode) { a.opcodes = append(a.opcodes, opcode) }

func (a *assembler) opWith(opcode modulepb.Opcode, immediate int64) {
	a.opcodes, a.immediates = append(a.opcodes, opcode), append(a.immediates, immediate)
}

func (a *assembler) open(opcode modulepb.Opcode) label {
	a.opWith(opcode, int64(modulepb.ValueType_NONE))
	a.labels = append(a.labels, labelState{used: opcode != modulepb.Opcode_BLOCK})
	return label(len(a.labels) - 1)
}

func (a *assembler) close() { a.op(modulepb.Opcode_END) }

func (a *assembler) jump(opcode modulepb.Opcode, to label) {
	a.labels[to].used = true
	a.opWith(opcode, int64(to))
}

func (a *assembler) jumpTable(labels []label, otherwise label) {
	a.opWith(modulepb.Opcode_BR_TABLE, int64(len(labels)))
	for _, to := range append(labels, otherwise) {
		a.labels[to].used = true
		a.immediates = append(a.immediates, int64(to))
	}
}

func (a *assembler) finish(out *modulepb.Function, hasResult bool) {
	opcodes := make([]modulepb.Opcode, 0, len(a.opcodes)+1)
	immediates := make([]int64, 0, len(a.immediates))
	var open []label
	pending, opened, depth := a.immediates, label(0), int32(0)
	marks := a.marks
	for i, opcode := range a.opcodes {
		for ; len(marks) > 0 && marks[0].opcode == i; marks = marks[1:] {
			marks[0].opcode = len(opcodes)
		}
		n := wasm.CountImmediates(opcode, pending)
		own := pending[:n]
		pending = pending[n:]
		switch opcode {
		case modulepb.Opcode_BLOCK, modulepb.Opcode_LOOP, modulepb.Opcode_IF:
			state := &a.labels[opened]
			if open, opened = append(open, opened), opened+1; !state.used {
				continue
			}
			depth++
			state.depth = depth
		case modulepb.Opcode_END:
			closed := open[len(open)-1]
			if open = open[:len(open)-1]; !a.labels[closed].used {
				continue
			}
			depth--
		case modulepb.Opcode_BR, modulepb.Opcode_BR_IF:
			own[0] = int64(depth - a.labels[own[0]].depth)
		case modulepb.Opcode_BR_TABLE:
			for i, to := range own[1:] {
				own[i+1] = int64(depth - a.labels[to].depth)
			}
		}
		opcodes, immediates = append(opcodes, opcode), append(immediates, own...)
	}
	switch last := len(opcodes) - 1; {
	case last >= 0 && opcodes[last] == modulepb.Opcode_RETURN:
		opcodes = opcodes[:last]
	case hasResult && opcodes[last] == modulepb.Opcode_END: // validation cannot tell that no path gets here
		opcodes = append(opcodes, modulepb.Opcode_UNREACHABLE)
	}
	out.Opcodes, out.Immediates = opcodes, immediates
}
