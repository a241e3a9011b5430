package ctype

import (
	"cmp"
	"fmt"
	"strings"
)

var basicNames = [...]string{
	Void: "void", Bool: "_Bool", Char: "char", SChar: "signed char", UChar: "unsigned char",
	Short: "short", UShort: "unsigned short", Int: "int", UInt: "unsigned int", Long: "long", ULong: "unsigned long",
	LongLong: "long long", ULongLong: "unsigned long long", Int128: "__int128", UInt128: "unsigned __int128",
	Float16: "_Float16", Float: "float", Double: "double", LongDouble: "long double",
}

// maxSpelling is the length at which a parameter list is cut short.
const maxSpelling = 400

// String spells the qualifiers, each followed by a space.
func (q Quals) String() (text string) {
	for i, name := range [...]string{"const ", "volatile ", "restrict ", "_Atomic "} {
		if q&(1<<i) != 0 {
			text += name
		}
	}
	return text
}

// String spells the type as a cast would.
func (t *Type) String() string { return t.declare("", maxSpelling) }

// declare wraps a declarator in the type.
func (t *Type) declare(inner string, room int) string {
	switch {
	case t.Kind == Pointer && !t.Nullptr:
		inner = strings.TrimSpace("*" + t.Quals.String() + inner)
		if t.Elem.Kind == Array || t.Elem.Kind == Function {
			inner = "(" + inner + ")"
		}
	case t.Kind == Array && t.Incomplete:
		inner += "[]"
	case t.Kind == Array && t.Length != nil:
		inner += "[*]"
	case t.Kind == Array:
		inner += fmt.Sprintf("[%d]", t.Len)
	case t.Kind == Function:
		inner += "(" + t.Signature.spell(room-len(inner)) + ")"
	case inner == "" || inner[0] == '[':
		return t.Quals.String() + t.specifier() + inner
	default:
		return t.Quals.String() + t.specifier() + " " + inner
	}
	return t.Elem.declare(inner, room)
}

func (t *Type) specifier() string {
	switch {
	case t.Nullptr:
		return "nullptr_t"
	case t.Kind == Complex:
		return "_Complex " + t.Elem.specifier()
	case t.Width != 0 && t.Signed:
		return fmt.Sprintf("_BitInt(%d)", t.Width)
	case t.Width != 0:
		return fmt.Sprintf("unsigned _BitInt(%d)", t.Width)
	case t.Extended:
		return fmt.Sprintf("%s __attribute__((ext_vector_type(%d)))", t.Elem, t.Len)
	case t.Kind == Vector:
		return fmt.Sprintf("%s __attribute__((vector_size(%d)))", t.Elem, t.Size)
	case t.Tag == nil:
		return basicNames[t.Kind]
	case t.Tag.Typedef != "":
		return t.Tag.Typedef
	}
	keyword := map[Kind]string{Struct: "struct", Union: "union"}[t.Kind]
	return cmp.Or(keyword, "enum") + " " + cmp.Or(t.Tag.Name, "(unnamed)")
}

func (s *Signature) spell(room int) string {
	var parts []string
	for _, param := range s.Params {
		if room <= 0 {
			parts = append(parts, "etc.")
			break
		}
		text := param.declare("", room/2)
		parts, room = append(parts, text), room-len(text)
	}
	if s.Variadic {
		parts = append(parts, "...")
	}
	if s.Prototyped && parts == nil {
		return "void"
	}
	return strings.Join(parts, ", ")
}
