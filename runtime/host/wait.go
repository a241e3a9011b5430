package host

import (
	"context"
	"io"
	"time"

	"github.com/weircc/weir/internal/base/guard"
)

// grace is how long a program has to stop, once its context has ended.
const grace = 100 * time.Millisecond

// outcome is the result of a read or a run.
type outcome struct {
	n   int
	err error
}

// abandonIfStuck returns what work does, unless that is still going on when the context
// has ended and the patience run out. The work is then left to end by itself.
func abandonIfStuck(ctx context.Context, patience time.Duration, work func() (int, error)) (int, error) {
	finished := make(chan outcome, 1)
	go func() {
		var o outcome
		defer func() { finished <- o }()
		defer guard.Catch(&o.err)
		o.n, o.err = work()
	}()
	select {
	case o := <-finished:
		return o.n, o.err
	case <-ctx.Done():
	}
	select {
	case o := <-finished:
		return o.n, o.err
	case <-time.After(patience):
		return 0, ctx.Err()
	}
}

func sleep(ctx context.Context, d time.Duration) {
	select {
	case <-time.After(d):
	case <-ctx.Done():
	}
}

// impatientReader gives up on a read when its context ends. The read goes on, but holds
// only a small buffer, and not the program's memory.
type impatientReader struct {
	ctx    context.Context
	from   io.Reader
	buffer []byte
}

func (r *impatientReader) Read(p []byte) (int, error) {
	const largest = 256 << 10
	size := min(len(p), largest)
	if len(r.buffer) < size {
		r.buffer = make([]byte, size)
	}
	n, err := abandonIfStuck(r.ctx, grace/2, func() (int, error) { return r.from.Read(r.buffer[:size]) })
	return copy(p, r.buffer[:n]), err
}
