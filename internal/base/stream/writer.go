package stream

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"io"

	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/proto/streampb"
)

// Writer writes one stream. A stage that fails does not call Close, so the
// missing end mark fails the stages after it.
type Writer struct {
	out     *bufio.Writer
	scratch []byte
}

// NewWriter starts a stream of the given kind.
func NewWriter(w io.Writer, kind Kind) *Writer {
	s := &Writer{out: bufio.NewWriterSize(w, bufferSize)}
	// Both fit the buffer, so they cannot fail.
	_, _ = s.out.WriteString(Magic)
	_ = s.Write(&streampb.Header{Kind: kind, Version: Version})
	return s
}

// Write appends a message, which must not be empty.
func (s *Writer) Write(m proto.Message) error {
	var err error
	if s.scratch, err = (proto.MarshalOptions{}).MarshalAppend(s.scratch[:0], m); err != nil {
		return err
	}
	return s.WriteEncoded(s.scratch)
}

// WriteEncoded appends a message that is already in wire format.
func (s *Writer) WriteEncoded(message []byte) error {
	if len(message) > MaxMessage {
		return fmt.Errorf("a message of %d bytes exceeds the limit of %d", len(message), MaxMessage)
	}
	if _, err := s.out.Write(binary.AppendUvarint(s.out.AvailableBuffer(), uint64(len(message)))); err != nil {
		return err
	}
	_, err := s.out.Write(message)
	return err
}

// Close writes the end mark and flushes the stream.
func (s *Writer) Close() error {
	if err := s.out.WriteByte(0); err != nil {
		return err
	}
	return s.out.Flush()
}
