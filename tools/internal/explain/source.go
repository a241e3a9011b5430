package explain

import (
	"os"
	"strings"

	"github.com/weircc/weir/frontend"
)

// addSources gives each function its lines. They are in the order of the source.
func addSources(funcs []*function) {
	var lines []string
	for i, f := range funcs {
		if i == 0 || f.start.File != funcs[i-1].start.File {
			lines = readLines(f.start.File)
		}
		limit := len(lines)
		if i+1 < len(funcs) && funcs[i+1].start.File == f.start.File {
			limit = min(limit, int(max(funcs[i+1].start.Line-1, f.lastLine)))
		}
		if first := int(f.start.Line) - 1; first >= 0 && first < limit {
			f.source = throughClosingBrace(lines[first:limit], int(f.lastLine)-first)
		}
	}
}

// readLines returns nothing for a name that is no file, such as one from #line.
func readLines(path string) []string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	data, _ := os.ReadFile(path)
	return strings.Split(frontend.DecodeText(data), "\n")
}

// throughClosingBrace returns at least n of the lines, and up to where their braces
// are closed. The IR does not say where a function ends.
func throughClosingBrace(lines []string, n int) []string {
	depth, opened, closer := 0, false, "" // closer ends the comment or literal that is open
	for i, line := range lines {
		for at := 0; at < len(line); at++ {
			switch rest := line[at:]; {
			case closer != "" && strings.HasPrefix(rest, closer):
				at, closer = at+len(closer)-1, ""
			case closer != "":
				if rest[0] == '\\' && closer != "*/" {
					at++
				}
			case strings.HasPrefix(rest, "//"):
				at = len(line)
			case strings.HasPrefix(rest, "/*"):
				at, closer = at+1, "*/"
			case rest[0] == '"' || rest[0] == '\'':
				closer = rest[:1]
			case rest[0] == '{':
				depth, opened = depth+1, true
			case rest[0] == '}':
				depth--
			}
		}
		if i+1 >= n && opened && depth <= 0 {
			return lines[:i+1]
		}
	}
	return lines[:min(n, len(lines))]
}
