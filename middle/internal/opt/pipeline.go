// Package opt is the optimiser. Each pass has a file named for it, and this
// file lists them in order.
//
// A pass finds its function tidy (see Func.Tidy) and leaves it so.
package opt

import (
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/ir"
)

type pass struct {
	name string
	run  func(*optimizer)
}

var (
	inlinePass    = pass{"inline", inline}
	sroaPass      = pass{"sroa", sroa}
	simplifyPass  = pass{"simplify", simplify}
	dcePass       = pass{"dce", dce}
	cfgPass       = pass{"cfg", cleanGraph}
	threadPass    = pass{"thread", threadJumps}
	tailRecPass   = pass{"tailrec", loopTailCalls}
	selectPass    = pass{"select", formSelects}
	dsePass       = pass{"dse", dse}
	rotatePass    = pass{"rotate", rotateLoops}
	licmPass      = pass{"licm", hoistInvariants}
	flattenPass   = pass{"flatten", flattenLoops}
	strengthPass  = pass{"strength", reduceStrength}
	unrollPass    = pass{"unroll", unrollLoops}
	tailCallPass  = pass{"tailcalls", markTailCalls}
	vectorizePass = pass{"vectorize", vectorize}
	rangesPass    = pass{"ranges", joinRanges}
	sinkPass      = pass{"sink", sink}
	settlePass    = pass{"settle", settle}
)

// step is a pass in a pipeline. One that is marked ifChanged only cleans up: it
// is skipped unless some other pass has changed the function since it last ran.
type step struct {
	pass
	ifChanged bool
}

// early runs on callees before their callers, so that the inliner judges and
// copies code that is already clean.
var early = []step{
	{pass: inlinePass},
	{pass: sroaPass},
	{pass: cfgPass},
	{pass: simplifyPass},
	{pass: sroaPass},
	{pass: dcePass},
	{pass: cfgPass},
	{pass: threadPass},
	{pass: tailRecPass},
	{pass: rangesPass},
	{pass: selectPass},
	{pass: simplifyPass, ifChanged: true},
	{pass: dsePass},
	{pass: dcePass, ifChanged: true},
	{pass: cfgPass, ifChanged: true},
}

// late runs on the functions that remain after inlining.
var late = []step{
	{pass: settlePass},
	{pass: threadPass},
	{pass: rotatePass},
	{pass: simplifyPass, ifChanged: true},
	{pass: flattenPass},
	{pass: licmPass},
	{pass: vectorizePass},
	{pass: strengthPass},
	{pass: unrollPass},
	{pass: simplifyPass, ifChanged: true},
	{pass: dcePass, ifChanged: true},
	{pass: cfgPass, ifChanged: true},
	{pass: sinkPass},
	{pass: tailCallPass},
}

// At -O0 these honour always_inline and __builtin_constant_p, and do no more.
var (
	earlyO0 = []step{{pass: inlinePass}}
	lateO0  = []step{{pass: settlePass}}
)

// PassNames lists the passes that Options.Passes may name.
func PassNames() []string {
	var names []string
	for _, s := range slices.Concat(early, late) {
		if !slices.Contains(names, s.name) {
			names = append(names, s.name)
		}
	}
	return names
}

func namedSteps(names []string) ([]step, error) {
	all := slices.Concat(early, late)
	var steps []step
	for _, name := range names {
		i := slices.IndexFunc(all, func(s step) bool { return s.name == name })
		if i < 0 {
			return nil, fmt.Errorf("unknown pass %q; the passes are %s", name, strings.Join(PassNames(), ", "))
		}
		steps = append(steps, step{pass: all[i].pass})
	}
	return steps, nil
}

func pipelines(level ir.Level) (first, second []step) {
	if level == ir.O0 {
		return earlyO0, lateO0
	}
	return early, late
}
