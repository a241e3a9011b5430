// Package verify checks that IR is well formed. The decoder runs it on
// whatever it reads, and the optimiser after each pass when asked to.
package verify

import (
	"errors"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
)

// Unit checks the symbols, the data and the decoded functions of u.
func Unit(u *ir.Unit) error {
	visible := make(map[string]bool, len(u.Symbols))
	for i, s := range u.Symbols {
		err := symbol(s)
		switch {
		case s.Index != i:
			err = fmt.Errorf("has index %d at place %d", s.Index, i)
		case s.Linkage != ir.Internal && visible[s.Name]:
			err = errors.New("is declared twice")
		}
		if err != nil {
			return fmt.Errorf("invalid IR: symbol %q %w", s.Name, err)
		}
		visible[s.Name] = visible[s.Name] || s.Linkage != ir.Internal
		if s.Func == nil {
			continue
		}
		if err := Compact(s.Func); err != nil {
			return err
		}
		if slices.ContainsFunc(s.Func.Calls, func(v *ir.Value) bool { return v.Op == ir.Call && v.Sym.Sig == nil }) {
			return invalid(s.Func, errors.New("calls data"))
		}
	}
	return nil
}

func symbol(s *ir.Symbol) error {
	isFunc := s.Sig != nil
	switch {
	case slices.ContainsFunc([]string{s.Name, s.ImportModule, s.ImportName, s.ExportName}, func(name string) bool { return !utf8.ValidString(name) }):
		return errors.New("has a name that is not UTF-8")
	case s.Alias != nil && (s.Alias.Alias != nil || !s.Alias.Defined() || isFunc != (s.Alias.Sig != nil)):
		return errors.New("is an alias, but not of a definition of its kind")
	case isFunc && s.Data != nil, !isFunc && (s.Func != nil || s.Encoded != nil):
		return errors.New("has a definition of the wrong kind")
	case !isFunc && (s.Constructor != nil || s.Destructor != nil || s.ImportName != "" || s.Linkage == ir.Inline):
		return errors.New("is data with a function's attributes")
	case s.Is(ir.Common) && (s.Data == nil || s.Linkage != ir.Weak):
		return errors.New("is common, but not weak data")
	case isFunc && s.Sig.Variadic && (len(s.Sig.Params) == 0 || s.Sig.Params[len(s.Sig.Params)-1] != ir.I32):
		return errors.New("is variadic without a final pointer parameter")
	case isFunc && (s.Sig.Result == ir.V128 || slices.Contains(s.Sig.Params, ir.V128)):
		return errors.New("takes or yields a vector")
	case s.Data != nil:
		return data(s.Data)
	}
	return nil
}

func data(d *ir.Data) error {
	if bits.OnesCount32(d.Align) != 1 {
		return fmt.Errorf("has alignment %d", d.Align)
	}
	end := uint64(0)
	place := func(offset uint32, size int) bool {
		ordered := uint64(offset) >= end
		end = uint64(offset) + uint64(size)
		return ordered && end <= uint64(d.Size)
	}
	for _, c := range d.Chunks {
		if !place(c.Offset, len(c.Bytes)) {
			return fmt.Errorf("has bytes out of order or out of range at offset %d", c.Offset)
		}
	}
	end = 0
	for _, a := range d.Addresses {
		if !place(a.Offset, ir.PointerSize) {
			return fmt.Errorf("has an address out of order or out of range at offset %d", a.Offset)
		}
	}
	return nil
}

// Func checks a function, whose blocks must be in order.
func Func(f *ir.Func) error {
	if err := Shape(f); err != nil {
		return err
	}
	return Dominance(f)
}

// Compact is Func for a function that is to be compact, so that its lists of calls and
// references must be up to date.
func Compact(f *ir.Func) error {
	if err := Func(f); err != nil {
		return err
	}
	if !f.ListsHold() {
		return invalid(f, errors.New("its lists of calls and references are out of date"))
	}
	return nil
}

// Shape checks all but dominance. A function that passes is safe to put in order.
func Shape(f *ir.Func) error {
	if len(f.Blocks) == 0 || len(f.Entry().Preds) != 0 {
		return invalid(f, errors.New("needs an entry block without predecessors"))
	}
	for _, v := range f.Leaves {
		if v.Removed() {
			continue
		}
		if err := value(f, v); err != nil {
			return invalid(f, fmt.Errorf("%s %w", v.Op, err))
		}
	}
	for _, b := range f.Blocks {
		if err := block(f, b); err != nil {
			return invalid(f, fmt.Errorf("b%d: %w", b.ID, err))
		}
	}
	return nil
}

func invalid(f *ir.Func, err error) error {
	return fmt.Errorf("invalid IR: function %q: %w", f.Sym.Name, err)
}

func block(f *ir.Func, b *ir.Block) error {
	if len(b.Code) == 0 || !b.Term().Op.IsTerminator() {
		return errors.New("has no terminator")
	}
	for i, e := range b.Succs {
		if e.Index >= len(e.Block.Preds) || e.Block.Preds[e.Index] != (ir.Edge{Block: b, Index: i}) {
			return fmt.Errorf("is missing from the predecessors of b%d", e.Block.ID)
		}
	}
	for i, e := range b.Preds {
		if e.Index >= len(e.Block.Succs) || e.Block.Succs[e.Index] != (ir.Edge{Block: b, Index: i}) {
			return fmt.Errorf("is missing from the successors of b%d", e.Block.ID)
		}
	}
	place := 0
	for v := range b.Values() {
		isPhi, isLast := place < len(b.Phis), place == len(b.Phis)+len(b.Code)-1
		if v.Block != b || v.Op.IsLeaf() || v.Removed() || (v.Op == ir.Phi) != isPhi || v.Op.IsTerminator() != isLast {
			return fmt.Errorf("%s is out of place", v.Op)
		}
		if err := value(f, v); err != nil {
			return fmt.Errorf("%s %w", v.Op, err)
		}
		place++
	}
	return targets(b)
}

func targets(b *ir.Block) error {
	term, want := b.Term(), 0
	switch term.Op {
	case ir.Jump:
		want = 1
	case ir.Branch:
		want = 2
	case ir.Switch:
		want = len(b.Cases) + 1
	}
	if len(b.Succs) != want || term.Op != ir.Switch && len(b.Cases) != 0 {
		return fmt.Errorf("%s has %d targets and %d cases", term.Op, len(b.Succs), len(b.Cases))
	}
	for i, c := range b.Cases {
		if c.Low > c.High || c.High > term.Args[0].Type.Mask() || i > 0 && c.Low <= b.Cases[i-1].High {
			return fmt.Errorf("case %d is out of order or out of range", c.Low)
		}
	}
	return nil
}

func value(f *ir.Func, v *ir.Value) error {
	for _, arg := range v.Args {
		if arg.Type == ir.Void || arg.Removed() {
			return errors.New("uses something that is no value")
		}
	}
	if !wellTyped(f, v) {
		types := make([]ir.Type, len(v.Args))
		for i, arg := range v.Args {
			types[i] = arg.Type
		}
		return fmt.Errorf("cannot yield %s from %v", v.Type, types)
	}
	if v.Flags != 0 && !v.Op.Allows(v.Flags) || v.Alias != 0 && v.Op != ir.Load && v.Op != ir.Store || v.Align != 0 && v.Op != ir.Slot && v.Op != ir.Alloca {
		return errors.New("has a qualifier of another operation's")
	}
	switch v.Op {
	case ir.Const:
		if v.Aux != v.Type.Wrap(v.Aux) || v.Type == ir.V128 {
			return fmt.Errorf("%d does not fit %s", v.Aux, v.Type)
		}
	case ir.Load, ir.Store:
		t := v.AccessType()
		if v.Width != ir.Full && (!t.IsInt() || v.AccessSize() >= t.Size() || v.Op == ir.Store && v.Width.Signed()) {
			return fmt.Errorf("of %s cannot have width %s", t, v.Width)
		}
		if v.Aux < 0 || v.Aux > math.MaxUint32 {
			return fmt.Errorf("has offset %d", v.Aux)
		}
	case ir.Slot, ir.Alloca:
		if bits.OnesCount32(v.Align) != 1 || v.Aux < 0 || v.Aux > math.MaxUint32 {
			return fmt.Errorf("has size %d and alignment %d", v.Aux, v.Align)
		}
	case ir.Splat, ir.GetLane, ir.SetLane, ir.Lanewise:
		if !fitsLanes(v) {
			return fmt.Errorf("cannot have lanes %+v", v.Lanes())
		}
	case ir.Live, ir.Dead:
		if v.Args[0].Op != ir.Slot {
			return errors.New("needs a slot")
		}
	}
	return nil
}

func wellTyped(f *ir.Func, v *ir.Value) bool {
	switch v.Op {
	case ir.Phi:
		for _, arg := range v.Args {
			if arg.Type != v.Type {
				return false
			}
		}
		return v.Type != ir.Void && len(v.Args) == len(v.Block.Preds)
	case ir.Call, ir.CallIndirect:
		hasVector := v.Type == ir.V128 || slices.ContainsFunc(v.Args, func(arg *ir.Value) bool { return arg.Type == ir.V128 })
		return !hasVector && (v.Op == ir.Call || len(v.Args) > 0 && v.Args[len(v.Args)-1].Type == ir.I32)
	case ir.Barrier:
		return v.Type == ir.Void || len(v.Args) > 0 && v.Args[0].Type == v.Type
	case ir.Lanewise:
		op := v.Lanes().Op
		if v.Type != ir.V128 || op >= ir.NumOps || len(v.Args) != len(op.Form())-1 || len(v.Args) == 0 || v.Args[0].Type != ir.V128 {
			return false
		}
		last := v.Args[len(v.Args)-1].Type
		return last == ir.I32 && op.IsShift() || last == ir.V128 && !op.IsShift()
	case ir.Simd:
		return fitsInstruction(v)
	case ir.Return:
		result := f.Sym.Sig.Result
		return v.Type == ir.Void && (result == ir.Void && len(v.Args) == 0 || len(v.Args) == 1 && v.Args[0].Type == result)
	case ir.Bitcast:
		return len(v.Args) == 1 && v.Type != v.Args[0].Type && v.Type.Size() == v.Args[0].Type.Size()
	}
	return matchesForm(v)
}

func fitsInstruction(v *ir.Value) bool {
	in := ir.SimdNumbered(v.Aux)
	if len(in.Form) != len(v.Args)+1 || v.Type != in.Type(0) {
		return false
	}
	for i, arg := range v.Args {
		if arg.Type != in.Type(i+1) || in.Form[i+1] == 'k' && (arg.Op != ir.Const || !in.Accepts(arg.Aux)) {
			return false
		}
	}
	return true
}

func fitsLanes(v *ir.Value) bool {
	lanes, scalar := v.Lanes(), v.Args[len(v.Args)-1].Type
	if v.Op == ir.GetLane {
		scalar = v.Type
	}
	switch {
	case bits.OnesCount64(uint64(lanes.Size)) != 1 || lanes.Size > 8 || uint64(lanes.Index) >= uint64(16/lanes.Size):
		return false
	case v.Op == ir.Lanewise:
		return lanes.Op.OnLanes(lanes.Size)
	}
	return lanes.Op == ir.Invalid && (scalar.Size() == lanes.Size || scalar == ir.I32 && lanes.Size < 4)
}

func matchesForm(v *ir.Value) bool {
	form := v.Op.Form()
	if len(form) != len(v.Args)+1 {
		return false
	}
	var integer, float, anything ir.Type
	bind := func(bound *ir.Type, t ir.Type) bool {
		if *bound == ir.Void {
			*bound = t
		}
		return *bound == t
	}
	for i := range len(form) {
		t := v.Type
		if i > 0 {
			t = v.Args[i-1].Type
		}
		var ok bool
		switch letter := form[i]; letter {
		case 'I':
			ok = t.IsInt() && bind(&integer, t)
		case 'F':
			ok = t.IsFloat() && bind(&float, t)
		case 'T':
			ok = t != ir.Void && bind(&anything, t)
		default:
			ok = letter == "vilfdx"[t]
		}
		if !ok {
			return false
		}
	}
	return true
}

type dominanceSpace struct {
	dom     flow.Dom
	defined []*ir.Value // by id
}

var spaces = sync.Pool{New: func() any { return new(dominanceSpace) }}

// Dominance checks that each value is defined before its uses on every path.
// The blocks must be in order.
func Dominance(f *ir.Func) error {
	space := spaces.Get().(*dominanceSpace)
	defer spaces.Put(space)
	space.dom.Compute(f)
	space.defined = ir.Table(space.defined, f.NumValues())
	dom, defined := &space.dom, space.defined
	for _, leaves := range [][]*ir.Value{f.Params, f.Leaves} {
		for _, v := range leaves {
			defined[v.ID] = v
		}
	}
	reaches := func(arg *ir.Value, b *ir.Block) bool {
		return uint(arg.ID) < uint(len(defined)) && defined[arg.ID] == arg && (arg.Block == nil || arg.Block == b || dom.Dominates(arg.Block, b))
	}
	for _, b := range f.Blocks {
		for v := range b.Values() {
			for i, arg := range v.Args {
				if v.Op != ir.Phi && !reaches(arg, b) {
					return invalid(f, fmt.Errorf("b%d: argument %d of %s is not defined on every path to it", b.ID, i, v.Op))
				}
			}
			defined[v.ID] = v
		}
		for _, e := range b.Succs {
			for _, phi := range e.Block.Phis {
				if !reaches(phi.Args[e.Index], b) {
					return invalid(f, fmt.Errorf("b%d: a phi's argument is not defined on every path from b%d", e.Block.ID, b.ID))
				}
			}
		}
	}
	return nil
}
