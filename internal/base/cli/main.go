// Package cli holds what Weir's commands share: flags, files and exit statuses.
package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"syscall"

	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/guard"
	"github.com/weircc/weir/internal/base/limit"
	"github.com/weircc/weir/internal/base/timing"
)

// The exit statuses of a failed command.
const (
	statusBadInput = 1
	statusBadCall  = 2

	// Whoever closed it has said why, if need be. A shell reports this for SIGPIPE.
	statusClosedPipe = 141
)

// Process is one run of a command, and its way to the host's files.
type Process struct {
	Name  string // with which its errors start
	Args  []string
	Times *timing.Report // if not nil, it is printed at the end
	// Stderr takes all that the command has to say.
	Stderr io.Writer

	inputs sync.Map // has as its keys the files that were read
}

// Help is the result of a command that was asked for this text.
type Help string

func (h Help) Error() string { return string(h) }

// Exit is the result of a command that ends with a status of its own choosing.
// Err, if there is one, is printed, and then the detail as it is.
type Exit struct {
	Status int
	Err    error
	Detail string
}

func (e Exit) Error() string {
	if e.Err != nil {
		return e.Err.Error()
	}
	return fmt.Sprint("exit status ", e.Status)
}

// Usagef returns the error of a command that was called wrongly.
func Usagef(format string, args ...any) error {
	return Exit{Status: statusBadCall, Err: fmt.Errorf(format, args...)}
}

// Main runs a command on the process's arguments, and exits.
func Main(name string, run func(*Process) error) {
	prepareMemory(false)
	execute(name, run)
}

// LeanMain is Main for a stage that keeps little in memory, and so can start sooner.
func LeanMain(name string, run func(*Process) error) {
	prepareMemory(true)
	execute(name, run)
}

// prepareMemory trades memory for speed, unless the address space is limited.
func prepareMemory(lean bool) {
	if limit.OnAddressSpace() {
		limit.ShareMallocArena()
	} else {
		prepareHeap(os.Args[1:], lean)
	}
}

func execute(name string, run func(*Process) error) {
	if status := (&Process{Name: name, Args: os.Args[1:], Stderr: os.Stderr}).Run(run, os.Stdout); status != 0 {
		os.Exit(status)
	}
	// The next stage waits for this, which an exit does only after freeing all memory.
	_ = os.Stdout.Close()
}

// Run runs a command, prints its error or its help, and returns its exit status.
func (p *Process) Run(run func(*Process) error, helpTo io.Writer) int {
	err := func() (err error) {
		defer guard.Catch(&err)
		return run(p)
	}()
	if p.Times != nil {
		p.Times.Print(p.Stderr)
	}
	var help Help
	exit := Exit{Status: statusBadInput, Err: err}
	switch {
	case err == nil:
		return 0
	case errors.As(err, &help):
		_, _ = io.WriteString(helpTo, string(help))
		return 0
	case errors.Is(err, syscall.EPIPE):
		exit = Exit{Status: statusClosedPipe}
	case errors.As(err, &exit):
	}
	text := ""
	if exit.Err != nil && !errors.Is(exit.Err, diag.ErrReported) {
		for line := range strings.Lines(exit.Err.Error()) {
			text += fmt.Sprintf("%s: error: %s\n", p.Name, strings.TrimSuffix(line, "\n"))
		}
	}
	_, _ = io.WriteString(p.Stderr, text+exit.Detail)
	return exit.Status
}
