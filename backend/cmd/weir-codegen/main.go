// Weir-codegen translates a linked program to a module stream.
package main

import (
	"io"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/base/cli"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/ir/irwire"
)

func main() { cli.Main("weir-codegen", run) }

func run(args []string) error {
	verify := false
	command := cli.Command{
		Usage:   "weir-codegen [OPTIONS] [FILE]",
		Summary: "Translates linked IR from FILE or standard input to a module stream.",
		Flags:   []cli.Flag{cli.TimeFlag(), cli.VerifyFlag(&verify)},
	}
	input, output, err := command.ParseStage(args)
	if err != nil {
		return err
	}
	return cli.Filter(input, output, func(r io.Reader, w io.Writer) error {
		program, err := irwire.Read(r)
		if err != nil {
			return err
		}
		return backend.GenerateStream(program, backend.Options{Verify: verify}, w)
	})
}
