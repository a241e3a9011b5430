// Weir-emit encodes a module stream as WebAssembly.
package main

import (
	"errors"
	"io"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/base/cli"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/base/worker"
)

func main() { cli.LeanMain("weir-emit", worker.Capable(run)) }

func run(p *cli.Process) error {
	format := backend.Binary
	setText := func(style string) error {
		switch style {
		case "", "=flat":
			format = backend.FlatText
		case "=folded":
			format = backend.FoldedText
		default:
			return errors.New("the styles are flat and folded")
		}
		return nil
	}
	command := cli.Command{
		Usage:   "weir-emit [OPTIONS] [FILE]",
		Summary: "Encodes a module stream from FILE or standard input as WebAssembly.",
		Flags:   []cli.Flag{{Name: "--wat", Form: cli.Joined, Arg: "[=flat|folded]", Help: "write the text format", Set: setText}},
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	return p.Filter(input, output, func(r io.Reader, w io.Writer) error { return backend.EmitStream(r, w, format) })
}
