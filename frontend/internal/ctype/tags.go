package ctype

import (
	"cmp"
	"maps"
	"slices"
)

// compatibleTags compares two tagged types of one kind by their contents.
func (u *Universe) compatibleTags(a, b *Type) bool {
	return a.Tag.Name != "" && a.Tag.Name == b.Tag.Name && u.sameContents(a, b)
}

func (u *Universe) sameContents(a, b *Type) bool {
	if a.Incomplete || b.Incomplete || a.Size != b.Size || a.Align != b.Align {
		return false
	}
	pair := [2]*Tag{a.Tag, b.Tag}
	if same, known := u.matched[pair]; known {
		return same
	}
	if u.matched == nil {
		u.matched = map[[2]*Tag]bool{}
	}
	u.matched[pair] = true // for the members that lead back here
	same := u.sameFields(a, b) && sameEnumerators(a.Tag.Enumerators, b.Tag.Enumerators)
	if !same { // Other matches may have rested on this one.
		maps.DeleteFunc(u.matched, func(_ [2]*Tag, same bool) bool { return same })
	}
	u.matched[pair] = same
	return same
}

// sameFields lets the members of a union come in any order.
func (u *Universe) sameFields(a, b *Type) bool {
	if len(a.Tag.Fields) != len(b.Tag.Fields) {
		return false
	}
	for i, f := range a.Tag.Fields {
		if a.Kind == Union && f.Name != 0 {
			i = b.Tag.Find(f.Name)
		}
		if i < 0 || !u.sameField(f, b.Tag.Fields[i]) {
			return false
		}
	}
	return true
}

func (u *Universe) sameField(f, g Field) bool {
	a, b := f.Type, g.Type
	if f.Type, g.Type = nil, nil; f != g {
		return false
	}
	if f.Name == 0 && a.IsRecord() && a.Kind == b.Kind {
		return u.sameContents(a.Plain, b.Plain)
	}
	return u.Compatible(a, b)
}

func sameEnumerators(a, b []Enumerator) bool {
	byName := func(x, y Enumerator) int { return cmp.Compare(x.Name, y.Name) }
	return slices.Equal(slices.SortedFunc(slices.Values(a), byName), slices.SortedFunc(slices.Values(b), byName))
}
