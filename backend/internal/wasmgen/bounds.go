package wasmgen

import (
	"github.com/weircc/weir/internal/ir"
)

// boundsSharing lets several accesses from one base pass a single bounds check.
//
// wazero checks every access, unless it has checked the same base up to an
// equal or higher offset on the way, with no loop's header in between. So
// before the first access of a group goes a probe: a load of the group's highest
// byte, whose result is dropped. wazero keeps its check and discards the load.
//
// A probe must not trap where the program would not. So it covers only accesses
// that are sure to follow, those to the frame or to static data, and those within the
// padding that follows every object.
type boundsSharing struct {
	latest  []int32 // by base id: one more than an index into checks, or 0
	checks  []check
	leaders []int32 // by access id: one more than the index of the check it starts
	pins    pinning
	spare   []step
}

// check is an access that needs one, because it reaches further than those of
// its base that dominate it.
type check struct {
	block    *ir.Block
	end      int64
	previous int32 // the dominating check of the base, like latest
	leader   int32 // the index of the group's first

	// Of a leader.
	calls int     // the number of calls before it in its block
	probe int64   // how far the group reaches
	saved float64 // how many checks the probe saves, each time that it runs
}

// The checks that a probe must save to be worth its bytes, and the load that other engines make of it.
const (
	minSavedInLoop = 0.2
	minSaved       = 0.3
)

func shareBoundsChecks(g *generator) {
	if !g.f.Level.ForSpeed() {
		return
	}
	s := &g.bounds
	s.latest, s.leaders = ir.Table(s.latest, g.f.NumValues()), ir.Table(s.leaders, g.f.NumValues())
	s.checks = s.checks[:0]
	s.pins.reset(g.f, &g.legal.Heat)
	for _, b := range g.legal.Dom.Preorder {
		calls := 0
		for _, st := range g.schedule.of(b) {
			switch {
			case st.kind != apply:
			case st.v.Op.IsCall() || st.v.Op == ir.MemGrow:
				calls++
			case st.v.Op == ir.Load || st.v.Op == ir.Store:
				g.noteAccess(st.v, calls)
			}
		}
	}
	g.insertProbes()
}

func (g *generator) noteAccess(v *ir.Value, calls int) {
	s, base := &g.bounds, v.Args[0]
	if base.Op == ir.Undef || base.Op == ir.Addr || base.Op == ir.Const && base.Aux != 0 {
		return // it is in no local
	}
	latest := &s.latest[base.ID]
	for *latest != 0 && !g.legal.Dom.Dominates(s.checks[*latest-1].block, v.Block) {
		*latest = s.checks[*latest-1].previous
	}
	c := check{block: v.Block, end: v.Aux + v.AccessSize(), previous: *latest, leader: int32(len(s.checks))}
	if *latest != 0 {
		before := s.checks[*latest-1]
		leader := &s.checks[before.leader]
		covered := c.end <= before.end
		if (covered || g.mayProbe(leader, base, c, calls)) && s.pins.carry(base, before.block, v.Block) {
			if covered {
				return
			}
			leader.probe, c.leader = max(leader.probe, c.end), before.leader
			leader.saved += g.legal.Heat.Of(v.Block) / g.legal.Heat.Of(leader.block)
		}
	}
	if int(c.leader) == len(s.checks) {
		c.calls, s.leaders[v.ID] = calls, c.leader+1
	}
	s.checks = append(s.checks, c)
	*latest = int32(len(s.checks))
}

// mayProbe reports whether the check of a leader may reach as far as that of a later access.
func (g *generator) mayProbe(leader *check, base *ir.Value, later check, calls int) bool {
	frame, size := g.legal.Frame()
	return later.end <= leader.end+g.Padding || leader.block == later.block && leader.calls == calls ||
		base == frame && later.end <= size || base.Op == ir.Const && later.end <= g.StaticEnd
}

// probeEnd returns how far the probe before an access reaches, or 0 for none.
func (g *generator) probeEnd(v *ir.Value) int64 {
	if g.bounds.leaders[v.ID] == 0 {
		return 0
	}
	c := g.bounds.checks[g.bounds.leaders[v.ID]-1]
	if c.saved >= minSaved || c.saved >= minSavedInLoop && g.legal.Loops.Of(v.Block) != nil {
		return c.probe
	}
	return 0
}

func (g *generator) insertProbes() {
	s, steps := &g.schedule, g.bounds.spare[:0]
	for _, b := range g.f.Blocks {
		start := len(steps)
		steps = g.bounds.pins.appendSteps(steps, b)
		for _, st := range s.of(b) {
			if st.kind == apply {
				if end := g.probeEnd(st.v); end != 0 {
					g.f.At(st.v)
					base := st.v.Args[0]
					probe := g.f.NewLoad(ir.I32, ir.U8, base, end-1)
					steps = append(steps, step{baseStep(base), base}, step{apply, probe}, step{drop, probe})
				}
			}
			steps = append(steps, st)
		}
		s.blocks[b.ID] = stepRange{int32(start), int32(len(steps))}
	}
	s.steps, g.bounds.spare = steps, s.steps
}
