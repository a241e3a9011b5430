package tac

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/proto/astpb"
)

// generator writes one function.
type generator struct {
	*unit
	tree   *astpb.Function
	locals []string
	code   []string

	top, most temp // the next free temporary, and how many are needed
	costs     map[*astpb.Expr]cost

	lastLabel     label
	labels        []label // by label of the tree
	exit, another label   // where break and continue go

	at located // the latest node with a position
}

type located interface {
	GetFile() uint32
	GetLine() uint32
}

type label int

func (l label) String() string { return fmt.Sprintf("L%d", int(l)) }

func (u *unit) function(tree *astpb.Function) {
	g := generator{unit: u, tree: tree, at: tree, costs: map[*astpb.Expr]cost{}, labels: make([]label, len(tree.Labels))}
	signature := u.types[tree.Type]
	if signature.Variadic {
		g.refuse("a variadic function")
	}
	names, params := namer{outer: &u.names}, len(signature.Params)
	var declared []string
	for i, local := range tree.Locals {
		name := names.unique(cmp.Or(local.Name, "unnamed"))
		if g.locals = append(g.locals, name); i < params {
			continue
		}
		if t := u.types[local.Type]; !isWord(t) {
			name += fmt.Sprintf("[%d]", t.Size)
		}
		declared = append(declared, name)
	}
	g.stmt(tree.Body)
	for _, t := range signature.Params {
		g.at = tree
		g.scalar(t)
	}
	if last := len(g.code) - 1; last < 0 || !strings.HasPrefix(g.code[last], "Return") {
		if g.emit("Return"); u.types[signature.Element].Kind != astpb.Type_VOID {
			g.code[last+1] += " 0"
		}
	}
	g.print(g.locals[:params], declared)
}

func (g *generator) print(params, locals []string) {
	if g.out.Len() > 0 {
		g.out.WriteByte('\n')
	}
	noun := "temporaries"
	if g.most == 1 {
		noun = "temporary"
	}
	fmt.Fprintf(&g.out, "%s(%s): // %d %s\n", g.globals[g.tree.Symbol], strings.Join(params, ", "), int(g.most), noun)
	if len(locals) > 0 {
		fmt.Fprintf(&g.out, "    Local %s\n", strings.Join(locals, ", "))
	}
	for _, line := range g.code {
		if !strings.HasSuffix(line, ":") {
			g.out.WriteString("    ")
		}
		g.out.WriteString(line + "\n")
	}
}

func (g *generator) refuse(what string) {
	at := diag.Position{File: g.files[g.at.GetFile()], Line: int(g.at.GetLine())}
	if node, ok := g.at.(interface{ GetColumn() uint32 }); ok {
		at.Column = int(node.GetColumn())
	}
	panic(refusal{Severity: diag.Error, Position: at, Message: "three-address code cannot express " + what})
}

func (g *generator) visit(node located) {
	if node.GetLine() != 0 {
		g.at = node
	}
}

func (g *generator) emit(format string, args ...any) {
	g.code = append(g.code, fmt.Sprintf(format, args...))
}

func (g *generator) newLabel() label {
	g.lastLabel++
	return g.lastLabel
}

func (g *generator) labelOf(id uint32) label {
	if g.labels[id] == 0 {
		g.labels[id] = g.newLabel()
	}
	return g.labels[id]
}

func (g *generator) mark(l label) { g.emit("%s:", l) }
func (g *generator) jump(l label) { g.emit("Goto %s", l) }

// unless jumps if cond is zero.
func (g *generator) unless(cond *astpb.Expr, l label) {
	first := g.top
	g.emit("IfZ %s Goto %s", g.value(cond), l)
	g.release(first)
}

func (g *generator) stmt(s *astpb.Stmt) {
	if s == nil {
		return
	}
	first := g.top
	switch g.visit(s); s.Kind {
	case astpb.Stmt_BLOCK:
		if s.Scope != 0 && g.tree.Scopes[s.Scope].Cleanup != nil {
			g.refuse("a cleanup")
		}
		for _, inner := range s.List {
			g.stmt(inner)
		}
	case astpb.Stmt_EXPR:
		g.effect(s.Expr)
	case astpb.Stmt_IF:
		g.ifElse(s)
	case astpb.Stmt_WHILE, astpb.Stmt_DO:
		g.loop(s)
	case astpb.Stmt_SWITCH:
		g.switchOn(s)
	case astpb.Stmt_LABEL:
		g.mark(g.labelOf(s.Label))
	case astpb.Stmt_GOTO:
		g.jump(g.labelOf(s.Label))
	case astpb.Stmt_BREAK:
		g.leave(g.exit)
	case astpb.Stmt_CONTINUE:
		g.leave(g.another)
	case astpb.Stmt_RETURN:
		g.returns(s.Expr)
	default:
		g.refuse("a computed goto")
	}
	g.release(first)
}

func (g *generator) leave(to label) {
	if to == 0 {
		g.refuse("a break or continue outside a loop")
	}
	g.jump(to)
}

func (g *generator) returns(e *astpb.Expr) {
	if e != nil && !g.isVoid(e) {
		g.emit("Return %s", g.value(e))
		return
	}
	g.effect(e)
	g.emit("Return")
}

func (g *generator) ifElse(s *astpb.Stmt) {
	done := g.newLabel()
	g.unless(s.Expr, done)
	if g.stmt(s.Body); s.Otherwise != nil {
		otherwise := done
		done = g.newLabel()
		g.jump(done)
		g.mark(otherwise)
		g.stmt(s.Otherwise)
	}
	g.mark(done)
}

func (g *generator) loop(s *astpb.Stmt) {
	outerExit, outerAnother := g.exit, g.another
	start, exit := g.newLabel(), g.newLabel()
	another := start
	if s.Kind == astpb.Stmt_DO || s.Step != nil {
		another = g.newLabel()
	}
	if g.mark(start); s.Kind == astpb.Stmt_WHILE && s.Expr != nil {
		g.unless(s.Expr, exit)
	}
	g.exit, g.another = exit, another
	g.stmt(s.Body)
	if g.exit, g.another = outerExit, outerAnother; another != start {
		g.mark(another)
	}
	if g.effect(s.Step); s.Kind == astpb.Stmt_DO {
		g.unless(s.Expr, exit)
	}
	g.jump(start)
	g.mark(exit)
}

func (g *generator) switchOn(s *astpb.Stmt) {
	outer, exit, first := g.exit, g.newLabel(), g.top
	x := g.value(s.Expr)
	for _, c := range s.Cases.GetCases() {
		above := g.top
		differs := g.compute(above, "%s - %d", x, int32(c.Low))
		if c.Low != c.High {
			differs = g.compute(above, "%s >u %d", differs, int32(c.High-c.Low))
		}
		g.emit("IfZ %s Goto %s", differs, g.labelOf(c.Label))
		g.release(above)
	}
	if g.release(first); s.Cases != nil && s.Cases.DefaultLabel != nil {
		g.jump(g.labelOf(*s.Cases.DefaultLabel))
	} else {
		g.jump(exit)
	}
	g.exit = exit
	g.stmt(s.Body)
	g.exit = outer
	g.mark(exit)
}
