package llj

import (
	"fmt"

	"github.com/weircc/weir/internal/ast/trefast"
)

// pushing is the layout of -O0. Temporaries are pushed at sp. Every variable is a
// cell, and a frame holds all that are in scope, outermost first, from fp up. A
// closure is a copy of the frame, with which each call starts its own.
type pushing struct {
	*generator
	inherited          int
	temporaries, cells gauge
}

func newPushing(g *generator) *pushing {
	p := &pushing{generator: g}
	if letrec := g.function.Letrec; letrec != nil {
		p.inherited = g.slots[letrec.Variable] + 1
	}
	p.cells = gauge{p.inherited, p.inherited}
	return p
}

func (p *pushing) push(t uint32) {
	p.temporaries.up()
	p.copy("stack[sp]", "a0", t)
	p.emit("sp = sp + 1;")
}

func (p *pushing) pop(register string, t uint32) {
	p.temporaries.down()
	p.emit("sp = sp - 1;")
	p.copy(register, "stack[sp]", t)
}

func (p *pushing) bind(id uint32) {
	p.slots[id] = p.cells.up() - 1
	p.emit("%s = new Value();", p.variable(id))
}

func (p *pushing) unbind(uint32) { p.cells.down() }

func (p *pushing) variable(id uint32) string { return fmt.Sprintf("frame[fp + %d]", p.slots[id]) }

func (p *pushing) capture(*trefast.Func) {
	p.emit("a0.l.closure = new Value[%d];", p.cells.now)
	p.emit("System.arraycopy(frame, fp, a0.l.closure, 0, %d);", p.cells.now)
}

// call saves fp where the callee was, so it needs no more room.
func (p *pushing) call() {
	p.emit("stack[sp].i = fp;")
	p.emit("sp = sp + 1;")
	p.emit("fp = fp + %d;", p.cells.now)
	p.emit("t1.l.apply();")
	p.emit("sp = sp - 1;")
	p.emit("fp = stack[sp].i;")
}

func (p *pushing) frame() (prologue, epilogue []string) {
	prologue = []string{fmt.Sprintf("t2.i = sp + %d;", p.temporaries.most), "reserve();", fmt.Sprintf("t2.i = fp + %d;", p.cells.most), "reserve();"}
	if p.inherited > 0 {
		prologue = append(prologue, fmt.Sprintf("System.arraycopy(closure, 0, frame, fp, %d);", p.inherited))
	}
	return prologue, nil
}

// fixed is the default layout. A function moves fp past a frame of known size, in
// which each temporary and variable has a known index. Only a variable in C is a
// cell, and a closure holds just the cells of F.
type fixed struct {
	*generator
	values, cells gauge
}

func stackSlot(index int) string { return fmt.Sprintf("stack[fp - %d]", index) }

func (f *fixed) push(t uint32) { f.copy(stackSlot(f.values.up()), "a0", t) }

func (f *fixed) pop(register string, t uint32) { f.copy(register, stackSlot(f.values.down()), t) }

func (f *fixed) gaugeOf(id uint32) *gauge {
	if f.Vars[id].Captured {
		return &f.cells
	}
	return &f.values
}

func (f *fixed) bind(id uint32) {
	if f.slots[id] = f.gaugeOf(id).up(); f.Vars[id].Captured {
		f.emit("%s = new Value();", f.variable(id))
	}
}

func (f *fixed) unbind(id uint32) { f.gaugeOf(id).down() }

func (f *fixed) variable(id uint32) string {
	switch v := f.Vars[id]; {
	case v.Owner != f.function:
		return fmt.Sprintf("closure[%d]", f.function.Place[id])
	case v.Captured:
		return fmt.Sprintf("frame[fp - %d]", f.slots[id])
	}
	return stackSlot(f.slots[id])
}

func (f *fixed) capture(function *trefast.Func) {
	f.emit("a0.l.closure = new Value[%d];", len(function.Free))
	for i, id := range function.Free {
		f.emit("a0.l.closure[%d] = %s;", i, f.variable(id))
	}
}

func (f *fixed) call() { f.emit("t1.l.apply();") }

func (f *fixed) frame() (prologue, epilogue []string) {
	size := max(f.values.most, f.cells.most)
	return []string{fmt.Sprintf("fp = fp + %d;", size), "t2.i = fp;", "reserve();"}, []string{fmt.Sprintf("fp = fp - %d;", size)}
}
