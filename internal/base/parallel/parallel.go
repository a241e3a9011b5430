// Package parallel spreads independent work over the machine's cores, with
// results that do not depend on how many there are.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/weircc/weir/internal/base/guard"
)

// Each calls work for every index below n, and returns the error of the lowest
// index that failed.
func Each(n int, work func(i int) error) error {
	return With(n, func(_ *struct{}, i int) error { return work(i) })
}

// With is Each for work that reuses buffers: every goroutine passes a scratch
// value of its own, which starts as zero.
func With[Scratch any](n int, work func(scratch *Scratch, i int) error) error {
	errs := make([]error, n)
	var next atomic.Int64
	run := func() {
		GrowStack()
		var scratch Scratch
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			errs[i] = guarded(work, &scratch, i)
		}
	}
	var workers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		workers.Go(run)
	}
	run()
	workers.Wait()
	return first(errs)
}

// Stream is With for work whose results go somewhere in order. Each is delivered as
// soon as those before it have been.
func Stream[Scratch, Result any](n int, work func(scratch *Scratch, i int) (Result, error), deliver func(Result) error) error {
	var mu sync.Mutex
	results, next, delivering := make([]*Result, n+1), 0, false
	return With(n, func(scratch *Scratch, i int) error {
		result, err := work(scratch, i)
		if err != nil {
			return err
		}
		mu.Lock()
		defer mu.Unlock()
		if results[i] = &result; delivering {
			return nil
		}
		for delivering = true; results[next] != nil; next++ {
			result, results[next] = *results[next], nil
			mu.Unlock() // the others work on meanwhile
			err = deliver(result)
			if mu.Lock(); err != nil {
				return err
			}
		}
		delivering = false
		return nil
	})
}

// Ordered is With for work with dependencies: index i starts once all of
// after[i] have finished. The dependencies must not form a cycle.
func Ordered[Scratch any](after [][]int, work func(scratch *Scratch, i int) error) error {
	n := len(after)
	waiting := make([]atomic.Int32, n)
	unblocks := make([][]int, n)
	ready := make(chan int, n)
	for i, deps := range after {
		waiting[i].Store(int32(len(deps)))
		for _, dep := range deps {
			unblocks[dep] = append(unblocks[dep], i)
		}
		if len(deps) == 0 {
			ready <- i
		}
	}
	errs := make([]error, n)
	_ = With(n, func(scratch *Scratch, _ int) error {
		i := <-ready
		errs[i] = guarded(work, scratch, i)
		for _, next := range unblocks[i] {
			if waiting[next].Add(-1) == 0 {
				ready <- next
			}
		}
		return nil
	})
	return first(errs)
}

// guarded makes an error of a panic, which on another goroutine than the caller's
// would end the process.
func guarded[Scratch any](work func(*Scratch, int) error, scratch *Scratch, i int) (err error) {
	defer guard.Catch(&err)
	return work(scratch, i)
}

func first(errs []error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
