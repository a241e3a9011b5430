//go:build !linux

package host

import (
	"context"
	"os"
	"time"

	wasi "github.com/tetratelabs/wazero/experimental/sys"
)

// Here a stream stays as wazero has it, and a read that waits is abandoned with its run.

func accessOf(*os.File) (_ access, known bool) { return access{}, false }

func isTerminal(*os.File) bool { return true }

func setAppend(*os.File, bool) error { return nil }

func setFileTimes(file *os.File, accessed, modified int64) error {
	unlessOmitted := func(nanoseconds int64) time.Time {
		if nanoseconds == wasi.UTIME_OMIT {
			return time.Time{}
		}
		return time.Unix(0, nanoseconds)
	}
	return os.Chtimes(file.Name(), unlessOmitted(accessed), unlessOmitted(modified))
}

func awaitInput(context.Context, *os.File) {}
