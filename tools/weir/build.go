package main

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/archive"
	"github.com/weircc/weir/internal/cli"
	"github.com/weircc/weir/internal/diag"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/launch"
	"github.com/weircc/weir/internal/parallel"
	"github.com/weircc/weir/internal/pipeline"
	"github.com/weircc/weir/internal/stream"
	"github.com/weircc/weir/middle"
)

// builder holds the options that weir cc and weir run share.
type builder struct {
	source   frontend.Config
	optimize middle.Options
	linker   pipeline.Linker
	rules    cli.Dependencies
	printer  diag.Printer
}

func newBuilder(level ir.Level) *builder {
	return &builder{
		source:   frontend.Config{Headers: pipeline.Headers()},
		optimize: middle.Options{OptimizeOptions: middle.OptimizeOptions{Level: level}},
	}
}

func (b *builder) flags() []cli.Flag {
	return slices.Concat(b.optimize.Flags(), b.source.Flags(), b.linker.Flags(), cli.DiagnosticFlags(&b.printer), cli.HarmlessFlags())
}

// file is one input, with what compiling it produced.
type file struct {
	path string
	data []byte // nil for a C source, which the front end reads itself

	isC   bool // whatever its name and contents
	whole bool // an archive whose members all join the link

	diagnostics []diag.Diagnostic
	reads       *cli.Reads // nil unless it is C
	pipeline.Input
}

// isSource goes by name: any other input is told by its contents.
func isSource(path string) bool {
	return slices.Contains([]string{".c", ".h", ".i"}, filepath.Ext(path))
}

// sourceConfig returns the name and the configuration with which to read f.
func (b *builder) sourceConfig(f *file) (string, frontend.Config) {
	config := b.source
	config.SetLevel(b.optimize.Level)
	config.Report = func(d diag.Diagnostic) { f.diagnostics = append(f.diagnostics, d) }
	f.reads = b.rules.Track(f.path)
	config.OnFile = f.reads.Add
	path := config.UseStdin(f.path)
	if f.data != nil {
		config.Source = bytes.NewReader(f.data)
	}
	return path, config
}

// load turns f into what the linker takes. What is nothing else is C.
func (b *builder) load(f *file) (err error) {
	if f.isC {
		return b.compile(f)
	}
	if f.data == nil && !isSource(f.path) {
		if f.data, err = cli.ReadFile(f.path); err != nil {
			return err
		}
	}
	switch starts := func(magic string) bool { return bytes.HasPrefix(f.data, []byte(magic)) }; {
	case stream.KindOf(f.data) == stream.AST:
		u, err := middle.LowerStream(bytes.NewReader(f.data), b.optimize)
		if err != nil {
			return err
		}
		f.Objects = []*ir.Unit{u}
		return middle.Optimize(u, b.optimize.OptimizeOptions)
	case launch.IsModule(f.data):
		return fmt.Errorf("%s: expected C, an object of Weir's or an archive, got %s", f.path, stream.Describe(f.data))
	case starts(stream.Magic), starts(archive.Magic), starts(irtext.Opening), isObjectName(f.path):
		f.Input, err = pipeline.ParseInput(f.path, f.data)
		if f.whole {
			f.Input = pipeline.Input{Objects: append(f.Objects, f.Members...)}
		}
		return err
	}
	return b.compile(f)
}

func (b *builder) compile(f *file) error {
	path, config := b.sourceConfig(f)
	u, err := pipeline.Compile(path, config, b.optimize)
	f.Objects = []*ir.Unit{u}
	return err
}

func isObjectName(path string) bool { return filepath.Ext(path) == ".o" || filepath.Ext(path) == ".a" }

// each works on the files in parallel, and prints their diagnostics in order.
func (b *builder) each(files []*file, work func(*file) error) error {
	err := parallel.Each(len(files), func(i int) error { return work(files[i]) })
	for _, f := range files {
		for _, d := range f.diagnostics {
			b.printer.Report(d)
		}
	}
	return err
}

// module compiles and links the files.
func (b *builder) module(files []*file) ([]byte, error) {
	if err := b.each(files, b.load); err != nil {
		return nil, err
	}
	inputs := make([]pipeline.Input, len(files))
	for i, f := range files {
		inputs[i], *f = f.Input, file{reads: f.reads}
	}
	b.linker.Verify = b.optimize.Verify
	program, err := b.linker.Link(inputs)
	if err != nil {
		return nil, err
	}
	return pipeline.Emit(program, backend.Binary, b.optimize.Verify)
}
