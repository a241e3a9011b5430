// Package trefast checks, analyses and prints the syntax tree of TypedRefs. The
// front end types its tree with it, and a stage that reads a tree validates it
// by the same rules.
package trefast

import (
	"errors"
	"fmt"
	"io"

	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/proto/trefpb"
)

// The types that have no parts, and the number of the first function type.
const (
	Int           = uint32(trefpb.BasicType_INT)
	Boolean       = uint32(trefpb.BasicType_BOOLEAN)
	Null          = uint32(trefpb.BasicType_NULLTYPE)
	FirstFunction = Null + 1
)

// Operators spells the binary operations, from trefpb.Expr_ADD on.
var Operators = [...]string{
	trefpb.Expr_ADD: "+", trefpb.Expr_SUB: "-", trefpb.Expr_MUL: "*", trefpb.Expr_DIV: "/",
	trefpb.Expr_EQ: "==", trefpb.Expr_NE: "!=", trefpb.Expr_LT: "<", trefpb.Expr_GT: ">", trefpb.Expr_LE: "<=", trefpb.Expr_GE: ">=",
}

// Tree is a program that has been checked, with what closure conversion needs.
type Tree struct {
	*trefpb.Program
	Funcs []*Func // the program itself, then each letrec in the order of the text
	Vars  []Var   // beside Variables
}

// Func is the program, or one of its functions.
type Func struct {
	Index  int
	Parent *Func
	Letrec *trefpb.Expr // nil for the program
	Body   *trefpb.Expr

	Free     []uint32       // F: the variables from outside that it or a function within it uses
	Captured []uint32       // C: its own variables that functions within it use
	Place    map[uint32]int // of each variable in Free
}

// Var is what is known of a variable.
type Var struct {
	Owner    *Func
	Func     *Func // what a letrec binds it to
	Captured bool
	Assigned bool

	inScope bool
}

// Error is a fault at an expression.
type Error struct {
	Line, Column int
	Message      string
}

func (e *Error) Error() string { return fmt.Sprintf("%d:%d: %s", e.Line, e.Column, e.Message) }

// Write writes the tree as a whole stream.
func (t *Tree) Write(w io.Writer) error {
	out := stream.NewWriter(w, stream.TypedRefs)
	if err := out.Write(t.Program); err != nil {
		return err
	}
	return out.Close()
}

// Read reads a stream, and validates its program.
func Read(r io.Reader) (*Tree, error) {
	var program *trefpb.Program
	err := stream.Each(r, stream.TypedRefs, func(p *trefpb.Program) error {
		if program != nil {
			return invalid(errors.New("the stream has a second program"))
		}
		program = p
		return nil
	})
	if err != nil {
		return nil, err
	}
	if program.GetBody() == nil {
		return nil, invalid(errors.New("the stream has no program"))
	}
	if err := checkTables(program); err != nil {
		return nil, invalid(err)
	}
	t, fault := check(program, false)
	if fault != nil {
		return nil, invalid(fmt.Errorf("%s:%w", program.File, fault))
	}
	return t, nil
}

func invalid(err error) error { return fmt.Errorf("invalid TypedRefs AST: %w", err) }

func checkTables(p *trefpb.Program) error {
	seen, next := map[[2]uint32]bool{}, FirstFunction
	for _, t := range p.FunctionTypes {
		key := [2]uint32{t.Param, t.Result}
		if max(t.Param, t.Result) >= next || seen[key] {
			return fmt.Errorf("type %d repeats another, or refers to one that is not before it", next)
		}
		seen[key], next = true, next+1
	}
	for i, v := range p.Variables {
		if v.Name == "" || v.Type >= next {
			return fmt.Errorf("variable %d has no name, or a type that is out of range", i)
		}
	}
	return nil
}
