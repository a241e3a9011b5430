// Package astcheck holds an AST stream to the rules of ast.proto. Any program may
// have written the stream, so a stage checks each message before it acts on it.
package astcheck

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/bits"

	"github.com/weircc/weir/internal/ast/astwire"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/proto/astpb"
)

// Tables are the types and files that have arrived. They only grow, so a copy is a
// snapshot that another goroutine may use.
type Tables struct {
	Types []*astpb.Type
	Files []string
}

// Invalid returns the error for a stream that breaks a rule.
func Invalid(format string, args ...any) error { return fmt.Errorf("invalid AST: "+format, args...) }

// Extend checks and adds the entries of a message.
func (t *Tables) Extend(more *astpb.Tables) error {
	t.Files = append(t.Files, more.Files...)
	for _, added := range more.Types {
		if err := t.checkType(added); err != nil {
			return Invalid("type %d %v", len(t.Types), err)
		}
		t.Types = append(t.Types, added)
	}
	return nil
}

const maxVector = 4096 // bytes

func (t *Tables) has(id uint32) bool { return int64(id) < int64(len(t.Types)) }

func (t *Tables) checkType(c *astpb.Type) error {
	known := t.has(c.Element) || c.Element == 0 && !hasElement(c)
	for _, field := range c.Fields {
		known = known && t.has(field.Type)
	}
	for _, param := range c.Params {
		known = known && t.has(param)
	}
	switch {
	case !known:
		return errors.New("refers to a type that is out of range")
	case !isAlignment(c.Align) || c.Size > math.MaxInt32 || !t.hasFitSize(c):
		return fmt.Errorf("of kind %s cannot have size %d and alignment %d", c.Kind, c.Size, c.Align)
	}
	for _, field := range c.Fields {
		if field.Offset > c.Size || !fitsBits(field.Bits, t.Types[field.Type]) {
			return fmt.Errorf("has no room for its field %q", field.Name)
		}
	}
	return nil
}

func (t *Tables) hasFitSize(c *astpb.Type) bool {
	if c.Width != 0 && (c.Kind != astpb.Type_INT || c.Width > 8*c.Size || c.Incomplete) {
		return false
	}
	switch c.Kind {
	case astpb.Type_BOOL:
		return c.Size == 1
	case astpb.Type_INT:
		return bits.OnesCount32(c.Size) == 1 && c.Size <= 16 || c.Incomplete
	case astpb.Type_FLOAT:
		return c.Size == 2 || c.Size == 4 || c.Size == 8 || c.Size == 16
	case astpb.Type_POINTER:
		return c.Size == 4
	case astpb.Type_COMPLEX:
		return isNumber(t.Types[c.Element]) && c.Size == 2*t.Types[c.Element].Size
	case astpb.Type_VECTOR:
		return isNumber(t.Types[c.Element]) && c.Size <= maxVector && c.Length > 0 && uint64(c.Length)*uint64(t.Types[c.Element].Size) <= uint64(c.Size)
	}
	_, known := astpb.Type_Kind_name[int32(c.Kind)]
	return known
}

func hasElement(c *astpb.Type) bool {
	return c.Kind == astpb.Type_POINTER || c.Kind == astpb.Type_ARRAY || c.Kind >= astpb.Type_FUNCTION
}

func isAlignment(align uint32) bool { return align&(align-1) == 0 }

func isInteger(c *astpb.Type) bool {
	return (c.Kind == astpb.Type_INT || c.Kind == astpb.Type_BOOL || c.Kind == astpb.Type_POINTER) && !c.Incomplete
}

func isNumber(c *astpb.Type) bool { return isInteger(c) || c.Kind == astpb.Type_FLOAT }

func fitsBits(b *astpb.BitField, c *astpb.Type) bool {
	return b == nil || isInteger(c) && b.Shift < 8 && b.Width <= 8*c.Size
}

// Unit follows what the definitions of a stream say about its symbols, whose table
// comes last.
type Unit struct {
	Tables
	Symbols *astpb.Symbols

	mentioned   int64           // one more than the highest symbol
	isFunctions map[uint32]bool // of the defined symbols
}

// Add checks any message.
func (u *Unit) Add(decl *astpb.Decl) error {
	switch d := decl.Decl.(type) {
	case *astpb.Decl_Tables:
		return u.Extend(d.Tables)
	case *astpb.Decl_Function:
		summary, err := u.Function(d.Function)
		if err != nil {
			return err
		}
		return u.Define(summary)
	case *astpb.Decl_Variable:
		return u.variable(d.Variable)
	case *astpb.Decl_Symbols:
		if u.Symbols != nil {
			return Invalid("there are two symbol tables")
		}
		u.Symbols = d.Symbols
		return nil
	}
	return Invalid("a message holds no declaration")
}

// Definition is what a checked definition says about symbols.
type Definition struct {
	symbol     uint32
	isFunction bool
	highest    int64 // of the symbols that it mentions
}

// Define notes a definition.
func (u *Unit) Define(d Definition) error {
	if _, twice := u.isFunctions[d.symbol]; twice {
		return Invalid("symbol %d is defined twice", d.symbol)
	}
	if u.isFunctions == nil {
		u.isFunctions = map[uint32]bool{}
	}
	u.isFunctions[d.symbol], u.mentioned = d.isFunction, max(u.mentioned, d.highest+1, int64(d.symbol)+1)
	return nil
}

func (u *Unit) variable(v *astpb.Variable) error {
	d, fits, end := Definition{symbol: v.Symbol}, isAlignment(v.Align) && v.Size <= math.MaxInt32, int64(0)
	place := func(offset uint32, size int) {
		fits, end = fits && int64(offset) >= end && int64(offset)+int64(size) <= int64(v.Size), int64(offset)+int64(size)
	}
	for _, c := range v.Chunks {
		place(c.Offset, len(c.Data))
	}
	end = 0
	for _, a := range v.Addresses {
		place(a.Offset, 4)
		d.highest = max(d.highest, int64(a.Symbol))
	}
	if !fits {
		return Invalid("variable %d has a size, an alignment or an offset out of range", v.Symbol)
	}
	return u.Define(d)
}

// Finish checks the symbol table, once all else has been added.
func (u *Unit) Finish() error {
	symbols := u.Symbols.GetSymbols()
	if u.mentioned > int64(len(symbols)) {
		return Invalid("symbol %d is out of range", u.mentioned-1)
	}
	for i, s := range symbols {
		_, linkage := astpb.Symbol_Linkage_name[int32(s.Linkage)]
		_, inlining := astpb.Symbol_Inlining_name[int32(s.Inlining)]
		if !u.has(s.Type) || !linkage || !inlining || int64(s.GetAlias()) >= int64(len(symbols)) {
			return Invalid("symbol %q has a type, linkage, inlining or alias out of range", s.Name)
		}
		isFunction, defined := u.isFunctions[uint32(i)]
		if defined && (s.Alias != nil || isFunction != (u.Types[s.Type].Kind == astpb.Type_FUNCTION)) {
			return Invalid("symbol %q has a definition of the wrong kind", s.Name)
		}
	}
	for _, c := range u.Symbols.GetCasts() {
		if !u.has(c.From) || !u.has(c.To) {
			return Invalid("a cast has a type out of range")
		}
	}
	return nil
}

// Read returns the checked messages of input that is one AST stream.
func Read(r io.Reader) (decls []*astpb.Decl, err error) {
	var u Unit
	err = stream.EachEncoded(r, stream.AST, func(message []byte) error {
		d, err := astwire.Decode(message)
		if err != nil {
			return Invalid("%w", err)
		}
		decls = append(decls, d)
		return u.Add(d)
	})
	if err != nil {
		return nil, err
	}
	return decls, u.Finish()
}
