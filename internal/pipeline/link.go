package pipeline

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/weircc/weir/internal/archive"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/parallel"
	"github.com/weircc/weir/middle"
)

// DefaultStackSize is the size in bytes of the shadow stack, unless told.
const DefaultStackSize = 1 << 20

// Linker holds the options of a link.
type Linker struct {
	middle.LinkOptions
	Libraries, LibraryDirs []string // -l and -L

	Libc   string // an archive to use in place of the embedded C library
	NoLibc bool
}

// Input is what one file contributes to a link.
type Input struct{ Objects, Members []*ir.Unit }

// ParseInput reads an archive, or one or more units of IR.
func ParseInput(name string, data []byte) (in Input, err error) {
	if !bytes.HasPrefix(data, []byte(archive.Magic)) {
		in.Objects, err = parseUnits(name, data)
		return in, err
	}
	members, err := archive.Parse(data)
	if err != nil {
		return in, fmt.Errorf("%s: %w", name, err)
	}
	units := make([][]*ir.Unit, len(members))
	err = parallel.Each(len(members), func(i int) (err error) {
		units[i], err = parseUnits(fmt.Sprintf("%s(%s)", name, members[i].Name), members[i].Data)
		return err
	})
	return Input{Members: slices.Concat(units...)}, err
}

func parseUnits(name string, data []byte) ([]*ir.Unit, error) {
	units, err := irwire.ReadLazily(bytes.NewReader(data))
	if err != nil && name != "-" {
		err = fmt.Errorf("%s: %w", name, err)
	}
	return units, err
}

func readInput(path string) (Input, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return Input{}, err
	}
	return ParseInput(path, data)
}

// partsOfLibc are the libraries that other systems keep apart from libc.
var partsOfLibc = []string{
	"c", "m", "dl", "pthread", "rt", "util", "c-printscan-long-double", "setjmp",
	"wasi-emulated-getpid", "wasi-emulated-mman", "wasi-emulated-process-clocks", "wasi-emulated-signal",
}

func (l *Linker) findLibrary(name string) (Input, error) {
	for _, dir := range l.LibraryDirs {
		if in, err := readInput(filepath.Join(dir, "lib"+name+".a")); !errors.Is(err, os.ErrNotExist) {
			return in, err
		}
	}
	if slices.Contains(partsOfLibc, name) {
		return Input{}, nil
	}
	return Input{}, fmt.Errorf("cannot find -l%s: no directory given by -L has lib%[1]s.a", name)
}

// Link does what weir-link does.
func (l *Linker) Link(inputs []Input) (*ir.Unit, error) {
	for _, name := range l.Libraries {
		in, err := l.findLibrary(name)
		if err != nil {
			return nil, err
		}
		inputs = append(inputs, in)
	}
	var all middle.LinkInputs
	for _, in := range inputs {
		all.Objects, all.Members = append(all.Objects, in.Objects...), append(all.Members, in.Members...)
	}
	switch {
	case l.NoLibc:
	case l.Libc == "":
		all.Library = embeddedLibrary(middle.LibraryLevel(all.Objects), l.Verify)
	default:
		in, err := readInput(l.Libc)
		if err != nil {
			return nil, err
		}
		all.Library = compiledLibrary(slices.Concat(in.Objects, in.Members))
	}
	options := l.LinkOptions
	if options.StackSize == 0 {
		options.StackSize = DefaultStackSize
	}
	return middle.Link(all, options)
}
