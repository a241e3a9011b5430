package diag

import (
	"iter"
	"strings"
)

// longestTypo bounds the names that are compared, since that takes quadratic time.
const longestTypo = 64

// Nearest returns the candidate of which wrong is most likely a misspelling,
// or "". Of equally near ones, the first wins.
func Nearest(wrong string, candidates iter.Seq[string]) (nearest string) {
	if len(wrong) > longestTypo {
		return ""
	}
	limit := len(wrong)/3 + 1
	for name := range candidates {
		if name == wrong || max(len(name)-len(wrong), len(wrong)-len(name)) >= limit {
			continue
		}
		if len(wrong) > 1 && strings.EqualFold(wrong, name) {
			return name
		}
		if d := Distance(wrong, name); d < limit {
			nearest, limit = name, d
		}
	}
	return nearest
}

// Suggest returns "; did you mean 'x'?" for the Nearest candidate, or "".
func Suggest(wrong string, candidates iter.Seq[string]) string {
	if name := Nearest(wrong, candidates); name != "" {
		return "; did you mean '" + name + "'?"
	}
	return ""
}

// Distance counts the insertions, deletions, replacements and swaps of
// neighbours that turn a into b.
func Distance(a, b string) int {
	n := len(b) + 1
	rows := make([]int, 3*n)
	older, old, row := rows[:n], rows[n:2*n], rows[2*n:]
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range len(b) {
			row[j+1] = min(old[j], old[j+1], row[j]) + 1
			if a[i] == b[j] {
				row[j+1] = old[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
