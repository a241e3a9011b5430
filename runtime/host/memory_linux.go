package host

import (
	"math"
	"syscall"
	"unsafe"

	"github.com/tetratelabs/wazero/experimental"
)

// headroom is enough for two more of Go's arenas, in which wazero's call stack grows too.
const headroom = 160 << 20

// remappedMemory is a linear memory that takes no more address space than its size.
// The system moves it without a copy.
type remappedMemory struct{ bytes []byte }

func movableMemory(uint64) experimental.LinearMemory { return &remappedMemory{[]byte{}} }

// Reallocate implements [experimental.LinearMemory]. The headroom is no larger than
// the memory, so that a small program runs wherever Go does.
func (m *remappedMemory) Reallocate(size uint64) []byte {
	if size <= uint64(len(m.bytes)) {
		return m.bytes[:size:size]
	}
	if size > math.MaxInt-headroom || !m.resize(int(size+min(size, headroom))) {
		return nil
	}
	m.resize(int(size)) // shrinking does not fail
	return m.bytes
}

func (m *remappedMemory) address() uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(m.bytes))) }

func (m *remappedMemory) resize(size int) bool {
	const mayMove = 1 // MREMAP_MAYMOVE
	var address uintptr
	var failure syscall.Errno
	if len(m.bytes) == 0 {
		address, _, failure = syscall.Syscall6(syscall.SYS_MMAP, 0, uintptr(size),
			syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON, ^uintptr(0), 0)
	} else {
		address, _, failure = syscall.Syscall6(syscall.SYS_MREMAP, m.address(), uintptr(len(m.bytes)), uintptr(size), mayMove, 0, 0)
	}
	if failure == 0 {
		m.bytes = unsafe.Slice(*(**byte)(unsafe.Pointer(&address)), size)
	}
	return failure == 0
}

// Free implements [experimental.LinearMemory].
func (m *remappedMemory) Free() {
	if len(m.bytes) != 0 {
		_, _, _ = syscall.Syscall(syscall.SYS_MUNMAP, m.address(), uintptr(len(m.bytes)), 0)
	}
	m.bytes = []byte{}
}
