package randomir

import (
	"bytes"
	"encoding/binary"
	"math/bits"

	"github.com/weircc/weir/internal/ir"
)

// machine runs what the generator makes. It shares no arithmetic with the compiler.
type machine struct {
	memory [1 << 13]byte // the one global is at 0
	top    uint64
}

func signed(x uint64, size int64) int64 { return int64(x) << (64 - 8*size) >> (64 - 8*size) }

func (m *machine) call(f *ir.Func, args ...uint64) uint64 {
	defer func(top uint64) { m.top = top }(m.top)
	values := make([]uint64, f.NumValues())
	copy(values, args)
	for _, v := range f.Leaves {
		if values[v.ID] = uint64(v.Aux) & v.Type.Mask(); v.Op == ir.Slot {
			values[v.ID], m.top = areaSize+m.top, m.top+uint64(v.Aux)
		}
	}
	for b := f.Entry(); ; {
		var a [3]uint64
		for _, v := range b.Code {
			for i, arg := range v.Args {
				a[i] = values[arg.ID]
			}
			if result := m.execute(v, a[0], a[1], a[2]); v.Type != ir.Void {
				values[v.ID] = result & v.Type.Mask()
			}
		}
		next := 0
		if op := b.Term().Op; op == ir.Return {
			return a[0]
		} else if op == ir.Branch && a[0] == 0 {
			next = 1
		}
		for i, c := range b.Cases {
			if c.Low <= a[0] && a[0] <= c.High {
				next = i + 1
			}
		}
		b = b.Succs[next].Block
	}
}

func (m *machine) execute(v *ir.Value, x, y, z uint64) uint64 {
	switch v.Op {
	case ir.Load:
		size := v.AccessSize()
		word := binary.LittleEndian.Uint64(m.memory[x+uint64(v.Aux):]) << (64 - 8*size) >> (64 - 8*size)
		if v.Width.Signed() {
			return uint64(signed(word, size))
		}
		return word
	case ir.Store:
		copy(m.memory[x+uint64(v.Aux):], binary.LittleEndian.AppendUint64(nil, y)[:v.AccessSize()])
	case ir.MemCopy:
		copy(m.memory[x:x+z], m.memory[y:])
	case ir.MemFill:
		copy(m.memory[x:], bytes.Repeat([]byte{byte(y)}, int(z)))
	case ir.Call:
		return m.call(v.Sym.Func, x, y)
	case ir.Select:
		if z != 0 {
			return x
		}
		return y
	default:
		if v.Op.IsPure() {
			return arithmetic(v.Op, v.Args[0].Type.Size(), x, y)
		}
	}
	return 0
}

func arithmetic(op ir.Op, size int64, x, y uint64) uint64 {
	sx, sy, width := signed(x, size), signed(y, size), uint64(8*size)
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
	}
	if [...]bool{x == y, x != y, sx < sy, x < y, sx > sy, x > y, sx <= sy, x <= y, sx >= sy, x >= y}[op-ir.Eq] {
		return 1
	}
	return 0
}
