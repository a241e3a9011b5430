package lex

import "strings"

// Dialect is a version of C, as -std selects it.
type Dialect struct {
	// Year is 1989, 1994, 1999, 2011, 2017 or 2023.
	Year int
	// GNU allows the extensions that conflict with the standard.
	GNU bool
}

// ParseDialect interprets the argument of -std. The empty name is gnu17.
func ParseDialect(name string) (Dialect, bool) {
	if name == "" {
		name = "gnu17"
	}
	for _, prefix := range [...]string{"gnu", "c", "iso9899:"} {
		if version, ok := strings.CutPrefix(name, prefix); ok {
			year := yearOf(version)
			return Dialect{year, prefix == "gnu"}, year != 0
		}
	}
	return Dialect{}, false
}

func yearOf(version string) int {
	switch version {
	case "89", "90", "1990":
		return 1989
	case "199409":
		return 1994
	case "99", "9x", "1999", "199x":
		return 1999
	case "11", "1x", "2011", "201x":
		return 2011
	case "17", "18", "2017", "2018":
		return 2017
	case "23", "2x", "2024":
		return 2023
	}
	return 0
}

// C99 reports whether the dialect is C99 or later.
func (d Dialect) C99() bool { return d.Year >= 1999 }

// C23 reports whether the dialect is C23.
func (d Dialect) C23() bool { return d.Year >= 2023 }

// Trigraphs reports whether ??= and its kin are replaced.
func (d Dialect) Trigraphs() bool { return !d.GNU && !d.C23() }

// Version returns the value of __STDC_VERSION__, which C89 lacks.
func (d Dialect) Version() string {
	switch d.Year {
	case 1994:
		return "199409L"
	case 1999:
		return "199901L"
	case 2011:
		return "201112L"
	case 2017:
		return "201710L"
	case 2023:
		return "202311L"
	}
	return ""
}
