package cgen

import (
	"cmp"
	"fmt"
	"slices"
)

func allocated(size int) *object { return &object{cells: make([]cell, size), align: 8} }

func (m *machine) malloc(size int) address {
	m.heap = append(m.heap, allocated(size))
	return m.heap[len(m.heap)-1].start()
}

func (m *machine) free(a address) {
	i := slices.Index(m.heap, a.object)
	require(i >= 0 && a.offset == 0)
	m.access(a, len(a.object.cells), true)
	a.object.dead, m.heap = true, slices.Delete(m.heap, i, i+1)
}

// allocator makes an expression with a side effect, for the right of an assignment
// to a variable or for an initializer.
func allocator(text string, allocate func(*machine) address) *expr {
	return &expr{text: text, typ: voidT.pointer, eval: func(m *machine) value { return value{ptr: allocate(m)} }}
}

func (g *grower) fresh(size int) *expr {
	if g.chance(50) {
		return allocator(fmt.Sprintf("malloc(%d)", size), func(m *machine) address { return m.malloc(size) })
	}
	return allocator(fmt.Sprintf("calloc(%d, 1)", size), func(m *machine) address {
		a := m.malloc(size)
		m.set(a, 0, size)
		return a
	})
}

func release(p *expr) *stmt {
	return simple("free("+p.text+")", func(m *machine) { m.free(p.eval(m).ptr) })
}

// allocation declares a pointer to new memory, which lasts to the end of a new block or,
// from alloca, of the function.
func (g *grower) allocation() []*stmt {
	v, size := g.local(g.function, "p", pick(g.dice, g.types...).pointer), pick(g.dice, 8, 16, 32, blockSize)
	if g.chance(25) {
		return []*stmt{declare(v, allocator(fmt.Sprintf("__builtin_alloca(%d)", size), func(m *machine) address {
			o := allocated(size)
			m.frame.allocas = append(m.frame.allocas, o)
			return o.start()
		}))}
	}
	stmts := enclose(declare(v, g.fresh(size)), false, release(v.lvalue().read()))
	stmts[0].blocks[0].head, stmts[0].blocks[0].tail = 1, 1
	return stmts
}

// reallocation replaces the memory that a variable points to.
func (g *grower) reallocation() []*stmt {
	v := g.variable(func(v *variable) bool { return v.typ.isPointer() && !v.restrict })
	require(v != nil)
	l, size := v.lvalue(), pick(g.dice, 16, blockSize, blockSize, 4*blockSize)
	p := l.read()
	if g.chance(50) {
		return []*stmt{release(p), assign(l, g.fresh(size))}
	}
	return []*stmt{assign(l, allocator(fmt.Sprintf("realloc(%s, %d)", p, size), func(m *machine) address {
		old, a := p.eval(m).ptr, m.malloc(size)
		m.move(a, old, min(size, old.hi))
		m.free(old)
		return a
	}))}
}

// bulk calls memset, memcpy or memmove.
func (g *grower) bulk() []*stmt {
	to := g.anyPointer(1)
	unit := to.typ.elem.size
	size := pick(g.dice, small(unit), small(unit*g.between(1, 4)), small(g.between(1, 24)), binary(converted(g.control(), i32), "*", small(unit)))
	bytes := func(m *machine) int {
		n := size.eval(m).int()
		require(0 <= n && n < 1<<16)
		return n
	}
	name := pick(g.dice, "memset", "memcpy", "memcpy", "memmove")
	if name == "memset" {
		data := pick(g.dice, small(0), converted(g.number(u8, 0), u8))
		return []*stmt{simple(fmt.Sprintf("memset(%s)", commas([]*expr{to, data, size})), func(m *machine) {
			m.set(to.eval(m).ptr, byte(data.eval(m).bits), bytes(m))
		})}
	}
	from := g.anyPointer(1)
	return []*stmt{simple(fmt.Sprintf("%s(%s)", name, commas([]*expr{to, from, size})), func(m *machine) {
		a, b, n := to.eval(m).ptr, from.eval(m).ptr, bytes(m)
		require(name == "memmove" || !overlap(a, b, n, n))
		m.move(a, b, n)
	})}
}

// comparison calls memcmp. Only the sign of its value is specified.
func comparison(a, b *expr, size int) *expr {
	return &expr{text: fmt.Sprintf("memcmp(%s, %s, %d)", a.text, b.text, size), typ: i32, eval: func(m *machine) value {
		x, y, order := m.access(a.eval(m).ptr, size, false), m.access(b.eval(m).ptr, size, false), 0
		for i := range size {
			order = cmp.Or(order, cmp.Compare(bitsIn(x[i:i+1]), bitsIn(y[i:i+1])))
		}
		return intValue(order)
	}}
}

// exchange swaps two variables with an empty asm statement, whose operands are tied crosswise.
func (g *grower) exchange() []*stmt {
	a := g.variable(func(v *variable) bool { return v.typ.isInteger() && !v.reserved })
	require(a != nil)
	b := g.variable(func(v *variable) bool { return v.typ == a.typ && !v.reserved && v != a })
	require(b != nil)
	return []*stmt{simple(fmt.Sprintf(`__asm__("" : "=r"(%s), "=r"(%s) : "0"(%[2]s), "1"(%[1]s))`, a.name, b.name), func(m *machine) {
		x, y := m.load(m.place(a)), m.load(m.place(b))
		m.store(m.place(a), y)
		m.store(m.place(b), x)
	})}
}

// barrier makes an empty asm statement, which changes nothing.
func (g *grower) barrier() []*stmt {
	v := g.variable(func(v *variable) bool { return (v.typ.isInteger() || v.typ.isPointer()) && !v.volatile && !v.restrict })
	if v == nil || g.chance(40) {
		return []*stmt{simple(`__asm__ volatile("" ::: "memory")`, func(*machine) {})}
	}
	s := assign(v.lvalue(), v.lvalue().read())
	s.text = fmt.Sprintf(pick(g.dice, `__asm__("" : "+r"(%s));`, `__asm__ volatile("" :: "r"(%s) : "memory");`), v.name)
	return []*stmt{s}
}
