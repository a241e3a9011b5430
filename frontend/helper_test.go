package frontend_test

import (
	"errors"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/astpb"
)

// unit is everything that one parse produced.
type unit struct {
	decls       []*astpb.Decl
	types       []*astpb.Type
	functions   []*astpb.Function
	variables   []*astpb.Variable
	symbols     []*astpb.Symbol
	casts       []*astpb.Cast
	diagnostics []diag.Diagnostic
	err         error
}

func files(namesAndTexts ...string) fstest.MapFS {
	fs := fstest.MapFS{}
	for i := 0; i < len(namesAndTexts); i += 2 {
		fs[namesAndTexts[i]] = &fstest.MapFile{Data: []byte(namesAndTexts[i+1])}
	}
	return fs
}

// parse reads text as t.c. It sees no file of the host.
func parse(text string, cfg job.Job) *unit {
	u := &unit{}
	cfg.Source = strings.NewReader(text)
	cfg.Report = func(d diag.Diagnostic) { u.diagnostics = append(u.diagnostics, d) }
	if cfg.Files == nil {
		cfg.Files = files()
	}
	u.err = frontend.Parse("t.c", cfg, func(d *astpb.Decl) error {
		u.decls = append(u.decls, d)
		switch d := d.Decl.(type) {
		case *astpb.Decl_Tables:
			u.types = append(u.types, d.Tables.Types...)
		case *astpb.Decl_Function:
			u.functions = append(u.functions, d.Function)
		case *astpb.Decl_Variable:
			u.variables = append(u.variables, d.Variable)
		case *astpb.Decl_Symbols:
			u.symbols, u.casts = d.Symbols.Symbols, d.Symbols.Casts
		}
		return nil
	})
	return u
}

// mustParse fails the test on any error, and ignores warnings.
func mustParse(t *testing.T, text string, cfg job.Job) *unit {
	t.Helper()
	cfg.NoWarnings = true
	u := parse(text, cfg)
	if u.err != nil {
		t.Fatalf("%s\n%v:\n%s", text, u.err, strings.Join(u.messages(), "\n"))
	}
	return u
}

// messages returns the headline of each diagnostic, without "t.c:".
func (u *unit) messages() (lines []string) {
	for _, d := range u.diagnostics {
		lines = append(lines, strings.TrimPrefix(d.String(), "t.c:"))
	}
	return lines
}

func (u *unit) lines() (lines []int) {
	for _, d := range u.diagnostics {
		lines = append(lines, d.Line)
	}
	return lines
}

func (u *unit) failed() bool { return errors.Is(u.err, diag.ErrReported) }

// preprocess returns what -E writes for text.
func preprocess(t *testing.T, text string, cfg job.Job) string {
	t.Helper()
	var out strings.Builder
	cfg.Source, cfg.NoWarnings = strings.NewReader(text), true
	cfg.Report = func(d diag.Diagnostic) { t.Error(d) }
	if cfg.Files == nil {
		cfg.Files = files()
	}
	if err := frontend.Preprocess("t.c", cfg, &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}
