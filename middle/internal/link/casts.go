package link

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/timing"
)

// family is the functions of one signature whose addresses are taken.
type family struct {
	key     string
	members []*ir.Symbol
}

// adaptCastCalls finds the indirect calls that, by some chain of casts, can meet
// a function of another signature. Each goes through a dispatcher, which tells
// the signature from the address and adapts the call. Other calls stay as they
// are.
func adaptCastCalls(u *ir.Unit) {
	if len(u.Casts) == 0 {
		return
	}
	defer timing.Start("link", "casts").Stop()
	sources := map[string][]string{}
	for _, c := range u.Casts {
		sources[c.To.String()] = append(sources[c.To.String()], c.From.String())
	}
	u.Casts = nil
	families := findFamilies(u)
	dispatchers := map[string]*ir.Symbol{}
	adapted := false
	for _, f := range u.Funcs() {
		redirected := false
		for _, call := range f.Calls {
			if call.Op != ir.CallIndirect {
				continue
			}
			sig := call.CallSignature()
			key := sig.String()
			dispatcher, known := dispatchers[key]
			if !known {
				if met := familiesMet(key, sources, families); len(met) > 0 {
					dispatcher, adapted = u.Add(newDispatcher(sig, met)), true
				}
				dispatchers[key] = dispatcher
			}
			if dispatcher != nil {
				call.Op, call.Sym, call.Flags = ir.Call, dispatcher, 0
				redirected = true
			}
		}
		if redirected {
			f.ListReferences()
		}
	}
	if adapted {
		groupByFamily(u, families)
	}
}

func findFamilies(u *ir.Unit) []family {
	var families []family
	places := map[string]int{}
	for i, taken := range u.AddressTaken() {
		s := u.Symbols[i]
		if !taken || s.Sig == nil {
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
// signature, its own first. It returns none if there is no other.
func familiesMet(key string, sources map[string][]string, families []family) []family {
	reaches := map[string]bool{key: true}
	for work := []string{key}; len(work) > 0; work = work[1:] {
		for _, from := range sources[work[0]] {
			if !reaches[from] {
				reaches[from], work = true, append(work, from)
			}
		}
	}
	var own, others []family
	for _, f := range families {
		if f.key == key {
			own = append(own, f)
		} else if reaches[f.key] {
			others = append(others, f)
		}
	}
	if len(others) == 0 {
		return nil
	}
	return append(own, others...)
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

// newDispatcher returns a function that takes the arguments of a call of type
// sig, and then its target.
func newDispatcher(sig *ir.Signature, families []family) *ir.Symbol {
	s := &ir.Symbol{
		Name: "__call_cast" + sig.String(), Linkage: ir.Internal,
		Sig: &ir.Signature{Params: append(slices.Clone(sig.Params), ir.I32), Result: sig.Result},
	}
	f := ir.NewFunc(s, s.Sig.Params)
	args, target := f.Params[:len(sig.Params)], f.Params[len(sig.Params)]
	b := f.NewBlock()
	for i, family := range families {
		// The last needs no test: the engine traps on any other target.
		call := b
		if i < len(families)-1 {
			first, last := f.Addr(family.members[0], 0), f.Addr(family.members[len(family.members)-1], 0)
			inRange := b.Emit(ir.And, ir.I32, b.Emit(ir.GeU, ir.I32, target, first), b.Emit(ir.LeU, ir.I32, target, last))
			call = f.NewBlock()
			next := f.NewBlock()
			b.Branch(inRange, call, next)
			b = next
		}
		actual := family.members[0].Sig
		packed := sig.Variadic || actual.Equal(sig)
		result := call.Emit(ir.CallIndirect, actual.Result, append(adaptArgs(call, args, packed, actual), target)...)
		returnAs(call, result, sig.Result)
	}
	f.Level, s.Func = ir.Os, f
	f.Compact()
	return s
}
