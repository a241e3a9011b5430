// Package colour gives colours to live ranges, so that no two that overlap have
// the same. The colours are WebAssembly locals, registers or spill slots.
//
// Ranges are coloured in the order in which they start. Where positions follow
// dominance, that takes no more colours than the most SSA values that are live at
// once (Hack et al. 2006). Two such values overlap only if one is live where the
// other is defined, so a range may lend out its colour during a hole, and is sure
// to find it free again.
package colour

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// Range is what gets one colour. Only that of an SSA value may have holes.
type Range struct {
	Colour   int32
	Type     ir.Type // ranges of different types share no colour
	Coloured bool    // Colour is set, perhaps beforehand
	Fresh    bool    // it needs a colour that nothing has had

	// It takes the colour of the first of these that is coloured and has ended.
	Likes []*Range
}

// Piece is a part of a range: the positions from Start up to, but not including, End.
type Piece struct {
	Start, End int32
	*Range
}

// Palette is a set of colours, numbered from 0. Its space is reused by Reset.
type Palette struct {
	Types []ir.Type // by colour

	free   [ir.NumTypes][]int32 // the latest last
	ending []Piece
}

// Reset forgets all colours.
func (p *Palette) Reset() {
	p.Types = p.Types[:0]
	for t := range p.free {
		p.free[t] = p.free[t][:0]
	}
}

// Add returns a new colour, which is taken until a range that has it ends.
func (p *Palette) Add(t ir.Type) int32 {
	p.Types = append(p.Types, t)
	return int32(len(p.Types) - 1)
}

// Paint colours the ranges of the pieces, none of which may be empty. It sorts
// the pieces by their start.
func (p *Palette) Paint(pieces []Piece) {
	p.ending = append(p.ending[:0], pieces...)
	slices.SortStableFunc(pieces, func(a, b Piece) int { return cmp.Compare(a.Start, b.Start) })
	slices.SortStableFunc(p.ending, func(a, b Piece) int { return cmp.Compare(a.End, b.End) })
	ending := p.ending
	for _, piece := range pieces {
		for ; ending[0].End <= piece.Start; ending = ending[1:] {
			p.free[ending[0].Type] = append(p.free[ending[0].Type], ending[0].Colour)
		}
		if piece.Coloured {
			p.take(piece.Range)
		} else {
			piece.Colour, piece.Coloured = p.pick(piece.Range), true
		}
	}
}

// take claims the colour of r, and reports whether it was free.
func (p *Palette) take(r *Range) bool {
	i := slices.Index(p.free[r.Type], r.Colour)
	if i >= 0 {
		p.free[r.Type] = slices.Delete(p.free[r.Type], i, i+1)
	}
	return i >= 0
}

func (p *Palette) pick(r *Range) int32 {
	for _, like := range r.Likes {
		if like.Coloured && p.take(like) {
			return like.Colour
		}
	}
	free := p.free[r.Type]
	if len(free) == 0 || r.Fresh {
		return p.Add(r.Type)
	}
	p.free[r.Type] = free[:len(free)-1]
	return free[len(free)-1]
}
