package ssa

import (
	"slices"
	"sort"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
)

// solver finds the value of one variable at a time in any block.
type solver struct {
	graph   *ir.Func
	dom     flow.Dom
	haveDom bool

	// The dominance frontiers, as lists through one array. They are found when
	// first needed.
	frontiers []int32 // by block id: one more than an index into links, or 0
	links     []link

	t        ir.Type
	reads    []access
	sites    []site
	siteOf   []int32  // by block id: one more than an index into sites, or 0
	regions  []region // empty until the frontier has been followed
	unfilled []*ir.Value
	scratch  []int32

	liveIn []int32 // by block id: the last search that found the variable live there
	search int32
	work   []*ir.Block
}

type link struct {
	block *ir.Block
	next  int32
}

// site is a block where the variable gets a new value.
type site struct {
	block   *ir.Block
	joins   bool // different values may arrive
	phi     *ir.Value
	written *ir.Value // nil if it only joins
}

// region is the blocks from a place in the dominator tree's preorder up to the
// next region, whose nearest dominating site is the same.
type region struct{ start, site int32 }

func (s *solver) prepare(f *ir.Func) {
	s.graph, s.haveDom, s.frontiers, s.sites = f, false, s.frontiers[:0], s.sites[:0]
	s.siteOf, s.liveIn, s.search = ir.Table(s.siteOf, f.NumBlocks()), ir.Table(s.liveIn, f.NumBlocks()), 0
}

func (s *solver) dominators() *flow.Dom {
	if !s.haveDom {
		s.dom.Compute(s.graph)
		s.haveDom = true
	}
	return &s.dom
}

func (s *solver) begin(t ir.Type) {
	for _, site := range s.sites {
		s.siteOf[site.block.ID] = 0
	}
	s.t, s.sites, s.regions = t, s.sites[:0], s.regions[:0]
}

func (s *solver) siteAt(b *ir.Block) *site {
	if s.siteOf[b.ID] == 0 {
		s.sites = append(s.sites, site{block: b})
		s.siteOf[b.ID] = int32(len(s.sites))
	}
	return &s.sites[s.siteOf[b.ID]-1]
}

// valueIn returns the value at the start or the end of b.
func (s *solver) valueIn(b *ir.Block, atEnd bool) *ir.Value {
	dom := s.dominators()
	if len(s.regions) == 0 {
		// Most variables are written once, before all their reads.
		if len(s.sites) == 1 && (atEnd || s.sites[0].block != b) && dom.Dominates(s.sites[0].block, b) {
			return s.sites[0].written
		}
		s.addJoins()
		s.divide()
	}
	if !atEnd {
		if s.siteOf[b.ID] != 0 && s.siteAt(b).joins {
			return s.phiAt(s.siteAt(b))
		}
		if b = dom.Parent(b); b == nil {
			return s.graph.Undef(s.t)
		}
	}
	place, _ := dom.Span(b)
	nearest := s.regions[sort.Search(len(s.regions), func(i int) bool { return s.regions[i].start > place })-1].site
	switch {
	case nearest == 0:
		return s.graph.Undef(s.t)
	case s.sites[nearest-1].written != nil:
		return s.sites[nearest-1].written
	}
	return s.phiAt(&s.sites[nearest-1])
}

func (s *solver) phiAt(site *site) *ir.Value {
	if site.phi == nil {
		site.phi = s.graph.NewValueN(ir.Phi, s.t, len(site.block.Preds))
		site.block.AddPhi(site.phi)
		s.unfilled = append(s.unfilled, site.phi)
	}
	return site.phi
}

func (s *solver) fillPhis() {
	for len(s.unfilled) > 0 {
		phi := s.unfilled[len(s.unfilled)-1]
		s.unfilled = s.unfilled[:len(s.unfilled)-1]
		for i, e := range phi.Block.Preds {
			phi.Args[i] = s.valueIn(e.Block, true)
		}
	}
}

// addJoins makes sites of the iterated dominance frontier of the writes.
func (s *solver) addJoins() {
	if len(s.frontiers) == 0 {
		s.findFrontiers()
	}
	pruned := s.findLiveness()
	for i := 0; i < len(s.sites); i++ {
		for l := s.frontiers[s.sites[i].block.ID]; l != 0; l = s.links[l-1].next {
			if b := s.links[l-1].block; !pruned || s.liveIn[b.ID] == s.search {
				s.siteAt(b).joins = true
			}
		}
	}
}

// findLiveness marks the blocks that the variable is live into, unless they are
// many. A short-lived variable then does not follow a long chain of frontiers.
func (s *solver) findLiveness() bool {
	const budgetPerAccess = 16
	s.search++
	s.work = s.work[:0]
	reach := func(b *ir.Block, atEnd bool) {
		if s.liveIn[b.ID] != s.search && (!atEnd || s.siteOf[b.ID] == 0) {
			s.liveIn[b.ID], s.work = s.search, append(s.work, b)
		}
	}
	for _, read := range s.reads {
		reach(read.block, read.atEnd)
	}
	for i, budget := 0, budgetPerAccess*(len(s.reads)+len(s.sites)); i < len(s.work); i++ {
		if budget -= len(s.work[i].Preds); budget < 0 {
			return false
		}
		for _, e := range s.work[i].Preds {
			reach(e.Block, true)
		}
	}
	return true
}

func (s *solver) findFrontiers() {
	s.frontiers, s.links = ir.Table(s.frontiers, s.graph.NumBlocks()), s.links[:0]
	for _, join := range s.graph.Blocks {
		for _, e := range join.Preds {
			for b := e.Block; b != s.dom.Parent(join); b = s.dom.Parent(b) {
				head := &s.frontiers[b.ID]
				if *head != 0 && s.links[*head-1].block == join {
					break
				}
				s.links = append(s.links, link{join, *head})
				*head = int32(len(s.links))
			}
		}
	}
}

// divide cuts the preorder into regions.
func (s *solver) divide() {
	starts := s.scratch[:0]
	for _, site := range s.sites {
		start, _ := s.dom.Span(site.block)
		starts = append(starts, start)
	}
	slices.Sort(starts)
	s.regions = append(s.regions, region{0, 0})
	open := starts[:0] // the sites around the current place; never more than have been read
	closeUpTo := func(place int32) {
		for len(open) > 0 {
			_, end := s.dom.Span(s.sites[open[len(open)-1]-1].block)
			if end > place {
				return
			}
			outer := int32(0)
			if open = open[:len(open)-1]; len(open) > 0 {
				outer = open[len(open)-1]
			}
			s.regions = append(s.regions, region{end, outer})
		}
	}
	for _, start := range starts {
		closeUpTo(start)
		site := s.siteOf[s.dom.Preorder[start].ID]
		open, s.regions = append(open, site), append(s.regions, region{start, site})
	}
	closeUpTo(int32(len(s.dom.Preorder)))
	s.scratch = starts
}
