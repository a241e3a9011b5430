package main

import (
	"context"

	"github.com/weircc/weir/runtime/host"
	"github.com/weircc/weir/runtime/launch/stackprofile"
	"github.com/weircc/weir/tests/corpus"
)

// stackUse takes one turn each, since the peaks never vary.
func (b *bench) stackUse() error {
	t := newTable("Peak stack use at -O2, in bytes", "program", "Weir", "Weir, naive", "clang", "Weir to naive", "Weir to clang")
	var toNaive, toClang mean
	for _, p := range b.programs {
		shared := b.weirBuild(p, "-O2")
		n, err := b.stackPeaks(p, shared, shared.with("-fstack-alloc=naive"), b.clangBuild(p, "-O2").with("-Wl,--export=__stack_pointer"))
		if err != nil {
			return err
		}
		t.row(p.Name, whole(n[0]), whole(n[1]), whole(n[2]), toNaive.add(n[0], n[1]), toClang.add(n[0], n[2]))
	}
	t.row("geometric mean", "", "", "", toNaive.String(), toClang.String())
	return nil
}

// stackPeaks returns each build's greatest depth in any step of the program.
func (b *bench) stackPeaks(p corpus.Program, builds ...build) ([]float64, error) {
	input, want, err := b.nativeOutputs(p)
	if err != nil {
		return nil, err
	}
	peaks := make([]float64, len(builds))
	for i, c := range builds {
		module, err := c.result()
		if err != nil {
			return nil, err
		}
		profiled := onHost(func(config host.Config) (int, error) {
			profile, status, err := stackprofile.Run(context.Background(), module, config)
			if profile != nil {
				peaks[i] = max(peaks[i], float64(profile.Peak))
			}
			return status, err
		})
		if _, err := timed(p, input, want, profiled)(); err != nil {
			return nil, err
		}
	}
	return peaks, nil
}
