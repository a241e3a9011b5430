package pipeline

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/archive"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/middle"
)

// DefaultStackSize is the size in bytes of the shadow stack, unless told.
const DefaultStackSize = 1 << 20

// Linker holds the options of a link.
type Linker struct {
	middle.LinkOptions
	Files   fs.FS // if not nil, it replaces the host's files
	Sysroot string

	Libc   string // an archive to use in place of the embedded C library
	NoLibc bool

	// WholeArchive holds from one flag to another, for the inputs between them.
	WholeArchive bool

	libraries   []libraryRequest
	libraryDirs []string
	pending     []string // a linker option that awaits its value
}

type libraryRequest struct {
	name  string
	whole bool
}

// Input is what one file contributes to a link.
type Input struct{ Objects, Members []*ir.Unit }

// wholeIf makes objects of an archive's members, so that they all join the link.
func (in Input) wholeIf(whole bool) Input {
	if whole {
		return Input{Objects: slices.Concat(in.Objects, in.Members)}
	}
	return in
}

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

const (
	wasmMagic    = "\x00asm"
	bitcodeMagic = "BC\xc0\xde"
)

var errForeignObject = errors.New("expected an IR stream, got a WebAssembly binary or an object of clang's; " +
	"Weir links only its own objects: to mix them, compile Weir's part with weir cc -c --emit=wasm-obj and link with wasm-ld")

func parseUnits(name string, data []byte) ([]*ir.Unit, error) {
	if bytes.HasPrefix(data, []byte(wasmMagic)) || bytes.HasPrefix(data, []byte(bitcodeMagic)) {
		return nil, within(name, errForeignObject)
	}
	return readUnits(name, bytes.NewReader(data))
}

func readUnits(name string, r io.Reader) ([]*ir.Unit, error) {
	units, err := irwire.ReadLazily(r)
	if err != nil {
		return nil, within(name, err)
	}
	for _, u := range units {
		if name != cli.Standard {
			u.File = name
		}
	}
	return units, nil
}

func within(name string, err error) error {
	if name == cli.Standard {
		return err
	}
	return fmt.Errorf("%s: %w", name, err)
}

// read reads a file. An IR stream is taken apart as it arrives; for anything else the
// result is the file's bytes.
func (l *Linker) read(name string) (units []*ir.Unit, data []byte, err error) {
	var file fs.File
	if l.Files != nil {
		file, err = l.Files.Open(strings.TrimPrefix(path.Clean(filepath.ToSlash(name)), "/"))
	} else {
		file, err = cli.Open(name)
	}
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = file.Close() }()
	const roomForHeader = 32
	buffered := stream.Buffer(file)
	if start, _ := buffered.Peek(roomForHeader); stream.KindOf(start) == stream.IR {
		units, err = readUnits(name, buffered)
	} else {
		data, err = cli.ReadAll(name, buffered, 0)
	}
	return units, data, err
}

// Read reads an object or an archive.
func (l *Linker) Read(path string, whole bool) (Input, error) {
	units, data, err := l.read(path)
	if units != nil || err != nil {
		return Input{Objects: units}, err
	}
	in, err := ParseInput(path, data)
	return in.wholeIf(whole), err
}

// sysrootDirs returns where clang would look for headers or libraries.
func (l *Linker) sysrootDirs(kind string) []string {
	if l.Sysroot == "" {
		return nil
	}
	root := filepath.Join(l.Sysroot, kind)
	return []string{filepath.Join(root, "wasm32-wasi"), filepath.Join(root, "wasm32-wasip1"), root}
}

// partsOfLibc are the libraries that other systems keep apart from libc.
var partsOfLibc = []string{
	"c", "m", "dl", "pthread", "rt", "util", "c-printscan-long-double", "setjmp",
	"wasi-emulated-getpid", "wasi-emulated-mman", "wasi-emulated-process-clocks", "wasi-emulated-signal",
}

func (l *Linker) findLibrary(request libraryRequest) (Input, error) {
	file, exact := strings.CutPrefix(request.name, ":")
	if !exact {
		file = "lib" + file + ".a"
	}
	builtIn := slices.Contains(partsOfLibc, request.name)
	for _, dir := range slices.Concat(l.libraryDirs, l.sysrootDirs("lib")) {
		in, err := l.Read(filepath.Join(dir, file), request.whole)
		if !errors.Is(err, fs.ErrNotExist) && (!builtIn || !errors.Is(err, errForeignObject)) {
			return in, err
		}
	}
	if !builtIn {
		return Input{}, fmt.Errorf("cannot find -l%s: no directory given by -L has %s", request.name, file)
	}
	l.NoLibc = l.NoLibc && request.name != "c"
	return Input{}, nil
}

// Link does what weir-link does.
func (l *Linker) Link(inputs []Input) (*ir.Unit, error) {
	if len(l.pending) > 0 {
		return nil, cli.Usagef("linker option %s needs a value", l.pending[0])
	}
	for _, request := range l.libraries {
		in, err := l.findLibrary(request)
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
		in, err := l.Read(l.Libc, true)
		if err != nil {
			return nil, err
		}
		all.Library = compiledLibrary(in.Objects)
	}
	options := l.LinkOptions
	options.StackSize = cmp.Or(options.StackSize, DefaultStackSize)
	return middle.Link(all, options)
}
