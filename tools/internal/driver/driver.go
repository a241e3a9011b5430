// Package driver has the commands of weir, which run the stages in one process.
package driver

import (
	"cmp"
	"maps"
	"slices"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	_ "github.com/weircc/weir/internal/base/warmheap" // for its effect
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/tools/pipeline"
)

const help = `usage: weir COMMAND [ARGUMENTS]

Weir compiles C to WebAssembly.

  cc       compile and link
  run      run a module, or build a source file and run it
  exec     run it with every file and the environment, as if it were native
  env      print the settings for make, configure, CMake and Meson
  explain  write a page that shows what each pass does to each function
  profile  add up profiles, for -fprofile-use
  dump     print a stream as text or JSON
  ar       make, list or unpack an archive
  ranlib   check an archive; Weir's need no index

Each command takes --help, and weir --version prints the release.
`

var commands = map[string]func(*cli.Process) error{
	"cc": CC, "run": run, "exec": execCommand, "env": env, "explain": explainCommand, "dump": dump, "ar": Ar, "ranlib": Ranlib,
	"profile": profileCommand,
}

// Weir runs the command that the first argument names.
func Weir(p *cli.Process) error {
	args, err := leadingResponseFile(p)
	switch {
	case err != nil:
		return err
	case len(args) == 0:
		return cli.Usagef("no command; try weir --help")
	case args[0] == "--help" || args[0] == "-h" || args[0] == "help":
		return cli.Help(help)
	case args[0] == "--version" || args[0] == "version":
		return cli.Help(cli.Version())
	case commands[args[0]] == nil:
		return cli.Usagef("unknown command %q%s", args[0], cmp.Or(diag.Suggest(args[0], slices.Values(slices.Sorted(maps.Keys(commands)))), "; try weir --help"))
	}
	p.Name, p.Args = "weir "+args[0], args[1:]
	return commands[args[0]](p)
}

// leadingResponseFile expands @FILE in the place of the command, where Bazel puts
// it. Any later one is the command's business: it may be a program's argument.
func leadingResponseFile(p *cli.Process) ([]string, error) {
	args := p.Args
	if len(args) == 0 {
		return nil, nil
	}
	first, err := p.ExpandResponseFiles(args[:1])
	return append(first, args[1:]...), err
}

// newBuild returns a build of the host's files that prints its diagnostics, and
// the flags that set its options.
func newBuild(p *cli.Process, level ir.Level) (*pipeline.Build, []cli.Flag) {
	b, printer := pipeline.NewBuild(job.Job{Process: p, Level: level}), new(diag.Printer)
	b.Report = printer.Report
	return b, append(b.Flags(), cli.DiagnosticFlags(printer)...)
}
