// Package frontend turns C source into the checked syntax tree of astpb. It
// serves Weir's own commands, and is not a stable API.
package frontend

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"github.com/weircc/weir/frontend/internal/cpp"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/parse"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/proto/astpb"
)

// Macro is a -D or -U option.
type Macro struct {
	// Text is what follows the option: "N", "N=V" or "F(x)=V".
	Text     string
	Undefine bool
}

// Prefix is the OLD=NEW of -ffile-prefix-map.
type Prefix struct{ Old, New string }

// PrefixMap renames files.
type PrefixMap []Prefix

// Apply replaces the start of a path by the last prefix that matches it.
func (m PrefixMap) Apply(path string) string {
	for _, prefix := range slices.Backward(m) {
		if rest, ok := strings.CutPrefix(path, prefix.Old); ok {
			return prefix.New + rest
		}
	}
	return path
}

// Config describes how to read one translation unit.
type Config struct {
	// Context, if not nil, ends the work soon after it is done, with its error.
	Context context.Context
	// Source, if not nil, supplies the main file's text. Otherwise its path is read.
	Source io.Reader
	// Files, if not nil, replaces the host's file system, of which nothing is then read.
	Files fs.FS
	// QuoteDirs, IncludeDirs, SystemDirs and LateDirs are -iquote, -I, -isystem
	// and -idirafter.
	QuoteDirs, IncludeDirs, SystemDirs, LateDirs []string
	// Headers are the C library's, searched before LateDirs; nil for -nostdinc.
	Headers *Headers
	// NoLibraryHeaders is -nostdlibinc, which keeps only the freestanding Headers.
	NoLibraryHeaders bool
	// Macros apply in order.
	Macros []Macro
	// MacroFiles and Includes are the files of -imacros and -include.
	MacroFiles, Includes []string
	// MacroPrefixes renames files in __FILE__, and DebugPrefixes in the tree.
	MacroPrefixes, DebugPrefixes PrefixMap
	// Std is the argument of -std; the default is gnu17.
	Std string
	// Optimize and OptimizeSize define __OPTIMIZE__ and __OPTIMIZE_SIZE__.
	Optimize, OptimizeSize bool
	// These are -funsigned-char, -fshort-enums, -fgnu89-inline and -ffreestanding.
	UnsignedChar, ShortEnums, GNUInline, Freestanding bool
	// NoBuiltins is -fno-builtin and -fno-builtin-NAME.
	NoBuiltins cli.NoBuiltins
	// Warnings are the -W options without the "-W", in order.
	Warnings []string
	// NoWarnings is -w, and PedanticErrors is -pedantic-errors.
	NoWarnings, PedanticErrors bool
	// ErrorLimit is the number of errors to report; the default is 20.
	ErrorLimit int
	// NoLineMarkers (-P) and ListMacros (-dM) change what Preprocess writes.
	NoLineMarkers, ListMacros bool
	// Window, unless zero, lets Parse reuse the nodes of a function. It does so once emit
	// has returned for that many, of which that function is the first.
	Window int
	// Report receives the diagnostics.
	Report func(diag.Diagnostic)
	// OnFile, if not nil, hears once of each file read, other than Headers.
	OnFile func(path string, system bool)
}

// Headers is a set of library headers, which appear to be in <weir>/include.
// Many compilations may share it at once.
type Headers = cpp.Headers

// NewHeaders returns the headers at the root of files.
func NewHeaders(files fs.FS) *Headers { return cpp.NewHeaders(files) }

// Parse checks a translation unit, and hands each declaration to emit as soon
// as it is complete; but for cfg.Window, it never changes after that. Emitting
// stops at the first error in the source, and the result is then
// diag.ErrReported. An error from emit ends the parse and is returned.
func Parse(path string, cfg Config, emit func(*astpb.Decl) error) error {
	cfg.NoBuiltins.All = cfg.NoBuiltins.All || cfg.Freestanding
	return run(path, cfg, func(pp *cpp.Preprocessor) {
		parse.Unit(pp, parse.Options{
			UnsignedChar: cfg.UnsignedChar, ShortEnums: cfg.ShortEnums, GNUInline: cfg.hasGNUInline(pp.Table.Dialect),
			NoBuiltins: cfg.NoBuiltins, FileName: cfg.DebugPrefixes.Apply,
			Window: cfg.Window,
		}, emit)
	})
}

// Preprocess writes a translation unit as -E does.
func Preprocess(path string, cfg Config, w io.Writer) error {
	return run(path, cfg, func(pp *cpp.Preprocessor) {
		var err error
		if cfg.ListMacros {
			err = pp.PrintMacros(w)
		} else {
			err = pp.Print(w, !cfg.NoLineMarkers)
		}
		if err != nil {
			source.Abort(err)
		}
	})
}

// run opens the unit and lets consume read its tokens.
func run(path string, cfg Config, consume func(*cpp.Preprocessor)) error {
	dialect, ok := lex.ParseDialect(cfg.Std)
	if !ok {
		return fmt.Errorf("unknown C standard %q: expected c89, c99, c11, c17, c23 or one of their gnu forms", cfg.Std)
	}
	var text []byte
	if cfg.Source != nil {
		var err error
		if text, err = cpp.ReadAll(cfg.Source, 0); err != nil {
			return fmt.Errorf("read %s: %w", path, err)
		}
	}
	unit := source.NewUnit(cfg.Report, source.Policy{
		Warnings: cfg.Warnings, Silent: cfg.NoWarnings, Pedantic: cfg.PedanticErrors, ErrorLimit: max(cfg.ErrorLimit, 0),
	})
	return unit.Run(func() {
		unit.CheckOptions()
		pp := cpp.New(unit, dialect, cpp.Options{
			Context: cfg.Context, Files: cfg.Files, Headers: cfg.Headers, NoLibrary: cfg.NoLibraryHeaders,
			OnFile: cfg.OnFile, FileName: cfg.MacroPrefixes.Apply,
			QuoteDirs: cfg.QuoteDirs, IncludeDirs: cfg.IncludeDirs, SystemDirs: cfg.SystemDirs, LateDirs: cfg.LateDirs,
			Prelude: prelude(cfg, dialect), UnsignedChar: cfg.UnsignedChar,
			HasBuiltin: parse.HasBuiltin, HasAttribute: parse.HasAttribute,
		})
		pp.Start(path, text)
		consume(pp)
	})
}
