// Package pgo has the passes that take a profile and that apply one. Both see a unit just
// as it was lowered, so that they agree on its blocks.
package pgo

import (
	"encoding/binary"
	"hash/fnv"
	"strings"

	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/profile"
)

// NameOf returns that of a function of a unit, in a profile.
func NameOf(s *ir.Symbol, u *ir.Unit) profile.Name {
	name := profile.Name{Function: stream.Text(s.Name)}
	if s.Linkage == ir.Internal {
		name.Source = stream.Text(u.Source[strings.LastIndexAny(u.Source, `/\`)+1:])
	}
	return name
}

// shapeOf returns a digest of a function's operations and edges. It leaves out constants
// and symbols, which an edit to another function can change.
func shapeOf(f *ir.Func) uint64 {
	var text []byte
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			text = append(text, byte(v.Op.Wire()))
		}
		for _, e := range b.Succs {
			text = binary.LittleEndian.AppendUint32(text, uint32(e.Block.ID))
		}
	}
	hash := fnv.New64a()
	hash.Write(text)
	return hash.Sum64()
}

// indirectCalls lists the calls whose targets a profile records.
func indirectCalls(f *ir.Func) (calls []*ir.Value) {
	for _, call := range f.Calls {
		if call.Op == ir.CallIndirect && !call.Has(ir.Tail) {
			calls = append(calls, call)
		}
	}
	return calls
}
