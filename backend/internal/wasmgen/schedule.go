package wasmgen

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// step is one instruction of a scheduled block.
type step struct {
	kind stepKind
	v    *ir.Value
}

type stepKind uint8

const (
	apply      stepKind = iota // v's operation, on the operands on the stack
	applyFused                 // the same for the fusion that ends in v
	get                        // push v: a constant, or its local
	getZero                    // push zero from a local that is never set
	set
	tee
	drop
	putBack // set the local from which v has just been pushed
)

// schedule orders the code of each block so that values pass from definition to
// use on the operand stack.
//
// It works backwards from the terminator. To supply an operand, it places the
// definition right there if no other use in the block comes earlier and no
// conflicting memory access lies between. Only otherwise is a local read.
type schedule struct {
	steps  []step
	blocks []stepRange // by block id; the terminator's own step is left out
	uses   []int32     // by value id

	values []valueState // by value id

	// The block being scheduled, and the last accesses in it not yet placed.
	code                  []*ir.Value
	lastWrite, lastAccess int
}

type stepRange struct{ start, end int32 }

type valueState struct {
	index   int32 // in its block
	waiting int32 // uses in its block that are not yet placed
	weight  int8  // the Sethi–Ullman number of its tree; -1 if that has effects
	placed  bool
}

func (s *schedule) compute(f *ir.Func) {
	s.uses = f.CountUses(s.uses)
	s.values = ir.Table(s.values, f.NumValues())
	s.blocks, s.steps = ir.Table(s.blocks, f.NumBlocks()), s.steps[:0]
	for _, b := range slices.Backward(f.Blocks) {
		s.removeUnused(b)
	}
	for _, b := range f.Blocks {
		start := len(s.steps)
		s.block(b)
		slices.Reverse(s.steps[start:])
		s.blocks[b.ID] = stepRange{int32(start), int32(len(s.steps))}
	}
}

// of returns the steps of b.
func (s *schedule) of(b *ir.Block) []step { return s.steps[s.blocks[b.ID].start:s.blocks[b.ID].end] }

// baseStep returns how to push the base of an access. Zero, the base of all
// static data, comes from a local: then wazero sees one value, and checks it once.
func baseStep(base *ir.Value) stepKind {
	if base.IsConst(0) {
		return getZero
	}
	return get
}

func (s *schedule) removeUnused(b *ir.Block) {
	removed := false
	for _, list := range [][]*ir.Value{b.Code, b.Phis} {
		for _, v := range slices.Backward(list) {
			if s.uses[v.ID] > 0 || v.HasEffect() {
				continue
			}
			for _, arg := range v.Args {
				s.uses[arg.ID]--
			}
			v.Delete()
			removed = true
		}
	}
	if removed {
		b.Phis, b.Code = slices.DeleteFunc(b.Phis, (*ir.Value).Removed), slices.DeleteFunc(b.Code, (*ir.Value).Removed)
	}
}

func writes(v *ir.Value) bool   { return v.Op.Writes() || v.Has(ir.Volatile) }
func accesses(v *ir.Value) bool { return v.Op.Writes() || v.Op.Reads() }

func (s *schedule) block(b *ir.Block) {
	s.code, s.lastWrite, s.lastAccess = b.Code, len(b.Code)-1, len(b.Code)-1
	for i, v := range b.Code {
		s.values[v.ID].index = int32(i)
		for _, arg := range v.Args {
			if arg.Block == b {
				s.values[arg.ID].waiting++
			}
		}
		s.orderOperands(v)
	}
	term := b.Term()
	s.values[term.ID].placed = true
	s.placePhiInputs(b)
	s.operands(term)
	for _, v := range slices.Backward(b.Code) {
		if !s.values[v.ID].placed {
			s.statement(v)
		}
	}
}

// weight returns the weight of x as an operand of user.
func (s *schedule) weight(x, user *ir.Value) int8 {
	if x.Block != user.Block || x.Op == ir.Phi || s.uses[x.ID] > 1 {
		return 0
	}
	return s.values[x.ID].weight
}

// orderOperands weighs v, and lets the operand that needs more of the stack go
// first if the two may swap.
func (s *schedule) orderOperands(v *ir.Value) {
	weight := int8(1)
	for _, arg := range v.Args {
		if w := s.weight(arg, v); w < 0 || weight < 0 {
			weight = -1
		} else {
			weight = max(weight, w)
		}
	}
	if swapped := v.Op.Swapped(); swapped != ir.Invalid && weight > 0 {
		x, y := v.Args[0], v.Args[1]
		if left, right := s.weight(x, v), s.weight(y, v); left == right && left > 0 {
			weight++
		} else if right > left && s.values[x.ID].waiting <= 1 && (x.Block != v.Block || x.Op == ir.Phi || s.uses[x.ID] == 1) {
			v.Op, v.Args[0], v.Args[1] = swapped, y, x
		}
	}
	if writes(v) {
		weight = -1
	}
	s.values[v.ID].weight = weight
}

// placePhiInputs computes the next value of a loop variable last, once nothing
// needs the old one, so that both can have the same local.
func (s *schedule) placePhiInputs(b *ir.Block) {
	for _, e := range b.Succs {
		for _, phi := range e.Block.Phis {
			if v := phi.Args[e.Index]; v.Block == b && isCheapStep(v) && !s.values[v.ID].placed && s.values[v.ID].waiting == 0 {
				s.statement(v)
			}
		}
	}
}

func isCheapStep(v *ir.Value) bool {
	return v.Op.IsPure() && len(v.Args) == 2 && v.Args[1].Op == ir.Const
}

// statement places v where nothing takes its result from the stack.
func (s *schedule) statement(v *ir.Value) {
	switch {
	case s.uses[v.ID] > 0:
		s.steps = append(s.steps, step{set, v})
	case v.Type != ir.Void:
		s.steps = append(s.steps, step{drop, v})
	}
	s.tree(v)
}

func (s *schedule) tree(v *ir.Value) {
	s.values[v.ID].placed = true
	if !s.fuse(v) {
		s.steps = append(s.steps, step{apply, v})
		s.operands(v)
	}
}

// isZeroTest reports whether v is an eqz, which takes no second operand.
func isZeroTest(v *ir.Value) bool { return v.Op == ir.Eq && v.Args[1].IsConst(0) }

func (s *schedule) operands(v *ir.Value) {
	args := v.Args
	if isZeroTest(v) {
		args = args[:1]
	} else if v.Op == ir.Simd {
		args, _ = simdOperands(v)
	}
	s.supply(v, args)
}

// supply puts args on the stack for v.
func (s *schedule) supply(v *ir.Value, args []*ir.Value) {
	for i, arg := range slices.Backward(args) {
		if i == 0 && arg.Op == ir.Const && (v.Op == ir.Load || v.Op == ir.Store) && v.Block.Func.Level.ForSpeed() {
			s.steps = append(s.steps, step{baseStep(arg), arg})
			continue
		}
		if arg.Block != v.Block || arg.Op == ir.Phi {
			s.steps = append(s.steps, step{get, arg})
			continue
		}
		state := &s.values[arg.ID]
		if state.waiting--; state.waiting > 0 || !s.canSink(arg) {
			s.steps = append(s.steps, step{get, arg})
			continue
		}
		if s.uses[arg.ID] > 1 {
			s.steps = append(s.steps, step{tee, arg})
		}
		s.tree(arg)
	}
}

// canSink reports whether v can move down past all code not yet placed.
func (s *schedule) canSink(v *ir.Value) bool {
	index := int(s.values[v.ID].index)
	clear := func(last *int, conflicts func(*ir.Value) bool) bool {
		for *last > index && (s.values[s.code[*last].ID].placed || !conflicts(s.code[*last])) {
			*last--
		}
		return *last <= index
	}
	switch {
	case writes(v):
		return clear(&s.lastAccess, accesses)
	case v.Op.Reads():
		return clear(&s.lastWrite, writes)
	}
	return true
}
