package pipeline

import (
	"bytes"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"sync/atomic"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/archive"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
)

// Build is a job with its inputs: one run of the driver, or one call of the Go API.
type Build struct {
	*job.Job
	Inputs []*File // what Add has collected
	Rules  cli.Dependencies

	// ForeignLibc says that the code will be linked with a C library other than Weir's.
	ForeignLibc bool

	isC bool // -x c applies
}

// NewBuild returns a build with the C library's headers. The job needs a Process or Files.
// Its Report receives the diagnostics in the order of the inputs.
func NewBuild(j job.Job) *Build {
	j.Headers = Headers()
	return &Build{Job: &j}
}

// Flags returns the options for compiling and linking.
func (b *Build) Flags() []cli.Flag {
	return append(b.Job.Flags(job.Driver), job.LanguageFlag(&b.isC, "take the files that follow as C, or go by name and contents again"))
}

// File is one input, with what compiling it produced.
type File struct {
	Path string
	Data []byte // if nil, it is read when needed

	isC   bool // whatever its name and contents
	whole bool // an archive whose members all join the link

	diagnostics []diag.Diagnostic
	reads       *cli.Reads // nil unless it is C
	Input
}

func (f *File) report(d diag.Diagnostic) { f.diagnostics = append(f.diagnostics, d) }

// Add appends an input, with the options that apply by their place on the command line.
func (b *Build) Add(path string) {
	b.Inputs = append(b.Inputs, &File{Path: path, isC: b.isC, whole: b.Link.WholeArchive})
}

// isSource goes by name: any other input is told by its contents.
func isSource(path string) bool {
	return slices.Contains([]string{".c", ".h", ".i"}, filepath.Ext(path))
}

func isObjectName(path string) bool { return filepath.Ext(path) == ".o" || filepath.Ext(path) == ".a" }

// jobFor returns the name and the job with which to read f.
func (b *Build) jobFor(f *File) (string, job.Job) {
	path, j := f.Path, *b.Job
	f.reads = b.Rules.Track(f.Path)
	j.Report, j.OnFile = f.report, f.reads.Add
	// The headers must be those of the C library that the code will meet.
	if dirs := b.sysrootDirs("include"); j.Headers != nil && (b.ForeignLibc || b.Link.NoLibc) {
		j.SystemDirs = slices.Concat(j.SystemDirs, dirs)
	} else if j.Headers != nil {
		j.LateDirs = slices.Concat(dirs, j.LateDirs)
	}
	if b.ForeignLibc {
		j.Macros = slices.Concat([]job.Macro{{Text: "__WEIR_FOREIGN_LIBC"}}, j.Macros)
	}
	if j.Files == nil {
		path = frontend.UseHost(&j, path)
	}
	if f.Data != nil {
		j.Source = bytes.NewReader(f.Data)
	}
	return path, j
}

// load turns f into what the linker takes. What is nothing else is C.
func (b *Build) load(f *File) (err error) {
	if f.isC {
		return b.compile(f)
	}
	if f.Data == nil && !isSource(f.Path) {
		if f.Objects, f.Data, err = b.read(f.Path); f.Objects != nil || err != nil {
			return err
		}
	}
	if language := frontend.LanguageOf(f.Path); language != nil {
		return b.compileSmall(f, language)
	}
	switch starts := func(magic string) bool { return bytes.HasPrefix(f.Data, []byte(magic)) }; {
	case stream.KindOf(f.Data) == stream.AST:
		u, err := middle.LowerStream(bytes.NewReader(f.Data), b.Job)
		if err == nil {
			err = verify.Unit(u)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", f.Path, err)
		}
		f.Objects = []*ir.Unit{u}
		return middle.Optimize(u, b.Job)
	case starts(stream.Magic), starts(archive.Magic), starts(irtext.Opening), starts(wasmMagic), starts(elfMagic), isObjectName(f.Path):
		in, err := b.ParseInput(f.Path, f.Data)
		f.Input = in.wholeIf(f.whole)
		return err
	}
	if language := foreignLanguages[filepath.Ext(f.Path)]; language != "" {
		return fmt.Errorf("%s: Weir cannot compile %s", f.Path, language)
	}
	return b.compile(f)
}

var foreignLanguages = map[string]string{
	".s": "assembly", ".S": "assembly", ".wat": "WebAssembly text", ".cc": "C++", ".cpp": "C++", ".cxx": "C++", ".m": "Objective-C",
}

func (b *Build) compile(f *File) error {
	u, err := Compile(b.jobFor(f))
	f.Objects = []*ir.Unit{u}
	return err
}

// each works on the files in parallel, and reports their diagnostics in order.
func (b *Build) each(work func(*File) error) error {
	err := parallel.Each(len(b.Inputs), func(i int) error { return work(b.Inputs[i]) })
	for _, f := range b.Inputs {
		for _, d := range f.diagnostics {
			b.Report(d)
		}
		f.diagnostics = nil
	}
	return err
}

// Preprocess writes each file as -E does.
func (b *Build) Preprocess(w io.Writer) error {
	for _, f := range b.Inputs {
		path, j := b.jobFor(f)
		j.Report = b.Report
		if err := frontend.Preprocess(path, j, w); err != nil {
			return err
		}
	}
	return nil
}

// EachUnit compiles the files in parallel, and hands each to use.
func (b *Build) EachUnit(use func(path string, u *ir.Unit) error) error {
	return b.each(func(f *File) error {
		if err := b.load(f); err != nil {
			return err
		}
		if len(f.Objects) != 1 {
			return fmt.Errorf("%s: expected a source, not an archive or several objects", f.Path)
		}
		u := f.Objects[0]
		f.Objects = nil
		if err := u.Load(); err != nil {
			return err
		}
		return use(f.Path, u)
	})
}

// Program compiles and links the files.
func (b *Build) Program() (*ir.Unit, error) {
	inputs, err := b.loadAll()
	if err != nil {
		return nil, err
	}
	return b.Join(inputs)
}

// Units compiles the files, and returns every unit in them and in the libraries named.
func (b *Build) Units() ([]*ir.Unit, error) {
	inputs, err := b.loadAll()
	if err != nil {
		return nil, err
	}
	all, err := b.gather(inputs)
	return append(all.Objects, all.Members...), err
}

func (b *Build) loadAll() ([]Input, error) {
	var waiting, unfinished atomic.Int64
	waiting.Store(int64(len(b.Inputs)))
	unfinished.Store(int64(len(b.Inputs)))
	err := b.each(func(f *File) error {
		waiting.Add(-1)
		err := b.load(f)
		if unfinished.Add(-1); err == nil {
			preload(f.Objects, func() bool { return waiting.Load() == 0 && unfinished.Load() > 0 })
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	inputs := make([]Input, len(b.Inputs))
	for i, f := range b.Inputs {
		inputs[i], *f = f.Input, File{Path: f.Path, reads: f.reads}
	}
	return inputs, nil
}

// preload decodes functions for as long as its core would be idle. The linker
// needs most of them, and reports a fault in one if it needs that.
func preload(objects []*ir.Unit, idle func() bool) {
	for _, u := range objects {
		for _, s := range u.Symbols {
			if !idle() {
				return
			}
			if encoded := s.Encoded; s.Load() != nil {
				s.Encoded = encoded
			}
		}
	}
}

// Module compiles and links the files, and encodes the result.
func (b *Build) Module() ([]byte, error) {
	program, err := b.Program()
	if err != nil {
		return nil, err
	}
	return backend.Module(program, b.Job)
}

// WasmObject encodes a unit, which it uses up, as an object for wasm-ld.
func (b *Build) WasmObject(u *ir.Unit, format backend.Format) ([]byte, error) {
	if err := middle.Detach(u, b.Job, format != backend.Binary); err != nil {
		return nil, err
	}
	return backend.EmitObject(u, b.Job, format)
}

// WriteRules writes the rules for make, if any were asked for.
func (b *Build) WriteRules(output string) error {
	var reads []*cli.Reads
	for _, f := range b.Inputs {
		if f.reads != nil {
			reads = append(reads, f.reads)
		}
	}
	return b.Rules.Write(b.Process, output, reads...)
}
