package lex

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/weircc/weir/frontend/internal/source"
)

// Scanner reads the tokens of one text. A copy of a scanner looks ahead.
type Scanner struct {
	// InDirective makes the end of the line read as EOF.
	InDirective bool
	// OnComment, if not nil, hears of each comment between tokens outside directives.
	OnComment func(pos source.Pos, text string)

	table     *Table
	unit      *source.Unit
	text      string // as source.Normalize leaves it; the final newline bounds every loop
	at        int
	lineStart int
	line      source.Pos
	flags     Flags // for the next token
}

// NewScanner returns a scanner of normalised text whose positions lie in view.
func NewScanner(table *Table, unit *source.Unit, view int, text string) Scanner {
	return Scanner{table: table, unit: unit, text: text, line: source.LineStart(view, 1), flags: First}
}

// Pos returns the position of the next byte.
func (s *Scanner) Pos() source.Pos { return s.line.At(s.at - s.lineStart + 1) }

// SetView moves the positions of later tokens to another view.
func (s *Scanner) SetView(view int) { s.line = source.LineStart(view, s.line.Line()) }

// Peek returns the next token without consuming it.
func (s *Scanner) Peek() Token {
	ahead := *s
	ahead.OnComment = nil
	return ahead.Scan()
}

// wordBytes is true of the ASCII characters that may occur in an identifier.
var wordBytes = func() (is [256]bool) {
	for _, c := range "$_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz" {
		is[c] = true
	}
	return is
}()

func isDigit(c byte) bool { return c-'0' < 10 }

// Scan returns the next token.
func (s *Scanner) Scan() Token {
	if !s.skipSpace() {
		return Token{Pos: s.Pos()}
	}
	tok := Token{Pos: s.Pos(), Flags: s.flags}
	s.flags = 0
	switch c := s.text[s.at]; {
	case isDigit(c) || c == '.' && isDigit(s.text[s.at+1]):
		tok.Kind, tok.Val = s.literal(Number, s.numberEnd())
	case wordBytes[c]:
		tok.Kind, tok.Val = s.word()
	case singles[c] != EOF:
		tok.Kind = singles[c]
		s.at++
	case c == '"' || c == '\'':
		tok.Kind, tok.Val = s.quoted(s.at)
	case c >= utf8.RuneSelf || c == '\\':
		tok.Kind, tok.Val = s.extendedWord()
	default:
		if tok.Kind = s.punctuator(&tok.Flags); tok.Kind == Other {
			tok.Kind, tok.Val = s.literal(Other, s.at+1)
		}
	}
	return tok
}

// skipSpace passes white space and comments, and reports whether a token follows.
func (s *Scanner) skipSpace() bool {
	text, i := s.text, s.at
	for i < len(text) {
		switch c := text[i]; {
		case c > '/' && c != '\\':
			s.at = i
			return true
		case c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == 0:
			i++
		case c == '\n':
			if s.InDirective {
				s.at = i
				return false
			}
			i = s.newLine(i)
			s.flags |= First
		case c == '\\' && text[i+1] == '\n':
			i = s.newLine(i + 1)
			continue
		case c == '/' && s.startsComment(i):
			s.at = i
			pos := s.Pos()
			if i = s.skipComment(i); s.OnComment != nil && !s.InDirective {
				s.OnComment(pos, text[s.at:i])
			}
		default:
			s.at = i
			return true
		}
		s.flags |= Spaced
	}
	s.at = i
	return false
}

// newLine counts the newline at i and returns the start of the next line. The
// end of the text stays on the last line.
func (s *Scanner) newLine(i int) int {
	if i+1 < len(s.text) {
		s.line = s.line.NextLine()
		s.lineStart = i + 1
	}
	return i + 1
}

func (s *Scanner) startsComment(i int) bool {
	switch s.text[i+1] {
	case '*':
		return true
	case '/': // In strict C89, a//**/b is a division.
		return s.text[i+2] != '*' || s.table.Dialect.GNU || s.table.Dialect.C99()
	}
	return false
}

// skipComment returns the end of the comment that starts at i.
func (s *Scanner) skipComment(i int) int {
	text := s.text
	if text[i+1] == '/' {
		for {
			i += strings.IndexByte(text[i:], '\n')
			if text[i-1] != '\\' {
				return i
			}
			i = s.newLine(i)
		}
	}
	end := i + 3
	for ; ; end++ {
		skip := strings.IndexByte(text[end:], '/')
		if skip < 0 {
			s.at = i
			s.unit.Fatalf(s.Pos(), "unterminated /* comment")
		}
		if end += skip; text[end-1] == '*' {
			break
		}
	}
	s.countLines(i, end)
	return end + 1
}

// countLines accounts for the newlines in text[start:end].
func (s *Scanner) countLines(start, end int) {
	if n := strings.Count(s.text[start:end], "\n"); n > 0 {
		s.line = source.LineStart(s.line.View(), s.line.Line()+n)
		s.lineStart = start + strings.LastIndexByte(s.text[start:end], '\n') + 1
	}
}

// literal consumes the text up to end as one token.
func (s *Scanner) literal(kind Kind, end int) (Kind, uint32) {
	tok := s.table.Literal(kind, s.text[s.at:end])
	s.at = end
	return kind, tok.Val
}

// numberEnd returns the end of a pp-number.
func (s *Scanner) numberEnd() int {
	text := s.text
	for i := s.at + 1; ; i++ {
		switch c := text[i]; {
		case wordBytes[c] || c == '.':
		case (c == '+' || c == '-') && (text[i-1]|0x20 == 'e' || text[i-1]|0x20 == 'p'):
		case c == '\'' && s.table.Dialect.C23() && wordBytes[text[i+1]]:
		default:
			return i
		}
	}
}

// word scans an identifier, or a literal with an encoding prefix.
func (s *Scanner) word() (Kind, uint32) {
	text, i := s.text, s.at
	var hash uint32
	for ; wordBytes[text[i]]; i++ {
		hash = hashByte(hash, text[i])
	}
	word := text[s.at:i]
	switch c := text[i]; {
	case (c == '"' || c == '\'') && s.isEncodingPrefix(word, c):
		return s.quoted(i)
	case c >= utf8.RuneSelf || c == '\\':
		return s.extendedWord()
	}
	s.at = i
	return Ident, s.table.intern(word, hash)
}

func (s *Scanner) isEncodingPrefix(word string, quote byte) bool {
	d := s.table.Dialect
	switch word {
	case "u", "U":
		return d.Year >= 2011
	case "u8":
		return d.C23() || d.Year >= 2011 && quote == '"'
	}
	return word == "L"
}

// extendedWord scans an identifier that may hold UTF-8 or universal character
// names. Both spellings of a character intern alike.
func (s *Scanner) extendedWord() (Kind, uint32) {
	var word []byte
	for {
		r, size := decodeCharacter(s.text[s.at:])
		if !isIdentifierRune(r) {
			if word == nil {
				return s.literal(Other, s.at+size)
			}
			return Ident, s.table.Intern(string(word))
		}
		word = utf8.AppendRune(word, r)
		s.at += size
	}
}

func decodeCharacter(text string) (rune, int) {
	size := 0
	switch {
	case strings.HasPrefix(text, `\u`):
		size = 6
	case strings.HasPrefix(text, `\U`):
		size = 10
	}
	if size > 0 && size < len(text) {
		if r, err := strconv.ParseUint(text[2:size], 16, 31); err == nil && r >= 0xa0 {
			return rune(r), size
		}
	}
	return utf8.DecodeRuneInString(text)
}

func isIdentifierRune(r rune) bool {
	if r < utf8.RuneSelf {
		return wordBytes[r]
	}
	return r != utf8.RuneError && unicode.In(r, unicode.L, unicode.M, unicode.N, unicode.Pc, unicode.So)
}

// quoted scans a literal whose opening quote is at open. If it is not closed,
// the rest of the line is one token of kind Other.
func (s *Scanner) quoted(open int) (Kind, uint32) {
	end, closed := s.quotedEnd(open)
	kind := String
	if !closed {
		kind = Other
	} else if s.text[open] == '\'' {
		kind = CharLit
	}
	text := s.text[s.at:end]
	if strings.IndexByte(text, '\n') >= 0 {
		s.countLines(s.at, end)
		text = strings.ReplaceAll(text, "\\\n", "")
	}
	s.at = end
	return kind, s.table.Literal(kind, text).Val
}

func (s *Scanner) quotedEnd(open int) (end int, closed bool) {
	text, escaped := s.text, false
	for i := open + 1; ; i++ {
		switch c := text[i]; {
		case c == '\n':
			return i, false
		case c == '\\' && text[i+1] == '\n':
			i++
		case escaped:
			escaped = false
		case c == '\\':
			escaped = true
		case c == text[open]:
			return i + 1, true
		}
	}
}

// HeaderName scans <name> or "name" if that comes next, and returns it with
// its delimiters. No escape or comment is recognised within it.
func (s *Scanner) HeaderName() (string, bool) {
	if !s.skipSpace() {
		return "", false
	}
	rest := s.text[s.at:]
	var stops string
	switch rest[0] {
	case '<':
		stops = ">\n"
	case '"':
		stops = "\"\n"
	default:
		return "", false
	}
	end := 1 + strings.IndexAny(rest[1:], stops)
	if rest[end] == '\n' {
		return "", false
	}
	s.at += end + 1
	return rest[:end+1], true
}

// SkipLine moves to the end of the logical line without making tokens.
func (s *Scanner) SkipLine() {
	text, i := s.text, s.at
	for i < len(text) && text[i] != '\n' {
		switch c := text[i]; {
		case c > '/' && c != '\\':
			i++
		case c == '\\' && text[i+1] == '\n':
			i = s.newLine(i + 1)
		case c == '/' && s.startsComment(i):
			i = s.skipComment(i)
		case c == '"' || c == '\'':
			end, _ := s.quotedEnd(i)
			s.countLines(i, end)
			i = end
		default:
			i++
		}
	}
	s.at = i
}

// SkipToDirective passes whole lines until it has consumed the # that starts
// one, and is then in that directive. It returns false at the end of the text.
func (s *Scanner) SkipToDirective() bool {
	defer func(onComment func(source.Pos, string)) { s.OnComment = onComment }(s.OnComment)
	s.InDirective, s.OnComment = false, nil
	for s.SkipLine(); s.skipSpace(); s.SkipLine() {
		if c := s.text[s.at]; (c == '#' || c == '%') && s.Scan().Kind == Hash {
			s.InDirective = true
			return true
		}
	}
	return false
}
