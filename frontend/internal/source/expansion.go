package source

import "slices"

// A token from the body of a macro has a position of another form: the flag
// inMacro, the index of an expansion, and the token's index in the body.
const (
	inMacro   Pos = 1 << 63
	tokenBits     = 32

	// maxExpansions bounds the table. Later tokens are placed at their macro's use.
	maxExpansions = 1 << 21
	maxMacroNotes = 6
	// maxArgumentSearch is how many of the latest expansions argumentNote looks at.
	maxArgumentSearch = 256
)

// expansion is one use of a macro.
type expansion struct {
	// at is the position of the macro's name, and origin that of the outermost name.
	at, origin Pos
	macro      int32
}

// InMacro reports whether p is in the body of a macro. Only its Origin has a
// view, a line and a column.
func (p Pos) InMacro() bool { return p&inMacro != 0 }

// Token returns the position of a body's ith token, given that of its first.
func (p Pos) Token(i int) Pos {
	if p.InMacro() {
		return p + Pos(i)
	}
	return p
}

// Expand records a use of a macro, and returns the position of its first token.
func (u *Unit) Expand(macro int32, at Pos) Pos {
	n := len(u.expansions)
	if n == maxExpansions {
		return u.Origin(at)
	}
	if n == cap(u.expansions) {
		u.expansions = slices.Grow(u.expansions, max(n, 64)) // Doubling copies less than append does.
	}
	u.expansions = append(u.expansions, expansion{at, u.Origin(at), macro})
	return inMacro | Pos(n)<<tokenBits
}

// Origin returns the place in a file that a position is, or was expanded from.
func (u *Unit) Origin(pos Pos) Pos {
	if pos.InMacro() {
		return u.expansionOf(pos).origin
	}
	return pos
}

// Spelling returns where a token of a macro's body is written.
func (u *Unit) Spelling(pos Pos) Pos {
	_, at := u.MacroToken(u.expansionOf(pos).macro, int(uint32(pos)))
	return at
}

func (u *Unit) expansionOf(pos Pos) *expansion { return &u.expansions[pos&^inMacro>>tokenBits] }

// macroNotes leads from the origin of pos through the definitions of its macros.
// Of a long way it shows the two ends.
func (u *Unit) macroNotes(pos Pos) (notes []Note) {
	for ; pos.InMacro(); pos = u.expansionOf(pos).at {
		name, at := u.MacroToken(u.expansionOf(pos).macro, int(uint32(pos)))
		if len(notes) == maxMacroNotes {
			notes = slices.Delete(notes, maxMacroNotes/2, maxMacroNotes/2+1)
		}
		notes = append(notes, Note{at, "expanded from macro '" + name + "'"})
	}
	slices.Reverse(notes)
	return notes
}

// argumentNote names the macro, if any, that has pos among its arguments on a line.
// The tokens of an argument keep their own positions, so the text must tell.
func (u *Unit) argumentNote(pos Pos, line string) Note {
	for _, e := range slices.Backward(u.expansions[max(len(u.expansions)-maxArgumentSearch, 0):]) {
		if e.at>>columnBits != pos>>columnBits || e.at >= pos || argumentsEnd(line, tokenEnd(line, e.at.Column())) <= pos.Column() {
			continue
		}
		if name, at := u.MacroToken(e.macro, -1); !u.Views[at.View()].System {
			return Note{at, "expanded from an argument of macro '" + name + "'"}
		}
	}
	return Note{}
}

// Before reports whether a is read before b.
func (u *Unit) Before(a, b Pos) bool { return slices.Compare(u.path(a), u.path(b)) < 0 }

// path returns numbers whose lexical order is the order in which positions are read.
func (u *Unit) path(pos Pos) (steps []uint64) {
	for ; pos.InMacro(); pos = u.expansionOf(pos).at {
		steps = append(steps, uint64(uint32(pos)))
	}
	for ; ; pos = u.Views[pos.View()].IncludedAt {
		steps = append(steps, uint64(LineStart(0, pos.Line()).At(pos.Column())))
		if u.Views[pos.View()].IncludedAt == 0 {
			break
		}
	}
	if pos.View() == PreludeView {
		steps = append(steps, 0)
	}
	slices.Reverse(steps)
	return steps
}
