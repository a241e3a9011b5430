package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/diag"
)

const (
	// MaxErrors is the most errors that any option lets one unit report.
	MaxErrors = 1000

	defaultErrorLimit = 20
	maxWarnings       = 200
	maxMessage        = 1000
	maxIncludeTrail   = 10
)

// Note is a remark about another place, attached to a diagnostic.
type Note struct {
	Pos     Pos
	Message string
}

// abort is the panic that ends a compilation early.
type abort struct{ err error }

// Abort ends the enclosing Run, which returns err.
func Abort(err error) { panic(abort{err}) }

// Run calls work. It returns the error given to Abort, or diag.ErrReported if
// any error was reported.
func (u *Unit) Run(work func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case abort:
			err = r.err
		default:
			panic(r)
		}
	}()
	work()
	if u.errors > 0 {
		return diag.ErrReported
	}
	return nil
}

// Errors returns the number of errors so far.
func (u *Unit) Errors() int { return u.errors }

// Faults is Errors without the warnings that options have made errors. Those
// leave the tree whole.
func (u *Unit) Faults() int { return u.errors - u.promoted }

// Errorf reports an error.
func (u *Unit) Errorf(pos Pos, format string, args ...any) {
	Remark{unit: u}.Errorf(pos, format, args...)
}

// Fatalf reports an error and ends the compilation.
func (u *Unit) Fatalf(pos Pos, format string, args ...any) {
	Remark{unit: u}.Fatalf(pos, format, args...)
}

// Warnf reports the named warning, unless it is off or pos is in a system header.
func (u *Unit) Warnf(name string, pos Pos, format string, args ...any) {
	Remark{unit: u}.Warnf(name, pos, format, args...)
}

// Remark reports a diagnostic that has more to show than one position.
type Remark struct {
	unit        *Unit
	note        Note
	first, last Pos
}

// With returns a remark that has a note.
func (u *Unit) With(pos Pos, message string) Remark { return Remark{unit: u, note: Note{pos, message}} }

// Over returns a remark that underlines the tokens from first to last.
func (u *Unit) Over(first, last Pos) Remark { return Remark{unit: u, first: first, last: last} }

// With adds a note to a remark.
func (r Remark) With(pos Pos, message string) Remark {
	r.note = Note{pos, message}
	return r
}

// Errorf is like Unit.Errorf.
func (r Remark) Errorf(pos Pos, format string, args ...any) {
	r.send(diag.Error, "", pos, fmt.Sprintf(format, args...))
}

// Fatalf is like Unit.Fatalf.
func (r Remark) Fatalf(pos Pos, format string, args ...any) {
	r.Errorf(pos, format, args...)
	Abort(diag.ErrReported)
}

// Warnf is like Unit.Warnf.
func (r Remark) Warnf(name string, pos Pos, format string, args ...any) {
	u := r.unit
	if u.Views[u.Origin(pos).View()].System && !u.policy.says("system-headers") {
		return
	}
	switch level := u.levelAt(name, pos); {
	case level == Refused:
		u.promoted++
		r.send(diag.Error, name, pos, fmt.Sprintf(format, args...))
	case level == Ignored || u.warnings > maxWarnings:
	case u.warnings == maxWarnings:
		u.deliver(diag.Diagnostic{Severity: diag.Warning, Message: "too many warnings; the rest are not shown"})
	default:
		r.send(diag.Warning, name, pos, fmt.Sprintf(format, args...))
	}
}

func (r Remark) send(severity diag.Severity, name string, pos Pos, message string) {
	u := r.unit
	if severity == diag.Error && u.errors == min(cmp.Or(u.policy.ErrorLimit, defaultErrorLimit), MaxErrors) {
		u.deliver(diag.Diagnostic{Severity: diag.Error, Message: "too many errors; stopping"})
		Abort(diag.ErrReported)
	}
	d := u.describe(severity, pos, message)
	d.Warning, d.IncludedFrom = name, u.includeTrail(u.Origin(pos))
	notes := u.macroNotes(pos)
	if r.first != 0 { // The diagnostic is about an expression, whose use a macro may hide.
		if u.widen(&d, u.Origin(pos), r.first, r.last); !pos.InMacro() {
			notes = append(notes, u.argumentNote(pos, d.Source))
		}
	}
	for _, note := range append(notes, r.note) {
		if note.Pos.View() != 0 && note.Pos != pos {
			d.Notes = append(d.Notes, u.describe(diag.Note, note.Pos, note.Message))
		}
	}
	if u.deliver(d); severity == diag.Error && u.policy.says("fatal-errors") {
		Abort(diag.ErrReported)
	}
}

func (u *Unit) deliver(d diag.Diagnostic) {
	if d.Severity == diag.Error {
		u.errors++
	} else {
		u.warnings++
	}
	if u.report != nil {
		u.report(d)
	}
}

func (u *Unit) describe(severity diag.Severity, pos Pos, message string) diag.Diagnostic {
	d := diag.Diagnostic{Severity: severity, Position: u.Position(pos), Message: shorten(message), Source: u.lineText(u.Origin(pos))}
	d.File, d.Range = shorten(d.File), diag.Range{Start: d.Column, End: tokenEnd(d.Source, d.Column)}
	return d
}

func shorten(text string) string {
	if len(text) > maxMessage {
		return strings.ToValidUTF8(text[:maxMessage], "") + "..."
	}
	return text
}

func (u *Unit) includeTrail(pos Pos) []diag.Position {
	var trail []diag.Position
	for len(trail) < maxIncludeTrail {
		if pos = u.Views[pos.View()].IncludedAt; pos == 0 {
			break
		}
		at := u.Position(pos)
		at.File = shorten(at.File)
		trail = append(trail, at)
	}
	slices.Reverse(trail)
	return trail
}
