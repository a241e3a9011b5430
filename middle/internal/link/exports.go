package link

import (
	"cmp"
	"fmt"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
)

// addRequests enters a unit that refers to the symbols which the options name, so
// that they are found and kept like any others.
func (r *resolver) addRequests() *ir.Unit {
	u := &ir.Unit{Source: "the command line"}
	request := func(name string, linkage ir.Linkage) {
		u.Add(&ir.Symbol{Name: name, Linkage: linkage})
	}
	for _, name := range r.job.Link.Needed {
		request(name, ir.External)
	}
	if r.job.Link.Entry != "" {
		request(r.job.Link.Entry, ir.External)
	}
	for _, e := range r.job.Link.Exports {
		if e.IfDefined {
			request(e.Name, ir.Weak)
		} else {
			request(e.Name, ir.External)
		}
	}
	r.add(u, strong)
	return u
}

// reachExports comes once the objects and the members of archives are in.
func (r *resolver) reachExports(requests *ir.Unit) {
	for _, s := range requests.Symbols {
		r.reach(s, requests)
		r.noteFormat(nil, s, nil)
	}
	r.exports = append(r.exports, r.job.Link.Exports...)
	if !r.job.Link.ExportAll {
		return
	}
	for _, u := range r.units {
		for _, s := range u.Symbols {
			if s.Exposed() && s.ExportName == "" {
				r.exports = append(r.exports, job.Export{Name: s.Name})
				r.reach(s, u)
			}
		}
	}
}

// finishExports returns the symbols to add to the program for that.
func (r *resolver) finishExports() (aliases []*ir.Symbol, err error) {
	done := map[string]*ir.Symbol{}
	export := func(s *ir.Symbol, name string) {
		switch {
		case done[name] == s || s.ExportName == name:
		case s.ExportName == "":
			s.ExportName = name
		default:
			aliases = append(aliases, &ir.Symbol{Name: name, Sig: s.Sig, Alias: s, ExportName: name})
		}
		done[name] = s
	}
	for _, u := range r.units {
		for _, s := range u.Symbols {
			if s.Alias != nil && s.ExportName != "" && r.reached[s] {
				export(s.Alias, s.ExportName)
			}
		}
	}
	if entry, name := r.entry(); entry != nil {
		if entry.Func == nil {
			return nil, fmt.Errorf("the entry point %q is not a function of the program", entry.Name)
		}
		export(entry, name)
	}
	for _, e := range r.exports {
		// A function with the export_name attribute keeps that name, and gets no second.
		declared := r.globals[e.Name].best
		if s := r.lookup(declared); s != nil && (s.Defined() || ir.IsLayoutSymbol(s.Name)) {
			export(s, cmp.Or(declared.ExportName, e.Name))
		} else if !e.IfDefined {
			return nil, fmt.Errorf("cannot export %q: nothing defines it", e.Name)
		}
	}
	return aliases, nil
}
