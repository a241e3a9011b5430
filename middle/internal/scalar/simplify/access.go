package simplify

import (
	"math"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/edit"
)

// The rules of simplify for loads, stores, copies and fills.

func (s *simplifier) load(v *ir.Value) *ir.Value {
	s.foldOffset(v)
	if v.Has(ir.Volatile) {
		return v
	}
	if v.Type == ir.V128 {
		if constant := s.loadVector(v); constant != nil {
			return constant
		}
	} else if bits := loadConstant(s.f, v.Args[0], v.Aux, v.AccessSize(), v.Type); bits != nil {
		return edit.Extract(s, v, bits, 0)
	}
	return s.reuseLoad(v)
}

func (s *simplifier) store(v *ir.Value) *ir.Value {
	s.foldOffset(v)
	x, size := v.Args[1], v.AccessSize()
	if x.Op == ir.Undef && !v.Has(ir.Volatile) {
		return nil
	}
	if v.Width != ir.Full {
		x = s.demand(x, 1<<(8*size)-1)
	}
	// A store can do these conversions itself.
	if x.Op == ir.Wrap || x.Op == ir.Bitcast && v.Width == ir.Full || (x.Op == ir.ExtendS || x.Op == ir.ExtendU) && size <= 4 {
		x = x.Args[0]
	}
	if x != v.Args[1] {
		v.Args[1], v.Width, s.changed = x, ir.WidthOf(x.Type, size, false), true
	}
	s.loads.note(s.memory.Accessed(v))
	return v
}

// foldOffset moves the constant part of an address into the access. That makes
// a[i] and a[i+1] share a base, whose bounds the engine checks once.
func (s *simplifier) foldOffset(v *ir.Value) {
	address := v.Args[0]
	if address.Op == ir.Addr {
		if total := address.Aux + v.Aux; address.Aux != 0 && total >= 0 && total <= math.MaxInt32 {
			v.Args[0], v.Aux, s.changed = s.f.Addr(address.Sym, 0), total, true
		}
		return
	}
	c := constantPart(address, offsetDepth)
	inSlot := address.Op == ir.Add && address.Args[0].Op == ir.Slot && address.Args[1].Op == ir.Const
	switch total := v.Aux + c; {
	case c == 0:
	case total >= 0 && (total <= ir.NullGuard || inSlot && total <= math.MaxInt32):
		v.Args[0], v.Aux, s.changed = s.variablePart(address, offsetDepth), total, true
	case total < 0 && total >= -ir.NullGuard && !s.o.ForSize() && (address.Op != ir.Add || !address.Args[1].IsConst(total)):
		// No offset is negative, but code generation looks for this form.
		v.Args[0], v.Aux = s.OpConst(ir.Add, s.variablePart(address, offsetDepth), total), 0
	}
}

// offsetDepth bounds how deep into an address constants are looked for.
const offsetDepth = 5

// constantPart returns c such that x is variablePart(x) + c.
func constantPart(x *ir.Value, depth int) int64 {
	if x.Op == ir.Const {
		return x.Aux
	}
	if depth == 0 || len(x.Args) != 2 {
		return 0
	}
	switch y := x.Args[1]; {
	case x.Op == ir.Add:
		return ir.I32.Wrap(constantPart(x.Args[0], depth-1) + constantPart(y, depth-1))
	case x.Op == ir.Shl && y.Op == ir.Const:
		return ir.I32.Wrap(constantPart(x.Args[0], depth-1) << (y.Aux & 31))
	case x.Op == ir.Mul && y.Op == ir.Const:
		return ir.I32.Wrap(constantPart(x.Args[0], depth-1) * y.Aux)
	}
	return 0
}

func (s *simplifier) variablePart(x *ir.Value, depth int) *ir.Value {
	switch {
	case constantPart(x, depth) == 0:
		return x
	case x.Op == ir.Const:
		return s.f.Int(0)
	case x.Op == ir.Add && x.Args[1].Op == ir.Const:
		return s.variablePart(x.Args[0], depth-1)
	case x.Op == ir.Add:
		return s.sumLike(x, s.variablePart(x.Args[0], depth-1), s.variablePart(x.Args[1], depth-1))
	}
	return s.Op(x.Op, s.variablePart(x.Args[0], depth-1), x.Args[1])
}

// bulk turns a copy or fill of the size of one access into that access.
func (s *simplifier) bulk(v *ir.Value) *ir.Value {
	to, from, n := v.Args[0], v.Args[1], v.Args[2]
	switch {
	case v.Has(ir.Volatile):
		return v
	case n.IsConst(0), v.Op == ir.MemCopy && to == from:
		return nil
	case n.Op != ir.Const || n.Aux > 8 || n.Aux&(n.Aux-1) != 0 || n.Aux < 0 || v.Op == ir.MemFill && from.Op != ir.Const:
		return v
	}
	t := ir.IntType(n.Aux)
	width := ir.WidthOf(t, n.Aux, false)
	if v.Op == ir.MemFill {
		from = s.f.Const(t, ir.RepeatByte(from.Aux))
	} else {
		from = s.add(s.f.NewLoad(t, width, from, 0))
	}
	s.add(s.f.NewStore(width, to, 0, from))
	return nil
}

// loadConstant returns the bits that a load from constant data yields, or nil.
// It may be an address.
func loadConstant(f *ir.Func, address *ir.Value, offset, size int64, t ir.Type) *ir.Value {
	if address.Op != ir.Addr || t == ir.V128 {
		return nil
	}
	data, offset := alias.ConstantData(address.Sym), address.Aux+offset
	if data == nil || offset < 0 || offset+size > int64(data.Size) {
		return nil
	}
	if a, found := data.AddressIn(uint32(offset), uint32(size)); found {
		if int64(a.Offset) != offset || size != ir.PointerSize || t != ir.I32 {
			return nil
		}
		return f.Addr(a.Symbol, int64(a.Addend))
	}
	var bytes [8]byte
	data.Read(bytes[:size], uint32(offset))
	bits := int64(0)
	for i, b := range bytes {
		bits |= int64(b) << (8 * i)
	}
	return f.Const(t, bits)
}
