package cgen

import (
	"math"
	"slices"
)

// An object is a variable or an allocation.
type object struct {
	cells    []cell
	declared *ctype // nil if stores decide its effective type
	align    int
	private  bool // no pointer can reach it
	volatile bool
	dead     bool
	written  int // the machine's step at the last store
}

// A cell is a byte.
type cell struct {
	contents
	effective
}

type contents struct {
	defined bool
	data    byte   // or, of a pointer or link, which of its bytes this is
	address *value // that pointer or link
}

// An address is the value of a pointer. The null pointer has no object.
type address struct {
	object         *object
	offset, lo, hi int    // it may range from lo to hi
	lease          *lease // the restrict pointer that it is based on
}

func (o *object) start() address { return address{object: o, hi: len(o.cells)} }

func (a address) equal(b address) bool { return a.object == b.object && a.offset == b.offset }

func (a address) plus(bytes int) address {
	a.offset += bytes
	require(a.object != nil && a.lo <= a.offset && a.offset <= a.hi)
	return a
}

// as converts a to a pointer to t.
func (a address) as(t *ctype) address {
	if o := a.object; o != nil {
		require(!o.dead && o.align >= t.align && a.offset%t.align == 0)
		require(o.declared == nil || !o.declared.isAddress() || o.declared == t)
	}
	return a
}

func (a address) cells(size int) []cell {
	require(a.object != nil && !a.object.dead && size >= 0 && a.offset < a.hi && a.offset+size <= a.hi)
	return a.object.cells[a.offset : a.offset+size]
}

// A place is what an lvalue designates.
type place struct {
	address
	typ    *ctype
	record *ctype // the struct or union that the lvalue goes through
	base   int    // and its offset in the object
	field  *field
}

func (p place) member(f *field) place {
	p.cells(p.typ.size)
	p.record, p.base, p.field, p.typ = p.typ, p.offset, f, f.typ
	p.offset += f.offset
	p.lo, p.hi = p.offset, p.offset+f.typ.size
	return p
}

func (p place) element(i int) place {
	require(0 <= i && i < p.typ.count())
	p.typ = p.typ.elem
	p.offset += i * p.typ.size
	return p
}

// parts returns the members or elements of an aggregate.
func (p place) parts() (parts []place) {
	if p.typ.kind == array {
		for i := range p.typ.count() {
			parts = append(parts, p.element(i))
		}
	}
	for _, f := range p.typ.members() {
		parts = append(parts, p.member(f))
	}
	return parts
}

func (p place) isAggregate() bool { return p.typ.kind == array || p.typ.kind == record }
func (p place) isBitField() bool  { return p.field != nil && p.field.width > 0 }

// access returns the bytes at a, for reading or for writing.
func (m *machine) access(a address, size int, write bool) []cell {
	cells := a.cells(size)
	if write {
		a.object.written = m.steps
	}
	for _, l := range m.leases {
		l.note(a, size, write)
	}
	return cells
}

func (m *machine) load(p place) (v value) {
	if p.isAggregate() {
		for _, part := range p.parts() {
			v.parts = append(v.parts, m.load(part))
		}
		return v
	}
	cells := m.access(p.address, p.typ.size, false)
	require(p.fits())
	if p.typ.isAddress() {
		return addressIn(cells)
	}
	switch bits := bitsIn(cells); {
	case p.isBitField():
		return value{bits: extend(bits>>p.field.bit, p.field.width, p.typ.signed)}
	case p.typ.kind == integer:
		return p.typ.wrap(bits)
	case p.typ.size == 4:
		return floatValue(float64(math.Float32frombits(uint32(bits))), p.typ)
	default:
		return floatValue(math.Float64frombits(bits), p.typ)
	}
}

func bitsIn(cells []cell) (bits uint64) {
	for i, c := range cells {
		require(c.isData())
		bits |= uint64(c.data) << (8 * i)
	}
	return bits
}

func (c contents) isData() bool { return c.defined && c.address == nil }

func addressIn(cells []cell) value {
	v := cells[0].address
	for i, c := range cells {
		require(v != nil && c.address == v && int(c.data) == i)
	}
	require(v.ptr.object == nil || !v.ptr.object.dead)
	return *v
}

// store writes v. An aggregate's missing parts are zero.
func (m *machine) store(p place, v value) {
	if p.isAggregate() {
		m.set(p.address, 0, p.typ.size) // a bit-field can only be stored in a defined unit
		for i, part := range p.parts() {
			if i < len(v.parts) {
				m.store(part, v.parts[i])
			} else {
				m.store(part, value{})
			}
		}
		return
	}
	cells, bits := m.access(p.address, p.typ.size, true), v.bits
	p.claim()
	var held *value
	switch {
	case p.typ.isAddress():
		copied := v
		held, bits = &copied, 0x0706050403020100
	case p.isBitField():
		mask := (uint64(1)<<p.field.width - 1) << p.field.bit
		bits = bitsIn(cells)&^mask | bits<<p.field.bit&mask
	case p.typ.kind == floating && p.typ.size == 4:
		bits = uint64(math.Float32bits(float32(v.float())))
	}
	for i := range cells {
		cells[i].contents = contents{true, byte(bits >> (8 * i)), held}
	}
}

// move is memmove.
func (m *machine) move(to, from address, size int) {
	source := slices.Clone(m.access(from, size, false))
	target := m.access(to, size, true)
	for i, c := range source {
		target[i].contents = c.contents
	}
	if to.object.declared == nil {
		for i := range source {
			to.object.breakRecord(to.offset + i)
		}
		copy(target, source)
	}
}

// set is memset.
func (m *machine) set(to address, data byte, size int) {
	cells := m.access(to, size, true)
	for i := range cells {
		cells[i].contents = contents{defined: true, data: data}
	}
}

// forget makes the object's value indeterminate.
func (o *object) forget() {
	for i := range o.cells {
		o.cells[i].contents = contents{}
	}
}

func overlap(a, b address, sizeA, sizeB int) bool {
	return a.object == b.object && a.offset < b.offset+sizeB && b.offset < a.offset+sizeA
}
