package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"runtime/debug"
	"slices"
	"time"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"

	"github.com/weircc/weir/tests/corpus"
)

// engine runs one step of a program, and returns its output.
type engine func(args []string, input []byte) ([]byte, error)

// onWazero compiles a module for stock wazero, which is then not part of a run.
func onWazero(ctx context.Context, r wazero.Runtime, module []byte) (engine, error) {
	compiled, err := r.CompileModule(ctx, module)
	return func(args []string, input []byte) ([]byte, error) {
		var output bytes.Buffer
		config := wazero.NewModuleConfig().WithName("").WithArgs(append([]string{"program"}, args...)...).
			WithStdin(bytes.NewReader(input)).WithStdout(&output).WithStderr(os.Stderr)
		instance, err := r.InstantiateModule(ctx, compiled, config)
		if err == nil {
			err = instance.Close(ctx)
		}
		return output.Bytes(), err
	}, err
}

func asProcess(start ...string) engine {
	return func(args []string, input []byte) ([]byte, error) {
		cmd := exec.Command(start[0], slices.Concat(start[1:], args)...)
		cmd.Stdin, cmd.Stderr = bytes.NewReader(input), os.Stderr
		return cmd.Output()
	}
}

// runSteps returns what each step writes.
func runSteps(p corpus.Program, input []byte, run engine) (outputs [][]byte, err error) {
	for _, args := range p.Steps {
		if input, err = run(args, input); err != nil {
			return nil, fmt.Errorf("%s: %w", p.Name, err)
		}
		outputs = append(outputs, input)
	}
	return outputs, nil
}

// timed returns a contender that runs the program and checks its output.
func timed(p corpus.Program, input []byte, want [][]byte, run engine) func() (cost, error) {
	return func() (cost, error) {
		// A collection would have to wait for the module to call the host.
		runtime.GC()
		defer debug.SetGCPercent(debug.SetGCPercent(-1))
		start := time.Now()
		got, err := runSteps(p, input, run)
		elapsed := time.Since(start)
		if err == nil && !slices.EqualFunc(got, want, bytes.Equal) {
			err = fmt.Errorf("%s: the output differs from the native build's", p.Name)
		}
		return cost{wall: elapsed.Seconds()}, err
	}
}

// nativeOutputs returns a program's input, and what the host compiler's build
// makes of it.
func (b *bench) nativeOutputs(p corpus.Program) (input []byte, outputs [][]byte, err error) {
	if p.Input != "" {
		if input, err = os.ReadFile(p.Input); err != nil {
			return nil, nil, err
		}
	}
	native := b.path(p.Name + ".native")
	if _, err := (build{args: p.NativeBuild(native), module: native}).result(); err != nil {
		return nil, nil, err
	}
	outputs, err = runSteps(p, input, asProcess(native))
	return input, outputs, err
}

func newRuntime() wazero.Runtime {
	r := wazero.NewRuntime(context.Background())
	wasi_snapshot_preview1.MustInstantiate(context.Background(), r)
	return r
}

// race returns the times of the builds on wazero and then, if asked, on Node.
func (b *bench) race(p corpus.Program, withNode bool, builds ...build) ([]cost, error) {
	input, want, err := b.nativeOutputs(p)
	if err != nil {
		return nil, err
	}
	modules, err := results(builds...)
	if err != nil {
		return nil, err
	}
	r := newRuntime()
	defer func() { _ = r.Close(context.Background()) }()
	var first, second []func() (cost, error)
	for i, c := range builds {
		run, err := onWazero(context.Background(), r, modules[i])
		if err != nil {
			return nil, err
		}
		first = append(first, timed(p, input, want, run))
		if withNode {
			second = append(second, timed(p, input, want, asProcess("node", b.root+"/runtime/node/run.mjs", c.module)))
		}
	}
	return interleave(append(first, second...)...)
}
