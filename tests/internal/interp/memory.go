package interp

import "encoding/binary"

// The parts of memory. Each object has a gap after it.
const (
	stackStart = 1 << 12
	heapStart  = 1 << 17 // static data comes first
	memorySize = 1 << 24
	gap        = 16
)

// garbage is what memory holds before its first store, and the value of undef.
const garbage = 0xa5

type state uint8

const (
	unused state = iota
	alive
	dead
	freed
)

// memory knows of each byte whether it may be touched.
type memory struct {
	bytes       []byte
	states      []state
	stack, heap uint64 // where the next objects go
}

// mark gives bytes a state, and forgets their contents.
func (m *memory) mark(address, size uint64, s state) {
	for i := address; i < address+size; i++ {
		m.bytes[i], m.states[i] = garbage, s
	}
}

// take returns space for an object from the stack or the heap.
func (m *memory) take(next *uint64, size uint64, align uint32, s state) uint64 {
	address := (*next + uint64(align) - 1) &^ (uint64(align) - 1)
	if *next = address + size + gap; m.stack > heapStart || m.heap > memorySize {
		fail("out of memory")
	}
	if missing := int(*next) - len(m.bytes); missing > 0 {
		m.bytes, m.states = append(m.bytes, make([]byte, missing)...), append(m.states, make([]state, missing)...)
	}
	m.mark(address, size, s)
	return address
}

// release ends the lives of the objects on the stack from an address on.
func (m *memory) release(address uint64) {
	m.mark(address, m.stack-address, dead)
	m.stack = address
}

// at returns bytes that are to be read or written.
func (m *memory) at(address, size uint64) []byte {
	if size == 0 {
		return nil
	}
	if address+size > uint64(len(m.bytes)) {
		fail("access to address %#x, beyond all objects", address)
	}
	for _, s := range m.states[address : address+size] {
		if s != alive {
			fail("access to %s", [...]string{unused: "no object", dead: "a dead slot", freed: "freed memory"}[s])
		}
	}
	return m.bytes[address : address+size]
}

// value holds any type. All but a vector are zero-extended in the first word.
type value [2]uint64

func valueOf(bytes []byte) value {
	var all [16]byte
	copy(all[:], bytes)
	return value{binary.LittleEndian.Uint64(all[:]), binary.LittleEndian.Uint64(all[8:])}
}

func (v value) bytes() (all [16]byte) {
	binary.LittleEndian.PutUint64(all[:], v[0])
	binary.LittleEndian.PutUint64(all[8:], v[1])
	return all
}
