package cgen

import (
	"fmt"
	"slices"
	"strings"
)

// blockSize is the size of the allocations that main gives to each call.
const blockSize = 96

// A test is a function that main calls. Each call starts from the same memory, so
// tests do not depend on one another.
type test struct {
	function *function
	globals  []*variable // those that it and its helpers can name
	regions  []*variable // those that main fills before a call, and reads after
	seen     *variable
	calls    [][]*expr
}

func (p *program) newTest(name string) *grower {
	g := &grower{program: p, swarm: p.newSwarm(p.records), firstBuffer: len(p.buffers)}
	t := &test{seen: p.seen, regions: slices.Clone(p.heap[:pick(p.dice, 1, 1, 2)])}
	g.test, g.block, g.budget = t, newBlock(), g.size
	for _, v := range p.variables {
		if slices.Contains(g.types, v.typ) || slices.Contains(g.types, v.typ.elem) {
			if g.chance(g.globals) {
				t.regions = append(t.regions, v)
			}
		}
	}
	for _, v := range t.regions {
		if !v.typ.isPointer() || g.chance(15) {
			t.globals = append(t.globals, v)
		}
	}
	if t := g.valueType(); t.isAddress() && g.chance(40) {
		v := &variable{name: g.name("x"), typ: t, global: true, scratch: true, addressable: t.pointer != nil}
		p.scratch = append(p.scratch, v)
		g.test.globals = append(g.test.globals, v)
	}
	for valid := false; !valid; {
		g.visible = t.globals
		t.function, t.calls = g.newFunction(name, pick(p.dice, u32, u32, u64, voidT), g.parameterTypes()), nil
		t.function.prefix, t.function.unit = pick(p.dice, noinline, noinline, noinline, ""), p.IntN(p.units)
		g.visible = t.regions
		if succeeds(g.chooseCalls) {
			_, valid = t.run()
		}
	}
	return g
}

// chooseCalls finds arguments, whose pointers often point to the same memory.
func (g *grower) chooseCalls() {
	argument := func(t *ctype, anchor *expr) *expr {
		switch {
		case t == i32:
			return small(g.IntN(g.trips + 1))
		case t.isNumber():
			return converted(g.constant(t), t)
		case t.isPointer() && g.chance(85):
			p := cast(pick(g.dice, g.test.regions[0], pick(g.dice, g.test.regions...)).start(), t)
			if n := g.IntN(g.spread + 1); n > 0 && t.elem.canStep() {
				return offset(p, small(n))
			}
			return p
		}
		return g.value(t, anchor)
	}
	for _, n := range []int{g.between(g.trips/2+1, g.trips), g.between(1, 3), g.IntN(3)}[:g.between(2, 3)] {
		g.test.calls = append(g.test.calls, arguments(g.test.function, small(n), argument))
	}
}

// start returns a pointer to a region.
func (v *variable) start() *expr {
	switch l := v.lvalue(); v.typ.kind {
	case pointer:
		return l.read()
	case array:
		return l.element(small(0)).address()
	default:
		return l.address()
	}
}

// prepare gives a global the value that main's begin does.
func (m *machine) prepare(v *variable) {
	o := v.newObject(v.typ)
	m.globals[v] = o
	if v.scratch {
		return
	}
	if v.typ.isPointer() {
		block := &value{ptr: m.malloc(blockSize)}
		for i := range o.cells {
			o.cells[i].contents = contents{true, byte(i), block}
		}
		o = block.ptr.object
	}
	for i := range o.cells {
		o.cells[i].contents = contents{defined: true, data: byte(i*11+v.slot*5+1) & 63}
	}
}

// region returns the bytes that main reads through v.
func (m *machine) region(v *variable) []cell {
	if v.typ.isPointer() {
		return m.load(m.place(v)).ptr.cells(blockSize)
	}
	return m.object(v).cells
}

// call runs one call, after which main must be able to read and free its allocations,
// and nothing else may be left.
func (t *test) call(args []*expr, counted *trial) *machine {
	m := &machine{globals: map[*variable]*object{}, frame: new(frame), trial: counted}
	m.call(t.function, args)
	for _, v := range t.regions {
		if v.typ.isPointer() && m.globals[v] != nil {
			m.region(v)
			a := m.load(m.place(v)).ptr
			i := slices.Index(m.heap, a.object)
			require(i >= 0 && a.offset == 0)
			m.heap = slices.Delete(m.heap, i, i+1)
		}
	}
	require(len(m.heap) == 0)
	return m
}

// run makes all the calls.
func (t *test) run() (counted *trial, valid bool) {
	counted = newTrial()
	valid = succeeds(func() {
		for _, args := range t.calls {
			t.call(args, counted)
		}
	})
	return counted, valid
}

// digest is the program's function see. Unless strict, it takes a byte that is
// indeterminate or part of a pointer for zero.
func digest(sum uint32, cells []cell, strict bool) uint32 {
	for _, c := range cells {
		require(c.isData() || !strict)
		if sum *= 33; c.isData() {
			sum += uint32(c.data)
		}
	}
	return sum
}

// print writes main's calls of the test, with the checksum that each must give.
func (t *test) print(out *strings.Builder) {
	mask := 0
	for _, v := range t.regions {
		mask |= 1 << v.slot
	}
	for _, args := range t.calls {
		m := t.call(args, newTrial())
		call := fmt.Sprintf("%s(%s)", t.function.name, commas(args))
		if t.function.result != voidT {
			call = "result = " + call
		}
		fmt.Fprintf(out, "  begin(%#x); %s;", mask, call)
		sum := uint32(m.load(m.place(t.seen)).bits)
		for _, v := range t.regions {
			cells := m.region(v)
			sum = digest(sum, cells, false)
			for from, to := 0, 0; from < len(cells); from = to + 1 {
				for to = from; to < len(cells) && !cells[to].isData(); {
					to++
				}
				if to > from {
					fmt.Fprintf(out, " hide(%d, %d, %d);", v.slot, from, to-from)
				}
			}
		}
		sum += uint32(m.result.bits) + 33*uint32(m.result.bits>>32)
		fmt.Fprintf(out, " check(%q, %#x);\n", t.function.name, sum)
	}
}
