package opt

import "github.com/weircc/weir/internal/ir"

// RemoveUnreachable drops the symbols that no chain of references leads to from
// outside the unit. A cycle that nothing enters goes too.
func RemoveUnreachable(u *ir.Unit) {
	reached := reachable(u)
	u.Retain(func(s *ir.Symbol) bool { return reached[s.Index] })
}

func reachable(u *ir.Unit) []bool {
	reached := make([]bool, len(u.Symbols))
	var work []*ir.Symbol
	reach := func(s *ir.Symbol, _ *ir.Value) {
		if !reached[s.Index] {
			reached[s.Index] = true
			work = append(work, s)
		}
	}
	for _, s := range u.Symbols {
		if s.Root() || s.Exposed() {
			reach(s, nil)
		}
	}
	for len(work) > 0 {
		s := work[len(work)-1]
		work = work[:len(work)-1]
		s.References(reach)
	}
	return reached
}
