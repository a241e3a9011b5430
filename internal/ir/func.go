package ir

import (
	"slices"

	"github.com/weircc/weir/internal/base/slab"
)

// Func is the body of a function.
type Func struct {
	Sym    *Symbol
	Level  Level
	Tuning Tuning
	Params []*Value
	Leaves []*Value // constants, addresses and slots
	Blocks []*Block // the first is the entry, which has no predecessors

	// Calls lists the calls and the jumps between frames as of the last Compact.
	Calls []*Value

	// The symbols of the leaves and the calls. Whole-program passes go over these many
	// times, and need not fetch each value for that.
	references []reference

	// With -g: where the function is defined, the position for the operations
	// that are made next, and the variable that a slot holds. Streams leave the
	// last out.
	Start, Here *Pos
	SlotNames   map[*Value]string
	positions   []*Pos // by value id; it may stop short

	numValues, numBlocks int32

	// Leaves other than slots are unique, so equal ones are the same pointer.
	// The index is built when first needed.
	index leafIndex

	values slab.Slab[Value]
	blocks slab.Slab[Block]
	lists  slab.Slab[*Value]
}

type reference struct {
	to   *Symbol
	call *Value // nil for an address
}

// ListReferences updates what Symbol.References reports. Compact does that too.
func (f *Func) ListReferences() {
	f.references = slices.Grow(f.references[:0], len(f.Calls)+len(f.Leaves)/4)
	for _, v := range f.Leaves {
		if v.Op == Addr {
			f.references = append(f.references, reference{v.Sym, nil})
		}
	}
	for _, call := range f.Calls {
		if call.Op == Call {
			f.references = append(f.references, reference{call.Sym, call})
		}
	}
}

// ListsHold reports whether Calls and the references are as Compact would make them.
func (f *Func) ListsHold() bool {
	fresh := Func{Leaves: f.Leaves}
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			if v.Op.LeavesFrame() {
				fresh.Calls = append(fresh.Calls, v)
			}
		}
	}
	fresh.ListReferences()
	return slices.Equal(fresh.Calls, f.Calls) && slices.Equal(fresh.references, f.references)
}

// NewFunc returns a function with the given parameters and no blocks.
func NewFunc(sym *Symbol, params []Type) *Func { return (&Func{Sym: sym}).withParams(params) }

// Workspace holds one function at a time, for a stage that is done with each before it
// makes the next. Fresh memory would cost as much as the work.
type Workspace struct {
	f      Func
	values slab.Space[Value]
	blocks slab.Space[Block]
	lists  slab.Space[*Value]
}

// NewFunc is the package's NewFunc. It destroys the function that it returned before.
func (w *Workspace) NewFunc(sym *Symbol, params []Type) *Func {
	f := &w.f
	*f = Func{
		Sym: sym, Leaves: f.Leaves[:0], Blocks: f.Blocks[:0], Calls: f.Calls[:0], index: leafIndex{table: f.index.table[:0]},
		values: w.values.Renew(&f.values), blocks: w.blocks.Renew(&f.blocks), lists: w.lists.Renew(&f.lists),
	}
	return f.withParams(params)
}

func (f *Func) withParams(params []Type) *Func {
	for i, t := range params {
		param := f.NewValue(Param, t)
		param.Aux = int64(i)
		f.Params = append(f.Params, param)
	}
	return f
}

// Reserve prepares for the given numbers of new values and blocks.
func (f *Func) Reserve(values, blocks int) {
	f.values.Reserve(values)
	f.Blocks = slices.Grow(f.Blocks, blocks)
	f.blocks.Reserve(blocks)
}

// Entry returns the block where the function starts.
func (f *Func) Entry() *Block { return f.Blocks[0] }

// Profiled reports whether the weights of the blocks come from a profile.
func (f *Func) Profiled() bool { return f.Entry().Weight > Rarely }

// NumValues returns a bound on the ids of values.
func (f *Func) NumValues() int { return int(f.numValues) }

// NumBlocks returns a bound on the ids of blocks.
func (f *Func) NumBlocks() int { return int(f.numBlocks) }

// Restricted returns the numbers of the parameters that are restrict.
func (f *Func) Restricted() (numbers []int) {
	for i, param := range f.Params {
		if param.Has(Restrict) {
			numbers = append(numbers, i)
		}
	}
	return numbers
}

// ReplaceParams has each use of a parameter use the value with its number instead.
func (f *Func) ReplaceParams(values []*Value) {
	for _, b := range f.Blocks {
		for v := range b.Values() {
			for i, arg := range v.Args {
				if arg.Op == Param {
					v.Args[i] = values[arg.Aux]
				}
			}
		}
	}
}

// KeepParams drops all other parameters, from the function's type too.
func (f *Func) KeepParams(params []*Value) {
	f.Params, f.Sym.Sig = params, &Signature{Result: f.Sym.Sig.Result}
	for i, param := range params {
		param.ID, param.Aux = int32(i), int64(i)
		f.Sym.Sig.Params = append(f.Sym.Sig.Params, param.Type)
	}
}

// NewBlock adds an empty block.
func (f *Func) NewBlock() *Block {
	b := f.blocks.New()
	b.ID, b.Func = f.numBlocks, f
	b.Preds, b.Succs = b.inlinePreds[:0], b.inlineSuccs[:0]
	f.numBlocks++
	f.Blocks = append(f.Blocks, b)
	return b
}

// NewValue returns an operation that is not yet in a block.
func (f *Func) NewValue(op Op, t Type, args ...*Value) *Value {
	v := f.NewValueN(op, t, len(args))
	copy(v.Args, args)
	return v
}

// NewValueN is NewValue for a caller that fills in the n arguments later.
func (f *Func) NewValueN(op Op, t Type, n int) *Value {
	v := f.values.New()
	v.ID, v.Op, v.Type = f.numValues, op, t
	f.numValues++
	if n <= len(v.inlineArgs) {
		v.Args = v.inlineArgs[:n]
	} else {
		v.Args = f.lists.Make(n)
	}
	if f.Here != nil && !op.IsLeaf() && op != Phi {
		f.SetPos(v, f.Here)
	}
	return v
}

// NewList returns space for n values.
func (f *Func) NewList(n int) []*Value { return f.lists.Make(n) }

// Clone returns a copy of v, which is in a block of any function. The copy is
// not yet in one.
func (f *Func) Clone(v *Value) *Value {
	w := f.NewValue(v.Op, v.Type, v.Args...)
	w.Width, w.Flags, w.Alias, w.Align, w.Aux, w.Sym = v.Width, v.Flags, v.Alias, v.Align, v.Aux, v.Sym
	f.SetPos(w, v.Block.Func.Pos(v))
	return w
}

// NewLoad returns a load of a t from offset bytes past address.
func (f *Func) NewLoad(t Type, width Width, address *Value, offset int64) *Value {
	v := f.NewValue(Load, t, address)
	v.Width, v.Aux = width, offset
	return v
}

// NewStore returns a store of x to offset bytes past address.
func (f *Func) NewStore(width Width, address *Value, offset int64, x *Value) *Value {
	v := f.NewValue(Store, Void, address, x)
	v.Width, v.Aux = width, offset
	return v
}

// NewCall returns a call of callee that yields a t.
func (f *Func) NewCall(callee *Symbol, t Type, args ...*Value) *Value {
	v := f.NewValue(Call, t, args...)
	v.Sym = callee
	return v
}

// NewSlot returns the address of new space in the frame.
func (f *Func) NewSlot(size int64, align uint32) *Value {
	v := f.newLeaf(Slot, I32, size)
	v.Align = align
	return v
}

func (f *Func) newLeaf(op Op, t Type, aux int64) *Value {
	v := f.NewValue(op, t)
	v.Aux = aux
	f.Leaves = append(f.Leaves, v)
	return v
}

// Const returns the constant of type t with the given bits.
func (f *Func) Const(t Type, bits int64) *Value {
	return f.leaf(leafKey{op: Const, t: t, aux: t.Wrap(bits)})
}

// Int returns an I32 constant.
func (f *Func) Int(x int64) *Value { return f.Const(I32, x) }

// Bool returns the I32 constant 1 or 0.
func (f *Func) Bool(truth bool) *Value {
	if truth {
		return f.Int(1)
	}
	return f.Int(0)
}

// Float returns x rounded to a constant of floating type t.
func (f *Func) Float(t Type, x float64) *Value { return f.Const(t, nearest(t, x)) }

// Undef returns the value of type t whose bits do not matter.
func (f *Func) Undef(t Type) *Value { return f.leaf(leafKey{op: Undef, t: t}) }

// Addr returns the address offset bytes past sym.
func (f *Func) Addr(sym *Symbol, offset int64) *Value {
	return f.leaf(leafKey{Addr, I32, I32.Wrap(offset), sym})
}

// Leaf returns f's equal of another function's leaf. A slot gets new space.
func (f *Func) Leaf(like *Value) *Value {
	switch like.Op {
	case Const:
		return f.Const(like.Type, like.Aux)
	case Addr:
		return f.Addr(like.Sym, like.Aux)
	case Slot:
		return f.NewSlot(like.Aux, like.Align)
	}
	return f.Undef(like.Type)
}

// rebind implements Symbol.Rebind.
func (f *Func) rebind(bind func(*Symbol) *Symbol) {
	changed := false
	for _, call := range f.Calls {
		if call.Op != Call {
			continue
		}
		if call.Sym = bind(call.Sym); call.Sym == nil {
			call.Op, call.Args = CallIndirect, append(call.Args, f.Int(0))
			changed = true
		}
	}
	for _, v := range f.Leaves {
		if v.Op != Addr {
			continue
		}
		switch sym := bind(v.Sym); sym {
		case v.Sym:
			continue
		case nil:
			v.ReplaceWith(f.Int(v.Aux))
		default:
			v.ReplaceWith(f.Addr(sym, v.Aux))
		}
		changed = true
	}
	if changed {
		f.Compact()
	} else {
		f.ListReferences()
	}
}
