package lex

import "strings"

// Quote returns a string literal whose value is text.
func Quote(text string) string {
	return `"` + escapeQuotes(text) + `"`
}

func escapeQuotes(text string) string {
	for _, pair := range [...][2]string{{`\`, `\\`}, {`"`, `\"`}, {"\n", `\n`}} {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}

// Stringize returns the string literal that the # operator makes of tokens.
func (t *Table) Stringize(tokens []Token) Token {
	text := []byte{'"'}
	for i, tok := range tokens {
		if i > 0 && tok.Flags&Spaced != 0 {
			text = append(text, ' ')
		}
		spelling := t.Spelling(tok)
		if tok.Kind == String || tok.Kind == CharLit {
			spelling = escapeQuotes(spelling)
		}
		text = append(text, spelling...)
	}
	if backslashes := len(text) - len(strings.TrimRight(string(text), `\`)); backslashes%2 == 1 {
		text = text[:len(text)-1] // It would escape the closing quote.
	}
	return t.Literal(String, string(append(text, '"')))
}
