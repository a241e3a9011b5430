package parallel

import (
	"errors"
	"runtime"
	"slices"
	"strings"
	"testing"
)

func TestStreamDeliversInOrder(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	full := errors.New("full")
	for room, want := range map[int]error{1000: nil, 500: full} {
		var got []int
		err := Stream(1000, func(_ *struct{}, i int) (int, error) { runtime.Gosched(); return i, nil }, func(i int) error {
			if len(got) == room {
				return full
			}
			got = append(got, i)
			return nil
		})
		if !errors.Is(err, want) || len(got) != room || !slices.IsSorted(got) {
			t.Errorf("room for %d: %v, after %v", room, err, got)
		}
	}
}

func TestPanicIsAnError(t *testing.T) {
	work := func(_ *struct{}, i int) error { return []error{nil}[i] }
	for _, err := range []error{With(2, work), Ordered([][]int{nil, {0}, {1}}, work)} {
		if err == nil || !strings.Contains(err.Error(), "internal error") || !strings.Contains(err.Error(), "reproducer") {
			t.Errorf("got %v", err)
		}
	}
}
