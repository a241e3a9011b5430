package ssa

import "github.com/weircc/weir/internal/ir"

// defTable maps a variable and a block to a value, by open addressing. It is
// the hottest structure of lowering, and several times faster than a map.
type defTable struct {
	entries []defEntry // a power of two of them, at most half in use
	count   int
	spare   []defEntry
}

type defEntry struct {
	key   uint64
	value *ir.Value
}

const minEntries = 64

func (t *defTable) reset() {
	t.entries, t.count = ir.Table(t.entries, minEntries), 0
}

func defKey(variable Var, b *ir.Block) uint64 { return uint64(variable)<<32 | uint64(b.ID) }

// find returns the entry for key, or the free one where it belongs.
func (t *defTable) find(key uint64) *defEntry {
	const goldenRatio = 0x9e3779b97f4a7c15
	mask := uint64(len(t.entries) - 1)
	for i := key * goldenRatio >> 36; ; i++ {
		if e := &t.entries[i&mask]; e.value == nil || e.key == key {
			return e
		}
	}
}

func (t *defTable) get(variable Var, b *ir.Block) *ir.Value {
	return t.find(defKey(variable, b)).value
}

func (t *defTable) set(variable Var, b *ir.Block, x *ir.Value) {
	key := defKey(variable, b)
	e := t.find(key)
	if e.value == nil {
		t.count++
	}
	*e = defEntry{key, x}
	if 2*t.count > len(t.entries) {
		t.grow()
	}
}

func (t *defTable) grow() {
	old := t.entries
	t.entries, t.spare = ir.Table(t.spare, 4*len(old)), old
	for _, e := range old {
		if e.value != nil {
			*t.find(e.key) = e
		}
	}
}
