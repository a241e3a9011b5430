// Package backend is the entry to Weir's back end: code generation and the
// WebAssembly formats. It serves Weir's own commands, and is not a stable API.
package backend

import (
	"io"

	"github.com/weircc/weir/backend/internal/wasmgen"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/proto/modulepb"
)

// Generate returns the messages of the module stream for a linked program, whose
// functions it uses up.
func Generate(program *ir.Unit, j *job.Job) ([]*modulepb.Part, error) {
	return wasmgen.Generate(program, j)
}

// GenerateStream is Generate for a module stream.
func GenerateStream(program *ir.Unit, j *job.Job, w io.Writer) error {
	parts, err := Generate(program, j)
	if err != nil {
		return err
	}
	out := stream.NewWriter(w, stream.Module)
	for _, part := range parts {
		if err := out.Write(part); err != nil {
			return err
		}
	}
	return out.Close()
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
	m, err := wasm.Assemble(parts)
	if err != nil {
		return nil, err
	}
	return encode(m, format)
}

// Module returns the binary module for a linked program, whose functions it uses up.
func Module(program *ir.Unit, j *job.Job) ([]byte, error) {
	parts, err := Generate(program, j)
	if err != nil {
		return nil, err
	}
	defer j.Times.Start("emit", "").Stop()
	if j.Verify {
		return Emit(parts, Binary)
	}
	m, err := wasm.Gather(parts)
	if err != nil {
		return nil, err
	}
	return m.Binary()
}

func encode(m *wasm.Module, format Format) ([]byte, error) {
	if format == Binary {
		return m.Binary()
	}
	return []byte(m.Text(format == FoldedText)), nil
}

// EmitObject encodes a unit that is ready for wasm-ld as a relocatable module.
// The text formats leave out what only the linker reads.
func EmitObject(u *ir.Unit, j *job.Job, format Format) ([]byte, error) {
	parts, object, err := wasmgen.GenerateObject(u, j)
	if err != nil {
		return nil, err
	}
	m, err := wasm.AssembleObject(parts, object)
	if err != nil {
		return nil, err
	}
	return encode(m, format)
}

// FunctionTexts returns the text of each function among the parts, in order.
func FunctionTexts(parts []*modulepb.Part) ([]string, error) {
	m, err := wasm.Assemble(parts)
	if err != nil {
		return nil, err
	}
	return m.FunctionTexts(), nil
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
