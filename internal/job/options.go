package job

import (
	"slices"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/profile"
)

// Stages is a set of the programs that take options.
type Stages uint8

// The stages.
const (
	Parse Stages = 1 << iota
	Lower
	Opt
	Linker
	Codegen
	WasmLD // within -Wl, which stands for that linker's command line

	Driver = Parse | Lower | Opt | Linker | Codegen
)

// option is a row of the table: the stages that take a flag, and the flag.
type option struct {
	stages Stages
	cli.Flag
}

// Flags returns the options of some stages, which set the fields of j.
func (j *Job) Flags(stages Stages) (flags []cli.Flag) {
	for _, o := range slices.Concat(j.codeOptions(), j.sourceOptions(), j.linkOptions(), harmlessOptions()) {
		if o.stages&stages != 0 {
			flags = append(flags, o.Flag)
		}
	}
	return flags
}

func (j *Job) codeOptions() []option {
	options := []option{
		{Parse | Opt, j.LevelFlag()},
		{Opt, cli.Bool("-fno-strict-aliasing", &j.NoStrictAliasing, "let a pointer of any type point to any object")},
		{Opt, j.tune("-fno-optimize-sibling-calls", ir.NoTailCalls, 0, "leave calls in tail position as they are")},
		{Opt, j.tune("-foptimize-sibling-calls", 0, ir.NoTailCalls, "")},
		{Parse | Opt, j.tune("-mtail-call", ir.TailCallInstructions, 0, "use return_call, which not every engine has")},
		{Parse | Opt, j.tune("-mno-tail-call", 0, ir.TailCallInstructions, "")},
		{Opt, j.tune("-fstack-alloc=naive", ir.NoSlotSharing, 0, "let no two variables share space in a frame")},
		{Opt, j.tune("-fstack-alloc=shared", 0, ir.NoSlotSharing, "")},
		{Parse | Lower | Opt, j.tune("-msimd128", ir.SIMD, 0, "use SIMD instructions for vector types and simple loops")},
		{Parse | Opt, j.tune("-mno-simd128", 0, ir.SIMD, "")},
		{Opt | Linker, cli.Bool("-fprofile-generate", &j.Counters, "have the module count what it runs, and write a profile")},
		{Opt | Linker, valued("-fprofile-use=", cli.Joined, "FILE", j.useProfile, "optimise for what ran in that profile")},
		{Opt | Linker, valued("-fprofile-use", cli.Switch, "", func(string) error { return j.useProfile(profile.DefaultFile) }, "")},
		{Lower, valued("-g", cli.Joined, "", j.setDebugLevel, "keep source positions, which become DWARF line tables")},
		{Lower, cli.Bool("-fcommon", &j.Common, "let several units define a variable that has no initialiser")},
		{Lower, cli.Clear("-fno-common", &j.Common, "")},
		{Parse | Opt, cli.Bool("-fno-builtin", &j.NoBuiltins.All, "assume nothing about functions with standard names")},
		{Parse | Opt, cli.Clear("-fbuiltin", &j.NoBuiltins.All, "")},
		{Parse | Opt, cli.List("-fno-builtin-", cli.Joined, "NAME", &j.NoBuiltins.Names, "assume nothing about one of them")},
		{Lower | Opt | Linker | Codegen, cli.Bool("--verify", &j.Verify, "check the IR after each pass")},
	}
	if j.Process == nil { // which would print the report
		return options
	}
	return append(options, option{Opt | Linker | Codegen, valued("-ftime-report", cli.Switch, "", j.startTiming, "print the time of each stage and pass")})
}

func (j *Job) sourceOptions() []option {
	return []option{
		{Parse, cli.List("-I", cli.Either, "DIR", &j.IncludeDirs, "look for headers in DIR")},
		{Parse, cli.List("-iquote", cli.Either, "DIR", &j.QuoteDirs, `look for "headers" in DIR`)},
		{Parse, cli.List("-isystem", cli.Either, "DIR", &j.SystemDirs, "look for system headers in DIR")},
		{Parse, cli.List("-idirafter", cli.Either, "DIR", &j.LateDirs, "look for system headers in DIR last")},
		{Parse, cli.List("-imacros", cli.Either, "FILE", &j.MacroFiles, "define the macros of FILE first")},
		{Parse, cli.List("-include", cli.Either, "FILE", &j.Includes, "include FILE first")},
		{Parse, valued("-nostdinc", cli.Switch, "", j.dropHeaders, "use none of Weir's headers")},
		{Parse, valued("--no-standard-includes", cli.Switch, "", j.dropHeaders, "")},
		{Parse, cli.Bool("-nostdlibinc", &j.NoLibraryHeaders, "use only the freestanding ones, such as stddef.h")},
		{Parse, valued("-D", cli.Either, "NAME[=VALUE]", j.macro(false), "define a macro")},
		{Parse, valued("-U", cli.Either, "NAME", j.macro(true), "undefine a macro")},
		{Parse, cli.String("-std=", cli.Joined, "DIALECT", &j.Std, "c89 to c23, or gnu89 to gnu23 (default gnu17)")},
		{Parse, valued("-ansi", cli.Switch, "", func(string) error { j.Std = "c89"; return nil }, "")},
		{Parse, cli.Bool("-funsigned-char", &j.UnsignedChar, "make plain char unsigned")},
		{Parse, cli.Clear("-fsigned-char", &j.UnsignedChar, "")},
		{Parse, cli.Clear("-fno-unsigned-char", &j.UnsignedChar, "")},
		{Parse, cli.Bool("-fno-signed-char", &j.UnsignedChar, "")},
		{Parse, cli.Bool("-fshort-enums", &j.ShortEnums, "give each enumeration the smallest type that fits")},
		{Parse, cli.Clear("-fno-short-enums", &j.ShortEnums, "")},
		{Parse, cli.Bool("-fgnu89-inline", &j.GNUInline, "give inline the meaning that it has in gnu89")},
		{Parse, cli.Clear("-fno-gnu89-inline", &j.GNUInline, "")},
		{Parse, prefixFlag("-ffile-prefix-map=", "rename files in __FILE__ and in debug information", &j.MacroPrefixes, &j.DebugPrefixes)},
		{Parse, prefixFlag("-fmacro-prefix-map=", "", &j.MacroPrefixes)},
		{Parse, prefixFlag("-fdebug-prefix-map=", "", &j.DebugPrefixes)},
		{Parse, cli.Bool("-ffreestanding", &j.Freestanding, "do not assume a hosted environment")},
		{Parse, cli.Clear("-fhosted", &j.Freestanding, "")},
		{Parse, cli.Bool("-w", &j.NoWarnings, "print no warnings")},
		{Parse, cli.List("-W", cli.Joined, "WARNING", &j.Warnings, "turn a warning on; also -Wno-NAME, -Wall, -Werror")},
		{Parse, valued("-Wp,", cli.Joined, "", j.passToPreprocessor, "")},
		{Parse, cli.Bool("-pedantic-errors", &j.PedanticErrors, "")},
		{Parse, valued("-ferror-limit=", cli.Joined, "N", j.setErrorLimit, "stop after N errors (default 20)")},
		{Parse, valued("-fmax-errors=", cli.Joined, "", j.setErrorLimit, "")},
		{Parse, cli.Bool("-P", &j.NoLineMarkers, "with -E, write no line markers")},
		{Parse, cli.Bool("-C", &j.KeepComments, "with -E, keep the comments")},
		{Parse, cli.Bool("-H", &j.ListIncludes, "print the name of each header that is read")},
		{Parse, cli.Bool("-dM", &j.ListMacros, "with -E, list the macros instead")},
	}
}

func (j *Job) linkOptions() []option {
	l := &j.Link
	return []option{
		{Linker | WasmLD, valued("-l", cli.Either, "NAME", l.addLibrary, "link the archive libNAME.a; libc and libm need no flag")},
		{Linker | WasmLD, cli.List("-L", cli.Either, "DIR", &l.LibraryDirs, "look for archives in DIR")},
		{Linker | WasmLD, cli.List("-u", cli.Assigned, "NAME", &l.Needed, "link the member of an archive that defines NAME")},
		{Linker | WasmLD, cli.Bool("-s", &l.Strip, "leave names and debug information out of the module")},
		{Linker | WasmLD, valued("-z", cli.Either, "stack-size=BYTES", l.setKeyword, "set the size of the stack (default 1 MiB)")},

		{Linker, valued("-mexec-model=", cli.Joined, "MODEL", l.setModel, "command (the default), or reactor for a library")},
		{Linker, valued("-Wl,", cli.Joined, "A,B", j.passListToLinker, "linker options, such as --export=NAME; see -Wl,--help")},
		{Linker, valued("-Xlinker", cli.Assigned, "", func(word string) error { return j.passToLinker(word) }, "")},
		{Linker, cli.Bool("-nostdlib", &l.NoLibc, "link no C library; the program defines _start")},
		{Linker, cli.Bool("-nodefaultlibs", &l.NoLibc, "")},
		{Linker, cli.Bool("--no-standard-libraries", &l.NoLibc, "")},
		{Linker, cli.Bool("-rdynamic", &l.ExportAll, "")},
		{Linker, cli.String("--sysroot", cli.Assigned, "DIR", &l.Sysroot, "also look for headers and archives under DIR")},
		{Linker, cli.String("--libc", cli.Assigned, "ARCHIVE", &l.Libc, "use this build of the C library, and compile none")},

		{WasmLD, valued("--export", cli.Assigned, "NAME", l.export(false), "export a function, or the address of a variable")},
		{WasmLD, valued("--export-if-defined", cli.Assigned, "NAME", l.export(true), "the same, if the objects define it")},
		{WasmLD, cli.Bool("--export-all", &l.ExportAll, "export every external symbol of the objects")},
		{WasmLD, cli.Bool("--export-dynamic", &l.ExportAll, "the same")},
		{WasmLD, cli.Bool("-E", &l.ExportAll, "")},
		{WasmLD, cli.Bool("--export-table", &l.ExportTable, "export the function table")},
		{WasmLD, cli.Bool("--growable-table", &l.GrowableTable, "let the host add to it")},
		{WasmLD, cli.String("--entry", cli.Assigned, "NAME", &l.Entry, "export NAME in place of _start")},
		{WasmLD, cli.String("-e", cli.Assigned, "NAME", &l.Entry, "")},
		{WasmLD, cli.Bool("--no-entry", &l.NoEntry, "have no _start")},
		{WasmLD, cli.Bool("--allow-undefined", &l.ImportUndefined, `import undefined functions from "env"`)},
		{WasmLD, cli.Bool("--import-undefined", &l.ImportUndefined, "")},
		{WasmLD, cli.Bool("--allow-multiple-definition", &l.AllowDuplicates, "keep the first definition of a symbol")},
		{WasmLD, cli.List("--wrap", cli.Assigned, "NAME", &l.Wrapped, "use __wrap_NAME for NAME, and NAME for __real_NAME")},
		{WasmLD, cli.List("-wrap", cli.Assigned, "NAME", &l.Wrapped, "")},
		{WasmLD, pagesFlag("--initial-memory", &l.InitialPages, "start with this much memory")},
		{WasmLD, pagesFlag("--max-memory", &l.MaxPages, "let memory grow to this at most")},
		{WasmLD, cli.Bool("--no-growable-memory", &l.FixedMemory, "do not let it grow")},
		{WasmLD, cli.Bool("--import-memory", &l.ImportMemory, "import the memory as env.memory")},
		{WasmLD, cli.Bool("--whole-archive", &l.WholeArchive, "link every member of the archives that follow")},
		{WasmLD, cli.Clear("--no-whole-archive", &l.WholeArchive, "link only the needed members again")},
		{WasmLD, cli.List("--undefined", cli.Assigned, "NAME", &l.Needed, "")},
		{WasmLD, cli.Bool("--strip-all", &l.Strip, "the same as -s")},
		{WasmLD, cli.Bool("--strip-debug", &l.StripDebug, "leave out debug information")},
		{WasmLD, cli.Bool("-S", &l.StripDebug, "")},
	}
}
