package stackprofile

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/proto/modulepb"
)

// The probe is a function that does nothing but be listened to:
//
//	(func (param $address i32) (param $stack_pointer i32) (param $site i32) (result i32) local.get $address)
//
// It comes after all other functions, so that no index changes.
var (
	probeType = []byte{0x60, 3, i32, i32, i32, 1, i32}
	probeBody = []byte{0, byte(modulepb.Opcode_LOCAL_GET), 0, byte(modulepb.Opcode_END)}
)

const i32 = byte(modulepb.ValueType_I32)

// site is a call of the probe.
type site struct {
	function uint32
	opens    bool // it is the function's first, which makes the frame
}

// instrumenter adds calls of the probe to a module. It relies on the order that
// the format prescribes for sections.
type instrumenter struct {
	types, imports, probe uint64 // two counts, and a function index
	stackPointer          uint64
	hasStackPointer       bool
	sites                 []site
}

func (m *instrumenter) rewrite(module []byte) ([]byte, error) {
	out := []byte(wasm.Header)
	err := wasm.EachSection(module, func(id byte, r *wasm.Reader) {
		if contents := m.section(id, r); contents != nil {
			out = appendSized(append(out, id), contents)
		}
	})
	if err == nil && !m.hasStackPointer {
		err = errors.New("the module does not export __stack_pointer")
	}
	return out, err
}

// section returns the new contents, or nil to drop the section.
func (m *instrumenter) section(id byte, r *wasm.Reader) []byte {
	contents := r.Rest
	switch id {
	case wasm.CustomSection:
		// Debug information would point at the wrong instructions.
		if string(r.Sized().Rest) != "name" {
			return nil
		}
	case wasm.TypeSection:
		m.types = r.Uint()
		return vector(m.types+1, r.Rest, probeType)
	case wasm.ImportSection:
		r.Each(func() { m.readImport(r) })
	case wasm.FunctionSection:
		defined := r.Uint()
		m.probe = m.imports + defined
		return vector(defined+1, r.Rest, binary.AppendUvarint(nil, m.types))
	case wasm.ExportSection:
		r.Each(func() { m.readExport(r) })
	case wasm.CodeSection:
		var bodies []byte
		var n uint64
		r.Each(func() {
			bodies = appendSized(bodies, m.body(uint32(m.imports+n), r.Sized()))
			n++
		})
		return vector(n+1, appendSized(bodies, probeBody))
	}
	return contents
}

func vector(count uint64, items ...[]byte) []byte {
	return append(binary.AppendUvarint(nil, count), slices.Concat(items...)...)
}

func (m *instrumenter) readImport(r *wasm.Reader) {
	r.Sized()
	r.Sized()
	if modulepb.Export_Kind(r.Byte()) != modulepb.Export_FUNCTION {
		r.Fail(errors.New("the module imports something other than a function"))
	}
	r.Uint()
	m.imports++
}

func (m *instrumenter) readExport(r *wasm.Reader) {
	name, kind, index := r.Sized().Rest, modulepb.Export_Kind(r.Byte()), r.Uint()
	if string(name) == "__stack_pointer" && kind == modulepb.Export_GLOBAL {
		m.stackPointer, m.hasStackPointer = index, true
	}
}

// body probes each value that the stack pointer is set to, and the bottom of each
// frame that lies below the pointer.
func (m *instrumenter) body(function uint32, r *wasm.Reader) []byte {
	start := r.Rest
	r.SkipNumbers(2 * r.Uint())
	out := slices.Clone(start[:len(start)-len(r.Rest)])
	var code []wasm.Instruction
	for r.More() {
		code = append(code, r.Instruction())
	}
	firstSite, frameKnown := len(m.sites), -1
	for i, in := range code {
		if i == frameKnown || m.touchesPointer(in, modulepb.Opcode_GLOBAL_SET) {
			out = m.appendProbe(out, site{function, len(m.sites) == firstSite})
		}
		if m.touchesPointer(in, modulepb.Opcode_GLOBAL_GET) {
			frameKnown = i + m.leafPrologue(code[i:])
		}
		out = append(out, in.Bytes...)
	}
	return out
}

func (m *instrumenter) touchesPointer(in wasm.Instruction, how modulepb.Opcode) bool {
	return in.Opcode == how && in.Index == m.stackPointer
}

// appendProbe reports the address on top of the operand stack, and leaves it there.
func (m *instrumenter) appendProbe(code []byte, s site) []byte {
	code = binary.AppendUvarint(append(code, byte(modulepb.Opcode_GLOBAL_GET)), m.stackPointer)
	code = binary.AppendUvarint(append(code, byte(modulepb.Opcode_I32_CONST)), uint64(len(m.sites)))
	if last := &code[len(code)-1]; *last >= 0x40 { // a constant is signed
		*last |= 0x80
		code = append(code, 0)
	}
	m.sites = append(m.sites, s)
	return binary.AppendUvarint(append(code, byte(modulepb.Opcode_CALL)), m.probe)
}

func appendSized(to, contents []byte) []byte {
	return append(binary.AppendUvarint(to, uint64(len(contents))), contents...)
}
