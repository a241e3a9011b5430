// Package layout numbers the functions of a program, and gives each symbol its address in
// memory or in the table.
package layout

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

// Limits of the address space.
const (
	StackAlign = 16

	// Addresses with the sign bit set tell the host that the stack overflowed.
	MaxStatic = 1 << 31

	// wasm-ld leaves only this many bytes free at the bottom of memory.
	LinkerNullGuard = 1024
)

// AlignUp rounds x up to a multiple of a power of two.
func AlignUp(x, align int64) int64 { return (x + align - 1) &^ (align - 1) }

// Layout says where everything is.
type Layout struct {
	Relocatable bool // it is of one unit, and wasm-ld will move it

	Imports []*ir.Symbol // the functions with the first indices
	Funcs   []*ir.Func   // and the rest
	Table   []uint32     // the indices of the functions at the addresses from 1 on

	Indices   []uint32 // of functions, and of a relocatable unit's segments, by symbol index
	Addresses []int64  // by symbol index

	Segments            []*modulepb.Segment
	StackTop, StaticEnd int64  // of a program
	Padding             int64  // how far memory is sure to go on after every object
	MinPages, MaxPages  uint32 // zero for no maximum

	unit *ir.Unit
}

// Of lays out a linked program, or else a unit for wasm-ld.
func Of(u *ir.Unit, relocatable bool) (*Layout, error) {
	l := &Layout{Relocatable: relocatable, unit: u, Indices: make([]uint32, len(u.Symbols)), Addresses: make([]int64, len(u.Symbols))}
	if err := l.numberFunctions(); err != nil {
		return nil, err
	}
	if l.fillTable(); relocatable {
		return l, l.layOutSegments()
	}
	return l, l.layOutMemory()
}

// Place returns the number of f among the functions that are defined.
func (l *Layout) Place(f *ir.Func) int { return int(l.Indices[f.Sym.Index]) - len(l.Imports) }

// Imported reports whether a symbol is one of Imports.
func (l *Layout) Imported(s *ir.Symbol) bool {
	return !s.Defined() && (s.ImportName != "" || s.Sig != nil && l.Relocatable)
}

func (l *Layout) numberFunctions() error {
	calls := make([]int, len(l.unit.Symbols))
	for _, s := range l.unit.Symbols {
		switch {
		case s.Func != nil:
			s.References(func(to *ir.Symbol, _ *ir.Value) { calls[to.Index]++ })
		case l.Imported(s):
			l.Indices[s.Index], l.Imports = uint32(len(l.Imports)), append(l.Imports, s)
		case !s.Defined() && !l.Relocatable && (s.Sig != nil || !ir.IsLayoutSymbol(s.Name)):
			return fmt.Errorf("expected a linked program, got one where %q is not defined", s.Name)
		}
	}
	// The most called get the indices that take one byte.
	l.Funcs = l.unit.Funcs()
	slices.SortStableFunc(l.Funcs, func(a, b *ir.Func) int { return cmp.Compare(calls[b.Sym.Index], calls[a.Sym.Index]) })
	for i, f := range l.Funcs {
		l.Indices[f.Sym.Index] = uint32(len(l.Imports) + i)
	}
	l.followAliases()
	return nil
}

// followAliases gives each alias the index and the address of its target. An alias
// of a function has its own place in the table.
func (l *Layout) followAliases() {
	for _, s := range l.unit.Symbols {
		if s.Alias == nil {
			continue
		}
		if l.Indices[s.Index] = l.Indices[s.Alias.Index]; s.Sig == nil {
			l.Addresses[s.Index] = l.Addresses[s.Alias.Index]
		}
	}
}

// fillTable gives an address to each function that needs one, in the order of
// the symbol table.
func (l *Layout) fillTable() {
	for i, taken := range l.unit.AddressTaken() {
		if taken && l.unit.Symbols[i].Sig != nil {
			l.Table = append(l.Table, l.Indices[i])
			l.Addresses[i] = int64(len(l.Table))
		}
	}
}
