package ipo

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

// family is the functions of one signature whose addresses are taken.
type family struct {
	key     string
	members []*ir.Symbol
}

// AdaptCastCalls finds the indirect calls that, by some chain of casts, can meet
// a function of another signature. Each goes through a dispatcher, which tells
// the signature from the address and adapts the call. Other calls stay as they
// are.
func AdaptCastCalls(p *pass.Program) error {
	u := p.Unit
	if len(u.Casts) == 0 {
		return nil
	}
	sources := map[string][]string{}
	for _, c := range u.Casts {
		sources[c.To.String()] = append(sources[c.To.String()], c.From.String())
	}
	u.Casts = nil
	families := findFamilies(p)
	dispatchers := map[string]*dispatcher{}
	adapted := false
	for _, f := range u.Funcs() {
		redirected := false
		// Going backwards, each split moves only the code up to the previous one.
		for _, call := range slices.Backward(f.Calls) {
			if call.Op != ir.CallIndirect {
				continue
			}
			sig := call.CallSignature()
			key := sig.String()
			d, known := dispatchers[key]
			if !known {
				if own, others := familiesMet(key, sources, families); len(others) > 0 {
					d, adapted = newDispatcher(sig, own, others), true
					u.Add(d.sym)
				}
				dispatchers[key] = d
			}
			if d != nil {
				d.redirect(call)
				redirected = true
			}
		}
		if redirected {
			f.Compact()
		}
	}
	if adapted {
		groupByFamily(u, families)
		p.Changed()
	}
	return nil
}

// dispatcher makes the calls of one signature, to functions of any.
type dispatcher struct {
	sym   *ir.Symbol
	own   family    // the functions that need no adapting
	plain *ir.Value // its call of those
}

// redirect sends an indirect call to the dispatcher. Where speed matters, it does so
// only for a target that is not of the call's own family.
func (d *dispatcher) redirect(call *ir.Value) {
	b, f := call.Block, call.Block.Func
	var tail ir.Flags
	if f.Tuning&ir.MustTail != 0 && call.Has(ir.Tail) && b.TailCall() == call {
		tail = ir.Tail
		d.keepTail()
	}
	if !f.Level.ForSpeed() || d.own.members == nil || b.Term().Op == ir.Unreachable {
		call.Op, call.Sym, call.Flags = ir.Call, d.sym, tail
		return
	}
	f.At(call)
	rest, plain, adapted := b.SplitAt(b.IndexOf(call)), f.NewBlock(), f.NewBlock()
	b.Branch(d.own.holds(b, call.Args[len(call.Args)-1]), plain, adapted)
	results := []*ir.Value{plain.Append(f.Clone(call)), adapted.Append(f.NewCall(d.sym, call.Type, call.Args...))}
	if tail != 0 {
		results[1].Flags = tail
		edit.ReturnAs(plain, results[0], f.Sym.Sig.Result)
		edit.ReturnAs(adapted, results[1], f.Sym.Sig.Result)
		return
	}
	plain.Jump(rest)
	adapted.Jump(rest)
	if call.Type == ir.Void {
		call.Delete()
	} else {
		call.ReplaceWith(rest.NewPhi(call.Type, results...))
	}
}

// keepTail has the dispatcher leave no frame behind in a call that needs no adapting.
func (d *dispatcher) keepTail() {
	d.sym.Func.Tuning |= ir.MustTail | ir.TailCallInstructions
	d.plain.Flags |= ir.Tail
}

// holds appends to b a test of whether an address is that of a member.
func (fam family) holds(b *ir.Block, address *ir.Value) *ir.Value {
	first := b.Func.Addr(fam.members[0], 0)
	if len(fam.members) == 1 {
		return b.Emit(ir.Eq, ir.I32, address, first)
	}
	last := b.Func.Addr(fam.members[len(fam.members)-1], 0)
	return b.Emit(ir.LeU, ir.I32, b.Emit(ir.Sub, ir.I32, address, first), b.Emit(ir.Sub, ir.I32, last, first))
}

func findFamilies(p *pass.Program) []family {
	var families []family
	places := map[string]int{}
	for _, s := range p.Symbols {
		if !p.Graph().Of(s).Taken || s.Sig == nil {
			continue
		}
		key := s.Sig.String()
		if _, known := places[key]; !known {
			places[key], families = len(families), append(families, family{key: key})
		}
		families[places[key]].members = append(families[places[key]].members, s)
	}
	return families
}

// familiesMet returns the families that casts can bring to a call with the given
// signature: its own, and the others.
func familiesMet(key string, sources map[string][]string, families []family) (own family, others []family) {
	reaches := map[string]bool{key: true}
	for work := []string{key}; len(work) > 0; work = work[1:] {
		for _, from := range sources[work[0]] {
			if !reaches[from] {
				reaches[from], work = true, append(work, from)
			}
		}
	}
	for _, f := range families {
		if f.key == key {
			own = f
		} else if reaches[f.key] {
			others = append(others, f)
		}
	}
	return own, others
}

// groupByFamily gives each family a range of addresses: those of functions rise
// in the order of the symbol table.
func groupByFamily(u *ir.Unit, families []family) {
	group := make([]int, len(u.Symbols))
	for i, f := range families {
		for _, s := range f.members {
			group[s.Index] = i + 1
		}
	}
	slices.SortStableFunc(u.Symbols, func(a, b *ir.Symbol) int { return cmp.Compare(group[a.Index], group[b.Index]) })
	u.Reindex()
}

// newDispatcher makes a function that takes the arguments of a call of type
// sig, and then its target.
func newDispatcher(sig *ir.Signature, own family, others []family) *dispatcher {
	s := &ir.Symbol{
		Name: "__call_cast" + sig.String(), Linkage: ir.Internal,
		Sig: &ir.Signature{Params: append(slices.Clone(sig.Params), ir.I32), Result: sig.Result},
	}
	f := ir.NewFunc(s, s.Sig.Params)
	args, target := f.Params[:len(sig.Params)], f.Params[len(sig.Params)]
	b := f.NewBlock()
	callAs := func(b *ir.Block, actual *ir.Signature) *ir.Value {
		packed := sig.Variadic || actual == sig
		call := b.Emit(ir.CallIndirect, actual.Result, append(edit.AdaptArgs(b, args, packed, actual), target)...)
		edit.ReturnAs(b, call, sig.Result)
		return call
	}
	for _, family := range others {
		call, next := f.NewBlock(), f.NewBlock()
		b.Branch(family.holds(b, target), call, next)
		callAs(call, family.members[0].Sig)
		b = next
	}
	plain := callAs(b, sig) // the engine traps if that is wrong too
	f.Level, s.Func = ir.Os, f
	f.Compact()
	return &dispatcher{s, own, plain}
}
