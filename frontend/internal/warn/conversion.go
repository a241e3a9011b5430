package warn

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
)

// conversion is one specification in a format.
type conversion struct {
	text, length string
	// letter is 0 if the format ends too soon.
	letter byte
	// position is the n of %n$, or 0. Stars has one for each * of printf.
	position int
	stars    []int
	// These are the * and m of scanf.
	suppressed, allocates bool
}

// parseConversion reads the specification that starts a text.
func parseConversion(text string, scans bool) (v conversion) {
	const digits = "0123456789"
	rest := text[1:]
	if v.position, rest = cutPosition(rest); scans {
		rest, v.suppressed = strings.CutPrefix(rest, "*")
		rest, v.allocates = strings.CutPrefix(strings.TrimLeft(rest, digits), "m")
	} else {
		amount := func() {
			var position int
			if strings.HasPrefix(rest, "*") {
				position, rest = cutPosition(rest[1:])
				v.stars = append(v.stars, position)
			} else {
				rest = strings.TrimLeft(rest, digits)
			}
		}
		rest = strings.TrimLeft(rest, "-+ #0'")
		if amount(); strings.HasPrefix(rest, ".") {
			rest = rest[1:]
			amount()
		}
	}
	v.length = rest[:len(rest)-len(strings.TrimLeft(rest, "hljztLq"))]
	if rest = rest[len(v.length):]; rest != "" {
		v.letter, rest = rest[0], rest[1:]
	}
	if v.letter == '[' && scans {
		var closed bool
		if _, rest, closed = strings.Cut(strings.TrimPrefix(strings.TrimPrefix(rest, "^"), "]"), "]"); !closed {
			v.letter = 0
		}
	}
	v.text = text[:len(text)-len(rest)]
	return v
}

// cutPosition removes digits and a $, if they start a text.
func cutPosition(text string) (position int, rest string) {
	for i := range min(len(text), 6) {
		if text[i] == '$' && position > 0 {
			return position, text[i+1:]
		} else if text[i]-'0' >= 10 {
			break
		}
		position = 10*position + int(text[i]-'0')
	}
	return 0, text
}

// expectedBy returns the type of a conversion's argument, or nil if it is invalid.
func (c *formatCheck) expectedBy(v conversion) *ctype.Type {
	kind, byAddress := ctype.Void, c.Scans
	switch v.letter {
	case 'd', 'i', 'n':
		kind, byAddress = integerKind(v.length), byAddress || v.letter == 'n'
	case 'u', 'o', 'x', 'X', 'b', 'B':
		if kind = integerKind(v.length); kind != ctype.Void {
			kind++
		}
	case 'a', 'A', 'e', 'E', 'f', 'F', 'g', 'G':
		switch {
		case v.length == "L":
			kind = ctype.LongDouble
		case v.length == "" && c.Scans:
			kind = ctype.Float
		case v.length == "" || v.length == "l":
			kind = ctype.Double
		}
	case 'c', 'C', 's', 'S', '[':
		switch byAddress = byAddress || v.letter|0x20 != 'c'; {
		case v.letter == '[' && !c.Scans:
		case v.length == "l" || v.letter < '[':
			kind = ctype.Int
		case v.length == "":
			kind = ctype.Char
		}
	case 'p':
		if v.length == "" && c.Scans {
			return ctype.PointerTo(c.types.VoidPointer)
		} else if v.length == "" {
			return c.types.VoidPointer
		}
	}
	switch t := c.types.Basic(kind); {
	case kind == ctype.Void:
		return nil
	case v.allocates:
		return ctype.PointerTo(ctype.PointerTo(t))
	case byAddress:
		return ctype.PointerTo(t)
	default:
		return t
	}
}

// integerKind returns the signed kind that a length modifier selects, or Void.
func integerKind(length string) ctype.Kind {
	switch length {
	case "hh":
		return ctype.SChar
	case "h":
		return ctype.Short
	case "":
		return ctype.Int
	case "l", "z", "t":
		return ctype.Long
	case "ll", "j", "q":
		return ctype.LongLong
	}
	return ctype.Void
}
