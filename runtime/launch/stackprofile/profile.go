// Package stackprofile measures how a program uses its shadow stack.
//
// It runs a copy of the module with probes added, so an ordinary run pays
// nothing. Any compiler's module will do if it exports __stack_pointer.
package stackprofile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/tetratelabs/wazero/experimental"

	"github.com/weircc/weir/runtime/host"
)

// Profile is the stack use of one run. Sizes are in bytes.
type Profile struct {
	// Peak is the greatest depth, and PeakIn the function that first reached it.
	Peak   int64
	PeakIn string
	// Frames has the largest frame of each function that made one, largest first.
	Frames []Frame

	history history
}

// Frame is the stack space of one call, with what it took by alloca.
type Frame struct {
	Function string
	Size     int64
}

// Run is [host.Run] with a profile, which is nil if the program did not start.
func Run(ctx context.Context, wasm []byte, cfg host.Config) (*Profile, int, error) {
	var m instrumenter
	probed, err := m.rewrite(wasm)
	if err != nil {
		return nil, 1, fmt.Errorf("cannot profile the stack: %w", err)
	}
	r := newRecorder(uint32(m.probe), m.sites)
	status, err := host.Run(experimental.WithFunctionListenerFactory(ctx, r), probed, cfg)
	if err != nil && !errors.As(err, new(*host.Trap)) {
		return nil, status, err
	}
	return r.profile(), status, err
}

const framesShown = 10

func (p *Profile) largestFrames() []Frame { return p.Frames[:min(len(p.Frames), framesShown)] }

func (p *Profile) peakText() string {
	return fmt.Sprintf("peak stack use: %d bytes, in %s", p.Peak, cmp.Or(p.PeakIn, "no function"))
}

// Summary returns lines with the peak and the largest frames.
func (p *Profile) Summary() string {
	var text strings.Builder
	fmt.Fprintln(&text, p.peakText())
	if len(p.Frames) > 0 {
		fmt.Fprintln(&text, "largest frames:")
	}
	for _, f := range p.largestFrames() {
		fmt.Fprintf(&text, "%10d  %s\n", f.Size, f.Function)
	}
	return text.String()
}
