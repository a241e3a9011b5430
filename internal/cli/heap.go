package cli

import (
	"os"
	"runtime"
	"runtime/debug"
)

// A compiler allocates much and ends soon, so collecting a small heap is waste.
const (
	firstCollection = 256 << 20
	defaultFirst    = 4 << 20 // where Go starts with a target of 100%
	laterTarget     = 100
)

// prepareHeap asks for huge pages and puts off the first garbage collection, unless
// the user has set GOGC.
func prepareHeap(args []string) {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(-1)
	prepareSmallHeap()
	prepareLargeHeap(args)
	debug.SetGCPercent(100 * firstCollection / defaultFirst)
	runtime.AddCleanup(new([32]byte), func(target int) { debug.SetGCPercent(target) }, laterTarget)
}
