package source

import (
	"strings"

	"github.com/weircc/weir/internal/base/diag"
)

// Tokens record only where they start. Where one ends is found from the text,
// when a diagnostic needs it.

// widen extends the underline of a diagnostic at pos to those tokens from first
// to last that are on its line.
func (u *Unit) widen(d *diag.Diagnostic, pos, first, last Pos) {
	from, to := u.Origin(first), u.Origin(last)
	if from.View() != pos.View() || to.View() != pos.View() {
		return
	}
	start, end := from.Column(), tokenEnd(d.Source, to.Column())
	if last.InMacro() {
		end = argumentsEnd(d.Source, end)
	}
	if from.Line() < pos.Line() {
		start = 1 + len(d.Source) - len(strings.TrimLeft(d.Source, " \t"))
	}
	if to.Line() > pos.Line() {
		end = 1 + len(d.Source)
	}
	if from.Line() <= pos.Line() && to.Line() >= pos.Line() {
		d.Range = diag.Range{Start: min(start, d.Range.Start), End: max(end, d.Range.End)}
	}
}

// After returns the place in a file that follows a token of some length, or the
// use of the macro that made it.
func (u *Unit) After(pos Pos, length int) Pos {
	at := u.Origin(pos)
	column := at.Column() + length
	if line := u.lineText(at); pos.InMacro() {
		column = argumentsEnd(line, tokenEnd(line, at.Column()))
	}
	return LineStart(at.View(), at.Line()).At(column)
}

// tokenEnd returns the column after the word, literal or other byte at a column.
func tokenEnd(line string, column int) int {
	if column < 1 || column > len(line) {
		return column
	}
	i := column
	switch c := line[i-1]; {
	case c == '"' || c == '\'':
		for ; i < len(line) && line[i] != c; i++ {
			if line[i] == '\\' {
				i++
			}
		}
		i++
	case c == '<' && strings.HasSuffix(strings.TrimSpace(line[:i-1]), "include"):
		i += 1 + strings.IndexByte(line[i:], '>')
	case IsWordByte(c):
		for i < len(line) && (IsWordByte(line[i]) || line[i] == '.' && c-'0' < 10) {
			i++
		}
	}
	return min(i, len(line)) + 1
}

// argumentsEnd returns the column after any parenthesised list at a column.
func argumentsEnd(line string, column int) int {
	for depth := 0; column >= 1 && column <= len(line); column = tokenEnd(line, column) {
		switch {
		case line[column-1] == '(':
			depth++
		case depth == 0:
			return column
		case line[column-1] == ')':
			depth--
		}
	}
	return column
}

// IsWordByte reports whether c may be part of an identifier or a number.
func IsWordByte(c byte) bool {
	return c == '_' || c == '$' || c >= 0x80 || c-'0' < 10 || (c|0x20)-'a' < 26
}
