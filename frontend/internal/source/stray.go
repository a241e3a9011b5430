package source

import (
	"fmt"
	"unicode"
	"unicode/utf8"
)

// Stray returns the message for text that starts no token. It names what a word
// processor or a web page leaves in pasted code.
func Stray(text string) string {
	switch r, _ := utf8.DecodeRuneInString(text); {
	case unicode.In(r, unicode.Pi, unicode.Pf):
		return fmt.Sprintf("curly quote %#U in program; use a straight quote", r)
	case unicode.In(r, unicode.Zs, unicode.Cf):
		return fmt.Sprintf("no-break space or invisible character %U in program; use a plain space", r)
	}
	return fmt.Sprintf("stray %+q in program", text)
}
