//go:build linux || darwin

package host

import (
	"math"
	"syscall"

	"github.com/tetratelabs/wazero/experimental"
)

// mappedMemory is a linear memory that never moves: its largest size is
// reserved, and growing only makes more pages accessible.
type mappedMemory struct {
	reserved []byte
	size     uint64
}

// reserveMemory returns nil if the address space is not to be had.
func reserveMemory(limit uint64) experimental.LinearMemory {
	if limit > math.MaxInt {
		return nil
	}
	reserved, err := syscall.Mmap(-1, 0, int(limit), syscall.PROT_NONE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
	if err != nil {
		return nil
	}
	return &mappedMemory{reserved: reserved}
}

// Reallocate implements [experimental.LinearMemory].
func (m *mappedMemory) Reallocate(size uint64) []byte {
	if size > m.size {
		if syscall.Mprotect(m.reserved[m.size:size], syscall.PROT_READ|syscall.PROT_WRITE) != nil {
			return nil
		}
		m.size = size
	}
	return m.reserved[:size:size]
}

// Free implements [experimental.LinearMemory].
func (m *mappedMemory) Free() {
	// Unmapping fails only if it is repeated, which is harmless.
	_ = syscall.Munmap(m.reserved)
}
