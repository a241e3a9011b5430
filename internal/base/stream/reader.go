package stream

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/proto/streampb"
)

const bufferSize = 64 << 10

// Reader reads the messages of one stream.
type Reader struct {
	in    *bufio.Reader
	kind  Kind
	count int // messages read after the header
}

// Buffer returns r with the buffer that a Reader needs. Readers that share the
// result can read streams that follow one another.
func Buffer(r io.Reader) *bufio.Reader {
	return bufio.NewReaderSize(r, bufferSize)
}

// NewReader reads the header of a stream, which must be of the wanted kind.
func NewReader(r io.Reader, want Kind) (*Reader, error) {
	s := &Reader{in: Buffer(r), kind: want}
	start, err := s.in.Peek(len(Magic))
	if err != nil && err != io.EOF {
		return nil, err
	}
	if string(start) != Magic {
		return nil, s.got(describeForeign(start))
	}
	if _, err := s.in.Discard(len(Magic)); err != nil {
		return nil, err
	}
	message, err := s.frame()
	if err != nil {
		return nil, err
	}
	var header streampb.Header
	if proto.Unmarshal(message, &header) != nil || header.Version == 0 || header.Kind == Any {
		return nil, s.got("a damaged header")
	}
	if _, known := streampb.Kind_name[int32(header.Kind)]; !known || want != Any && header.Kind != want {
		return nil, s.got(describe(header.Kind))
	}
	if header.Version > Version {
		return nil, fmt.Errorf("expected %s of format version %d or older, got version %d; upgrade Weir",
			describe(header.Kind), Version, header.Version)
	}
	s.kind = header.Kind
	return s, nil
}

// describeForeign names input that does not start with the magic number.
func describeForeign(start []byte) string {
	switch {
	case len(start) == 0:
		return "empty input"
	case bytes.HasPrefix([]byte(Magic), start):
		return "one that is cut short in its magic number"
	case bytes.HasPrefix(start, []byte("\x00asm")):
		return "a WebAssembly binary"
	case bytes.HasPrefix(start, []byte("!<arc")):
		return "an archive"
	case utf8.Valid(start) && !bytes.ContainsAny(start, "\x00\x7f"):
		return "text"
	}
	return "data of an unknown format"
}

// Next returns the bytes of the next message, or io.EOF at the end mark.
func (s *Reader) Next() ([]byte, error) {
	message, err := s.frame()
	if err != nil {
		return nil, err
	}
	if len(message) == 0 {
		return nil, io.EOF
	}
	s.count++
	return message, nil
}

// Read decodes the next message into m, or returns io.EOF at the end mark.
func (s *Reader) Read(m proto.Message) error {
	message, err := s.Next()
	if err != nil {
		return err
	}
	return Unmarshal(message, m)
}

// MaxDepth bounds the nesting of the messages that the generated code decodes.
const MaxDepth = 50_000

// Unmarshal decodes a message that Next returned.
func Unmarshal(message []byte, m proto.Message) error {
	if err := (proto.UnmarshalOptions{RecursionLimit: MaxDepth}).Unmarshal(message, m); err != nil {
		return fmt.Errorf("expected a %s message, got damaged data: %w", proto.MessageName(m), err)
	}
	return nil
}

// ExpectEOF fails if anything follows the end mark.
func (s *Reader) ExpectEOF() error {
	switch _, err := s.in.Peek(1); err {
	case io.EOF:
		return nil
	case nil:
		return s.got("more data after its end mark")
	default:
		return err
	}
}

func (s *Reader) frame() ([]byte, error) {
	size, err := binary.ReadUvarint(s.in)
	if err != nil {
		return nil, s.failed(err)
	}
	if size > MaxMessage {
		return nil, s.got(fmt.Sprintf("a message of %d bytes; the limit is %d", size, MaxMessage))
	}
	// A false length must not cost more memory than the input backs up.
	var message []byte
	for have := 0; have < int(size); have = len(message) {
		message = append(message, make([]byte, min(int(size)-have, max(have, 1<<20)))...)
		if _, err := io.ReadFull(s.in, message[have:]); err != nil {
			return nil, s.failed(err)
		}
	}
	return message, nil
}

func (s *Reader) failed(err error) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return s.got(fmt.Sprintf("one that is cut short: no end mark after %d messages", s.count))
	}
	return fmt.Errorf("reading %s: %w", describe(s.kind), err)
}

func (s *Reader) got(what string) error {
	return fmt.Errorf("expected %s, got %s", describe(s.kind), what)
}

// EachEncoded reads input that is exactly one stream of the wanted kind, and
// hands the bytes of each message to visit.
func EachEncoded(r io.Reader, want Kind, visit func([]byte) error) error {
	in, err := NewReader(r, want)
	for err == nil {
		var message []byte
		if message, err = in.Next(); err == io.EOF {
			return in.ExpectEOF()
		} else if err == nil {
			err = visit(message)
		}
	}
	return err
}

// Each is EachEncoded for decoded messages.
func Each[M any, P interface {
	*M
	proto.Message
}](r io.Reader, want Kind, visit func(P) error) error {
	return EachEncoded(r, want, func(encoded []byte) error {
		message := P(new(M))
		if err := Unmarshal(encoded, message); err != nil {
			return err
		}
		return visit(message)
	})
}

// KindOf returns the kind of the stream that data starts, or Any if it starts none.
func KindOf(data []byte) Kind {
	in, err := NewReader(bytes.NewReader(data), Any)
	if err != nil {
		return Any
	}
	return in.kind
}

// Describe says what data looks like, for a message about unexpected input.
func Describe(data []byte) string {
	if kind := KindOf(data); kind != Any {
		return describe(kind)
	}
	return describeForeign(data[:min(len(data), len(Magic))])
}
