package regalloc

import (
	"math"
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// operators are all that the target has. The optimiser makes other operations of
// them, and this file makes these of the others.
var operators = map[ir.Op]string{ir.Add: "+", ir.Sub: "-", ir.Mul: "*", ir.LtS: "<", ir.Eq: "=="}

func isNative(op ir.Op) bool {
	return operators[op] != "" || op == ir.Phi || op.IsTerminator() && op != ir.Switch
}

// expander appends code to a block, or to one that follows it.
type expander struct {
	f *ir.Func
	b *ir.Block
}

func expand(f *ir.Func) {
	f.Undef(ir.I32).ReplaceWith(f.Int(0))
	f.Sweep()
	for _, b := range slices.Clone(f.Blocks) {
		e, code := expander{f, b}, b.Code
		b.Code = nil
		succs := f.NewBlock() // holds the edges until the last block is known
		succs.TakeSuccs(b)
		for _, v := range code {
			f.At(v)
			if v.ResolveArgs(); isNative(v.Op) || v.Op == ir.Switch {
				e.b.Append(v)
			} else {
				v.ReplaceWith(expansion(v.Op)(&e, v))
			}
		}
		if e.b.TakeSuccs(succs); e.b.Term().Op == ir.Switch {
			e.testCases()
		}
	}
	f.Compact()
}

func expansion(op ir.Op) func(*expander, *ir.Value) *ir.Value {
	switch {
	case op.IsIntCompare():
		return func(e *expander, v *ir.Value) *ir.Value { return e.compare(op, v.Args[0], v.Args[1]) }
	case op == ir.And, op == ir.Or, op == ir.Xor:
		return (*expander).bitwise
	case op.IsShift(), op == ir.Rotl:
		return func(e *expander, v *ir.Value) *ir.Value { return e.shift(op, v.Args[0], v.Args[1]) }
	case op == ir.Ext8, op == ir.Ext16:
		return (*expander).extend
	case op == ir.Select:
		return (*expander).choose
	}
	return nil
}

func (e *expander) emit(op ir.Op, x, y *ir.Value) *ir.Value {
	if op == ir.Add && x.Op == ir.Const && y.Op == ir.Const {
		return e.f.Int(x.Aux + y.Aux)
	}
	return e.b.Emit(op, ir.I32, x, y)
}

func (e *expander) not(x *ir.Value) *ir.Value    { return e.emit(ir.Eq, x, e.f.Int(0)) }
func (e *expander) topBit(x *ir.Value) *ir.Value { return e.emit(ir.LtS, x, e.f.Int(0)) }
func (e *expander) double(x *ir.Value) *ir.Value { return e.emit(ir.Add, x, x) }

func (e *expander) compare(op ir.Op, x, y *ir.Value) *ir.Value {
	switch op {
	case ir.Eq, ir.LtS:
		return e.emit(op, x, y)
	case ir.GtS, ir.GtU:
		return e.compare(op.Swapped(), y, x)
	case ir.LtU:
		bias := e.f.Int(math.MinInt32)
		return e.emit(ir.LtS, e.emit(ir.Add, x, bias), e.emit(ir.Add, y, bias))
	}
	return e.not(e.compare(op.Negated(), x, y))
}

// choose computes c ? x : y as x + (y-x)*(c == 0).
func (e *expander) choose(v *ir.Value) *ir.Value {
	x, y, c := v.Args[0], v.Args[1], v.Args[2]
	return e.emit(ir.Add, x, e.emit(ir.Mul, e.emit(ir.Sub, y, x), e.not(c)))
}

// onBits applies a bitwise operation to two numbers that are 0 or 1.
func (e *expander) onBits(op ir.Op, x, y *ir.Value) *ir.Value {
	switch op {
	case ir.And:
		return e.emit(ir.Mul, x, y)
	case ir.Or:
		return e.emit(ir.LtS, e.f.Int(0), e.emit(ir.Add, x, y))
	}
	return e.compare(ir.Ne, x, y)
}

func (e *expander) bitwise(v *ir.Value) *ir.Value {
	switch x, y := v.Args[0], v.Args[1]; {
	case x.MaybeOnes() <= 1 && y.MaybeOnes() <= 1:
		return e.onBits(v.Op, x, y)
	case v.Op == ir.Xor && y.IsConst(-1):
		return e.emit(ir.Sub, y, x)
	default:
		return e.repeat(e.f.Int(32), func(s []*ir.Value) {
			s[0] = e.emit(ir.Add, e.double(s[0]), e.onBits(v.Op, e.topBit(s[1]), e.topBit(s[2])))
			s[1], s[2] = e.double(s[1]), e.double(s[2])
		}, e.f.Int(0), x, y)
	}
}

// shift moves bits from the top of x into the bottom of the result, one by one.
func (e *expander) shift(op ir.Op, x, count *ir.Value) *ir.Value {
	start, moved := x, x
	switch {
	case count.Op == ir.Const && op == ir.Shl:
		return e.emit(ir.Mul, x, e.f.Int(1<<(count.Aux&31)))
	case count.Op == ir.Const:
		count = e.f.Int(count.Aux & 31)
	default:
		count = e.shift(ir.ShrU, e.shift(ir.Shl, count, e.f.Int(27)), e.f.Int(27))
	}
	switch op {
	case ir.Shl:
		moved = e.f.Int(0)
	case ir.ShrU:
		start, count = e.f.Int(0), e.emit(ir.Sub, e.f.Int(32), count)
	case ir.ShrS:
		start, count = e.emit(ir.Sub, e.f.Int(0), e.topBit(x)), e.emit(ir.Sub, e.f.Int(32), count)
	}
	return e.repeat(count, func(s []*ir.Value) {
		s[0], s[1] = e.emit(ir.Add, e.double(s[0]), e.topBit(s[1])), e.double(s[1])
	}, start, moved)
}

func (e *expander) extend(v *ir.Value) *ir.Value {
	spare := e.f.Int(16)
	if v.Op == ir.Ext8 {
		spare = e.f.Int(24)
	}
	return e.shift(ir.ShrS, e.shift(ir.Shl, v.Args[0], spare), spare)
}

// repeat makes a loop that has round update the state count times. It returns
// the first of the state.
func (e *expander) repeat(count *ir.Value, round func(state []*ir.Value), state ...*ir.Value) *ir.Value {
	test, body, done := e.f.NewBlock(), e.f.NewBlock(), e.f.NewBlock()
	e.b.Jump(test)
	for i, start := range state {
		state[i] = test.NewPhi(ir.I32, start)
	}
	left := test.NewPhi(ir.I32, count)
	test.Branch(left, body, done)
	e.b = body
	round(state)
	for i, next := range append(state, e.emit(ir.Sub, left, e.f.Int(1))) {
		test.Phis[i].Args = append(test.Phis[i].Args, next)
	}
	body.Jump(test)
	e.b = done
	return test.Phis[0]
}

// testCases turns the switch that ends the block into a chain of branches.
func (e *expander) testCases() {
	head, x := e.b, e.b.Term().Args[0]
	first := e.f.NewBlock()
	e.b = first
	for i, c := range head.Cases {
		var matches *ir.Value
		if c.Low == c.High {
			matches = e.emit(ir.Eq, x, e.f.Int(int64(c.Low)))
		} else {
			matches = e.compare(ir.LeU, e.emit(ir.Sub, x, e.f.Int(int64(c.Low))), e.f.Int(int64(c.High-c.Low)))
		}
		next := e.f.NewBlock()
		e.b.Emit(ir.Branch, ir.Void, matches)
		e.b.AddSuccLike(head.Succs[i+1])
		e.b.AddSucc(next)
		e.b = next
	}
	e.b.Emit(ir.Jump, ir.Void)
	e.b.AddSuccLike(head.Succs[0])
	head.Unterminate()
	head.Jump(first)
}
