package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/proto/astpb"
)

// WebAssembly traps on a call through a pointer of the wrong type, so the linker
// must hear of every way in which a pointer to function can change its type.

// casts collects those of a unit.
type casts struct {
	list []*astpb.Cast
	seen map[[2]uint32]bool
}

// noteConversion records what converting a value other than null may do.
func (p *parser) noteConversion(from, to *ctype.Type) {
	if to.Kind <= ctype.Bool {
		return
	}
	if from.IsFunctionPointer() || to.IsFunctionPointer() {
		p.noteCast(p.typeID(from), p.typeID(to))
	}
	for _, t := range [...]*ctype.Type{from, to} {
		if t.Kind == ctype.Pointer {
			p.notePun(t.Elem)
		}
	}
}

// notePun records that the bytes of a t may be read or written as another type.
func (p *parser) notePun(t *ctype.Type) {
	switch t = t.Innermost(); {
	case t.IsFunctionPointer():
		function, data := p.typeID(t), p.typeID(p.types.VoidPointer)
		p.noteCast(function, data)
		p.noteCast(data, function)
	case t.IsRecord() && !t.Tag.Punned:
		t.Tag.Punned = true
		p.notePunnedFields(t)
	}
}

// notePunnedFields is called again when a record is complete.
func (p *parser) notePunnedFields(record *ctype.Type) {
	for i := 0; record.Tag.Punned && i < len(record.Tag.Fields); i++ {
		p.notePun(record.Tag.Fields[i].Type)
	}
}

func (p *parser) noteCast(from, to uint32) {
	if key := [2]uint32{from, to}; !p.casts.seen[key] {
		p.casts.seen[key] = true
		p.casts.list = append(p.casts.list, &astpb.Cast{From: from, To: to})
	}
}
