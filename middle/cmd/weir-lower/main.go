// Weir-lower translates an AST stream to an IR stream.
package main

import (
	"io"

	"github.com/weircc/weir/internal/base/cli"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/middle"
)

func main() { cli.LeanMain("weir-lower", run) }

func run(args []string) error {
	var options middle.Options
	command := cli.Command{
		Usage:   "weir-lower [OPTIONS] [FILE]",
		Summary: "Translates an AST stream from FILE or standard input to IR in SSA form.",
		Flags:   append(options.LowerFlags(), cli.VerifyFlag(&options.Verify)),
	}
	input, output, err := command.ParseStage(args)
	if err != nil {
		return err
	}
	return cli.Filter(input, output, func(r io.Reader, w io.Writer) error { return middle.LowerToStream(r, w, options) })
}
