package diag

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// style holds the escape sequences that set off the parts of a diagnostic.
type style struct {
	severity           [Error + 1]string
	bold, marks, reset string
}

var (
	plain    = &style{}
	coloured = &style{
		severity: [...]string{Note: "\x1b[1;36m", Warning: "\x1b[1;35m", Error: "\x1b[1;31m"},
		bold:     "\x1b[1m", marks: "\x1b[1;32m", reset: "\x1b[0m",
	}
)

func (s *style) headline(d Diagnostic) string {
	place, message := "", printable(d.Message)
	if d.File != "" {
		place = s.bold + printable(d.Position.String()) + ": " + s.reset
	}
	switch {
	case d.Warning == "":
	case d.Severity == Error:
		message += " [-Werror,-W" + d.Warning + "]"
	default:
		message += " [-W" + d.Warning + "]"
	}
	if d.Severity != Note {
		message = s.bold + message + s.reset
	}
	return place + s.severity[min(d.Severity, Error)] + d.Severity.String() + ": " + s.reset + message
}

func (s *style) format(b *strings.Builder, d Diagnostic, excerpts bool) {
	for _, p := range d.IncludedFrom {
		fmt.Fprintf(b, "In file included from %s:%d:\n", printable(p.File), p.Line)
	}
	b.WriteString(s.headline(d) + "\n")
	if excerpts && d.Source != "" && d.Column > 0 {
		line, marks := excerpt(d)
		number := fmt.Sprintf("%5d", d.Line)
		fmt.Fprintf(b, "%s | %s\n%*s | %s%s%s\n", number, line, len(number), "", s.marks, marks, s.reset)
	}
	for _, note := range d.Notes {
		s.format(b, note, excerpts)
	}
}

// printable keeps what a source file holds from commanding the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			return utf8.RuneError
		}
		return r
	}, text)
}

// excerptReach is how many bytes of a long line appear on each side of the caret.
const excerptReach = 120

// excerpt returns the source line and the caret and underline that go below it.
func excerpt(d Diagnostic) (line, marks string) {
	caret := min(d.Column-1, len(d.Source))
	start, end := max(caret-excerptReach, 0), min(caret+excerptReach, len(d.Source))
	var b strings.Builder
	for i, r := range d.Source[start:end] {
		mark := " "
		if at := start + i + 1; r == '\t' {
			mark = "\t"
		} else if at >= d.Range.Start && at < d.Range.End {
			mark = "~"
		}
		cells := width(r)
		if start+i == caret {
			b.WriteByte('^')
			if mark != "\t" {
				cells--
			}
		}
		b.WriteString(strings.Repeat(mark, max(cells, 0)))
	}
	if caret == end {
		b.WriteByte('^')
	}
	return printable(d.Source[start:end]), strings.TrimRight(b.String(), " \t")
}

// width returns how many cells a terminal is likely to give a character.
func width(r rune) int {
	switch {
	case unicode.Is(unicode.Mn, r):
		return 0
	case r >= 0x2e80 && r <= 0xa4cf, r >= 0xac00 && r <= 0xd7a3, r >= 0xff01 && r <= 0xff60, r >= 0x1f300 && r <= 0x3fffd:
		return 2 // Chinese, Japanese, Korean and pictures
	}
	return 1
}
