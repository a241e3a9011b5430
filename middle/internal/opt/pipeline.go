// Package opt is the optimiser. Each pass has a file named for it, and this
// file lists them in order. The rules of simplify have files by subject.
//
// A pass finds its function tidy (see Func.Tidy) and leaves it so.
package opt

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/ir"
)

var passes = map[string]func(*optimizer){
	"cfg":       cleanGraph,
	"dce":       dce,
	"dse":       dse,
	"flatten":   flattenLoops,
	"inline":    inline,
	"licm":      hoistInvariants,
	"ranges":    joinRanges,
	"rotate":    rotateLoops,
	"select":    formSelects,
	"settle":    settle,
	"simplify":  simplify,
	"sink":      sink,
	"sroa":      sroa,
	"strength":  reduceStrength,
	"tailcalls": markTailCalls,
	"tailrec":   loopTailCalls,
	"thread":    threadJumps,
	"unroll":    unrollLoops,
	"vectorize": vectorize,
}

// step is a pass in a pipeline. One that is marked ifChanged only cleans up: it
// is skipped unless some other pass has changed the function since it last ran.
type step struct {
	name      string
	ifChanged bool
}

// early runs on callees before their callers, so that the inliner judges and
// copies code that is already clean.
var early = []step{
	{name: "inline"},
	{name: "sroa"},
	{name: "cfg"},
	{name: "simplify"},
	{name: "sroa"},
	{name: "dce"},
	{name: "cfg"},
	{name: "thread"},
	{name: "tailrec"},
	{name: "ranges"},
	{name: "select"},
	{name: "simplify", ifChanged: true},
	{name: "dse"},
	{name: "dce", ifChanged: true},
	{name: "cfg", ifChanged: true},
}

// late runs on the functions that remain after inlining.
var late = []step{
	{name: "settle"},
	{name: "thread"},
	{name: "rotate"},
	{name: "simplify", ifChanged: true},
	{name: "flatten"},
	{name: "licm"},
	{name: "vectorize"},
	{name: "strength"},
	{name: "unroll"},
	{name: "simplify", ifChanged: true},
	{name: "dce", ifChanged: true},
	{name: "cfg", ifChanged: true},
	{name: "sink"},
	{name: "tailcalls"},
}

// At -O0 these honour always_inline and __builtin_constant_p, and do no more.
var (
	earlyO0 = []step{{name: "inline"}}
	lateO0  = []step{{name: "settle"}}
)

func pipelines(level ir.Level) (first, second []step) {
	if level == ir.O0 {
		return earlyO0, lateO0
	}
	return early, late
}

// PassNames lists the passes that Options.Passes may name.
func PassNames() []string { return slices.Sorted(maps.Keys(passes)) }

// CheckPasses returns an error if a name is no pass's.
func CheckPasses(names []string) error {
	for _, name := range names {
		if passes[name] == nil {
			return fmt.Errorf("unknown pass %q; the passes are %s", name, strings.Join(PassNames(), ", "))
		}
	}
	return nil
}
