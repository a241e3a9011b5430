package main

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
)

// Time limits are counted in ticks. A process that waits for a core misses
// ticks, so a busy machine does not make a program look slow.
const (
	tick           = 10 * time.Millisecond
	referenceTicks = 30
	weirTicks      = 50 * referenceTicks
)

var errSlow = errors.New("the program did not finish in time")

// runInterpreted runs a reference. Most programs end within milliseconds, so
// compiling them would take longer than interpreting.
func runInterpreted(module []byte) (string, error) {
	return runModule(wazero.NewRuntimeConfigInterpreter(), module, referenceTicks, "")
}

// runCompiled runs a module on the engine that users get. It has a folder for its root,
// unless that is empty.
func runCompiled(module []byte, root string) (string, error) {
	return runModule(wazero.NewRuntimeConfig(), module, weirTicks, root)
}

func runModule(config wazero.RuntimeConfig, module []byte, ticks int, root string) (string, error) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	engine := wazero.NewRuntimeWithConfig(ctx, config.WithCloseOnContextDone(true))
	defer func() { _ = engine.Close(context.Background()) }()
	wasi_snapshot_preview1.MustInstantiate(ctx, engine)
	compiled, err := engine.CompileModule(ctx, module)
	if err != nil {
		return "", err
	}
	go cancelAfter(ctx, cancel, ticks)
	var out strings.Builder
	process := wazero.NewModuleConfig().WithArgs("program").WithStdout(&out)
	if root != "" {
		process = process.WithFSConfig(wazero.NewFSConfig().WithDirMount(root, "/"))
	}
	_, err = engine.InstantiateModule(ctx, compiled, process)
	if err != nil && ctx.Err() != nil {
		return "", errSlow
	}
	return out.String(), err
}

func cancelAfter(ctx context.Context, cancel func(), ticks int) {
	for ; ticks > 0 && ctx.Err() == nil; ticks-- {
		time.Sleep(tick)
	}
	cancel()
}
