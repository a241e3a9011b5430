package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
)

func cc(args []string) error {
	b := newBuilder(ir.O0)
	var output string
	var compileOnly, preprocessOnly bool
	command := cli.Command{
		Usage:   "weir cc [OPTIONS] FILE...",
		Summary: "Compiles C sources, and links them with objects and archives into a module (default a.wasm).",
		Flags: append([]cli.Flag{
			cli.OutputFlag(&output),
			cli.Bool("-c", &compileOnly, "compile each source to an object, and do not link"),
			cli.Bool("-E", &preprocessOnly, "write the preprocessed text"),
		}, b.flags()...),
	}
	paths, err := command.Parse(args)
	switch {
	case err != nil:
		return err
	case len(paths) == 0:
		return cli.Usagef("no input files")
	case compileOnly && !preprocessOnly && output != "" && len(paths) > 1:
		return cli.Usagef("-o names one file, but -c makes one for each of %d inputs", len(paths))
	}
	if err := cli.CheckOutput(output, paths...); err != nil {
		return err
	}
	files := make([]*file, len(paths))
	for i, path := range paths {
		files[i] = &file{path: path}
	}
	switch {
	case preprocessOnly:
		return cli.WriteFile(cmp.Or(output, cli.Standard), func(w io.Writer) error { return b.preprocess(files, w) })
	case compileOnly:
		return each(files, func(f *file) error { return b.writeObject(f, cmp.Or(output, objectName(f.path))) })
	}
	module, err := b.module(files)
	if err != nil {
		return err
	}
	return cli.WriteBytes(cmp.Or(output, "a.wasm"), module)
}

func objectName(source string) string {
	return strings.TrimSuffix(filepath.Base(source), filepath.Ext(source)) + ".o"
}

func (b *builder) preprocess(files []*file, w io.Writer) error {
	for _, f := range files {
		path, config := b.sourceConfig(f)
		config.Report = frontend.ReportToStderr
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
