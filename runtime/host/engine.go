package host

import (
	"context"
	"errors"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// features are WebAssembly 2.0 and what Weir's -m options add to it.
const features = api.CoreFeaturesV2 | experimental.CoreFeaturesTailCall

// engine is a runtime with one module compiled for it.
type engine struct {
	wazero.Runtime
	code  wazero.CompiledModule
	store wazero.CompilationCache // nil unless the code is kept in a folder
}

// source is a module, with the limit on its memory. wazero applies that as it compiles.
type source struct {
	wasm     []byte
	maxPages uint32
}

// newEngine compiles a module. If dir is not empty, wazero looks for the code
// there first, and otherwise leaves it there.
func newEngine(ctx context.Context, module source, dir string) (_ *engine, err error) {
	e := &engine{}
	config := wazero.NewRuntimeConfig().WithCoreFeatures(features).WithCloseOnContextDone(ctx.Done() != nil)
	if module.maxPages != 0 {
		config = config.WithMemoryLimitPages(module.maxPages)
	}
	if dir != "" {
		if e.store, err = wazero.NewCompilationCacheWithDir(dir); err != nil {
			return nil, err
		}
		config = config.WithCompilationCache(e.store)
	}
	e.Runtime = wazero.NewRuntimeWithConfig(ctx, config)
	if e.code, err = e.CompileModule(ctx, module.wasm); err != nil {
		return nil, errors.Join(err, e.close(ctx))
	}
	return e, nil
}

func (e *engine) close(ctx context.Context) error {
	err := e.Close(ctx)
	if e.store != nil {
		err = errors.Join(err, e.store.Close(ctx))
	}
	return err
}
