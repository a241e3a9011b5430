package interp

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/ir"
)

// Program is what a Machine runs. A symbol that it does not define stands for the
// exposed one of its name, or else for a function of the C library.
type Program struct {
	Code    map[*ir.Symbol]*Code
	Data    map[*ir.Symbol]*ir.Data
	Exposed map[string]*ir.Symbol
}

// Add takes in the definitions of a unit as they are now.
func (p *Program) Add(u *ir.Unit) {
	if p.Code == nil {
		*p = Program{map[*ir.Symbol]*Code{}, map[*ir.Symbol]*ir.Data{}, map[string]*ir.Symbol{}}
	}
	for _, s := range u.Symbols {
		if s.Func != nil {
			p.Code[s] = Snapshot(s.Func)
		} else if s.Data != nil {
			data := *s.Data
			data.Addresses = slices.Clone(data.Addresses)
			p.Data[s] = &data
		}
		if s.Exposed() {
			p.Exposed[s.Name] = s
		}
	}
}

// Machine is one run of a program.
type Machine struct {
	Program
	Output []byte // what it has given to write

	memory
	addresses map[*ir.Symbol]uint64
	table     []*ir.Symbol // the function at each address, from 1
	sizes     map[uint64]uint64
	frames    []*frame
	jumping   uint64 // the buffer of a longjmp that is under way
	steps     int
}

// maxSteps ends a program that has been miscompiled into an endless loop.
const maxSteps = 1 << 26

// New returns a machine at the start of a program.
func New(p Program) *Machine {
	m := &Machine{Program: p, addresses: map[*ir.Symbol]uint64{}, sizes: map[uint64]uint64{}}
	m.stack, m.heap = stackStart, heapStart
	return m
}

type failure string

func fail(format string, args ...any) { panic(failure(fmt.Sprintf(format, args...))) }

// Call runs a function to its end.
func (m *Machine) Call(s *ir.Symbol, args ...uint64) (result uint64, err error) {
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case failure:
			err = fmt.Errorf("in %s: %s", m.frames[len(m.frames)-1].name, problem)
		default:
			panic(problem)
		}
	}()
	values := make([]value, len(args))
	for i, arg := range args {
		values[i] = value{arg}
	}
	return m.call(s, values)[0], nil
}

func (m *Machine) definition(s *ir.Symbol) *ir.Symbol {
	if m.Code[s] == nil && m.Data[s] == nil && m.Exposed[s.Name] != nil {
		return m.Exposed[s.Name]
	}
	return s
}

// addressOf places a symbol when it is first needed.
func (m *Machine) addressOf(s *ir.Symbol) uint64 {
	s = m.definition(s)
	switch d := m.Data[s]; {
	case m.addresses[s] != 0:
	case d == nil:
		m.table = append(m.table, s)
		m.addresses[s] = uint64(len(m.table))
	default:
		address := m.take(&m.heap, uint64(d.Size), d.Align, alive)
		m.addresses[s] = address
		d.Read(m.at(address, uint64(d.Size)), 0)
		for _, a := range d.Addresses {
			pointer := uint32(m.addressOf(a.Symbol)) + uint32(a.Addend)
			binary.LittleEndian.PutUint32(m.at(address+uint64(a.Offset), ir.PointerSize), pointer)
		}
	}
	return m.addresses[s]
}

// frame is one call of a function.
type frame struct {
	*Code
	values []value
	place
	setjmps map[uint64]resumption // by buffer
}

// place is that of the next operation.
type place struct{ block, index int }

type resumption struct {
	place
	stack uint64
}

func (m *Machine) call(s *ir.Symbol, args []value) (result value) {
	code := m.Code[m.definition(s)]
	if code == nil {
		return value{m.library(s.Name, args)}
	}
	f, stack := &frame{Code: code, values: make([]value, code.numValues)}, m.stack
	m.frames = append(m.frames, f)
	for i, id := range code.params[:min(len(args), len(code.params))] {
		f.values[id] = args[i]
	}
	for i := range code.leaves {
		f.values[code.leaves[i].id] = m.leaf(&code.leaves[i])
	}
	result = m.run(f)
	m.release(stack)
	m.frames = m.frames[:len(m.frames)-1]
	return result
}

func (m *Machine) leaf(in *instr) value {
	switch {
	case in.op == ir.Addr:
		return typed(in.t, m.addressOf(in.sym)+uint64(in.aux))
	case in.op == ir.Slot && in.scoped:
		return value{m.take(&m.stack, uint64(in.aux), in.align, dead)}
	case in.op == ir.Slot:
		return value{m.take(&m.stack, uint64(in.aux), in.align, alive)}
	case in.op == ir.Undef:
		return typed(in.t, uint64(ir.RepeatByte(garbage)))
	}
	return typed(in.t, uint64(in.aux))
}

func typed(t ir.Type, bits uint64) value { return value{bits & (1<<min(t.Bits(), 64) - 1)} }

func (m *Machine) run(f *frame) value {
	var args []value
	for {
		b := &f.blocks[f.block]
		in := &b.code[f.index]
		if f.index, m.steps = f.index+1, m.steps+1; m.steps > maxSteps {
			fail("the program does not end")
		}
		args = args[:0]
		for _, id := range in.args {
			args = append(args, f.values[id])
		}
		switch in.op {
		case ir.Return:
			return append(args, value{})[0]
		case ir.Jump, ir.Branch, ir.Switch:
			f.follow(b.succs[choice(in.op, b.cases, args)])
		default:
			if f.values[in.id] = m.execute(f, in, args); m.jumping != 0 && !m.resume(f) {
				return value{}
			}
		}
	}
}

func choice(op ir.Op, cases []ir.Case, args []value) int {
	if op == ir.Branch && args[0][0] == 0 {
		return 1
	}
	return 1 + slices.IndexFunc(cases, func(c ir.Case) bool { return c.Low <= args[0][0] && args[0][0] <= c.High })
}

func (f *frame) follow(e edge) {
	phis := f.blocks[e.block].phis
	arriving := make([]value, 0, 16)
	for i := range phis {
		arriving = append(arriving, f.values[phis[i].args[e.index]])
	}
	for i, x := range arriving {
		f.values[phis[i].id] = x
	}
	f.place = place{e.block, 0}
}

// A jump buffer holds the depth of the frame that filled it, and the value of longjmp.
const bufferDepth, bufferValue = 0, 4

// resume ends a longjmp, if it is to f. As in a module, the values are then as they
// were last computed, not as they were at the setjmp.
func (m *Machine) resume(f *frame) bool {
	buffer := valueOf(m.at(m.jumping, 8))[0]
	if int(uint32(buffer>>(8*bufferDepth))) != len(m.frames) {
		return false
	}
	to := f.setjmps[m.jumping]
	m.release(to.stack)
	f.place, m.jumping = to.place, 0
	f.values[f.blocks[f.block].code[f.index-1].id] = value{buffer >> (8 * bufferValue)}
	return true
}

func (m *Machine) store(address, size uint64, x value) {
	bytes := x.bytes()
	copy(m.at(address, size), bytes[:])
}

func (m *Machine) execute(f *frame, in *instr, args []value) value {
	var x, y, z uint64
	for i, word := range [...]*uint64{&x, &y, &z} {
		if i < len(args) {
			*word = args[i][0]
		}
	}
	switch in.op {
	case ir.Load:
		loaded := valueOf(m.at(x+uint64(in.aux), uint64(in.size)))
		if in.signed {
			return typed(in.t, uint64(signed(loaded[0], in.size)))
		}
		return loaded
	case ir.Store:
		m.store(x+uint64(in.aux), uint64(in.size), args[1])
	case ir.MemCopy:
		m.copy(x, y, z)
	case ir.MemFill:
		m.fill(x, y, z)
	case ir.Barrier:
		return append(args, value{})[0]
	case ir.Call:
		return m.call(in.sym, args)
	case ir.CallIndirect:
		target := args[len(args)-1][0]
		if target-1 >= uint64(len(m.table)) {
			fail("call to address %d", target)
		}
		return m.call(m.table[target-1], args[:len(args)-1])
	case ir.Live:
		m.mark(x, uint64(in.size), alive)
	case ir.Dead:
		m.mark(x, uint64(in.size), dead)
	case ir.Alloca:
		return value{m.take(&m.stack, x, in.align, alive)}
	case ir.StackSave:
		return value{m.stack}
	case ir.StackRestore:
		m.release(x)
	case ir.Setjmp:
		if f.setjmps == nil {
			f.setjmps = map[uint64]resumption{}
		}
		f.setjmps[x] = resumption{f.place, m.stack}
		m.store(x+bufferDepth, 4, value{uint64(len(m.frames))})
	case ir.Longjmp:
		m.longjmp(x, y)
	default:
		return compute(in, args)
	}
	return value{}
}
