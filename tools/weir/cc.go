package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
)

func cc(args []string) error {
	b := newBuilder(ir.O0)
	var inputs operands
	var output string
	var compileOnly, preprocessOnly bool
	command := cli.Command{
		Usage:   "weir cc [OPTIONS] FILE...",
		Summary: "Compiles C sources, and links them with objects and archives into a module (default a.wasm).",
		Flags: slices.Concat([]cli.Flag{
			cli.OutputFlag(&output),
			cli.Bool("-c", &compileOnly, "compile each source to an object, and do not link"),
			cli.Bool("-E", &preprocessOnly, "write the preprocessed text"),
		}, b.flags(), b.rules.Flags(), inputs.flags()),
		OnOperand: inputs.add,
	}
	paths, err := command.Parse(args)
	if err != nil {
		return err
	}
	if err := cli.CheckOutput(output, paths...); err != nil {
		return err
	}
	switch files := inputs.files; {
	case len(files) == 0:
		return cli.Usagef("no input files")
	case b.rules.Only:
		b.source.NoWarnings = true
		err = b.preprocess(files, io.Discard)
	case preprocessOnly:
		err = cli.WriteFile(cmp.Or(output, cli.Standard), func(w io.Writer) error { return b.preprocess(files, w) })
	case compileOnly:
		err = b.writeObjects(files, output)
	default:
		err = b.writeModule(files, cmp.Or(output, "a.wasm"))
	}
	if err != nil {
		return err
	}
	return b.writeRules(inputs.files, output)
}

func (b *builder) writeRules(files []*file, output string) error {
	var reads []*cli.Reads
	for _, f := range files {
		if f.reads != nil {
			reads = append(reads, f.reads)
		}
	}
	return b.rules.Write(output, reads...)
}

func (b *builder) writeModule(files []*file, output string) error {
	module, err := b.module(files)
	if err != nil {
		return err
	}
	return cli.WriteBytes(output, module)
}

func (b *builder) writeObjects(files []*file, output string) error {
	if output != "" && len(files) > 1 {
		return cli.Usagef("-o names one file, but -c makes one for each of %d inputs", len(files))
	}
	return b.each(files, func(f *file) error {
		return b.writeObject(f, cmp.Or(output, cli.WithExtension(filepath.Base(f.path), ".o")))
	})
}

func (b *builder) preprocess(files []*file, w io.Writer) error {
	for _, f := range files {
		path, config := b.sourceConfig(f)
		config.Report = b.printer.Report
		if err := frontend.Preprocess(path, config, w); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) writeObject(f *file, output string) error {
	if err := b.load(f); err != nil {
		return err
	}
	if len(f.Objects) != 1 {
		return fmt.Errorf("%s: -c takes a source, not an archive or several objects", f.path)
	}
	u := f.Objects[0]
	f.Objects = nil
	if err := u.Load(); err != nil {
		return err
	}
	return cli.WriteFile(output, func(w io.Writer) error { return irwire.Write(w, u) })
}
