package simplify

import (
	"strings"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/edit"
)

// lane looks for a GetLane's value among those that its vector was built from.
func (s *simplifier) lane(v *ir.Value) *ir.Value {
	lanes, x := v.Lanes(), v.Args[0]
	for steps := 0; x.Op == ir.SetLane && x.Lanes().Size == lanes.Size && x.Aux != v.Aux && steps < 16; steps++ {
		x = x.Args[0]
	}
	if halves, known := x.VectorBits(); known {
		return s.f.Const(v.Type, lanes.Get(halves))
	}
	if (x.Op == ir.SetLane && x.Aux == v.Aux || x.Op == ir.Splat && x.Lanes().Size == lanes.Size) && lanes.Size >= 4 {
		return edit.Reinterpret(s, x.Args[len(x.Args)-1], v.Type)
	}
	return v
}

// setLane makes one constant of a vector that is built from constants.
func (s *simplifier) setLane(v *ir.Value) *ir.Value {
	halves, known := v.Args[0].VectorBits()
	if v.Args[1].Op != ir.Const || !known && v.Args[0].Op != ir.Undef {
		return v
	}
	return s.vectorConst(v.Lanes().Set(halves, v.Args[1].Aux))
}

func (s *simplifier) vectorConst(halves [2]int64) *ir.Value {
	return s.add(s.f.NewSimd(ir.SimdConst, s.f.Const(ir.I64, halves[0]), s.f.Const(ir.I64, halves[1])))
}

// loadVector returns a constant for a load of one from constant data, or else nil.
func (s *simplifier) loadVector(v *ir.Value) *ir.Value {
	low, high := loadConstant(s.f, v.Args[0], v.Aux, 8, ir.I64), loadConstant(s.f, v.Args[0], v.Aux+8, 8, ir.I64)
	if low == nil || high == nil {
		return nil
	}
	return s.vectorConst([2]int64{low.Aux, high.Aux})
}

// instruction turns a splat into the operation that other rules know.
func (s *simplifier) instruction(v *ir.Value) *ir.Value {
	shape, isSplat := strings.CutSuffix(ir.SimdNumbered(v.Aux).Name, ".splat")
	if !isSplat {
		return v
	}
	size := v.Args[0].Type.Size()
	switch shape {
	case "i8x16":
		size = 1
	case "i16x8":
		size = 2
	}
	return s.add(s.f.NewLanes(ir.Splat, ir.V128, ir.Lanes{Size: size}, v.Args[0]))
}
