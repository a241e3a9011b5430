package lex

import (
	"slices"
	"strings"
)

// Name is an interned identifier. It carries everything that the identifier
// currently means, so that neither the preprocessor nor the parser looks
// anything up. Each meaning is an index into its owner's table, or zero.
type Name struct {
	Text string
	// Macro starts as MaybePredefined for a name that begins with two underscores.
	Macro    int32
	Ordinary int32
	Tag      int32
	Label    int32
	// Kind is Ident or a keyword.
	Kind Kind
}

// MaybePredefined marks a name that has yet to be looked for among the
// predefined macros.
const MaybePredefined = -1

// Table holds the spellings of one translation unit's tokens.
type Table struct {
	Dialect Dialect
	// Names[0] is the empty name.
	Names []Name
	texts []string
	// short finds the short literals of a unit that has very many.
	short map[string]uint32
	slots []slot // open addressing; the length is a power of two
}

type slot struct{ hash, name uint32 }

// NewTable returns a table that knows the dialect's keywords.
func NewTable(d Dialect) *Table {
	t := &Table{Dialect: d, Names: make([]Name, 1, 512), slots: make([]slot, 1024)}
	t.reserveKeywords(d)
	return t
}

func hashByte(hash uint32, c byte) uint32 { return (hash ^ uint32(c)) * 0x01000193 }

// Intern returns the index of a name.
func (t *Table) Intern(text string) uint32 {
	var hash uint32
	for i := range len(text) {
		hash = hashByte(hash, text[i])
	}
	return t.intern(text, hash)
}

func (t *Table) intern(text string, hash uint32) uint32 {
	hash ^= hash >> 15
	mask := uint32(len(t.slots) - 1)
	for i := hash & mask; ; i = (i + 1) & mask {
		s := &t.slots[i]
		if s.name == 0 {
			*s = slot{hash, uint32(len(t.Names))}
			return t.add(text)
		}
		if s.hash == hash && t.Names[s.name].Text == text {
			return s.name
		}
	}
}

func (t *Table) add(text string) uint32 {
	name := Name{Text: text, Kind: Ident}
	if strings.HasPrefix(text, "__") {
		name.Macro = MaybePredefined
	}
	t.Names = appendDoubling(t.Names, name)
	if 2*len(t.Names) > len(t.slots) {
		t.grow()
	}
	return uint32(len(t.Names) - 1)
}

// appendDoubling copies a long slice less often than append does.
func appendDoubling[T any](s []T, v T) []T {
	if len(s) == cap(s) {
		s = slices.Grow(s, len(s))
	}
	return append(s, v)
}

func (t *Table) grow() {
	old := t.slots
	t.slots = make([]slot, 4*len(old))
	mask := uint32(len(t.slots) - 1)
	for _, s := range old {
		if s.name == 0 {
			continue
		}
		i := s.hash & mask
		for t.slots[i].name != 0 {
			i = (i + 1) & mask
		}
		t.slots[i] = s
	}
}

// manyLiterals is the number beyond which a unit is likely to be a table of bytes.
const manyLiterals = 1 << 20

// Literal returns a token of the given kind and spelling, with no position.
func (t *Table) Literal(kind Kind, text string) Token {
	if len(t.texts) > manyLiterals && len(text) <= len("0xff") {
		if index, ok := t.short[text]; ok {
			return Token{Kind: kind, Val: index}
		}
		if t.short == nil {
			t.short = map[string]uint32{}
		}
		t.short[text] = uint32(len(t.texts))
	}
	t.texts = appendDoubling(t.texts, text)
	return Token{Kind: kind, Val: uint32(len(t.texts) - 1)}
}

// Literals returns the number of literals so far.
func (t *Table) Literals() int { return len(t.texts) }

// Spelling returns the text of a token.
func (t *Table) Spelling(tok Token) string {
	switch {
	case tok.Kind.IsWord():
		return t.Names[tok.Val].Text
	case tok.Kind >= Number && tok.Kind <= Other:
		return t.texts[tok.Val]
	case tok.Flags&Digraph != 0:
		return digraphs[tok.Kind]
	}
	return punctuators[tok.Kind]
}

// Length returns the bytes in the spellings of some tokens.
func (t *Table) Length(tokens []Token) (n int) {
	for _, tok := range tokens {
		n += len(t.Spelling(tok))
	}
	return n
}

// Join spells a run of tokens, with one space wherever the source had any.
func (t *Table) Join(tokens []Token) string {
	var b strings.Builder
	for i, tok := range tokens {
		if i > 0 && tok.Flags&Spaced != 0 {
			b.WriteByte(' ')
		}
		b.WriteString(t.Spelling(tok))
	}
	return b.String()
}
