//go:build !linux

package host

import (
	"context"
	"os"
)

// Here a stream stays as wazero has it, and a read that waits is abandoned with its run.

func accessOf(*os.File) (_ access, known bool) { return access{}, false }

func isTerminal(*os.File) bool { return true }

func setAppend(*os.File, bool) error { return nil }

func awaitInput(context.Context, *os.File) {}
