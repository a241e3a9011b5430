package link

import (
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/base/platform"
	"github.com/weircc/weir/internal/ir"
)

// nameOf returns how messages speak of a unit.
func nameOf(u *ir.Unit) string {
	if u.File == "" || u.File == u.Source {
		return u.Source
	}
	return fmt.Sprintf("%s (from %s)", u.File, u.Source)
}

func duplicateError(s *ir.Symbol, u *ir.Unit, g *global) error {
	hint := ""
	if isZero(s.Data) || isZero(g.best.Data) {
		hint = "; if a header defines it, declare it extern there, or compile with -fcommon"
	}
	return fmt.Errorf("duplicate symbol %q: defined in %s and in %s%s", s.Name, nameOf(g.from), nameOf(u), hint)
}

func isZero(d *ir.Data) bool { return d != nil && len(d.Chunks)+len(d.Addresses) == 0 }

// reportUndefined reports the symbols that are needed and missing, unless the
// host is to supply them.
func (r *resolver) reportUndefined() {
	if len(r.errs) > 0 {
		return
	}
	for _, g := range r.order {
		switch {
		case len(g.needers) == 0 || g.strength != undefined || ir.IsLayoutSymbol(g.name):
		case !r.job.Link.ImportUndefined || r.isEntry(g.name):
			r.errs = append(r.errs, r.undefinedError(g))
		case g.best.Sig != nil:
			g.best.ImportModule, g.best.ImportName, g.strength = "env", g.name, imported
		}
	}
	for _, u := range r.units {
		for _, s := range u.Symbols {
			if r.reached[s] && s.Linkage == ir.Internal && !s.Defined() && s.ImportName == "" {
				r.errs = append(r.errs, fmt.Errorf("undefined static symbol %q, needed by %s", s.Name, nameOf(u)))
			}
		}
	}
}

func (r *resolver) undefinedError(g *global) error {
	if r.isEntry(g.name) {
		return fmt.Errorf("undefined symbol %q, where the program starts; link a library with -mexec-model=reactor", g.name)
	}
	names := make([]string, len(g.needers))
	for i, u := range g.needers {
		names[i] = nameOf(u)
	}
	return fmt.Errorf("undefined symbol %q, needed by %s%s", g.name, strings.Join(names, ", "), platform.Foreign(g.name))
}
