package warmheap

import (
	"os"
	"runtime"
	"runtime/debug"
	"syscall"
	"unsafe"
)

// Go maps its heap in steps of this size.
const step = 4 << 20

// Huge pages can be requested only for memory that is mapped. A block just over a
// whole number of steps makes Go map nearly one more than it needs. The blocks are
// never touched, so they cost nothing, and what follows them is the free heap.
func init() {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(1000) // the blocks must not start a collection
	first, second := make([]byte, step+1), make([]byte, 2*step+1)
	start := uintptr(unsafe.Pointer(&second[0]))
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, start, 5*step, syscall.MADV_HUGEPAGE)
	runtime.KeepAlive(first)
}
