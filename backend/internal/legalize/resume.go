package legalize

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/internal/ir/ssa"
)

const (
	// A function resumes after firstPeriod rounds, and then each time after four times as many,
	// until that number wraps around to zero.
	firstPeriod = 1 << 10
	periodShift = 2

	maxResumedValues = 40
	savedSize        = 16 // the room for each

	// Without a profile, the function must look like an interpreter. With one, it must run
	// this many blocks in a call, and have this weight in its loop.
	minInterpreterCases = 32
	minWorkPerCall      = 50_000
	minResumedWeight    = 20_000_000
)

// addResumption has a function that stays in one loop for long call itself now and then, and go
// on in that call. V8 optimises a busy function in the background, but uses the result only from
// its next call: an interpreter would run a whole script in the first, slow code.
//
// The values that are live pass below the stack, and the Unwinding register points to them.
func addResumption(c *Context) error {
	f := c.F
	if f.Level != ir.O2 && f.Level != ir.O3 || c.Relocatable || len(c.Loops.All) == 0 {
		return nil
	}
	loop := c.longLoop()
	if loop == nil {
		return nil
	}
	live := c.liveInto(loop.Header)
	if len(live)+len(loop.Header.Phis) > maxResumedValues {
		return nil
	}
	r := resumption{f: f, header: loop.Header, live: live, state: slices.Concat(loop.Header.Phis, live)}
	r.count(&c.frame)
	r.enter()
	c.Dom.Compute(f)
	c.findLoops()
	return nil
}

// longLoop returns the outermost loop in which a call may spend its time, or nil.
func (c *Context) longLoop() *flow.Loop {
	f := c.F
	if slices.ContainsFunc(f.Calls, func(v *ir.Value) bool { return v.Sym == f.Sym }) {
		return nil // it has calls enough
	}
	for _, loop := range c.Loops.All {
		if loop.Parent != nil {
			continue
		}
		work, cases := 0.0, 0
		for _, b := range loop.Blocks {
			work, cases = work+c.Heat.Of(b), max(cases, len(b.Cases))
		}
		if !f.Profiled() && cases >= minInterpreterCases ||
			c.Heat.Weight(work) >= minResumedWeight && work >= minWorkPerCall && work >= 8*c.Heat.Of(loop.Header) {
			return loop
		}
	}
	return nil
}

// liveInto lists the values from before a block that it, or a later one, needs.
func (c *Context) liveInto(header *ir.Block) []*ir.Value {
	candidates, wanted := slices.Clone(c.F.Params), make([]bool, c.F.NumValues())
	for b := c.Dom.Parent(header); b != nil; b = c.Dom.Parent(b) {
		candidates = slices.AppendSeq(candidates, b.Values())
	}
	for _, v := range candidates {
		wanted[v.ID] = true
	}
	var live flow.Liveness
	live.Compute(c.F, wanted)
	found := 0
	return slices.DeleteFunc(candidates, func(v *ir.Value) bool {
		if found > maxResumedValues || !slices.Contains(live.Of(v).In, header) {
			return true
		}
		found++
		return false
	})
}

type resumption struct {
	f      *ir.Func
	header *ir.Block
	live   []*ir.Value // from before the loop
	state  []*ir.Value // the header's phis, and then those
}

// count puts a test of the rounds left at the top of the loop. That adds two phis: the
// period, and the rounds.
func (r *resumption) count(fr *frame) {
	f, header := r.f, r.header
	f.At(header.Code[0])
	rest, due, leave := header.SplitAt(0), f.NewBlock(), f.NewBlock()
	period, left := header.NewPhi(ir.I32), header.NewPhi(ir.I32)
	next := emitConst(header, ir.Add, left, -1)
	for _, e := range header.Preds {
		if e.Block.ID < header.ID {
			period.Args, left.Args = append(period.Args, f.Int(firstPeriod)), append(left.Args, f.Int(firstPeriod))
		} else {
			period.Args, left.Args = append(period.Args, period), append(left.Args, next)
		}
	}
	due.Weight, leave.Weight = ir.Rarely, ir.Rarely
	header.Branch(next, rest, due)
	due.Branch(period, leave, rest)

	lowest := leave.Emit(ir.StackSave, ir.I32)
	if !fr.moves { // the frame is below the stack pointer too
		lowest = fr.below(leave, lowest)
	}
	space := emitConst(leave, ir.Sub, lowest, int64(savedSize*(len(r.state)+1)))
	for i, v := range append([]*ir.Value{emitConst(leave, ir.Shl, period, periodShift)}, r.state...) {
		leave.Append(f.NewStore(ir.Full, space, int64(savedSize*i), v))
	}
	leave.Emit(ir.SetUnwinding, ir.Void, emitConst(leave, ir.Or, space, 1))
	call := f.NewCall(f.Sym, f.Sym.Sig.Result)
	for _, param := range f.Params {
		call.Args = append(call.Args, f.Undef(param.Type))
	}
	if f.Sym.Sig.Variadic {
		call.Flags = ir.Variadic
	}
	if f.Tuning&ir.TailCallInstructions != 0 { // or its own tail calls would leave this one behind
		call.Flags |= ir.Tail
	}
	if leave.Append(call); call.Type == ir.Void {
		leave.Emit(ir.Return, ir.Void)
	} else {
		leave.Emit(ir.Return, ir.Void, call)
	}
}

// enter adds the way from the function's start into the loop.
func (r *resumption) enter() {
	f, entry, phis := r.f, r.f.Entry(), r.header.Phis
	f.Here = f.Start
	ordinary, resume := entry.SplitAt(0), f.NewBlock()
	resume.Weight = ir.Rarely
	mark := entry.Emit(ir.Unwinding, ir.I32)
	entry.Branch(mark, resume, ordinary)
	resume.Emit(ir.SetUnwinding, ir.Void, f.Int(0))
	space := emitConst(resume, ir.And, mark, -2)
	period, restored := resume.Append(f.NewLoad(ir.I32, ir.Full, space, 0)), make([]*ir.Value, len(r.state))
	for i, v := range r.state {
		restored[i] = resume.Append(f.NewLoad(v.Type, ir.Full, space, int64(savedSize*(i+1))))
	}
	resume.Jump(r.header)
	own := len(r.state) - len(r.live)
	for i, v := range append(restored[:own:own], period, period) {
		phis[i].Args = append(phis[i].Args, v)
	}
	r.merge(resume, restored[own:])
}

// merge gives each use of a live value the original or the restored one, whichever reaches it.
func (r *resumption) merge(resume *ir.Block, restored []*ir.Value) {
	var vars ssa.Builder
	vars.Reset(r.f)
	variables := map[*ir.Value]ssa.Var{}
	home := func(v *ir.Value) *ir.Block {
		if v.Block == nil {
			return r.f.Entry()
		}
		return v.Block
	}
	for i, v := range r.live {
		variables[v] = vars.NewVar(v.Type)
		vars.Write(variables[v], home(v), v)
		vars.Write(variables[v], resume, restored[i])
	}
	for _, b := range r.f.Blocks {
		for v := range b.Values() {
			for i, arg := range v.Args {
				if variable, isLive := variables[arg]; isLive {
					if at := (flow.Use{User: v, Index: i}).Block(); at != home(arg) {
						v.Args[i] = vars.ReadAtEnd(variable, at)
					}
				}
			}
		}
	}
	vars.Finish()
}
