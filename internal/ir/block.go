package ir

import (
	"iter"
	"slices"
	"sort"
)

// Block is a basic block.
type Block struct {
	ID     int32
	Weight Weight
	Func   *Func
	Phis   []*Value // argument i of each arrives along Preds[i]
	Code   []*Value // the last is the terminator

	// Two blocks may be joined by several edges.
	Preds, Succs []Edge

	// For a Switch: Cases[i] leads to Succs[i+1], any other value to Succs[0].
	Cases []Case

	inlinePreds, inlineSuccs [2]Edge
}

// Weight says how often a block is among the AllRuns blocks that a profiled program
// runs. Zero is unknown.
type Weight uint32

// The extremes of a weight.
const (
	Rarely  Weight = 1 // it has not run, or the source calls it unlikely
	AllRuns Weight = 1_000_000_000
)

// Scaled returns w times part/whole. What has run does not become rare.
func (w Weight) Scaled(part, whole Weight) Weight {
	if w <= Rarely || part <= Rarely {
		return min(w, part)
	}
	return Weight(min(max(uint64(w)*uint64(part)/uint64(max(whole, 1)), uint64(Rarely+1)), uint64(AllRuns)))
}

// Edge is one end of a control-flow edge. Index finds the edge at the other
// end: for e = b.Succs[i], e.Block.Preds[e.Index] is {b, i}.
type Edge struct {
	Block *Block
	Index int
}

// Case is an inclusive range of unsigned values.
type Case struct{ Low, High uint64 }

// Term returns the terminator.
func (b *Block) Term() *Value { return b.Code[len(b.Code)-1] }

// Body returns the code before the terminator.
func (b *Block) Body() []*Value { return b.Code[:len(b.Code)-1] }

// IsLoopHeader reports whether an edge comes back to b. The blocks must be in order.
func (b *Block) IsLoopHeader() bool {
	return slices.ContainsFunc(b.Preds, func(e Edge) bool { return e.Block.ID >= b.ID })
}

// Values yields the phis, then the code.
func (b *Block) Values() iter.Seq[*Value] {
	return func(yield func(*Value) bool) {
		for _, v := range b.Phis {
			if !yield(v) {
				return
			}
		}
		for _, v := range b.Code {
			if !yield(v) {
				return
			}
		}
	}
}

// Append adds v to the end of the code.
func (b *Block) Append(v *Value) *Value {
	v.Block = b
	if len(b.Code) == cap(b.Code) {
		grown := b.Func.lists.Make(max(4, 2*len(b.Code)))
		b.Code = grown[:copy(grown, b.Code)]
	}
	b.Code = append(b.Code, v)
	return v
}

// Emit appends a new operation.
func (b *Block) Emit(op Op, t Type, args ...*Value) *Value {
	return b.Append(b.Func.NewValue(op, t, args...))
}

// Insert adds v before the terminator.
func (b *Block) Insert(v *Value) *Value {
	term := b.Term()
	v.Block, b.Code[len(b.Code)-1] = b, v
	b.Append(term)
	return v
}

// NewPhi adds a phi. The caller gives it an argument for each predecessor.
func (b *Block) NewPhi(t Type, args ...*Value) *Value {
	return b.AddPhi(b.Func.NewValue(Phi, t, args...))
}

// AddPhi adds a phi that is in no block yet.
func (b *Block) AddPhi(phi *Value) *Value {
	phi.Block, b.Phis = b, append(b.Phis, phi)
	return phi
}

// Jump ends b with a jump.
func (b *Block) Jump(to *Block) {
	b.Emit(Jump, Void)
	b.AddSucc(to)
}

// Branch ends b with a branch on whether cond is other than zero.
func (b *Block) Branch(cond *Value, yes, no *Block) {
	b.Emit(Branch, Void, cond)
	b.AddSucc(yes)
	b.AddSucc(no)
}

// AddSucc adds an edge. The caller extends the phis of the target.
func (b *Block) AddSucc(to *Block) {
	b.Succs = append(b.Succs, Edge{to, len(to.Preds)})
	to.Preds = append(to.Preds, Edge{b, len(b.Succs) - 1})
}

// AddSuccLike adds an edge with the target and the phi arguments of another
// outgoing edge.
func (b *Block) AddSuccLike(like Edge) {
	b.AddSucc(like.Block)
	like.repeatPhiArgs()
}

func (e Edge) repeatPhiArgs() {
	for _, phi := range e.Block.Phis {
		if phi.Op == Phi {
			phi.Args = append(phi.Args, phi.Args[e.Index])
		}
	}
}

// removePred drops an incoming edge, whose place the last one takes.
func (b *Block) removePred(i int) {
	last := len(b.Preds) - 1
	if i != last {
		moved := b.Preds[last]
		b.Preds[i] = moved
		moved.Block.Succs[moved.Index].Index = i
	}
	b.Preds = b.Preds[:last]
	for _, phi := range b.Phis {
		if phi.Op == Phi {
			phi.Args[i] = phi.Args[last]
			phi.Args = phi.Args[:last]
		}
	}
}

// Redirect points outgoing edge i at another block. The caller extends the
// phis of that block.
func (b *Block) Redirect(i int, to *Block) {
	b.Succs[i].Block.removePred(b.Succs[i].Index)
	b.Succs[i] = Edge{to, len(to.Preds)}
	to.Preds = append(to.Preds, Edge{b, i})
}

// RedirectLike gives outgoing edge i the target and the phi arguments of
// another outgoing edge.
func (b *Block) RedirectLike(i int, like Edge) {
	old := b.Succs[i]
	b.Succs[i] = Edge{like.Block, len(like.Block.Preds)}
	like.Block.Preds = append(like.Block.Preds, Edge{b, i})
	like.repeatPhiArgs()
	old.Block.removePred(old.Index)
}

// SwapSuccs exchanges the two targets of a branch.
func (b *Block) SwapSuccs() {
	b.Succs[0], b.Succs[1] = b.Succs[1], b.Succs[0]
	b.adoptSuccs()
}

// adoptSuccs makes the far end of each outgoing edge point back at it.
func (b *Block) adoptSuccs() {
	for i, e := range b.Succs {
		e.Block.Preds[e.Index] = Edge{b, i}
	}
}

// RetainSuccs drops the outgoing edges that keep rejects, and their cases. The
// caller adjusts the terminator.
func (b *Block) RetainSuccs(keep func(i int) bool) {
	n := 0
	for i := range b.Succs {
		e := b.Succs[i]
		if !keep(i) {
			e.Block.removePred(e.Index)
			continue
		}
		b.Succs[n], e.Block.Preds[e.Index].Index = e, n
		if n > 0 && b.Cases != nil {
			b.Cases[n-1] = b.Cases[i-1]
		}
		n++
	}
	b.Succs = b.Succs[:n]
	if n <= 1 {
		b.Cases = nil
	} else if b.Cases != nil {
		b.Cases = b.Cases[:n-1]
	}
}

// TakeOnly turns the terminator into a jump along outgoing edge i.
func (b *Block) TakeOnly(i int) {
	b.RetainSuccs(func(j int) bool { return j == i })
	b.Term().Reset(Jump)
}

// Unterminate removes the terminator and every outgoing edge.
func (b *Block) Unterminate() {
	b.RetainSuccs(func(int) bool { return false })
	b.Code = b.Body()
}

// SuccFor returns which outgoing edge a branch or switch takes on a constant.
func (b *Block) SuccFor(c *Value) int {
	if b.Term().Op == Branch {
		if c.Aux != 0 {
			return 0
		}
		return 1
	}
	x := c.Unsigned()
	if i := sort.Search(len(b.Cases), func(i int) bool { return b.Cases[i].High >= x }); i < len(b.Cases) && b.Cases[i].Low <= x {
		return i + 1
	}
	return 0
}

// Same reports whether two outgoing edges have one target and pass it the same
// values.
func (e Edge) Same(other Edge) bool {
	return e.Block == other.Block && !slices.ContainsFunc(e.Block.Phis, func(phi *Value) bool {
		return phi.Op == Phi && phi.Args[e.Index].Resolve() != phi.Args[other.Index].Resolve()
	})
}

// Weight estimates how often an incoming edge is taken, from the weights of the blocks at hand.
func (e Edge) Weight() Weight {
	from, to := e.Block, e.Block.Succs[e.Index].Block
	weight := from.Weight
	if weight == 0 && len(from.Preds) == 1 && len(from.Preds[0].Block.Succs) > 1 { // an edge that was split
		return from.Preds[0].Weight()
	}
	if len(from.Succs) == 2 && weight > Rarely {
		if other := from.Succs[1-e.Index].Block; len(other.Preds) == 1 && other.Weight != 0 {
			weight -= min(other.Weight, weight-Rarely)
		} else if other.Weight != 0 && to.Weight != 0 {
			weight = weight.Scaled(min(to.Weight, weight), min(to.Weight, weight)+min(other.Weight, weight))
		}
	} else if len(from.Succs) > 2 {
		weight = weight.Scaled(2, 2*Weight(len(from.Succs)))
	}
	if to.Weight != 0 {
		return min(weight, to.Weight)
	}
	return weight
}

// SplitEdge puts a new empty block on outgoing edge i.
func (b *Block) SplitEdge(i int) *Block {
	mid, e := b.Func.NewBlock(), b.Succs[i]
	mid.Emit(Jump, Void)
	mid.Preds, mid.Succs = append(mid.Preds, Edge{b, i}), append(mid.Succs, e)
	b.Succs[i], e.Block.Preds[e.Index] = Edge{mid, 0}, Edge{mid, 0}
	return mid
}

// IndexOf returns where v is in the code. It searches from the end, so that
// splitting a block at each of its calls, last first, takes linear time.
func (b *Block) IndexOf(v *Value) int {
	at := len(b.Code) - 1
	for b.Code[at] != v {
		at--
	}
	return at
}

// SplitAt moves Code[i:] and the outgoing edges to a new block, and leaves b
// without a terminator.
func (b *Block) SplitAt(i int) *Block {
	rest := b.Func.NewBlock()
	rest.Weight = b.Weight
	rest.Code, b.Code = b.Code[i:], b.Code[:i:i]
	for _, v := range rest.Code {
		v.Block = rest
	}
	rest.TakeSuccs(b)
	return rest
}

// TakeSuccs moves the outgoing edges of from to b, whose own are forgotten.
func (b *Block) TakeSuccs(from *Block) {
	b.Succs, b.Cases = append(b.Succs[:0], from.Succs...), from.Cases
	from.Succs, from.Cases = from.Succs[:0], nil
	b.adoptSuccs()
}

// Absorb appends to b the block that it jumps to, which has no other
// predecessor and becomes unreachable.
func (b *Block) Absorb() {
	next := b.Succs[0].Block
	for _, phi := range next.Phis {
		phi.ReplaceWith(phi.Args[0])
	}
	b.Code = b.Body()
	for _, v := range next.Code {
		b.Append(v)
	}
	if b.TakeSuccs(next); b.Weight == 0 && b != b.Func.Entry() && next.Weight > Rarely {
		b.Weight = next.Weight
	}
	next.Phis, next.Code, next.Preds = nil, nil, nil
}

// InsertRangeTest adds code before the terminator that tests whether x is in c.
func (b *Block) InsertRangeTest(x *Value, c Case) *Value {
	f := b.Func
	if c.Low == c.High {
		return b.Insert(f.NewValue(Eq, I32, x, f.Const(x.Type, int64(c.Low))))
	}
	if c.Low != 0 {
		x = b.Insert(f.NewValue(Add, x.Type, x, f.Const(x.Type, -int64(c.Low))))
	}
	return b.Insert(f.NewValue(LeU, I32, x, f.Const(x.Type, int64(c.High-c.Low))))
}

// ReturnedValue reports whether nothing but a return follows the body of b, and
// what that returns: nil for nothing.
func (b *Block) ReturnedValue() (result *Value, returns bool) {
	term := b.Term()
	if term.Op == Jump {
		next := b.Succs[0].Block
		if slices.ContainsFunc(next.Body(), func(v *Value) bool { return v.Op != Dead }) {
			return nil, false
		}
		term = next.Term()
	}
	if term.Op != Return || len(term.Args) == 0 {
		return nil, term.Op == Return
	}
	if result = term.Args[0]; result.Op == Phi && result.Block != b && result.Block == term.Block {
		result = result.Args[b.Succs[0].Index]
	}
	return result, true
}

// TailCall returns the call that is the last thing b does before the function
// returns its result, or nil.
func (b *Block) TailCall() *Value {
	result, returns := b.ReturnedValue()
	for i := len(b.Code) - 2; returns && i >= 0; i-- {
		if v := b.Code[i]; v.Op.IsCall() && (result == nil || result == v) {
			return v
		} else if v.Op != Dead {
			break
		}
	}
	return nil
}
