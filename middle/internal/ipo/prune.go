package ipo

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/pass"
)

// Prune drops the symbols that no chain of references leads to from outside the
// unit. A cycle that nothing enters goes too.
func Prune(p *pass.Program) error {
	reached := analysis.Reachable(p.Unit)
	p.Retain(func(s *ir.Symbol) bool { return reached[s.Index] })
	p.Changed()
	return nil
}
