package pipeline

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/archive"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
)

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
func (b *Build) ParseInput(name string, data []byte) (in Input, err error) {
	if !bytes.HasPrefix(data, []byte(archive.Magic)) {
		in.Objects, err = b.parseUnits(name, data)
		return in, err
	}
	members, err := archive.Parse(data)
	if err != nil {
		return in, fmt.Errorf("%s: %w", name, err)
	}
	units := make([][]*ir.Unit, len(members))
	err = parallel.Each(len(members), func(i int) (err error) {
		units[i], err = b.parseUnits(fmt.Sprintf("%s(%s)", name, members[i].Name), members[i].Data)
		return err
	})
	return Input{Members: slices.Concat(units...)}, err
}

const (
	wasmMagic    = "\x00asm"
	bitcodeMagic = "BC\xc0\xde"
	elfMagic     = "\x7fELF"
)

var errForeignObject = errors.New("expected an IR stream, got a WebAssembly binary or an object of clang's; " +
	"Weir links only its own objects: to mix them, compile Weir's part with weir cc -c --emit=wasm-obj and link with wasm-ld")

func (b *Build) parseUnits(name string, data []byte) ([]*ir.Unit, error) {
	if bytes.HasPrefix(data, []byte(wasmMagic)) || bytes.HasPrefix(data, []byte(bitcodeMagic)) {
		return nil, within(name, errForeignObject)
	}
	if bytes.HasPrefix(data, []byte(elfMagic)) {
		return nil, within(name, errors.New("this is native code; build it with Weir too"))
	}
	return b.readUnits(name, bytes.NewReader(data))
}

func (b *Build) readUnits(name string, r io.Reader) ([]*ir.Unit, error) {
	units, err := irwire.Decoder{Times: b.Times}.ReadLazily(r)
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
func (b *Build) read(name string) (units []*ir.Unit, data []byte, err error) {
	file, err := b.Open(name)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = file.Close() }()
	const roomForHeader = 32
	buffered := stream.Buffer(file)
	if start, _ := buffered.Peek(roomForHeader); stream.KindOf(start) == stream.IR {
		units, err = b.readUnits(name, buffered)
	} else {
		data, err = cli.ReadAll(name, buffered, 0)
	}
	return units, data, err
}

// Read reads an object or an archive.
func (b *Build) Read(path string, whole bool) (Input, error) {
	units, data, err := b.read(path)
	if units != nil || err != nil {
		return Input{Objects: units}, err
	}
	in, err := b.ParseInput(path, data)
	return in.wholeIf(whole), err
}

// sysrootDirs returns where clang would look for headers or libraries.
func (b *Build) sysrootDirs(kind string) []string {
	if b.Link.Sysroot == "" {
		return nil
	}
	root := filepath.Join(b.Link.Sysroot, kind)
	return []string{filepath.Join(root, "wasm32-wasi"), filepath.Join(root, "wasm32-wasip1"), root}
}

// partsOfLibc are the libraries that other systems keep apart from libc.
var partsOfLibc = []string{
	"c", "m", "dl", "pthread", "rt", "util", "c-printscan-long-double", "setjmp",
	"wasi-emulated-getpid", "wasi-emulated-mman", "wasi-emulated-process-clocks", "wasi-emulated-signal",
}

func (b *Build) findLibrary(request job.Library) (Input, error) {
	file, exact := strings.CutPrefix(request.Name, ":")
	files := []string{file}
	if !exact {
		files = []string{"lib" + file + ".a", "lib" + file + ".so"}
	}
	builtIn := slices.Contains(partsOfLibc, request.Name)
	for _, dir := range slices.Concat(b.Link.LibraryDirs, b.sysrootDirs("lib")) {
		for _, file := range files {
			in, err := b.Read(filepath.Join(dir, file), request.Whole)
			if !errors.Is(err, fs.ErrNotExist) && (!builtIn || !errors.Is(err, errForeignObject)) {
				return in, err
			}
		}
	}
	if !builtIn {
		return Input{}, fmt.Errorf("cannot find -l%s: no directory given by -L has %s", request.Name, files[0])
	}
	b.Link.NoLibc = b.Link.NoLibc && request.Name != "c"
	return Input{}, nil
}

// gather adds the libraries that the options name.
func (b *Build) gather(inputs []Input) (all middle.LinkInputs, err error) {
	if len(b.Link.Pending) > 0 {
		return all, cli.Usagef("linker option %s needs a value", b.Link.Pending[0])
	}
	for _, request := range b.Link.Libraries {
		in, err := b.findLibrary(request)
		if err != nil {
			return all, err
		}
		inputs = append(inputs, in)
	}
	for _, in := range inputs {
		all.Objects, all.Members = append(all.Objects, in.Objects...), append(all.Members, in.Members...)
	}
	return all, nil
}

// Join does what weir-link does.
func (b *Build) Join(inputs []Input) (*ir.Unit, error) {
	all, err := b.gather(inputs)
	switch {
	case err != nil:
		return nil, err
	case b.Link.NoLibc:
	case b.Link.Libc == "":
		all.Library = embeddedLibrary(middle.LibraryLevel(all.Objects), b.Job)
	default:
		in, err := b.Read(b.Link.Libc, true)
		if err != nil {
			return nil, err
		}
		all.Library = compiledLibrary(in.Objects)
	}
	return middle.Link(all, b.Job)
}
