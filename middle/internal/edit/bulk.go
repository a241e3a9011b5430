package edit

import "github.com/weircc/weir/internal/ir"

// maxBulkSize is the size of the largest copy or fill that is split into
// single accesses.
const maxBulkSize = 96

// IsSmallBulk reports whether op on args is a copy or fill that single accesses can do.
func IsSmallBulk(op ir.Op, args []*ir.Value) bool {
	return (op == ir.MemCopy || op == ir.MemFill && args[1].Op == ir.Const) && args[2].Op == ir.Const && args[2].Unsigned() <= maxBulkSize
}
