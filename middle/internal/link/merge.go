package link

import (
	"fmt"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/parallel"
)

// merge makes one unit of the reached definitions. It also returns the
// functions that binding has given something new to simplify.
func (r *resolver) merge() (program *ir.Unit, stale map[*ir.Func]bool, err error) {
	r.finishStartup()
	program = &ir.Unit{Source: r.units[0].Source}
	for _, u := range r.units {
		program.Casts = append(program.Casts, u.Casts...)
		for _, s := range u.Symbols {
			if s.Alias != nil && s.Alias.ExportName == "" {
				s.Alias.ExportName = s.ExportName
			}
		}
		for _, s := range u.Symbols {
			if r.reached[s] && s.Alias == nil && (s.Defined() || r.lookup(s) == s) {
				program.Add(s)
			}
		}
	}
	bindings := make([]binding, len(program.Symbols))
	err = parallel.Each(len(bindings), func(i int) error { return bindings[i].bind(r, program.Symbols[i]) })
	stale = map[*ir.Func]bool{}
	for i, s := range program.Symbols {
		s.Linkage, stale[s.Func] = ir.Internal, bindings[i].stale && s.Func != nil && s.Func.Level != ir.O0
		program.Casts = append(program.Casts, bindings[i].casts...)
	}
	return program, stale, err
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
	if s.Func != nil && adaptDirectCalls(s.Func) {
		b.stale = true
	}
	return nil
}
