package randomc

import (
	"context"
	"errors"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
	"github.com/tetratelabs/wazero/sys"

	"github.com/weircc/weir"
	"github.com/weircc/weir/tests/internal/harness"
)

// patience ends a program that has been miscompiled into an endless loop.
const patience = time.Minute

func (p program) fs() fstest.MapFS {
	fsys := fstest.MapFS{}
	for name, text := range p.files {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return fsys
}

func (p program) runNative(t *testing.T, options ...string) harness.Result {
	if _, err := exec.LookPath("ld.gold"); err == nil { // linking is much of the cost
		options = append(options, "-fuse-ld=gold")
	}
	in := harness.In(t, p.files)
	if r := in.Run(t, harness.Tool(t, "gcc"), slices.Concat([]string{"-O0", "-w", "-pipe", "-ffp-contract=off", "-o", "native"}, options, p.units())...); r.Status != 0 {
		return r
	}
	return in.Run(t, filepath.Join(in.Dir, "native"))
}

// runWeir gives the program a folder for its root, unless that is empty.
func (p program) runWeir(t *testing.T, options []string, root string) harness.Result {
	args := slices.Concat([]string{"--verify", "-w"}, options, p.units())
	if *command != "" {
		in := harness.In(t, p.files)
		if r := in.Run(t, *command, slices.Concat([]string{"cc", "-o", "a.wasm"}, args)...); r.Status != 0 {
			return r
		}
		return run(t, []byte(in.Read(t, "a.wasm")), root)
	}
	module, _, err := weir.Compile(t.Context(), p.fs(), args...)
	if err != nil {
		return harness.Result{Stderr: err.Error(), Status: 1}
	}
	return run(t, module, root)
}

// run uses wazero's interpreter, since the programs end sooner than they would compile.
func run(t *testing.T, module []byte, root string) harness.Result {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	engine := wazero.NewRuntimeWithConfig(ctx, wazero.NewRuntimeConfigInterpreter().
		WithCoreFeatures(api.CoreFeaturesV2|experimental.CoreFeaturesTailCall).WithCloseOnContextDone(true))
	defer func() { _ = engine.Close(ctx) }()
	wasi_snapshot_preview1.MustInstantiate(ctx, engine)
	var stdout strings.Builder
	config := wazero.NewModuleConfig().WithStdout(&stdout)
	if root != "" {
		config = config.WithFSConfig(wazero.NewFSConfig().WithDirMount(root, "/"))
	}
	_, err := engine.InstantiateWithConfig(ctx, module, config)
	r := harness.Result{Stdout: stdout.String()}
	if exit := new(sys.ExitError); errors.As(err, &exit) && ctx.Err() == nil {
		r.Status = int(exit.ExitCode())
	} else if err != nil {
		r.Stderr, r.Status = err.Error(), 1
	}
	return r
}
