// Package weir compiles C to WebAssembly within a Go program, and runs the result.
//
// Its functions are safe for concurrent use. They read no file of the host's
// unless they are given one, print nothing, and neither exit nor panic on bad input.
package weir

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/guard"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/runtime/host"
	"github.com/weircc/weir/tools/pipeline"
)

// Compile builds a module from the files in fsys. The arguments are those of weir cc
// for compiling and linking: sources, objects and archives, and options such as
// -Os, -g, -DNAME, -Idir, -Wall and -mexec-model=reactor. The default level is -O2.
//
// The diagnostics come with a module too, which may have warnings. If any is an
// error, then err is the first such [Diagnostic]. Once ctx is done, Compile soon
// returns its error.
func Compile(ctx context.Context, fsys fs.FS, args ...string) (module []byte, diagnostics []Diagnostic, err error) {
	defer guard.Catch(&err)
	if fsys == nil {
		return nil, nil, errors.New("no file system")
	}
	build := pipeline.NewBuild(job.Job{Context: ctx, Files: fsys, Level: ir.O2})
	build.Report = func(d diag.Diagnostic) { diagnostics = append(diagnostics, convert(d)) }
	command := cli.Command{Flags: build.Flags(), OnOperand: build.Add, Embedded: true}
	switch files, err := command.Parse(args); {
	case err != nil:
		return nil, nil, err
	case len(files) == 0:
		return nil, nil, errors.New("no input files")
	}
	module, err = build.Module()
	if ctx.Err() != nil {
		return nil, diagnostics, ctx.Err()
	}
	for _, d := range diagnostics {
		if d.Severity == Error {
			return nil, diagnostics, d
		}
	}
	return module, diagnostics, err
}

// Severity says how serious a diagnostic is.
type Severity string

// The severities.
const (
	Note    Severity = "note"
	Warning Severity = "warning"
	Error   Severity = "error"
)

// Diagnostic is a message about a source file.
type Diagnostic struct {
	Severity Severity
	// Lines and columns count from 1, columns in bytes. Zero means unknown.
	File         string
	Line, Column int
	Message      string
	// Option is the name by which -W options know the message, if it has one.
	Option string
	// Text is all of it as weir cc prints it, with the source line and the notes.
	Text  string
	Notes []Diagnostic
}

// Error returns one line: the position, the severity and the message.
func (d Diagnostic) Error() string {
	text := string(d.Severity) + ": " + d.Message
	if d.File == "" {
		return text
	}
	return diag.Position{File: d.File, Line: d.Line, Column: d.Column}.String() + ": " + text
}

func convert(d diag.Diagnostic) Diagnostic {
	var text strings.Builder
	diag.Print(&text, d)
	converted := Diagnostic{
		Severity: Severity(d.Severity.String()), File: d.File, Line: d.Line, Column: d.Column,
		Message: d.Message, Option: d.Warning, Text: text.String(),
	}
	for _, note := range d.Notes {
		converted.Notes = append(converted.Notes, convert(note))
	}
	return converted
}

// RunConfig is all that a program sees of the host, besides its real clocks and
// randomness.
type RunConfig struct {
	// Args is the command line, starting with the program's name.
	Args []string
	// Env holds the environment as KEY=VALUE strings.
	Env []string
	// Stdin is the standard input. Nil is an empty one.
	Stdin io.Reader
	// Stdout and Stderr receive the program's output. Nil discards it.
	Stdout, Stderr io.Writer
	// Dirs maps paths of the program's to host directories that it may read and write,
	// and ReadOnlyDirs to those that it may only read. No symbolic link leads out of one.
	Dirs, ReadOnlyDirs map[string]string
	// MaxMemory, if not zero, bounds the program's memory in bytes. Past it, malloc fails.
	MaxMemory uint32
}

// Run runs a module's main function on wazero, and returns its exit status. If the
// program traps, err is a [*Trap].
//
// If ctx can end, that stops the program, also while it sleeps, reads or writes, and Run
// returns its error. A call of the config's reader or writers that blocks is left behind
// to end by itself, and no other follows it. The checks for the context slow loops down,
// so pass [context.Background] to run trusted code at full speed.
//
// A program that writes to a closed pipe ends with status 141.
func Run(ctx context.Context, module []byte, config RunConfig) (status int, err error) {
	defer guard.Catch(&err)
	c := host.Config{Args: config.Args, Env: config.Env, Stdin: config.Stdin, Stdout: config.Stdout, Stderr: config.Stderr}
	if config.MaxMemory != 0 {
		c.MaxPages = max(config.MaxMemory/ir.PageSize, 1)
	}
	mount := func(dirs map[string]string, readOnly bool) {
		for _, guest := range slices.Sorted(maps.Keys(dirs)) {
			c.Mounts = append(c.Mounts, host.Mount{Host: dirs[guest], Guest: guest, ReadOnly: readOnly})
		}
	}
	mount(config.ReadOnlyDirs, true)
	mount(config.Dirs, false)
	status, err = host.Run(ctx, module, c)
	if trap := new(host.Trap); errors.As(err, &trap) {
		err = &Trap{Cause: trap.Cause, Backtrace: trap.Backtrace.String()}
	}
	return status, err
}

// Trap is the error of a program that the engine stopped.
type Trap struct {
	// Cause says what went wrong, in a C programmer's terms.
	Cause string
	// Backtrace has a line for each active call, innermost first. With -g, each names
	// its file and line.
	Backtrace string
}

// Error returns the cause.
func (t *Trap) Error() string { return t.Cause }
