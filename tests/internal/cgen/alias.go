package cgen

// This file holds the rules on aliasing: effective types (C11 6.5p6-7) and restrict
// (6.7.3.1). Where the standard can be read two ways, it takes the one that allows less.

// effective is a byte's effective type. Any lvalue may read a byte with the zero one.
type effective struct {
	class  *ctype // of the scalar that it is part of, or the union
	record *ctype // the struct or union that holds it
	at     int    // and its offset there
}

// effective returns the type that the lvalue gives to its byte i.
func (p place) effective(i int) effective {
	switch {
	case p.record == nil:
		return effective{class: p.typ.class}
	case p.record.union:
		return effective{p.record, p.record, p.offset + i - p.base}
	case p.isBitField():
		return effective{u8, p.record, p.offset + i - p.base}
	}
	return effective{p.typ.class, p.record, p.offset + i - p.base}
}

func (p place) seesAll() bool { return p.object.private || p.typ.mayAlias && p.record == nil }

func (e effective) allows(access effective) bool {
	return e == access || access.record == nil && e.class == access.class
}

// fits reports whether the lvalue may access its bytes as they are.
func (p place) fits() bool {
	if p.seesAll() {
		return true
	}
	for i, c := range p.cells(p.typ.size) {
		if c.class != nil && !c.allows(p.effective(i)) {
			return false
		}
	}
	return true
}

// declare gives a variable's bytes their types.
func (p place) declare() {
	if p.isAggregate() {
		for _, part := range p.parts() {
			part.declare()
		}
		return
	}
	for i := range p.typ.size {
		p.object.cells[p.offset+i].effective = p.effective(i)
	}
}

// claim accounts for a store, which may give allocated memory a new type.
func (p place) claim() {
	o := p.object
	if o.declared != nil || p.seesAll() {
		require(p.fits())
		return
	}
	if p.record != nil {
		// What else lay within the record is now only bytes.
		for at := range p.record.size {
			if c := &o.cells[p.base+at]; c.class != nil && (c.record != p.record || c.at != at) {
				o.breakRecord(p.base + at)
				c.effective = effective{class: i8}
			}
		}
	}
	for i := range p.typ.size {
		if c := &o.cells[p.offset+i]; !c.allows(p.effective(i)) {
			o.breakRecord(p.offset + i)
			c.effective = p.effective(i)
		}
	}
}

// breakRecord ends the record that holds a byte. Its members remain as scalars.
func (o *object) breakRecord(offset int) {
	e := o.cells[offset].effective
	if e.record == nil {
		return
	}
	for i := max(offset-e.at, 0); i < min(offset-e.at+e.record.size, len(o.cells)); i++ {
		if c := &o.cells[i]; c.record == e.record {
			c.effective = effective{class: c.class}
		}
	}
}

// A lease is a restrict pointer's promise, for one execution of its block.
type lease struct {
	outer *lease // that of the pointer that it was made from
	uses  map[*object][]use
}

type use uint8

const (
	usedThrough use = 1 << iota
	usedOtherwise
	modified
)

// note refuses an access after which some byte has been modified, and used both
// through the pointer and otherwise.
func (l *lease) note(a address, size int, write bool) {
	if a.object.private {
		return
	}
	how := usedOtherwise
	for based := a.lease; based != nil; based = based.outer {
		if based == l {
			how = usedThrough
		}
	}
	if write {
		how |= modified
	}
	if l.uses[a.object] == nil {
		l.uses[a.object] = make([]use, len(a.object.cells))
	}
	uses := l.uses[a.object][a.offset:][:size]
	for i := range uses {
		uses[i] |= how
		require(uses[i] != usedThrough|usedOtherwise|modified)
	}
}
