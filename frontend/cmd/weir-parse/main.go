// Weir-parse preprocesses, parses and checks C, and writes an AST stream.
package main

import (
	"io"
	"slices"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/ast/astwire"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/stream"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
	"github.com/weircc/weir/runtime/libc"
)

func main() { cli.LeanMain("weir-parse", run) }

func run(args []string) error {
	var printer diag.Printer
	config := frontend.Config{Headers: frontend.NewHeaders(libc.Headers()), Report: printer.Report}
	level, preprocess := ir.O2, false
	var rules cli.Dependencies
	command := cli.Command{
		Usage:   "weir-parse [OPTIONS] [FILE.c]",
		Summary: "Checks C from FILE or standard input, and writes an AST stream.",
		Flags: slices.Concat(config.Flags(), cli.DiagnosticFlags(&printer), rules.Flags(), cli.HarmlessFlags(), []cli.Flag{
			cli.Bool("-E", &preprocess, "write the preprocessed text instead"),
			cli.LevelFlag(&level, "define the macros of that level (default 2, like weir-opt)"),
			cli.LanguageFlag(new(bool), ""),
		}),
	}
	input, output, err := command.ParseStage(args)
	if err != nil {
		return err
	}
	reads := rules.Track(input)
	config.OnFile = reads.AddAndProtect
	config.SetLevel(level)
	switch path := config.UseStdin(input); {
	case rules.Only:
		config.NoWarnings = true
		err = frontend.Preprocess(path, config, io.Discard)
	case preprocess:
		err = cli.WriteFile(output, func(w io.Writer) error { return frontend.Preprocess(path, config, w) })
	default:
		err = cli.WriteFile(output, func(w io.Writer) error { return writeAST(path, config, w) })
	}
	if err != nil {
		return err
	}
	return rules.Write(output, reads)
}

func writeAST(path string, config frontend.Config, w io.Writer) error {
	out := stream.NewWriter(w, stream.AST)
	var encoder astwire.Encoder
	config.Window = 1
	err := frontend.Parse(path, config, func(d *astpb.Decl) error {
		message, err := encoder.Encode(d)
		if err != nil {
			return err
		}
		return out.WriteEncoded(message)
	})
	if err != nil {
		return err
	}
	return out.Close()
}
