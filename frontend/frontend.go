// Package frontend turns C source into the checked syntax tree of astpb. It
// serves Weir's own commands, and is not a stable API.
package frontend

import (
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/weircc/weir/frontend/internal/cpp"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/parse"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/astpb"
)

// NewHeaders returns the headers at the root of files, which appear to be in <weir>/include.
func NewHeaders(files fs.FS) job.Headers { return cpp.NewHeaders(files) }

// Parse checks a translation unit, and hands each declaration to emit as soon
// as it is complete; but for cfg.Window, it never changes after that. Emitting
// stops at the first error in the source, and the result is then
// diag.ErrReported. An error from emit ends the parse and is returned.
func Parse(path string, cfg job.Job, emit func(*astpb.Decl) error) error {
	defer cfg.Times.Start("parse", "").Stop()
	cfg.NoBuiltins.All = cfg.NoBuiltins.All || cfg.Freestanding
	return run(path, cfg, func(pp *cpp.Preprocessor) {
		cfg.GNUInline = hasGNUInline(&cfg, pp.Table.Dialect)
		parse.Unit(pp, &cfg, emit)
	})
}

// Preprocess writes a translation unit as -E does.
func Preprocess(path string, cfg job.Job, w io.Writer) error {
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
func run(path string, cfg job.Job, consume func(*cpp.Preprocessor)) error {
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
		Warnings: cfg.Warnings, Silent: cfg.NoWarnings, Pedantic: cfg.PedanticErrors, ErrorLimit: cfg.ErrorLimit,
	})
	return unit.Run(func() {
		unit.CheckOptions()
		pp := cpp.New(unit, dialect, cpp.Options{Job: &cfg, Prelude: prelude(&cfg, dialect), HasBuiltin: parse.HasBuiltin, HasAttribute: parse.Attributes(&cfg)})
		pp.Start(path, text)
		consume(pp)
	})
}

// UseHost readies the job of a command for a source, and returns the source's name. No
// output may then replace a file that is read.
func UseHost(j *job.Job, path string) string {
	process, onFile := j.Process, j.OnFile
	process.Protect(path)
	j.OnFile = func(path string, system bool) {
		process.Protect(path)
		onFile(path, system)
	}
	if path == cli.Standard {
		j.Source = os.Stdin
	}
	return nameOf(path)
}

func nameOf(path string) string {
	if path == cli.Standard {
		return "<stdin>"
	}
	return path
}
