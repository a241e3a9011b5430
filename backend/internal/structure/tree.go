// Package structure turns the blocks of a function into a tree of nested statements, which
// any back end with labelled blocks and loops can print.
package structure

import "github.com/weircc/weir/internal/ir"

// Tree is the body of a function. Control never falls off its end unless the function
// returns nothing.
type Tree struct {
	Body   *Node
	Labels int // one more than the highest label
}

// Label names a Block or a Loop.
type Label int32

// Kind says what a node does.
type Kind uint8

// The kinds.
const (
	Code    Kind = iota // run the code of From, but for its terminator
	Moves               // set the phis at the end of the edge, all at once
	Block               // run Body; a break to Label goes on after it
	Loop                // run Body; a break to Label starts it again, and its end leaves it
	If                  // run Body if the branch of From takes the edge, otherwise Else
	Break               // to Label
	BreakIf             // to Label, if the branch of From takes the edge
	Switch              // break to one of Targets, as the switch of From says
	Return              // as the terminator of From says
	Trap
)

// Node is a statement. One that acts on a terminator follows its block's Code at once.
type Node struct {
	Kind  Kind
	Label Label
	From  *ir.Block
	Edge  int // an index into From.Succs

	Targets    []Label // for each of From.Succs
	Body, Else *Node   // the first of a list, or nil
	Next       *Node
}

// Target is what the shape of the tree depends on in a back end.
type Target interface {
	HasMoves(e ir.Edge) bool  // code must run on the edge to set its phis
	IsEmpty(b *ir.Block) bool // it needs no code before its terminator
}
