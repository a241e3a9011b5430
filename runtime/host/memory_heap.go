//go:build !linux

package host

import "github.com/tetratelabs/wazero/experimental"

func movableMemory(limit uint64) experimental.LinearMemory { return &heapMemory{limit: limit} }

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
