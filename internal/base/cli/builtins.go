package cli

import "slices"

// NoBuiltins is the set of library functions of which nothing may be assumed.
type NoBuiltins struct {
	All   bool
	Names []string
}

// Has reports whether the set holds a function.
func (n *NoBuiltins) Has(name string) bool { return n.All || slices.Contains(n.Names, name) }

// Flags returns the options that fill the set.
func (n *NoBuiltins) Flags() []Flag {
	return []Flag{
		Bool("-fno-builtin", &n.All, "assume nothing about functions with standard names"),
		{Name: "-fbuiltin", Set: func(string) error { n.All = false; return nil }},
		List("-fno-builtin-", Joined, "NAME", &n.Names, "assume nothing about one of them"),
	}
}
