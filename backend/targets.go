package backend

import (
	"github.com/weircc/weir/backend/internal/llj"
	"github.com/weircc/weir/backend/internal/regalloc"
	"github.com/weircc/weir/backend/internal/tac"
	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// These targets are not WebAssembly. What one cannot express goes to report, and
// the result is then diag.ErrReported.

// RegisterOptions controls AllocateRegisters.
type RegisterOptions = regalloc.Options

// AllocateRegisters fits the one function of u, which it uses up, to a machine
// that runs Pseudo Assembly.
func AllocateRegisters(u *ir.Unit, options RegisterOptions, report func(diag.Diagnostic)) (*regalloc.Allocation, error) {
	return regalloc.Allocate(u, options, report)
}

// Java returns a TypedRefs program as LLJ, in the layout of -O0 or the default one.
func Java(tree *trefast.Tree, o0 bool, report func(diag.Diagnostic)) (string, error) {
	return llj.Generate(tree, o0, report)
}

// Temps is a way to name temporaries.
type Temps = tac.Temps

// TempsNames lists the ways in order.
var TempsNames = [...]string{tac.Naive: "naive", tac.Stack: "stack", tac.Weighted: "weighted"}

// ThreeAddress returns the listing of a C unit.
func ThreeAddress(decls []*astpb.Decl, temps Temps, report func(diag.Diagnostic)) (string, error) {
	return tac.Listing(decls, temps, report)
}
