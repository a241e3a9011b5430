package diag

import (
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
