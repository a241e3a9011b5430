package pipeline

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/weircc/weir/internal/cli"
)

// Flags returns the options that weir cc and weir-link share.
func (l *Linker) Flags() []cli.Flag {
	return []cli.Flag{
		cli.List("-l", cli.Either, "NAME", &l.Libraries, "link the archive libNAME.a; libc and libm need no flag"),
		cli.List("-L", cli.Either, "DIR", &l.LibraryDirs, "look for archives in DIR"),
		cli.Bool("-s", &l.Strip, "leave function names out of the module"),
		{Name: "-Wl,", Form: cli.Joined, Arg: "-z,stack-size=N", Help: "make the stack N bytes (default 1 MiB)", Set: l.setLinkerOptions},
		cli.Bool("-nostdlib", &l.NoLibc, "link no C library; the program defines _start"),
		cli.String("--libc", cli.Assigned, "ARCHIVE", &l.Libc, "use this build of the C library, and compile none"),
	}
}

// setLinkerOptions takes what a compiler would pass on to wasm-ld.
func (l *Linker) setLinkerOptions(list string) error {
	flags := slices.Concat(
		[]cli.Flag{
			{Name: "-z", Form: cli.Either, Set: l.setKeyword},
			cli.Bool("-s", &l.Strip, ""),
			cli.Bool("--strip-all", &l.Strip, ""),
		},
		// Weir does these anyway.
		cli.Ignored(cli.Switch, "--gc-sections", "--stack-first", "--start-group", "--end-group", "--no-undefined", "--as-needed", "-S", "--strip-debug"),
	)
	command := cli.Command{Flags: flags, PassesArgs: true}
	operands, err := command.Parse(strings.Split(list, ","))
	if exit, ok := err.(cli.Exit); ok {
		return exit.Err
	}
	if len(operands) > 0 {
		return fmt.Errorf("unexpected %q", operands[0])
	}
	return err
}

func (l *Linker) setKeyword(keyword string) error {
	text, known := strings.CutPrefix(keyword, "stack-size=")
	size, err := strconv.ParseUint(text, 0, 31)
	if !known || err != nil || size == 0 {
		return fmt.Errorf("expected stack-size=BYTES, below 2 GiB, got %q", keyword)
	}
	l.StackSize = uint32(size)
	return nil
}
