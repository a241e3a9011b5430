package cli

import (
	"bytes"
	"os"
	"runtime"
	"runtime/debug"
	"syscall"
)

// The heap that gets huge pages takes a while to set up, so a small input gets none.
const (
	hugeHeap   = 384 << 20
	smallInput = 32 << 10
)

// useHugePages spares the command a page fault for every 4 KiB that it allocates,
// which can take a third of its time. Many systems give huge pages only on
// request, and Go makes none. So this allocates a block that it never touches,
// requests them for it, and has the collector return it to the heap.
func useHugePages(args []string) {
	if namesOnlySmallFiles(args) || !hugePagesNeedAsking() || !canMap(2*hugeHeap) {
		return
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	_ = syscall.Madvise(make([]byte, hugeHeap), syscall.MADV_HUGEPAGE)
	runtime.GC()
}

func namesOnlySmallFiles(args []string) bool {
	var total int64
	for i, arg := range args {
		if info, err := os.Stat(arg); err == nil && info.Mode().IsRegular() && (i == 0 || args[i-1] != "-o") {
			total += info.Size()
		}
		if total >= smallInput || arg == Standard && (i == 0 || args[i-1] != "-o") {
			return false
		}
	}
	return total > 0
}

func hugePagesNeedAsking() bool {
	modes, _ := os.ReadFile("/sys/kernel/mm/transparent_hugepage/enabled")
	return bytes.Contains(modes, []byte("[madvise]"))
}

// canMap tries the system's limits, since a Go allocation that meets one is fatal.
func canMap(size int) bool {
	block, err := syscall.Mmap(-1, 0, size, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
	return err == nil && syscall.Munmap(block) == nil
}
