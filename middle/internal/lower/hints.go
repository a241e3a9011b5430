package lower

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// keptPromises returns the marks of a function that still hold under the calling
// convention, which passes some results and arguments through memory.
func (types typeTable) keptPromises(function *ctype, marks ir.Marks) ir.Marks {
	inMemory := func(t uint32) bool { how, _ := types.classify(types[t]); return how == indirect }
	switch {
	case marks&(ir.Pure|ir.Constant) == 0:
		return marks
	case types.signature(function).Result == ir.Void:
		return marks &^ (ir.Pure | ir.Constant)
	case function.Variadic || function.Unprototyped || slices.ContainsFunc(function.Params, inMemory):
		marks &^= ir.Constant
	}
	return marks | ir.Pure
}

// unlikelyTarget returns where a test of e seldom goes, or nil.
func unlikelyTarget(e *astpb.Expr, yes, no *ir.Block) *ir.Block {
	if b := e.GetBuiltin(); b != nil && b.Kind == astpb.Builtin_EXPECT {
		return pick(b.Args[1].Value == 0, yes, no)
	}
	return nil
}

// weighBlocks marks the blocks that only unlikely edges lead to.
func (l *lowerer) weighBlocks() {
	edges := map[*ir.Block]int{}
	for _, b := range l.unlikely {
		if edges[b]++; edges[b] == len(b.Preds) {
			b.Weight = ir.Rarely
		}
	}
}
