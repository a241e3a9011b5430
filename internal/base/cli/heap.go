package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// A compiler allocates much and ends soon, so collecting a small heap is waste.
const (
	leastCollected = 256 << 20
	defaultFirst   = 4 << 20 // where Go starts with a target of 100%
	laterTarget    = 25      // per cent that a large heap may grow between collections
)

// Go maps its heap in steps. These many serve a small input, and a lean stage.
const (
	heapStep   = 4 << 20
	smallSteps = 2
	leanSteps  = 9
	leanBlocks = leanSteps * (leanSteps + 1) / 2 * heapStep // never touched, but the collector counts them
)

// prepareHeap asks for huge pages and puts off garbage collection, unless the user has set GOGC.
func prepareHeap(args []string, lean bool) {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(-1)
	first := leastCollected
	if lean {
		mapSteps(leanSteps)
		first += leanBlocks
	} else {
		mapSteps(smallSteps)
		prepareLargeHeap(args)
	}
	debug.SetGCPercent(100 * (first / defaultFirst))
	afterCollection()
}

// afterCollection has the next collection put off the one after it likewise. A process that
// keeps little, as a persistent worker does, would otherwise collect all the time.
func afterCollection() {
	runtime.AddCleanup(new([32]byte), func(struct{}) {
		samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/gogc:percent"}}
		metrics.Read(samples)
		if live, off := samples[0].Value.Uint64(), int32(samples[1].Value.Uint64()) < 0; !off {
			debug.SetGCPercent(max(laterTarget, int(100*leastCollected/max(live, defaultFirst))-100))
			afterCollection()
		}
	}, struct{}{})
}
