package languages

import (
	"fmt"
	"slices"
	"strings"
)

// assemblyWriter makes Pseudo Assembly whose jumps go anywhere. Variable 0 is
// fuel, which each label burns, so that the program ends.
type assemblyWriter struct {
	random
	inSSA   bool
	names   []string // of the variables, at this point
	version int
}

// section is a label with its code, and the names that its edges pass on.
type section struct {
	entering, leaving []string
	code              []string
	from              []int
}

// randomAssembly writes every other program in SSA form. There each label has a
// phi for each variable, and some edges shuffle them.
func randomAssembly(r random) string {
	w := assemblyWriter{random: r, inSSA: r.oneIn(2), names: make([]string, 2+r.IntN(8))}
	sections := make([]section, 3+r.IntN(7))
	last := len(sections) - 1
	for i := range sections {
		s := &sections[i]
		for v := range w.names {
			w.define(v)
		}
		s.entering = slices.Clone(w.names)
		var targets []int
		switch i {
		case 0:
			s.code, targets = w.start(), []int{1}
		case last:
			s.code = w.finish()
		default:
			s.code, targets = w.middle(i, last)
		}
		s.leaving = slices.Clone(w.names)
		for _, to := range slices.Compact(slices.Sorted(slices.Values(targets))) {
			sections[to].from = append(sections[to].from, i)
		}
	}
	var text strings.Builder
	for i, s := range sections {
		fmt.Fprintf(&text, "%d: %s\n", i, strings.Join(append(w.phis(s, sections), s.code...), "\n   "))
	}
	return text.String()
}

func (w *assemblyWriter) define(v int) string {
	if w.names[v] = string(rune('a' + v)); w.inSSA {
		w.version++
		w.names[v] += fmt.Sprint(w.version)
	}
	return w.names[v]
}

func (w *assemblyWriter) variable() int { return 1 + w.IntN(len(w.names)-1) }

func (w *assemblyWriter) operand() string {
	if w.oneIn(4) {
		return fmt.Sprint(w.number() * pick[int32](w.random, 1, 1, -1))
	}
	return w.names[w.variable()]
}

func (w *assemblyWriter) assign(v int, format string, args ...any) string {
	return w.define(v) + " <- " + fmt.Sprintf(format, args...)
}

func (w *assemblyWriter) start() []string {
	code := []string{w.assign(0, "40")}
	for v := 1; v < len(w.names); v++ {
		code = append(code, w.assign(v, "%s", pick(w.random, "input", fmt.Sprint(w.number()), fmt.Sprint("input + ", v))))
	}
	return code
}

func (w *assemblyWriter) middle(at, last int) (code []string, targets []int) {
	for range w.IntN(5) {
		if op := pick(w.random, "+", "+", "-", "*", "<", "==", ""); op == "" {
			code = append(code, w.assign(w.variable(), "%s", w.operand()))
		} else {
			code = append(code, w.assign(w.variable(), "%s %s %s", w.operand(), op, w.operand()))
		}
	}
	code = append(code, w.assign(0, "%s - 1", w.names[0]))
	code, targets = append(code, fmt.Sprintf("ifn %s goto %d", w.names[0], last)), []int{last}
	for range w.IntN(3) {
		targets = append(targets, 1+w.IntN(last))
		test := fmt.Sprintf("test%d_%d", at, len(targets))
		code = append(code, fmt.Sprintf("%s <- %s < %s", test, w.operand(), w.operand()), fmt.Sprintf("ifn %s goto %d", test, targets[len(targets)-1]))
	}
	if to := 1 + w.IntN(last); w.oneIn(3) {
		return append(code, fmt.Sprint("goto ", to)), append(targets, to)
	}
	return code, append(targets, at+1)
}

func (w *assemblyWriter) finish() (code []string) {
	for _, name := range w.names[1:] {
		code = append(code, w.assign(0, "%s * 31", w.names[0]))
		code = append(code, w.assign(0, "%s + %s", w.names[0], name))
	}
	return append(code, pick(w.random, "rret", "r_ret")+" <- "+w.names[0], "ret")
}

func (w *assemblyWriter) phis(s section, all []section) (code []string) {
	if !w.inSSA || len(s.from) == 0 {
		return nil
	}
	args := make([][]string, len(s.entering))
	for _, from := range s.from {
		names := slices.Clone(all[from].leaving)
		for range w.IntN(4) {
			i, j := w.variable(), w.variable()
			if names[i], names[j] = names[j], names[i]; w.oneIn(5) {
				names[i] = pick(w.random, names[j], "7")
			}
		}
		for v, name := range names {
			args[v] = append(args[v], fmt.Sprintf("%d:%s", from, name))
		}
	}
	for v, name := range s.entering {
		code = append(code, fmt.Sprintf("%s <- phi(%s)", name, strings.Join(args[v], ", ")))
	}
	return code
}
