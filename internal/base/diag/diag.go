// Package diag describes and prints messages about a source program.
package diag

import (
	"errors"
	"fmt"
)

// ErrReported is returned by a stage that failed and has already said why
// through diagnostics.
var ErrReported = errors.New("errors were reported")

// Severity says how serious a diagnostic is.
type Severity uint8

// The severities, in rising order.
const (
	Note Severity = iota
	Warning
	Error
)

// String returns the word that introduces a message of this severity.
func (s Severity) String() string {
	switch s {
	case Note:
		return "note"
	case Warning:
		return "warning"
	}
	return "error"
}

// Position is a place in a file. Lines and columns count from 1, columns in
// bytes; zero means unknown.
type Position struct {
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
}

// String returns the known parts of file:line:column.
func (p Position) String() string {
	switch {
	case p.Line == 0:
		return p.File
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", p.File, p.Line)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Range is the columns from Start up to, but not including, End.
type Range struct {
	Start int `json:"start"`
	End   int `json:"end"`
}

// Diagnostic is one message, with the notes that explain it.
type Diagnostic struct {
	Severity Severity
	Position
	Message string
	// Warning is the name that -W options know the message by, if it has one.
	Warning string
	// Source is the text of the line, and Range the part of it to underline.
	Source string
	Range  Range
	// IncludedFrom lists the #include lines that led to the file, outermost first.
	IncludedFrom []Position
	Notes        []Diagnostic
}

// String returns the diagnostic's headline: file:line:column: severity: message.
func (d Diagnostic) String() string { return plain.headline(d) }
