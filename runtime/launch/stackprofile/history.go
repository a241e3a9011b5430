package stackprofile

// maxSpans bounds a history. It is about the width of the plot.
const maxSpans = 1024

// span is the range of depths during some consecutive events.
type span struct{ low, high int64 }

func (s span) join(t span) span { return span{min(s.low, t.low), max(s.high, t.high)} }

// history keeps the course of the depth in bounded space: when it is full, each
// span comes to stand for twice as many events.
type history struct {
	events uint64
	shift  uint // a span covers 1<<shift events
	spans  []span
}

// add records a move from one depth to another.
func (h *history) add(from, to int64) {
	if h.events>>h.shift == maxSpans {
		for i := range maxSpans / 2 {
			h.spans[i] = h.spans[2*i].join(h.spans[2*i+1])
		}
		h.spans, h.shift = h.spans[:maxSpans/2], h.shift+1
	}
	s := span{min(from, to), to}
	if i := int(h.events >> h.shift); i < len(h.spans) {
		h.spans[i] = h.spans[i].join(s)
	} else {
		h.spans = append(h.spans, s)
	}
	h.events++
}
