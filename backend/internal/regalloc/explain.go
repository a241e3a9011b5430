package regalloc

import (
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/ir"
)

func (a *Allocation) name(op *ir.Value) place {
	if v := a.of(op); v != nil {
		return place(fmt.Sprint("v", v.number))
	}
	return a.home(op)
}

// definition spells how a value is computed, in terms of other values.
func (a *Allocation) definition(op *ir.Value) string {
	if op.Op != ir.Phi {
		return formula(op, [2]place{a.name(op.Args[0]), a.name(op.Args[1])})
	}
	args := make([]string, len(op.Args))
	for i, arg := range op.Args {
		args[i] = fmt.Sprintf("%d:%s", a.end(op.Block.Preds[i].Block)-1, a.name(arg))
	}
	return "phi(" + strings.Join(args, ", ") + ")"
}

func (a *Allocation) where(v *value) string {
	if v.spilled {
		return "spilled to " + string(a.home(v.op))
	}
	return string(a.home(v.op))
}

// Explain returns the table of live ranges, and a line of totals.
func (a *Allocation) Explain() string {
	rows, spilled := [][]string{{"step", "value", "source", "live", "place"}}, 0
	for _, v := range a.values {
		var live []string
		for _, p := range v.pieces {
			live = append(live, fmt.Sprintf("%d-%d", p.Start/positionsPerStep, (p.End-1)/positionsPerStep))
		}
		source := "-"
		if at := a.f.Pos(v.op); at != nil {
			source = fmt.Sprintf("%d:%d", at.Line, at.Column)
		}
		if v.spilled {
			spilled++
		}
		rows = append(rows, []string{
			fmt.Sprint(v.defined), fmt.Sprintf("%s <- %s", a.name(v.op), a.definition(v.op)), source, strings.Join(live, " "), a.where(v),
		})
	}
	most := 0
	a.eachLiveSet(func(_ int32, live []span) { most = max(most, len(live)) })
	return table(rows) + fmt.Sprintf("most live at once: %d; registers used: %d of %d; spills: %d\n", most, len(a.registers.Types), a.Registers, spilled)
}

// eachLiveSet visits the values that are live as each step writes its result.
// Every set of values that are live together is within one of these.
func (a *Allocation) eachLiveSet(visit func(step int32, live []span)) {
	s := a.sweep()
	for i := range int32(len(a.steps)) {
		s.advance(position(i, writing))
		visit(i, s.live)
	}
}

// widestColumn keeps one long cell from padding all the others.
const widestColumn = 40

func table(rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			widths[i] = min(max(widths[i], len(cell)), widestColumn)
		}
	}
	var text strings.Builder
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			fmt.Fprintf(&text, "%-*s  ", widths[i], cell)
		}
		text.WriteString(row[len(row)-1] + "\n")
	}
	return text.String()
}

// Dot returns the interference graph for Graphviz. In SSA form two values
// interfere just if one is live where the other is defined.
func (a *Allocation) Dot() string {
	var text strings.Builder
	text.WriteString("graph interference {\n")
	for _, v := range a.values {
		style := ""
		if v.spilled {
			style = ", style=dashed"
		}
		fmt.Fprintf(&text, "  v%d [label=\"v%[1]d <- %s\\n%s\"%s];\n", v.number, a.definition(v.op), a.where(v), style)
	}
	a.eachLiveSet(func(step int32, live []span) {
		for i, v := range live {
			if v.defined != step {
				continue
			}
			for _, w := range live[:i] {
				fmt.Fprintf(&text, "  v%d -- v%d;\n", w.number, v.number)
			}
		}
	})
	text.WriteString("}\n")
	return text.String()
}
