package host

import (
	"context"
	"encoding/binary"
	"io"
	"os"
	"time"

	"github.com/tetratelabs/wazero/api"
	wasi "github.com/tetratelabs/wazero/experimental/sys"
	"github.com/tetratelabs/wazero/sys"
)

// closedPipeStatus is what a shell reports for a native program that writes to a
// pipe without a reader.
const closedPipeStatus = 141

// streams are the three standard ones, by descriptor. wazero has them too, but hides
// how they were opened and why a write failed.
type streams [3]struct {
	value  any // a reader or a writer, or nil
	closed bool
}

// standard returns the stream that a call's first argument names, if it is one.
func (s *streams) standard(stack []uint64) (value any, ok bool) {
	if fd := api.DecodeU32(stack[0]); fd < uint32(len(s)) && !s[fd].closed {
		return s[fd].value, true
	}
	return nil, false
}

func (s *streams) file(stack []uint64) *os.File {
	value, _ := s.standard(stack)
	file, _ := value.(*os.File)
	return file
}

func (s *streams) close(stock call) call {
	return func(ctx context.Context, m api.Module, stack []uint64) {
		if _, ok := s.standard(stack); ok {
			s[api.DecodeU32(stack[0])].closed = true // and its number is free for a file
		}
		stock(ctx, m, stack)
	}
}

// seek finds a stream that is not set always at its start, like the null device. The
// argument with the index result is where the position goes.
func (s *streams) seek(stock call, result int) call {
	return func(ctx context.Context, m api.Module, stack []uint64) {
		if value, ok := s.standard(stack); !ok || value != nil {
			stock(ctx, m, stack)
		} else if m.Memory().WriteUint64Le(api.DecodeU32(stack[result]), 0) {
			stack[0] = 0
		} else {
			stack[0] = uint64(errnoFault)
		}
	}
}

// read starts only once a file has input, so that it takes none after the context has ended.
func (s *streams) read(stock call) call {
	return func(ctx context.Context, m api.Module, stack []uint64) {
		if file := s.file(stack); file != nil && ctx.Done() != nil {
			awaitInput(ctx, file)
			stopIfDone(ctx)
		}
		stock(ctx, m, stack)
	}
}

func (s *streams) write(stock call) call {
	return func(ctx context.Context, m api.Module, stack []uint64) {
		value, _ := s.standard(stack)
		w, ok := value.(io.Writer)
		if !ok || api.DecodeU32(stack[0]) == 0 {
			stock(ctx, m, stack)
			return
		}
		written, failure := writeSpans(w, m.Memory(), api.DecodeU32(stack[1]), api.DecodeU32(stack[2]))
		switch {
		case failure == errnoPipe:
			exit(closedPipeStatus)
		case failure != 0 && written == 0:
		case m.Memory().WriteUint32Le(api.DecodeU32(stack[3]), written):
			failure = 0
		default:
			failure = errnoFault
		}
		stack[0] = uint64(failure)
	}
}

// writeSpans writes what a list of addresses and sizes points to.
func writeSpans(w io.Writer, memory api.Memory, list, count uint32) (written uint32, _ errno) {
	for i := range count {
		span, inside := memory.ReadUint64Le(list + 8*i)
		data, alsoInside := memory.Read(uint32(span), uint32(span>>32))
		if !inside || !alsoInside {
			return written, errnoFault
		}
		n, err := w.Write(data)
		if written += uint32(n); err != nil {
			return written, errnoOf(err)
		}
		if n < len(data) {
			break
		}
	}
	return written, 0
}

// stat fills in all that wazero leaves out, which is everything but the type.
func (s *streams) stat(stock call) call {
	const filestatSize = 64
	return func(ctx context.Context, m api.Module, stack []uint64) {
		file, address := s.file(stack), api.DecodeU32(stack[1])
		if stock(ctx, m, stack); stack[0] != 0 || file == nil {
			return
		}
		info, err := file.Stat()
		if err != nil {
			stack[0] = uint64(errnoOf(err))
			return
		}
		filestat, _ := m.Memory().Read(address, filestatSize)
		st, fileType := sys.NewStat_t(info), uint64(filestat[16])
		for i, field := range []uint64{st.Dev, st.Ino, fileType, st.Nlink, uint64(st.Size), uint64(st.Atim), uint64(st.Mtim), uint64(st.Ctim)} {
			binary.LittleEndian.PutUint64(filestat[8*i:], field)
		}
	}
}

// setTimes keeps a stream from wazero, which on a failure turns to a file system that a stream does not have.
func (s *streams) setTimes(stock call) call {
	const given, present, both = 1, 2, 3 // the flags of the access time; those of the other are two bits higher
	return func(ctx context.Context, m api.Module, stack []uint64) {
		if _, ok := s.standard(stack); !ok {
			stock(ctx, m, stack)
			return
		}
		times, now := [2]int64{wasi.UTIME_OMIT, wasi.UTIME_OMIT}, time.Now().UnixNano()
		for i := range times {
			switch stack[3] >> (2 * i) & both {
			case given:
				times[i] = int64(stack[1+i])
			case present:
				times[i] = now
			case both:
				stack[0] = uint64(errnoInvalid)
				return
			}
		}
		if file := s.file(stack); file == nil {
			stack[0] = uint64(errnoUnsupported)
		} else if err := setFileTimes(file, times[0], times[1]); err != nil {
			stack[0] = uint64(errnoOf(err))
		} else {
			stack[0] = 0
		}
	}
}
