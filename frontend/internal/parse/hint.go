package parse

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/platform"
)

// lazy is a part of a message that is worked out only if the message is given.
type lazy func() string

func (l lazy) String() string { return l() }

// suggestion returns "; did you mean 'x'?" for the candidate nearest to a
// misspelt name, or "".
func (p *parser) suggestion(name uint32, candidates []uint32) string {
	return diag.Suggest(p.text(name), func(yield func(string) bool) {
		for _, candidate := range candidates {
			if !yield(p.text(candidate)) {
				return
			}
		}
	})
}

// remedy suggests what to do about an undeclared name: include a header, or write
// one of the suitable names in scope, a keyword or a macro.
func (p *parser) remedy(name uint32, suitable func(*binding) bool) lazy {
	return func() string {
		if header := p.pp.HeaderOf(p.text(name)); header != "" {
			return "; did you forget to include <" + header + ">?"
		}
		if hint := platform.Foreign(p.text(name)); hint != "" {
			return hint
		}
		var names []uint32
		for _, b := range slices.Backward(p.bindings) {
			if b.meaning != isTag && b.meaning != isBroken && suitable(&b) {
				names = append(names, b.name)
			}
		}
		if slices.ContainsFunc(names, func(other uint32) bool { return lookAlike(p.text(name), p.text(other)) }) {
			return "; a declared name looks the same, but only one has its accents as separate characters (Unicode NFD)"
		}
		for i, n := range p.names.Names {
			if len(n.Text) > 2 && n.Text[0] != '_' && (n.Kind != lex.Ident || n.Macro > 0 && n.Ordinary == 0) {
				names = append(names, uint32(i))
			}
		}
		return p.suggestion(name, names)
	}
}

// lookAlike reports whether two names may differ only in how accents are stored.
func lookAlike(a, b string) bool {
	isMark := func(r rune) bool { return r >= utf8.RuneSelf && unicode.Is(unicode.Mn, r) }
	outline := func(name string) (letters []rune) {
		for _, r := range name {
			if isMark(r) && len(letters) > 0 {
				letters = letters[:len(letters)-1]
			}
			letters = append(letters, min(r, utf8.RuneSelf))
		}
		return letters
	}
	return strings.ContainsFunc(a, isMark) != strings.ContainsFunc(b, isMark) && slices.Equal(outline(a), outline(b))
}

func (b *binding) isType() bool { return b.meaning == isTypedef }

func (b *binding) isValue() bool { return b.meaning != isTypedef }

func (b *binding) isCallable() bool {
	return b.isValue() && b.typ != nil && (b.typ.Kind == ctype.Function || b.typ.IsFunctionPointer())
}

// definedLabels lists the names of the labels that the function defines.
func (p *parser) definedLabels() (names []uint32) {
	for _, l := range p.fn.labels {
		if l.defined {
			names = append(names, l.name)
		}
	}
	return names
}
