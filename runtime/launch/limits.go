package launch

import (
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"
	"time"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir"
)

// timeoutStatus is that of timeout(1).
const timeoutStatus = 124

func (o *Options) setTimeout(text string) (err error) {
	if _, notNumber := strconv.ParseFloat(text, 64); notNumber == nil {
		text += "s"
	}
	if o.timeout, err = time.ParseDuration(text); err != nil || o.timeout <= 0 {
		return errors.New("expected a time such as 10, 500ms or 2m")
	}
	return nil
}

func (o *Options) setMaxMemory(text string) error {
	digits := strings.TrimRight(text, "kKmMgGiB")
	unit := strings.ToUpper(strings.TrimSuffix(strings.TrimSuffix(text[len(digits):], "B"), "i"))
	shift, known := map[string]int{"": 0, "K": 10, "M": 20, "G": 30}[unit]
	size, err := strconv.ParseUint(digits, 10, 33)
	if size <<= shift; err != nil || !known || size < ir.PageSize {
		return errors.New("expected a size of at least 64K, such as 64M or 1G")
	}
	o.config.MaxPages = uint32(min(size/ir.PageSize, ir.MaxPages))
	return nil
}

// withTimeout gives up on run after the time limit. The program then goes on until
// the command exits. That needs no check in its loops, and covers one that is
// waiting for input.
func (o *Options) withTimeout(name string, run func(started func()) error) error {
	if o.timeout == 0 {
		return run(nil)
	}
	done, expired := make(chan error, 1), make(chan struct{})
	go func() {
		done <- run(func() {
			// Go cannot preempt compiled wasm. So the timer needs a thread of its own,
			// and no collection may wait for the program, unless memory runs short.
			const roomy = 1 << 30
			runtime.GOMAXPROCS(max(runtime.GOMAXPROCS(0), 4))
			debug.SetGCPercent(-1)
			debug.SetMemoryLimit(roomy)
			time.AfterFunc(o.timeout, func() { close(expired) })
		})
	}()
	select {
	case err := <-done:
		return err
	case <-expired:
		return cli.Exit{Status: timeoutStatus, Err: fmt.Errorf("%s: timed out after %v", name, o.timeout)}
	}
}
