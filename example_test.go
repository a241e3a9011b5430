package weir_test

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"log"
	"os"
	"testing/fstest"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"

	"github.com/weircc/weir"
)

func Example() {
	ctx := context.Background()
	files := fstest.MapFS{"hello.c": {Data: []byte(`
		#include <stdio.h>
		int main(int argc, char **argv) { printf("%s, %s\n", GREETING, argv[1]); return 3; }`)}}
	module, _, err := weir.Compile(ctx, files, `-DGREETING="Hello"`, "hello.c")
	if err != nil {
		log.Fatal(err)
	}
	status, err := weir.Run(ctx, module, weir.RunConfig{Args: []string{"hello", "Go"}, Stdout: os.Stdout, Stderr: os.Stderr})
	fmt.Println(status, err)
	// Output:
	// Hello, Go
	// 3 <nil>
}

func ExampleCompile_diagnostics() {
	files := fstest.MapFS{"a.c": {Data: []byte("int main(void)\n{\n\treturn missing;\n}\n")}}
	_, diagnostics, _ := weir.Compile(context.Background(), files, "a.c")
	for _, d := range diagnostics {
		fmt.Println(d.Severity, d.File, d.Line, d.Column)
	}
	// Output: error a.c 3 9
}

// A library is called through wazero's own API.
func ExampleCompile_library() {
	must := func(results []uint64, err error) []uint64 {
		if err != nil {
			log.Fatal(err)
		}
		return results
	}
	ctx := context.Background()
	module, _, err := weir.Compile(ctx, os.DirFS("examples/hosts"), "-mexec-model=reactor", "-Wl,--export=malloc,--export=free", "sort.c")
	must(nil, err)
	engine := wazero.NewRuntime(ctx)
	defer func() { must(nil, engine.Close(ctx)) }()
	wasi_snapshot_preview1.MustInstantiate(ctx, engine)
	// wazero's defaults are the same "random" bytes in every process, clocks that start
	// in 2022, and output that goes nowhere.
	config := wazero.NewModuleConfig().WithStartFunctions("_initialize").
		WithRandSource(rand.Reader).
		WithSysWalltime().WithSysNanotime().WithSysNanosleep().
		WithStdout(os.Stdout).WithStderr(os.Stderr)
	library, err := engine.InstantiateWithConfig(ctx, module, config)
	must(nil, err)

	const text = "pear fig apple"
	input := must(library.ExportedFunction("malloc").Call(ctx, uint64(len(text)+1)))[0]
	library.Memory().WriteString(uint32(input), text+"\x00")
	output := must(library.ExportedFunction("sort_words").Call(ctx, input))[0]
	sorted, _ := library.Memory().Read(uint32(output), uint32(len(text)))
	fmt.Printf("%s\n", sorted)
	// Output: apple fig pear
}

func ExampleTrap() {
	ctx := context.Background()
	files := fstest.MapFS{"a.c": {Data: []byte("int share(int n) { return 6 / n; }\nint main(int argc, char **argv) { return share(argc); }")}}
	module, _, err := weir.Compile(ctx, files, "-g", "a.c")
	if err != nil {
		log.Fatal(err)
	}
	_, err = weir.Run(ctx, module, weir.RunConfig{Stderr: os.Stderr})
	if trap := new(weir.Trap); errors.As(err, &trap) {
		fmt.Println(trap.Cause)
		fmt.Print(trap.Backtrace)
	}
	// Output:
	// integer division by zero
	//     in share at a.c:1:29
	//     in main at a.c:2:42
	//     in __start2
}
