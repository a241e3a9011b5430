//go:build !linux

package limit

// OnAddressSpace returns false: only Linux's limits are heeded.
func OnAddressSpace() bool { return false }
