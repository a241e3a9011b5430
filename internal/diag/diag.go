// Package diag describes and prints messages about a source program.
package diag

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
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
	File   string
	Line   int
	Column int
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
	Start, End int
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
func (d Diagnostic) String() string {
	text := d.Severity.String() + ": " + d.Message
	if d.File != "" {
		text = d.Position.String() + ": " + text
	}
	switch {
	case d.Warning == "":
		return text
	case d.Severity == Error:
		return text + " [-Werror,-W" + d.Warning + "]"
	}
	return text + " [-W" + d.Warning + "]"
}

// Print writes d with its source line, a caret and its notes. It uses a single
// write, so that messages from parallel compilations do not interleave.
func Print(w io.Writer, d Diagnostic) {
	var b strings.Builder
	format(&b, d)
	_, _ = io.WriteString(w, b.String()) // There is nowhere to report a failure to report.
}

func format(b *strings.Builder, d Diagnostic) {
	for _, p := range d.IncludedFrom {
		fmt.Fprintf(b, "In file included from %s:%d:\n", p.File, p.Line)
	}
	b.WriteString(d.String() + "\n")
	if d.Source != "" && d.Column > 0 {
		excerpt(b, d)
	}
	for _, note := range d.Notes {
		format(b, note)
	}
}

// excerptReach is how many bytes of a long line appear on each side of the caret.
const excerptReach = 120

// excerpt writes the source line and, under it, the caret and underline.
func excerpt(b *strings.Builder, d Diagnostic) {
	caret := min(d.Column-1, len(d.Source))
	start, end := max(caret-excerptReach, 0), min(caret+excerptReach, len(d.Source))
	var line, marks strings.Builder
	for i, r := range d.Source[start:end] {
		mark := byte(' ')
		switch at := start + i; {
		case at == caret:
			mark = '^'
		case at+1 >= d.Range.Start && at+1 < d.Range.End:
			mark = '~'
		case r == '\t':
			mark = '\t'
		}
		if r < ' ' && r != '\t' || r == 0x7f {
			r = utf8.RuneError // Control characters would reach the terminal.
		}
		line.WriteRune(r)
		marks.WriteByte(mark)
	}
	if caret == end {
		marks.WriteByte('^')
	}
	fmt.Fprintf(b, "%5d | %s\n      | %s\n", d.Line, line.String(), strings.TrimRight(marks.String(), " \t"))
}
