package pipeline

import (
	"errors"
	"fmt"
	"sync"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/runtime/libc"
)

// Headers returns the C library's headers, which all compilations share.
var Headers = sync.OnceValue(func() job.Headers { return frontend.NewHeaders(libc.Headers()) })

// CompileLibrarySource compiles one file of the embedded C library, as part of a job whose
// options do not apply to it.
func CompileLibrarySource(path string, level ir.Level, within *job.Job) (*ir.Unit, error) {
	var problems []error
	j := job.Job{
		Context: within.Context, Times: within.Times, Verify: within.Verify, Level: level,
		Files: libc.Files, IncludeDirs: []string{libc.SourceDir}, Headers: Headers(), NoWarnings: true,
		Report: func(d diag.Diagnostic) { problems = append(problems, errors.New(d.String())) },
	}
	u, err := Compile(path, j)
	if len(problems) > 0 {
		err = errors.Join(problems...)
	}
	if err != nil {
		return nil, fmt.Errorf("compiling the C library: %w", err)
	}
	return u, nil
}

// library answers the linker's requests for symbols. It finds the member that
// defines each one, and loads each member once.
func library[Member comparable](find func(symbol string) (Member, bool), load func(Member) (*ir.Unit, error)) func([]string) ([]*ir.Unit, error) {
	given := map[Member]bool{}
	return func(names []string) ([]*ir.Unit, error) {
		var members []Member
		for _, name := range names {
			if m, ok := find(name); ok && !given[m] {
				given[m], members = true, append(members, m)
			}
		}
		units := make([]*ir.Unit, len(members))
		err := parallel.Each(len(members), func(i int) (err error) {
			units[i], err = load(members[i])
			return err
		})
		if err != nil {
			return nil, err
		}
		return units, nil
	}
}

// embeddedLibrary compiles the C library's sources on demand.
func embeddedLibrary(level ir.Level, within *job.Job) func([]string) ([]*ir.Unit, error) {
	return library(libc.Definer, func(path string) (*ir.Unit, error) { return CompileLibrarySource(path, level, within) })
}

// compiledLibrary serves a C library that was built beforehand.
func compiledLibrary(members []*ir.Unit) func([]string) ([]*ir.Unit, error) {
	definers := map[string]*ir.Unit{}
	for _, u := range members {
		for _, s := range u.Symbols {
			if s.Exposed() {
				definers[s.Name] = u
			}
		}
	}
	return library(
		func(symbol string) (*ir.Unit, bool) { return definers[symbol], definers[symbol] != nil },
		func(u *ir.Unit) (*ir.Unit, error) { return u, nil })
}
