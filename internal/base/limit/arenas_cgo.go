//go:build linux && cgo

package limit

import (
	"os"
	"syscall"
)

// ShareMallocArena starts the command again with one arena for C's malloc. Where cgo is
// enabled, wazero's use of package net links the C library in. glibc then takes 64 MiB
// for each of Go's threads while there is any, until the next thread finds no stack.
func ShareMallocArena() {
	const variable = "MALLOC_ARENA_MAX"
	if _, set := os.LookupEnv(variable); set {
		return
	}
	if self, err := os.Executable(); err == nil {
		_ = syscall.Exec(self, os.Args, append(os.Environ(), variable+"=1")) // or go on as it is
	}
}
