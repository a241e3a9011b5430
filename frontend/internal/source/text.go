package source

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unsafe"
)

// Normalize turns a file's bytes into the text that the scanner expects: UTF-8
// without a byte-order mark, lines that all end in a plain newline, and no line
// splice in the middle of a token other than a literal. To spare a copy of a
// large file, the text may share memory with data, which must not change again.
func Normalize(data []byte, trigraphs bool) string {
	text := Decode(data)
	if trigraphs && strings.Contains(text, "??") {
		text = strings.NewReplacer("??=", "#", "??(", "[", "??/", `\`, "??)", "]",
			"??'", "^", "??<", "{", "??!", "|", "??>", "}", "??-", "~").Replace(text)
	}
	if !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	if strings.HasSuffix(strings.TrimRight(text[:len(text)-1], " \t"), `\`) {
		text += "\n"
	}
	return moveSplices(text)
}

// Decode is the part of Normalize that is not about C: encodings and line ends.
func Decode(data []byte) string {
	text := strings.TrimSuffix(decode(data), "\x1a")
	if strings.IndexByte(text, '\r') >= 0 {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	return text
}

func decode(data []byte) string {
	var order binary.ByteOrder
	switch string(data[:min(len(data), 2)]) {
	case "\xff\xfe":
		order = binary.LittleEndian
	case "\xfe\xff":
		order = binary.BigEndian
	default:
		return strings.TrimPrefix(unsafe.String(unsafe.SliceData(data), len(data)), "\xef\xbb\xbf")
	}
	units := make([]uint16, len(data)/2-1)
	for i := range units {
		units[i] = order.Uint16(data[2+2*i:])
	}
	return string(utf16.Decode(units))
}

// moveSplices postpones each backslash-newline that could split a token to the
// next white space. Lines keep their numbers, and the scanner need not look for
// splices in names, numbers and punctuators.
func moveSplices(text string) string {
	var out strings.Builder
	copied := 0
	for i := 0; ; {
		skip := strings.IndexByte(text[i:], '\\')
		if skip < 0 {
			break
		}
		i += skip
		n := spliceLength(text[i:])
		if n == 0 || n == 2 && (i == 0 || separates(text[i-1]) || isSpace(text[i+2]) || startsName(text[:i], text[i+2])) {
			i++
			continue
		}
		out.Grow(len(text) - copied)
		out.WriteString(text[copied:i])
		i = postpone(&out, text, i)
		copied = i
	}
	if copied == 0 {
		return text
	}
	out.WriteString(text[copied:])
	return out.String()
}

// postpone copies text from i to the next white space, splices last, and
// returns where it stopped.
func postpone(out *strings.Builder, text string, i int) int {
	splices := 0
	for !isSpace(text[i]) {
		if n := spliceLength(text[i:]); n > 0 {
			splices++
			i += n
		} else {
			out.WriteByte(text[i])
			i++
		}
	}
	out.WriteString(strings.Repeat("\\\n", splices))
	return i
}

// spliceLength measures a backslash, blanks and a newline at the start of text.
func spliceLength(text string) int {
	if text[0] != '\\' {
		return 0
	}
	rest := strings.TrimLeft(text[1:], " \t")
	if rest[0] != '\n' {
		return 0
	}
	return len(text) - len(rest) + 1
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\n' }

// separates reports whether c is certain to end a token.
func separates(c byte) bool { return isSpace(c) || strings.IndexByte(",;(){}", c) >= 0 }

// startsName reports whether c is certain to start a name after the text before it.
func startsName(before string, c byte) bool {
	if c != '_' && (c|0x20 < 'a' || c|0x20 > 'z') {
		return false
	}
	rest := strings.TrimRight(before, "+-") // which may be part of a number
	if len(rest) < len(before) {
		return rest == "" || isSpace(rest[len(rest)-1])
	}
	return strings.IndexByte("=*&|!~?:[]^%>", before[len(before)-1]) >= 0
}
