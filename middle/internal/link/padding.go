package link

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
)

const (
	// The allocator defines this if it leaves ir.Padding bytes free at the top of memory.
	paddingName = "__heap_padding"
	wasiModule  = "wasi_snapshot_preview1"
)

// isPadded reports whether no object can lie at the very top of memory. Only that allocator
// may then know where the heap is, and no host may bring pointers of its own.
func (r *resolver) isPadded() bool {
	entry, _ := r.entry()
	if r.job.Link.ImportMemory || r.job.Link.ExportTable || entry == nil || len(entry.Sig.Params) > 0 {
		return false
	}
	for place, u := range r.units {
		pads := place >= r.firstLibrary && slices.ContainsFunc(u.Symbols, func(s *ir.Symbol) bool { return s.Name == paddingName })
		for _, s := range u.Symbols {
			switch {
			case ir.IsLayoutSymbol(s.Name) && !pads:
				return false
			case !r.reached[s]:
			case s.ImportName != "" && s.ImportModule != wasiModule, s.ExportName != "" && s != entry:
				return false
			case s.Func != nil && !pads && (s.Func.Uses(ir.MemGrow) || place < r.firstLibrary && s.Func.Uses(ir.MemSize)):
				return false
			}
		}
	}
	return true
}
