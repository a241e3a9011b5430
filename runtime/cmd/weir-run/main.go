// Weir-run runs a WebAssembly module with WASI.
package main

import (
	"fmt"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/runtime/launch"
)

func main() { cli.Main("weir-run", run) }

func run(p *cli.Process) error {
	var options launch.Options
	command := cli.Command{
		Usage:      "weir-run [OPTIONS] [FILE.wasm [ARGS...]]",
		Summary:    "Runs a module from FILE or standard input (-), and exits with its status.",
		Flags:      options.Flags(),
		PassesArgs: true,
	}
	args, err := p.Parse(command)
	if err != nil {
		return err
	}
	if len(args) == 0 {
		args = []string{cli.Standard}
	}
	file, err := p.ReadFile(args[0])
	if err != nil {
		return err
	}
	module, ok := launch.Module(file)
	if !ok {
		return fmt.Errorf("expected a WebAssembly binary, got %s", stream.Describe(file))
	}
	return options.Run(p, module, args)
}
