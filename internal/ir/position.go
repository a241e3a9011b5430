package ir

import "fmt"

// Pos is a place in the source. Operations share it, so it never changes.
type Pos struct {
	File         string
	Line, Column uint32 // from 1; zero if unknown

	// For code that was inlined: the function that it is from, and the call
	// that it stands for.
	Callee string
	Call   *Pos
}

// String returns file:line:column, or as much as is known.
func (p *Pos) String() string {
	if p.Column == 0 {
		return fmt.Sprintf("%s:%d", p.File, p.Line)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Positions sit in a table beside the values, so that a function without them
// pays nothing. An operation takes Func.Here as its position when it is made.
// Leaves and phis have none.

// Pos returns the position of v, or nil.
func (f *Func) Pos(v *Value) *Pos {
	if int(v.ID) < len(f.positions) {
		return f.positions[v.ID]
	}
	return nil
}

// SetPos gives v a position.
func (f *Func) SetPos(v *Value, p *Pos) {
	if missing := int(v.ID) + 1 - len(f.positions); missing > 0 {
		if p == nil {
			return
		}
		f.positions = append(f.positions, make([]*Pos, missing)...)
	}
	f.positions[v.ID] = p
}

// At gives the position of v to the operations that are made from now on.
func (f *Func) At(v *Value) {
	if f.positions != nil {
		f.Here = f.Pos(v)
	}
}

// HasPositions reports whether f has a position, for itself or for any code.
func (f *Func) HasPositions() bool { return f.Start != nil || f.positions != nil }

// NameSlot records the variable that a slot holds, unless that has no name.
func (f *Func) NameSlot(slot *Value, name string) {
	if name == "" {
		return
	}
	if f.SlotNames == nil {
		f.SlotNames = map[*Value]string{}
	}
	f.SlotNames[slot] = name
}

// Inlined returns the position of code from callee at p, once it replaces the
// call at call. The copies map keeps those of one call shared.
func (p *Pos) Inlined(callee string, call *Pos, copies map[*Pos]*Pos) *Pos {
	if p == nil || call == nil {
		return call
	}
	if copies[p] == nil {
		moved := *p
		if moved.Call = p.Call.Inlined(callee, call, copies); p.Call == nil {
			moved.Callee = callee
		}
		copies[p] = &moved
	}
	return copies[p]
}

// PosTable numbers positions for a stream. Equal ones get one number.
type PosTable struct {
	Names   []string // of files and callees
	Entries []PosEntry

	names   map[string]uint32
	entries map[PosEntry]uint32
	known   map[*Pos]uint32
}

// PosEntry is a position as a stream holds it. File and Callee are indices into
// the names, and Call is the number of an earlier entry, or zero.
type PosEntry struct{ File, Line, Column, Callee, Call uint32 }

// Number returns one more than the index of the entry for p, or zero for nil.
func (t *PosTable) Number(p *Pos) uint32 {
	if p == nil || t.known[p] != 0 {
		return t.known[p]
	}
	if t.known == nil {
		t.names, t.entries, t.known = map[string]uint32{}, map[PosEntry]uint32{}, map[*Pos]uint32{}
	}
	entry := PosEntry{Call: t.Number(p.Call), File: t.name(p.File), Line: p.Line, Column: p.Column}
	if p.Call != nil {
		entry.Callee = t.name(p.Callee)
	}
	if t.entries[entry] == 0 {
		t.Entries = append(t.Entries, entry)
		t.entries[entry] = uint32(len(t.Entries))
	}
	t.known[p] = t.entries[entry]
	return t.known[p]
}

func (t *PosTable) name(name string) uint32 {
	index, known := t.names[name]
	if !known {
		index = uint32(len(t.Names))
		t.names[name], t.Names = index, append(t.Names, name)
	}
	return index
}

// MaxInlineDepth bounds the chain of calls in a position that a stream supplies.
const MaxInlineDepth = 10_000

// Positions returns the positions by number, which starts with nil.
func (t *PosTable) Positions() ([]*Pos, error) {
	positions, depths := make([]*Pos, len(t.Entries)+1), make([]int, len(t.Entries)+1)
	for i, e := range t.Entries {
		if int64(max(e.File, e.Callee)) >= int64(len(t.Names)) || int64(e.Call) > int64(i) || depths[e.Call] > MaxInlineDepth {
			return nil, fmt.Errorf("position %d has a name or a call out of range", i+1)
		}
		p := &Pos{File: t.Names[e.File], Line: e.Line, Column: e.Column, Call: positions[e.Call]}
		if p.Call != nil {
			p.Callee = t.Names[e.Callee]
		}
		positions[i+1], depths[i+1] = p, depths[e.Call]+1
	}
	return positions, nil
}
