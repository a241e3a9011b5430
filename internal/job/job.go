// Package job describes one compilation: its options, and its ways to the outside. Every
// stage works from a Job, and keeps no state of its own between calls.
package job

import (
	"context"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/timing"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/profile"
)

// Job is one compilation. Its zero value compiles at -O0, and options.go has the flag for
// each option. The work on one source has a copy of its own.
type Job struct {
	Process *cli.Process    // nil within a Go program
	Context context.Context // if not nil, the work ends soon after it, with its error
	Files   fs.FS           // if not nil, it replaces the host's files, none of which is then read
	Times   *timing.Report  // may be nil

	// Report receives the diagnostics.
	Report func(diag.Diagnostic)
	// Observe, if not nil, sees each function after each pass, and OnFrame the layout of
	// its frame. Several goroutines call them.
	Observe func(f *ir.Func, step timing.Part)
	OnFrame func(*ir.Func, Frame)

	// These are for one source.
	Source io.Reader                      // if not nil, it supplies the text
	OnFile func(path string, system bool) // if not nil, it hears once of each file read, other than Headers
	// IsDeclared, if not nil, says which of the host's files may be found.
	IsDeclared func(path string) bool
	// Window, unless zero, lets the parser reuse the nodes of a function, once it has
	// emitted that many of which that function is the first.
	Window int

	// Preprocessing.
	QuoteDirs, IncludeDirs, SystemDirs, LateDirs []string
	Headers                                      Headers // searched before LateDirs; may be nil
	NoLibraryHeaders                             bool    // only the freestanding Headers
	Macros                                       []Macro
	MacroFiles, Includes                         []string
	MacroPrefixes, DebugPrefixes                 PrefixMap // for __FILE__, and for the tree
	NoLineMarkers, ListMacros, KeepComments      bool
	ListIncludes                                 bool

	// The language.
	Std                                               string
	UnsignedChar, ShortEnums, GNUInline, Freestanding bool
	NoBuiltins                                        NoBuiltins

	// Diagnostics.
	Warnings                   []string // the -W options without the "-W", in order
	NoWarnings, PedanticErrors bool
	ErrorLimit                 int // zero for the default

	// Lowering and optimising.
	Level            ir.Level
	Tuning           ir.Tuning
	Positions        bool // for debug information
	Common           bool // several units may make a tentative definition of one variable
	NoStrictAliasing bool
	Counters         bool // for a profile
	// Profile, if not nil, returns the one to go by. It reads that once.
	Profile func() (*profile.Profile, error)
	Passes  []string // if not nil, exactly these run, once each
	Verify  bool     // check the IR after each pass

	Link Link
}

// Link holds the options of the linker.
type Link struct {
	ir.Program

	// A program starts at _start, which calls main, unless it has an Entry of its
	// own or is a library: a Reactor, which the host starts by _initialize, or one
	// with NoEntry, which has that only if it has constructors.
	Entry            string
	Reactor, NoEntry bool

	Exports   []Export
	ExportAll bool     // every external symbol that the objects define
	Needed    []string // symbols to take from the archives, used or not
	Wrapped   []string // whose undefined uses go to __wrap_NAME, while __real_NAME stands for them

	ImportUndefined bool // from env, if it is a function; otherwise it is null
	AllowDuplicates bool // the first definition wins

	Libraries    []Library
	LibraryDirs  []string
	WholeArchive bool // holds from one flag to another, for the inputs between them
	Sysroot      string
	Libc         string // an archive to use in place of the embedded C library
	NoLibc       bool

	Pending []string // an option of -Wl that awaits its value
}

// Open opens an input that is no C source.
func (j *Job) Open(name string) (fs.File, error) {
	if j.Files != nil {
		return j.Files.Open(strings.TrimPrefix(path.Clean(filepath.ToSlash(name)), "/"))
	}
	return j.Process.Open(name)
}

// Canceled returns the error of the context, if that is done.
func (j *Job) Canceled() error {
	if j.Context == nil {
		return nil
	}
	return j.Context.Err()
}

// Headers are the C library's. Many compilations may share them at once.
type Headers interface {
	fs.FS
	Text(name string) (string, error)
}

// Frame is the layout of a function's slots.
type Frame struct {
	Function int // its place among those that the module defines
	Size     int64
	Offsets  map[*ir.Value]int64
}

// Macro is a -D or -U option.
type Macro struct {
	Text     string // "N", "N=V" or "F(x)=V"
	Undefine bool
}

// Prefix is the OLD=NEW of -ffile-prefix-map.
type Prefix struct{ Old, New string }

// PrefixMap renames files.
type PrefixMap []Prefix

// Apply replaces the start of a path by the last prefix that matches it.
func (m PrefixMap) Apply(path string) string {
	for _, prefix := range slices.Backward(m) {
		if rest, ok := strings.CutPrefix(path, prefix.Old); ok {
			return prefix.New + rest
		}
	}
	return path
}

// NoBuiltins is the set of library functions of which nothing may be assumed.
type NoBuiltins struct {
	All   bool
	Names []string
}

// Has reports whether the set holds a function.
func (n *NoBuiltins) Has(name string) bool { return n.All || slices.Contains(n.Names, name) }

// Export names a symbol that the host is to see.
type Export struct {
	Name      string
	IfDefined bool // by the objects; otherwise archives and the C library are searched
}

// Library is a -l option.
type Library struct {
	Name  string
	Whole bool // all its members join the link
}
