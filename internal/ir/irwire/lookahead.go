package irwire

import (
	"runtime"
	"sync"

	"github.com/weircc/weir/internal/base/guard"
	"github.com/weircc/weir/internal/ir"
)

// lookahead decodes functions while the rest of their stream is still arriving.
type lookahead chan func() (*ir.Func, error)

func startAhead() lookahead {
	const room = 4096
	queue := make(lookahead, room)
	for range max(runtime.GOMAXPROCS(0)-1, 1) {
		go func() {
			for decode := range queue {
				_, _ = decode() // Load gets the result
			}
		}()
	}
	return queue
}

// stop leaves what has not been begun to Load.
func (queue lookahead) stop() {
	for close(queue); len(queue) > 0; {
		<-queue
	}
}

// add returns what gives the result of decode, which may have run by then.
func (queue lookahead) add(decode func() (*ir.Func, error)) func() (*ir.Func, error) {
	once := sync.OnceValues(func() (f *ir.Func, err error) {
		defer guard.Catch(&err)
		return decode()
	})
	select {
	case queue <- once:
		return once
	default: // it is full
		return decode
	}
}
