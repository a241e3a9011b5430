package link

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/edit"
)

// The names that the linker and the C library agree on.
const (
	mainName       = "main"
	startName      = "_start"
	initializeName = "_initialize"

	// The library has an entry for each number of parameters that main may have,
	// so that a program which ignores its arguments does not fetch them.
	entryFormat  = "__start%d"
	reactorEntry = "__start_reactor"

	// The linker defines these two.
	constructName = "__wasm_call_ctors"
	destructName  = "__wasm_call_dtors"

	// printf refers to this weakly. It is linked only if some variadic call
	// passes a floating value.
	printFloatName = "__print_float"
)

// startup is the unit that the linker itself contributes.
type startup struct {
	unit                       *ir.Unit
	entry, construct, destruct *ir.Symbol
	passesFloats               bool
	formats                    [len(optionalFormats)]bool // which are needed
}

func (r *resolver) addStartup(hasLibrary bool) {
	s := &r.startup
	s.unit = &ir.Unit{Source: "the start-up code"}
	declare := func(name string, linkage ir.Linkage) *ir.Symbol {
		return s.unit.Add(&ir.Symbol{Name: name, Sig: new(ir.Signature), Linkage: linkage})
	}
	s.construct, s.destruct = declare(constructName, ir.Weak), declare(destructName, ir.Weak)
	callInOrder(s.construct, nil)
	callInOrder(s.destruct, nil)
	name := r.entryName(hasLibrary)
	if name != "" {
		s.entry = declare(name, ir.External)
	}
	r.add(s.unit, strong)
	if name == "" {
		r.reach(s.construct, s.unit)
	} else {
		r.reach(s.entry, s.unit)
	}
}

func (r *resolver) startsAtMain() bool {
	return r.job.Link.Entry == "" && !r.job.Link.Reactor && !r.job.Link.NoEntry
}

func (r *resolver) isEntry(name string) bool {
	return r.startup.entry != nil && name == r.startup.entry.Name || name == mainName && r.startsAtMain()
}

// entryName returns the function that the host calls first. It is empty if that
// need only run the constructors.
func (r *resolver) entryName(hasLibrary bool) string {
	defined := func(name string) bool { return r.global(name).strength >= weak }
	switch o := &r.job.Link; {
	case o.Entry != "":
		return o.Entry
	case o.Reactor && defined(initializeName):
		return initializeName
	case o.Reactor && hasLibrary:
		return reactorEntry
	case o.Reactor || o.NoEntry:
		return ""
	case defined(startName) || !hasLibrary:
		return startName
	}
	params := 0
	if main := r.global(mainName).best; main != nil && main.Sig != nil && len(main.Sig.Params) > 0 {
		params = min(max(len(main.Sig.Params), 2), 3)
	}
	return fmt.Sprintf(entryFormat, params)
}

// entry returns the function that the host calls first, if any, and its name there.
func (r *resolver) entry() (*ir.Symbol, string) {
	s := &r.startup
	switch {
	case s.entry == nil && (r.job.Link.Reactor || len(s.construct.Func.Calls) > 0):
		return r.lookup(s.construct), initializeName
	case s.entry == nil:
		return nil, ""
	case r.startsAtMain():
		return r.lookup(s.entry), startName
	}
	return r.lookup(s.entry), cmp.Or(r.job.Link.Entry, initializeName)
}

func passesFloats(f *ir.Func) bool {
	return f != nil && slices.ContainsFunc(f.Calls, func(call *ir.Value) bool {
		// A call without a prototype may turn out to be variadic.
		loose := call.Op == ir.Call && len(call.Sym.Sig.Params) == 0 &&
			slices.ContainsFunc(call.Args, func(arg *ir.Value) bool { return arg.Type.IsFloat() })
		return loose || call.Has(ir.VariadicFloat)
	})
}

// finishStartup has the constructors and destructors of the program called.
func (r *resolver) finishStartup() {
	if main := r.global(mainName).best; main != nil {
		main.Inlining = ir.InlineNever // so that backtraces and profiles show it
	}
	var constructors, destructors []*ir.Symbol
	for _, u := range r.units {
		for _, s := range u.Symbols {
			if s.Constructor != nil && s.Defined() {
				constructors = append(constructors, s)
			}
			if s.Destructor != nil && s.Defined() {
				destructors = append(destructors, s)
			}
		}
	}
	slices.SortStableFunc(constructors, func(a, b *ir.Symbol) int { return cmp.Compare(*a.Constructor, *b.Constructor) })
	slices.SortStableFunc(destructors, func(a, b *ir.Symbol) int { return cmp.Compare(*a.Destructor, *b.Destructor) })
	slices.Reverse(destructors)
	callInOrder(r.startup.construct, constructors)
	callInOrder(r.startup.destruct, destructors)
	for _, s := range slices.Concat(constructors, destructors) {
		s.Constructor, s.Destructor = nil, nil
	}
}

// callInOrder defines s as a function that calls each of the callees.
func callInOrder(s *ir.Symbol, callees []*ir.Symbol) {
	edit.Define(s, func(b *ir.Block) {
		for _, callee := range callees {
			b.Append(b.Func.NewCall(callee, ir.Void))
		}
		b.Emit(ir.Return, ir.Void)
	})
}
