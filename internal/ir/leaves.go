package ir

import (
	"slices"
	"unsafe"
)

// leafIndex finds the constants, undefs and addresses of a function. It is a hash
// table with linear probing, since a Go map for each function would cost more to make
// than most functions ever ask of it.
type leafIndex struct {
	table []*Value // its length is zero or a power of two
	count int
}

// leafKey is what tells leaves apart.
type leafKey struct {
	op  Op
	t   Type
	aux int64
	sym *Symbol
}

// find returns the place where a leaf is, or would go.
func (index *leafIndex) find(k leafKey) **Value {
	const golden = 0x9e3779b97f4a7c15
	hash := (uint64(k.aux) + uint64(uintptr(unsafe.Pointer(k.sym))) + uint64(k.t)<<56) * golden
	for i := int((hash ^ hash>>29) * golden >> 33); ; i++ {
		place := &index.table[i&(len(index.table)-1)]
		if v := *place; v == nil || v.Aux == k.aux && v.Sym == k.sym && v.Op == k.op && v.Type == k.t {
			return place
		}
	}
}

// rebuild indexes the leaves anew, with room for as many again.
func (index *leafIndex) rebuild(leaves []*Value, expected int) {
	size := 16
	for size < 3*max(len(leaves), expected) {
		size *= 2
	}
	if size > cap(index.table) {
		index.table = make([]*Value, size)
	}
	index.table, index.count = Table(index.table, size), 0
	for _, v := range leaves {
		if v.Op == Const || v.Op == Undef || v.Op == Addr {
			*index.find(leafKey{v.Op, v.Type, v.Aux, v.Sym}) = v
			index.count++
		}
	}
}

// leaf returns the one leaf with the given key.
func (f *Func) leaf(k leafKey) *Value {
	if 2*f.index.count >= len(f.index.table) {
		f.index.rebuild(f.Leaves, 0)
	}
	place := f.index.find(k)
	if *place == nil {
		*place = f.newLeaf(k.op, k.t, k.aux)
		(*place).Sym = k.sym
		f.index.count++
	}
	return *place
}

// ReserveLeaves prepares for n new leaves.
func (f *Func) ReserveLeaves(n int) {
	f.Leaves = slices.Grow(f.Leaves, n)
	f.index.rebuild(f.Leaves, len(f.Leaves)+n)
}
