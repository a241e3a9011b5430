package shrink

import (
	"slices"

	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/proto/modulepb"
)

type valueType = modulepb.ValueType

const none = modulepb.ValueType_NONE

// step is what an instruction does to the operand stack.
type step struct {
	movable  bool
	size     int32
	operands []valueType
	result   valueType
}

// describer finds the steps of functions.
type describer struct {
	*module
	sizer   wasm.Sizer
	effects map[modulepb.Opcode]effect
}

type effect struct {
	operands int
	result   valueType
	known    bool
}

func (d *describer) steps(f *function) []step {
	steps := make([]step, len(f.code))
	var stack []valueType // its top part, as far as that is known
	for i, in := range f.code {
		e := d.effectOf(f, in, stack)
		if !e.known || e.operands > len(stack) {
			stack = stack[:0]
		} else {
			rest := len(stack) - e.operands
			steps[i] = step{true, int32(d.sizer.Size(in.op, in.immediates)), slices.Clone(stack[rest:]), e.result}
			stack = stack[:rest]
		}
		if e.result != none {
			stack = append(stack, e.result)
		}
	}
	return steps
}

func (d *describer) effectOf(f *function, in instruction, stack []valueType) effect {
	calling := func(t *modulepb.FuncType, more int) effect {
		return effect{len(t.Params) + more, append(slices.Clip(t.Results), none)[0], true}
	}
	switch in.op {
	case modulepb.Opcode_LOCAL_GET:
		return effect{0, d.typeOfLocal(f, in.index()), true}
	case modulepb.Opcode_LOCAL_TEE:
		return effect{1, d.typeOfLocal(f, in.index()), true}
	case modulepb.Opcode_GLOBAL_GET:
		return effect{0, d.Globals[in.index()].Type, true}
	case modulepb.Opcode_LOCAL_SET, modulepb.Opcode_GLOBAL_SET:
		return effect{1, none, true}
	case modulepb.Opcode_CALL:
		return calling(d.typeOfCallee(in.index()), 0)
	case modulepb.Opcode_CALL_INDIRECT:
		return calling(d.Types[in.index()], 1)
	case modulepb.Opcode_SELECT:
		if len(stack) < 3 {
			return effect{}
		}
		return effect{3, stack[len(stack)-2], true}
	}
	e, cached := d.effects[in.op]
	if !cached {
		e.operands, e.result, e.known = wasm.Effect(in.op)
		d.effects[in.op] = e
	}
	return e
}

// pattern is a run of instructions, as a function would do it. That takes the operands which
// the run finds on the stack, and then the locals that it reads. It yields what the run leaves on
// the stack, or else the one local that it sets.
type pattern struct {
	hash   uint64
	size   int32
	inputs []valueType // the top one first
	height int         // of what it has pushed
	top    valueType
	locals []local // in order of appearance
	set    int     // one more than an index into locals, or 0
}

type local struct {
	index  int64
	t      valueType
	passed bool // it is read before it is set
}

func (p *pattern) reset() { *p = pattern{inputs: p.inputs[:0], locals: p.locals[:0]} }

func (p *pattern) mix(x int64) { p.hash = (p.hash ^ p.hash>>31 + uint64(x) + 1) * 0x9e3779b97f4a7c15 }

func (in instruction) namesLocal() bool {
	return in.op == modulepb.Opcode_LOCAL_GET || in.op == modulepb.Opcode_LOCAL_SET || in.op == modulepb.Opcode_LOCAL_TEE
}

func (p *pattern) place(index int64) int {
	return slices.IndexFunc(p.locals, func(l local) bool { return l.index == index })
}

// extend adds an instruction, and reports whether a function can still do it all.
func (p *pattern) extend(in instruction, s *step) bool {
	if !s.movable {
		return false
	}
	p.mix(int64(in.op))
	for _, t := range slices.Backward(s.operands) {
		if p.height--; p.height < 0 {
			p.height, p.inputs = 0, append(p.inputs, t)
			p.mix(int64(t))
		}
	}
	if len(p.inputs) > maxInputs {
		return false
	}
	if p.size += s.size; s.result != none {
		if p.height++; p.height == 1 {
			p.top = s.result
		}
	}
	if !in.namesLocal() {
		for _, immediate := range in.immediates {
			p.mix(immediate)
		}
		return true
	}
	at, reads := p.place(in.index()), in.op == modulepb.Opcode_LOCAL_GET
	if at < 0 {
		t := s.result
		if !reads {
			t = s.operands[0]
		}
		at, p.locals = len(p.locals), append(p.locals, local{in.index(), t, reads})
		p.mix(int64(t))
	}
	if p.mix(int64(at)); reads {
		return true
	}
	other := p.set != 0 && p.set != at+1
	p.set = at + 1
	return !other
}

// result returns the type that its function would yield, if one can do.
func (p *pattern) result() (t valueType, possible bool) {
	switch {
	case p.set != 0:
		return p.locals[p.set-1].t, p.height == 0
	case p.height == 0:
		return none, true
	}
	return p.top, p.height == 1
}

// call returns the instructions that take its place.
func (p *pattern) call(index int) (code []instruction) {
	for _, l := range p.locals {
		if l.passed {
			code = append(code, instructionOf(modulepb.Opcode_LOCAL_GET, l.index))
		}
	}
	code = append(code, instructionOf(modulepb.Opcode_CALL, int64(index)))
	if p.set != 0 {
		code = append(code, instructionOf(modulepb.Opcode_LOCAL_SET, p.locals[p.set-1].index))
	}
	return code
}

// mentionSize returns the bytes of its call but for the call instruction.
func (p *pattern) mentionSize() (size int32) {
	for _, l := range p.locals {
		if l.passed {
			size += 2
		}
	}
	if p.set != 0 {
		size += 2
	}
	return size
}

// function returns the type, the locals and the code of the function for a run.
func (p *pattern) function(run []instruction) (t *modulepb.FuncType, locals []valueType, code []instruction) {
	t = &modulepb.FuncType{Params: slices.Clone(p.inputs)}
	slices.Reverse(t.Params)
	for i := range t.Params {
		code = append(code, instructionOf(modulepb.Opcode_LOCAL_GET, int64(i)))
	}
	numbers := make([]int64, len(p.locals))
	for i, l := range p.locals {
		if l.passed {
			numbers[i], t.Params = int64(len(t.Params)), append(t.Params, l.t)
		}
	}
	if p.set != 0 && !p.locals[p.set-1].passed {
		numbers[p.set-1], locals = int64(len(t.Params)), append(locals, p.locals[p.set-1].t)
	}
	for _, in := range run {
		if in.immediates = slices.Clone(in.immediates); in.namesLocal() {
			in.immediates[0] = numbers[p.place(in.index())]
		}
		code = append(code, in)
	}
	if p.set != 0 {
		code = append(code, instructionOf(modulepb.Opcode_LOCAL_GET, numbers[p.set-1]))
	}
	if result, _ := p.result(); result != none {
		t.Results = append(t.Results, result)
	}
	return t, locals, code
}
