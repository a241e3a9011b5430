package host

import (
	"errors"

	"github.com/tetratelabs/wazero/experimental"

	"github.com/weircc/weir/internal/base/limit"
)

// errNoMemory is the panic of an allocator that cannot give a module its first pages.
// wazero has no other way to hear of that.
var errNoMemory = errors.New("out of memory")

// newMemory backs a linear memory so that growing it is cheap: by address space
// reserved once where the system allows, and otherwise by moving it.
func newMemory(initial, most uint64) experimental.LinearMemory {
	var memory experimental.LinearMemory
	if !limit.OnAddressSpace() {
		memory = reserveMemory(most)
	}
	if memory == nil {
		memory = movableMemory(most)
	}
	if memory.Reallocate(initial) == nil {
		memory.Free()
		panic(errNoMemory)
	}
	return memory
}
