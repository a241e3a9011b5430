package interp

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/weircc/weir/internal/ir"
)

// compute does an operation that touches no memory.
func compute(in *instr, args []value) value {
	args = append(args, value{}, value{}, value{})
	x, y, z := args[0], args[1], args[2]
	switch size := in.lanes.Size; in.op {
	case ir.Select:
		if z[0] != 0 {
			return x
		}
		return y
	case ir.Expose:
		return x
	case ir.IsConst:
		return value{}
	case ir.BitSelect:
		return value{x[0]&z[0] | y[0]&^z[0], x[1]&z[1] | y[1]&^z[1]}
	case ir.Simd:
		return instruction(in.aux, args)
	case ir.GetLane:
		return value{x.lane(size, in.lanes.Index)}
	case ir.Splat:
		return vector(size, func(int64) uint64 { return x[0] })
	case ir.SetLane:
		return vector(size, func(i int64) uint64 { return pick(i == in.lanes.Index, y[0], x.lane(size, i)) })
	case ir.Lanewise:
		return vector(size, func(i int64) uint64 {
			op := in.lanes.Op
			result := scalar(op, size, size, x.lane(size, i), pick(op.IsShift(), y[0], y.lane(size, i)))
			return pick(op.IsCompare(), -result, result)
		})
	}
	return typed(in.t, scalar(in.op, in.t.Size(), in.from.Size(), x[0], y[0]))
}

func pick(first bool, a, b uint64) uint64 {
	if first {
		return a
	}
	return b
}

func truth(holds bool) uint64 { return pick(holds, 1, 0) }

func (v value) lane(size, index int64) uint64 {
	all := v.bytes()
	return valueOf(all[size*index:][:size])[0]
}

func vector(size int64, lane func(index int64) uint64) value {
	var all [16]byte
	for i := range 16 / size {
		one := value{lane(i)}.bytes()
		copy(all[size*i:], one[:size])
	}
	return valueOf(all[:])
}

func signed(x uint64, size int64) int64 { return int64(x) << (64 - 8*size) >> (64 - 8*size) }

func float(x uint64, size int64) float64 {
	if size == 4 {
		return float64(math.Float32frombits(uint32(x)))
	}
	return math.Float64frombits(x)
}

func floatBits(x float64, size int64) uint64 {
	return pick(size == 4, uint64(math.Float32bits(float32(x))), math.Float64bits(x))
}

// scalar yields a number of one size from x and y, which have another.
func scalar(op ir.Op, size, from int64, x, y uint64) uint64 {
	a, b, sign := float(x, from), float(y, from), uint64(1)<<(8*max(from, 1)-1)
	switch op {
	case ir.Bitcast:
		return x
	case ir.FNeg:
		return x ^ sign
	case ir.FAbs:
		return x &^ sign
	case ir.FCopysign:
		return x&^sign | y&sign
	case ir.FAdd:
		return floatBits(a+b, size)
	case ir.FSub:
		return floatBits(a-b, size)
	case ir.FMul:
		return floatBits(a*b, size)
	case ir.FDiv:
		return floatBits(a/b, size)
	case ir.FCeil:
		return floatBits(math.Ceil(a), size)
	case ir.FFloor:
		return floatBits(math.Floor(a), size)
	case ir.FTrunc:
		return floatBits(math.Trunc(a), size)
	case ir.FNearest:
		return floatBits(math.RoundToEven(a), size)
	case ir.FSqrt:
		return floatBits(math.Sqrt(a), size)
	case ir.Promote, ir.Demote:
		return floatBits(a, size)
	case ir.FEq:
		return truth(a == b)
	case ir.FNe:
		return truth(a != b)
	case ir.FLt:
		return truth(a < b)
	case ir.FGt:
		return truth(a > b)
	case ir.FLe:
		return truth(a <= b)
	case ir.FGe:
		return truth(a >= b)
	case ir.ToFloatS:
		return rounded(new(big.Float).SetInt64(signed(x, from)), size)
	case ir.ToFloatU:
		return rounded(new(big.Float).SetUint64(x), size)
	case ir.ToIntS, ir.ToIntU:
		return saturated(a, size, op == ir.ToIntS)
	}
	return integer(op, from, x, y)
}

func rounded(x *big.Float, size int64) uint64 {
	narrow, _ := x.Float32()
	wide, _ := x.Float64()
	return pick(size == 4, uint64(math.Float32bits(narrow)), math.Float64bits(wide))
}

func saturated(x float64, size int64, isSigned bool) uint64 {
	if math.IsNaN(x) {
		return 0
	}
	spare := 64 - 8*size
	if isSigned {
		n, _ := big.NewFloat(x).Int64()
		return uint64(min(max(n, math.MinInt64>>spare), math.MaxInt64>>spare))
	}
	n, _ := big.NewFloat(x).Uint64()
	return min(n, math.MaxUint64>>spare)
}

func integer(op ir.Op, size int64, x, y uint64) uint64 {
	sx, sy, width := signed(x, size), signed(y, size), uint64(8*size)
	if y == 0 && (op == ir.DivS || op == ir.DivU || op == ir.RemS || op == ir.RemU) {
		fail("division by zero")
	}
	switch count := y % width; op {
	case ir.Add:
		return x + y
	case ir.Sub:
		return x - y
	case ir.Mul:
		return x * y
	case ir.DivS:
		return uint64(sx / sy)
	case ir.DivU:
		return x / y
	case ir.RemS:
		return uint64(sx % sy)
	case ir.RemU:
		return x % y
	case ir.And:
		return x & y
	case ir.Or:
		return x | y
	case ir.Xor:
		return x ^ y
	case ir.Shl:
		return x << count
	case ir.ShrS:
		return uint64(sx >> count)
	case ir.ShrU:
		return x >> count
	case ir.Rotl:
		return x<<count | x>>(width-count)
	case ir.Clz:
		return width - uint64(bits.Len64(x))
	case ir.Ctz:
		return min(uint64(bits.TrailingZeros64(x)), width)
	case ir.Popcnt:
		return uint64(bits.OnesCount64(x))
	case ir.Ext8:
		return uint64(signed(x, 1))
	case ir.Ext16:
		return uint64(signed(x, 2))
	case ir.ExtendS:
		return uint64(sx)
	case ir.Wrap, ir.ExtendU:
		return x
	case ir.Eq:
		return truth(x == y)
	case ir.Ne:
		return truth(x != y)
	case ir.LtS:
		return truth(sx < sy)
	case ir.LtU:
		return truth(x < y)
	case ir.GtS:
		return truth(sx > sy)
	case ir.GtU:
		return truth(x > y)
	case ir.LeS:
		return truth(sx <= sy)
	case ir.LeU:
		return truth(x <= y)
	case ir.GeS:
		return truth(sx >= sy)
	case ir.GeU:
		return truth(x >= y)
	}
	fail("%s", op)
	return 0
}
