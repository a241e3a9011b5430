// Package opt is the optimiser: this file lists every pass, and the order in which they
// run. The passes themselves are in scalar, loop and ipo.
package opt

import (
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/ipo"
	"github.com/weircc/weir/middle/internal/loop"
	"github.com/weircc/weir/middle/internal/pass"
	"github.com/weircc/weir/middle/internal/pgo"
	"github.com/weircc/weir/middle/internal/scalar"
	"github.com/weircc/weir/middle/internal/scalar/simplify"
)

// row describes a pass, which works either on one function or on a whole program.
type row struct {
	name     string
	function func(*pass.Context)
	program  func(*pass.Program) error

	// If a pass asks to be cleaned up after, these run, and then it has another go, up
	// to repeats times.
	cleanUp []string
	repeats int

	linked bool // it must see all of a program
}

var table = []row{
	{name: "cfg", function: scalar.CleanGraph},
	{name: "dce", function: scalar.RemoveDeadValues},
	{name: "dispatch", function: scalar.SwitchOnIndex, cleanUp: []string{"dce", "cfg"}},
	{name: "dse", function: scalar.RemoveDeadStores},
	{name: "peel", function: scalar.PeelSwitches, cleanUp: []string{"cfg"}},
	{name: "ranges", function: scalar.JoinRanges},
	{name: "select", function: scalar.FormSelects, cleanUp: []string{"cfg"}},
	{name: "settle", function: scalar.Settle, cleanUp: []string{"simplify"}},
	{name: "simplify", function: simplify.Run},
	{name: "sink", function: scalar.Sink},
	{name: "sroa", function: scalar.ReplaceAggregates},
	{name: "tailcalls", function: scalar.MarkTailCalls},
	{name: "tailrec", function: scalar.LoopTailCalls},
	{name: "thread", function: scalar.ThreadJumps, cleanUp: []string{"cfg"}, repeats: 2},
	{name: "trace", function: scalar.FormTraces, cleanUp: []string{"cfg", "simplify", "dce"}},
	{name: "weights", function: scalar.SpreadWeights},

	{name: "flatten", function: loop.Flatten, cleanUp: []string{"simplify", "sroa", "dce", "cfg"}, repeats: 2},
	{name: "licm", function: loop.HoistInvariants},
	{name: "nest", function: loop.Nest, cleanUp: []string{"licm"}},
	{name: "rotate", function: loop.Rotate, cleanUp: []string{"cfg"}},
	{name: "strength", function: loop.ReduceStrength, cleanUp: []string{"dce"}},
	{name: "unroll", function: loop.Unroll},
	{name: "vectorize", function: loop.Vectorize, cleanUp: []string{"simplify", "licm"}},

	{name: "expand", function: ipo.ExpandBuiltins, cleanUp: []string{"simplify"}},
	{name: "inline", function: ipo.Inline},
	{name: "libinline", function: ipo.InlineBuiltins, cleanUp: []string{"cfg", "simplify", "dce", "cfg"}},

	{name: "arguments", program: ipo.TrimArguments},
	{name: "builtins", program: ipo.MarkBuiltins},
	{name: "casts", program: ipo.AdaptCastCalls, linked: true},
	{name: "constdata", program: ipo.FindConstantData},
	{name: "count", program: pgo.AddCounters},
	{name: "profile", program: pgo.ApplyProfile},
	{name: "longjmp", program: ipo.LowerLongjmp, linked: true},
	{name: "twins", program: ipo.MergeConstants},
	{name: "prune", program: ipo.Prune},
}

// A pipeline is a list of passes. One with a question mark only cleans up: it is skipped
// unless some other pass has changed the function since it last ran.
var (
	// These come before and after the rest.
	unitStart    = byLevel{"prune count profile", "prune count profile arguments constdata"}
	programStart = "arguments constdata twins"
	programEnd   = "casts longjmp"

	// early runs on callees before their callers, so that the inliner judges and copies
	// code that is already clean. At -O0 it honours always_inline, and does no more.
	early = byLevel{"inline", "weights inline sroa cfg simplify sroa dce cfg thread tailrec ranges select simplify? dse dce? cfg?"}

	// In a program, builtins stay calls until the code around them is clean.
	earlyInProgram = byLevel{early.plain, early.optimising + " expand libinline"}

	// late runs on the functions that remain after inlining.
	late = byLevel{"settle", "settle dispatch peel thread rotate simplify? flatten licm vectorize strength unroll simplify? dce? cfg? trace nest cfg? sink tailcalls"}
)

// byLevel has a pipeline for -O0, and one for all other levels.
type byLevel struct{ plain, optimising string }

// step is a pass in a pipeline.
type step struct {
	*row
	place     int // in the table
	ifChanged bool
}

func stepNamed(name string) step {
	name, ifChanged := strings.CutSuffix(name, "?")
	place := slices.IndexFunc(table, func(r row) bool { return r.name == name })
	return step{&table[place], place, ifChanged}
}

func steps(names ...string) (list []step) {
	for _, name := range names {
		list = append(list, stepNamed(name))
	}
	return list
}

func parse(pipeline string) []step { return steps(strings.Fields(pipeline)...) }

// parse returns the steps for each level.
func (p byLevel) parse() func(ir.Level) []step {
	plain, optimising := parse(p.plain), parse(p.optimising)
	return func(level ir.Level) []step {
		if level == ir.O0 {
			return plain
		}
		return optimising
	}
}

// PassNames lists the passes that Job.Passes may name.
func PassNames() (names []string) {
	for _, r := range table {
		names = append(names, r.name)
	}
	slices.Sort(names)
	return names
}

// CheckPasses returns an error if a name is no pass's.
func CheckPasses(names []string) error {
	for _, name := range names {
		if !slices.Contains(PassNames(), name) {
			return fmt.Errorf("unknown pass %q; the passes are %s", name, strings.Join(PassNames(), ", "))
		}
	}
	return nil
}
