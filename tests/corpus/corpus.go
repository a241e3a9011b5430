// Package corpus has the programs that the benchmark and the tests of real
// programs share. It downloads the real ones, whose sources stay unmodified.
package corpus

import (
	"embed"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed files
var files embed.FS

// Program is a C program with some work for it.
type Program struct {
	Name    string
	Kernel  bool
	Options []string // for every compiler
	Sources []string
	Tree    string // all of a real program's files, with its own makefiles

	// What clang needs besides: stand-ins for what wasi-libc lacks.
	ClangExtras []string

	// The program is run once for each step. The first reads the file Input, if
	// there is one, and each other what the step before it wrote.
	Steps [][]string
	Input string
}

// Load writes the project's own files into dir, and returns all programs.
func Load(dir string) ([]Program, error) {
	if err := os.CopyFS(dir, files); err != nil {
		return nil, err
	}
	own := filepath.Join(dir, "files")
	programs, err := realPrograms(own)
	return append(programs, kernels(filepath.Join(own, "kernels"))...), err
}

// LibraryKernels returns programs that each spend their time in one part of the
// C library. Load must have filled dir.
func LibraryKernels(dir string) []Program {
	return kernels(filepath.Join(dir, "files", "libc"), "-fno-builtin")
}

func kernels(dir string, options ...string) (programs []Program) {
	for _, source := range allSources(dir, "") {
		name := strings.TrimSuffix(filepath.Base(source), ".c")
		programs = append(programs, Program{Name: name, Kernel: true, Options: options, Sources: []string{source}, Steps: [][]string{nil}})
	}
	return programs
}

func within(dir string, names ...string) []string {
	for i, name := range names {
		names[i] = filepath.Join(dir, name)
	}
	return names
}

func allSources(dir string, except string) []string {
	sources, _ := filepath.Glob(filepath.Join(dir, "*.c"))
	return slices.DeleteFunc(sources, func(path string) bool { return filepath.Base(path) == except })
}

func realPrograms(own string) ([]Program, error) {
	sqlite, err := sqliteSource()
	debian := map[string]string{}
	for _, name := range []string{"zlib", "bzip2", "lua5.4"} {
		if err == nil {
			debian[name], err = DebianSource(DebianSuite, name)
		}
	}
	standIns := filepath.Join(own, "standins")
	emulation := []string{
		"-I" + standIns, "-include", filepath.Join(standIns, "missing.h"),
		"-D_WASI_EMULATED_SIGNAL", "-D_WASI_EMULATED_PROCESS_CLOCKS", "-lwasi-emulated-signal", "-lwasi-emulated-process-clocks",
	}
	text := filepath.Join(sqlite, "sqlite3.c") // 9.5 MB
	return []Program{{
		Name: "zlib", Tree: debian["zlib"],
		Options: []string{"-DHAVE_UNISTD_H", "-I" + debian["zlib"]},
		Sources: append(allSources(debian["zlib"], ""), filepath.Join(debian["zlib"], "test", "minigzip.c")),
		Steps:   [][]string{nil, {"-d"}}, Input: text,
	}, {
		Name: "bzip2", Tree: debian["bzip2"],
		Sources:     within(debian["bzip2"], "blocksort.c", "huffman.c", "crctable.c", "randtable.c", "compress.c", "decompress.c", "bzlib.c", "bzip2.c"),
		ClangExtras: emulation,
		Steps:       [][]string{{"-c"}, {"-dc"}}, Input: text,
	}, {
		Name: "lua", Tree: debian["lua5.4"],
		Sources:     allSources(filepath.Join(debian["lua5.4"], "src"), "luac.c"),
		ClangExtras: emulation,
		Steps:       [][]string{{"-"}}, Input: filepath.Join(own, "work.lua"),
	}, {
		Name:    "sqlite",
		Options: []string{"-DSQLITE_OS_OTHER", "-DSQLITE_THREADSAFE=0", "-DSQLITE_TEMP_STORE=3", "-I" + sqlite},
		Sources: []string{filepath.Join(sqlite, "sqlite3.c"), filepath.Join(own, "sql.c")},
		Steps:   [][]string{{":memory:"}}, Input: filepath.Join(own, "work.sql"),
	}}, err
}

// NativeBuild returns the command with which the host's compiler builds p.
func (p Program) NativeBuild(output string) []string {
	return slices.Concat([]string{"cc", "-O1", "-ffp-contract=off", "-w", "-o", output}, p.Options, p.Sources, []string{"-lm"})
}
