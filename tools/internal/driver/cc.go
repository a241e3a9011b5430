package driver

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"slices"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/tools/pipeline"
)

// The values of --emit.
const (
	emitIR         = "ir"
	emitWasmObject = "wasm-obj"
)

// compiler is one run of weir cc.
type compiler struct {
	*pipeline.Build
	output, emit string

	preprocessOnly, checkOnly, textOnly, compileOnly bool
	verbose, native, launcher, shared                bool
}

// CC is weir cc.
func CC(p *cli.Process) error {
	build, buildFlags := newBuild(p, ir.O0)
	c := compiler{Build: build}
	command := cli.Command{
		Usage:     p.Name + " [OPTIONS] FILE...",
		Summary:   "Compiles C sources, and links them with objects and archives into a module (default a.wasm).",
		Flags:     slices.Concat(c.flags(), buildFlags, c.Rules.Flags()),
		OnOperand: c.Add,
	}
	paths, err := p.Parse(command)
	switch {
	case err != nil:
		return err
	case len(paths) == 0 && c.verbose:
		return cli.Help(cli.Version())
	case len(paths) == 0:
		return cli.Usagef("no input files")
	}
	if err := c.run(); err != nil {
		return err
	}
	return c.WriteRules(c.output)
}

func (c *compiler) flags() []cli.Flag {
	const searchDirs = "programs: =\nlibraries: =\n"
	return []cli.Flag{
		cli.OutputFlag(&c.output),
		cli.Bool("-c", &c.compileOnly, "compile each source to an object, and do not link"),
		cli.Bool("-S", &c.textOnly, "compile each source to WebAssembly text, or with --emit=ir to IR text"),
		cli.Bool("-E", &c.preprocessOnly, "write the preprocessed text"),
		cli.Bool("-fsyntax-only", &c.checkOnly, "check the sources, and write nothing"),
		{Name: "--emit", Form: cli.Assigned, Arg: "ir|wasm-obj", Help: "with -c: an object for Weir (the default), or for wasm-ld", Set: c.setEmit},
		{Name: "--native", Help: "be weir-cc, which stands in for a compiler of native Unix programs", Set: c.setNative},
		cli.Bool("--launcher", &c.launcher, "link a program that starts by its path; beside NAME.wasm it is NAME"),
		cli.Bool("-shared", &c.shared, ""),
		cli.Bool("-v", &c.verbose, ""),
		{Name: "-dumpmachine", Set: func(string) error { return cli.Help(cli.Target + "\n") }},
		{Name: "-print-prog-name=", Form: cli.Joined, Set: func(name string) error { return cli.Help(name + "\n") }},
		{Name: "-print-file-name=", Form: cli.Joined, Set: func(name string) error { return cli.Help(name + "\n") }},
		{Name: "--print-search-dirs", Set: func(string) error { return cli.Help(searchDirs) }},
		{Name: "-print-search-dirs", Set: func(string) error { return cli.Help(searchDirs) }},
		{Name: "-dumpversion", Set: func(string) error { return cli.Help(cli.Release + "\n") }},
	}
}

func (c *compiler) setEmit(form string) error {
	if c.emit, c.ForeignLibc = form, form == emitWasmObject; form != emitIR && form != emitWasmObject {
		return errors.New("expected ir or wasm-obj")
	}
	return nil
}

// run goes as far as the option that stops soonest says.
func (c *compiler) run() error {
	switch {
	case c.Rules.Only:
		c.NoWarnings = true
		return c.Preprocess(io.Discard)
	case c.preprocessOnly:
		return c.Process.WriteFile(cmp.Or(c.output, cli.Standard), c.Preprocess)
	case c.checkOnly:
		return c.EachUnit(func(string, *ir.Unit) error { return nil })
	case c.textOnly:
		return c.writeUnits(".s", c.writeText)
	case c.compileOnly:
		return c.writeUnits(".o", c.writeObject)
	case c.emit != "":
		return cli.Usagef("--emit goes with -c or -S")
	case c.shared:
		return c.writeShared()
	}
	module, err := c.Module()
	if err != nil {
		return err
	}
	return c.writeProgram(cmp.Or(c.output, c.defaultModule()), module)
}

func (c *compiler) defaultModule() string {
	// Autoconf first tries a compiler without -o, and knows only a few names for the result.
	if c.native || c.Inputs[0].Path == "conftest.c" {
		return "a.out"
	}
	return "a.wasm"
}

func (c *compiler) writeUnits(extension string, write func(io.Writer, *ir.Unit) error) error {
	if c.output != "" && len(c.Inputs) > 1 {
		return cli.Usagef("-o names one file, but there is one to write for each of %d inputs", len(c.Inputs))
	}
	return c.EachUnit(func(path string, u *ir.Unit) error {
		output := cmp.Or(c.output, cli.WithExtension(filepath.Base(path), extension))
		return c.Process.WriteFile(output, func(w io.Writer) error { return write(w, u) })
	})
}

func (c *compiler) writeObject(w io.Writer, u *ir.Unit) error {
	if c.emit == emitWasmObject {
		return c.writeWasm(w, u, backend.Binary)
	}
	return irwire.Write(w, u)
}

func (c *compiler) writeText(w io.Writer, u *ir.Unit) error {
	if c.emit == emitIR {
		_, err := io.WriteString(w, irtext.Print(u))
		return err
	}
	return c.writeWasm(w, u, backend.FlatText)
}

func (c *compiler) writeWasm(w io.Writer, u *ir.Unit, format backend.Format) error {
	object, err := c.WasmObject(u, format)
	if err == nil {
		_, err = w.Write(object)
	}
	return err
}
