package stackprofile

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/weircc/weir/proto/modulepb"
)

// reader takes apart WebAssembly's binary format. After an error it is empty.
type reader struct {
	rest []byte
	err  *error // shared with the readers of its parts
}

var errCut = errors.New("not a valid WebAssembly module: it ends early")

func (r *reader) fail(err error) {
	if r.rest = nil; *r.err == nil {
		*r.err = err
	}
}

func (r *reader) more() bool { return len(r.rest) > 0 }

func (r *reader) take(n uint64) []byte {
	if n > uint64(len(r.rest)) {
		r.fail(errCut)
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) byte() byte {
	if b := r.take(1); b != nil {
		return b[0]
	}
	return 0
}

// number reads a LEB128 number, and returns the bit that a signed one has its sign in.
func (r *reader) number() (value uint64, negative bool) {
	for shift := 0; ; shift += 7 {
		b := r.byte()
		value |= uint64(b&0x7f) << shift
		if b < 0x80 {
			return value, b >= 0x40
		}
	}
}

func (r *reader) uint() uint64 {
	value, _ := r.number()
	return value
}

func (r *reader) skipNumbers(n uint64) {
	for ; n > 0 && r.more(); n-- {
		r.uint()
	}
}

// sized reads a length, and returns that many bytes.
func (r *reader) sized() *reader { return &reader{r.take(r.uint()), r.err} }

// each calls read for the items of a vector.
func (r *reader) each(read func()) {
	for n := r.uint(); n > 0 && r.more(); n-- {
		read()
	}
}

func appendSized(to, contents []byte) []byte {
	return append(binary.AppendUvarint(to, uint64(len(contents))), contents...)
}

// instruction has what the search for frames needs to know of one.
type instruction struct {
	bytes    []byte
	opcode   modulepb.Opcode // only the prefix, if there is one
	index    uint64          // of a local or global
	negative bool            // is an integer constant
}

// Opcodes by their numbers in the binary format.
const (
	typedSelect, tableSet    = 0x1c, 0x26
	refNull, refFunc         = 0xd0, 0xd2
	miscPrefix, vectorPrefix = 0xfc, 0xfd
)

func (r *reader) instruction() instruction {
	start := r.rest
	in := instruction{opcode: modulepb.Opcode(r.byte())}
	switch op := in.opcode; op {
	case modulepb.Opcode_BLOCK, modulepb.Opcode_LOOP, modulepb.Opcode_IF, modulepb.Opcode_BR, modulepb.Opcode_BR_IF,
		modulepb.Opcode_CALL, modulepb.Opcode_RETURN_CALL, modulepb.Opcode_MEMORY_SIZE, modulepb.Opcode_MEMORY_GROW, refNull, refFunc:
		r.uint()
	case modulepb.Opcode_CALL_INDIRECT, modulepb.Opcode_RETURN_CALL_INDIRECT:
		r.skipNumbers(2)
	case modulepb.Opcode_BR_TABLE:
		r.skipNumbers(r.uint() + 1)
	case typedSelect:
		r.sized()
	case modulepb.Opcode_I32_CONST, modulepb.Opcode_I64_CONST:
		_, in.negative = r.number()
	case modulepb.Opcode_F32_CONST:
		r.take(4)
	case modulepb.Opcode_F64_CONST:
		r.take(8)
	case miscPrefix:
		r.skipMiscOperands(r.uint())
	case vectorPrefix:
		r.skipVectorOperands(r.uint())
	default:
		if op >= modulepb.Opcode_LOCAL_GET && op <= tableSet {
			in.index = r.uint()
		} else if op >= modulepb.Opcode_I32_LOAD && op <= modulepb.Opcode_I64_STORE32 {
			r.skipNumbers(2)
		}
	}
	in.bytes = start[:len(start)-len(r.rest)]
	return in
}

func (r *reader) skipMiscOperands(op uint64) {
	// Eight conversions, four operations on memory and six on tables.
	const indices = "00000000" + "2121" + "212111"
	if op >= uint64(len(indices)) {
		r.fail(fmt.Errorf("unknown instruction %#x %d", miscPrefix, op))
		return
	}
	r.skipNumbers(uint64(indices[op] - '0'))
}

func (r *reader) skipVectorOperands(op uint64) {
	switch {
	case op <= 0x0b || op == 0x5c || op == 0x5d: // loads and the store
		r.skipNumbers(2)
	case op <= 0x0d: // the constant and the shuffle
		r.take(16)
	case op >= 0x15 && op <= 0x22: // extracting or replacing a lane
		r.take(1)
	case op >= 0x54 && op <= 0x5b: // loading or storing a lane
		r.skipNumbers(2)
		r.take(1)
	}
}
