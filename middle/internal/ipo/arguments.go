package ipo

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/libcall"
	"github.com/weircc/weir/middle/internal/pass"
)

// TrimArguments changes the functions whose calls are all in sight. A parameter goes if it is
// unused, or if every call gives it the same constant. So does a result that no call uses.
func TrimArguments(p *pass.Program) error {
	t := trimmer{Program: p, calls: make([][]*ir.Value, len(p.Symbols)), edited: map[*ir.Func]bool{}, resultUsed: make([]bool, len(p.Symbols))}
	funcs := p.Graph().BottomUp()
	for _, f := range funcs {
		t.noteCalls(f)
	}
	// Constants go down from the callers, and disuse comes up from the callees.
	for _, f := range slices.Backward(funcs) {
		if t.mayChange(f) {
			t.passConstants(f)
		}
	}
	for _, f := range funcs {
		if t.mayChange(f) {
			t.dropResult(f)
			t.dropParams(f)
		}
	}
	for f := range t.edited {
		f.Compact()
	}
	if len(t.edited) > 0 {
		p.Changed()
	}
	return nil
}

type trimmer struct {
	*pass.Program
	calls      [][]*ir.Value // by the callee's index
	resultUsed []bool        // likewise
	edited     map[*ir.Func]bool
	uses       []int32
}

func (t *trimmer) noteCalls(f *ir.Func) {
	t.uses = f.CountUses(t.uses)
	for _, call := range f.Calls {
		if call.Op == ir.Call {
			i := call.Sym.Index
			t.calls[i], t.resultUsed[i] = append(t.calls[i], call), t.resultUsed[i] || t.uses[call.ID] > 0
		}
	}
}

func (t *trimmer) mayChange(f *ir.Func) bool {
	s, calls := f.Sym, t.calls[f.Sym.Index]
	knownByName := libcall.Knows(s.Name) || s.Name == ir.SmallProgram
	if s.Linkage != ir.Internal || s.Root() || t.Graph().Of(s).Taken || s.Sig.Variadic || knownByName || len(calls) == 0 {
		return false
	}
	isFixed := func(f *ir.Func) bool { return f.Level == ir.O0 || f.Tuning&ir.MustTail != 0 }
	return !isFixed(f) && !slices.ContainsFunc(calls, func(call *ir.Value) bool { return !call.Fits(s.Sig) || isFixed(call.Block.Func) })
}

// constantAt returns what every call passes for a parameter, or nil.
func (t *trimmer) constantAt(f *ir.Func, i int) (constant *ir.Value) {
	for _, call := range t.calls[f.Sym.Index] {
		switch arg := call.Args[i]; {
		case arg == f.Params[i]:
		case arg.Op != ir.Const && arg.Op != ir.Addr:
			return nil
		case constant == nil:
			constant = arg
		case arg.Op != constant.Op || arg.Aux != constant.Aux || arg.Sym != constant.Sym:
			return nil
		}
	}
	return constant
}

func (t *trimmer) passConstants(f *ir.Func) {
	var constants []*ir.Value // by parameter
	for i := range f.Params {
		if constant := t.constantAt(f, i); constant != nil {
			if constants == nil {
				constants = slices.Clone(f.Params)
			}
			constants[i] = f.Leaf(constant)
		}
	}
	if constants != nil {
		f.ReplaceParams(constants)
		t.edited[f] = true
		t.MarkStale(f.Sym)
	}
}

func (t *trimmer) dropResult(f *ir.Func) {
	if f.Sym.Sig.Result == ir.Void || t.resultUsed[f.Sym.Index] {
		return
	}
	for _, b := range f.Blocks {
		if term := b.Term(); term.Op == ir.Return {
			term.Args = nil
		}
	}
	for _, call := range t.calls[f.Sym.Index] {
		call.Type = ir.Void
	}
	f.Sym.Sig, t.edited[f] = &ir.Signature{Params: f.Sym.Sig.Params}, true
}

func (t *trimmer) dropParams(f *ir.Func) {
	if len(f.Params) == 0 {
		return
	}
	calls := t.calls[f.Sym.Index]
	t.uses = f.CountUses(t.uses)
	for _, call := range calls {
		for i, arg := range call.Args {
			if arg == f.Params[i] { // it only passes it on to itself
				t.uses[arg.ID]--
			}
		}
	}
	if !slices.Contains(t.uses[:len(f.Params)], 0) {
		return
	}
	kept := func(values []*ir.Value) (left []*ir.Value) {
		for i, v := range values {
			if t.uses[i] > 0 {
				left = append(left, v)
			}
		}
		return left
	}
	for _, call := range calls {
		call.Args, t.edited[call.Block.Func] = kept(call.Args), true
	}
	f.KeepParams(kept(f.Params))
	t.edited[f] = true
}
