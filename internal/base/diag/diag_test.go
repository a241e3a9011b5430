package diag

import (
	"os"
	"slices"
	"strings"
	"testing"
)

func TestPrint(t *testing.T) {
	at := func(column int) Position { return Position{"a.c", 3, column} }
	long := strings.Repeat("x", 1000)
	for _, c := range []struct {
		name string
		d    Diagnostic
		want string
	}{
		{"no position", Diagnostic{Severity: Error, Message: "m"}, "error: m\n"},
		{
			"tabs and wide bytes keep the caret in place",
			Diagnostic{Severity: Warning, Position: at(5), Message: "m", Warning: "w", Source: "\té abc;", Range: Range{5, 8}},
			"a.c:3:5: warning: m [-Ww]\n    3 | \té abc;\n      | \t  ^~~\n",
		},
		{
			"end of line, with a control character",
			Diagnostic{Severity: Error, Position: at(3), Message: "m", Warning: "w", Source: "a\x1b"},
			"a.c:3:3: error: m [-Werror,-Ww]\n    3 | a\ufffd\n      |   ^\n",
		},
		{
			"long line",
			Diagnostic{Position: at(500), Message: "m", Source: long},
			"a.c:3:500: note: m\n    3 | " + long[:2*excerptReach] + "\n      | " + strings.Repeat(" ", excerptReach) + "^\n",
		},
	} {
		var got strings.Builder
		if Print(&got, c.d); got.String() != c.want {
			t.Errorf("%s: got\n%swant\n%s", c.name, got.String(), c.want)
		}
	}
}

func TestPrinter(t *testing.T) {
	d := Diagnostic{
		Severity: Warning, Position: Position{"a.h", 3, 4}, Message: "<m>\x1b", Warning: "w", Source: "漢ab", Range: Range{4, 6},
		IncludedFrom: []Position{{File: "a.c", Line: 1}}, Notes: []Diagnostic{{Message: "n"}},
	}
	const from = "In file included from a.c:1:\n"
	for want, p := range map[string]Printer{
		from + "a.h:3:4: warning: <m>\ufffd [-Ww]\n    3 | 漢ab\n      |   ^~\nnote: n\n": {},
		from + "a.h:3:4: warning: <m>\ufffd [-Ww]\nnote: n\n":                            {NoExcerpts: true},
		from + "\x1b[1ma.h:3:4: \x1b[0m\x1b[1;35mwarning: \x1b[0m\x1b[1m<m>\ufffd [-Ww]\x1b[0m\n" +
			"    3 | 漢ab\n      | \x1b[1;32m  ^~\x1b[0m\n\x1b[1;36mnote: \x1b[0mn\n": {Colour: Always},
		`{"severity":"warning","file":"a.h","line":3,"column":4,"message":"<m>\u001b","warning":"w","range":{"start":4,"end":6},` +
			`"includedFrom":[{"file":"a.c","line":1}],"notes":[{"severity":"note","message":"n"}]}` + "\n": {JSON: true, Colour: Always},
	} {
		var got strings.Builder
		p.To = &got
		if p.Report(d); got.String() != want {
			t.Errorf("got\n%q, want\n%q", got.String(), want)
		}
	}
}

func TestColourFollowsTheEnvironment(t *testing.T) {
	device, err := os.Open(os.DevNull) // A character device, as a terminal is.
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = device.Close() }()
	for env, want := range map[[2]string]bool{{"xterm", ""}: true, {"xterm", "1"}: false, {"dumb", ""}: false} {
		t.Setenv("TERM", env[0])
		t.Setenv("NO_COLOR", env[1])
		if got := showsColour(device); got != want {
			t.Errorf("TERM and NO_COLOR %q: colour is %v", env, got)
		}
	}
}

func TestNearest(t *testing.T) {
	names := slices.Values([]string{"count", "counter", "x", "length", "FILE"})
	for wrong, want := range map[string]string{
		"cuont": "count", "countr": "count", "lenght": "length", "file": "FILE", "y": "", "height": "", "x": "",
	} {
		if got := Nearest(wrong, names); got != want {
			t.Errorf("%s: got %q, want %q", wrong, got, want)
		}
	}
}
