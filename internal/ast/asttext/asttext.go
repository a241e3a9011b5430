// Package asttext prints an AST stream for people to read. It takes any message
// as it comes: an index out of range prints as a question mark.
package asttext

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/weircc/weir/proto/astpb"
)

type printer struct {
	strings.Builder
	types    []*astpb.Type
	symbols  []*astpb.Symbol
	function *astpb.Function
}

// Print returns the text of a whole unit.
func Print(decls []*astpb.Decl) string {
	var p printer
	for _, d := range decls {
		p.types = append(p.types, d.GetTables().GetTypes()...)
		p.symbols = append(p.symbols, d.GetSymbols().GetSymbols()...)
	}
	for _, d := range decls {
		switch d := d.Decl.(type) {
		case *astpb.Decl_Tables:
			p.tables(d.Tables)
		case *astpb.Decl_Function:
			p.definition(d.Function)
		case *astpb.Decl_Variable:
			p.variable(d.Variable)
		case *astpb.Decl_Symbols:
			for _, s := range d.Symbols.Symbols {
				p.printf("symbol @%s: %s, %s\n", s.Name, p.typeName(s.Type), lower(s.Linkage))
			}
		}
	}
	return p.String()
}

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(&p.Builder, format, args...) }

func lower(x fmt.Stringer) string { return strings.ToLower(x.String()) }

// at returns nil, whose getters all work, for an index out of range.
func at[T any](list []*T, index int64) *T {
	if index < 0 || index >= int64(len(list)) {
		return nil
	}
	return list[index]
}

func (p *printer) symbol(index int64) string {
	if s := at(p.symbols, index); s != nil {
		return "@" + s.Name
	}
	return "@?"
}

func (p *printer) typeName(id uint32) string { return p.earlierType(id, uint32(len(p.types))) }

func (p *printer) earlierType(id, limit uint32) string {
	if id >= limit {
		return "?"
	}
	switch t := p.types[id]; t.Kind {
	case astpb.Type_INT:
		if t.Signed {
			return fmt.Sprint("i", cmp.Or(t.Width, 8*t.Size))
		}
		return fmt.Sprint("u", cmp.Or(t.Width, 8*t.Size))
	case astpb.Type_FLOAT:
		return fmt.Sprint("f", 8*t.Size)
	case astpb.Type_POINTER:
		return "*" + p.earlierType(t.Element, id)
	case astpb.Type_ARRAY:
		return fmt.Sprintf("[%d]%s", t.Length, p.earlierType(t.Element, id))
	case astpb.Type_VECTOR:
		return fmt.Sprintf("<%d>%s", t.Length, p.earlierType(t.Element, id))
	case astpb.Type_COMPLEX:
		return "complex " + p.earlierType(t.Element, id)
	case astpb.Type_STRUCT, astpb.Type_UNION:
		return fmt.Sprintf("%s %s#%d", lower(t.Kind), t.Tag, id)
	case astpb.Type_FUNCTION:
		var params []string
		for _, param := range t.Params {
			params = append(params, p.earlierType(param, id))
		}
		if t.Variadic {
			params = append(params, "...")
		}
		return fmt.Sprintf("func(%s) %s", strings.Join(params, ", "), p.earlierType(t.Element, id))
	default:
		return lower(t.Kind)
	}
}

func bitField(bits *astpb.BitField) string {
	if bits == nil {
		return ""
	}
	return fmt.Sprintf(".%d:%d", bits.Shift, bits.Width)
}

func (p *printer) tables(tables *astpb.Tables) {
	for _, file := range tables.Files {
		p.printf("file %q\n", file)
	}
	for _, t := range tables.Types {
		if len(t.Fields) > 0 {
			p.printf("%s %s, size %d, align %d\n", lower(t.Kind), t.Tag, t.Size, t.Align)
		}
		for _, field := range t.Fields {
			p.printf("  +%d%s %s: %s\n", field.Offset, bitField(field.Bits), field.Name, p.typeName(field.Type))
		}
	}
}

func (p *printer) variable(v *astpb.Variable) {
	p.printf("variable %s, size %d, align %d\n", p.symbol(int64(v.Symbol)), v.Size, v.Align)
	for _, c := range v.Chunks {
		p.printf("  +%d %+q\n", c.Offset, c.Data)
	}
	for _, a := range v.Addresses {
		p.printf("  +%d %s%+d\n", a.Offset, p.symbol(int64(a.Symbol)), a.Addend)
	}
}

func (p *printer) definition(f *astpb.Function) {
	p.function = f
	p.printf("function %s: %s, line %d", p.symbol(int64(f.Symbol)), p.typeName(f.Type), f.Line)
	for i, local := range f.Locals {
		p.printf("\n  local %s#%d: %s", local.Name, i, p.typeName(local.Type))
	}
	p.stmt(f.Body, 1)
	p.printf("\n")
}

// maxIndent keeps the text of deeply nested code linear in size.
const maxIndent = 40

func (p *printer) line(depth int, text string) {
	p.printf("\n%s%s", strings.Repeat("  ", min(depth, maxIndent)), text)
}

func (p *printer) label(id uint32) string {
	return fmt.Sprintf("%s#%d", at(p.function.Labels, int64(id)).GetName(), id)
}

func (p *printer) stmt(s *astpb.Stmt, depth int) {
	if s == nil {
		return
	}
	p.line(depth, lower(s.Kind))
	if s.Kind == astpb.Stmt_LABEL || s.Kind == astpb.Stmt_GOTO {
		p.printf(" %s", p.label(s.Label))
	}
	p.exprs(depth, s.Expr, s.Step)
	if cleanup := at(p.function.Scopes, int64(s.Scope)).GetCleanup(); cleanup != nil {
		p.printf(" cleanup")
		p.exprs(depth, cleanup)
	}
	for _, c := range s.Cases.GetCases() {
		p.line(depth+1, fmt.Sprintf("case %d to %d: %s", c.Low, c.High, p.label(c.Label)))
	}
	if s.Cases != nil && s.Cases.DefaultLabel != nil {
		p.line(depth+1, "default: "+p.label(*s.Cases.DefaultLabel))
	}
	p.stmt(s.Body, depth+1)
	for _, inner := range s.List {
		p.stmt(inner, depth+1)
	}
	if s.Otherwise != nil {
		p.line(depth, "else")
		p.stmt(s.Otherwise, depth+1)
	}
}

// exprs writes a space before each expression that is present.
func (p *printer) exprs(depth int, list ...*astpb.Expr) {
	for _, e := range list {
		switch {
		case e == nil:
		case e.Op == astpb.Expr_LOCAL:
			p.printf(" %s#%d", at(p.function.Locals, e.Value).GetName(), e.Value)
		case e.Op == astpb.Expr_GLOBAL:
			p.printf(" %s", p.symbol(e.Value))
		case e.Op == astpb.Expr_CONST:
			p.printf(" %s:%s", p.constant(e), p.typeName(e.Type))
		default:
			p.operation(e, depth)
		}
	}
}

func (p *printer) constant(e *astpb.Expr) string {
	switch t := at(p.types, int64(e.Type)); {
	case t.GetSize() == 16:
		return fmt.Sprintf("%#x%016x", uint64(e.GetHigh()), uint64(e.Value))
	case t.GetKind() != astpb.Type_FLOAT:
		return fmt.Sprint(e.Value)
	case t.Size == 2:
		return fmt.Sprintf("%#04x", e.Value)
	case t.Size == 4:
		return fmt.Sprint(math.Float32frombits(uint32(e.Value)))
	}
	return fmt.Sprint(math.Float64frombits(uint64(e.Value)))
}

func (p *printer) operation(e *astpb.Expr, depth int) {
	name := lower(e.Op)
	if update := e.GetUpdate(); update != nil {
		if name = lower(update.Op) + "="; update.Postfix {
			name = "postfix_" + name
		}
	} else if builtin := e.GetBuiltin(); builtin != nil {
		name = lower(builtin.Kind)
	}
	p.printf(" (%s:%s", name, p.typeName(e.Type))
	if e.Value != 0 || e.Op == astpb.Expr_MEMBER {
		p.printf(" %+d%s", e.Value, bitField(e.GetBits()))
	}
	p.exprs(depth, e.X, e.Y, e.GetOtherwise())
	p.exprs(depth, e.GetCall().GetArgs()...)
	p.exprs(depth, e.GetBuiltin().GetArgs()...)
	for _, element := range e.GetInit().GetElements() {
		p.printf(" +%d%s", element.Offset, bitField(element.Bits))
		p.exprs(depth, element.Value)
	}
	p.stmt(e.GetStmt(), depth+1)
	p.printf(")")
}
