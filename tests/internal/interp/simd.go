package interp

import (
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/ir"
)

// conversions are the instructions that change the size of a lane, by the start of their names.
var conversions = map[string][2]ir.Op{ // unsigned, and signed
	"extend": {ir.ExtendU, ir.ExtendS}, "convert": {ir.ToFloatU, ir.ToFloatS}, "trunc": {ir.ToIntU, ir.ToIntS},
	"promote": {ir.Promote}, "demote": {ir.Demote},
}

// instruction does one of the SIMD instructions that passes make.
func instruction(number int64, args []value) value {
	switch x, y := args[0], args[1]; number {
	case ir.SimdConst:
		return value{x[0], y[0]}
	case ir.SimdShuffle:
		choices := value{args[2][0], args[3][0]}
		return vector(1, func(i int64) uint64 { at := int64(choices.lane(1, i)); return args[at/16].lane(1, at%16) })
	}
	name := ir.SimdNumbered(number).Name
	shape, rest, _ := strings.Cut(name, ".")
	verb, _, _ := strings.Cut(rest, "_")
	var bits int64
	ops, known := conversions[verb]
	if _, err := fmt.Sscanf(shape[1:], "%dx", &bits); err != nil || !known {
		panic("cannot interpret " + name)
	}
	op, size := ops[truth(strings.HasSuffix(strings.TrimSuffix(name, "_zero"), "_s"))], bits/8
	from, first := size/2, int64(pick(strings.Contains(name, "high"), uint64(16/size), 0))
	if strings.HasSuffix(name, "_zero") {
		from = 2 * size
	}
	return vector(size, func(i int64) uint64 {
		if i >= 16/from {
			return 0
		}
		return scalar(op, size, from, args[0].lane(from, first+i), 0)
	})
}
