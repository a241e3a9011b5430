package wasmgen

import (
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

// simd writes an operation with lanes. The opcodes are numbered irregularly, but
// their names follow from the shape and the operation.
func (w *writer) simd(v *ir.Value) {
	lanes := v.Lanes()
	shape := func(float bool) string {
		return fmt.Sprintf("%s%dx%d", map[bool]string{false: "i", true: "f"}[float], 8*lanes.Size, 16/lanes.Size)
	}
	switch v.Op {
	case ir.Splat:
		w.op(firstKnown(shape(v.Args[0].Type.IsFloat()) + ".splat"))
	case ir.SetLane:
		w.opWith(firstKnown(shape(v.Args[1].Type.IsFloat())+".replace_lane"), lanes.Index)
	case ir.GetLane:
		name := shape(v.Type.IsFloat()) + ".extract_lane"
		w.opWith(firstKnown(name, name+"_u"), lanes.Index)
	default: // A bitwise operation has no shape.
		form := lanes.Op.Form()
		w.op(firstKnown(lanes.Op.Instruction(shape(form[0] == 'F'), shape(form[1] == 'F')), lanes.Op.Instruction("v128", "v128")))
	}
}

func firstKnown(names ...string) modulepb.Opcode {
	for _, name := range names {
		if opcode, known := opcodeNamed(name); known {
			return opcode
		}
	}
	panic("no instruction " + strings.Join(names, " or "))
}

// simdOperands splits the arguments of a Simd into its operands and the halves of its immediate.
func simdOperands(v *ir.Value) (operands, immediate []*ir.Value) {
	n := len(v.Args) - strings.Count(ir.SimdNumbered(v.Aux).Form, "k")
	return v.Args[:n], v.Args[n:]
}

func (w *writer) instruction(v *ir.Value) {
	w.op(modulepb.Opcode_V128_LOAD + modulepb.Opcode(v.Aux))
	_, immediate := simdOperands(v)
	for _, half := range immediate {
		w.immediates = append(w.immediates, half.Aux)
	}
}
