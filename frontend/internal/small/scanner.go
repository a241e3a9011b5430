// Package small holds what the front ends of the small languages share: the
// scanner, the builder of IR, and the code that starts a program.
package small

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
)

// The limits on a source.
const (
	MaxSize    = 8 << 20
	MaxNesting = 20_000
)

// Kind is the class of a token.
type Kind uint8

// The kinds.
const (
	End Kind = iota
	Name
	Number
	Symbol // a keyword or a punctuator
	Newline
)

// Token is a word of a program.
type Token struct {
	Kind Kind
	Text string
	Pos  source.Pos
}

// Lexicon is what tells one language's tokens from another's.
type Lexicon struct {
	Keywords []string
	Pairs    []string // the punctuators of two characters
	Lines    bool     // the end of a line is a token
}

// Scanner reads tokens with one of lookahead. The first error ends the reading.
type Scanner struct {
	*source.Unit
	Tok  Token
	File string

	lexicon       Lexicon
	text          string
	at, lineStart int
	line          source.Pos
	previousEnd   source.Pos
	depth         int
}

// Scan has parse read a file. If that reports an error, the result is
// diag.ErrReported.
func Scan(path string, data []byte, lexicon Lexicon, report func(diag.Diagnostic), parse func(*Scanner)) error {
	s := &Scanner{Unit: source.NewUnit(report, source.Policy{}), File: stream.Text(path), lexicon: lexicon, text: source.Decode(data)}
	return s.Run(func() {
		s.line = source.LineStart(s.AddView(source.View{Name: path, Text: s.text}), 1)
		if len(data) > MaxSize {
			s.Fatalf(s.line, "the source is larger than %d MiB", MaxSize>>20)
		}
		s.Next()
		parse(s)
	})
}

// Next returns the current token, and moves on.
func (s *Scanner) Next() Token {
	tok := s.Tok
	s.previousEnd = s.pos()
	s.skipSpace()
	start, pos := s.at, s.pos()
	kind := s.scan()
	if s.Tok = (Token{kind, s.text[start:s.at], pos}); kind == End {
		s.Tok.Pos = s.previousEnd
	}
	return tok
}

func (s *Scanner) pos() source.Pos { return s.line.At(s.at - s.lineStart + 1) }

func (s *Scanner) newline() {
	s.at++
	s.line, s.lineStart = s.line.NextLine(), s.at
}

func (s *Scanner) skipSpace() {
	for s.at < len(s.text) {
		switch rest := s.text[s.at:]; {
		case rest[0] == '\n' && !s.lexicon.Lines:
			s.newline()
		case strings.IndexByte(" \t\f\v", rest[0]) >= 0:
			s.at++
		case strings.HasPrefix(rest, "//"):
			comment, _, _ := strings.Cut(rest, "\n")
			s.at += len(comment)
		default:
			return
		}
	}
}

func (s *Scanner) scan() Kind {
	rest := s.text[s.at:]
	word := rest[:len(rest)-len(strings.TrimLeftFunc(rest, inWord))]
	switch r, size := utf8.DecodeRuneInString(rest); {
	case rest == "":
		return End
	case r == '\n':
		s.newline()
		return Newline
	case '0' <= r && r <= '9':
		if strings.Trim(word, "0123456789") != "" {
			s.Fatalf(s.pos(), "'%s' is not a decimal number", word)
		}
		s.at += len(word)
		return Number
	case word != "":
		if s.at += len(word); !slices.Contains(s.lexicon.Keywords, word) {
			return Name
		}
	case slices.Contains(s.lexicon.Pairs, rest[:min(2, len(rest))]):
		s.at += 2
	case ' ' < r && r <= '~':
		s.at++
	default:
		s.Fatalf(s.pos(), "%s", source.Stray(rest[:size]))
	}
	return Symbol
}

func inWord(r rune) bool { return r == '_' || unicode.In(r, unicode.L, unicode.Nd, unicode.M) }

// Is reports whether the current token is the keyword or punctuator.
func (s *Scanner) Is(symbol string) bool { return s.Tok.Kind == Symbol && s.Tok.Text == symbol }

// Accept takes the keyword or punctuator, if it comes next.
func (s *Scanner) Accept(symbol string) bool {
	if !s.Is(symbol) {
		return false
	}
	s.Next()
	return true
}

// Expect takes the keyword or punctuator.
func (s *Scanner) Expect(symbol string) {
	if s.Accept(symbol) {
		return
	}
	// What is missing at the end of a line is missed there.
	if s.Tok.Pos.Line() > s.previousEnd.Line() {
		s.Tok.Pos = s.previousEnd
	}
	s.Expected("'" + symbol + "'")
}

// Take takes a token of the given kind, which is what the grammar calls for.
func (s *Scanner) Take(kind Kind, what string) Token {
	if s.Tok.Kind != kind {
		s.Expected(what)
	}
	return s.Next()
}

// Expected reports that the current token is not what the grammar calls for.
func (s *Scanner) Expected(what string) {
	got := "'" + s.Tok.Text + "'"
	switch s.Tok.Kind {
	case End:
		got = "the end of the file"
	case Newline:
		got = "the end of the line"
	}
	s.Fatalf(s.Tok.Pos, "expected %s, got %s", what, got)
}

// Value returns what a number stands for. One from 2^31 up wraps.
func (s *Scanner) Value(number Token) int32 {
	n, err := strconv.ParseUint(number.Text, 10, 32)
	if err != nil {
		s.Fatalf(number.Pos, "the number does not fit in 32 bits")
	}
	return int32(n)
}

// Enter counts one more level of the parser's recursion, until Leave.
func (s *Scanner) Enter() {
	if s.depth++; s.depth > MaxNesting {
		s.Fatalf(s.Tok.Pos, "nesting is deeper than %d levels", MaxNesting)
	}
}

// Leave undoes Enter.
func (s *Scanner) Leave() { s.depth-- }

// Place returns a position as the IR holds it.
func (s *Scanner) Place(pos source.Pos) *ir.Pos {
	return &ir.Pos{File: s.File, Line: uint32(pos.Line()), Column: uint32(pos.Column())}
}
