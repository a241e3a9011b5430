package interp

import "bytes"

// library does what a function of the C library would.
func (m *Machine) library(name string, args []value) uint64 {
	args = append(args, value{}, value{}, value{})
	x, y, z := args[0][0], args[1][0], args[2][0]
	switch name {
	case "malloc":
		return m.allocate(x)
	case "calloc":
		return m.fill(m.allocate(x*y), 0, x*y)
	case "realloc":
		defer m.free(x)
		return m.copy(m.allocate(y), x, min(y, m.sizes[x]))
	case "free":
		m.free(x)
	case "memcpy", "memmove":
		return m.copy(x, y, z)
	case "memset":
		return m.fill(x, y, z)
	case "memcmp":
		return uint64(uint32(bytes.Compare(m.at(x, z), m.at(y, z))))
	case "longjmp":
		m.longjmp(x, y)
	case "write":
		m.Output = append(m.Output, m.at(y, z)...)
		return z
	default:
		fail("call of %s, which is not defined", name)
	}
	return 0
}

func (m *Machine) allocate(size uint64) uint64 {
	address := m.take(&m.heap, size, gap, alive)
	m.sizes[address] = size
	return address
}

func (m *Machine) free(address uint64) { m.mark(address, m.sizes[address], freed) }

func (m *Machine) copy(to, from, size uint64) uint64 {
	copy(m.at(to, size), m.at(from, size))
	return to
}

func (m *Machine) fill(to, with, size uint64) uint64 {
	copy(m.at(to, size), bytes.Repeat([]byte{byte(with)}, int(size)))
	return to
}

func (m *Machine) longjmp(buffer, result uint64) {
	m.store(buffer+bufferValue, 4, value{max(result, 1)})
	m.jumping = buffer
}
