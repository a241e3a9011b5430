package stackprofile

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// recorder listens to the probe.
type recorder struct {
	probe uint32
	sites []site

	functions []Frame     // by index
	open      []openFrame // outermost first
	top       uint32      // the first value of the stack pointer
	peak      int64
	peakIn    string
	history   history
}

// openFrame is a call in progress, and the depth at which its frame begins.
type openFrame struct {
	function uint32
	start    int64
}

func newRecorder(probe uint32, sites []site) *recorder {
	return &recorder{probe: probe, sites: sites, functions: make([]Frame, probe)}
}

// NewFunctionListener implements [experimental.FunctionListenerFactory].
func (r *recorder) NewFunctionListener(def api.FunctionDefinition) experimental.FunctionListener {
	switch index := def.Index(); {
	case def.GoFunction() != nil:
	case index == r.probe:
		return experimental.FunctionListenerFunc(r.listen)
	case index < r.probe:
		r.functions[index].Function = cmp.Or(def.Name(), fmt.Sprint("function ", index))
	}
	return nil
}

func (r *recorder) listen(_ context.Context, _ api.Module, _ api.FunctionDefinition, params []uint64, _ experimental.StackIterator) {
	address, pointer, s := api.DecodeU32(params[0]), api.DecodeU32(params[1]), r.sites[api.DecodeU32(params[2])]
	if r.history.events == 0 {
		r.top = pointer
	}
	// The difference is right even when an overflow has wrapped the address.
	before, after := int64(int32(r.top-pointer)), int64(int32(r.top-address))
	f := &r.functions[s.function]
	if start := r.frameStart(s, before); after > before {
		f.Size = max(f.Size, after-start)
	}
	if after > r.peak {
		r.peak, r.peakIn = after, f.Function
	}
	r.history.add(before, after)
}

// frameStart returns where the frame of the call that is at s begins. Frames are
// not closed on return, which longjmp skips, but once the pointer is above them.
func (r *recorder) frameStart(s site, depth int64) int64 {
	for ; len(r.open) > 0; r.open = r.open[:len(r.open)-1] {
		last := r.open[len(r.open)-1]
		if last.function == s.function && !s.opens && last.start <= depth {
			return last.start
		}
		if last.start < depth {
			break
		}
	}
	r.open = append(r.open, openFrame{s.function, depth})
	return depth
}

func (r *recorder) profile() *Profile {
	frames := slices.DeleteFunc(r.functions, func(f Frame) bool { return f.Size == 0 })
	slices.SortStableFunc(frames, func(a, b Frame) int { return cmp.Compare(b.Size, a.Size) })
	return &Profile{Peak: r.peak, PeakIn: r.peakIn, Frames: frames, history: r.history}
}
