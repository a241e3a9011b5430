package link

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/guard"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/ssa"
	"github.com/weircc/weir/internal/parallel"
	"github.com/weircc/weir/internal/timing"
)

// The words of a jump buffer.
const (
	bufferFrame = 0  // an address in the frame of the function that called setjmp
	bufferSite  = 4  // which of its calls that was
	bufferStack = 8  // its stack pointer, if it allocates on the stack
	bufferValue = 12 // what longjmp passes
)

// lowerLongjmp implements setjmp and longjmp by returning.
//
// A longjmp puts its buffer in the Unwinding register and returns. After each
// call that can lead to one, the caller tests the register and returns too,
// until the frame that the buffer names jumps back to its setjmp. Calls that
// cannot lead to a longjmp are left alone.
func lowerLongjmp(u *ir.Unit) error {
	defer timing.Start("link", "longjmp").Stop()
	unwinds := findUnwinders(u, u.Funcs())
	unwinds.guardExports(u)
	funcs := u.Funcs()
	return parallel.Each(len(funcs), func(i int) (err error) {
		step := "longjmp"
		defer guard.Recover(&err, funcs[i].Sym.Name, &step)
		if f := funcs[i]; unwinds.funcs[f.Sym.Index] || f.CallsSetjmp() {
			t := unwinder{f: f, unwinds: unwinds}
			t.transform()
		}
		return nil
	})
}

// unwinders says which calls can end in a longjmp.
type unwinders struct {
	funcs      []bool          // by symbol index
	signatures map[string]bool // of those whose addresses are taken
}

func (found *unwinders) includes(v *ir.Value) bool {
	switch v.Op {
	case ir.Call:
		return found.funcs[v.Sym.Index]
	case ir.CallIndirect:
		return found.signatures[v.CallSignature().String()]
	}
	return v.Op == ir.Longjmp
}

func findUnwinders(u *ir.Unit, funcs []*ir.Func) *unwinders {
	found := &unwinders{make([]bool, len(u.Symbols)), map[string]bool{}}
	var work []*ir.Func
	for _, f := range funcs {
		if slices.ContainsFunc(f.Calls, func(v *ir.Value) bool { return v.Op == ir.Longjmp }) {
			work = append(work, f)
		}
	}
	if len(work) == 0 {
		return found
	}
	callers, indirectCallers := make([][]*ir.Func, len(u.Symbols)), map[string][]*ir.Func{}
	for _, f := range funcs {
		for _, call := range f.Calls {
			switch call.Op {
			case ir.Call:
				callers[call.Sym.Index] = append(callers[call.Sym.Index], f)
			case ir.CallIndirect:
				key := call.CallSignature().String()
				indirectCallers[key] = append(indirectCallers[key], f)
			}
		}
	}
	taken := u.AddressTaken()
	for ; len(work) > 0; work = work[1:] {
		s := work[0].Sym
		if found.funcs[s.Index] {
			continue
		}
		found.funcs[s.Index], work = true, append(work, callers[s.Index]...)
		if key := s.Sig.String(); taken[s.Index] && !found.signatures[key] {
			found.signatures[key], work = true, append(work, indirectCallers[key]...)
		}
	}
	return found
}

// guardExports sees to it that a longjmp traps rather than unwind into the host.
// Only a function that the host alone calls can do that, so any other exported one
// gets such a function in front of it.
func (found *unwinders) guardExports(u *ir.Unit) {
	exposed := func(s *ir.Symbol) bool { return s.ExportName != "" && found.funcs[cmp.Or(s.Alias, s).Index] }
	if !slices.ContainsFunc(u.Symbols, exposed) {
		return
	}
	mentioned := make([]bool, len(u.Symbols))
	for _, s := range u.Symbols {
		s.References(func(to *ir.Symbol, _ *ir.Value) { mentioned[to.Index] = true })
	}
	for _, s := range u.Symbols {
		if exposed(s) && (mentioned[s.Index] || s.Alias != nil) {
			guard := u.Add(forwarder(s.Name+".export", s.Sig, cmp.Or(s.Alias, s)))
			guard.ExportName, s.ExportName = s.ExportName, ""
			found.funcs = append(found.funcs, true)
		}
	}
}

// unwinder transforms one function.
type unwinder struct {
	f       *ir.Func
	unwinds *unwinders

	leave *ir.Block // returns with the register still set
	catch *ir.Block // resumes at a setjmp, if the buffer is this frame's

	frame      *ir.Value
	passed     *ir.Value // the value from longjmp
	sites      *ir.Block // switches on the site
	movesStack bool
}

func (t *unwinder) transform() {
	f := t.f
	calls := slices.Clone(f.Calls)
	t.leave = f.NewBlock()
	switch result := f.Sym.Sig.Result; {
	case f.Sym.ExportName != "": // no setjmp took it
		t.leave.Emit(ir.Trap, ir.Void)
	case result == ir.Void:
		t.leave.Emit(ir.Return, ir.Void)
	default:
		t.leave.Emit(ir.Return, ir.Void, f.Undef(result))
	}
	var resumed []*ir.Block
	for _, v := range slices.Backward(calls) {
		if v.Op == ir.Setjmp {
			resumed = append(resumed, t.lowerSetjmp(v))
		}
	}
	armed := reachableFrom(f, resumed)
	// Going backwards, each split moves only the code up to the previous one.
	for _, v := range slices.Backward(calls) {
		if t.unwinds.includes(v) {
			t.addCheck(v, armed[v.Block.ID])
		}
	}
	f.Tidy()
	if t.catch != nil {
		// What was computed before a setjmp must reach its second return too.
		new(ssa.Builder).Repair(f)
	}
	f.Compact()
}

func reachableFrom(f *ir.Func, work []*ir.Block) []bool {
	reached := make([]bool, f.NumBlocks())
	for ; len(work) > 0; work = work[1:] {
		if b := work[0]; !reached[b.ID] {
			reached[b.ID] = true
			for _, e := range b.Succs {
				work = append(work, e.Block)
			}
		}
	}
	return reached
}

func splitAfter(v *ir.Value) *ir.Block { return v.Block.SplitAt(v.Block.IndexOf(v) + 1) }

// addCheck goes on unwinding after v, if it jumped. The frame is armed if one
// of its setjmps may have run.
func (t *unwinder) addCheck(v *ir.Value, armed bool) {
	b, handler := v.Block, t.leave
	if armed {
		handler = t.catch
	}
	t.f.At(v)
	rest := splitAfter(v)
	_, returns := rest.ReturnedValue()
	switch {
	case v.Op == ir.Longjmp:
		b.Append(t.f.NewStore(ir.Full, v.Args[0], bufferValue, v.Args[1]))
		b.Emit(ir.SetUnwinding, ir.Void, v.Args[0])
		v.Delete()
		b.Jump(handler)
	case rest.Code[0].Op == ir.Unreachable:
		b.Jump(handler)
	case !armed && returns && t.f.Sym.ExportName == "" && !slices.ContainsFunc(rest.Body(), isHarmful):
		b.Jump(rest) // it is about to return anyway
		b.Absorb()
	default:
		b.Branch(b.Emit(ir.Unwinding, ir.I32), handler, rest)
	}
}

// isHarmful reports whether v must not run on a result that is not there.
func isHarmful(v *ir.Value) bool { return !v.Speculable() && v.Op != ir.Dead }

// lowerSetjmp fills in the buffer, and returns the block where both returns of
// the setjmp go on.
func (t *unwinder) lowerSetjmp(v *ir.Value) *ir.Block {
	f, b, buffer := t.f, v.Block, v.Args[0]
	if t.catch == nil {
		t.makeCatch()
	}
	resume, site := splitAfter(v), uint64(len(t.sites.Cases))
	b.Append(f.NewStore(ir.Full, buffer, bufferFrame, t.frame))
	b.Append(f.NewStore(ir.Full, buffer, bufferSite, f.Int(int64(site))))
	if t.movesStack {
		b.Append(f.NewStore(ir.Full, buffer, bufferStack, b.Emit(ir.StackSave, ir.I32)))
	}
	b.Jump(resume)
	t.sites.Cases = append(t.sites.Cases, ir.Case{Low: site, High: site})
	t.sites.AddSucc(resume)
	v.ReplaceWith(resume.NewPhi(ir.I32, f.Int(0), t.passed))
	return resume
}

func (t *unwinder) makeCatch() {
	f := t.f
	t.frame, t.movesStack = f.NewSlot(ir.PointerSize, ir.PointerSize), f.Uses(ir.Alloca)
	t.catch, t.sites = f.NewBlock(), f.NewBlock()
	buffer := t.catch.Emit(ir.Unwinding, ir.I32)
	word := func(b *ir.Block, offset int64) *ir.Value { return b.Append(f.NewLoad(ir.I32, ir.Full, buffer, offset)) }
	t.catch.Branch(t.catch.Emit(ir.Eq, ir.I32, word(t.catch, bufferFrame), t.frame), t.sites, t.leave)

	t.passed = word(t.sites, bufferValue)
	t.sites.Emit(ir.SetUnwinding, ir.Void, f.Int(0))
	if t.movesStack {
		t.sites.Emit(ir.StackRestore, ir.Void, word(t.sites, bufferStack))
	}
	t.sites.Emit(ir.Switch, ir.Void, word(t.sites, bufferSite))
	damaged := f.NewBlock()
	damaged.Emit(ir.Trap, ir.Void)
	t.sites.AddSucc(damaged)
}
