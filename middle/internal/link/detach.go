package link

import (
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/opt"
)

// Detach readies an optimised unit for another linker. It does what of Link's work
// one unit allows, and follows clang's conventions for the rest. If the result is only
// for reading, setjmp and longjmp appear as calls; otherwise they are errors.
func Detach(u *ir.Unit, j *job.Job, forReading bool) error {
	for _, s := range u.Symbols {
		if s.Linkage == ir.Inline {
			s.Func, s.Linkage = nil, ir.External
		}
	}
	if err := expandBuiltins(u, j); err != nil {
		return err
	}
	if err := opt.Run(u, j, "prune"); err != nil {
		return err
	}
	for _, s := range u.Symbols {
		if s.Linkage == ir.Internal && !s.Defined() && s.ImportName == "" {
			return fmt.Errorf("undefined static symbol %q, needed by %s", s.Name, u.Source)
		}
	}
	for _, f := range u.Funcs() {
		for _, v := range f.Calls {
			if v.Op.IsCall() {
				continue
			}
			if !forReading {
				return fmt.Errorf("%s: function %q uses %s, which only Weir's own linker supports", u.Source, f.Sym.Name, v.Op)
			}
			v.Op, v.Sym = ir.Call, edit.Declare(u, "__builtin_"+v.Op.String(), v.CallSignature())
		}
		f.ListReferences()
	}
	adoptCallSignatures(u)
	for _, s := range slices.Clone(u.Symbols) {
		if s.Defined() {
			addStartupCode(u, s)
		}
	}
	for _, f := range u.Funcs() {
		edit.AdaptDirectCalls(f)
	}
	return nil
}

// expandBuiltins takes it that the other units define no standard function.
func expandBuiltins(u *ir.Unit, j *job.Job) error {
	funcs := slices.DeleteFunc(u.Funcs(), func(f *ir.Func) bool {
		return !confirmBuiltins(f, func(s *ir.Symbol) bool { return !s.Defined() })
	})
	stale, err := opt.Expand(funcs, j)
	if err != nil || !slices.Contains(stale, true) {
		return err
	}
	origins := make([]opt.Origin, len(u.Symbols))
	for i, f := range funcs {
		origins[f.Sym.Index].Stale = stale[i]
	}
	return opt.Refresh(u, origins, j)
}

// adoptCallSignatures gives a function that is declared without a prototype the
// type of its first call.
func adoptCallSignatures(u *ir.Unit) {
	for _, f := range u.Funcs() {
		for _, call := range f.Calls {
			if call.Op == ir.Call && !call.Sym.Defined() && len(call.Sym.Sig.Params) == 0 {
				call.Sym.Sig = call.CallSignature()
			}
		}
	}
}

// addStartupCode has wasi-libc call s, if it is main, a constructor or a destructor.
func addStartupCode(u *ir.Unit, s *ir.Symbol) {
	procedure := func(role string) *ir.Symbol {
		if s.Sig.Equal(new(ir.Signature)) {
			return s
		}
		return u.Add(edit.Forwarder(s.Name+"."+role, new(ir.Signature), s))
	}
	if priority := s.Constructor; priority != nil {
		s.Constructor = nil
		procedure("constructor").Constructor = priority
	}
	if s.Destructor != nil {
		register := u.Add(&ir.Symbol{Name: s.Name + ".register", Sig: new(ir.Signature), Linkage: ir.Internal, Constructor: s.Destructor})
		atexit := edit.Declare(u, "atexit", &ir.Signature{Params: []ir.Type{ir.I32}, Result: ir.I32})
		edit.Define(register, func(b *ir.Block) {
			b.Append(b.Func.NewCall(atexit, ir.I32, b.Func.Addr(procedure("destructor"), 0)))
			b.Emit(ir.Return, ir.Void)
		})
	}
	if s.Name == mainName && s.Sig != nil && s.Exposed() {
		entry := edit.Forwarder("__main_void", &ir.Signature{Result: ir.I32}, s)
		if len(s.Sig.Params) > 0 {
			entry = edit.Forwarder("__main_argc_argv", &ir.Signature{Params: []ir.Type{ir.I32, ir.I32}, Result: ir.I32}, s)
		}
		u.Add(entry).Linkage = s.Linkage
	}
}
