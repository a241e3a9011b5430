// Package warmheap is imported for its effect: on Linux, the first megabytes of the
// heap get huge pages. For a small program, page faults would otherwise be much of
// the whole compilation.
//
// It imports so little that it starts before the packages whose own start allocates.
package warmheap
