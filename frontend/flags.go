package frontend

import (
	"os"

	"github.com/weircc/weir/internal/cli"
	"github.com/weircc/weir/internal/ir"
)

// Flags returns the options that weir cc and weir-parse share.
func (c *Config) Flags() []cli.Flag {
	macro := func(undefine bool) func(string) error {
		return func(text string) error {
			c.Macros = append(c.Macros, Macro{Text: text, Undefine: undefine})
			return nil
		}
	}
	action := func(name, help string, do func()) cli.Flag {
		return cli.Flag{Name: name, Help: help, Set: func(string) error { do(); return nil }}
	}
	return []cli.Flag{
		cli.List("-I", cli.Either, "DIR", &c.IncludeDirs, "look for headers in DIR"),
		cli.List("-iquote", cli.Either, "DIR", &c.QuoteDirs, `look for "headers" in DIR`),
		cli.List("-isystem", cli.Either, "DIR", &c.SystemDirs, "look for system headers in DIR"),
		cli.List("-include", cli.Either, "FILE", &c.Includes, "include FILE first"),
		action("-nostdinc", "do not look among the C library's headers", func() { c.Headers = nil }),
		{Name: "-D", Form: cli.Either, Arg: "NAME[=VALUE]", Help: "define a macro", Set: macro(false)},
		{Name: "-U", Form: cli.Either, Arg: "NAME", Help: "undefine a macro", Set: macro(true)},
		cli.String("-std=", cli.Joined, "DIALECT", &c.Std, "c89 to c23, or gnu89 to gnu23 (default gnu17)"),
		action("-ansi", "", func() { c.Std = "c89" }),
		cli.Bool("-funsigned-char", &c.UnsignedChar, "make plain char unsigned"),
		action("-fsigned-char", "", func() { c.UnsignedChar = false }),
		cli.Bool("-ffreestanding", &c.Freestanding, "do not assume a hosted environment"),
		cli.Bool("-w", &c.NoWarnings, "print no warnings"),
		cli.List("-W", cli.Joined, "WARNING", &c.Warnings, "turn a warning on; also -Wno-NAME, -Wall, -Werror"),
		cli.Bool("-P", &c.NoLineMarkers, "with -E, write no line markers"),
		cli.Bool("-dM", &c.ListMacros, "with -E, list the macros instead"),
	}
}

// SetLevel sets the macros that tell a program how it is optimised.
func (c *Config) SetLevel(level ir.Level) {
	c.Optimize, c.OptimizeSize = level != ir.O0, level == ir.Os
}

// UseStdin arranges to read standard input if that is what the path names, and
// returns the name of the source.
func (c *Config) UseStdin(path string) string {
	if path != cli.Standard {
		return path
	}
	c.Source = os.Stdin
	return "<stdin>"
}
