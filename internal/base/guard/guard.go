// Package guard turns a panic in the compiler into an error that says where it
// happened, and how to report it.
package guard

import (
	"fmt"
	"os"
	"runtime/debug"
)

const advice = "this is a fault in Weir; to save a reproducer, run the same command with -E -o fault.i " +
	"(for a stage or a link, keep its input files); WEIR_TRACE=1 adds the Go stack"

// Recover is deferred by work on one function. If that work panics, *err names
// the function and the step that *step held at the time.
func Recover(err *error, function string, step *string) {
	if problem := recover(); problem != nil {
		*err = Internal(function, *step, withTrace(problem))
	}
}

// Catch is deferred by any other work that must not take the process down.
func Catch(err *error) {
	if problem := recover(); problem != nil {
		*err = fmt.Errorf("internal error: %v\n%s", withTrace(problem), advice)
	}
}

// Internal returns the error for a fault that a step of the compiler has made.
func Internal(function, step string, problem any) error {
	return fmt.Errorf("internal error in %s of function %q: %v\n%s", step, function, problem, advice)
}

func withTrace(problem any) any {
	if os.Getenv("WEIR_TRACE") == "" {
		return problem
	}
	return fmt.Sprintf("%v\n%s", problem, debug.Stack())
}
