package driver

import (
	"cmp"
	"path/filepath"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/tools/internal/explain"
)

func explainCommand(p *cli.Process) error {
	var output string
	var functions []string
	build, buildFlags := newBuild(p, ir.O2)
	command := cli.Command{
		Usage:   "weir explain [OPTIONS] FILE...",
		Summary: "Writes a page that follows each function from its source, through every pass, to WebAssembly (default FILE.html).",
		Flags: append([]cli.Flag{
			cli.OutputFlag(&output),
			cli.List("--function", cli.Assigned, "NAME", &functions, "show only the functions that are named"),
		}, buildFlags...),
		OnOperand: build.Add,
	}
	paths, err := p.Parse(command)
	if err != nil {
		return err
	}
	if len(paths) == 0 {
		return cli.Usagef("no input files")
	}
	output = cmp.Or(output, cli.WithExtension(filepath.Base(paths[0]), ".html"))
	page, err := explain.Page(build, functions)
	if err != nil {
		return err
	}
	return p.WriteBytes(output, page)
}
