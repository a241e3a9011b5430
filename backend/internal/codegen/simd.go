package codegen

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
	opcode := func(float bool, operation string) modulepb.Opcode {
		shape := fmt.Sprintf("I%dX%d_", 8*lanes.Size, 16/lanes.Size)
		if float {
			shape = "F" + shape[1:]
		}
		return opcodeNamed(shape + operation)
	}
	switch name := strings.ToUpper(lanes.Op.String()); {
	case v.Op == ir.Splat:
		w.op(opcode(v.Args[0].Type.IsFloat(), "SPLAT"))
	case v.Op == ir.SetLane:
		w.opWith(opcode(v.Args[1].Type.IsFloat(), "REPLACE_LANE"), lanes.Index)
	case v.Op == ir.GetLane && lanes.Size < 4:
		w.opWith(opcode(false, "EXTRACT_LANE_U"), lanes.Index)
	case v.Op == ir.GetLane:
		w.opWith(opcode(v.Type.IsFloat(), "EXTRACT_LANE"), lanes.Index)
	case lanes.Op == ir.And, lanes.Op == ir.Or, lanes.Op == ir.Xor:
		w.op(opcodeNamed("V128_" + name))
	case lanes.Op >= ir.ToIntS && lanes.Op <= ir.ToFloatU: // the four are in the same order
		w.op(modulepb.Opcode_I32X4_TRUNC_SAT_F32X4_S + modulepb.Opcode(lanes.Op-ir.ToIntS))
	default:
		name, float := strings.CutPrefix(name, "F")
		w.op(opcode(float, name))
	}
}

func opcodeNamed(name string) modulepb.Opcode {
	opcode, known := modulepb.Opcode_value[name]
	if !known {
		panic("no opcode " + name)
	}
	return modulepb.Opcode(opcode)
}
