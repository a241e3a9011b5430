package warmheap

import (
	"syscall"
	"unsafe"
)

const (
	hugePage = 2 << 20
	large    = 64 << 10 // a block of this size comes from the top of the heap
	collapse = 25       // MADV_COLLAPSE, since Linux 6.1
)

var top []byte

// The page that the heap has begun is made of small ones already, so advice alone
// would serve only the next.
func init() {
	top = make([]byte, large)
	page := uintptr(unsafe.Pointer(&top[0])) &^ (hugePage - 1)
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, page, 2*hugePage, syscall.MADV_HUGEPAGE)
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, page, hugePage, collapse)
}
