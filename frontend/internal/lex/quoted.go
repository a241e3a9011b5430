package lex

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Encoding is the prefix of a character constant or string literal.
type Encoding uint8

// The encodings, for no prefix, u8, u, U and L.
const (
	Plain Encoding = iota
	UTF8
	UTF16
	UTF32
	Wide
)

// UnitSize returns the bytes in one code unit.
func (e Encoding) UnitSize() int { return [...]int{1, 1, 2, 4, 4}[e] }

// SplitQuoted returns the encoding of a literal and the text between its quotes.
func SplitQuoted(text string) (Encoding, string) {
	encoding, open := Plain, 0
	switch {
	case strings.HasPrefix(text, "u8"):
		encoding, open = UTF8, 2
	case text[0] == 'u':
		encoding, open = UTF16, 1
	case text[0] == 'U':
		encoding, open = UTF32, 1
	case text[0] == 'L':
		encoding, open = Wide, 1
	}
	return encoding, text[open+1 : len(text)-1]
}

// UnknownEscape is the one error after which a literal's value is still good:
// the backslash is ignored.
type UnknownEscape byte

func (e UnknownEscape) Error() string { return fmt.Sprintf("unknown escape sequence '\\%c'", byte(e)) }

// Unescape appends the little-endian code units of a literal's body to out.
func Unescape(out []byte, body string, e Encoding) ([]byte, error) {
	size := e.UnitSize()
	var unknown error
	for body != "" {
		switch {
		case body[0] == '\\':
			value, isRune, n, err := escape(body)
			if errors.As(err, new(UnknownEscape)) {
				unknown = err
			} else if err != nil {
				return out, err
			}
			if body = body[n:]; isRune {
				out = appendRune(out, rune(value), size)
			} else if value>>(8*size) != 0 {
				return out, errors.New("escape sequence out of range")
			} else {
				out = appendUnit(out, uint32(value), size)
			}
		case size == 1:
			n := strings.IndexByte(body, '\\')
			if n < 0 {
				n = len(body)
			}
			out, body = append(out, body[:n]...), body[n:]
		default:
			r, n := utf8.DecodeRuneInString(body)
			if n == 1 {
				r = rune(body[0]) // Bytes that are not UTF-8 are Latin-1.
			}
			out, body = appendRune(out, r, size), body[n:]
		}
	}
	return out, unknown
}

// escape reads the n bytes of the escape sequence that starts text. Its value
// is either a character or a single code unit.
func escape(text string) (value uint64, isRune bool, n int, err error) {
	switch c := text[1]; {
	case digitValue(c) < 8:
		n = min(digitsEnd(text, 1, 8), 4)
		return digitsValue(text[1:n], 8), false, n, nil
	case c == 'x':
		if n = digitsEnd(text, 2, 16); n == 2 {
			err = errors.New(`\x used with no following hex digits`)
		}
		return digitsValue(text[2:n], 16), false, n, err
	case c == 'u' || c == 'U':
		if n = 6; c == 'U' {
			n = 10
		}
		if digitsEnd(text, 2, 16) < n {
			return 0, true, n, errors.New("incomplete universal character name")
		}
		if value = digitsValue(text[2:n], 16); !utf8.ValidRune(rune(value)) {
			err = errors.New("invalid universal character")
		}
		return value, true, n, err
	}
	if i := strings.IndexByte(`abfnrtveE\'"?`, text[1]); i >= 0 {
		return uint64("\a\b\f\n\r\t\v\x1b\x1b\\'\"?"[i]), false, 2, nil
	}
	return uint64(text[1]), false, 2, UnknownEscape(text[1])
}

// digitsValue saturates beyond the range of any code unit.
func digitsValue(digits string, base uint64) (value uint64) {
	for i := range len(digits) {
		value = min(value*base+uint64(digitValue(digits[i])), 1<<32)
	}
	return value
}

func appendRune(out []byte, r rune, size int) []byte {
	switch {
	case size == 1:
		return utf8.AppendRune(out, r)
	case size == 2 && r > 0xffff:
		high, low := utf16.EncodeRune(r)
		return appendUnit(appendUnit(out, uint32(high), 2), uint32(low), 2)
	}
	return appendUnit(out, uint32(r), size)
}

func appendUnit(out []byte, unit uint32, size int) []byte {
	for range size {
		out = append(out, byte(unit))
		unit >>= 8
	}
	return out
}

// Character is the meaning of a character constant.
type Character struct {
	Value    int64
	Encoding Encoding
	// Multiple is set for a constant such as 'ab'.
	Multiple bool
}

// ParseCharacter interprets the spelling of a CharLit token.
func ParseCharacter(text string, unsignedChar bool) (Character, error) {
	encoding, body := SplitQuoted(text)
	var buffer [8]byte
	units, err := Unescape(buffer[:0], body, encoding)
	c := Character{Encoding: encoding, Multiple: len(units) > encoding.UnitSize()}
	switch {
	case err != nil && !errors.As(err, new(UnknownEscape)):
		return c, err
	case len(units) == 0:
		return c, errors.New("empty character constant")
	case c.Multiple && (encoding != Plain || utf8.RuneCountInString(body) == 1):
		return c, errors.New("character constant does not fit its type")
	}
	for i, b := range units {
		if encoding == Plain {
			c.Value = c.Value<<8 | int64(b)
		} else {
			c.Value |= int64(b) << (8 * i)
		}
	}
	if c.Multiple || encoding == Wide {
		c.Value = int64(int32(c.Value))
	} else if encoding == Plain && !unsignedChar {
		c.Value = int64(int8(c.Value))
	}
	return c, err
}
