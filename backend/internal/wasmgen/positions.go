package wasmgen

import (
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

// mark gives the position of the code from an opcode on.
type mark struct {
	opcode int
	pos    *ir.Pos
}

// markFrom says that the code from the given opcode on is for v. The code for a
// value without a position counts with what came before.
func (w *writer) markFrom(opcode int, v *ir.Value) {
	if pos := w.f.Pos(v); pos != nil {
		w.marks = append(w.marks, mark{opcode, pos})
	}
}

// describePositions adds the marks of a finished body to it. Of several at one
// opcode the last counts.
func describePositions(out *modulepb.Function, start *ir.Pos, marks []mark) {
	if start == nil && len(marks) > 0 {
		for start = marks[0].pos; start.Call != nil; {
			start = start.Call
		}
	}
	var table ir.PosTable
	out.Start = table.Number(start)
	last := out.Start
	for i, m := range marks {
		if m.opcode >= len(out.Opcodes) || i+1 < len(marks) && marks[i+1].opcode == m.opcode {
			continue
		}
		if number := table.Number(m.pos); number != last {
			out.Marks, last = append(out.Marks, uint32(m.opcode), number), number
		}
	}
	for _, name := range table.Names {
		out.Names = append(out.Names, stream.Text(name))
	}
	for _, p := range table.Entries {
		out.Positions = append(out.Positions, &modulepb.Position{File: p.File, Line: p.Line, Column: p.Column, Callee: p.Callee, Call: p.Call})
	}
}
