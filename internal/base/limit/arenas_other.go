//go:build !linux || !cgo

package limit

// ShareMallocArena has nothing to do without glibc.
func ShareMallocArena() {}
