package randomir

import "github.com/weircc/weir/internal/ir"

const maxRounds = 23

// countedLoop adds a loop over arrays, which may overlap, of the kind that is
// unrolled or vectorised. Its counter may start at the end of its range.
func (g *generator) countedLoop(exit *ir.Block) {
	f := g.f
	op := func(op ir.Op, x, y *ir.Value) *ir.Value { return g.b.Emit(op, ir.I32, x, y) }
	step := pick[int64](g, 1, 1, 1, 1, 2, -1, -2)
	test := pick(g, ir.Ne, ir.LtS, ir.LtU, ir.LeS)
	start := pick(g, f.Int(0), f.Int(3), op(ir.And, g.expr(ir.I32, 0), f.Int(63)))
	if test != ir.LeS && g.IntN(4) == 0 {
		start = op(ir.Add, start, f.Int(pick[int64](g, -32, 1<<31-32)))
	}
	if step < 0 {
		test = test.Swapped()
	}
	rounds := pick(g, f.Int(1+g.Int64N(maxRounds)), op(ir.Add, op(ir.RemU, g.expr(ir.I32, 0), f.Int(maxRounds)), f.Int(1)))
	bound := op(ir.Add, start, op(ir.Mul, rounds, f.Int(step)))
	t := pick(g, ir.I32, ir.I32, ir.I64)
	size := pick(g, t.Size(), t.Size(), t.Size(), 1, 2)
	arrays := make([]*ir.Value, 3)
	for i := range arrays {
		shift := pick(g, f.Int(0), f.Int(size), op(ir.And, g.expr(ir.I32, 0), f.Int(24)))
		arrays[i] = op(ir.Add, op(ir.Add, pick(g, g.areas[:2]...), f.Int(16)), shift)
	}
	scale, counter, body, end := pick(g, g.constant(t), g.expr(t, 0)), g.variable(start), f.NewBlock(), f.NewBlock()
	g.b.Jump(body)

	g.b = body
	i := g.read(counter, ir.I32)
	index := op(ir.Sub, i, start)
	if step < 0 {
		index = op(ir.Sub, start, i)
	}
	element := func() *ir.Value {
		at := pick(g, index, index, index, index, f.Int(2), op(ir.Add, index, f.Int(-1)), op(ir.Sub, f.Int(2*maxRounds+2), index))
		return op(ir.Add, pick(g, arrays...), op(ir.Mul, at, f.Int(size)))
	}
	load := func() *ir.Value {
		return g.b.Append(f.NewLoad(t, ir.WidthOf(t, size, g.IntN(2) == 0), element(), size*g.Int64N(2)))
	}
	combine := func(x, y *ir.Value) *ir.Value {
		return g.b.Emit(pick(g, ir.Add, ir.Add, ir.Sub, ir.Mul, ir.And, ir.Or, ir.Xor, ir.Shl, ir.ShrU, ir.ShrS), t, x, y)
	}
	for range 1 + g.IntN(2) {
		switch x := combine(load(), pick(g, scale, load())); g.IntN(7) {
		case 0, 1:
			total := pick(g, g.vars[t]...)
			g.b.Append(f.NewStore(ir.Full, total, 0, combine(g.read(total, t), x)))
		case 2:
			stay := f.NewBlock()
			g.b.Branch(g.condition(0), stay, pick(g, end, exit))
			g.b = stay
		default:
			g.b.Append(f.NewStore(ir.WidthOf(t, size, false), element(), 0, x))
		}
	}
	next := op(ir.Add, i, f.Int(step))
	g.b.Append(f.NewStore(ir.Full, counter, 0, next))
	g.b.Branch(op(test, next, bound), body, end)
	g.b = end
}
