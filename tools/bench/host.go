package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"runtime"

	"github.com/tetratelabs/wazero/experimental"

	"github.com/weircc/weir/runtime/host"
	"github.com/weircc/weir/tests/corpus"
)

func onHost(run func(host.Config) (int, error)) engine {
	return func(args []string, input []byte) ([]byte, error) {
		var output bytes.Buffer
		status, err := run(host.Config{
			Args: append([]string{"program"}, args...), Stdin: bytes.NewReader(input), Stdout: &output, Stderr: os.Stderr,
		})
		if err == nil && status != 0 {
			err = fmt.Errorf("exit status %d", status)
		}
		return output.Bytes(), err
	}
}

// onBareWazero compiles for each run, and on all cores, as the host does.
func onBareWazero(module []byte) engine {
	return func(args []string, input []byte) ([]byte, error) {
		ctx := experimental.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0))
		r := newRuntime()
		defer func() { _ = r.Close(ctx) }()
		run, err := onWazero(ctx, r, module)
		if err != nil {
			return nil, err
		}
		return run(args, input)
	}
}

func (b *bench) hostTimes() error {
	t := newTable("Loading and running Weir's -O2 module, in seconds", "program", "Weir's host", "bare wazero", "ratio")
	var all mean
	for _, p := range b.group(false) {
		c, err := b.raceHosts(p)
		if err != nil {
			return err
		}
		t.row(p.Name, seconds(c[0].wall), seconds(c[1].wall), all.add(c[0].wall, c[1].wall))
	}
	t.row("geometric mean", "", "", all.String())
	return nil
}

func (b *bench) raceHosts(p corpus.Program) ([]cost, error) {
	input, want, err := b.nativeOutputs(p)
	if err != nil {
		return nil, err
	}
	module, err := b.weirBuild(p, "-O2").result()
	if err != nil {
		return nil, err
	}
	ours := onHost(func(config host.Config) (int, error) { return host.Run(context.Background(), module, config) })
	return interleave(timed(p, input, want, ours), timed(p, input, want, onBareWazero(module)))
}
