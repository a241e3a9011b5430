package host

import (
	"cmp"
	"context"

	"github.com/tetratelabs/wazero/api"
)

// access is how a file was opened.
type access struct{ reads, writes, appends, waits bool }

// WASI's fdstat, as far as it is mended here.
const (
	fdstatSize, flagsOffset, rightsOffset = 24, 2, 8

	flagAppend                         = 1 << 0
	rightRead, rightSeek, rightWrite   = 1 << 1, 1 << 2, 1 << 6
	typeCharacterDevice, typeDirectory = 2, 3
)

// getFlags tells how a file was opened. wazero grants each the rights to read and to write,
// has a standard stream always append, and takes any character device for a terminal.
func (s *system) getFlags(stock call) call {
	return func(ctx context.Context, m api.Module, stack []uint64) {
		_, isStandard := s.streams.standard(stack)
		stream, isInput, address := s.streams.file(stack), api.DecodeU32(stack[0]) == 0, api.DecodeU32(stack[1])
		if stock(ctx, m, stack); stack[0] != 0 {
			return
		}
		fdstat, _ := m.Memory().Read(address, fdstatSize)
		file := cmp.Or(stream, s.examined)
		mode, known := accessOf(file)
		switch {
		case fdstat[0] == typeDirectory || !known && !isStandard:
			return
		case !known:
			mode = access{reads: isInput, writes: !isInput}
		case fdstat[0] == typeCharacterDevice:
			setBit(&fdstat[rightsOffset], rightSeek, !isTerminal(file))
		}
		setBit(&fdstat[flagsOffset], flagAppend, mode.appends)
		setBit(&fdstat[rightsOffset], rightRead, mode.reads)
		setBit(&fdstat[rightsOffset], rightWrite, mode.writes)
	}
}

func setBit(bits *byte, bit byte, on bool) {
	if *bits &^= bit; on {
		*bits |= bit
	}
}

func (s *streams) setFlags(stock call) call {
	return func(ctx context.Context, m api.Module, stack []uint64) {
		file, appends := s.file(stack), stack[1]&flagAppend != 0
		if stock(ctx, m, stack); stack[0] == 0 && file != nil {
			if err := setAppend(file, appends); err != nil {
				stack[0] = uint64(errnoOf(err))
			}
		}
	}
}
