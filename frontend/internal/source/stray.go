package source

import (
	"fmt"
	"unicode"
	"unicode/utf8"
)

// Stray returns the message for text that starts no token. It names what a word
// processor or a web page leaves in pasted code.
func Stray(text string) string {
	switch r, size := utf8.DecodeRuneInString(text); {
	case r == utf8.RuneError && size == 1:
		return fmt.Sprintf("byte 0x%02X%s is not UTF-8; save the file as UTF-8", text[0], legacyMeaning(text[0]))
	case unicode.In(r, unicode.Pi, unicode.Pf) || r == '„' || r == '‚':
		return fmt.Sprintf("curly quote %#U in program; use a straight quote", r)
	case unicode.In(r, unicode.Zs, unicode.Cf):
		return fmt.Sprintf("no-break space or invisible character %U in program; use a plain space", r)
	case unicode.Is(unicode.Pd, r) || r == '−':
		return fmt.Sprintf("typographic dash %#U in program; use '-'", r)
	}
	return fmt.Sprintf("stray %+q in program", text)
}

// legacyMeaning names the bytes of Windows-1252 that look like plain ones.
func legacyMeaning(c byte) string {
	switch {
	case c == 0xa0:
		return " (a no-break space)"
	case c >= 0x91 && c <= 0x94:
		return " (a curly quote)"
	}
	return ""
}
