// Package stream reads and writes the framing that proto/streampb describes.
package stream

import (
	"fmt"
	"strings"

	"github.com/weircc/weir/proto/streampb"
)

// Magic opens every stream.
const Magic = "\x00weir"

// Version is the newest format version that this release reads, and the one it
// writes.
const Version = 1

// MaxMessage is the size in bytes of the largest message.
const MaxMessage = 1 << 30

// Kind says which schema a stream follows.
type Kind = streampb.Kind

// The kinds of stream. Any matches each of them when reading.
const (
	Any    = streampb.Kind_KIND_UNSPECIFIED
	AST    = streampb.Kind_KIND_AST
	IR     = streampb.Kind_KIND_IR
	Module = streampb.Kind_KIND_MODULE

	Profile = streampb.Kind_KIND_PROFILE

	TypedRefs = streampb.Kind_KIND_TYPEDREFS
)

func describe(kind Kind) string {
	switch kind {
	case Any:
		return "a Weir stream"
	case AST:
		return "an AST stream"
	case IR:
		return "an IR stream"
	case Module:
		return "a module stream"
	case Profile:
		return "a profile"
	case TypedRefs:
		return "a TypedRefs AST stream"
	}
	return fmt.Sprintf("a stream of unknown kind %d", kind)
}

// Text returns s as a protobuf string field can hold it. File names need this:
// they may be in any encoding.
func Text(s string) string { return strings.ToValidUTF8(s, "\uFFFD") }
