package astcheck

import (
	"fmt"

	"github.com/weircc/weir/proto/astpb"
)

// checker checks one function. It panics with a violation, which Function recovers.
type checker struct {
	Tables
	f       *astpb.Function
	highest int64 // of the symbols mentioned
	line    uint32

	entered         []bool // by scope
	placed, wanted  []bool // by label
	loops, switches int    // around the statement
	depth           int    // of statements
	inCleanup       bool
}

// The limits are above what the C front end can write.
const (
	maxStatementDepth = 80_000
	maxLoopDepth      = 5_000
)

type violation string

func (c *checker) fail(format string, args ...any) { panic(violation(fmt.Sprintf(format, args...))) }

func (c *checker) index(what string, index int64, limit int) {
	if index < 0 || index >= int64(limit) {
		c.fail("%s %d is out of range", what, index)
	}
}

func (c *checker) typeAt(id uint32) *astpb.Type {
	c.index("type", int64(id), len(c.Types))
	return c.Types[id]
}

func (c *checker) position(file, line uint32) {
	if c.line = line; file|line != 0 {
		c.index("file", int64(file), len(c.Files))
	}
}

// Function checks the body of a function. Unit.Define takes the result.
func (t Tables) Function(f *astpb.Function) (d Definition, err error) {
	c := checker{
		Tables: t, f: f, entered: make([]bool, max(len(f.Scopes), 1)),
		placed: make([]bool, len(f.Labels)), wanted: make([]bool, len(f.Labels)),
	}
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case violation:
			err = Invalid("function %d, near line %d: %s", f.Symbol, c.line, problem)
		default:
			panic(problem)
		}
	}()
	c.position(f.File, f.Line)
	c.declarations()
	c.stmt(f.Body)
	for i, label := range f.Labels {
		if (c.wanted[i] || label.AddressTaken) && !c.placed[i] {
			c.fail("label %d has no place", i)
		}
	}
	return Definition{f.Symbol, true, c.highest}, nil
}

func (c *checker) declarations() {
	f, t := c.f, c.typeAt(c.f.Type)
	if t.Kind != astpb.Type_FUNCTION || len(t.Params) > len(f.Locals) {
		c.fail("its type is no function, or has more parameters than there are locals")
	}
	for i, local := range f.Locals {
		c.index("scope", int64(local.Scope), len(c.entered))
		if c.typeAt(local.Type); !isAlignment(local.Align) || i < len(t.Params) && local.Type != t.Params[i] {
			c.fail("local %d has the wrong type or alignment", i)
		}
	}
	for _, label := range f.Labels {
		c.index("scope", int64(label.Scope), len(c.entered))
	}
	c.inCleanup = true
	for i, scope := range f.Scopes {
		if c.index("parent scope", int64(scope.Parent), max(i, 1)); scope.Cleanup != nil {
			c.expr(scope.Cleanup)
		}
	}
	c.inCleanup = false
}

func (c *checker) jumpTo(label uint32) {
	c.index("label", int64(label), len(c.wanted))
	c.wanted[label] = true
}

func (c *checker) stmt(s *astpb.Stmt) {
	if s == nil {
		return
	}
	c.position(s.File, s.Line)
	if c.depth++; c.depth > maxStatementDepth || c.loops > maxLoopDepth {
		c.fail("statements are nested more than %d deep, or loops more than %d", maxStatementDepth, maxLoopDepth)
	}
	switch s.Kind {
	case astpb.Stmt_BLOCK:
		c.block(s)
	case astpb.Stmt_EXPR:
		c.expr(s.Expr)
	case astpb.Stmt_IF:
		c.condition(s.Expr)
		c.stmt(s.Body)
		c.stmt(s.Otherwise)
	case astpb.Stmt_WHILE, astpb.Stmt_DO:
		c.loop(s)
	case astpb.Stmt_SWITCH:
		c.switchStmt(s)
	case astpb.Stmt_LABEL:
		if c.index("label", int64(s.Label), len(c.placed)); c.placed[s.Label] {
			c.fail("label %d has two places", s.Label)
		}
		c.placed[s.Label] = true
	case astpb.Stmt_GOTO:
		c.jumpTo(s.Label)
	case astpb.Stmt_COMPUTED_GOTO:
		if !isWord(c.expr(s.Expr)) {
			c.fail("a computed goto needs a pointer")
		}
	case astpb.Stmt_BREAK, astpb.Stmt_CONTINUE:
		if c.loops == 0 && (c.switches == 0 || s.Kind == astpb.Stmt_CONTINUE) {
			c.fail("%s has nowhere to go", s.Kind)
		}
	case astpb.Stmt_RETURN:
		if s.Expr != nil && !c.alike(c.expr(s.Expr), c.Types[c.Types[c.f.Type].Element]) {
			c.fail("the value returned is not of the result's type")
		}
	default:
		c.fail("statement %d is unknown", s.Kind)
	}
	c.depth--
}

func (c *checker) block(s *astpb.Stmt) {
	if s.Scope != 0 {
		if c.index("scope", int64(s.Scope), len(c.entered)); c.entered[s.Scope] {
			c.fail("two blocks enter scope %d", s.Scope)
		}
		c.entered[s.Scope] = true
	}
	for _, item := range s.List {
		c.stmt(item)
	}
}

func (c *checker) loop(s *astpb.Stmt) {
	if s.Expr != nil || s.Kind == astpb.Stmt_DO {
		c.condition(s.Expr)
	}
	if s.Step != nil {
		c.expr(s.Step)
	}
	c.loops++
	c.stmt(s.Body)
	c.loops--
}

func (c *checker) switchStmt(s *astpb.Stmt) {
	if t := c.expr(s.Expr); !isInteger(t) || t.Size != 4 && t.Size != 8 {
		c.fail("a switch needs an integer of 4 or 8 bytes")
	}
	for _, item := range s.Cases.GetCases() {
		c.jumpTo(item.Label)
	}
	if s.Cases != nil && s.Cases.DefaultLabel != nil {
		c.jumpTo(*s.Cases.DefaultLabel)
	}
	c.switches++
	c.stmt(s.Body)
	c.switches--
}
