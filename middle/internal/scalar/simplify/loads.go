package simplify

import (
	"math/bits"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/analysis/alias"
	"github.com/weircc/weir/middle/internal/edit"
)

// loadSearch is the part of simplify that finds the value of a load in earlier
// loads and stores, by searching backwards along every path to it.
type loadSearch struct {
	// A search is only worth making if the location was accessed before. This
	// is a Bloom filter of the locations so far.
	seen []bool

	visited []int32 // by block id: the last search to pass
	search  int32
	budget  int
	sources []source
	work    []*ir.Block
}

// source is an access that gives the location its value at the end of a block.
type source struct {
	block *ir.Block
	value *ir.Value
}

// searchBudget bounds the operations that one search looks at.
const searchBudget = 300

func (l *loadSearch) reset(f *ir.Func) {
	l.seen = ir.Table(l.seen, 2<<bits.Len(uint(f.NumValues())))
	l.visited, l.search = ir.Table(l.visited, f.NumBlocks()), 0
}

// note records an access, and reports whether there may have been one before.
func (l *loadSearch) note(at alias.Location) bool {
	key := uint64(at.Base.ID)
	if at.Base.Op == ir.Addr {
		key = uint64(at.Base.Sym.Index) << 16
	}
	entry := &l.seen[scatter(key<<20^uint64(at.Offset>>3))&uint64(len(l.seen)-1)]
	before := *entry
	*entry = true
	return before
}

func (s *simplifier) reuseLoad(load *ir.Value) *ir.Value {
	l, at := &s.loads, s.memory.Accessed(load)
	if !l.note(at) && at.Base.Op != ir.Slot && !s.b.IsLoopHeader() {
		return load
	}
	l.budget = searchBudget
	access, stopped := s.scan(s.code, at)
	switch {
	case access != nil && (load.Type == ir.V128) != (access.Op != ir.MemFill && access.AccessType() == ir.V128):
		return load
	case access != nil:
		return s.takeFrom(access, load, at)
	case stopped || !crossable(s.b, at):
		return load
	}

	// Look along each incoming edge. If just one lacks the value, a load there
	// costs no more than this one did.
	l.sources = l.sources[:0]
	l.search++
	var lacking *ir.Block
	for _, e := range s.b.Preds {
		found := len(l.sources)
		if s.findSources(e.Block, load, at) {
			continue
		}
		if lacking != nil || len(s.b.Preds) == 1 || len(e.Block.Succs) != 1 || e.Block.ID >= s.b.ID || s.o.ForSize() || !s.surelyReached() {
			return load
		}
		lacking, l.sources = e.Block, l.sources[:found]
		l.search++ // what the failed search passed is still to be looked at
	}
	if lacking != nil {
		if !s.availableAt(load.Args[0], lacking) {
			return load
		}
		l.sources = append(l.sources, source{lacking, lacking.Insert(s.f.Clone(load))})
	}
	return s.mergeSources(load)
}

// crossable reports whether the location means the same before b as within it.
func crossable(b *ir.Block, at alias.Location) bool { return len(b.Preds) > 0 && at.Base.Block != b }

// surelyReached reports whether control gets from the top of the block to here.
func (s *simplifier) surelyReached() bool {
	return !slices.ContainsFunc(s.code, func(v *ir.Value) bool { return v.Op.Reads() && v.Op.Writes() })
}

func (s *simplifier) availableAt(v *ir.Value, b *ir.Block) bool {
	return v.Block == nil || s.dom.Dominates(v.Block, b)
}

// scan looks backwards through code for an access that covers the location. It
// stops at anything else that may write there.
func (s *simplifier) scan(code []*ir.Value, at alias.Location) (access *ir.Value, stopped bool) {
	if s.loads.budget -= 2; s.loads.budget < 0 {
		return nil, true
	}
	for i := len(code) - 1; i >= 0; i-- {
		v := code[i]
		if s.loads.budget--; s.loads.budget < 0 {
			return nil, true
		}
		switch v.Op {
		case ir.Load:
			if base := v.Args[0]; (base == at.Base || base.Op != ir.Load && base.Op != ir.Param) && !v.Has(ir.Volatile) {
				if there := s.memory.Accessed(v); there.Size == at.Size && there.Covers(at) {
					return v, true
				}
			}
		case ir.Store:
			if there := s.memory.Accessed(v); there.Covers(at) && !v.Has(ir.Volatile) {
				return v, true
			} else if s.memory.Feeds(there, at) {
				return nil, true
			}
		default:
			if v.Op == ir.MemFill && v.Args[1].Op == ir.Const && !v.Has(ir.Volatile) && s.memory.Region(v, 0).Covers(at) {
				return v, true
			}
			if v.Op.Writes() && s.memory.MayChange(v, at) {
				return nil, true
			}
		}
	}
	return nil, false
}

// held returns the value that a load or store leaves in memory.
func held(access *ir.Value) *ir.Value {
	if access.Op == ir.Store {
		return access.Args[1].Resolve()
	}
	return access
}

// takeFrom returns the value of a load from a dominating access that covers it.
func (s *simplifier) takeFrom(access, load *ir.Value, at alias.Location) *ir.Value {
	switch {
	case access.Op == ir.MemFill:
		return edit.Extract(s, load, s.f.Const(ir.I64, ir.RepeatByte(access.Args[1].Aux)), 0)
	case access.Op == ir.Load && access.Type == load.Type && access.Width == load.Width:
		return access
	}
	return edit.Extract(s, load, held(access), at.Offset-s.memory.Accessed(access).Offset)
}

// findSources adds the accesses that give the location its value at the end of
// start, and reports whether every path has one.
func (s *simplifier) findSources(start *ir.Block, load *ir.Value, at alias.Location) bool {
	l := &s.loads
	for l.work = append(l.work[:0], start); len(l.work) > 0; {
		b := l.work[len(l.work)-1]
		l.work = l.work[:len(l.work)-1]
		if l.visited[b.ID] == l.search {
			continue
		}
		l.visited[b.ID] = l.search
		// Round a loop to the current block, the search ends at the load itself.
		access, stopped := s.scan(b.Code, at)
		switch {
		case access != nil && access.Op != ir.MemFill && access.AccessType() == load.Type && access.AccessSize() == at.Size:
			l.sources = append(l.sources, source{b, held(access)})
		case stopped || !crossable(b, at) || len(b.Preds) > l.budget:
			return false
		default:
			for _, e := range b.Preds {
				l.work = append(l.work, e.Block)
			}
		}
	}
	return true
}

// mergeSources returns the value of the load, through phis if sources differ.
func (s *simplifier) mergeSources(load *ir.Value) *ir.Value {
	l := &s.loads
	var sole *ir.Value
	for _, from := range l.sources {
		if from.value != load && from.value != sole {
			if sole != nil {
				return edit.Extract(s, load, s.phiOfSources(load.Type), 0)
			}
			sole = from.value
		}
	}
	switch {
	case sole == nil:
		return load
	case !s.availableAt(sole, s.b):
		return edit.Extract(s, load, s.phiOfSources(load.Type), 0)
	case sole.Op == ir.Load && sole.Width == load.Width:
		return sole
	}
	return edit.Extract(s, load, sole, 0)
}

// phiOfSources merges the sources on their ways to the current block.
func (s *simplifier) phiOfSources(t ir.Type) *ir.Value {
	atEnd := make(map[*ir.Block]*ir.Value, 2*len(s.loads.sources))
	for _, from := range s.loads.sources {
		atEnd[from.block] = from.value
	}
	var atStart func(b *ir.Block) *ir.Value
	atStart = func(b *ir.Block) *ir.Value {
		phi := b.NewPhi(t) // if it is needless, it goes when the pass ends
		if atEnd[b] == nil {
			atEnd[b] = phi
		}
		for _, e := range b.Preds {
			x := atEnd[e.Block]
			if x == nil {
				x = atStart(e.Block)
			}
			phi.Args = append(phi.Args, x)
		}
		return phi
	}
	return atStart(s.b)
}
