// Package ir is the in-memory form of Weir's intermediate representation,
// which docs/ir.md defines.
//
// A Unit lists Symbols. A function symbol's Func is a graph of Blocks, which
// hold Values in SSA form. Values and blocks have dense ids, so analyses keep
// their facts in slices.
package ir

import (
	"slices"

	"github.com/weircc/weir/internal/base/parallel"
)

// Unit is a translation unit, or a linked program.
type Unit struct {
	Source  string
	File    string // that it was read from, for messages; streams leave this out
	Symbols []*Symbol
	Casts   []Cast
	Level   Level
	Program *Program // nil until the unit is linked
}

// Program holds what code generation must know about a linked program.
type Program struct {
	StackSize              uint32
	InitialPages, MaxPages uint32 // of memory; zero if not chosen

	Strip, StripDebug          bool
	FixedMemory, ImportMemory  bool
	ExportTable, GrowableTable bool
	// Padded says that memory goes on for at least Padding bytes after every object.
	Padded bool
}

// PageSize is the unit in which memory grows, and MaxPages the most that it has.
const (
	PageSize = 64 << 10
	MaxPages = 64 << 10
)

// The names by which hosts and other linkers know the parts of a module.
const (
	Memory        = "memory"
	StackPointer  = "__stack_pointer"
	FunctionTable = "__indirect_function_table"
)

// IsLayoutSymbol reports whether name is that of the first free byte of memory.
// These are the only data symbols that a linked program leaves undefined: code
// generation places them.
func IsLayoutSymbol(name string) bool { return name == "__heap_base" || name == "__data_end" }

// SmallProgram names the function that holds a program in one of the small
// languages. It takes the input and returns the result; the rest of its unit only
// starts it.
const SmallProgram = "__program"

// NullGuard is the number of bytes at the bottom of memory that hold no object.
// An address p+c with 0 <= c <= NullGuard cannot have wrapped around, so c may
// become the static offset of an access.
const NullGuard = 4096

// Padding is the number of bytes at the top of memory that hold no object, in a program
// that is Padded. An access there cannot trap.
const Padding = 1024

// Level says how hard to optimise, and for what.
type Level uint8

// The levels.
const (
	O0 Level = iota
	O1
	O2
	O3
	Os
)

func (l Level) String() string { return [...]string{"O0", "O1", "O2", "O3", "Os"}[l] }

// ForSpeed reports whether code at this level may grow to run faster.
func (l Level) ForSpeed() bool { return l != O0 && l != Os }

// Cast records that the source converts a function pointer to another type.
// A nil side is a type that is no function pointer.
type Cast struct{ From, To *Signature }

// Signature is the type of a function.
type Signature struct {
	Params   []Type
	Result   Type
	Variadic bool // the last parameter points to the variadic arguments
}

// Equal reports whether a call made as s may enter a function of type t.
func (s *Signature) Equal(t *Signature) bool {
	return s.Result == t.Result && slices.Equal(s.Params, t.Params)
}

// String returns the same text for exactly the signatures that are Equal.
// The nil signature is that of data.
func (s *Signature) String() string {
	if s == nil {
		return "data"
	}
	text := append(make([]byte, 0, 64), '(')
	for i, t := range s.Params {
		if i > 0 {
			text = append(text, ", "...)
		}
		text = append(text, t.String()...)
	}
	return string(append(append(text, ") "...), s.Result.String()...))
}

// Linkage says which other units see a symbol.
type Linkage uint8

// The linkages.
const (
	External Linkage = iota
	Internal
	Weak   // yields to an external definition; null if nothing defines it
	Inline // callers may copy the body, but the symbol is defined elsewhere
)

// Inlining is the source's wish for calls to a function.
type Inlining uint8

// The wishes.
const (
	InlineAuto Inlining = iota
	InlineHint
	InlineAlways
	InlineNever
)

// Symbol names a function or a data object.
type Symbol struct {
	Name     string
	Index    int        // in Unit.Symbols
	Sig      *Signature // nil for data
	Linkage  Linkage
	Inlining Inlining
	Marks    Marks

	// Priorities, or nil for an ordinary function.
	Constructor, Destructor *uint32

	ImportModule, ImportName string
	ExportName               string

	// At most one of these defines the symbol.
	Func    *Func
	Data    *Data
	Alias   *Symbol
	Encoded func() (*Func, error) // a body that Load has yet to decode
}

// Is reports whether s has any of the marks.
func (s *Symbol) Is(marks Marks) bool { return s.Marks&marks != 0 }

// Defined reports whether the unit has a definition of s.
func (s *Symbol) Defined() bool {
	return s.Func != nil || s.Data != nil || s.Alias != nil || s.Encoded != nil
}

// Final reports whether s has a definition that linking cannot replace with a
// different one.
func (s *Symbol) Final() bool { return s.Defined() && s.Alias == nil && s.Linkage != Weak }

// Exposed reports whether the unit offers other units a definition of s.
func (s *Symbol) Exposed() bool { return s.Defined() && (s.Linkage == External || s.Linkage == Weak) }

// Root reports whether something outside the program's own code may use s.
func (s *Symbol) Root() bool {
	return s.Is(Used) || s.ExportName != "" || s.Constructor != nil || s.Destructor != nil
}

// Load decodes the body of s, if it is still encoded.
func (s *Symbol) Load() (err error) {
	if s.Encoded != nil {
		s.Func, err = s.Encoded()
		s.Encoded = nil
	}
	return err
}

// References calls visit for each symbol that the definition of s mentions,
// with the call if that is what the mention is.
func (s *Symbol) References(visit func(to *Symbol, call *Value)) {
	switch {
	case s.Alias != nil:
		visit(s.Alias, nil)
	case s.Data != nil:
		for _, a := range s.Data.Addresses {
			visit(a.Symbol, nil)
		}
	case s.Func != nil:
		for _, r := range s.Func.references {
			visit(r.to, r.call)
		}
	}
}

// Rebind replaces each symbol that the definition of s mentions. If bind
// returns nil, the symbol's address is zero and a call to it traps.
func (s *Symbol) Rebind(bind func(*Symbol) *Symbol) {
	switch {
	case s.Alias != nil:
		s.Alias = bind(s.Alias)
	case s.Data != nil:
		s.Data.rebind(bind)
	case s.Func != nil:
		s.Func.rebind(bind)
	}
}

// Add appends s to the symbol table.
func (u *Unit) Add(s *Symbol) *Symbol {
	s.Index = len(u.Symbols)
	u.Symbols = append(u.Symbols, s)
	return s
}

// Retain drops the symbols that keep rejects.
func (u *Unit) Retain(keep func(*Symbol) bool) {
	u.Symbols = slices.DeleteFunc(u.Symbols, func(s *Symbol) bool { return !keep(s) })
	u.Reindex()
}

// Reindex sets each symbol's Index, after the table was rearranged.
func (u *Unit) Reindex() {
	for i, s := range u.Symbols {
		s.Index = i
	}
}

// Load decodes every body that is still encoded.
func (u *Unit) Load() error {
	return parallel.Each(len(u.Symbols), func(i int) error { return u.Symbols[i].Load() })
}

// Funcs returns the functions that the unit defines.
func (u *Unit) Funcs() []*Func {
	var funcs []*Func
	for _, s := range u.Symbols {
		if s.Func != nil {
			funcs = append(funcs, s.Func)
		}
	}
	return funcs
}

// AddressTaken reports, by symbol index, which symbols are mentioned other than
// as the target of a call.
func (u *Unit) AddressTaken() []bool {
	taken := make([]bool, len(u.Symbols))
	for _, s := range u.Symbols {
		s.References(func(to *Symbol, call *Value) {
			if call == nil {
				taken[to.Index] = true
			}
		})
	}
	return taken
}
