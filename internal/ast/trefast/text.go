package trefast

import (
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/proto/trefpb"
)

// maxTypeName bounds the text of a type, which can be exponential in the table.
const maxTypeName = 200

// TypeName spells a type as the source does.
func (t *Tree) TypeName(id uint32) string { return string(t.appendType(nil, id)) }

func (t *Tree) appendType(text []byte, id uint32) []byte {
	switch {
	case id < FirstFunction:
		return append(text, strings.ToLower(trefpb.BasicType(id).String())...)
	case len(text) > maxTypeName:
		return append(text, "..."...)
	}
	f := t.FunctionTypes[id-FirstFunction]
	return t.appendType(append(t.appendType(append(text, '('), f.Param), ") -> "...), f.Result)
}

// Name returns what the source calls a function.
func (t *Tree) Name(f *Func) string {
	if f.Letrec == nil {
		return "program"
	}
	return t.Variables[f.Letrec.Variable].Name
}

// Explain lists F and C for each function.
func (t *Tree) Explain() string {
	set := func(ids []uint32) string {
		names := make([]string, len(ids))
		for i, id := range slices.Sorted(slices.Values(ids)) {
			names[i] = t.Variables[id].Name
		}
		return strings.Join(names, ", ")
	}
	var text strings.Builder
	for _, f := range t.Funcs {
		if text.WriteString(t.Name(f)); f.Letrec != nil {
			fmt.Fprintf(&text, " at %d:%d", f.Letrec.Line, f.Letrec.Column)
		}
		fmt.Fprintf(&text, ": F = {%s}, C = {%s}\n", set(f.Free), set(f.Captured))
	}
	return text.String()
}

// Text prints the tree, one expression a line.
func (t *Tree) Text() string {
	var text strings.Builder
	fmt.Fprintf(&text, "file %q\n", t.File)
	t.print(&text, t.Body, 0)
	return text.String()
}

// maxIndent keeps the text of deeply nested code linear in size.
const maxIndent = 40

func (t *Tree) print(text *strings.Builder, e *trefpb.Expr, depth int) {
	variable := func(id uint32) string { return fmt.Sprintf("%s#%d", t.Variables[id].Name, id) }
	text.WriteString(strings.Repeat("  ", min(depth, maxIndent)) + strings.ToLower(e.Op.String()))
	switch e.Op {
	case trefpb.Expr_NUMBER:
		fmt.Fprintf(text, " %d", e.Value)
	case trefpb.Expr_VARIABLE, trefpb.Expr_ASSIGN, trefpb.Expr_LET:
		fmt.Fprintf(text, " %s", variable(e.Variable))
	case trefpb.Expr_LETREC:
		fmt.Fprintf(text, " %s(%s)", variable(e.Variable), variable(e.Param))
	}
	fmt.Fprintf(text, ": %s\n", t.TypeName(e.Type))
	for _, x := range e.Operands {
		t.print(text, x, depth+1)
	}
}
