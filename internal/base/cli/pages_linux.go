package cli

import (
	"bytes"
	"os"
	"runtime"
	"syscall"
	"unsafe"
)

// A page fault for every 4 KiB can take a third of a command's time. Many systems give
// huge pages only on request, which Go never makes, and only for memory that is mapped
// already. So these functions have Go map some, through blocks that they never touch.

const (
	largeHeap  = leastCollected + 64<<20
	stageHeap  = 128 << 20 // for one stage of a pipe
	firstUse   = 24 << 20  // what any input that is not small needs
	smallInput = 32 << 10

	populateWrite = 23 // MADV_POPULATE_WRITE
)

// mapSteps leaves n steps of the heap free, and takes no collection. A block just over
// a whole number of steps makes Go map nearly one more than it needs. Each block must
// be too large for what those before it left, so n is small.
func mapSteps(n int) {
	if n > smallSteps && (!hugePagesNeedAsking() || !canMap(n*(n+1)*heapStep)) {
		return
	}
	for k := 1; k <= n; k++ {
		block := make([]byte, k*heapStep+1)
		advise(uintptr(unsafe.Pointer(&block[0])), uintptr(2*k+2)*heapStep, syscall.MADV_HUGEPAGE)
	}
}

// prepareLargeHeap takes a collection, which returns its block to the heap.
func prepareLargeHeap(args []string) {
	named, piped := inputSize(args)
	size := uintptr(largeHeap)
	if piped {
		size = stageHeap
	}
	if !piped && named < smallInput || !hugePagesNeedAsking() || !canMap(2*int(size)) {
		return
	}
	start := uintptr(unsafe.Pointer(&make([]byte, size)[0]))
	advise(start, size, syscall.MADV_HUGEPAGE)
	if !piped { // then a second core has little to do at first, and may clear some pages
		go func() {
			for at := start; at < start+firstUse; at += heapStep {
				advise(at, heapStep, populateWrite)
			}
		}()
	}
	runtime.GC()
}

// advise changes no contents, so it is safe on memory that is the runtime's.
func advise(start, size, advice uintptr) {
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start, size, advice)
}

// inputSize guesses from the arguments how many bytes are in the files to read, and
// whether standard input is one of them.
func inputSize(args []string) (named int64, piped bool) {
	for i, arg := range args {
		if i > 0 && args[i-1] == "-o" {
			continue
		}
		if info, err := os.Stat(arg); err == nil && info.Mode().IsRegular() {
			named += info.Size()
		}
		if piped = piped || arg == Standard; named >= smallInput {
			break
		}
	}
	return named, piped || named == 0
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
