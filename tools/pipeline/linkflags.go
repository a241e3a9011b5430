package pipeline

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle"
)

// Flags returns the options that weir cc and weir-link share.
func (l *Linker) Flags() []cli.Flag {
	return slices.Concat(l.inputFlags(), []cli.Flag{
		cli.Bool("-s", &l.Strip, "leave names and debug information out of the module"),
		{Name: "-mexec-model=", Form: cli.Joined, Arg: "MODEL", Help: "command (the default), or reactor for a library", Set: l.setModel},
		{Name: "-Wl,", Form: cli.Joined, Arg: "A,B", Help: "linker options, such as --export=NAME and -z,stack-size=N; see -Wl,--help",
			Set: func(list string) error { return l.setLinkerOptions(strings.Split(list, ",")) }},
		{Name: "-Xlinker", Form: cli.Assigned, Set: func(word string) error { return l.setLinkerOptions([]string{word}) }},
		{Name: "-z", Form: cli.Either, Set: l.setKeyword},
		cli.Bool("-nostdlib", &l.NoLibc, "link no C library; the program defines _start"),
		cli.Bool("-nodefaultlibs", &l.NoLibc, ""),
		cli.Bool("--no-standard-libraries", &l.NoLibc, ""),
		cli.Bool("-rdynamic", &l.ExportAll, ""),
		cli.String("--sysroot", cli.Assigned, "DIR", &l.Sysroot, "also look for headers and archives under DIR"),
		cli.String("--libc", cli.Assigned, "ARCHIVE", &l.Libc, "use this build of the C library, and compile none"),
		{Name: "-shared", Set: func(string) error {
			return errors.New("there are no shared libraries; make an archive, or a module for a host with -mexec-model=reactor")
		}},
	})
}

// inputFlags are those that work both plain and after -Wl.
func (l *Linker) inputFlags() []cli.Flag {
	return []cli.Flag{
		{Name: "-l", Form: cli.Either, Arg: "NAME", Help: "link the archive libNAME.a; libc and libm need no flag", Set: func(name string) error {
			l.libraries = append(l.libraries, libraryRequest{name, l.WholeArchive})
			return nil
		}},
		cli.List("-L", cli.Either, "DIR", &l.libraryDirs, "look for archives in DIR"),
		cli.List("-u", cli.Assigned, "NAME", &l.Needed, "link the member of an archive that defines NAME"),
	}
}

func (l *Linker) setModel(model string) error {
	if l.Reactor = model == "reactor"; !l.Reactor && model != "command" {
		return errors.New("the models are command and reactor")
	}
	return nil
}

// wasmLDFlags returns what a compiler would pass on to wasm-ld.
func (l *Linker) wasmLDFlags() []cli.Flag {
	export := func(name, help string, ifDefined bool) cli.Flag {
		return cli.Flag{Name: name, Form: cli.Assigned, Arg: "NAME", Help: help, Set: func(symbol string) error {
			l.export(symbol, ifDefined)
			return nil
		}}
	}
	return slices.Concat([]cli.Flag{
		export("--export", "export a function, or the address of a variable", false),
		export("--export-if-defined", "the same, if the objects define it", true),
		cli.Bool("--export-all", &l.ExportAll, "export every external symbol of the objects"),
		cli.Bool("--export-dynamic", &l.ExportAll, "the same"),
		cli.Bool("-E", &l.ExportAll, ""),
		cli.Bool("--export-table", &l.ExportTable, "export the function table"),
		cli.Bool("--growable-table", &l.GrowableTable, "let the host add to it"),
		cli.String("--entry", cli.Assigned, "NAME", &l.Entry, "export NAME in place of _start"),
		cli.String("-e", cli.Assigned, "NAME", &l.Entry, ""),
		cli.Bool("--no-entry", &l.NoEntry, "have no _start"),
		cli.Bool("--allow-undefined", &l.ImportUndefined, `import undefined functions from "env"`),
		cli.Bool("--import-undefined", &l.ImportUndefined, ""),
		cli.Bool("--allow-multiple-definition", &l.AllowDuplicates, "keep the first definition of a symbol"),
		{Name: "-z", Form: cli.Either, Arg: "stack-size=BYTES", Help: "set the size of the stack (default 1 MiB)", Set: l.setKeyword},
		pagesFlag("--initial-memory", &l.InitialPages, "start with this much memory"),
		pagesFlag("--max-memory", &l.MaxPages, "let memory grow to this at most"),
		cli.Bool("--no-growable-memory", &l.FixedMemory, "do not let it grow"),
		cli.Bool("--import-memory", &l.ImportMemory, "import the memory as env.memory"),
		cli.Bool("--whole-archive", &l.WholeArchive, "link every member of the archives that follow"),
		{Name: "--no-whole-archive", Help: "link only the needed members again", Set: func(string) error { l.WholeArchive = false; return nil }},
		cli.List("--undefined", cli.Assigned, "NAME", &l.Needed, ""),
		cli.Bool("--strip-all", &l.Strip, "leave out names and debug information"),
		cli.Bool("-s", &l.Strip, ""),
		cli.Bool("--strip-debug", &l.StripDebug, "leave out debug information"),
		cli.Bool("-S", &l.StripDebug, ""),
	},
		l.inputFlags(),
		// Weir does these anyway, or they mean nothing for a module.
		cli.Ignored(cli.Switch, "--gc-sections", "--stack-first", "--start-group", "--end-group", "-(", "-)", "--no-undefined",
			"--as-needed", "--no-as-needed", "--export-memory", "--fatal-warnings", "-Bstatic", "-Bdynamic", "--no-demangle"),
		cli.Ignored(cli.Joined, "-O", "--lto-O"),
		cli.Ignored(cli.Assigned, "-rpath", "--rpath"),
	)
}

func (l *Linker) setLinkerOptions(words []string) error {
	command := cli.Command{
		Usage: "-Wl,OPTION[,OPTION...]", Summary: "These options of wasm-ld are supported.", Flags: l.wasmLDFlags(), PassesArgs: true,
	}
	// An option's value may come with the next -Wl.
	words, l.pending = append(l.pending, words...), nil
	if last := len(words) - 1; slices.ContainsFunc(command.Flags, func(f cli.Flag) bool {
		return f.Name == words[last] && (f.Form == cli.Either || f.Form == cli.Assigned)
	}) {
		words, l.pending = words[:last], words[last:]
	}
	operands, err := command.Parse(words)
	if exit, ok := err.(cli.Exit); ok {
		return exit.Err
	}
	if len(operands) > 0 {
		return fmt.Errorf("unexpected %q", operands[0])
	}
	return err
}

func (l *Linker) export(name string, ifDefined bool) {
	switch name {
	case ir.Memory, ir.StackPointer: // every module exports these
	case ir.FunctionTable:
		l.ExportTable = true
	default:
		l.Exports = append(l.Exports, middle.Export{Name: name, IfDefined: ifDefined})
	}
}

func (l *Linker) setKeyword(keyword string) error {
	if slices.Contains([]string{"relro", "now", "noexecstack", "defs"}, keyword) {
		return nil
	}
	text, known := strings.CutPrefix(keyword, "stack-size=")
	size, err := strconv.ParseUint(text, 0, 31)
	if !known || err != nil || size == 0 {
		return fmt.Errorf("expected stack-size=BYTES, below 2 GiB, got %q", keyword)
	}
	l.StackSize = uint32(size)
	return nil
}

func pagesFlag(name string, pages *uint32, help string) cli.Flag {
	return cli.Flag{Name: name, Form: cli.Assigned, Arg: "BYTES", Help: help, Set: func(text string) error {
		size, err := strconv.ParseUint(text, 0, 64)
		if err != nil || size%ir.PageSize != 0 || size/ir.PageSize > ir.MaxPages {
			return fmt.Errorf("expected a multiple of %d, up to 4 GiB", ir.PageSize)
		}
		*pages = uint32(size / ir.PageSize)
		return nil
	}}
}
