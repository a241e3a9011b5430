package stackprofile

import (
	"testing"

	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/runtime/host"
)

func TestHistoryIsBoundedAndKeepsExtremes(t *testing.T) {
	const events, spikeAt = 1_000_000, 777_777
	var h history
	for i := range events {
		if i == spikeAt {
			h.add(16, 9000)
		} else {
			h.add(32, 48)
		}
	}
	if len(h.spans) > maxSpans || len(h.spans) < maxSpans/2 {
		t.Fatalf("%d spans", len(h.spans))
	}
	for i, got := range h.spans {
		want := span{32, 48}
		if i == spikeAt>>h.shift {
			want = span{16, 9000}
		}
		if got != want {
			t.Errorf("span %d is %v, want %v", i, got, want)
		}
	}
}

func TestCutModuleIsAnError(t *testing.T) {
	const whole = wasm.Header +
		"\x01\x04\x01\x60\x00\x00" + "\x03\x02\x01\x00" + "\x06\x07\x01\x7f\x01\x41\x80\x20\x0b" +
		"\x07\x1c\x02\x06_start\x00\x00\x0f__stack_pointer\x03\x00" +
		"\x0a\x0a\x01\x08\x00\x23\x00\x41\x70\x6a\x1a\x0b" // adds -16 to the pointer, and drops the sum
	if p, _, err := Run(t.Context(), []byte(whole), host.Config{}); err != nil || p.Peak != 16 {
		t.Fatalf("got %+v and error %v, want a peak of 16", p, err)
	}
	for size := range len(whole) {
		if p, _, err := Run(t.Context(), []byte(whole[:size]), host.Config{}); p != nil || err == nil {
			t.Errorf("the first %d bytes ran", size)
		}
	}
}
