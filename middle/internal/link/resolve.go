package link

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle/internal/opt"
)

// strength ranks the symbols that compete for one name.
type strength uint8

const (
	undefined strength = iota
	imported
	inlineCopy
	libraryWeak
	library
	weak
	common
	strong
)

// global is what is known of a name that units share.
type global struct {
	name     string
	best     *ir.Symbol
	from     *ir.Unit // that of best
	strength strength

	reached bool
	needers []*ir.Unit // the first few to need it from reachable code, and not weakly
}

type resolver struct {
	job          *job.Job
	units        []*ir.Unit
	firstLibrary int // the units from here on are the C library's
	globals      map[string]*global
	order        []*global

	reached map[*ir.Symbol]bool
	stale   map[*ir.Symbol]bool // worth optimising anew
	work    []definition        // reached, but not yet looked into
	missing []string            // to ask the library for
	errs    []error

	startup startup
	exports []job.Export
}

type definition struct {
	sym  *ir.Symbol
	unit *ir.Unit
}

// resolve finds the definition of every symbol that the program can reach.
// Functions that it cannot reach are never decoded.
func resolve(in Inputs, j *job.Job) (*resolver, error) {
	r := &resolver{job: j, globals: map[string]*global{}, reached: map[*ir.Symbol]bool{}, stale: map[*ir.Symbol]bool{}}
	for _, u := range in.Objects {
		r.add(u, strong)
	}
	requests := r.addRequests()
	r.addMembers(in.Members)
	r.reachExports(requests)
	r.addStartup(in.Library != nil)
	r.firstLibrary = len(r.units)
	for _, u := range r.units {
		r.reachRoots(u)
	}
	for len(r.work)+len(r.missing) > 0 && len(r.errs) == 0 {
		if err := r.explore(); err != nil {
			return nil, err
		}
		if err := r.askLibrary(in.Library); err != nil {
			return nil, err
		}
	}
	r.reportUndefined()
	const maxErrors = 20
	return r, errors.Join(r.errs[:min(len(r.errs), maxErrors)]...)
}

func (r *resolver) global(name string) *global {
	g := r.globals[name]
	if g == nil {
		g = &global{name: name}
		r.globals[name], r.order = g, append(r.order, g)
	}
	return g
}

// add enters a unit, whose ordinary definitions have the given strength.
func (r *resolver) add(u *ir.Unit, ordinary strength) {
	r.units = append(r.units, u)
	for _, s := range u.Symbols {
		if s.Linkage == ir.Internal {
			continue
		}
		r.wrap(s)
		g, offered := r.global(s.Name), strengthOf(s, ordinary)
		if offered == strong && g.strength == strong && !r.job.Link.AllowDuplicates {
			r.errs = append(r.errs, duplicateError(s, u, g))
		}
		if offered == common && g.strength == common {
			align := max(s.Data.Align, g.best.Data.Align)
			s.Data.Align, g.best.Data.Align = align, align
		}
		if g.best == nil || offered > g.strength || offered == common && g.strength == common && s.Data.Size > g.best.Data.Size {
			g.best, g.from, g.strength = s, u, offered
			if g.reached {
				r.reachDefinition(s, u)
			}
		}
	}
}

// wrap renames a symbol that its unit does not define, as --wrap asks.
func (r *resolver) wrap(s *ir.Symbol) {
	wrapped := r.job.Link.Wrapped
	if len(wrapped) == 0 || s.Defined() {
		return
	}
	if name, ok := strings.CutPrefix(s.Name, "__real_"); ok && slices.Contains(wrapped, name) {
		s.Name = name
	} else if slices.Contains(wrapped, s.Name) {
		s.Name, s.ImportModule, s.ImportName = "__wrap_"+s.Name, "", ""
	}
}

func strengthOf(s *ir.Symbol, ordinary strength) strength {
	switch {
	case !s.Defined() && s.ImportName != "":
		return imported
	case !s.Defined():
		return undefined
	case s.Linkage == ir.Inline:
		return inlineCopy
	case s.Linkage == ir.Weak && ordinary == library:
		return libraryWeak
	case s.Is(ir.Common):
		return common
	case s.Linkage == ir.Weak:
		return weak
	}
	return ordinary
}

func (r *resolver) addMembers(members []*ir.Unit) {
	provider := map[string]*ir.Unit{}
	for _, u := range slices.Backward(members) {
		for _, s := range u.Symbols {
			if s.Exposed() {
				provider[s.Name] = u
			}
		}
	}
	need := func(name string) {
		if u := provider[name]; u != nil && r.global(name).strength < weak {
			r.add(u, strong)
		}
	}
	if r.startsAtMain() {
		need(mainName)
	}
	for i := 0; i < len(r.units) && len(members) > 0; i++ {
		for _, s := range r.units[i].Symbols {
			if s.Linkage == ir.External || s.Linkage == ir.Inline {
				need(s.Name)
			}
		}
	}
}

func (r *resolver) reachRoots(u *ir.Unit) {
	for _, s := range u.Symbols {
		if s.Root() && s.Defined() {
			r.reach(s, u)
		}
	}
}

// reach notes a reference from reachable code in unit u.
func (r *resolver) reach(s *ir.Symbol, u *ir.Unit) {
	if s.Linkage == ir.Internal {
		r.reachDefinition(s, u)
		return
	}
	g := r.globals[s.Name]
	if s.Linkage != ir.Weak {
		r.need(g, u)
	}
	if !g.reached {
		g.reached = true
		r.reachDefinition(g.best, g.from)
	}
}

func (r *resolver) need(g *global, u *ir.Unit) {
	const maxNeeders = 4
	if len(g.needers) == maxNeeders || slices.Contains(g.needers, u) {
		return
	}
	if g.needers = append(g.needers, u); len(g.needers) == 1 && (g.strength == undefined || g.strength == inlineCopy) {
		r.missing = append(r.missing, g.name)
	}
}

func (r *resolver) reachDefinition(s *ir.Symbol, u *ir.Unit) {
	if !r.reached[s] {
		r.reached[s] = true
		r.work = append(r.work, definition{s, u})
	}
}

// explore follows references until no new definition turns up.
func (r *resolver) explore() error {
	for len(r.work) > 0 {
		wave := r.work
		r.work = nil
		err := parallel.Each(len(wave), func(i int) error {
			if err := wave[i].sym.Load(); err != nil {
				return fmt.Errorf("%s: %w", nameOf(wave[i].unit), err)
			}
			return nil
		})
		if err == nil {
			err = r.expandBuiltins(wave)
		}
		if err != nil {
			return err
		}
		for _, d := range wave {
			if d.sym.Alias != nil {
				r.reachDefinition(d.sym.Alias, d.unit)
				continue
			}
			d.sym.References(func(to *ir.Symbol, call *ir.Value) {
				r.reach(to, d.unit)
				r.noteFormat(d.sym, to, call)
			})
			r.startup.passesFloats = r.startup.passesFloats || passesFloats(d.sym.Func) || r.takesHostArguments(d.sym)
		}
	}
	r.needFormats()
	return nil
}

// expandBuiltins comes before the references are followed, so that the library is not
// asked for what has become an instruction.
func (r *resolver) expandBuiltins(wave []definition) error {
	leftToLibrary := func(s *ir.Symbol) bool {
		g := r.globals[s.Name]
		return s.Linkage == ir.External && (g.strength == undefined || g.strength == library || g.strength == libraryWeak)
	}
	var funcs []*ir.Func
	for _, d := range wave {
		if d.sym.Func != nil && confirmBuiltins(d.sym.Func, leftToLibrary) {
			funcs = append(funcs, d.sym.Func)
		}
	}
	stale, err := opt.Expand(funcs, r.job)
	for i, f := range funcs {
		r.stale[f.Sym] = stale[i]
	}
	return err
}

// confirmBuiltins clears the flag of the calls whose callees are the program's own, and
// reports whether any has it still.
func confirmBuiltins(f *ir.Func, leftToLibrary func(*ir.Symbol) bool) (found bool) {
	for _, call := range f.Calls {
		if call.Has(ir.Builtin) && !leftToLibrary(call.Sym) {
			call.Flags &^= ir.Builtin
		}
		found = found || call.Has(ir.Builtin)
	}
	return found
}

func (r *resolver) askLibrary(ask func([]string) ([]*ir.Unit, error)) error {
	names := slices.DeleteFunc(r.missing, func(name string) bool { return r.globals[name].strength > inlineCopy })
	r.missing = nil
	if ask == nil || len(names) == 0 {
		return nil
	}
	units, err := ask(names)
	for _, u := range units {
		r.add(u, library)
	}
	for _, u := range units {
		r.reachRoots(u)
	}
	return err
}

// lookup returns the symbol that s stands for in the program, or nil for a weak
// one that nothing defines.
func (r *resolver) lookup(s *ir.Symbol) *ir.Symbol {
	if s.Linkage != ir.Internal {
		g := r.globals[s.Name]
		if s = g.best; g.strength == undefined && !ir.IsLayoutSymbol(g.name) {
			return nil
		}
	}
	if s.Alias != nil {
		return s.Alias
	}
	return s
}
