package wasm

import (
	"errors"
	"fmt"

	"github.com/weircc/weir/proto/modulepb"
)

// Reader takes apart WebAssembly's binary format. After an error it is empty.
type Reader struct {
	Rest []byte
	err  *error // shared with the readers of its parts
}

// EachSection calls visit with the contents of each section of a binary module. It
// returns the first failure of any reader.
func EachSection(module []byte, visit func(id byte, contents *Reader)) (err error) {
	r := &Reader{module, &err}
	if string(r.Take(uint64(len(Header)))) != Header {
		return errors.New("not a valid WebAssembly module")
	}
	for r.More() {
		visit(r.Byte(), r.Sized())
	}
	return err
}

var errCut = errors.New("not a valid WebAssembly module: it ends early")

// Fail ends the reading with an error.
func (r *Reader) Fail(err error) {
	if r.Rest = nil; *r.err == nil {
		*r.err = err
	}
}

// More reports whether any bytes are left.
func (r *Reader) More() bool { return len(r.Rest) > 0 }

// Take reads n bytes.
func (r *Reader) Take(n uint64) []byte {
	if n > uint64(len(r.Rest)) {
		r.Fail(errCut)
		return nil
	}
	taken := r.Rest[:n]
	r.Rest = r.Rest[n:]
	return taken
}

// Byte reads one byte.
func (r *Reader) Byte() byte {
	if b := r.Take(1); b != nil {
		return b[0]
	}
	return 0
}

// number reads a LEB128 number, and returns the bit that a signed one has its sign in.
func (r *Reader) number() (value uint64, negative bool) {
	for shift := 0; ; shift += 7 {
		b := r.Byte()
		value |= uint64(b&0x7f) << shift
		if b < 0x80 {
			return value, b >= 0x40
		}
	}
}

// Uint reads an unsigned number.
func (r *Reader) Uint() uint64 {
	value, _ := r.number()
	return value
}

// SkipNumbers reads n numbers.
func (r *Reader) SkipNumbers(n uint64) {
	for ; n > 0 && r.More(); n-- {
		r.Uint()
	}
}

// Sized reads a length, and returns that many bytes.
func (r *Reader) Sized() *Reader { return &Reader{r.Take(r.Uint()), r.err} }

// Each calls read for the items of a vector.
func (r *Reader) Each(read func()) {
	for n := r.Uint(); n > 0 && r.More(); n-- {
		read()
	}
}

// Instruction is one that was read.
type Instruction struct {
	Bytes    []byte
	Opcode   modulepb.Opcode // only the prefix, if there is one
	Index    uint64          // of a local or global
	Negative bool            // is an integer constant
}

// Opcodes by their numbers in the binary format.
const (
	typedSelect, tableSet    = 0x1c, 0x26
	refNull, refFunc         = 0xd0, 0xd2
	miscPrefix, vectorPrefix = 0xfc, 0xfd
)

// Instruction reads one, with its immediates.
func (r *Reader) Instruction() Instruction {
	start := r.Rest
	in := Instruction{Opcode: modulepb.Opcode(r.Byte())}
	switch op := in.Opcode; op {
	case modulepb.Opcode_BLOCK, modulepb.Opcode_LOOP, modulepb.Opcode_IF, modulepb.Opcode_BR, modulepb.Opcode_BR_IF,
		modulepb.Opcode_CALL, modulepb.Opcode_RETURN_CALL, modulepb.Opcode_MEMORY_SIZE, modulepb.Opcode_MEMORY_GROW, refNull, refFunc:
		r.Uint()
	case modulepb.Opcode_CALL_INDIRECT, modulepb.Opcode_RETURN_CALL_INDIRECT:
		r.SkipNumbers(2)
	case modulepb.Opcode_BR_TABLE:
		r.SkipNumbers(r.Uint() + 1)
	case typedSelect:
		r.Sized()
	case modulepb.Opcode_I32_CONST, modulepb.Opcode_I64_CONST:
		_, in.Negative = r.number()
	case modulepb.Opcode_F32_CONST:
		r.Take(4)
	case modulepb.Opcode_F64_CONST:
		r.Take(8)
	case miscPrefix:
		r.skipMiscOperands(r.Uint())
	case vectorPrefix:
		r.skipVectorOperands(r.Uint())
	default:
		if op >= modulepb.Opcode_LOCAL_GET && op <= tableSet {
			in.Index = r.Uint()
		} else if op >= modulepb.Opcode_I32_LOAD && op <= modulepb.Opcode_I64_STORE32 {
			r.SkipNumbers(2)
		}
	}
	in.Bytes = start[:len(start)-len(r.Rest)]
	return in
}

func (r *Reader) skipMiscOperands(op uint64) {
	// Eight conversions, four operations on memory and six on tables.
	const indices = "00000000" + "2121" + "212111"
	if op >= uint64(len(indices)) {
		r.Fail(fmt.Errorf("unknown instruction %#x %d", miscPrefix, op))
		return
	}
	r.SkipNumbers(uint64(indices[op] - '0'))
}

func (r *Reader) skipVectorOperands(op uint64) {
	switch {
	case op <= 0x0b || op == 0x5c || op == 0x5d: // loads and the store
		r.SkipNumbers(2)
	case op <= 0x0d: // the constant and the shuffle
		r.Take(16)
	case op >= 0x15 && op <= 0x22: // extracting or replacing a lane
		r.Take(1)
	case op >= 0x54 && op <= 0x5b: // loading or storing a lane
		r.SkipNumbers(2)
		r.Take(1)
	}
}
