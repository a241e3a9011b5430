package scalar

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/pass"
)

// A table becomes cases only up to this size, in all and for each way out of the switch.
const (
	maxTableEntries  = 512
	maxEntriesForWay = 12
)

// lookUp is a load from a constant table, at an index.
type lookUp struct {
	table         *ir.Data
	first, stride int64 // the offsets of the entries
	skipped       int64 // how many entries come before that of index zero
	size          int64
	signed        bool
}

// SwitchOnIndex has a switch on the entry of a constant table switch on its index instead.
// That is how an interpreter with computed gotos goes from an opcode to its code.
func SwitchOnIndex(o *pass.Context) {
	changed := false
	for _, b := range o.F.Blocks {
		if term := b.Term(); term.Op == ir.Switch && term.Args[0].Type == ir.I32 && o.F.Level.ForSpeed() {
			changed = switchOnIndex(b) || changed
		}
	}
	if changed {
		o.ChangedGraph()
		o.CleanUp = true
	}
}

func switchOnIndex(b *ir.Block) bool {
	key := b.Term().Args[0]
	loads := []*ir.Value{key}
	if key.Op == ir.Phi {
		loads = key.Args
	}
	shared, _ := lookUpOf(loads[0])
	if shared.table == nil || int64(shared.table.Size)/shared.stride > int64(min(maxTableEntries, maxEntriesForWay*len(b.Succs))) {
		return false
	}
	if slices.ContainsFunc(loads, func(v *ir.Value) bool { l, _ := lookUpOf(v); return l != shared }) {
		return false
	}
	indices := make([]*ir.Value, len(loads))
	for i, load := range loads {
		_, indices[i] = lookUpOf(load)
	}
	index, f := indices[0], b.Func
	if key.Op == ir.Phi {
		index = key.Block.NewPhi(ir.I32, indices...)
	}
	f.At(b.Term())
	if shared.skipped != 0 {
		index = b.Insert(f.NewValue(ir.Add, ir.I32, index, f.Int(shared.skipped)))
	}
	// The scaling has dropped the top bits of the index.
	if mask := uint64(math.MaxUint32 / shared.stride); shared.skipped != 0 || slices.ContainsFunc(indices, func(v *ir.Value) bool { return v.MaybeOnes() > mask }) {
		index = b.Insert(f.NewValue(ir.And, ir.I32, index, f.Int(int64(mask))))
	}
	direct := f.NewBlock()
	direct.Emit(ir.Switch, ir.Void, index)
	direct.AddSuccLike(b.Succs[0])
	for at := shared.first; at+shared.size <= int64(shared.table.Size); at += shared.stride {
		n := uint64(len(direct.Cases))
		direct.Cases = append(direct.Cases, ir.Case{Low: n, High: n})
		direct.AddSuccLike(b.Succs[b.SuccFor(f.Int(shared.entry(at)))])
	}
	b.Unterminate()
	b.Jump(direct)
	return true
}

// lookUpOf returns the zero lookUp if v is none.
func lookUpOf(v *ir.Value) (l lookUp, index *ir.Value) {
	if v.Op != ir.Load || v.Has(ir.Volatile) {
		return l, nil
	}
	sum := v.Args[0]
	if sum.Op != ir.Add || !sum.Has(ir.Pointer) || sum.Args[1].Op != ir.Addr {
		return l, nil
	}
	table, offset, stride := alias.ConstantData(sum.Args[1].Sym), sum.Args[1].Aux+v.Aux, int64(1)
	if index = sum.Args[0]; index.Op == ir.Shl && index.Args[1].Op == ir.Const {
		index, stride = index.Args[0], 1<<(index.Args[1].Aux&31)
	}
	if table == nil || len(table.Addresses) > 0 || offset < 0 {
		return l, nil
	}
	return lookUp{table, offset % stride, stride, offset / stride, v.AccessSize(), v.Width.Signed()}, index
}

func (l lookUp) entry(offset int64) int64 {
	var bytes [8]byte
	l.table.Read(bytes[:l.size], uint32(offset))
	bits := int64(binary.LittleEndian.Uint64(bytes[:]))
	if spare := 64 - 8*l.size; l.signed {
		return bits << spare >> spare
	}
	return bits
}
