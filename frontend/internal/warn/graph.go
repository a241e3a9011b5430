package warn

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/proto/astpb"
)

// graph is the flow of control through a function. It is built only when some
// warning has a question.
type graph struct {
	*Checker
	fn   *Function
	tree *astpb.Function
	// blocks starts with one for each label.
	blocks []basicBlock
	// These are indices of blocks. Computed is where a computed goto leads.
	entry, here, breakTo, continueTo, computed int
	// watched maps the nodes of deferred warnings to their blocks, or -1.
	watched map[*astpb.Expr]int
	// variables is nil unless their accesses are wanted.
	variables *variables
}

type basicBlock struct {
	successors, predecessors []int
	// test chooses the successor: the first if it holds, unless isSwitch is set.
	test              *astpb.Expr
	isSwitch, reached bool
	accesses          []access
}

// build leaves here at the end of the function.
func (g *graph) build() {
	g.blocks = make([]basicBlock, len(g.tree.Labels), len(g.tree.Labels)+32)
	g.entry, g.computed = g.newBlock(), g.newBlock()
	for i, l := range g.tree.Labels {
		if l.AddressTaken {
			g.edge(g.computed, i)
		}
	}
	g.here = g.entry
	g.walk(g.tree.Body)
	for work := []int{g.entry}; len(work) > 0; {
		b := &g.blocks[work[len(work)-1]]
		if work = work[:len(work)-1]; !b.reached {
			b.reached, work = true, append(work, b.successors...)
		}
	}
}

func (g *graph) newBlock() int {
	g.blocks = append(g.blocks, basicBlock{})
	return len(g.blocks) - 1
}

func (g *graph) edge(from, to int) {
	g.blocks[from].successors = append(g.blocks[from].successors, to)
	if g.variables != nil {
		g.blocks[to].predecessors = append(g.blocks[to].predecessors, from)
	}
}

// jump ends the current block with an edge, and goes on in next.
func (g *graph) jump(to, next int) {
	g.edge(g.here, to)
	g.here = next
}

func (g *graph) walk(s *astpb.Stmt) {
	if s == nil {
		return
	}
	switch s.Kind {
	case astpb.Stmt_BLOCK:
		g.declareScope(s.Scope)
		for _, item := range s.List {
			g.walk(item)
		}
	case astpb.Stmt_EXPR:
		g.visit(s.Expr)
	case astpb.Stmt_IF:
		end := g.newBlock()
		for ; s != nil && s.Kind == astpb.Stmt_IF; s = s.Otherwise {
			yes, no := g.newBlock(), g.newBlock()
			g.branch(s.Expr, yes, no, yes)
			g.walk(s.Body)
			g.jump(end, no)
		}
		g.walk(s)
		g.jump(end, end)
	case astpb.Stmt_WHILE, astpb.Stmt_DO:
		g.walkLoop(s)
	case astpb.Stmt_SWITCH:
		g.walkSwitch(s)
	case astpb.Stmt_LABEL:
		g.jump(int(s.Label), int(s.Label))
	case astpb.Stmt_GOTO:
		g.jump(int(s.Label), g.newBlock())
	case astpb.Stmt_COMPUTED_GOTO:
		g.visit(s.Expr)
		g.jump(g.computed, g.newBlock())
	case astpb.Stmt_BREAK:
		g.jump(g.breakTo, g.newBlock())
	case astpb.Stmt_CONTINUE:
		g.jump(g.continueTo, g.newBlock())
	case astpb.Stmt_RETURN:
		g.visit(s.Expr)
		g.here = g.newBlock()
	}
}

func (g *graph) walkLoop(s *astpb.Stmt) {
	test, body, step, end := g.newBlock(), g.newBlock(), g.newBlock(), g.newBlock()
	if s.Kind == astpb.Stmt_DO {
		g.jump(body, test)
	} else {
		g.jump(test, test)
	}
	g.branch(s.Expr, body, end, body)
	breakTo, continueTo := g.breakTo, g.continueTo
	g.breakTo, g.continueTo = end, step
	g.walk(s.Body)
	g.breakTo, g.continueTo = breakTo, continueTo
	g.jump(step, step)
	g.visit(s.Step)
	g.jump(test, end)
}

func (g *graph) walkSwitch(s *astpb.Stmt) {
	g.visit(s.Expr)
	end, complete := g.newBlock(), g.fn.exhaustive[s]
	v, constant := g.facts.Integer(s.Expr)
	for _, c := range s.Cases.Cases {
		if matches := v-uint64(c.Low) <= uint64(c.High-c.Low); matches || !constant {
			g.edge(g.here, int(c.Label))
			complete = complete || constant
		}
	}
	b := &g.blocks[g.here]
	switch b.test, b.isSwitch = s.Expr, true; {
	case complete:
	case s.Cases.DefaultLabel != nil:
		g.edge(g.here, int(*s.Cases.DefaultLabel))
	default:
		g.edge(g.here, end)
	}
	g.here = g.newBlock()
	outer := g.breakTo
	g.breakTo = end
	g.walk(s.Body)
	g.breakTo = outer
	g.jump(end, end)
}

// branch ends the current block with a condition, which holds if it is absent,
// and goes on in next.
func (g *graph) branch(e *astpb.Expr, yes, no, next int) {
	switch e.GetOp() {
	case astpb.Expr_NOT:
		if op := e.X.Op; op == astpb.Expr_LOGICAL_AND || op == astpb.Expr_LOGICAL_OR {
			g.branch(e.X, no, yes, next)
			return
		}
	case astpb.Expr_LOGICAL_AND:
		second := g.newBlock()
		g.branch(e.X, second, no, second)
		g.branch(e.Y, yes, no, next)
		return
	case astpb.Expr_LOGICAL_OR:
		second := g.newBlock()
		g.branch(e.X, yes, second, second)
		g.branch(e.Y, yes, no, next)
		return
	}
	holds, constant := true, true
	if g.visit(e); e != nil {
		holds, constant = g.facts.Truth(e)
	}
	switch {
	case !constant:
		g.blocks[g.here].test = e
		g.edge(g.here, yes)
		g.jump(no, next)
	case holds:
		g.jump(yes, next)
	default:
		g.jump(no, next)
	}
}

// visit follows the evaluation of an expression.
func (g *graph) visit(e *astpb.Expr) {
	if e == nil {
		return
	}
	if _, ok := g.watched[e]; ok {
		g.watched[e] = g.here
	}
	switch e.Op {
	case astpb.Expr_LOCAL:
		g.access(reads, e)
	case astpb.Expr_LOGICAL_AND, astpb.Expr_LOGICAL_OR:
		end := g.newBlock()
		g.branch(e, end, end, end)
	case astpb.Expr_CONDITIONAL:
		yes, no, end := g.newBlock(), g.newBlock(), g.newBlock()
		g.branch(e.X, yes, no, yes)
		g.visit(e.Y)
		g.jump(end, no)
		g.visit(e.GetOtherwise())
		g.jump(end, end)
	case astpb.Expr_ASSIGN, astpb.Expr_INIT, astpb.Expr_ADDRESS, astpb.Expr_VA_ARG:
		g.visitWrite(e)
	case astpb.Expr_CALL, astpb.Expr_BUILTIN:
		g.visitCall(e)
	case astpb.Expr_STATEMENT:
		g.walk(e.GetStmt())
	default:
		if e.Op != astpb.Expr_CONVERT || e.X.Op != astpb.Expr_LOCAL || g.facts.TypeOf(e.Type).Kind != ctype.Void {
			g.visit(e.X)
			g.visit(e.Y)
		}
	}
}

// visitWrite follows an operation that gives x a value or, for all that is
// known, may.
func (g *graph) visitWrite(e *astpb.Expr) {
	// "int x = x;" is an old way to ask for no warning.
	if y := e.Y; y != nil && (y.Op != astpb.Expr_LOCAL || e.X.Op != y.Op || e.X.Value != y.Value) {
		g.visit(y)
	}
	for _, element := range e.GetInit().GetElements() {
		g.visit(element.Value)
	}
	if e.X.Op == astpb.Expr_LOCAL {
		g.access(writes, e.X)
	} else {
		g.visit(e.X)
	}
}

func (g *graph) visitCall(e *astpb.Expr) {
	args, ends := e.GetCall().GetArgs(), e.GetCall().GetNoReturn()
	if b := e.GetBuiltin(); b != nil && b.Kind != astpb.Builtin_IS_CONSTANT {
		args, ends = b.Args, b.Kind == astpb.Builtin_TRAP || b.Kind == astpb.Builtin_UNREACHABLE || b.Kind == astpb.Builtin_LONGJMP
	} else if s := g.callee(e.X); !s.Internal {
		switch s.Name { // Old code declares these for itself.
		case "exit", "_exit", "_Exit", "abort", "longjmp", "_longjmp", "siglongjmp":
			ends = true
		}
	}
	g.visit(e.X)
	for _, arg := range args {
		g.visit(arg)
	}
	if ends {
		g.here = g.newBlock()
	}
}
