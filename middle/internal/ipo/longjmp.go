package ipo

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/base/guard"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/ssa"
	"github.com/weircc/weir/middle/internal/analysis"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
)

// The words of a jump buffer.
const (
	bufferFrame = 0  // an address in the frame of the function that called setjmp
	bufferSite  = 4  // which of its calls that was
	bufferStack = 8  // its stack pointer, if it allocates on the stack
	bufferValue = 12 // what longjmp passes
)

// LowerLongjmp implements setjmp and longjmp by returning.
//
// A longjmp puts its buffer in the Unwinding register and returns. After each
// call that can lead to one, the caller tests the register and returns too,
// until the frame that the buffer names jumps back to its setjmp. Calls that
// cannot lead to a longjmp are left alone.
func LowerLongjmp(p *pass.Program) error {
	defer p.Changed()
	funcs := p.Funcs()
	jumpers := slices.DeleteFunc(slices.Clone(funcs), func(f *ir.Func) bool {
		return !slices.ContainsFunc(f.Calls, func(v *ir.Value) bool { return v.Op == ir.Longjmp })
	})
	unwinds := &unwinders{p.Graph(), p.Graph().Spread(analysis.Unwinds, jumpers)}
	funcs = slices.DeleteFunc(funcs, func(f *ir.Func) bool { return !unwinds.has(f.Sym) && !f.CallsSetjmp() })
	funcs = append(funcs, unwinds.guardExports(p.Unit)...)
	return parallel.Each(len(funcs), func(i int) (err error) {
		step := "longjmp"
		defer guard.Recover(&err, funcs[i].Sym.Name, &step)
		t := unwinder{f: funcs[i], unwinds: unwinds}
		t.transform()
		return nil
	})
}

// unwinders says which calls can end in a longjmp.
type unwinders struct {
	graph      *analysis.CallGraph
	signatures map[string]bool // of the calls through pointers
}

func (found *unwinders) has(s *ir.Symbol) bool {
	return found.graph.Of(s).Effects&analysis.Unwinds != 0
}

func (found *unwinders) includes(v *ir.Value) bool {
	switch v.Op {
	case ir.Call:
		return found.has(v.Sym)
	case ir.CallIndirect:
		return found.signatures[v.CallSignature().String()]
	}
	return v.Op == ir.Longjmp
}

// guardExports sees to it that a longjmp traps rather than unwind into the host.
// Only a function that the host alone calls can do that, so any other exported one
// gets such a function in front of it.
func (found *unwinders) guardExports(u *ir.Unit) (guards []*ir.Func) {
	for _, s := range u.Symbols {
		node := found.graph.Of(s)
		if s.ExportName != "" && found.has(cmp.Or(s.Alias, s)) && (node.Calls > 0 || node.Taken || s.Alias != nil) {
			guard := u.Add(edit.Forwarder(s.Name+".export", s.Sig, cmp.Or(s.Alias, s)))
			guard.ExportName, s.ExportName = s.ExportName, ""
			guards = append(guards, guard.Func)
		}
	}
	return guards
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
	t.leave.Weight = ir.Rarely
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
		// A call that takes the function's place returns to the caller's check.
		replaces := f.Tuning&ir.MustTail != 0 && v.Has(ir.Tail) && f.Sym.ExportName == ""
		if t.unwinds.includes(v) && !replaces {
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
	t.catch.Weight = ir.Rarely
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
