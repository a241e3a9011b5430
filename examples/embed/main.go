// Embed counts the words of its arguments with a C library, and needs no cgo.
package main

import (
	"context"
	"crypto/rand"
	_ "embed"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
)

//go:embed words.wasm
var wasm []byte

func main() {
	count, err := countWords(context.Background(), strings.Join(os.Args[1:], " ")+"\n")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(count)
}

func countWords(ctx context.Context, text string) (int, error) {
	engine := wazero.NewRuntime(ctx)
	defer func() { _ = engine.Close(ctx) }()
	wasi_snapshot_preview1.MustInstantiate(ctx, engine)
	module, err := engine.InstantiateWithConfig(ctx, wasm, libraryConfig())
	if err != nil {
		return 0, err
	}
	address, err := call(ctx, module, "allocate", uint64(len(text)))
	if err != nil {
		return 0, err
	}
	if address == 0 || !module.Memory().WriteString(address, text) {
		return 0, errors.New("the text does not fit in the module's memory")
	}
	count, err := call(ctx, module, "count_words", uint64(address), uint64(len(text)))
	if int32(count) < 0 {
		return 0, errors.New("the module cannot read the text")
	}
	return int(count), err
}

// libraryConfig gives a library what C expects of its system. wazero's defaults are the same
// "random" bytes in every process, clocks that start in 2022, and output that goes nowhere.
func libraryConfig() wazero.ModuleConfig {
	return wazero.NewModuleConfig().WithStartFunctions("_initialize").
		WithRandSource(rand.Reader).
		WithSysWalltime().WithSysNanotime().WithSysNanosleep().
		WithStdout(os.Stdout).WithStderr(os.Stderr)
}

func call(ctx context.Context, module api.Module, name string, args ...uint64) (uint32, error) {
	results, err := module.ExportedFunction(name).Call(ctx, args...)
	if err != nil {
		return 0, err
	}
	return api.DecodeU32(results[0]), nil
}
