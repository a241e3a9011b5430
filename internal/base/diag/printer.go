package diag

import (
	"encoding/json"
	"io"
	"os"
	"strings"
)

// Colour says when a Printer uses colour.
type Colour uint8

// The choices. Auto means on a terminal, unless NO_COLOR is set or TERM is dumb.
const (
	Auto Colour = iota
	Always
	Never
)

// Printer writes diagnostics as a command's options ask. The zero value writes
// text to standard error.
type Printer struct {
	// To, if not nil, takes the place of standard error.
	To     io.Writer
	Colour Colour
	// JSON selects one object a line, in place of text.
	JSON bool
	// NoExcerpts leaves out the source lines and their carets.
	NoExcerpts bool
}

// Report prints d and its notes. It uses a single write, so that messages from
// parallel compilations do not interleave.
func (p *Printer) Report(d Diagnostic) {
	w := p.To
	if w == nil {
		w = os.Stderr
	}
	var b strings.Builder
	switch {
	case p.JSON:
		encoder := json.NewEncoder(&b)
		encoder.SetEscapeHTML(false)
		_ = encoder.Encode(recordOf(d)) // Strings and numbers always encode.
	case p.Colour == Always || p.Colour == Auto && showsColour(w):
		coloured.format(&b, d, !p.NoExcerpts)
	default:
		plain.format(&b, d, !p.NoExcerpts)
	}
	_, _ = io.WriteString(w, b.String()) // There is nowhere to report a failure to report.
}

// Print writes d to w as plain text.
func Print(w io.Writer, d Diagnostic) { (&Printer{To: w, Colour: Never}).Report(d) }

func showsColour(w io.Writer) bool {
	file, ok := w.(*os.File)
	if term := os.Getenv("TERM"); !ok || term == "" || term == "dumb" || os.Getenv("NO_COLOR") != "" {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// record is a diagnostic as JSON shows it.
type record struct {
	Severity string `json:"severity"`
	Position
	Message      string     `json:"message"`
	Warning      string     `json:"warning,omitempty"`
	Range        Range      `json:"range,omitzero"`
	IncludedFrom []Position `json:"includedFrom,omitempty"`
	Notes        []record   `json:"notes,omitempty"`
}

func recordOf(d Diagnostic) record {
	r := record{d.Severity.String(), d.Position, d.Message, d.Warning, d.Range, d.IncludedFrom, nil}
	for _, note := range d.Notes {
		r.Notes = append(r.Notes, recordOf(note))
	}
	return r
}
