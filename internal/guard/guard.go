// Package guard turns a panic in the compiler into an error that says where it
// happened.
package guard

import (
	"fmt"
	"os"
	"runtime/debug"
)

// Recover is deferred by work on one function. If that work panics, *err names
// the function and the step that *step held at the time. With WEIR_TRACE set,
// it carries the Go stack too.
func Recover(err *error, function string, step *string) {
	problem := recover()
	if problem == nil {
		return
	}
	*err = fmt.Errorf("internal error in %s of function %q: %v", *step, function, problem)
	if os.Getenv("WEIR_TRACE") != "" {
		*err = fmt.Errorf("%w\n%s", *err, debug.Stack())
	}
}
