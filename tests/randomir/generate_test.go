package randomir

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/weircc/weir/internal/ir"
)

const (
	areaSize = 512 // of each piece of memory that a program uses
	busySize = 32  // the part of it that constant offsets reach
	fuel     = 60  // blocks run in one call
)

// generator makes functions of type (i32, i64) i64 with arbitrary jumps.
// Variables live in slots, so that the optimiser has to find the SSA form.
type generator struct {
	*rand.Rand
	unit   *ir.Unit
	global *ir.Symbol
	funcs  []*ir.Symbol

	f     *ir.Func
	b     *ir.Block
	vars  [ir.NumTypes][]*ir.Value
	areas []*ir.Value
}

func generate(seed uint64) *ir.Unit {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 1)), unit: new(ir.Unit)}
	g.global = g.unit.Add(&ir.Symbol{Name: "area", Linkage: ir.Internal, Data: &ir.Data{Size: areaSize, Align: 8}})
	for i := range 3 {
		g.function(fmt.Sprint("f", i), 1+g.IntN(3+5*i))
	}
	g.funcs[2].ExportName = "run"
	start := g.unit.Add(&ir.Symbol{Name: "_start", Sig: new(ir.Signature)})
	start.Func = ir.NewFunc(start, nil)
	start.Func.NewBlock().Emit(ir.Return, ir.Void)
	return g.unit
}

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) function(name string, size int) {
	s := g.unit.Add(&ir.Symbol{Name: name, Linkage: ir.Internal, Sig: &ir.Signature{Params: []ir.Type{ir.I32, ir.I64}, Result: ir.I64}})
	f := ir.NewFunc(s, s.Sig.Params)
	g.f, g.b, s.Func = f, f.NewBlock(), f
	for _, param := range f.Params {
		g.vars[param.Type] = nil
		for range 3 {
			g.vars[param.Type] = append(g.vars[param.Type], g.variable(pick(g, param, g.constant(param.Type))))
		}
	}
	g.areas = []*ir.Value{f.Addr(g.global, 0), f.NewSlot(areaSize, 8), f.NewSlot(busySize, 8)}
	for _, area := range g.areas[1:] {
		g.b.Emit(ir.MemFill, ir.Void, area, g.constant(ir.I32), f.Int(area.Aux))
	}
	left, exit := g.variable(f.Int(fuel)), f.NewBlock()
	blocks := make([]*ir.Block, size)
	for i := range blocks {
		blocks[i] = f.NewBlock()
	}
	g.b.Jump(blocks[0])
	for i, b := range blocks {
		g.b = b
		for range g.IntN(4) {
			g.statement()
		}
		if g.IntN(4) == 0 {
			g.countedLoop(exit)
		}
		targets := append(slices.Clone(blocks[i+1:]), exit)
		if g.IntN(3) == 0 { // going back costs fuel
			less := g.b.Emit(ir.Add, ir.I32, g.read(left, ir.I32), f.Int(-1))
			g.b.Append(f.NewStore(ir.Full, left, 0, less))
			next := f.NewBlock()
			g.b.Branch(g.b.Emit(ir.GtS, ir.I32, less, f.Int(0)), next, exit)
			g.b, targets = next, blocks
		}
		g.terminate(targets)
	}
	g.b = exit
	g.returnDigest()
	f.Compact()
	g.funcs = append(g.funcs, s)
}

func (g *generator) variable(initial *ir.Value) *ir.Value {
	slot := g.f.NewSlot(initial.Type.Size(), 8)
	g.b.Append(g.f.NewStore(ir.Full, slot, 0, initial))
	return slot
}

func (g *generator) read(slot *ir.Value, t ir.Type) *ir.Value {
	return g.b.Append(g.f.NewLoad(t, ir.Full, slot, 0))
}

func (g *generator) returnDigest() {
	digest := g.f.Const(ir.I64, 0)
	mix := func(x *ir.Value) {
		digest = g.b.Emit(ir.Add, ir.I64, g.b.Emit(ir.Mul, ir.I64, digest, g.f.Const(ir.I64, 1000003)), x)
	}
	for i := range 3 {
		mix(g.b.Emit(ir.ExtendU, ir.I64, g.read(g.vars[ir.I32][i], ir.I32)))
		mix(g.read(g.vars[ir.I64][i], ir.I64))
		mix(g.b.Append(g.f.NewLoad(ir.I64, ir.Full, g.areas[i], 8*g.Int64N(busySize/8))))
	}
	for _, area := range g.areas[:2] {
		mix(g.b.Append(g.f.NewLoad(ir.I64, ir.Full, area, g.Int64N(4*maxRounds))))
	}
	g.b.Emit(ir.Return, ir.Void, digest)
}

func (g *generator) terminate(targets []*ir.Block) {
	switch g.IntN(5) {
	case 0:
		g.b.Jump(pick(g, targets...))
	case 1:
		t := pick(g, ir.I32, ir.I64)
		g.b.Emit(ir.Switch, ir.Void, g.b.Emit(ir.And, t, g.expr(t, 1), g.f.Const(t, pick[int64](g, 7, 15, 1023, -1))))
		g.b.AddSucc(pick(g, targets...))
		for low := uint64(g.IntN(6)); g.IntN(8) > 0; low += pick[uint64](g, 2, 2, 3, 100) {
			g.b.Cases = append(g.b.Cases, ir.Case{Low: low, High: low + uint64(g.IntN(2))})
			g.b.AddSucc(pick(g, targets...))
		}
	case 2:
		x, second, common := g.expr(ir.I32, 0), g.f.NewBlock(), pick(g, targets...)
		g.b.Branch(g.b.Emit(pick(g, comparisons...), ir.I32, x, g.constant(ir.I32)), second, common)
		second.Branch(second.Emit(pick(g, comparisons...), ir.I32, x, g.constant(ir.I32)), pick(g, targets...), common)
		if g.IntN(2) == 0 {
			second.SwapSuccs()
		}
	default:
		g.b.Branch(g.condition(g.IntN(2)), pick(g, targets...), pick(g, targets...))
	}
}

func (g *generator) statement() {
	t := pick(g, ir.I32, ir.I32, ir.I64)
	switch g.IntN(12) {
	case 0, 1, 2:
		address, offset := g.address(8)
		g.b.Append(g.f.NewStore(ir.WidthOf(t, pick[int64](g, 1, 2, 4, 8), false), address, offset, g.expr(t, 2)))
	case 3:
		size := 1 + g.Int64N(20)
		pointer := func() *ir.Value {
			address, offset := g.address(size)
			return g.b.Emit(ir.Add, ir.I32, address, g.f.Int(offset))
		}
		if g.IntN(3) == 0 {
			g.b.Emit(ir.MemFill, ir.Void, pointer(), g.expr(ir.I32, 0), g.f.Int(size))
		} else {
			g.b.Emit(ir.MemCopy, ir.Void, pointer(), pointer(), g.f.Int(size))
		}
	default:
		g.b.Append(g.f.NewStore(ir.Full, pick(g, g.vars[t]...), 0, g.expr(t, g.IntN(4))))
	}
}

// address returns a place for size bytes. The last area's are all constant.
func (g *generator) address(size int64) (*ir.Value, int64) {
	area, offset := g.IntN(len(g.areas)), g.Int64N(busySize-size-3)&pick[int64](g, -1, -4, -8)
	if area == len(g.areas)-1 || g.IntN(2) == 0 {
		return g.areas[area], offset
	}
	return g.b.Emit(ir.Add, ir.I32, g.areas[area], g.b.Emit(ir.And, ir.I32, g.expr(ir.I32, 0), g.f.Int(3))), offset
}

func (g *generator) constant(t ir.Type) *ir.Value {
	power := int64(1) << g.Int64N(t.Bits())
	return g.f.Const(t, pick(g, 0, 1, -1, 255, power, power-1, -power, g.Int64N(70), g.Int64N(8), 8*g.Int64N(8), g.Int64()))
}

var comparisons = []ir.Op{ir.Eq, ir.Ne, ir.LtS, ir.LtU, ir.GtS, ir.GtU, ir.LeS, ir.LeU, ir.GeS, ir.GeU}

func (g *generator) condition(depth int) *ir.Value {
	if t := pick(g, ir.I32, ir.I32, ir.I64); g.IntN(5) > 0 {
		return g.b.Emit(pick(g, comparisons...), ir.I32, g.expr(t, depth), g.expr(t, 0))
	}
	return g.expr(ir.I32, depth)
}

func (g *generator) expr(t ir.Type, depth int) *ir.Value {
	if depth == 0 {
		switch g.IntN(7) {
		case 0, 1:
			return g.constant(t)
		case 2:
			address, offset := g.address(8)
			return g.b.Append(g.f.NewLoad(t, ir.WidthOf(t, pick[int64](g, 1, 2, 4, 8), g.IntN(2) == 0), address, offset))
		}
		return g.read(pick(g, g.vars[t]...), t)
	}
	x := func() *ir.Value { return g.expr(t, g.IntN(depth)) }
	switch choice := g.IntN(16); {
	case choice == 0:
		return g.b.Emit(pick(g, ir.Clz, ir.Ctz, ir.Popcnt, ir.Ext8, ir.Ext16), t, x())
	case choice == 1:
		return g.b.Emit(ir.Select, t, x(), x(), g.condition(depth-1))
	case choice == 2:
		divisor := g.constant(t)
		if divisor.Aux == 0 || divisor.Aux == -1 {
			divisor = g.f.Const(t, 7)
		}
		return g.b.Emit(pick(g, ir.DivS, ir.DivU, ir.RemS, ir.RemU), t, x(), divisor)
	case choice == 3 && t == ir.I32:
		return g.condition(depth - 1)
	case choice == 3 && len(g.funcs) > 0:
		return g.b.Append(g.f.NewCall(pick(g, g.funcs...), t, g.expr(ir.I32, 0), x()))
	case choice <= 5 && t == ir.I32:
		return g.b.Emit(ir.Wrap, t, g.expr(ir.I64, depth-1))
	case choice <= 5:
		return g.b.Emit(pick(g, ir.ExtendS, ir.ExtendU), t, g.expr(ir.I32, depth-1))
	}
	op := pick(g, ir.Add, ir.Add, ir.Sub, ir.Mul, ir.And, ir.Or, ir.Xor, ir.Shl, ir.ShrS, ir.ShrU, ir.Rotl)
	return g.b.Emit(op, t, g.expr(t, depth-1), pick(g, x(), g.constant(t)))
}
