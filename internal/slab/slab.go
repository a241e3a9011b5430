// Package slab allocates many small objects of one type in a few large blocks,
// which costs the allocator and the collector far less than one call each.
package slab

const (
	firstBlock   = 6
	largestBlock = 256
)

// Slab hands out zeroed values. The zero Slab is ready to use. A block lives
// as long as any value in it does.
type Slab[T any] struct {
	free []T
	next int // the size of the next block
}

// Reserve makes room for n values in one block.
func (s *Slab[T]) Reserve(n int) {
	if len(s.free) < n {
		s.free = make([]T, n)
	}
}

// New returns a pointer to a zero value.
func (s *Slab[T]) New() *T {
	if len(s.free) == 0 {
		s.grow(1)
	}
	p := &s.free[0]
	s.free = s.free[1:]
	return p
}

// Make returns a slice of n zero values with no spare capacity.
func (s *Slab[T]) Make(n int) []T {
	if len(s.free) < n {
		s.grow(n)
	}
	p := s.free[:n:n]
	s.free = s.free[n:]
	return p
}

// Clone returns a copy of values with no spare capacity.
func (s *Slab[T]) Clone(values []T) []T {
	p := s.Make(len(values))
	copy(p, values)
	return p
}

func (s *Slab[T]) grow(need int) {
	s.next = min(max(s.next+s.next/3, firstBlock), largestBlock)
	s.free = make([]T, max(s.next, need))
}
