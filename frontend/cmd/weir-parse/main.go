// Weir-parse preprocesses, parses and checks C, and writes an AST stream.
package main

import (
	"io"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/stream"
	"github.com/weircc/weir/proto/astpb"
	"github.com/weircc/weir/runtime/libc"
)

func main() { cli.Main("weir-parse", run) }

func run(args []string) error {
	config := frontend.Config{Headers: frontend.NewHeaders(libc.Headers()), Report: frontend.ReportToStderr}
	level, preprocess := ir.O2, false
	command := cli.Command{
		Usage:   "weir-parse [OPTIONS] [FILE.c]",
		Summary: "Checks C from FILE or standard input, and writes an AST stream.",
		Flags: append(config.Flags(),
			cli.Bool("-E", &preprocess, "write the preprocessed text instead"),
			cli.LevelFlag(&level, "define the macros of that level (default 2, like weir-opt)")),
	}
	input, output, err := command.ParseStage(args)
	if err != nil {
		return err
	}
	config.SetLevel(level)
	path := config.UseStdin(input)
	return cli.WriteFile(output, func(w io.Writer) error {
		if preprocess {
			return frontend.Preprocess(path, config, w)
		}
		out := stream.NewWriter(w, stream.AST)
		if err := frontend.Parse(path, config, func(d *astpb.Decl) error { return out.Write(d) }); err != nil {
			return err
		}
		return out.Close()
	})
}
