package link

import (
	"fmt"

	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/opt"
)

// merge makes one unit of the reached definitions, and tells where each is from.
func (r *resolver) merge() (program *ir.Unit, origins []opt.Origin, err error) {
	defer r.job.Times.Start("link", "merge").Stop()
	r.finishStartup()
	r.findLikelyTargets()
	aliases, err := r.finishExports()
	if err != nil {
		return nil, nil, err
	}
	program = &ir.Unit{Source: r.units[0].Source}
	for place, u := range r.units {
		for _, c := range u.Casts {
			// What the library stores as data, it takes back as the type that it had.
			if place < r.firstLibrary || c.From != nil && c.To != nil {
				program.Casts = append(program.Casts, c)
			}
		}
		for _, s := range u.Symbols {
			if r.reached[s] && s.Alias == nil && (s.Defined() || r.lookup(s) == s) {
				program.Add(s)
				origins = append(origins, opt.Origin{Unit: place, Library: place >= r.firstLibrary})
			}
		}
	}
	bindings := make([]binding, len(program.Symbols))
	err = parallel.Each(len(bindings), func(i int) error { return bindings[i].bind(r, program.Symbols[i]) })
	for i, s := range program.Symbols {
		s.Linkage, s.Marks, origins[i].Stale = ir.Internal, s.Marks&^ir.Common, bindings[i].stale || r.stale[s]
		program.Casts = append(program.Casts, bindings[i].casts...)
	}
	for _, alias := range aliases {
		program.Add(alias).Linkage = ir.Internal
		origins = append(origins, origins[alias.Alias.Index])
	}
	return program, origins, err
}

// binding is the outcome of pointing one definition at the program's symbols.
type binding struct {
	stale bool
	casts []ir.Cast
}

func (b *binding) bind(r *resolver, s *ir.Symbol) (err error) {
	s.References(func(declared *ir.Symbol, call *ir.Value) {
		switch actual := r.lookup(declared); {
		case actual == nil:
			b.stale = true
		case call != nil && actual.Sig == nil:
			err = fmt.Errorf("%s calls %q, which is defined as a variable", s.Name, actual.Name)
		case call == nil && declared.Sig != nil && actual.Sig != nil && !actual.Sig.Equal(declared.Sig):
			b.casts = append(b.casts, ir.Cast{From: actual.Sig, To: declared.Sig})
		}
	})
	if err != nil {
		return err
	}
	s.Rebind(r.lookup)
	if s.Func != nil && edit.AdaptDirectCalls(s.Func) {
		b.stale = true
	}
	return nil
}
