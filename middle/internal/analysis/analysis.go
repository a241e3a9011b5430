// Package analysis finds facts that several passes need, and changes no code: the call
// graph with its effects, costs, and what branches imply. Memory has a package of its
// own, alias.
package analysis

import "github.com/weircc/weir/internal/ir"

// IsCold reports whether b seldom runs, or is on the way to an abnormal end.
func IsCold(b *ir.Block) bool {
	return b.Weight == ir.Rarely || b.Func.Sym.Is(ir.Cold) || b.Term().Op == ir.Unreachable || b.Term().Op == ir.Trap
}
