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

// newEngine compiles a module. If there is a store, wazero looks for the code
// there first, and otherwise leaves it there.
func newEngine(ctx context.Context, module source, store wazero.CompilationCache) (_ *engine, err error) {
	e := &engine{store: store}
	config := wazero.NewRuntimeConfig().WithCoreFeatures(features).WithCloseOnContextDone(ctx.Done() != nil)
	if module.maxPages != 0 {
		config = config.WithMemoryLimitPages(module.maxPages)
	}
	if store != nil {
		config = config.WithCompilationCache(store)
	}
	e.Runtime = wazero.NewRuntimeWithConfig(ctx, config)
	if e.code, err = e.CompileModule(ctx, module.wasm); err != nil {
		return nil, errors.Join(err, e.close(ctx))
	}
	return e, nil
}

// instantiate makes the module's one instance.
func (e *engine) instantiate(ctx context.Context, config wazero.ModuleConfig) (_ api.Module, err error) {
	defer func() {
		if failure := recover(); failure == errNoMemory {
			err = errNoMemory
		} else if failure != nil {
			panic(failure)
		}
	}()
	return e.InstantiateModule(experimental.WithMemoryAllocator(ctx, experimental.MemoryAllocatorFunc(newMemory)), e.code, config)
}

func (e *engine) close(ctx context.Context) error {
	err := e.Close(ctx)
	if e.store != nil {
		err = errors.Join(err, e.store.Close(ctx))
	}
	return err
}
