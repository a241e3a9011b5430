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

// Space is memory that one slab after another can use.
type Space[T any] []T

// Renew returns a slab in the space, once nothing needs the values of the slab before,
// which started there too. If that one outgrew the space, the space grows.
func (space *Space[T]) Renew(before *Slab[T]) Slab[T] {
	const first, most = 256, 1 << 16
	if outgrown := before.next != 0 || *space == nil; outgrown && len(*space) < most {
		*space = make([]T, max(first, 4*len(*space)))
	} else if outgrown {
		clear(*space)
	} else {
		clear((*space)[:len(*space)-len(before.free)])
	}
	return Slab[T]{free: *space}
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
