package host

import "github.com/tetratelabs/wazero/experimental"

// newMemory backs a linear memory so that growing it is cheap: by address space
// reserved once where the system allows, and otherwise by doubling.
func newMemory(_, limit uint64) experimental.LinearMemory {
	if memory := reserveMemory(limit); memory != nil {
		return memory
	}
	return &heapMemory{limit: limit}
}

// heapMemory is a linear memory on the Go heap.
type heapMemory struct {
	bytes []byte
	limit uint64
}

// Reallocate implements [experimental.LinearMemory].
func (m *heapMemory) Reallocate(size uint64) []byte {
	if m.bytes == nil || size > uint64(cap(m.bytes)) {
		grown := make([]byte, size, min(2*size, m.limit))
		copy(grown, m.bytes)
		m.bytes = grown
	}
	m.bytes = m.bytes[:size]
	return m.bytes
}

// Free implements [experimental.LinearMemory].
func (m *heapMemory) Free() { m.bytes = nil }
