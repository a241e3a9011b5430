package irtext

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// A token is a string, a symbol, a number, a word or a punctuation mark. The
// end of a line is a token too, and a comment is skipped with the spaces.
var token = sync.OnceValue(func() *regexp.Regexp {
	const quoted = `"(?:[^"\\\n]|\\.)*"`
	return regexp.MustCompile(`^(?:[ \t\r]|;.*)*(` + quoted +
		`|@(?:` + quoted + `|[\w.]+)(?:#\d+)?` +
		`|[-+]?\d(?:e[-+]|[\w.])*` +
		`|%?[\w.]+` +
		`|(?s:.)|$)`)
})

// syntaxError is what a scanner panics with, to unwind to Parse.
type syntaxError struct{ error }

type scanner struct {
	rest string
	tok  string // empty at the end
	line int
}

func (s *scanner) failf(format string, args ...any) {
	panic(syntaxError{fmt.Errorf("line %d: %s", s.line, fmt.Sprintf(format, args...))})
}

// take returns the current token and moves on.
func (s *scanner) take() string {
	tok := s.tok
	if tok == "\n" {
		s.line++
	}
	line := s.rest
	if end := strings.IndexByte(line, '\n'); end >= 0 {
		line = line[:end+1]
	}
	match := token().FindStringSubmatchIndex(line)
	s.tok, s.rest = line[match[2]:match[3]], s.rest[match[1]:]
	return tok
}

func (s *scanner) accept(tok string) bool {
	if s.tok != tok {
		return false
	}
	s.take()
	return true
}

func (s *scanner) expect(tok string) {
	if !s.accept(tok) {
		s.failf("expected %q, got %q", tok, s.tok)
	}
}

func (s *scanner) skipBlankLines() {
	for s.accept("\n") {
	}
}

func (s *scanner) atLineEnd() bool { return s.tok == "\n" || s.tok == "" }

func (s *scanner) number(bits int) uint64 {
	n, err := strconv.ParseUint(s.tok, 0, bits)
	if err != nil {
		s.failf("expected a number of %d bits, got %q", bits, s.tok)
	}
	s.take()
	return n
}

func (s *scanner) uint32() uint32 { return uint32(s.number(32)) }

// offset parses the optional +N or -N after a symbol.
func (s *scanner) offset() int32 {
	if !strings.HasPrefix(s.tok, "+") && !strings.HasPrefix(s.tok, "-") {
		return 0
	}
	n, err := strconv.ParseInt(s.tok, 10, 32)
	if err != nil {
		s.failf("expected an offset, got %q", s.tok)
	}
	s.take()
	return int32(n)
}

func (s *scanner) quoted() string {
	text, err := strconv.Unquote(s.tok)
	if err != nil {
		s.failf("expected a string, got %q", s.tok)
	}
	s.take()
	return text
}

// named returns the value below limit that prints as name.
func named[T interface {
	~uint8
	fmt.Stringer
}](name string, limit T) (T, bool) {
	for x := T(0); x < limit; x++ {
		if x.String() == name {
			return x, true
		}
	}
	return 0, false
}
