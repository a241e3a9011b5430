package source

import (
	_ "embed" // for the names of warnings
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/diag"
)

// Policy is what the options say about diagnostics.
type Policy struct {
	// Warnings are the -W options without the "-W", in order.
	Warnings []string
	// Silent is -w, and Pedantic is -pedantic-errors.
	Silent, Pedantic bool
	// ErrorLimit is the number of errors to report, or 0 for the default.
	ErrorLimit int
}

// Level is what becomes of a warning.
type Level uint8

// The levels.
const (
	Ignored Level = iota
	Warned
	Refused
)

//go:embed warnings.txt
var warningNames string

// groupOf returns the option that includes a warning or a group, or "".
func groupOf(name string) string {
	switch name {
	case "unused-const-variable":
		return "unused-variable"
	case "unused-comparison", "unused-result":
		return "unused-value"
	case "unused-variable", "unused-but-set-variable", "unused-function", "unused-label", "unused-local-typedef", "unused-value":
		return "unused"
	case "sometimes-uninitialized":
		return "uninitialized"
	case "format-extra-args", "format-insufficient-args", "format-invalid-specifier", "format-security":
		return "format"
	case "implicit-int", "implicit-function-declaration":
		return "implicit"
	case "incompatible-pointer-types-discards-qualifiers", "incompatible-function-pointer-types":
		return "incompatible-pointer-types"
	case "return-mismatch":
		return "return-type"
	case "deprecated-declarations":
		return "deprecated"
	case "unused", "uninitialized", "format", "implicit", "return-type", "multichar":
		return "most"
	case "most", "parentheses", "switch":
		return "all"
	case "unused-parameter", "unused-but-set-parameter", "sign-compare":
		return "extra"
	case "everything":
		return ""
	}
	return "everything"
}

func includes(group, name string) bool {
	for name != group && name != "" {
		name = groupOf(name)
	}
	return name != ""
}

func isOnByDefault(name string) bool {
	return includes("unused-value", name) ||
		name != "undef" && !includes("unused", name) && !includes("uninitialized", name) && !includes("extra", name)
}

// isViolation reports whether a warning is about code that the standard forbids.
func isViolation(name string) bool {
	switch name {
	case "c23-extensions", "compare-distinct-pointer-types", "conditional-type-mismatch", "excess-initializers", "extra-tokens",
		"implicitly-unsigned-literal", "int-conversion", "invalid-constexpr", "macro-redefined", "missing-declarations",
		"missing-semicolon", "pointer-integer-compare", "pointer-sign", "pointer-type-mismatch", "return-mismatch",
		"unknown-escape-sequence":
		return true
	}
	return includes("implicit", name) || includes("incompatible-pointer-types", name)
}

// parseOption splits the argument of -W.
func parseOption(option string) (group string, negated, promotes bool) {
	switch option {
	case "":
		option = "extra"
	case "format=0":
		option = "no-format"
	case "error-implicit-function-declaration":
		option = "error=implicit-function-declaration"
	}
	option, negated = strings.CutPrefix(option, "no-")
	group, promotes = strings.CutPrefix(option, "error=")
	return group, negated, promotes
}

// says reports whether an option such as -Werror is in force.
func (p *Policy) says(name string) (on bool) {
	for _, option := range p.Warnings {
		if group, negated, _ := parseOption(option); group == name {
			on = !negated
		}
	}
	return on
}

// level applies the options in order, and then the pragmas.
func (p *Policy) level(name string, pragmas *override) Level {
	on, fatal := isOnByDefault(name), p.says("error") && name != "#pragma-messages" || p.Pedantic && isViolation(name)
	for _, option := range p.Warnings {
		switch group, negated, promotes := parseOption(option); {
		case !includes(group, name):
		case promotes:
			on, fatal = on || !negated, !negated
		default:
			on = !negated
		}
	}
	for ; pragmas != nil; pragmas = pragmas.earlier {
		if includes(pragmas.group, name) {
			on, fatal = pragmas.level != Ignored, pragmas.level == Refused
			break
		}
	}
	switch {
	case !on || p.Silent:
		return Ignored
	case fatal:
		return Refused
	}
	return Warned
}

// CheckOptions warns of -W options that name nothing.
func (u *Unit) CheckOptions() {
	for _, option := range u.policy.Warnings {
		// A value, as in -Wframe-larger-than=512, is not part of the name.
		group, _, _ := parseOption(option)
		stem, _, _ := strings.Cut(group, "=")
		if strings.Contains(warningNames, "\n"+stem+"\n") {
			continue
		}
		hint := ""
		if nearest := diag.Nearest(group, strings.SplitSeq(warningNames, "\n")); nearest != "" {
			hint = "; did you mean '-W" + strings.TrimSuffix(option, group) + nearest + "'?"
		}
		u.Warnf("unknown-warning-option", 0, "unknown warning option '-W%s'%s", option, hint)
	}
}

// Asks reports whether an option names a warning, or a group that has it.
func (u *Unit) Asks(name string) bool {
	return slices.ContainsFunc(u.policy.Warnings, func(option string) bool {
		group, negated, _ := parseOption(option)
		return !negated && includes(group, name)
	})
}

// Relaxes reports whether an option or a pragma turns a warning off, or says that it is no error.
func (u *Unit) Relaxes(name string) (relaxed bool) {
	for pragma := u.current; pragma != nil; pragma = pragma.earlier {
		if includes(pragma.group, name) {
			return pragma.level != Refused
		}
	}
	for _, option := range u.policy.Warnings {
		if group, negated, promotes := parseOption(option); includes(group, name) && (negated || promotes) {
			relaxed = negated
		}
	}
	return relaxed
}

// Warns reports whether a warning may be wanted here, for checks that cost time.
func (u *Unit) Warns(name string) bool {
	return u.policy.level(name, nil) != Ignored || u.current != nil && u.policy.level(name, u.current) != Ignored
}
