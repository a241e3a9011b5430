package link

import (
	"slices"
	"strings"

	"github.com/weircc/weir/middle/internal/pgo"
)

// findLikelyTargets has each symbol that a profile has suggested stand for its function, if the
// program has that anyway. A wrong guess is harmless: the call is made only if the addresses agree.
func (r *resolver) findLikelyTargets() {
	if !slices.ContainsFunc(r.order, func(g *global) bool { return strings.HasPrefix(g.name, pgo.LikelyPrefix) }) {
		return
	}
	for _, u := range r.units {
		for _, s := range u.Symbols {
			if !r.reached[s] || s.Func == nil {
				continue
			}
			if g := r.globals[pgo.LikelyPrefix+pgo.NameOf(s, u).String()]; g != nil && g.strength == undefined && g.best.Sig != nil && g.best.Sig.Equal(s.Sig) {
				g.best, g.from, g.strength = s, u, strong
			}
		}
	}
}
