package limit

import (
	"math"
	"syscall"
)

// OnAddressSpace reports whether ulimit -v or -d is set.
func OnAddressSpace() bool {
	for _, resource := range []int{syscall.RLIMIT_AS, syscall.RLIMIT_DATA} {
		var limit syscall.Rlimit
		if syscall.Getrlimit(resource, &limit) == nil && limit.Cur < math.MaxInt64 {
			return true
		}
	}
	return false
}
