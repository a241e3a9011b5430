package frontend

import (
	"cmp"
	"errors"
	"os"
	"strconv"
	"strings"

	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/internal/base/cli"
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
	return append(c.NoBuiltins.Flags(), []cli.Flag{
		cli.List("-I", cli.Either, "DIR", &c.IncludeDirs, "look for headers in DIR"),
		cli.List("-iquote", cli.Either, "DIR", &c.QuoteDirs, `look for "headers" in DIR`),
		cli.List("-isystem", cli.Either, "DIR", &c.SystemDirs, "look for system headers in DIR"),
		cli.List("-idirafter", cli.Either, "DIR", &c.LateDirs, "look for system headers in DIR last"),
		cli.List("-imacros", cli.Either, "FILE", &c.MacroFiles, "define the macros of FILE first"),
		cli.List("-include", cli.Either, "FILE", &c.Includes, "include FILE first"),
		action("-nostdinc", "use none of Weir's headers", func() { c.Headers = nil }),
		action("--no-standard-includes", "", func() { c.Headers = nil }),
		cli.Bool("-nostdlibinc", &c.NoLibraryHeaders, "use only the freestanding ones, such as stddef.h"),
		{Name: "-D", Form: cli.Either, Arg: "NAME[=VALUE]", Help: "define a macro", Set: macro(false)},
		{Name: "-U", Form: cli.Either, Arg: "NAME", Help: "undefine a macro", Set: macro(true)},
		cli.String("-std=", cli.Joined, "DIALECT", &c.Std, "c89 to c23, or gnu89 to gnu23 (default gnu17)"),
		action("-ansi", "", func() { c.Std = "c89" }),
		cli.Bool("-funsigned-char", &c.UnsignedChar, "make plain char unsigned"),
		action("-fsigned-char", "", func() { c.UnsignedChar = false }),
		action("-fno-unsigned-char", "", func() { c.UnsignedChar = false }),
		cli.Bool("-fno-signed-char", &c.UnsignedChar, ""),
		cli.Bool("-fshort-enums", &c.ShortEnums, "give each enumeration the smallest type that fits"),
		action("-fno-short-enums", "", func() { c.ShortEnums = false }),
		cli.Bool("-fgnu89-inline", &c.GNUInline, "give inline the meaning that it has in gnu89"),
		action("-fno-gnu89-inline", "", func() { c.GNUInline = false }),
		prefixFlag("-ffile-prefix-map=", "rename files in __FILE__ and in debug information", &c.MacroPrefixes, &c.DebugPrefixes),
		prefixFlag("-fmacro-prefix-map=", "", &c.MacroPrefixes),
		prefixFlag("-fdebug-prefix-map=", "", &c.DebugPrefixes),
		cli.Bool("-ffreestanding", &c.Freestanding, "do not assume a hosted environment"),
		action("-fhosted", "", func() { c.Freestanding = false }),
		cli.Bool("-w", &c.NoWarnings, "print no warnings"),
		cli.List("-W", cli.Joined, "WARNING", &c.Warnings, "turn a warning on; also -Wno-NAME, -Wall, -Werror"),
		{Name: "-Wp,", Form: cli.Joined, Set: c.passToPreprocessor},
		cli.Bool("-pedantic-errors", &c.PedanticErrors, ""),
		{Name: "-ferror-limit=", Form: cli.Joined, Arg: "N", Help: "stop after N errors (default 20)", Set: c.setErrorLimit},
		{Name: "-fmax-errors=", Form: cli.Joined, Set: c.setErrorLimit},
		cli.Bool("-P", &c.NoLineMarkers, "with -E, write no line markers"),
		cli.Bool("-dM", &c.ListMacros, "with -E, list the macros instead"),
	}...)
}

func prefixFlag(name, help string, maps ...*PrefixMap) cli.Flag {
	return cli.Flag{Name: name, Form: cli.Joined, Arg: "OLD=NEW", Help: help, Set: func(value string) error {
		from, to, ok := strings.Cut(value, "=")
		if !ok {
			return errors.New("expected OLD=NEW")
		}
		for _, m := range maps {
			*m = append(*m, Prefix{from, to})
		}
		return nil
	}}
}

// passToPreprocessor applies the options of -Wp, which commas separate.
func (c *Config) passToPreprocessor(options string) error {
	command := cli.Command{Flags: c.Flags()}
	if operands, err := command.Parse(strings.Split(options, ",")); err != nil || len(operands) > 0 {
		return errors.New("expected options such as -D, -U and -I")
	}
	return nil
}

func (c *Config) setErrorLimit(value string) error {
	n, err := strconv.ParseUint(value, 10, 31)
	if err != nil {
		return errors.New("expected a number")
	}
	c.ErrorLimit = cmp.Or(int(n), source.MaxErrors)
	return nil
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
