package source

import (
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/diag"
)

const (
	maxErrors       = 20
	maxWarnings     = 200
	maxMessage      = 1000
	maxIncludeTrail = 10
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

// Errorf reports an error.
func (u *Unit) Errorf(pos Pos, format string, args ...any) {
	u.send(diag.Error, "", pos, format, args)
}

// Fatalf reports an error and ends the compilation.
func (u *Unit) Fatalf(pos Pos, format string, args ...any) {
	u.Errorf(pos, format, args...)
	Abort(diag.ErrReported)
}

// Warnf reports the named warning, unless it is off or pos is in a system header.
func (u *Unit) Warnf(name string, pos Pos, format string, args ...any) {
	if u.Views[pos.View()].System {
		return
	}
	switch on, fatal := u.policy.lookup(name); {
	case on && fatal:
		u.send(diag.Error, name, pos, format, args)
	case on && u.warnings < maxWarnings:
		u.warnings++
		u.send(diag.Warning, name, pos, format, args)
	}
}

// Warns reports whether the named warning is on, for checks that cost time.
func (u *Unit) Warns(name string) bool {
	on, _ := u.policy.lookup(name)
	return on
}

// With returns a reporter that adds a note to its diagnostic.
func (u *Unit) With(pos Pos, message string) Noted { return Noted{u, Note{pos, message}} }

// Noted reports a diagnostic that has a note.
type Noted struct {
	unit *Unit
	note Note
}

// Errorf is Unit.Errorf with the note.
func (n Noted) Errorf(pos Pos, format string, args ...any) {
	n.unit.send(diag.Error, "", pos, format, args, n.note)
}

// Fatalf is Unit.Fatalf with the note.
func (n Noted) Fatalf(pos Pos, format string, args ...any) {
	n.Errorf(pos, format, args...)
	Abort(diag.ErrReported)
}

func (u *Unit) send(severity diag.Severity, name string, pos Pos, format string, args []any, notes ...Note) {
	d := u.describe(severity, pos, fmt.Sprintf(format, args...))
	d.Warning = name
	d.IncludedFrom = u.includeTrail(pos)
	if u.Explain != nil && d.Range.End > d.Range.Start {
		notes = append(u.Explain(d.Source[d.Range.Start-1:d.Range.End-1]), notes...)
	}
	for _, note := range notes {
		if note.Pos != 0 && note.Pos != pos {
			d.Notes = append(d.Notes, u.describe(diag.Note, note.Pos, note.Message))
		}
	}
	u.deliver(d)
	if severity == diag.Error {
		if u.errors++; u.errors == maxErrors {
			u.deliver(diag.Diagnostic{Severity: diag.Error, Message: "too many errors; stopping"})
			Abort(diag.ErrReported)
		}
	}
}

func (u *Unit) deliver(d diag.Diagnostic) {
	if u.report != nil {
		u.report(d)
	}
}

func (u *Unit) describe(severity diag.Severity, pos Pos, message string) diag.Diagnostic {
	if len(message) > maxMessage {
		message = strings.ToValidUTF8(message[:maxMessage], "") + "..."
	}
	d := diag.Diagnostic{Severity: severity, Position: u.Position(pos), Message: message, Source: u.lineText(pos)}
	d.Range = diag.Range{Start: d.Column, End: d.Column}
	for d.Column > 0 && d.Range.End <= len(d.Source) && isWordByte(d.Source[d.Range.End-1]) {
		d.Range.End++
	}
	return d
}

func isWordByte(c byte) bool {
	return c == '_' || c >= 0x80 || c-'0' < 10 || (c|0x20)-'a' < 26
}

func (u *Unit) includeTrail(pos Pos) []diag.Position {
	var trail []diag.Position
	for len(trail) < maxIncludeTrail {
		if pos = u.Views[pos.View()].IncludedAt; pos == 0 {
			break
		}
		trail = append(trail, u.Position(pos))
	}
	slices.Reverse(trail)
	return trail
}
