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
	laterTarget     = 25      // per cent that a large heap may grow between collections
)

// Go maps its heap in steps. These many serve a small input, and a lean stage.
const (
	heapStep   = 4 << 20
	smallSteps = 2
	leanSteps  = 9
	leanBlocks = leanSteps * (leanSteps + 1) / 2 * heapStep // never touched, but the collector counts them
)

// prepareHeap asks for huge pages and puts off the first garbage collection, unless
// the user has set GOGC.
func prepareHeap(args []string, lean bool) {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(-1)
	first := firstCollection
	if lean {
		mapSteps(leanSteps)
		first += leanBlocks
	} else {
		mapSteps(smallSteps)
		prepareLargeHeap(args)
	}
	debug.SetGCPercent(100 * (first / defaultFirst))
	runtime.AddCleanup(new([32]byte), func(target int) { debug.SetGCPercent(target) }, laterTarget)
}

// ballast is never touched, but the collector counts it.
var ballast []byte

// ExpectManyRuns readies the heap of a process that does one small job after another.
// Little of it stays live, so it would otherwise be collected all the time.
func ExpectManyRuns() {
	if os.Getenv("GOGC") == "" {
		ballast = make([]byte, firstCollection)
		debug.SetGCPercent(laterTarget)
	}
}
