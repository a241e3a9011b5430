package lex

import (
	"errors"
	"fmt"
	"math/bits"
	"strings"
)

// Numeral is a pp-number taken apart.
type Numeral struct {
	// Value is that of an integer constant. Only one that is BitPrecise has High bits.
	Value, High uint64
	// Floating is the text of a floating constant without suffix or separators,
	// and empty for an integer.
	Floating string
	// Longs counts the l's of the suffix.
	Longs                                uint8
	Decimal, Unsigned, Single, Imaginary bool
	// These are the suffixes wb and f16.
	BitPrecise, Half bool
}

// ParseNumber interprets the spelling of a Number token.
func ParseNumber(text string) (Numeral, error) {
	if len(text) == 1 {
		return Numeral{Value: uint64(text[0] - '0'), Decimal: true}, nil
	}
	text = strings.ReplaceAll(text, "'", "")
	base, start := 10, 0
	if text[0] == '0' {
		base = 8
		if c := text[1] | 0x20; c == 'x' {
			base, start = 16, 2
		} else if c == 'b' {
			base, start = 2, 2
		}
	}
	end := digitsEnd(text, start, max(base, 10))
	if end < len(text) && base != 2 && (text[end] == '.' || text[end]|0x20 == exponentMark(base)) {
		return parseFloating(text, start, end, max(base, 10))
	}
	if end == start {
		return Numeral{}, fmt.Errorf("invalid suffix '%s' on integer constant", text[1:])
	}
	n, overflow := Numeral{Decimal: base == 10}, uint64(0)
	for _, c := range []byte(text[start:end]) {
		digit := digitValue(c)
		if digit >= base {
			return n, fmt.Errorf("invalid digit '%c' in base-%d constant", c, base)
		}
		middle, low := bits.Mul64(n.Value, uint64(base))
		beyond, high := bits.Mul64(n.High, uint64(base))
		var carry uint64
		n.Value, carry = bits.Add64(low, uint64(digit), 0)
		n.High, carry = bits.Add64(high, middle, carry)
		overflow |= beyond | carry
	}
	if !n.readSuffix(text[end:]) || n.Single || n.BitPrecise && (n.Longs > 0 || n.Imaginary) {
		return n, fmt.Errorf("invalid suffix '%s' on integer constant", text[end:])
	}
	if overflow != 0 || n.High != 0 && !n.BitPrecise {
		return n, errors.New("integer constant is too large for any integer type")
	}
	return n, nil
}

func exponentMark(base int) byte {
	if base == 16 {
		return 'p'
	}
	return 'e'
}

// parseFloating continues after the whole part, text[start:end].
func parseFloating(text string, start, end, base int) (Numeral, error) {
	if text[end] == '.' {
		end = digitsEnd(text, end+1, base)
	}
	if digits := text[start:end]; digits == "" || digits == "." {
		return Numeral{}, errors.New("floating constant has no digits")
	}
	if end < len(text) && text[end]|0x20 == exponentMark(base) {
		if end++; end < len(text) && (text[end] == '+' || text[end] == '-') {
			end++
		}
		if start, end = end, digitsEnd(text, end, 10); start == end {
			return Numeral{}, errors.New("exponent has no digits")
		}
	} else if base == 16 {
		return Numeral{}, errors.New("hexadecimal floating constant requires an exponent")
	}
	n := Numeral{Floating: text[:end]}
	if suffix := text[end:]; suffix == "q" || suffix == "Q" {
		n.Longs = 1
	} else if suffix == "f16" || suffix == "F16" {
		n.Half = true
	} else if !n.readSuffix(suffix) || n.Unsigned || n.BitPrecise || n.Longs > 1 || n.Single && n.Longs > 0 {
		return n, fmt.Errorf("invalid suffix '%s' on floating constant", suffix)
	}
	return n, nil
}

func (n *Numeral) readSuffix(suffix string) bool {
	for i := 0; i < len(suffix); i++ {
		switch c := suffix[i] | 0x20; {
		case (strings.HasPrefix(suffix[i:], "wb") || strings.HasPrefix(suffix[i:], "WB")) && !n.BitPrecise:
			n.BitPrecise = true
			i++
		case c == 'u' && !n.Unsigned:
			n.Unsigned = true
		case c == 'f' && !n.Single:
			n.Single = true
		case (c == 'i' || c == 'j') && !n.Imaginary:
			n.Imaginary = true
		case c == 'l' && (n.Longs == 0 || n.Longs == 1 && suffix[i-1] == suffix[i]):
			n.Longs++
		default:
			return false
		}
	}
	return true
}

func digitsEnd(text string, i, base int) int {
	for i < len(text) && digitValue(text[i]) < base {
		i++
	}
	return i
}

// digitValue returns 16 for anything but a hexadecimal digit.
func digitValue(c byte) int {
	switch {
	case isDigit(c):
		return int(c - '0')
	case (c|0x20)-'a' < 6:
		return int((c|0x20)-'a') + 10
	}
	return 16
}
