// Package backend is the entry to Weir's back end: code generation and the
// WebAssembly formats. It serves Weir's own commands, and is not a stable API.
package backend

import (
	"io"

	"github.com/weircc/weir/backend/internal/codegen"
	"github.com/weircc/weir/backend/internal/wasm"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/stream"
	"github.com/weircc/weir/internal/timing"
	"github.com/weircc/weir/proto/modulepb"
)

// Generate returns the messages of the module stream for a linked program, whose
// functions it uses up. With verify, it checks the IR after each pass.
func Generate(program *ir.Unit, verify bool) ([]*modulepb.Part, error) {
	return codegen.Generate(program, verify)
}

// Format is a way to write a module.
type Format uint8

// The formats.
const (
	Binary Format = iota
	FlatText
	FoldedText
)

// Emit encodes the messages of a module stream.
func Emit(parts []*modulepb.Part, format Format) ([]byte, error) {
	defer timing.Start("emit", "").Stop()
	m, err := wasm.Assemble(parts)
	switch {
	case err != nil:
		return nil, err
	case format == Binary:
		return m.Binary(), nil
	}
	return []byte(m.Text(format == FoldedText)), nil
}

// EmitStream reads a module stream and writes its encoding.
func EmitStream(r io.Reader, w io.Writer, format Format) error {
	var parts []*modulepb.Part
	err := stream.Each(r, stream.Module, func(part *modulepb.Part) error {
		parts = append(parts, part)
		return nil
	})
	if err != nil {
		return err
	}
	encoded, err := Emit(parts, format)
	if err != nil {
		return err
	}
	_, err = w.Write(encoded)
	return err
}
