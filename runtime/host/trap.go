package host

import (
	"errors"
	"strings"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
)

// TrapStatus is the exit status of a program that traps. It is what a shell
// reports for a native program that aborts.
const TrapStatus = 134

// stackGuard is how near to address 0 the stack pointer must be for an access
// out of bounds to be blamed on the stack.
const stackGuard = 4096

// Trap is the error of a program that the engine stopped.
type Trap struct {
	// Cause says what went wrong, in a C programmer's terms.
	Cause string
	// Backtrace may be empty.
	Backtrace Backtrace
}

// Error returns the cause.
func (t *Trap) Error() string { return t.Cause }

const outOfBounds = "out of bounds memory access"

// plainCauses rewords wazero's errors, which it does not export as values.
var plainCauses = map[string]string{
	"stack overflow":                "stack overflow: calls are nested too deeply for the engine",
	"unreachable":                   "aborted: the program called abort or reached unreachable code",
	"integer divide by zero":        "integer division by zero",
	"integer overflow":              "integer overflow in a division or conversion",
	"invalid conversion to integer": "conversion of NaN to an integer",
	"invalid table access":          "call through a null or invalid function pointer",
	"indirect call type mismatch":   "call through a function pointer of the wrong type",
	outOfBounds:                     "memory access out of bounds",
}

func newTrap(err error, module api.Module, code wazero.CompiledModule) *Trap {
	_, backtrace, _ := strings.Cut(err.Error(), "wasm stack trace:\n")
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	cause, _, _ := strings.Cut(err.Error(), "\n")
	if cause == outOfBounds && stackExhausted(module) {
		cause = "stack overflow: raise the stack size by linking with -Wl,-z,stack-size=BYTES"
	} else if plain, ok := plainCauses[cause]; ok {
		cause = plain
	}
	return &Trap{Cause: cause, Backtrace: parseBacktrace(backtrace, code)}
}

// stackExhausted reports whether the shadow stack, which grows down to address
// 0, has reached it or wrapped around.
func stackExhausted(module api.Module) bool {
	pointer := module.ExportedGlobal("__stack_pointer")
	return pointer != nil && api.DecodeI32(pointer.Get()) < stackGuard
}
