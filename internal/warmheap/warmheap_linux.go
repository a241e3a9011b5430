package warmheap

import (
	"syscall"
	"unsafe"
)

const (
	hugePage = 2 << 20
	large    = 64 << 10 // a block of this size comes from the top of the heap
)

// The page that the heap has begun is made of small ones already. A block that is never
// touched skips the rest of it, and has Go map the next.
func init() {
	top := uintptr(unsafe.Pointer(&keep(large)[0])) + large
	next := (top + hugePage) &^ (hugePage - 1)
	keep(next - top + large)
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, next, 2*hugePage, syscall.MADV_HUGEPAGE)
}

var last []byte

func keep(size uintptr) []byte {
	last = make([]byte, size)
	return last
}
