package source

import (
	"slices"
	"strings"
)

// policy decides from the -W options what becomes of a warning.
type policy struct {
	options []string
	silent  bool
}

// groups returns the option names that control a warning, and whether the
// warning is on when none of them is given.
func groups(name string) (names []string, on bool) {
	switch name {
	case "unused-variable", "unused-function", "unused-label":
		return []string{name, "unused", "most", "all", "everything"}, false
	case "unused-parameter":
		return []string{name, "extra", "everything"}, false
	case "undef":
		return []string{name, "everything"}, false
	case "implicit-int", "implicit-function-declaration":
		return []string{name, "implicit"}, true
	case "incompatible-pointer-types-discards-qualifiers", "incompatible-function-pointer-types":
		return []string{name, "incompatible-pointer-types"}, true
	}
	return []string{name}, true
}

// lookup applies the options in order.
func (p policy) lookup(name string) (on, fatal bool) {
	if p.silent {
		return false, false
	}
	names, on := groups(name)
	allFatal, decided := false, false
	for _, option := range p.options {
		option, negated := strings.CutPrefix(option, "no-")
		group, promotes := strings.CutPrefix(option, "error=")
		switch {
		case option == "error":
			allFatal = !negated
		case !slices.Contains(names, group):
		case promotes:
			on, fatal, decided = on || !negated, !negated, true
		default:
			on = !negated
		}
	}
	return on, fatal || allFatal && !decided
}
