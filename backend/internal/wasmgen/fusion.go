package wasmgen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/ir"
)

// fusion is a SIMD instruction that does the work of a value and of some that lead to it.
type fusion struct {
	name       string
	immediates []int64
	operands   []*ir.Value
	inner      []*ir.Value // the others whose work it does
	unused     *ir.Value   // an argument that it has no need of
}

// fusionAt returns the fusion that ends in v, whatever else uses its inner values, or nil.
func fusionAt(v *ir.Value) *fusion {
	switch v.Op {
	case ir.Splat, ir.SetLane:
		return laneLoad(v)
	case ir.Simd:
		return extendingLoad(v)
	case ir.Store:
		if lane := v.Args[1]; lane.Op == ir.GetLane && lane.Lanes().Size == v.AccessSize() {
			return &fusion{
				name: fmt.Sprintf("v128.store%d_lane", 8*v.AccessSize()), immediates: []int64{v.Aux, lane.Lanes().Index},
				operands: []*ir.Value{v.Args[0], lane.Args[0]}, inner: []*ir.Value{lane},
			}
		}
	case ir.Ext8, ir.Ext16, ir.And:
		return extendedLane(v)
	}
	return nil
}

// laneLoad loads the scalar of a Splat or a SetLane.
func laneLoad(v *ir.Value) *fusion {
	load, lanes := v.Args[len(v.Args)-1], v.Lanes()
	if load.Op != ir.Load || load.AccessSize() != lanes.Size {
		return nil
	}
	f := &fusion{name: fmt.Sprint("v128.load", 8*lanes.Size), immediates: []int64{load.Aux}, operands: load.Args[:1:1], inner: []*ir.Value{load}}
	switch halves, known := v.Args[0].VectorBits(); {
	case v.Op == ir.Splat:
		f.name += "_splat"
	case known && halves == [2]int64{} && lanes.Index == 0 && lanes.Size >= 4:
		f.name, f.unused = f.name+"_zero", v.Args[0]
	default:
		f.name, f.immediates, f.operands = f.name+"_lane", append(f.immediates, lanes.Index), append(f.operands, v.Args[0])
	}
	return f
}

// extendingLoad widens the lanes of eight bytes that were loaded.
func extendingLoad(v *ir.Value) *fusion {
	_, source, extends := strings.Cut(ir.SimdNumbered(v.Aux).Name, ".extend_low_")
	if splat := v.Args[0]; !extends || splat.Op != ir.Splat || splat.Lanes().Size != 8 {
		return nil
	}
	f := laneLoad(v.Args[0])
	if f != nil {
		shape, sign, _ := strings.Cut(source, "_")
		f.name = "v128.load" + map[string]string{"i8x16": "8x8_", "i16x8": "16x4_", "i32x4": "32x2_"}[shape] + sign
		f.inner = append(f.inner, v.Args[0])
	}
	return f
}

// extendedLane takes a narrow lane, with its sign or without.
func extendedLane(v *ir.Value) *fusion {
	lane := v.Args[0]
	if lane.Op != ir.GetLane {
		return nil
	}
	lanes, sign := lane.Lanes(), "s"
	if lanes.Size <= 2 && v.Op == ir.And && v.Args[1].IsConst(1<<(8*lanes.Size)-1) {
		sign = "u"
	} else if (v.Op != ir.Ext8 || lanes.Size != 1) && (v.Op != ir.Ext16 || lanes.Size != 2) {
		return nil
	}
	return &fusion{
		name: fmt.Sprintf("i%dx%d.extract_lane_%s", 8*lanes.Size, 16/lanes.Size, sign), immediates: []int64{lanes.Index},
		operands: lane.Args, inner: []*ir.Value{lane},
	}
}

// fuse places v as part of a fusion, if its inner values serve nothing else and can move down to it.
func (s *schedule) fuse(v *ir.Value) bool {
	f := fusionAt(v)
	if f == nil || slices.ContainsFunc(f.inner, func(x *ir.Value) bool {
		return x.Block != v.Block || s.uses[x.ID] != 1 || x.Has(ir.Volatile) || !s.canSink(x)
	}) {
		return false
	}
	for _, x := range f.inner {
		s.values[x.ID].placed = true
	}
	if x := f.unused; x != nil && x.Block == v.Block { // a constant, whose arguments are leaves
		state := &s.values[x.ID]
		state.waiting, state.placed = state.waiting-1, s.uses[x.ID] == 1
	}
	s.steps = append(s.steps, step{applyFused, v})
	s.supply(v, f.operands)
	return true
}

func (w *writer) fused(v *ir.Value) {
	f := fusionAt(v)
	w.op(firstKnown(f.name))
	w.immediates = append(w.immediates, f.immediates...)
}
