// Package warn finds code that is valid but probably wrong. It reads finished
// trees and their C types, changes neither, and reports through the source unit.
//
// A [Checker] serves a translation unit, and begins a [Function] for each body.
// That is shown some expressions as they are finished, and at last the whole tree.
package warn

import (
	"slices"
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// Facts answers what the nodes of the current function do not say themselves.
type Facts interface {
	// TypeOf returns a C type that has the number of a node's or a local's type.
	TypeOf(id uint32) *ctype.Type
	// SymbolOf describes what a GLOBAL node names.
	SymbolOf(global *astpb.Expr) Symbol
	// Text returns the characters before the first zero, if e is a narrow string literal.
	Text(e *astpb.Expr) (text string, ok bool)
	// Truth evaluates a condition, if it is constant.
	Truth(e *astpb.Expr) (holds, constant bool)
	// Integer evaluates the low 64 bits of an integer, if it is constant.
	Integer(e *astpb.Expr) (value uint64, constant bool)
	// LabelPos returns where a label is defined.
	LabelPos(label int) source.Pos
}

// Symbol is a function, or an object of static storage duration.
type Symbol struct {
	Name     string
	Internal bool
	// Literal is set for a string literal.
	Literal bool
	// UseResult is the attribute warn_unused_result.
	UseResult bool
}

// Operand is a finished expression.
type Operand struct {
	Node *astpb.Expr
	Type *ctype.Type
	// First and Last are where its first and last tokens start.
	First, Last source.Pos
}

// Checks says which of the warnings that cost time are wanted.
type Checks struct{ Result, Uninitialized, Format, UnusedValue, Unused, Signs bool }

// Checker holds what outlasts a function.
type Checker struct {
	unit  *source.Unit
	types *ctype.Universe
	facts Facts
	// checks is for the next function, if chosen is set.
	checks   Checks
	chosen   bool
	deferred []deferredWarning
}

// NewChecker returns a checker that reports to a unit.
func NewChecker(unit *source.Unit, types *ctype.Universe, facts Facts) *Checker {
	return &Checker{unit: unit, types: types, facts: facts}
}

// PolicyChanged makes the next function ask again which warnings are on.
func (c *Checker) PolicyChanged() { c.chosen = false }

func (c *Checker) chooseChecks() Checks {
	if !c.chosen {
		wants := func(names string) bool { return slices.ContainsFunc(strings.Fields(names), c.unit.Warns) }
		c.chosen, c.checks = true, Checks{
			Signs:         wants("sign-compare"),
			Result:        wants("return-type"),
			Uninitialized: wants("uninitialized sometimes-uninitialized"),
			Format:        wants("format format-security format-extra-args format-insufficient-args format-invalid-specifier"),
			UnusedValue:   wants("unused-value unused-comparison unused-result"),
			Unused:        wants("unused-variable unused-parameter unused-but-set-variable unused-but-set-parameter unused-local-typedef"),
		}
	}
	return c.checks
}

// callee returns the function that a pointer is the address of, or the zero Symbol.
func (c *Checker) callee(pointer *astpb.Expr) Symbol {
	if pointer.GetOp() == astpb.Expr_ADDRESS && pointer.X.Op == astpb.Expr_GLOBAL {
		return c.facts.SymbolOf(pointer.X)
	}
	return Symbol{}
}
