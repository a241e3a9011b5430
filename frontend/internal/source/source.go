// Package source holds the text of a translation unit, names positions in it
// and reports diagnostics at those positions.
package source

import (
	"strings"

	"github.com/weircc/weir/internal/base/diag"
)

// Pos packs a view, a physical line and a column into one word, so that tokens
// hold no pointer and positions need no search. The zero Pos is nowhere.
type Pos uint64

const (
	columnBits = 18
	lineBits   = 26
	maxColumn  = 1<<columnBits - 1
	maxViews   = 1 << (63 - lineBits - columnBits)

	// MaxLines is the number of lines that one file may have.
	MaxLines = 1<<lineBits - 1
)

// LineStart returns the position before the first column of a line.
func LineStart(view, line int) Pos {
	return Pos(view)<<(lineBits+columnBits) | Pos(line)<<columnBits
}

// At returns the position of a column in the line that starts at p.
func (p Pos) At(column int) Pos { return p | Pos(min(column, maxColumn)) }

// NextLine returns the start of the line after the one that starts at p.
func (p Pos) NextLine() Pos { return p + 1<<columnBits }

// View returns the index of the position's view.
func (p Pos) View() int { return int(p >> (lineBits + columnBits)) }

// Line returns the physical line, which #line does not affect.
func (p Pos) Line() int { return int(p>>columnBits) & MaxLines }

// Column returns the column, in bytes from 1.
func (p Pos) Column() int { return int(p & maxColumn) }

// The first views are those of the main file, and of the directives that
// options stand for.
const (
	MainView = 1 + iota
	PreludeView
)

// View is one reading of a file. Each #include and each #line starts a new one.
type View struct {
	// Name and LineOffset give the presumed file and line.
	Name       string
	LineOffset int
	Text       string
	// System is set for a header whose warnings are not the user's concern.
	System     bool
	IncludedAt Pos
}

// Unit is the source of one translation unit, and the sink for its diagnostics.
type Unit struct {
	Views []View
	// MacroToken returns the name of a macro and the position of a token in its
	// body or, for the index -1, of its name in the definition.
	MacroToken func(macro int32, index int) (string, Pos)

	expansions []expansion
	report     func(diag.Diagnostic)
	policy     Policy
	overrides
	// promoted counts the errors that are warnings by nature.
	errors, promoted, warnings int
}

// NewUnit returns a unit that sends diagnostics to report, which may be nil.
func NewUnit(report func(diag.Diagnostic), policy Policy) *Unit {
	return &Unit{Views: make([]View, 1, 16), report: report, policy: policy}
}

// AddView returns the index of a new view.
func (u *Unit) AddView(v View) int {
	if len(u.Views) == maxViews {
		u.Fatalf(v.IncludedAt, "more than %d inclusions and line markers", maxViews)
	}
	u.Views = append(u.Views, v)
	return len(u.Views) - 1
}

// Position returns the presumed file, line and column of pos.
func (u *Unit) Position(pos Pos) diag.Position {
	pos = u.Origin(pos)
	v := &u.Views[pos.View()]
	return diag.Position{File: v.Name, Line: pos.Line() + v.LineOffset, Column: pos.Column()}
}

// InMainFile reports whether pos comes from the main file itself.
func (u *Unit) InMainFile(pos Pos) bool {
	v := &u.Views[u.Origin(pos).View()]
	return v.IncludedAt == 0 && v.Name == u.Views[MainView].Name
}

// lineText returns the line that holds pos.
func (u *Unit) lineText(pos Pos) string {
	n := pos.Line()
	for line := range strings.Lines(u.Views[pos.View()].Text) {
		if n--; n == 0 {
			return strings.TrimSuffix(line, "\n")
		}
	}
	return ""
}
